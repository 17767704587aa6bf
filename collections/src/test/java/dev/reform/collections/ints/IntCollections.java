package dev.reform.collections.ints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.ints.bitmap.Bitmaps;
import dev.reform.collections.ints.bits.BitSequence;
import dev.reform.collections.ints.bits.Words;
import dev.reform.collections.ints.trie.Tries;

/** Checks the structure of the collections of this package. */
public final class IntCollections {
  private IntCollections() {}

  /** Throws AssertionError if {@code collection} breaks an invariant of its engine. */
  public static void check(Object collection) {
    if (collection instanceof TrieMap<?> map) {
      Tries.check(map.store);
    } else if (collection instanceof TrieSet set) {
      Tries.check(set.store);
    } else if (collection instanceof VecMap<?> map) {
      Bitmaps.checkKeys(map.store);
      Bitmaps.checkValues(map.store);
    } else if (collection instanceof BitvSet set) {
      Bitmaps.checkKeys(set.store);
    } else {
      checkSequence(((Bitv) collection).bits);
    }
  }

  private static void checkSequence(BitSequence bits) {
    assertTrue(bits.len >= 0 && bits.len <= bits.capacity(), "the length");
    assertEquals(0, Words.count(bits.words, bits.len, bits.capacity()), "ones past the length");
  }
}
