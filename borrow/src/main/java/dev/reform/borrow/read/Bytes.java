package dev.reform.borrow.read;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;
import static dev.reform.borrow.read.Utf8Decoder.codePoint;
import static dev.reform.borrow.read.Utf8Decoder.width;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.borrow.read.Chars.Blank;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * String's read operations on the UTF-8 in the range {@code [from, to)} of a source, which is a
 * {@code byte[]} or a little-endian {@link ByteBuffer}. The counterpart of {@link Chars}.
 *
 * <p>The operations that a look-up uses treat the bytes as ASCII, and start decoding only at the
 * first that is not.
 */
public final class Bytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long NOT_ASCII = 0x8080_8080_8080_8080L;
  private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final long EVEN_SHORTS = 0x0000_FFFF_0000_FFFFL;

  // Powers of 31, the multiplier of String's hash, in int arithmetic.
  private static final int POWER_2 = 31 * 31;
  private static final int POWER_4 = POWER_2 * POWER_2;
  private static final int POWER_8 = (int) ((long) POWER_4 * POWER_4);

  /** The most bytes of a buffer that are copied at once on their way to a stream. */
  private static final int LARGEST_WRITE = 8192;

  private Bytes() {}

  public static byte at(Object source, int index) {
    return source instanceof byte[] array ? array[index] : ((ByteBuffer) source).get(index);
  }

  public static byte[] copy(Object source, int from, int to) {
    if (source instanceof byte[] array) {
      return Arrays.copyOfRange(array, from, to);
    }
    byte[] copy = new byte[to - from];
    ((ByteBuffer) source).get(from, copy);
    return copy;
  }

  public static void write(Object source, int from, int to, OutputStream out) throws IOException {
    if (source instanceof byte[] array) {
      out.write(array, from, to - from);
      return;
    }
    byte[] piece = new byte[Math.min(to - from, LARGEST_WRITE)];
    for (int i = from; i < to; ) {
      int length = Math.min(piece.length, to - i);
      ((ByteBuffer) source).get(i, piece, 0, length);
      out.write(piece, 0, length);
      i += length;
    }
  }

  public static String decode(Object source, int from, int to) {
    return decode(source, from, to, UTF_8);
  }

  static String decode(Object source, int from, int to, Charset charset) {
    return source instanceof byte[] array
        ? new String(array, from, to - from, charset)
        : new String(copy(source, from, to), charset);
  }

  /** Returns the eight bytes from {@code index} on, the first of them lowest. */
  static long word(Object source, int index) {
    return source instanceof byte[] array
        ? (long) WORDS.get(array, index)
        : ((ByteBuffer) source).getLong(index);
  }

  static int limit(Object source) {
    return source instanceof byte[] array ? array.length : ((ByteBuffer) source).limit();
  }

  /**
   * Hashes ASCII a word at a time, so that a short key takes no branch on its length. The odd bytes
   * go first, shifted to the end of their word: leading zeros add nothing to a String's hash.
   */
  public static int hash(Object source, int from, int to) {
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

  public static boolean matches(Object source, int from, int to, @Nullable String key) {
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

  public static int compare(Object source, int from, int to, String key) {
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

  public static int compare(
      Object left, int from, int to, Object right, int rightFrom, int rightTo) {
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

  public static boolean equalsIgnoreCase(Object source, int from, int to, CharSequence other) {
    int i = from;
    int k = 0;
    while (i < to && k < other.length()) {
      int step = Utf8Decoder.first(source, i, to);
      int expected = Character.codePointAt(other, k);
      if (!Chars.sameButForCase(codePoint(step), expected)) {
        return false;
      }
      i += width(step);
      k += Character.charCount(expected);
    }
    return i == to && k == other.length();
  }

  /** Returns where {@code prefix} ends, if the range starts with it. */
  public static int afterPrefix(Object source, int from, int to, CharSequence prefix) {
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
  public static int beforeSuffix(Object source, int from, int to, CharSequence suffix) {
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

  /** Returns where the first sequence of a range that is not empty ends. */
  public static int afterSequence(Object source, int from, int to) {
    return from + width(Utf8Decoder.first(source, from, to));
  }

  /** Returns {@code position} or, if that is inside a sequence, where the sequence ends. */
  public static int nextBoundary(Object source, int from, int to, int position) {
    if (position == to) {
      return to;
    }
    int start = Utf8Decoder.leadOf(source, from, position);
    return start == position ? position : Math.max(position, afterSequence(source, start, to));
  }

  /** Returns the decoded range, lazily. */
  public static IntStream codePoints(Object source, int from, int to) {
    return IntStream.iterate(from, i -> i < to, i -> afterSequence(source, i, to))
        .map(i -> codePoint(Utf8Decoder.first(source, i, to)));
  }

  public static int firstMalformed(Object source, int from, int to) {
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
  public static int skipAscii(Object source, int from, int to) {
    int i = from;
    while (to - i >= Long.BYTES && (word(source, i) & NOT_ASCII) == 0) {
      i += Long.BYTES;
    }
    while (i < to && at(source, i) >= 0) {
      i++;
    }
    return i;
  }

  /** Returns where the range starts once its leading blanks are dropped. */
  public static int skipLeading(Object source, int from, int to, Blank blank) {
    int start = from;
    while (start < to) {
      int step = Utf8Decoder.first(source, start, to);
      if (!blank.covers(codePoint(step))) {
        break;
      }
      start += width(step);
    }
    return start;
  }

  /** Returns where the range ends once its trailing blanks are dropped. */
  public static int skipTrailing(Object source, int from, int to, Blank blank) {
    int end = to;
    while (end > from) {
      int step = Utf8Decoder.last(source, from, end);
      if (!blank.covers(codePoint(step))) {
        break;
      }
      end -= width(step);
    }
    return end;
  }
}
