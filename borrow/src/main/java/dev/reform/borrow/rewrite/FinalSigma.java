package dev.reform.borrow.rewrite;

import java.text.BreakIterator;
import java.util.Locale;

/**
 * Chooses between σ and ς for each Σ of a text, as String does: ς for the last cased letter of a
 * word, unless it is the only one. String seeks the word afresh for each Σ. This walks the words
 * once, so it must be asked from left to right.
 */
final class FinalSigma {
  static final char CAPITAL = 0x3A3;

  private static final char FINAL = 0x3C2;
  private static final char MEDIAL = 0x3C3;

  private final String text;
  private final BreakIterator words = BreakIterator.getWordInstance(Locale.ROOT);
  private int wordStart;
  private int wordEnd;

  FinalSigma(String text) {
    this.text = text;
    words.setText(text);
  }

  char lowerCaseAt(int index) {
    while (wordEnd <= index) {
      wordStart = wordEnd;
      wordEnd = words.next();
    }
    return casedBefore(index) && !casedAfter(index) ? FINAL : MEDIAL;
  }

  // Both scans stop at the next Σ, if not before, so together they read the text at most twice.

  private boolean casedBefore(int index) {
    for (int i = index; i > wordStart && !endsWordForString(i); ) {
      int codePoint = text.codePointBefore(i);
      if (isCased(codePoint)) {
        return true;
      }
      i -= Character.charCount(codePoint);
    }
    return false;
  }

  private boolean casedAfter(int index) {
    for (int i = index + 1; i < wordEnd && !endsWordForString(i); ) {
      int codePoint = text.codePointAt(i);
      if (isCased(codePoint)) {
        return true;
      }
      i += Character.charCount(codePoint);
    }
    return false;
  }

  /** String takes a surrogate pair for the end of a word, unless it starts the text. */
  private boolean endsWordForString(int index) {
    return index > 2 && Character.isSupplementaryCodePoint(text.codePointBefore(index));
  }

  /** String's notion of a cased letter is not public, so it is asked about the rare ones. */
  private static boolean isCased(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER, Character.TITLECASE_LETTER ->
          true;
      default ->
          (Character.isLowerCase(codePoint) || Character.isUpperCase(codePoint))
              && keepsSigmaMedial(codePoint);
    };
  }

  private static boolean keepsSigmaMedial(int codePoint) {
    String word = new StringBuilder("a").append(CAPITAL).appendCodePoint(codePoint).toString();
    return word.toLowerCase(Locale.ROOT).charAt(1) == MEDIAL;
  }
}
