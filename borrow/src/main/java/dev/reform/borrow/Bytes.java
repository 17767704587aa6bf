package dev.reform.borrow;

import static dev.reform.borrow.Utf8Decoder.codePoint;
import static dev.reform.borrow.Utf8Decoder.width;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * String's read operations on the UTF-8 in the range {@code [from, to)} of a source, which is a
 * {@code byte[]} or a {@link ByteBuffer}. The counterpart of {@link Chars}.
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

  static int hash(Object source, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      byte next = at(source, i);
      if (next < 0) {
        return hashDecoding(hash, source, i, to);
      }
      hash = 31 * hash + next;
    }
    return hash;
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
    // No sequence gives more chars than it has bytes.
    return key != null && key.length() <= to - from && compare(source, from, to, key) == 0;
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
