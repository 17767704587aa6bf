package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * String's case mapping under {@link Locale#ROOT}, in linear time. The facts come from the running
 * JDK, so they follow its version of Unicode.
 *
 * <p>Nearly every char is <em>plain</em>: it maps to one char, whatever stands around it. A table
 * remembers those as they are met, so that mapping them takes no branch on the script. The rest are
 * surrogates, letters that become several, such as ß and İ, and Σ, whose lower case depends on its
 * word. String spends O(n) on each such letter, so it is asked only about one at a time.
 *
 * <p>Context decides what a code point becomes, but never whether it changes.
 */
public enum LetterCase {
  LOWER,
  UPPER;

  /** The answer of {@link #map} for a char that is not plain. */
  static final int NOT_PLAIN = -1;

  private static final int PAGE = 256;

  /**
   * What each plain char maps to, by its high byte and then its low, or 0 if that is not known. The
   * pages of scripts not yet met are one shared page of zeros. Threads may race: all write the
   * same, and one that reads a 0 asks again.
   */
  @SuppressWarnings("ImmutableEnumChecker") // A cache.
  private final char[][] pages = new char[PAGE][];

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final char[] unknown = new char[PAGE];

  LetterCase() {
    Arrays.fill(pages, unknown);
  }

  /** Returns a range of {@link Chars} in this case, or null if it is already. */
  public @Nullable String convert(Object source, int from, int to) {
    if (this == LOWER && source instanceof String text && Latin1Lower.accepts(text, from, to)) {
      return Latin1Lower.convert(text, from, to);
    }
    int first = firstChange(source, from, to);
    return first == to ? null : convertFrom(first, source, from, to);
  }

  /** Returns a plain char in this case, or else {@link #NOT_PLAIN}. */
  int map(char c) {
    char known = pages[c / PAGE][c % PAGE];
    return known != 0 ? known : learn(c);
  }

  private int learn(char c) {
    if (Character.isSurrogate(c) || (this == LOWER && c == FinalSigma.CAPITAL)) {
      return NOT_PLAIN;
    }
    // A letter that becomes several is in the other case, or in title case.
    boolean mayExpand = this == LOWER ? Character.isUpperCase(c) : Character.isLowerCase(c);
    if (c >= 0x80 && (mayExpand || Character.isTitleCase(c)) && byString(c).length() > 1) {
      return NOT_PLAIN;
    }
    char[] page = pages[c / PAGE];
    if (page == unknown) {
      page = new char[PAGE];
      pages[c / PAGE] = page;
    }
    char mapped = (char) byCharacter(c);
    page[c % PAGE] = mapped;
    return mapped;
  }

  private int firstChange(Object source, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = Chars.at(source, i);
      // The second half of a pair is visited too, as a lone surrogate, which has no case.
      if (map(c) != c && (!Character.isSurrogate(c) || changes(Chars.codePointAt(source, i, to)))) {
        return i;
      }
    }
    return to;
  }

  private boolean changes(int supplementary) {
    return byCharacter(supplementary) != supplementary;
  }

  private String convertFrom(int first, Object source, int from, int to) {
    Draft draft = new Draft(to - from);
    draft.append(source, from, to);
    char[] chars = draft.chars();
    for (int i = first - from; i < to - from; i++) {
      int mapped = map(chars[i]);
      if (mapped == NOT_PLAIN) {
        draft.truncate(i);
        convertRest(Chars.copy(source, from, to), i, draft);
        break;
      }
      chars[i] = (char) mapped;
    }
    return draft.finish();
  }

  /** Converts any text, from {@code start} on. */
  private void convertRest(String text, int start, Draft draft) {
    FinalSigma sigmas = null;
    for (int i = start; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      int mapped =
          Character.isSurrogate(text.charAt(i)) ? byCharacter(codePoint) : map(text.charAt(i));
      if (mapped != NOT_PLAIN) {
        draft.appendCodePoint(mapped);
      } else if (codePoint == FinalSigma.CAPITAL) {
        sigmas = sigmas != null ? sigmas : new FinalSigma(text);
        draft.appendCodePoint(sigmas.lowerCaseAt(i));
      } else {
        draft.append(byString(text.charAt(i)));
      }
      i += Character.charCount(codePoint);
    }
  }

  private int byCharacter(int codePoint) {
    return this == LOWER ? Character.toLowerCase(codePoint) : Character.toUpperCase(codePoint);
  }

  private String byString(char c) {
    String letter = String.valueOf(c);
    return this == LOWER ? letter.toLowerCase(Locale.ROOT) : letter.toUpperCase(Locale.ROOT);
  }
}
