package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * String's case mapping under {@link Locale#ROOT}, in linear time. The facts come from the running
 * JDK, so they follow its version of Unicode.
 *
 * <p>Nearly every letter maps to one of the same width, and is converted in place. The rest are
 * <em>special</em>: those that become several, such as ß and İ, and Σ, whose lower case depends on
 * its word. String spends O(n) on each of those, so it is asked only about one letter at a time.
 *
 * <p>Context decides what a code point becomes, but never whether it changes.
 */
public enum LetterCase {
  LOWER,
  UPPER;

  /** The answer of {@link #map} for a special letter. */
  static final int SPECIAL = -1;

  private static final char DOTTED_CAPITAL_I = 0x130;
  private static final char SHARP_S = 0xDF;

  /** Returns a range of {@link Chars} in this case, or null if it is already. */
  public @Nullable String convert(Object source, int from, int to) {
    int first = firstChange(source, from, to);
    return first == to ? null : convertFrom(first, source, from, to);
  }

  /** Returns the code point in this case, or {@link #SPECIAL}. */
  int map(int codePoint) {
    if (this == LOWER) {
      return codePoint == FinalSigma.CAPITAL || codePoint == DOTTED_CAPITAL_I
          ? SPECIAL
          : Character.toLowerCase(codePoint);
    }
    return codePoint >= SHARP_S && Expanding.LETTERS.get(codePoint)
        ? SPECIAL
        : Character.toUpperCase(codePoint);
  }

  private int firstChange(Object source, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = Chars.at(source, i);
      // The second half of a pair is visited too, as a lone surrogate, which has no case.
      if (c < 0x80 ? mapAscii(c) != c : changes(Chars.codePointAt(source, i, to))) {
        return i;
      }
    }
    return to;
  }

  private boolean changes(int codePoint) {
    return map(codePoint) != codePoint;
  }

  private String convertFrom(int first, Object source, int from, int to) {
    Draft draft = new Draft(to - from);
    draft.append(source, from, to);
    return convertInPlace(draft.chars(), first - from, to - from)
        ? draft.finish()
        : convertSpecial(Chars.copy(source, from, to));
  }

  /** Gives up, and says so, at a special letter. */
  private boolean convertInPlace(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = chars[i];
      if (c < 0x80) {
        chars[i] = mapAscii(c);
      } else {
        int codePoint = Character.codePointAt(chars, i, to);
        int mapped = map(codePoint);
        if (mapped == SPECIAL || Character.charCount(mapped) != Character.charCount(codePoint)) {
          return false;
        }
        Character.toChars(mapped, chars, i);
      }
    }
    return true;
  }

  private String convertSpecial(String text) {
    Draft draft = new Draft(text.length());
    FinalSigma sigmas = null;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      int mapped = map(codePoint);
      if (mapped != SPECIAL) {
        draft.appendCodePoint(mapped);
      } else if (codePoint == FinalSigma.CAPITAL) {
        sigmas = sigmas != null ? sigmas : new FinalSigma(text);
        draft.appendCodePoint(sigmas.lowerCaseAt(i));
      } else {
        draft.append(byString(codePoint));
      }
      i += Character.charCount(codePoint);
    }
    return draft.finish();
  }

  private String byString(int codePoint) {
    String letter = Character.toString(codePoint);
    return this == LOWER ? letter.toLowerCase(Locale.ROOT) : letter.toUpperCase(Locale.ROOT);
  }

  /** Takes no branch on the char, since capitals come when they like. */
  char mapAscii(char c) {
    int first = this == LOWER ? 'A' : 'a';
    int isLetter = ((first - 1 - c) & (c - first - 26)) >> 31;
    return (char) (c ^ (isLetter & ('a' - 'A')));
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
            && UPPER.byString(c).length() > 1) {
          letters.set(c);
        }
      }
      return letters;
    }
  }
}
