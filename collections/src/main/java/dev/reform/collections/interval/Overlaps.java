package dev.reform.collections.interval;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.node.Aggregate;
import dev.reform.collections.tree.node.Sieve;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeCursor;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The engine of IntervalTree: a {@link Tree} whose keys are the intervals, in {@link
 * IntervalOrder#overlapping order} of their lower ends. The total that a branch keeps for a run of
 * entries is the interval among them that ends last.
 *
 * <pre>
 *   query                    [-----)
 *   a   [-----------------------)              A {@link Sieve} yields the intervals that end after
 *   b      [--)                                the query starts: a, d and e. It skips b and c by
 *   c           [---)                          their total, however many they are. The first that
 *   d                          [-)             starts after the query ends, e, stops the search.
 *   e                                 [--)
 * </pre>
 *
 * <p>A write only drops totals, and the next query works them out again. No method here checks that
 * the tree is live.
 */
final class Overlaps {
  /** One object for all trees, so that copies share their totals. */
  private static final Aggregate<?, ?, ?> ENDS_LAST = Overlaps.<Long>newAggregate();

  private Overlaps() {}

  private static <K extends Comparable<?>>
      Aggregate<Interval<K>, @Nullable Object, @Nullable Interval<K>> newAggregate() {
    return new Aggregate<Interval<K>, @Nullable Object, @Nullable Interval<K>>(
        null,
        (interval, value) -> interval,
        (a, b) -> a == null || (b != null && b.compareEnds(a) > 0) ? b : a);
  }

  /** Returns the entries that overlap {@code range}, having already looked for the first. */
  static <K extends Comparable<?>, V extends @Nullable Object>
      Items<KeyValue<Interval<K>, V>> overlapping(Tree<Interval<K>, V> tree, Interval<K> range) {
    if (range.isEmpty()) {
      return IntervalQuery.none(tree);
    }
    Hits<K, V> hits = new Hits<>(tree, range);
    // A range that cannot be compared is refused now, and not at some later step.
    boolean unused = hits.hasNext();
    return hits;
  }

  /** Adds an entry after all that have an equal interval. */
  static <K extends Comparable<?>, V extends @Nullable Object> void insert(
      Tree<Interval<K>, V> tree, Interval<K> interval, V value) {
    if (interval.isEmpty()) {
      throw new IllegalArgumentException("An IntervalTree cannot hold the empty " + interval);
    }
    checkComparable(tree, interval, FIRST);
    checkComparable(tree, interval, LAST);
    tree.put(interval, value);
  }

  /**
   * Compares an interval with the first or last of a tree. The search alone would let in one of
   * another type if it met only missing ends. If any stored interval has an end, one of these does.
   */
  private static <K extends Comparable<?>> void checkComparable(
      Tree<Interval<K>, ?> tree, Interval<K> interval, boolean last) {
    Interval<K> stored = Absent.toNullable(tree.end(last, Part.KEY));
    K theirs = stored == null ? null : anEndOf(stored);
    K ours = anEndOf(interval);
    if (theirs != null && ours != null) {
      int expected = tree.modCount();
      int unused = Cuts.compareValues(ours, theirs);
      tree.checkModCount(expected);
    }
  }

  private static <K extends Comparable<?>> @Nullable K anEndOf(Interval<K> interval) {
    return interval.low != null ? interval.low : interval.high;
  }

  /** Returns a cursor on the oldest entry with this interval and value, or null. */
  static <K extends Comparable<?>, V extends @Nullable Object>
      @Nullable TreeCursor<Interval<K>, V> find(
          Tree<Interval<K>, V> tree, Interval<K> interval, @Nullable Object value) {
    Objects.requireNonNull(interval, "interval");
    int expected = tree.modCount();
    TreeCursor<Interval<K>, V> repeats =
        tree.cursorBy(stored -> IntervalOrder.byEnds(stored, interval));
    while (repeats.hasMore()) {
      repeats.stepFront();
      boolean found = Objects.equals(value, repeats.value());
      tree.checkModCount(expected);
      if (found) {
        return repeats;
      }
    }
    return null;
  }

  /** Removes the oldest entry with this interval and value, and tells whether there was one. */
  static <K extends Comparable<?>, V extends @Nullable Object> boolean remove(
      Tree<Interval<K>, V> tree, Interval<K> interval, @Nullable Object value) {
    TreeCursor<Interval<K>, V> entry = find(tree, interval, value);
    if (entry != null) {
      entry.remove();
    }
    return entry != null;
  }

  /** The entries that end after a range starts, up to the first that starts after it ends. */
  private static final class Hits<K extends Comparable<?>, V extends @Nullable Object>
      extends Sieve<Interval<K>, V> {
    private final Interval<K> range;

    Hits(Tree<Interval<K>, V> tree, Interval<K> range) {
      super(
          tree,
          IntervalOrder.abbreviate(tree, range.low, range.aboveLow),
          IntervalOrder.abbreviate(tree, range.high, range.aboveHigh));
      this.range = range;
    }

    @Override
    protected Aggregate<Interval<K>, V, @Nullable Interval<K>> greatest() {
      return Casts.cast(ENDS_LAST);
    }

    @Override
    protected long markOf(Interval<K> stored) {
      return IntervalOrder.abbreviate(tree, stored.high, stored.aboveHigh);
    }

    @Override
    protected boolean passes(Interval<K> stored) {
      return stored.endsAfterStartOf(range);
    }

    @Override
    protected boolean precedesLimit(Interval<K> stored) {
      return range.endsAfterStartOf(stored);
    }
  }
}
