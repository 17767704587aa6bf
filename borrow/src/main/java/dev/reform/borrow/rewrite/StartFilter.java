package dev.reform.borrow.rewrite;

import dev.reform.borrow.read.Chars;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Passes over text in which no target can start, with one look-up and one predictable branch for
 * each char. It may stop where no target starts, but never misses one.
 *
 * <p>The targets are dealt into 16 groups, and known by the low bytes of their first chars, up to
 * four. A long holds a lane of 16 bits for each of the last four positions read, in which a set bit
 * rules out a group as starting there. Reading a char moves the lanes down, and adds what it rules
 * out (Baeza-Yates and Gonnet's shift-or):
 *
 * <pre>
 * lane 3           lane 2           lane 1           lane 0
 * 1 char seen      2 seen           3 seen           4 seen: a clear bit is a candidate
 * </pre>
 *
 * <p>First chars alone would do for escaping, but words start with common letters. Hundreds of
 * targets crowd the groups, and the filter then stops at most words.
 */
final class StartFilter {
  private static final int GROUPS = 16;
  private static final int LANES = Long.SIZE / GROUPS;
  private static final long LANE = (1L << GROUPS) - 1;
  private static final int LOW_BYTE = 0xFF;

  /** The lanes in use: no more than the longest target has chars. */
  private final int width;

  /** What the end of the text rules out. */
  private final long atEnd;

  /** What a char rules out, by its low byte. */
  private final long[] byChar = new long[LOW_BYTE + 1];

  StartFilter(Collection<String> targets) {
    // A short target lets anything follow, so such targets share groups, as do those that are
    // alike.
    List<String> heads =
        targets.stream()
            .map(target -> target.substring(0, Math.min(target.length(), LANES)))
            .distinct()
            .sorted(Comparator.comparingInt(String::length).thenComparing(String::compareTo))
            .toList();
    width = heads.isEmpty() ? 1 : heads.get(heads.size() - 1).length();
    Arrays.fill(byChar, everything());
    long anything = 0;
    for (int i = 0; i < heads.size(); i++) {
      String head = heads.get(i);
      long group = 1L << ((long) i * GROUPS / heads.size());
      for (int k = 0; k < width; k++) {
        long bit = group << (GROUPS * (width - 1 - k));
        if (k < head.length()) {
          byChar[head.charAt(k) & LOW_BYTE] &= ~bit;
        } else {
          anything |= bit;
        }
      }
    }
    atEnd = everything() & ~anything;
    Arrays.setAll(byChar, c -> byChar[c] & atEnd);
  }

  /** Returns the first position in a range of {@link Chars} that is not ruled out, or its end. */
  int next(Object source, int from, int to) {
    long[] table = byChar;
    if (width == 1) {
      for (int i = from; i < to; i++) {
        if (table[Chars.at(source, i) & (table.length - 1)] != LANE) {
          return i;
        }
      }
      return to;
    }
    long ruledOut = everything();
    for (int i = from; i < to; i++) {
      ruledOut = (ruledOut >>> GROUPS) | table[Chars.at(source, i) & (table.length - 1)];
      if ((ruledOut & LANE) != LANE) {
        return i - (width - 1);
      }
    }
    for (int left = width - 1; left > 0; left--) {
      ruledOut = (ruledOut >>> GROUPS) | atEnd;
      if ((ruledOut & LANE) != LANE) {
        return to - left;
      }
    }
    return to;
  }

  private long everything() {
    return -1L >>> (Long.SIZE - GROUPS * width);
  }
}
