package dev.reform.borrow;

import static dev.reform.borrow.Utf8Decoder.codePoint;
import static dev.reform.borrow.Utf8Decoder.width;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * String's read operations on the UTF-8 in the range {@code [from, to)} of a source, which is a
 * {@code byte[]} or a little-endian {@link ByteBuffer}. The counterpart of {@link Chars}.
 *
 * <p>The operations that a look-up uses treat the bytes as ASCII, and start decoding only at the
 * first that is not.
 */
final class Bytes {
  /** The answer of a search that finds nothing. */
  static final int NOT_FOUND = -1;

  /** The answer of {@link #plainDecimal} for text that it leaves to the JDK. */
  static final long NOT_PLAIN = Long.MIN_VALUE;

  /** No number of this many digits overflows a long. */
  private static final int SAFE_DIGITS = 18;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long NOT_ASCII = 0x8080_8080_8080_8080L;
  private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final long EVEN_SHORTS = 0x0000_FFFF_0000_FFFFL;

  // Powers of 31, the multiplier of String's hash, in int arithmetic.
  private static final int POWER_2 = 31 * 31;
  private static final int POWER_4 = POWER_2 * POWER_2;
  private static final int POWER_8 = (int) ((long) POWER_4 * POWER_4);

  private Bytes() {}

  static byte at(Object source, int index) {
    return source instanceof byte[] array ? array[index] : ((ByteBuffer) source).get(index);
  }

  static byte[] copy(Object source, int from, int to) {
    if (source instanceof byte[] array) {
      return Arrays.copyOfRange(array, from, to);
    }
    byte[] copy = new byte[to - from];
    ((ByteBuffer) source).get(from, copy);
    return copy;
  }

  static String decode(Object source, int from, int to) {
    return source instanceof byte[] array
        ? new String(array, from, to - from, UTF_8)
        : new String(copy(source, from, to), UTF_8);
  }

  /** Returns the eight bytes from {@code index} on, the first of them lowest. */
  private static long word(Object source, int index) {
    return source instanceof byte[] array
        ? (long) WORDS.get(array, index)
        : ((ByteBuffer) source).getLong(index);
  }

  private static int limit(Object source) {
    return source instanceof byte[] array ? array.length : ((ByteBuffer) source).limit();
  }

  /**
   * Hashes ASCII a word at a time, so that a short key takes no branch on its length. The odd bytes
   * go first, shifted to the end of their word: leading zeros add nothing to a String's hash.
   */
  static int hash(Object source, int from, int to) {
    if (limit(source) - from < Long.BYTES) {
      return hashDecoding(0, source, from, to);
    }
    int hash = 0;
    int i = from;
    for (int width = ((to - from - 1) & 7) + 1; i < to; width = Long.BYTES) {
      long word = word(source, i) << (Long.SIZE - Byte.SIZE * width);
      if ((word & NOT_ASCII) != 0) {
        return hashDecoding(hash, source, i, to);
      }
      hash = POWER_8 * hash + hashOfWord(word);
      i += width;
    }
    return hash;
  }

  /** Joins neighbours into four hashes of two chars, then two of four, then one of eight. */
  private static int hashOfWord(long word) {
    long twos = 31 * (word & EVEN_BYTES) + ((word >>> 8) & EVEN_BYTES);
    long fours = POWER_2 * (twos & EVEN_SHORTS) + ((twos >>> 16) & EVEN_SHORTS);
    return POWER_4 * (int) fours + (int) (fours >>> 32);
  }

  private static int hashDecoding(int hashSoFar, Object source, int from, int to) {
    int hash = hashSoFar;
    for (int i = from; i < to; ) {
      int step = Utf8Decoder.first(source, i, to);
      int codePoint = codePoint(step);
      hash = 31 * hash + firstChar(codePoint);
      if (!Character.isBmpCodePoint(codePoint)) {
        hash = 31 * hash + Character.lowSurrogate(codePoint);
      }
      i += width(step);
    }
    return hash;
  }

  static boolean matches(Object source, int from, int to, @Nullable String key) {
    int len = to - from;
    // No sequence gives more chars than it has bytes.
    if (key == null || key.length() > len) {
      return false;
    }
    if (key.length() < len) {
      return compare(source, from, to, key) == 0;
    }
    // As in Chars, the loop must not wait for the key's length.
    for (int i = 0; i < len; i++) {
      byte next = at(source, from + i);
      if (next != key.charAt(i)) {
        return next < 0 && compareDecoding(source, from + i, to, key, i) == 0;
      }
    }
    return true;
  }

  static int compare(Object source, int from, int to, String key) {
    int shared = Math.min(to - from, key.length());
    for (int i = 0; i < shared; i++) {
      byte next = at(source, from + i);
      if (next != key.charAt(i)) {
        return next >= 0 ? next - key.charAt(i) : compareDecoding(source, from + i, to, key, i);
      }
    }
    return to - from - key.length();
  }

  private static int compareDecoding(Object source, int from, int to, String key, int keyFrom) {
    int i = from;
    int k = keyFrom;
    while (i < to && k < key.length()) {
      int step = Utf8Decoder.first(source, i, to);
      int expected = key.codePointAt(k);
      if (codePoint(step) != expected) {
        return compareAsChars(codePoint(step), expected, key, k);
      }
      i += width(step);
      k += Character.charCount(expected);
    }
    return Boolean.compare(i < to, k < key.length());
  }

  /** Orders a decoded code point and the different one that starts at {@code key[k]}. */
  private static int compareAsChars(int decoded, int expected, String key, int k) {
    int difference = firstChar(decoded) - firstChar(expected);
    if (difference != 0) {
      return difference;
    }
    // The high surrogates agree, but the key's may stand alone.
    return k + 1 < key.length() ? Character.lowSurrogate(decoded) - key.charAt(k + 1) : 1;
  }

  static int compare(Object left, int from, int to, Object right, int rightFrom, int rightTo) {
    int i = from;
    int k = rightFrom;
    while (i < to && k < rightTo) {
      int leftStep = Utf8Decoder.first(left, i, to);
      int rightStep = Utf8Decoder.first(right, k, rightTo);
      int a = codePoint(leftStep);
      int b = codePoint(rightStep);
      if (a != b) {
        return firstChar(a) == firstChar(b) ? a - b : firstChar(a) - firstChar(b);
      }
      i += width(leftStep);
      k += width(rightStep);
    }
    return Boolean.compare(i < to, k < rightTo);
  }

  private static char firstChar(int codePoint) {
    return Character.isBmpCodePoint(codePoint)
        ? (char) codePoint
        : Character.highSurrogate(codePoint);
  }

  /** Returns where {@code prefix} ends, if the range starts with it. */
  static int afterPrefix(Object source, int from, int to, CharSequence prefix) {
    int i = from;
    for (int k = 0; k < prefix.length(); ) {
      if (i == to) {
        return NOT_FOUND;
      }
      int step = Utf8Decoder.first(source, i, to);
      if (codePoint(step) != Character.codePointAt(prefix, k)) {
        return NOT_FOUND;
      }
      i += width(step);
      k += Character.charCount(codePoint(step));
    }
    return i;
  }

  /** Returns where {@code suffix} starts, if the range ends with it. */
  static int beforeSuffix(Object source, int from, int to, CharSequence suffix) {
    int i = to;
    for (int k = suffix.length(); k > 0; ) {
      if (i == from) {
        return NOT_FOUND;
      }
      int step = Utf8Decoder.last(source, from, i);
      if (codePoint(step) != Character.codePointBefore(suffix, k)) {
        return NOT_FOUND;
      }
      i -= width(step);
      k -= Character.charCount(codePoint(step));
    }
    return i;
  }

  static int indexOf(Object source, int from, int to, CharSequence needle) {
    if (needle.isEmpty()) {
      return from;
    }
    int first = Character.codePointAt(needle, 0);
    int found = indexOf(source, from, to, first);
    while (found != NOT_FOUND && afterPrefix(source, found, to, needle) == NOT_FOUND) {
      found = indexOf(source, afterSequence(source, found, to), to, first);
    }
    return found;
  }

  static int indexOf(Object source, int from, int to, int codePoint) {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("Not a code point: " + codePoint);
    }
    if (codePoint < 0x80) {
      for (int i = from; i < to; i++) {
        if (at(source, i) == codePoint) {
          return i;
        }
      }
      return NOT_FOUND;
    }
    for (int i = from; i < to; ) {
      int step = Utf8Decoder.first(source, i, to);
      if (codePoint(step) == codePoint) {
        return i;
      }
      i += width(step);
    }
    return NOT_FOUND;
  }

  /** Returns where the first sequence of a range that is not empty ends. */
  static int afterSequence(Object source, int from, int to) {
    return from + width(Utf8Decoder.first(source, from, to));
  }

  static int firstMalformed(Object source, int from, int to) {
    for (int i = skipAscii(source, from, to); i < to; ) {
      int step = Utf8Decoder.first(source, i, to);
      if (Utf8Decoder.isMalformed(step)) {
        return i;
      }
      i += width(step);
    }
    return NOT_FOUND;
  }

  /** Returns where the range's leading ASCII ends. */
  static int skipAscii(Object source, int from, int to) {
    int i = from;
    while (to - i >= Long.BYTES && (word(source, i) & NOT_ASCII) == 0) {
      i += Long.BYTES;
    }
    while (i < to && at(source, i) >= 0) {
      i++;
    }
    return i;
  }

  /** Returns the value of an optional sign and 1 to 18 ASCII digits, or else {@link #NOT_PLAIN}. */
  static long plainDecimal(Object source, int from, int to) {
    byte sign = from < to ? at(source, from) : 0;
    int start = sign == '-' || sign == '+' ? from + 1 : from;
    if (start == to || to - start > SAFE_DIGITS) {
      return NOT_PLAIN;
    }
    long value = 0;
    for (int i = start; i < to; i++) {
      int digit = at(source, i) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return sign == '-' ? -value : value;
  }
}
