package dev.reform.collections.ints.trie;

import dev.reform.collections.ints.keys.KeyInterval;
import org.jspecify.annotations.Nullable;

/**
 * A subtree of a radix trie on the hexadecimal digits of a {@code long}.
 *
 * <pre>
 *                   TrieBranch 0x7A_??               every key starts 0x00000000000007A
 *                 0 /      | 3     \ F
 *      Bucket 7A005   TrieBranch 7A3C_?    Bucket 7AF00    no key under 3 differs in the next
 *             7A0E1     /   |   \             7AF01    digit, so no node tests it
 *             7A0E2   ...  ...  ...
 * </pre>
 *
 * <p>A {@link TrieBranch} picks a child by one digit, and exists only where keys differ: the digits
 * that they share are skipped (path compression). A subtree of few keys is not spelled out in nodes
 * but kept as one sorted {@link Bucket}, because a node for every two or three random keys would
 * take as much memory as a red-black tree. A path has at most 15 branches, whatever the keys.
 *
 * <p>No node is empty; null stands for an empty subtree. A method that changes a subtree returns
 * the node that takes its place, and allocates all that it needs before it writes, so running out
 * of memory leaves the trie as it was.
 */
public abstract sealed class TrieNode permits TrieBranch, Bucket {
  /** The number of keys in this subtree. */
  int size;

  /** Adds an absent key. The trie of a set is not {@code valued}, and ignores the value. */
  abstract TrieNode add(long key, @Nullable Object value, boolean valued);

  /** Removes a key that is present. */
  abstract @Nullable TrieNode remove(long key);

  /** Returns the bucket that holds {@code key} or else the next key on one side of it, if any. */
  abstract @Nullable Bucket seek(long key, boolean above);

  /** Counts the keys below {@code key}, and that key too if {@code inclusive}. */
  abstract int rank(long key, boolean inclusive);

  /** Returns the key that has {@code rank} keys below it. */
  abstract long keyAt(int rank);

  /**
   * Returns the part of this subtree that lies inside, or else outside, an interval that is not
   * empty. Writes nothing: the part shares the nodes that it takes whole.
   */
  abstract @Nullable TrieNode part(KeyInterval keys, boolean inside);

  /** Returns a copy that shares no node. */
  abstract TrieNode copy();
}
