package dev.reform.borrow;

import java.util.BitSet;
import java.util.Locale;

/**
 * String's case mapping under {@link Locale#ROOT}, and a test for whether it would change a text
 * that copies nothing. The facts come from the running JDK, so they follow its version of Unicode.
 *
 * <p>Context decides what a code point becomes (a final sigma), but never whether it changes.
 */
enum LetterCase {
  LOWER,
  UPPER;

  /** Returns where the first code point that would change starts, or {@code to} if none would. */
  int firstChange(Object source, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = Chars.at(source, i);
      // The second half of a pair is visited too, as a lone surrogate, which has no case.
      if (c < 0x80 ? changesAscii(c) : changes(Chars.codePointAt(source, i, to))) {
        return i;
      }
    }
    return to;
  }

  /**
   * Converts {@code text}, of which nothing before {@code start} needs it. ASCII is converted in
   * place; from the first other char on, String does the work.
   */
  void convert(StringBuilder text, int start) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        Rewrites.overwrite(text, convert(text.toString()));
        return;
      }
      if (changesAscii(c)) {
        text.setCharAt(i, (char) (c ^ ('a' - 'A')));
      }
    }
  }

  private String convert(String text) {
    return this == LOWER ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
  }

  private boolean changesAscii(char c) {
    return this == LOWER ? c >= 'A' && c <= 'Z' : c >= 'a' && c <= 'z';
  }

  private boolean changes(int codePoint) {
    return this == LOWER
        ? Character.toLowerCase(codePoint) != codePoint
        : Character.toUpperCase(codePoint) != codePoint || Expanding.LETTERS.get(codePoint);
  }

  /**
   * The letters whose upper case is several chars, such as sharp s and the ligatures, which {@link
   * Character#toUpperCase} cannot report. All lie in the Basic Multilingual Plane. Found on first
   * use.
   */
  private static final class Expanding {
    static final BitSet LETTERS = find();

    private static BitSet find() {
      BitSet letters = new BitSet();
      for (int c = 0; c <= Character.MAX_VALUE; c++) {
        if ((Character.isLowerCase(c) || Character.isTitleCase(c))
            && UPPER.convert(Character.toString(c)).length() > 1) {
          letters.set(c);
        }
      }
      return letters;
    }
  }
}
