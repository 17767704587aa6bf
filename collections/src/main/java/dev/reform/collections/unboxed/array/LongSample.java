package dev.reform.collections.unboxed.array;

import static dev.reform.collections.unboxed.array.Arithmetic.bitLength;
import static dev.reform.collections.unboxed.array.Arithmetic.bucket;
import static dev.reform.collections.unboxed.array.Arithmetic.key;

import java.util.Arrays;

/**
 * Judges, from evenly spaced elements, whether a radix sort would beat a comparison sort. A wrong
 * answer costs only time, and in doubt the answer is no.
 */
final class LongSample {
  private static final int SMALL_SAMPLE = 32;
  private static final int LARGE_SAMPLE = 128;

  /** The length from which a radix sort wins even if its keys cluster, and so take more passes. */
  private static final int LARGE_LEN = 1 << 16;

  private LongSample() {}

  /** Judges the first {@code len} elements, of which there must be at least 128. */
  static boolean suitsRadixSort(long[] array, int len) {
    return !isRoughlySorted(array, len)
        && !hasRuns(array, len)
        && (isSpread(array, len) || (len >= LARGE_LEN && isVaried(array, len)));
  }

  /** Tells whether seven elements from across the array only rise or only fall. */
  private static boolean isRoughlySorted(long[] array, int len) {
    return isMonotonic(array, 0, 7, len / 7);
  }

  /** Tells whether half the samples start four neighbours that only rise or only fall. */
  private static boolean hasRuns(long[] array, int len) {
    int runs = 0;
    for (int sample = 0; sample < SMALL_SAMPLE; sample++) {
      runs += isMonotonic(array, sample * (len / SMALL_SAMPLE), 4, 1) ? 1 : 0;
    }
    return runs >= SMALL_SAMPLE / 2;
  }

  private static boolean isMonotonic(long[] array, int from, int count, int step) {
    int rises = 0;
    for (int i = 1, at = from; i < count; i++, at += step) {
      rises += key(array[at]) <= key(array[at + step]) ? 1 : 0;
    }
    return rises % (count - 1) == 0;
  }

  /**
   * Tells whether a pass would deal the samples into many buckets. Random keys reach twenty or more
   * of the 33 to 64 that it tries; a few values, or a few clusters, do not reach fourteen.
   */
  private static boolean isSpread(long[] array, int len) {
    int step = len / SMALL_SAMPLE;
    long least = key(array[0]); // Not derived.
    long greatest = least; // Not derived.
    for (int sample = 1; sample < SMALL_SAMPLE; sample++) {
      least = Math.min(least, key(array[sample * step]));
      greatest = Math.max(greatest, key(array[sample * step]));
    }
    int shift = Math.max(0, bitLength(greatest - least) - 6);
    long reached = 0; // Not derived.
    for (int sample = 0; sample < SMALL_SAMPLE; sample++) {
      reached |= 1L << bucket(key(array[sample * step]), least, shift);
    }
    return Long.bitCount(reached) >= 14; // Not derived.
  }

  /** Tells whether most of a larger sample is distinct. */
  private static boolean isVaried(long[] array, int len) {
    long[] samples = new long[LARGE_SAMPLE];
    for (int sample = 0; sample < LARGE_SAMPLE; sample++) {
      samples[sample] = array[sample * (len / LARGE_SAMPLE)];
    }
    Arrays.sort(samples);
    return LongElements.dedup(samples, LARGE_SAMPLE) > LARGE_SAMPLE / 2;
  }
}
