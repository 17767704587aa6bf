package dev.reform.borrow.read;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;
import static dev.reform.borrow.read.Utf8Decoder.REPLACEMENT;
import static dev.reform.borrow.read.Utf8Decoder.codePoint;
import static dev.reform.borrow.read.Utf8Decoder.width;

/**
 * Searches a range of {@link Bytes} for whole code points, in time linear in the range and the
 * needle.
 *
 * <p>A forward search looks for the first and the last byte of the needle's encoding, at eight
 * positions a step, and decodes only where both fit. A first byte always starts a sequence, so no
 * match begins inside one. U+FFFD has no one encoding, since any malformed bytes stand for it: a
 * needle that holds it is tried at every sequence.
 */
public final class ByteSearch {
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  private ByteSearch() {}

  /** Returns where {@code needle} first starts. */
  public static int first(Object source, int from, int to, CharSequence needle) {
    if (needle.isEmpty() || needle.length() > to - from) {
      return needle.isEmpty() ? from : NOT_FOUND;
    }
    if (needle.length() > CharSearch.SHORT) {
      return LongNeedle.firstInBytes(source, from, to, needle);
    }
    int length = encodedLength(needle);
    if (length == NOT_FOUND) {
      return tryEach(source, from, to, needle);
    }
    byte first = firstByte(Character.codePointAt(needle, 0));
    byte last = lastByte(Character.codePointBefore(needle, needle.length()));
    int found = from - 1;
    do {
      found = pair(source, found + 1, to, first, last, length - 1);
    } while (found != NOT_FOUND && Bytes.afterPrefix(source, found, to, needle) == NOT_FOUND);
    return found;
  }

  /** Returns where {@code codePoint} first starts. */
  public static int first(Object source, int from, int to, int codePoint) {
    return codePoint >= 0 && codePoint < 0x80
        ? either(source, from, to, (byte) codePoint, (byte) codePoint)
        : first(source, from, to, Character.toString(codePoint));
  }

  /** Returns where {@code needle} last starts. */
  public static int last(Object source, int from, int to, CharSequence needle) {
    if (needle.length() > to - from) {
      return NOT_FOUND;
    }
    if (needle.length() > CharSearch.SHORT) {
      return LongNeedle.lastInBytes(source, from, to, needle);
    }
    for (int end = to; ; end -= width(Utf8Decoder.last(source, from, end))) {
      int start = Bytes.beforeSuffix(source, from, end, needle);
      if (start != NOT_FOUND || end == from) {
        return start;
      }
    }
  }

  /** Returns where {@code codePoint} last starts. */
  public static int last(Object source, int from, int to, int codePoint) {
    Chars.checkCodePoint(codePoint);
    for (int i = to; i > from; ) {
      int step = Utf8Decoder.last(source, from, i);
      i -= width(step);
      if (codePoint(step) == codePoint) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Returns the first position that holds {@code one} or {@code other}. */
  public static int either(Object source, int from, int to, byte one, byte other) {
    long ones = spread(one);
    long others = spread(other);
    int i = from;
    // A word may reach past the range, though not past the source.
    for (int end = Math.min(to, Bytes.limit(source) - 7); i < end; i += Long.BYTES) {
      long word = Bytes.word(source, i);
      long hits = zeros(word ^ ones) | zeros(word ^ others);
      if (hits != 0) {
        return firstHit(i, hits, to);
      }
    }
    for (; i < to; i++) {
      if (Bytes.at(source, i) == one || Bytes.at(source, i) == other) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Returns the first position that holds {@code first}, with {@code last} a gap further on. */
  private static int pair(Object source, int from, int to, byte first, byte last, int gap) {
    long firsts = spread(first);
    long lasts = spread(last);
    int i = from;
    for (int end = Math.min(to, Bytes.limit(source) - 7) - gap; i < end; i += Long.BYTES) {
      long hits = zeros((Bytes.word(source, i) ^ firsts) | (Bytes.word(source, i + gap) ^ lasts));
      if (hits != 0) {
        return firstHit(i, hits, to - gap);
      }
    }
    for (; i < to - gap; i++) {
      if (Bytes.at(source, i) == first && Bytes.at(source, i + gap) == last) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  private static long spread(byte value) {
    return (value & 0xFF) * ONES;
  }

  /** Marks the lowest zero byte of a word with its high bit. Marks above that one may be false. */
  private static long zeros(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }

  private static int firstHit(int wordStart, long hits, int end) {
    int found = wordStart + (Long.numberOfTrailingZeros(hits) >>> 3);
    return found < end ? found : NOT_FOUND;
  }

  private static int tryEach(Object source, int from, int to, CharSequence needle) {
    for (int i = from; i < to; i = Bytes.afterSequence(source, i, to)) {
      if (Bytes.afterPrefix(source, i, to, needle) != NOT_FOUND) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Returns the number of bytes that any match has, or NOT_FOUND if matches may differ. */
  private static int encodedLength(CharSequence needle) {
    int length = 0;
    for (int i = 0; i < needle.length(); i++) {
      char c = needle.charAt(i);
      if (c == REPLACEMENT) {
        return NOT_FOUND;
      }
      length += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
    return length;
  }

  private static byte firstByte(int codePoint) {
    if (codePoint < 0x800) {
      return (byte) (codePoint < 0x80 ? codePoint : 0xC0 | (codePoint >> 6));
    }
    return (byte) (codePoint < 0x10000 ? 0xE0 | (codePoint >> 12) : 0xF0 | (codePoint >> 18));
  }

  private static byte lastByte(int codePoint) {
    return (byte) (codePoint < 0x80 ? codePoint : 0x80 | (codePoint & 0x3F));
  }
}
