package dev.reform.collections.unboxed.array;

/**
 * The arithmetic that cannot be derived by substitution. Where the three types of element differ,
 * the siblings call a method by one name, and the compiler picks the overload. The keys by which
 * they are sorted are longs for all three.
 */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the sum of the first {@code len} elements, which cannot overflow. */
  public static long sum(int[] array, int len) {
    long sum = 0;
    for (int i = 0; i < len; i++) {
      sum += array[i];
    }
    return sum;
  }

  /** Returns the sum of the first {@code len} elements, which wraps round. */
  public static long sum(long[] array, int len) {
    long sum = 0;
    for (int i = 0; i < len; i++) {
      sum += array[i];
    }
    return sum;
  }

  /** Returns the sum of the first {@code len} elements, rounded after each one. */
  public static double sum(double[] array, int len) {
    double sum = 0;
    for (int i = 0; i < len; i++) {
      sum += array[i];
    }
    return sum;
  }

  /** Returns a key for sorting. An int or a long is its own. */
  static long key(long value) {
    return value;
  }

  /**
   * Returns a key that orders doubles as {@link Double#compare} does. The bits of a negative double
   * grow with its magnitude, so all but the sign are flipped. Every NaN has the same key.
   */
  static long key(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ (bits >> 63 >>> 1);
  }

  /**
   * Returns the bucket of a key, where the first starts at {@code least} and each is 2^shift wide.
   */
  static int bucket(long key, long least, int shift) {
    return (int) ((key - least) >>> shift);
  }

  /** Returns how many bits an unsigned number needs. */
  static int bitLength(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
