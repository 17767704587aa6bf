package dev.reform.collections.tree.abbreviation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates keys under an Order, by as many of its criteria as fit in a long.
 *
 * <pre>
 *   user 7, time 1,700,000,000,000     1000011 11   1101001 1000101111001111111001010110100000000000
 *                                      3 bits: 1..  41 bits: 1..
 * </pre>
 *
 * <p>Each number is written as its sign and length in seven bits, then its bits after the leading
 * 1. The codes order as the numbers do, and small numbers leave room for the next criterion, so
 * that one user's events do not all tie. Nothing can follow a criterion whose own abbreviations may
 * tie.
 */
final class OrderAbbreviator implements Abbreviator {
  private static final int HEADER_BITS = 7;

  private final Criterion[] criteria;

  /**
   * For each criterion in use, what abbreviates the object that it extracts; null if that is a
   * number.
   */
  private final @Nullable Abbreviator[] fields;

  private OrderAbbreviator(Criterion[] criteria, @Nullable Abbreviator[] fields) {
    this.criteria = criteria;
    this.fields = fields;
  }

  static @Nullable OrderAbbreviator choose(Criterion[] criteria, @Nullable Object sample) {
    @Nullable Abbreviator[] fields = new Abbreviator[criteria.length];
    int used = 0;
    for (boolean exact = true; exact && used < criteria.length; used++) {
      if (!criteria[used].isNumeric()) {
        Abbreviator field = chooseField(criteria[used], sample, used == 0);
        if (field == null) {
          break;
        }
        fields[used] = field;
        exact = field.isExact();
      }
    }
    return used == 0 ? null : new OrderAbbreviator(criteria, Arrays.copyOf(fields, used));
  }

  private static @Nullable Abbreviator chooseField(
      Criterion criterion, @Nullable Object sample, boolean first) {
    try {
      return criterion.chooseField(sample);
    } catch (RuntimeException failure) {
      rethrowIf(first, failure);
      return null;
    }
  }

  /** A comparison uses a later criterion only on a tie, so a valid key may make that one throw. */
  private static void rethrowIf(boolean firstCriterion, RuntimeException failure) {
    if (firstCriterion) {
      throw failure;
    }
  }

  @Override
  public boolean isExact() {
    Abbreviator field = fields[0];
    return criteria.length == 1 && (field == null || field.isExact());
  }

  @Override
  public long of(@Nullable Object key) {
    return fields.length == 1 ? part(0, key) : packed(key);
  }

  private long packed(@Nullable Object key) {
    long bits = 0;
    for (int i = 0, used = 0; i < fields.length && used < Long.SIZE; i++) {
      long number = part(i, key);
      if (number == NONE) {
        return NONE;
      }
      long sign = number >> (Long.SIZE - 1);
      int zeros = Long.numberOfLeadingZeros(number ^ sign);
      int length = Long.SIZE - zeros;
      long header = (long) (Long.SIZE + length) << (Long.SIZE - HEADER_BITS);
      long code = (header | (((number ^ sign) << zeros << 1) >>> HEADER_BITS)) ^ sign;
      int width = Math.min(Long.SIZE, HEADER_BITS + Math.max(0, length - 1));
      bits |= (code & (-1L << (Long.SIZE - width))) >>> used;
      used += width;
    }
    return bits ^ Long.MIN_VALUE;
  }

  private long part(int index, @Nullable Object key) {
    try {
      return criteria[index].abbreviate(key, fields[index]);
    } catch (RuntimeException failure) {
      rethrowIf(index == 0, failure);
      return NONE;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderAbbreviator that
        && Arrays.equals(criteria, that.criteria)
        && Arrays.equals(fields, that.fields);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(criteria) ^ Arrays.hashCode(fields);
  }
}
