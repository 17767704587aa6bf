package dev.reform.borrow.rewrite;

import static dev.reform.borrow.rewrite.LetterCase.LOWER;
import static dev.reform.borrow.rewrite.LetterCase.NOT_PLAIN;

import dev.reform.borrow.read.Bytes;
import dev.reform.borrow.read.Chars;
import dev.reform.borrow.read.Utf8Decoder;

/**
 * Hashes and compares the lower case of a range of {@link Chars} or {@link Bytes}, a char at a
 * time. Only a char that is not plain (see {@link LetterCase}) makes it build a String.
 */
public final class LowerCase {
  private LowerCase() {}

  /** Returns the chars in lower case. */
  public static String ofChars(Object source, int from, int to) {
    String changed = LOWER.convert(source, from, to);
    return changed != null ? changed : Chars.copy(source, from, to);
  }

  /** Returns the decoded bytes in lower case. */
  public static String ofBytes(Object source, int from, int to) {
    String text = Bytes.decode(source, from, to);
    return ofChars(text, 0, text.length());
  }

  /** Returns the hash code of {@link #ofChars}. */
  public static int hashChars(Object source, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      int lower = LOWER.map(Chars.at(source, i));
      if (lower == NOT_PLAIN) {
        return ofChars(source, from, to).hashCode();
      }
      hash = 31 * hash + lower;
    }
    return hash;
  }

  /** Returns the hash code of {@link #ofBytes}. */
  public static int hashBytes(Object source, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; ) {
      int step = Utf8Decoder.first(source, i, to);
      int lower = lower(Utf8Decoder.codePoint(step));
      if (lower == NOT_PLAIN) {
        return ofBytes(source, from, to).hashCode();
      }
      hash = 31 * hash + lower;
      i += Utf8Decoder.width(step);
    }
    return hash;
  }

  /** Compares {@link #ofChars} with {@code key}. */
  public static int compareChars(Object source, int from, int to, String key) {
    int shared = Math.min(to - from, key.length());
    for (int i = 0; i < shared; i++) {
      int lower = LOWER.map(Chars.at(source, from + i));
      if (lower == NOT_PLAIN || lower != key.charAt(i)) {
        return lower == NOT_PLAIN
            ? ofChars(source, from, to).compareTo(key)
            : lower - key.charAt(i);
      }
    }
    return to - from - key.length();
  }

  /** Compares {@link #ofBytes} with {@code key}. */
  public static int compareBytes(Object source, int from, int to, String key) {
    int i = from;
    int k = 0;
    for (; i < to && k < key.length(); k++) {
      int step = Utf8Decoder.first(source, i, to);
      int lower = lower(Utf8Decoder.codePoint(step));
      if (lower == NOT_PLAIN || lower != key.charAt(k)) {
        return lower == NOT_PLAIN
            ? ofBytes(source, from, to).compareTo(key)
            : lower - key.charAt(k);
      }
      i += Utf8Decoder.width(step);
    }
    return Boolean.compare(i < to, k < key.length());
  }

  private static int lower(int codePoint) {
    return Character.isBmpCodePoint(codePoint) ? LOWER.map((char) codePoint) : NOT_PLAIN;
  }
}
