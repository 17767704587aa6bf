package dev.reform.collections.unboxed.array;

/**
 * Searches and rearranges the first {@code len} elements of an array. Elements are compared by
 * {@link Long#compare}, never by an operator, since operators disagree with it about NaN and -0.0.
 */
public final class LongElements {
  private LongElements() {}

  /** Tells whether an element equals {@code value}. */
  public static boolean contains(long[] array, int len, long value) {
    for (int i = 0; i < len; i++) {
      if (Long.compare(array[i], value) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many elements are less than {@code value}, given that they are sorted. */
  public static int countBelow(long[] array, int len, long value) {
    int below = 0;
    for (int unknown = len; unknown > 0; ) {
      int half = unknown / 2;
      below += Long.compare(array[below + half], value) < 0 ? unknown - half : 0;
      unknown = half;
    }
    return below;
  }

  /** Returns the least of one or more elements. */
  public static long min(long[] array, int len) {
    long least = array[0];
    for (int i = 1; i < len; i++) {
      least = Long.compare(array[i], least) < 0 ? array[i] : least;
    }
    return least;
  }

  /** Returns the greatest of one or more elements. */
  public static long max(long[] array, int len) {
    long greatest = array[0];
    for (int i = 1; i < len; i++) {
      greatest = Long.compare(array[i], greatest) > 0 ? array[i] : greatest;
    }
    return greatest;
  }

  /** Returns the hash that {@link java.util.List#hashCode} defines. */
  public static int hash(long[] array, int len) {
    int hash = 1;
    for (int i = 0; i < len; i++) {
      hash = 31 * hash + Long.hashCode(array[i]);
    }
    return hash;
  }

  /** Reverses the order of the elements. */
  public static void reverse(long[] array, int len) {
    for (int i = 0; i < len / 2; i++) {
      long held = array[i];
      array[i] = array[len - 1 - i];
      array[len - 1 - i] = held;
    }
  }

  /** Moves the elements that {@code kept} marks to the front, and returns how many there are. */
  public static int sift(long[] array, boolean[] kept) {
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      array[count] = array[i];
      count += kept[i] ? 1 : 0;
    }
    return count;
  }

  /** Moves the first of each stretch of equal elements to the front, and returns how many. */
  public static int dedup(long[] array, int len) {
    int count = Math.min(len, 1);
    for (int i = 1; i < len; i++) {
      if (Long.compare(array[i], array[count - 1]) != 0) {
        array[count++] = array[i];
      }
    }
    return count;
  }
}
