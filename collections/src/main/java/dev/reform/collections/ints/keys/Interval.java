package dev.reform.collections.ints.keys;

import dev.reform.core.Bound;
import java.util.Objects;

/** The numbers from {@code low} to {@code high}, both included: none if they are inverted. */
public record Interval(long low, long high) {
  public static final Interval ALL = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Interval NONE = new Interval(Long.MAX_VALUE, Long.MIN_VALUE);

  /** Returns the numbers between two bounds. */
  public static Interval of(Bound<? extends Number> lower, Bound<? extends Number> upper) {
    Interval above = beyond(lower, true);
    Interval below = beyond(upper, false);
    return new Interval(Math.max(above.low, below.low), Math.min(above.high, below.high));
  }

  /** Returns the numbers on one side of {@code key}. */
  public static Interval beyond(long key, boolean above, boolean inclusive) {
    if (!inclusive && key == (above ? Long.MAX_VALUE : Long.MIN_VALUE)) {
      return NONE;
    }
    int gap = inclusive ? 0 : 1;
    return new Interval(above ? key + gap : Long.MIN_VALUE, above ? Long.MAX_VALUE : key - gap);
  }

  private static Interval beyond(Bound<? extends Number> bound, boolean above) {
    if (bound instanceof Bound.Included<? extends Number> included) {
      return beyond(included.value().longValue(), above, true);
    }
    if (bound instanceof Bound.Excluded<? extends Number> excluded) {
      return beyond(excluded.value().longValue(), above, false);
    }
    Objects.requireNonNull(bound, "bound");
    return ALL;
  }

  public boolean isEmpty() {
    return low > high;
  }
}
