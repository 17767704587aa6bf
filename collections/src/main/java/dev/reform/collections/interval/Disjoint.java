package dev.reform.collections.interval;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.node.Stretch;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeCursor;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The engine of IntervalSet and IntervalMap: a {@link Tree} whose keys are the intervals, in the
 * order of their lower ends. A set is a map in which every value is null.
 *
 * <p>No interval in the tree is empty, no two overlap, and two that touch have unequal values. So
 * the same contents always have the same entries, and the only interval that can hold a key is the
 * last one that starts at or before it.
 *
 * <pre>
 *   stored    [--- a ---)  [- b -)  [--- c ---)[- x -)      A change finds the entries that it
 *   insert         [--------- x --------------)             overlaps, works out a {@link Patch} to
 *   result    [-a-)[------------ x ------------------)      replace them, and only then writes.
 * </pre>
 *
 * <p>No method here checks that the tree is live.
 */
final class Disjoint {
  private Disjoint() {}

  // Reading

  /** Returns {@code part} of the entry whose interval contains {@code key}, or ABSENT. */
  static <K extends Comparable<?>> @Nullable Object at(
      Tree<Interval<K>, ?> tree, K key, Part part) {
    return tree.floorIf(Interval.only(key), Interval::endsAfterStartOf, part);
  }

  /** Returns the entry whose interval equals {@code object}, or null. */
  static <K extends Comparable<?>, V extends @Nullable Object>
      @Nullable KeyValue<Interval<K>, V> entryOf(
          Tree<Interval<K>, V> tree, @Nullable Object object) {
    if (!(object instanceof Interval<?>)) {
      return null;
    }
    return Absent.toNullable(tree.floorIf(Casts.cast(object), Interval::equals, Part.ENTRY));
  }

  /** Returns {@code part} of each entry that overlaps {@code range}. */
  static <K extends Comparable<?>, V extends @Nullable Object, T> Items<T> overlapping(
      Tree<Interval<K>, V> tree, Interval<K> range, Part part) {
    if (range.isEmpty()) {
      return IntervalQuery.none(tree);
    }
    TreeCursor<Interval<K>, V> rest = startOf(tree, range).onwards();
    return new IntervalQuery<T>(tree) {
      @Override
      @Nullable T find() {
        if (!rest.hasMore()) {
          return null;
        }
        rest.stepFront();
        boolean overlaps = range.endsAfterStartOf(rest.key());
        return overlaps ? Casts.<T>cast(part.of(rest.key(), rest.value())) : null;
      }
    };
  }

  /** Returns the parts of {@code range} that no interval covers. */
  static <K extends Comparable<?>, V extends @Nullable Object> Items<Interval<K>> gaps(
      Tree<Interval<K>, V> tree, Interval<K> range) {
    Items<Interval<K>> covered = Disjoint.<K, V, Interval<K>>overlapping(tree, range, Part.KEY);
    return new IntervalQuery<Interval<K>>(tree) {
      // The part of the range above all the intervals passed so far.
      private @Nullable Interval<K> rest = range.isEmpty() ? null : range;

      @Override
      @Nullable Interval<K> find() {
        Interval<K> gap = null;
        while (gap == null && rest != null) {
          Interval<K> next = covered.hasNext() ? covered.next() : null;
          gap = next == null ? rest : rest.partBelow(next);
          rest = next == null ? null : rest.partAbove(next);
        }
        return gap;
      }
    };
  }

  /** Returns a stretch from the start of {@code range}: with the interval that holds it, if any. */
  private static <K extends Comparable<?>, V extends @Nullable Object>
      Stretch<Interval<K>, V> startOf(Tree<Interval<K>, V> tree, Interval<K> range) {
    long horizon = IntervalOrder.abbreviate(tree, range.high, range.aboveHigh);
    Stretch<Interval<K>, V> stretch = new Stretch<>(tree, range, horizon);
    Interval<K> floor = stretch.keyBeside(BELOW);
    if (floor != null && floor.endsAfterStartOf(range)) {
      stretch.grow(BELOW);
    }
    return stretch;
  }

  /** Returns the entries that overlap {@code range}, which is not empty. */
  private static <K extends Comparable<?>, V extends @Nullable Object>
      Stretch<Interval<K>, V> under(Tree<Interval<K>, V> tree, Interval<K> range) {
    Stretch<Interval<K>, V> stretch = startOf(tree, range);
    Interval<K> next = stretch.keyBeside(ABOVE);
    while (next != null && range.endsAfterStartOf(next)) {
      stretch.grow(ABOVE);
      next = stretch.keyBeside(ABOVE);
    }
    return stretch;
  }

  // Writing

  /** Gives all of {@code range} a value, and tells whether that has changed anything. */
  static <K extends Comparable<?>, V extends @Nullable Object> boolean insert(
      Tree<Interval<K>, V> tree, Interval<K> range, V value) {
    if (range.isEmpty()) {
      return false;
    }
    Stretch<Interval<K>, V> old = under(tree, range);
    if (old.len() == 1) {
      KeyValue<Interval<K>, V> only = old.end(FIRST);
      if (only.key().encloses(range) && Objects.equals(only.value(), value)) {
        old.checkCurrent();
        return false;
      }
    }
    Patch<K, V> patch = new Patch<>(old, range);
    patch.add(range, value);
    patch.apply();
    return true;
  }

  /** Uncovers {@code range}, and tells whether any of it was covered. */
  static <K extends Comparable<?>, V extends @Nullable Object> boolean remove(
      Tree<Interval<K>, V> tree, Interval<K> range) {
    if (range.isEmpty()) {
      return false;
    }
    Stretch<Interval<K>, V> old = under(tree, range);
    if (old.len() == 0) {
      return false;
    }
    new Patch<>(old, range).apply();
    return true;
  }

  /** Combines {@code value} with each value in {@code range}, and puts it in the gaps. */
  static <K extends Comparable<?>, V extends @Nullable Object> void merge(
      Tree<Interval<K>, V> tree, Interval<K> range, V value, BinaryOperator<V> combine) {
    if (range.isEmpty()) {
      return;
    }
    Stretch<Interval<K>, V> old = under(tree, range);
    Patch<K, V> patch = new Patch<>(old, range);
    Interval<K> rest = range;
    for (TreeCursor<Interval<K>, V> entries = old.cursor(); rest != null && entries.hasMore(); ) {
      entries.stepFront();
      Interval<K> stored = entries.key();
      patch.add(rest.partBelow(stored), value);
      patch.add(stored.within(range), combine.apply(entries.value(), value));
      rest = rest.partAbove(stored);
    }
    patch.add(rest, value);
    patch.apply();
  }
}
