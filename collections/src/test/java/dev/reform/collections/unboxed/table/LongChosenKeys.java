package dev.reform.collections.unboxed.table;

import java.util.stream.LongStream;

/** Keys that are chosen against the plain hash function, by trying one number after another. */
public final class LongChosenKeys {
  private LongChosenKeys() {}

  /** Returns keys whose homes are in the last 256th of any table, so that their run wraps round. */
  public static long[] atTheEnd(int count) {
    return LongStream.iterate(1, key -> key + 1)
        .filter(key -> Probing.home(key, Probing.PLAIN, 255) == 255)
        .limit(count)
        .toArray();
  }

  /** Returns, for each of the first {@code count} of so many slots, a key whose home it is. */
  public static long[] oneForEachSlot(int count, int slots) {
    long[] keys = new long[count];
    long key = 0;
    for (int missing = count; missing > 0; ) {
      int home = Probing.home(++key, Probing.PLAIN, slots - 1);
      if (home < count && keys[home] == 0) {
        keys[home] = key;
        missing--;
      }
    }
    return keys;
  }

  /** Returns a negative key whose home is {@code slot}, among so many slots. */
  public static long negativeAt(int slot, int slots) {
    return LongStream.iterate(-1, key -> key - 1)
        .filter(key -> Probing.home(key, Probing.PLAIN, slots - 1) == slot)
        .findFirst()
        .orElseThrow();
  }
}
