package dev.reform.collections.ints.keys;

import dev.reform.core.Bound;
import java.util.Objects;

/** The numbers from {@code low} to {@code high}, both included: none if they are inverted. */
public record KeyInterval(long low, long high) {
  public static final KeyInterval ALL = new KeyInterval(Long.MIN_VALUE, Long.MAX_VALUE);
  static final KeyInterval NONE = new KeyInterval(Long.MAX_VALUE, Long.MIN_VALUE);

  /** Returns the numbers between two bounds. */
  public static KeyInterval of(Bound<? extends Number> lower, Bound<? extends Number> upper) {
    KeyInterval above = beyond(lower, true);
    KeyInterval below = beyond(upper, false);
    return new KeyInterval(Math.max(above.low, below.low), Math.min(above.high, below.high));
  }

  /** Returns the numbers on one side of {@code key}. */
  public static KeyInterval beyond(long key, boolean above, boolean inclusive) {
    if (!inclusive && key == (above ? Long.MAX_VALUE : Long.MIN_VALUE)) {
      return NONE;
    }
    int gap = inclusive ? 0 : 1;
    return new KeyInterval(above ? key + gap : Long.MIN_VALUE, above ? Long.MAX_VALUE : key - gap);
  }

  private static KeyInterval beyond(Bound<? extends Number> bound, boolean above) {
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
