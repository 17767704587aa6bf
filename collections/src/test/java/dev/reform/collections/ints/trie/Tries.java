package dev.reform.collections.ints.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Checks the structure of a trie. */
public final class Tries {
  private Tries() {}

  public static void check(TrieStore<?> store) {
    if (store.root != null) {
      checkNode(store.root, Long.MIN_VALUE, Long.MAX_VALUE, store.valued);
    }
  }

  private static void checkNode(TrieNode node, long low, long high, boolean valued) {
    if (node instanceof TrieBranch branch) {
      checkBranch(branch, low, high, valued);
    } else {
      checkBucket((Bucket) node, low, high, valued);
    }
  }

  private static void checkBranch(TrieBranch branch, long low, long high, boolean valued) {
    assertTrue(low <= branch.low && branch.high() <= high, "a branch lies within its digit");
    assertTrue(Integer.bitCount(branch.occupied) >= 2, "a branch has two children");
    assertTrue(branch.size >= TrieBranch.MIN_SIZE, "a branch is too big for a bucket");
    int size = 0;
    for (int digit = 0; digit < branch.children.length; digit++) {
      TrieNode child = branch.children[digit];
      assertEquals(child != null, (branch.occupied >>> digit & 1) != 0, "occupied");
      if (child != null) {
        long childLow = branch.low + ((long) digit << branch.shift);
        checkNode(child, childLow, childLow + (1L << branch.shift) - 1, valued);
        size += child.size;
      }
    }
    assertEquals(size, branch.size, "the size of a branch");
  }

  private static void checkBucket(Bucket bucket, long low, long high, boolean valued) {
    assertTrue(bucket.size >= 1 && bucket.keys.length <= Bucket.MAX_SIZE, "the size of a bucket");
    assertTrue(bucket.keys.length <= 4 * bucket.size + 4, "a bucket gives room back");
    assertEquals(valued, bucket.isValued(), "only a map has values");
    assertTrue(
        low <= bucket.keys[0] && bucket.keys[bucket.size - 1] <= high,
        "a bucket lies within its digit");
    for (int index = 1; index < bucket.size; index++) {
      assertTrue(bucket.keys[index - 1] < bucket.keys[index], "keys ascend");
    }
    for (int index = bucket.size; index < bucket.keys.length; index++) {
      assertNull(bucket.value(index), "a spare slot");
    }
  }
}
