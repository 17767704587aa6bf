package dev.reform.examples;

import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import java.text.Normalizer;
import java.util.function.Consumer;

/**
 * Finds the words of a text. A word starts with a letter, and goes on through letters and the marks
 * that many scripts write their vowels with. A joiner or non-joiner may stand inside it.
 */
final class Words {
  private static final char NON_JOINER = 0x200C;
  private static final char JOINER = 0x200D;

  /** Drops hints for layout: the soft hyphen, both word joiners, and the marks of direction. */
  private static final Replacer HINTS =
      Replacer.of("\u00AD", "", "\u2060", "", "\uFEFF", "", "\u200E", "", "\u200F", "");

  private Words() {}

  /** Returns the text in one spelling: without hints, and with accents joined to their letters. */
  static String normalize(String text) {
    return Normalizer.normalize(HINTS.apply(text), Normalizer.Form.NFC);
  }

  /** Gives each word to {@code action}, as a view of the text. */
  static void forEach(String text, Consumer<Str> action) {
    int start = 0;
    while (start < text.length()) {
      int end = text.offsetByCodePoints(start, 1);
      if (Character.isLetter(text.codePointAt(start))) {
        end = endOfWord(text, end);
        action.accept(Str.of(text, start, end));
      }
      start = end;
    }
  }

  private static int endOfWord(String text, int from) {
    int end = from;
    int i = from;
    while (i < text.length()) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      if (Character.isLetter(codePoint) || isMark(codePoint)) {
        end = i;
      } else if (codePoint != JOINER && codePoint != NON_JOINER) {
        break;
      }
    }
    return end;
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
