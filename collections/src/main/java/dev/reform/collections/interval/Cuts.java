package dev.reform.collections.interval;

import dev.reform.collections.internal.engine.Casts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The logic of open and closed ends. Each end of an interval is a <i>cut</i>: a place just below or
 * just above a value.
 *
 * <pre>
 *          [3              (3       5)              5]
 *   ... ----|----- 3 -----|--- ... ---|----- 5 -----|---- ...
 *        below 3       above 3     below 5       above 5
 * </pre>
 *
 * <p>Lower and upper ends then have one order, and every question about intervals is a comparison
 * of cuts. An interval is empty unless its lower cut comes before its upper one. Two intervals
 * touch if one ends at the cut where the other starts.
 *
 * <p>A cut is passed as its value and its side, so that it needs no object. With a null value, it
 * is below or above all values. In a {@link Discrete} type some cuts have two spellings, which
 * compare as equal here: above 3 is below 4, and above the greatest value is above all values. No
 * end is ever rewritten, so nothing can overflow, and an interval prints as it was written.
 */
final class Cuts {
  // The sides of a cut.
  static final boolean BELOW = false;
  static final boolean ABOVE = true;

  private Cuts() {}

  /** Compares two values. One that is half read from a stream can still be compared to itself. */
  @SuppressWarnings("ReferenceEquality")
  static int compareValues(Comparable<?> a, Comparable<?> b) {
    return a == b ? 0 : Casts.<Comparable<Object>>cast(a).compareTo(b);
  }

  /** Compares two cuts, by at most one call of {@code compareTo}. */
  static int compare(
      @Nullable Comparable<?> a, boolean aboveA, @Nullable Comparable<?> b, boolean aboveB) {
    if (a == null || b == null) {
      return infinity(a, aboveA) - infinity(b, aboveB);
    }
    int order = compareValues(a, b);
    if (isAfter(order, a, aboveA, b, aboveB)) {
      return 1;
    }
    return isAfter(-Integer.signum(order), b, aboveB, a, aboveA) ? -1 : 0;
  }

  /** Tells whether {@link #compare} would be positive, without telling equal from before. */
  static boolean isAfter(
      @Nullable Comparable<?> a, boolean aboveA, @Nullable Comparable<?> b, boolean aboveB) {
    if (a == null || b == null) {
      return infinity(a, aboveA) > infinity(b, aboveB);
    }
    return isAfter(compareValues(a, b), a, aboveA, b, aboveB);
  }

  /** Tells whether one cut is after another, given the order of their values. */
  private static boolean isAfter(int order, Object a, boolean aboveA, Object b, boolean aboveB) {
    if (order <= 0) {
      return order == 0 && aboveA && !aboveB;
    }
    return aboveA || !aboveB || !Discrete.areAdjacent(b, a);
  }

  /**
   * Tells whether two cuts, of any types, are equal. For a type that is not known here this goes by
   * {@code equals}, since no hash could be made to agree with its {@code compareTo}.
   */
  static boolean equal(@Nullable Object a, boolean aboveA, @Nullable Object b, boolean aboveB) {
    int infinityA = infinity(a, aboveA);
    int infinityB = infinity(b, aboveB);
    if (a == null || b == null || infinityA != 0 || infinityB != 0) {
      return infinityA == infinityB;
    } else if (aboveA != aboveB) {
      return aboveA ? Discrete.areAdjacent(a, b) : Discrete.areAdjacent(b, a);
    }
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      return x.compareTo(y) == 0;
    }
    return a.equals(b);
  }

  /** Returns a hash that agrees with {@link #equal}. */
  static int hash(@Nullable Object value, boolean above) {
    int infinity = infinity(value, above);
    if (value == null || infinity != 0) {
      return infinity * Integer.MAX_VALUE;
    }
    int side = above ? 1 : 0;
    Discrete type = Discrete.of(value);
    if (type != null) {
      return Long.hashCode(type.ordinalOf(value) + side);
    }
    return side
        + (value instanceof BigDecimal number
            ? Double.hashCode(number.doubleValue())
            : value.hashCode());
  }

  /** Returns -1 for the cut below all values, 1 for the cut above all, and otherwise 0. */
  private static int infinity(@Nullable Object value, boolean above) {
    if (value != null && !Discrete.isExtreme(value, above)) {
      return 0;
    }
    return above ? 1 : -1;
  }
}
