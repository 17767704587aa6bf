package dev.reform.collections.ints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntPredicate;

/** Checks the structure of the collections of this package. */
public final class IntCollections {
  private IntCollections() {}

  /** Throws AssertionError if {@code collection} breaks an invariant of its engine. */
  public static void check(Object collection) {
    if (collection instanceof TrieMap<?> map) {
      checkTrie(map.store);
    } else if (collection instanceof TrieSet set) {
      checkTrie(set.store);
    } else if (collection instanceof VecMap<?> map) {
      checkKeys(map.store);
      checkValues(map.store);
    } else if (collection instanceof BitvSet set) {
      checkKeys(set.store);
    } else {
      checkSequence(((Bitv) collection).bits);
    }
  }

  private static void checkTrie(TrieStore<?> store) {
    if (store.root != null) {
      checkNode(store.root, Long.MIN_VALUE, Long.MAX_VALUE, store.valued);
    }
  }

  private static void checkNode(TrieNode node, long low, long high, boolean valued) {
    if (node instanceof Branch branch) {
      checkBranch(branch, low, high, valued);
    } else {
      checkBucket((Bucket) node, low, high, valued);
    }
  }

  private static void checkBranch(Branch branch, long low, long high, boolean valued) {
    assertTrue(low <= branch.low && branch.high() <= high, "a branch lies within its digit");
    assertTrue(Integer.bitCount(branch.occupied) >= 2, "a branch has two children");
    assertTrue(branch.size >= Branch.MIN_SIZE, "a branch is too big for a bucket");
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

  private static void checkKeys(BitStore<?> store) {
    long[] words = store.words;
    assertEquals(Words.needed(store.capacity()), words.length, "a bit for each slot");
    boolean[] used = new boolean[(words.length + BitStore.BLOCK_WORDS - 1) / BitStore.BLOCK_WORDS];
    int size = 0;
    for (int index = 0; index < words.length; index++) {
      size += Long.bitCount(words[index]);
      used[index / BitStore.BLOCK_WORDS] |= words[index] != 0;
    }
    assertEquals(size, store.size(), "size");
    checkSummary(store.blocks, used.length, block -> used[block]);
  }

  private static void checkSummary(Summary summary, int count, IntPredicate raised) {
    long[] flags = summary.flags;
    assertEquals(Words.needed(count), flags.length, "the length of a summary");
    for (int flag = 0; flag < flags.length * Long.SIZE; flag++) {
      assertEquals(flag < count && raised.test(flag), Words.get(flags, flag), "a summary's flag");
    }
    assertEquals(flags.length > 1, summary.parent != null, "a long summary has its own");
    if (summary.parent != null) {
      checkSummary(summary.parent, flags.length, index -> flags[index] != 0);
    }
  }

  private static void checkValues(VecStore<?> store) {
    assertTrue(store.span() <= store.values.length, "a slot for each key");
    for (int key = 0; key < store.values.length; key++) {
      assertTrue(store.values[key] == null || store.has(key), "an absent key has no value");
    }
  }

  private static void checkSequence(BitSequence bits) {
    assertTrue(bits.len >= 0 && bits.len <= bits.capacity(), "the length");
    assertEquals(0, Words.count(bits.words, bits.len, bits.capacity()), "ones past the length");
  }
}
