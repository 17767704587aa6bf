package dev.reform.collections.unboxed.array;

import static dev.reform.collections.unboxed.array.Arithmetic.bitLength;
import static dev.reform.collections.unboxed.array.Arithmetic.bucket;
import static dev.reform.collections.unboxed.array.Arithmetic.key;

import java.util.Arrays;

/**
 * A radix sort that starts from the most significant digit, and leaves to {@link Arrays#sort} the
 * inputs on which that is quicker.
 *
 * <p>A pass divides the span from the least key to the greatest into equal buckets, and deals the
 * elements into them. A bucket that gets many has a pass of its own. Every element is then close to
 * its place, and one insertion sort finishes the whole array.
 *
 * <pre>
 *   input         57 12 98 14 51 33 10 76
 *   dealt       | 12 14 10 | 33 | 57 51 | | 76 | 98 |      buckets 16 wide, from 10 on
 *   inserted      10 12 14 33 51 57 76 98
 * </pre>
 *
 * <p>Since each pass measures its own span, the bits that its keys share cost nothing, and a
 * million evenly spread keys take two passes whatever their width. Each pass narrows the span by
 * five bits or more, so no input takes more than thirteen.
 *
 * <p>Dealing has no branch to mispredict, which is what a comparison sort spends its time on. So it
 * is the worse choice where comparisons are predictable or few. {@link LongSample} finds such
 * input.
 */
public final class LongSort {
  /** The least length at which the passes repay the sample and the arrays that they need. */
  private static final int LEAST_LEN = 512;

  /** The most elements of a bucket that are left to the insertion sort. */
  private static final int FEW = 24;

  /** The most elements that get about a bucket each. They and their buckets stay in the cache. */
  private static final int CACHED = (1 << 16) - 1;

  /** The width of a digit beyond that. More buckets would make writes miss the cache. */
  private static final int WIDE_DIGIT = 10;

  private LongSort() {}

  /** Sorts the first {@code len} elements, as {@link Long#compare} orders them. */
  public static void sort(long[] array, int len) {
    boolean suits =
        len >= LEAST_LEN && !JdkSort.MAY_BE_VECTORIZED && LongSample.suitsRadixSort(array, len);
    if (!suits || !tryRadixSort(array, len)) {
      Arrays.sort(array, 0, len);
    }
  }

  /**
   * Sorts, or returns false if memory runs out. A pass allocates before it moves anything, so the
   * array then still has all its elements.
   */
  static boolean tryRadixSort(long[] array, int len) {
    try {
      deal(array, 0, len, new long[len]);
    } catch (OutOfMemoryError noRoom) {
      return false;
    }
    insertionSort(array, len);
    return true;
  }

  /** Puts a range in order, apart from groups of at most {@link #FEW} neighbours. */
  private static void deal(long[] array, int from, int to, long[] buffer) {
    long least = key(array[from]); // Not derived.
    long greatest = least; // Not derived.
    for (int i = from + 1; i < to; i++) {
      least = Math.min(least, key(array[i]));
      greatest = Math.max(greatest, key(array[i]));
    }
    if (least == greatest) {
      return;
    }
    int len = to - from;
    int spanBits = bitLength(greatest - least);
    int shift = Math.max(0, spanBits - (len <= CACHED ? bitLength(len) : WIDE_DIGIT));
    int[] ends = new int[bucket(greatest, least, shift) + 1];
    for (int i = from; i < to; i++) {
      ends[bucket(key(array[i]), least, shift)]++;
    }
    int fullest = countsToStarts(ends);
    for (int i = from; i < to; i++) {
      long element = array[i];
      buffer[ends[bucket(key(element), least, shift)]++] = element;
    }
    System.arraycopy(buffer, 0, array, from, len);
    if (fullest > FEW && shift > 0) {
      int start = 0;
      for (int end : ends) {
        if (end - start > FEW) {
          deal(array, from + start, from + end, buffer);
        }
        start = end;
      }
    }
  }

  /** Replaces the size of each bucket with where it starts, and returns the greatest size. */
  private static int countsToStarts(int[] counts) {
    int fullest = 0;
    int start = 0;
    for (int i = 0; i < counts.length; i++) {
      int count = counts[i];
      counts[i] = start;
      start += count;
      fullest = Math.max(fullest, count);
    }
    return fullest;
  }

  private static void insertionSort(long[] array, int len) {
    long greatest = key(array[0]); // Not derived.
    for (int i = 1; i < len; i++) {
      long element = array[i];
      long key = key(element); // Not derived.
      if (key >= greatest) {
        greatest = key;
        continue;
      }
      int place = i;
      do {
        array[place] = array[place - 1];
      } while (--place > 0 && key < key(array[place - 1]));
      array[place] = element;
    }
  }
}
