package dev.reform.collections.interval;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.abbreviation.AbbreviatedOrder;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.node.Tree;
import org.jspecify.annotations.Nullable;

/** The two orders in which a tree keeps intervals. Both go first by the lower end. */
final class IntervalOrder<K extends Comparable<?>> implements AbbreviatedOrder<Interval<K>> {
  private static final IntervalOrder<?> DISJOINT = new IntervalOrder<Long>(/* disjoint= */ true);
  private static final IntervalOrder<?> OVERLAPPING =
      new IntervalOrder<Long>(/* disjoint= */ false);

  private final boolean disjoint;

  private IntervalOrder(boolean disjoint) {
    this.disjoint = disjoint;
  }

  /** Returns the order by lower end alone, which is enough for intervals that do not overlap. */
  static <K extends Comparable<?>> IntervalOrder<K> disjoint() {
    return Casts.cast(DISJOINT);
  }

  /**
   * Returns the order by lower end, then upper end, then age. No age is stored: the interval that a
   * tree searches for is the youngest, so it is never found, and is inserted after its equals.
   */
  static <K extends Comparable<?>> IntervalOrder<K> overlapping() {
    return Casts.cast(OVERLAPPING);
  }

  /** Compares by lower end, and then by upper end. */
  static <K extends Comparable<?>> int byEnds(Interval<K> a, Interval<K> b) {
    int order = a.compareStarts(b);
    return order != 0 ? order : a.compareEnds(b);
  }

  @Override
  public int compare(Interval<K> sought, Interval<K> stored) {
    if (disjoint) {
      return sought.compareStarts(stored);
    }
    return byEnds(sought, stored) < 0 ? -1 : 1;
  }

  @Override
  public @Nullable Abbreviator abbreviatorFor(@Nullable Object sample) {
    Object low = Casts.<Interval<?>>cast(sample).low;
    Abbreviator values = Abbreviator.choose(null, low);
    return low == null || values == null ? null : new Starts(values, Discrete.of(low), disjoint);
  }

  /** Returns the abbreviation of a cut in a tree of intervals, or NONE. */
  static long abbreviate(Tree<?, ?> tree, @Nullable Object value, boolean above) {
    return tree.abbreviator() instanceof Starts starts
        ? starts.ofCut(value, above)
        : Abbreviator.NONE;
  }

  /**
   * Abbreviates an interval as its lower cut. In a discrete type, equal cuts must get the same
   * abbreviation however they are spelt, so it is that of the first value after the cut. This
   * relies on such a type's consecutive values having consecutive abbreviations.
   */
  private static final class Starts implements Abbreviator {
    private final Abbreviator values;
    private final boolean discrete;
    private final boolean exact;

    /** The abbreviation of an interval that has no lower end. */
    private final long least;

    Starts(Abbreviator values, @Nullable Discrete type, boolean disjoint) {
      this.values = values;
      this.discrete = type != null;
      this.exact = discrete && disjoint;
      this.least = type == null ? Long.MIN_VALUE : values.of(type.least);
    }

    @Override
    public long of(@Nullable Object key) {
      Interval<?> interval = Casts.cast(key);
      return ofCut(interval.low, interval.aboveLow);
    }

    long ofCut(@Nullable Object value, boolean above) {
      if (value == null) {
        return above ? Long.MAX_VALUE : least;
      }
      long abbreviation = values.of(value);
      if (!above || !discrete) {
        return abbreviation;
      }
      return abbreviation == NONE || abbreviation == Long.MAX_VALUE ? NONE : abbreviation + 1;
    }

    @Override
    public boolean isExact() {
      return exact;
    }
  }
}
