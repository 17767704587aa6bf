package dev.reform.borrow.read;

/**
 * Searches a range of {@link Chars}, in time linear in the range and the needle.
 *
 * <p>Three ways serve. Trying each position allocates nothing and starts at once. String's own
 * search is vectorised, but has no upper bound, so it is used only where it cannot run far past the
 * range. Both take O(n·m) on a repetitive text, so they are given at most {@link #SHORT} chars of a
 * needle, and {@link LongNeedle} does the rest.
 */
public final class CharSearch {
  /** The answer of a search that finds nothing. */
  public static final int NOT_FOUND = -1;

  /** Longer than nearly all words and separators, and a small factor at worst. */
  static final int SHORT = 32;

  /** A range shorter than this is searched before a copy of it could be made. */
  private static final int WORTH_COPYING = 24;

  /** The first piece holds a line; the largest still fits the processor's nearest cache. */
  private static final int FIRST_PIECE = 128;

  private static final int LARGEST_PIECE = 8192;

  private CharSearch() {}

  /** Returns where {@code needle} first starts. A short needle costs no allocation. */
  public static int first(Object source, int from, int to, CharSequence needle) {
    if (needle.length() > SHORT) {
      int head = scan(source, from, to - needle.length(), needle, SHORT);
      return head == NOT_FOUND ? NOT_FOUND : LongNeedle.firstInChars(source, head, to, needle);
    }
    if (needle.length() == 1) {
      return first(source, from, to, needle.charAt(0));
    }
    if (source instanceof String text
        && needle instanceof String word
        && endsSoon(text, from, to)) {
      int found = text.indexOf(word, from);
      return found <= to - word.length() ? found : NOT_FOUND;
    }
    return needle.isEmpty()
        ? from
        : scan(source, from, to - needle.length(), needle, needle.length());
  }

  /** Returns where {@code codePoint} first starts, and allocates nothing. */
  public static int first(Object source, int from, int to, int codePoint) {
    int last = to - Character.charCount(Chars.checkCodePoint(codePoint));
    if (source instanceof String text && endsSoon(text, from, to)) {
      int found = text.indexOf(codePoint, from);
      return found <= last ? found : NOT_FOUND;
    }
    for (int i = from; i <= last; i++) {
      if (occursAt(source, i, to, codePoint)) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /**
   * Answers as {@link #first(Object, int, int, CharSequence)} does, for a needle that may be far
   * off. A slice of a String is copied in growing pieces, each of which String searches.
   */
  public static int firstFar(Object source, int from, int to, CharSequence needle) {
    if (!(source instanceof String text && needle instanceof String word)
        || word.length() > SHORT
        || !worthCopying(text, from, to)) {
      return first(source, from, to, needle);
    }
    int start = from;
    for (int piece = FIRST_PIECE; ; piece = Math.min(2 * piece, LARGEST_PIECE)) {
      int end = start + Math.min(piece, to - start);
      int found = text.substring(start, end).indexOf(word);
      if (found != NOT_FOUND || end == to) {
        return found == NOT_FOUND ? NOT_FOUND : start + found;
      }
      start = end - word.length() + 1;
    }
  }

  /** The same, for a code point. */
  public static int firstFar(Object source, int from, int to, int codePoint) {
    return source instanceof String text
            && worthCopying(text, from, to)
            && Character.isBmpCodePoint(codePoint)
        ? inPieces(text, from, to, (char) codePoint)
        : first(source, from, to, codePoint);
  }

  private static int inPieces(String text, int from, int to, char c) {
    int start = from;
    for (int piece = FIRST_PIECE; start < to; piece = Math.min(2 * piece, LARGEST_PIECE)) {
      int end = start + Math.min(piece, to - start);
      int found = text.substring(start, end).indexOf(c);
      if (found != NOT_FOUND) {
        return start + found;
      }
      start = end;
    }
    return NOT_FOUND;
  }

  /** Returns where {@code needle} last starts. */
  public static int last(Object source, int from, int to, CharSequence needle) {
    if (needle.length() > SHORT) {
      return needle.length() > to - from
          ? NOT_FOUND
          : LongNeedle.lastInChars(source, from, to, needle);
    }
    for (int i = to - needle.length(); i >= from; i--) {
      if (Chars.occursAt(source, i, needle, needle.length())) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Returns where {@code codePoint} last starts. */
  public static int last(Object source, int from, int to, int codePoint) {
    for (int i = to - Character.charCount(Chars.checkCodePoint(codePoint)); i >= from; i--) {
      if (occursAt(source, i, to, codePoint)) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Tells whether what follows the range is no longer than the range. */
  private static boolean endsSoon(String text, int from, int to) {
    return text.length() - to <= to - from;
  }

  private static boolean worthCopying(String text, int from, int to) {
    return !endsSoon(text, from, to) && to - from >= WORTH_COPYING;
  }

  /** Tries the first {@code length} chars of the needle at each position up to {@code last}. */
  private static int scan(Object source, int from, int last, CharSequence needle, int length) {
    char first = needle.charAt(0);
    for (int i = from; i <= last; i++) {
      if (Chars.at(source, i) == first && Chars.occursAt(source, i, needle, length)) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** As in String, a surrogate is found inside a pair too. */
  private static boolean occursAt(Object source, int index, int to, int codePoint) {
    return Character.isBmpCodePoint(codePoint)
        ? Chars.at(source, index) == codePoint
        : Chars.codePointAt(source, index, to) == codePoint;
  }
}
