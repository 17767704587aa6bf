package dev.reform.collections.ints.bits;

import java.util.Arrays;

/**
 * Runs of bits in a {@code long[]}, handled a word at a time. Bit {@code i} is bit {@code i % 64}
 * of word {@code i / 64}; a shift of a long takes its distance modulo 64, so the remainder is never
 * spelled out. A run is from {@code from} up to but not including {@code to}, and lies in the
 * array.
 */
public final class Words {
  /** The array of every collection that has none of its own. */
  public static final long[] NONE = {};

  private Words() {}

  /** Returns the index of the word that holds {@code bit}: past any array, if it is negative. */
  public static int indexOf(int bit) {
    return bit >>> 6;
  }

  /** Returns how many words hold {@code bits} bits. */
  public static int needed(int bits) {
    return indexOf(bits + Long.SIZE - 1);
  }

  /** Returns the number of the lowest one of {@code word}, which is at {@code index}. */
  public static int lowest(int index, long word) {
    return index * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /** Returns the number of the highest one of {@code word}, which is at {@code index}. */
  public static int highest(int index, long word) {
    return index * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(word);
  }

  /** Returns the mask of {@code bit} and those above it in its word. */
  public static long andAbove(int bit) {
    return -1L << bit;
  }

  /** Returns the mask of {@code bit} and those below it in its word. */
  public static long andBelow(int bit) {
    return -1L >>> ~bit;
  }

  public static boolean get(long[] words, int bit) {
    return (words[indexOf(bit)] & (1L << bit)) != 0;
  }

  /** Returns the word at {@code index}, which is zero past the array. */
  public static long at(long[] words, int index) {
    return index < words.length ? words[index] : 0;
  }

  public static void set(long[] words, int bit, boolean value) {
    blend(words, indexOf(bit), 1L << bit, value ? -1L : 0);
  }

  /** Counts the ones in a run. */
  public static int count(long[] words, int from, int to) {
    if (from == to) {
      return 0;
    }
    int first = indexOf(from);
    int last = indexOf(to - 1);
    int count = 0;
    for (int index = first; index <= last; index++) {
      count += Long.bitCount(words[index]);
    }
    return count
        - Long.bitCount(words[first] & ~andAbove(from))
        - Long.bitCount(words[last] & ~andBelow(to - 1));
  }

  /** Returns the one that comes after {@code skipped} others, counting from bit {@code from}. */
  public static int select(long[] words, int from, int skipped) {
    int index = indexOf(from);
    long word = words[index] & andAbove(from);
    int rest = skipped;
    while (Long.bitCount(word) <= rest) {
      rest -= Long.bitCount(word);
      word = words[++index];
    }
    for (; rest > 0; rest--) {
      word &= word - 1;
    }
    return lowest(index, word);
  }

  /** Gives every bit of a run one value. */
  public static void fill(long[] words, int from, int to, boolean value) {
    if (from == to) {
      return;
    }
    long bits = value ? -1L : 0;
    int first = indexOf(from);
    int last = indexOf(to - 1);
    if (first == last) {
      blend(words, first, andAbove(from) & andBelow(to - 1), bits);
    } else {
      blend(words, first, andAbove(from), bits);
      Arrays.fill(words, first + 1, last, bits);
      blend(words, last, andBelow(to - 1), bits);
    }
  }

  /** Copies a run so that it starts at bit {@code at} of {@code target}. The two may overlap. */
  static void copy(long[] source, int from, int to, long[] target, int at) {
    if (from == to) {
      return;
    }
    int end = at + (to - from);
    int first = indexOf(at);
    int last = indexOf(end - 1);
    for (int done = 0; done <= last - first; done++) {
      int index = at > from ? last - done : first + done;
      int start = Math.max(at, index * Long.SIZE);
      long mask = andAbove(start) & (index == last ? andBelow(end - 1) : -1L);
      blend(target, index, mask, read(source, from + (start - at)) << start);
    }
  }

  /** Returns the 64 bits that start at {@code bit}, with zeros for those past the array. */
  static long read(long[] words, int bit) {
    int index = indexOf(bit);
    return (words[index] >>> bit) | (at(words, index + 1) << 1 << ~bit);
  }

  private static void blend(long[] words, int index, long mask, long bits) {
    words[index] = (words[index] & ~mask) | (bits & mask);
  }
}
