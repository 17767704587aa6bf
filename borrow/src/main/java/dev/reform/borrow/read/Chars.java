package dev.reform.borrow.read;

import org.jspecify.annotations.Nullable;

/**
 * String's read operations on the range {@code [from, to)} of a source, which is a {@code char[]}
 * or a {@link CharSequence}. Positions, given and returned, count from the start of the source.
 */
public final class Chars {
  private Chars() {}

  public static char at(Object source, int index) {
    if (source instanceof String string) {
      return string.charAt(index);
    }
    return source instanceof char[] array ? array[index] : ((CharSequence) source).charAt(index);
  }

  /** Returns the code point that starts at {@code index}; a pair cut by {@code to} is not one. */
  public static int codePointAt(Object source, int index, int to) {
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
  public static int lastCodePoint(Object source, int from, int to) {
    int pair = codePointAt(source, Math.max(from, to - 2), to);
    return Character.isSupplementaryCodePoint(pair) ? pair : at(source, to - 1);
  }

  /** Tells whether {@code index} lies between the halves of a surrogate pair of the range. */
  public static boolean splitsPair(Object source, int from, int to, int index) {
    return from < index
        && index < to
        && Character.isLowSurrogate(at(source, index))
        && Character.isHighSurrogate(at(source, index - 1));
  }

  /** Returns its argument, and throws IllegalArgumentException if that is no code point. */
  public static int checkCodePoint(int codePoint) {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("Not a code point: " + codePoint);
    }
    return codePoint;
  }

  /** Returns the range as a String: the source itself, if the range is a whole String. */
  public static String copy(Object source, int from, int to) {
    return source instanceof char[] array
        ? new String(array, from, to - from)
        : ((CharSequence) source).subSequence(from, to).toString();
  }

  public static int hash(Object source, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + at(source, i);
    }
    return hash;
  }

  public static boolean matches(Object source, int from, int to, @Nullable String key) {
    int len = to - from;
    if (key == null || key.length() != len) {
      return false;
    } else if (source instanceof String text) {
      return text.startsWith(key, from);
    }
    // The key's length is the same number, but arrives a cache miss later.
    for (int i = 0; i < len; i++) {
      if (at(source, from + i) != key.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public static int compare(Object source, int from, int to, CharSequence other) {
    int shared = Math.min(to - from, other.length());
    for (int i = 0; i < shared; i++) {
      int difference = at(source, from + i) - other.charAt(i);
      if (difference != 0) {
        return difference;
      }
    }
    return to - from - other.length();
  }

  public static boolean contentEquals(Object source, int from, int to, CharSequence other) {
    return other.length() == to - from && occursAt(source, from, other, to - from);
  }

  public static boolean equalsIgnoreCase(Object source, int from, int to, CharSequence other) {
    if (other.length() != to - from) {
      return false;
    }
    for (int i = from; i < to; ) {
      int codePoint = codePointAt(source, i, to);
      if (!sameButForCase(codePoint, Character.codePointAt(other, i - from))) {
        return false;
      }
      i += Character.charCount(codePoint);
    }
    return true;
  }

  /** Neither mapping alone will do: ı and i share only an upper case, K and U+212A only a lower. */
  static boolean sameButForCase(int one, int other) {
    return one == other
        || Character.toLowerCase(Character.toUpperCase(one))
            == Character.toLowerCase(Character.toUpperCase(other));
  }

  public static boolean startsWith(Object source, int from, int to, CharSequence prefix) {
    return prefix.length() <= to - from && occursAt(source, from, prefix, prefix.length());
  }

  public static boolean endsWith(Object source, int from, int to, CharSequence suffix) {
    int length = suffix.length();
    return length <= to - from && occursAt(source, to - length, suffix, length);
  }

  /** Returns where the range starts once its leading blanks are dropped. */
  public static int skipLeading(Object source, int from, int to, Blank blank) {
    int start = from;
    while (start < to && blank.covers(at(source, start))) {
      start++;
    }
    return start;
  }

  /** Returns where the range ends once its trailing blanks are dropped. */
  public static int skipTrailing(Object source, int from, int to, Blank blank) {
    int end = to;
    while (end > from && blank.covers(at(source, end - 1))) {
      end--;
    }
    return end;
  }

  /** Tells whether the first {@code length} chars of {@code needle} stand at {@code index}. */
  static boolean occursAt(Object source, int index, CharSequence needle, int length) {
    for (int i = 0; i < length; i++) {
      if (at(source, index + i) != needle.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** String's two notions of a blank. Neither covers a supplementary code point. */
  public enum Blank {
    /** What {@link String#trim} drops. */
    SPACE_OR_CONTROL,
    /** What {@link String#strip} drops. */
    WHITESPACE;

    public boolean covers(int c) {
      return this == SPACE_OR_CONTROL ? c <= ' ' : Character.isWhitespace(c);
    }
  }
}
