package dev.reform.borrow;

import org.jspecify.annotations.Nullable;

/**
 * String's read operations on the range {@code [from, to)} of a source, which is a {@code char[]}
 * or a {@link CharSequence}. Positions, given and returned, count from the start of the source.
 *
 * <p>The loops live here rather than in {@link Str} and {@link CowStr} so that a view is never
 * passed to a method too large to inline, which would force the JIT to allocate it.
 */
final class Chars {
  /** The answer of a search that finds nothing. */
  static final int NOT_FOUND = -1;

  private Chars() {}

  static char at(Object source, int index) {
    if (source instanceof String string) {
      return string.charAt(index);
    }
    return source instanceof char[] array ? array[index] : ((CharSequence) source).charAt(index);
  }

  /** Returns the code point that starts at {@code index}; a pair cut by {@code to} is not one. */
  static int codePointAt(Object source, int index, int to) {
    char first = at(source, index);
    if (Character.isHighSurrogate(first) && index + 1 < to) {
      char second = at(source, index + 1);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    return first;
  }

  /** Returns the last code point of a range that is not empty. */
  static int lastCodePoint(Object source, int from, int to) {
    int pair = codePointAt(source, Math.max(from, to - 2), to);
    return Character.isSupplementaryCodePoint(pair) ? pair : at(source, to - 1);
  }

  /** Returns the range as a String: the source itself, if the range is a whole String. */
  static String copy(Object source, int from, int to) {
    return source instanceof char[] array
        ? new String(array, from, to - from)
        : ((CharSequence) source).subSequence(from, to).toString();
  }

  static void appendTo(StringBuilder out, Object source, int from, int to) {
    if (source instanceof char[] array) {
      out.append(array, from, to - from);
    } else {
      out.append((CharSequence) source, from, to);
    }
  }

  static int hash(Object source, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + at(source, i);
    }
    return hash;
  }

  static boolean matches(Object source, int from, int to, @Nullable String key) {
    int len = to - from;
    if (key == null || key.length() != len) {
      return false;
    }
    // The key's length is the same number, but arrives a cache miss later.
    for (int i = 0; i < len; i++) {
      if (at(source, from + i) != key.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static int compare(Object source, int from, int to, CharSequence other) {
    int shared = Math.min(to - from, other.length());
    for (int i = 0; i < shared; i++) {
      int difference = at(source, from + i) - other.charAt(i);
      if (difference != 0) {
        return difference;
      }
    }
    return to - from - other.length();
  }

  static boolean contentEquals(Object source, int from, int to, CharSequence other) {
    return other.length() == to - from && occursAt(source, from, other);
  }

  static boolean startsWith(Object source, int from, int to, CharSequence prefix) {
    return prefix.length() <= to - from && occursAt(source, from, prefix);
  }

  static boolean endsWith(Object source, int from, int to, CharSequence suffix) {
    return suffix.length() <= to - from && occursAt(source, to - suffix.length(), suffix);
  }

  static int indexOf(Object source, int from, int to, CharSequence needle) {
    if (needle.isEmpty()) {
      return from;
    }
    // String's search is vectorised, but has no upper bound: it would scan on past a narrow view.
    if (source instanceof String string && to == string.length() && needle instanceof String text) {
      return string.indexOf(text, from);
    }
    char first = needle.charAt(0);
    int last = to - needle.length();
    for (int i = from; i <= last; i++) {
      if (at(source, i) == first && occursAt(source, i, needle)) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  static int indexOf(Object source, int from, int to, int codePoint) {
    if (!Character.isBmpCodePoint(codePoint)) {
      return indexOf(source, from, to, Character.toString(codePoint));
    }
    for (int i = from; i < to; i++) {
      if (at(source, i) == codePoint) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  static int lastIndexOf(Object source, int from, int to, CharSequence needle) {
    for (int i = to - needle.length(); i >= from; i--) {
      if (occursAt(source, i, needle)) {
        return i;
      }
    }
    return NOT_FOUND;
  }

  /** Returns where the range starts once its leading blanks are dropped. */
  static int skipLeading(Object source, int from, int to, Blank blank) {
    int start = from;
    while (start < to && blank.covers(at(source, start))) {
      start++;
    }
    return start;
  }

  /** Returns where the range ends once its trailing blanks are dropped. */
  static int skipTrailing(Object source, int from, int to, Blank blank) {
    int end = to;
    while (end > from && blank.covers(at(source, end - 1))) {
      end--;
    }
    return end;
  }

  private static boolean occursAt(Object source, int index, CharSequence needle) {
    for (int i = 0; i < needle.length(); i++) {
      if (at(source, index + i) != needle.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** String's two notions of a blank. Neither covers a supplementary code point. */
  enum Blank {
    /** What {@link String#trim} drops. */
    SPACE_OR_CONTROL,
    /** What {@link String#strip} drops. */
    WHITESPACE;

    boolean covers(char c) {
      return this == SPACE_OR_CONTROL ? c <= ' ' : Character.isWhitespace(c);
    }
  }
}
