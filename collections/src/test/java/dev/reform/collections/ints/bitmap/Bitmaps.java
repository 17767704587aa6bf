package dev.reform.collections.ints.bitmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.ints.bits.Words;
import java.util.function.IntPredicate;

/** Checks the structure of a store of small keys. */
public final class Bitmaps {
  private Bitmaps() {}

  public static void checkKeys(BitStore<?> store) {
    long[] words = store.words;
    assertEquals(Words.needed(store.capacity()), words.length, "a bit for each slot");
    boolean[] used = new boolean[(words.length + BitStore.BLOCK_WORDS - 1) / BitStore.BLOCK_WORDS];
    int size = 0;
    for (int index = 0; index < words.length; index++) {
      size += Long.bitCount(words[index]);
      used[index / BitStore.BLOCK_WORDS] |= words[index] != 0;
    }
    assertEquals(size, store.size(), "size");
    checkFlags(store.blocks, used.length, block -> used[block]);
  }

  private static void checkFlags(Flags summary, int count, IntPredicate raised) {
    long[] flags = summary.flags;
    assertEquals(Words.needed(count), flags.length, "the length of a summary");
    for (int flag = 0; flag < flags.length * Long.SIZE; flag++) {
      assertEquals(flag < count && raised.test(flag), Words.get(flags, flag), "a summary's flag");
    }
    assertEquals(flags.length > 1, summary.parent != null, "a long summary has its own");
    if (summary.parent != null) {
      checkFlags(summary.parent, flags.length, index -> flags[index] != 0);
    }
  }

  public static void checkValues(VecStore<?> store) {
    assertTrue(store.span() <= store.values.length, "a slot for each key");
    for (int key = 0; key < store.values.length; key++) {
      assertTrue(store.values[key] == null || store.has(key), "an absent key has no value");
    }
  }
}
