package dev.reform.collections.interval;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.node.Anatomy;
import dev.reform.collections.tree.node.Tree;
import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes interval collections with nodes of any width, and checks their structure. */
public final class Intervals {
  private Intervals() {}

  static <T extends Comparable<? super T>> IntervalSet<T> set(int fanout) {
    return new IntervalSet<T>(Anatomy.tree(IntervalOrder.<T>disjoint(), false, fanout));
  }

  static <K extends Comparable<? super K>, V> IntervalMap<K, V> map(int fanout) {
    return new IntervalMap<K, V>(Anatomy.tree(IntervalOrder.<K>disjoint(), true, fanout));
  }

  static <K extends Comparable<? super K>, V> IntervalTree<K, V> tree(int fanout) {
    return new IntervalTree<K, V>(Anatomy.tree(IntervalOrder.<K>overlapping(), true, fanout));
  }

  static <T> List<T> list(Iterable<? extends T> items) {
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    return list;
  }

  /** Throws AssertionError unless an IntervalSet, IntervalMap or IntervalTree is sound. */
  public static void check(Object collection) {
    if (collection instanceof IntervalSet<?> set) {
      Intervals.<Long>check(Casts.cast(set.tree), true);
    } else if (collection instanceof IntervalMap<?, ?> map) {
      Intervals.<Long>check(Casts.cast(map.tree), true);
    } else {
      Intervals.<Long>check(Casts.cast(((IntervalTree<?, ?>) collection).tree), false);
    }
  }

  private static <K extends Comparable<? super K>> void check(
      Tree<Interval<K>, Object> tree, boolean disjoint) {
    Anatomy.checkShape(tree);
    List<KeyValue<Interval<K>, Object>> entries = new ArrayList<>();
    tree.forEach((interval, value) -> entries.add(new KeyValue<>(interval, value)));
    for (int i = 0; i < entries.size(); i++) {
      Interval<K> interval = entries.get(i).key();
      assertFalse(interval.isEmpty(), "an empty interval");
      if (i == 0) {
        continue;
      }
      Interval<K> previous = entries.get(i - 1).key();
      assertTrue(IntervalOrder.byEnds(previous, interval) <= 0, "intervals out of order");
      if (disjoint) {
        boolean equal = Objects.equals(entries.get(i - 1).value(), entries.get(i).value());
        assertFalse(previous.endsAfterStartOf(interval), "intervals that overlap");
        assertFalse(previous.endsAtStartOf(interval) && equal, "intervals that should be joined");
      }
    }
  }
}
