package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.check.Checks;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Where the search for a key starts, and how far keys may lie from there before a table takes
 * another hash function. An int key is widened, so both kinds of table hash alike.
 */
final class Probing {
  /** The seed that stands for Fibonacci hashing. */
  static final int PLAIN = 0;

  /** 2^64 divided by the golden ratio. Its multiples are as evenly spread as any number's. */
  static final long GOLDEN = 0x9E37_79B9_7F4A_7C15L;

  /** A random seed fails less than once in a hundred, so only a damaged table uses these up. */
  private static final int MOST_ATTEMPTS = 16;

  private Probing() {}

  /**
   * Returns the home slot of {@code key} in a table of {@code mask + 1} slots. It is the top bits
   * of the hash, so a table that doubles keeps its keys in order, and is written from end to end.
   */
  static int home(long key, int seed, int mask) {
    long hash = (seed == PLAIN ? key : scramble(key, seed)) * GOLDEN;
    return (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
  }

  private static long scramble(long key, int seed) {
    long bits = key + seed * GOLDEN;
    bits = (bits ^ (bits >>> 32)) * GOLDEN;
    return bits ^ (bits >>> 29);
  }

  /** Returns 0 for 0, and otherwise 1. It has no branch that the processor could mispredict. */
  static int isTaken(long key) {
    return (int) ((key | -key) >>> 63);
  }

  /** Returns the seed for an attempt at building a table: PLAIN for attempt 0, and then random. */
  static int seed(int attempt) {
    if (attempt > MOST_ATTEMPTS) {
      throw Checks.damaged();
    }
    return attempt == 0 ? PLAIN : ThreadLocalRandom.current().nextInt() | 1;
  }

  /**
   * Returns the greatest distance from home that one key may have: 32 for each bit of the mask. In
   * a full table of n random keys, an insertion goes further with a chance of less than n^-1.7.
   */
  static int greatestDistance(int mask) {
    return 32 * Integer.bitCount(mask);
  }

  /**
   * Tells whether the distances of {@code size} keys add up to too much. Random keys average 1.5 in
   * a full table. Twice that is allowed, and some more for the bad luck that small tables have.
   */
  static boolean isCrowded(long totalDistance, int size) {
    return totalDistance > 3L * size + 256;
  }
}
