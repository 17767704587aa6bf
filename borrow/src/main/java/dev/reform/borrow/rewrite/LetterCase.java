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
 * remembers each block of 256 once it is met, so that mapping them takes no branch on the script.
 * The rest are surrogates, letters that become several, such as ß and İ, and Σ, whose lower case
 * depends on its word. String spends O(n) on each such letter, so it is asked only about one at a
 * time.
 *
 * <p>Context decides what a code point becomes, but never whether it changes.
 */
public enum LetterCase {
  LOWER,
  UPPER;

  /**
   * The answer of {@link #map} for a char that is not plain. It is a second half of a pair, which
   * has no case and to which no plain char maps.
   */
  static final char NOT_PLAIN = Character.MIN_LOW_SURROGATE;

  private static final int PAGE = 256;

  /**
   * What each char maps to, by its high byte and then its low, or 0 if that is not known. The pages
   * of scripts not yet met are one shared page of zeros. Threads may race: all write the same, and
   * one that reads a 0 works the page out again.
   */
  @SuppressWarnings("ImmutableEnumChecker") // A cache.
  private final char[][] pages = new char[PAGE][];

  LetterCase() {
    Arrays.fill(pages, new char[PAGE]);
  }

  /**
   * Returns a range of {@link Chars} in this case, or null if it is already. This is one method on
   * purpose: see the package's description.
   */
  public @Nullable String convert(Object source, int from, int to) {
    if (this == LOWER && source instanceof String text && Latin1Lower.accepts(text, from, to)) {
      return Latin1Lower.convert(text, from, to);
    }

    // Find the first change. The second half of a pair reads as a lone surrogate, which has no
    // case.
    int first = from;
    for (; first < to; first++) {
      char c = Chars.at(source, first);
      if (map(c) != c) {
        int codePoint = Chars.codePointAt(source, first, to);
        if (!Character.isSurrogate(c) || byCharacter(codePoint) != codePoint) {
          break;
        }
      }
    }
    if (first == to) {
      return null;
    }

    // Convert a copy in place, as far as it is plain.
    Draft draft = new Draft(to - from);
    draft.append(source, from, to);
    char[] chars = draft.chars();
    int done = first - from;
    for (; done < to - from; done++) {
      char mapped = map(chars[done]);
      if (mapped == NOT_PLAIN) {
        break;
      }
      chars[done] = mapped;
    }
    draft.truncate(done);

    // Convert the rest a code point at a time.
    FinalSigma sigmas = null;
    for (int i = from + done; i < to; ) {
      int codePoint = Chars.codePointAt(source, i, to);
      char c = Chars.at(source, i);
      if (Character.isSurrogate(c) || map(c) != NOT_PLAIN) {
        draft.appendCodePoint(byCharacter(codePoint));
      } else if (c == FinalSigma.CAPITAL) {
        sigmas = sigmas != null ? sigmas : new FinalSigma(Chars.copy(source, from, to));
        draft.appendCodePoint(sigmas.lowerCaseAt(i - from));
      } else {
        draft.append(byString(c));
      }
      i += Character.charCount(codePoint);
    }
    return draft.finish();
  }

  /** Returns a plain char in this case, or else {@link #NOT_PLAIN}. */
  char map(char c) {
    char known = pages[c / PAGE][c % PAGE];
    return known != 0 || c == 0 ? known : learnPage(c / PAGE)[c % PAGE];
  }

  private char[] learnPage(int number) {
    char[] page = new char[PAGE];
    for (int i = 0; i < PAGE; i++) {
      char c = (char) (number * PAGE + i);
      boolean plain =
          !Character.isSurrogate(c)
              && !(this == LOWER && c == FinalSigma.CAPITAL)
              && byString(c).length() == 1;
      page[i] = plain ? (char) byCharacter(c) : NOT_PLAIN;
    }
    pages[number] = page;
    return page;
  }

  private int byCharacter(int codePoint) {
    return this == LOWER ? Character.toLowerCase(codePoint) : Character.toUpperCase(codePoint);
  }

  private String byString(char c) {
    String letter = String.valueOf(c);
    return this == LOWER ? letter.toLowerCase(Locale.ROOT) : letter.toUpperCase(Locale.ROOT);
  }
}
