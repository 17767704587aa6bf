package dev.reform.borrow.read;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;
import static dev.reform.borrow.read.Utf8Decoder.codePoint;
import static dev.reform.borrow.read.Utf8Decoder.width;

/**
 * Knuth, Morris and Pratt's search, which reads each unit of the text once, in either direction. A
 * unit is a char, or for UTF-8 a code point.
 *
 * <p>When the next unit does not continue a match of k units, the search goes on from the longest
 * start of the needle that also ends those k: its border.
 *
 * <pre>
 * needle   a b a b c
 * border   0 0 1 2 0      "abab" and then "a": go on from "ab", and have "aba"
 * </pre>
 *
 * <p>It is the worse choice for a short needle, since it allocates and fills two arrays first.
 */
final class LongNeedle {
  private final int[] units;
  private final int[] borders;
  private int matched;

  private LongNeedle(int[] units) {
    this.units = units;
    borders = new int[units.length];
    for (int i = 1; i < units.length; i++) {
      borders[i] = extend(borders[i - 1], units[i]);
    }
  }

  static int firstInChars(Object source, int from, int to, CharSequence needle) {
    LongNeedle search = new LongNeedle(needle.chars().toArray());
    for (int i = from; i < to; i++) {
      if (search.endsWith(Chars.at(source, i))) {
        return i + 1 - needle.length();
      }
    }
    return NOT_FOUND;
  }

  static int lastInChars(Object source, int from, int to, CharSequence needle) {
    LongNeedle search = new LongNeedle(reversed(needle.chars().toArray()));
    for (int i = to - 1; i >= from; i--) {
      if (search.endsWith(Chars.at(source, i))) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  static int firstInBytes(Object source, int from, int to, CharSequence needle) {
    LongNeedle search = new LongNeedle(needle.codePoints().toArray());
    for (int i = from; i < to; ) {
      int step = Utf8Decoder.first(source, i, to);
      i += width(step);
      if (search.endsWith(codePoint(step))) {
        return Bytes.beforeSuffix(source, from, i, needle);
      }
    }
    return NOT_FOUND;
  }

  static int lastInBytes(Object source, int from, int to, CharSequence needle) {
    LongNeedle search = new LongNeedle(reversed(needle.codePoints().toArray()));
    for (int i = to; i > from; ) {
      int step = Utf8Decoder.last(source, from, i);
      i -= width(step);
      if (search.endsWith(codePoint(step))) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Reads one unit, and tells whether it completes the needle. */
  private boolean endsWith(int unit) {
    matched = extend(matched, unit);
    return matched == units.length;
  }

  private int extend(int length, int unit) {
    int kept = length;
    while (kept > 0 && units[kept] != unit) {
      kept = borders[kept - 1];
    }
    return units[kept] == unit ? kept + 1 : 0;
  }

  private static int[] reversed(int[] units) {
    int[] reversed = new int[units.length];
    for (int i = 0; i < units.length; i++) {
      reversed[units.length - 1 - i] = units[i];
    }
    return reversed;
  }
}
