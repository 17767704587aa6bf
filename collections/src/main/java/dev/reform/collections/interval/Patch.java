package dev.reform.collections.interval;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.tree.node.Stretch;
import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries that are to replace those that overlap a range. The caller adds what belongs inside
 * the range, from left to right. The patch itself keeps what the old entries have outside it, and
 * joins intervals that touch and have equal values. The tree is untouched until {@link #apply}.
 */
final class Patch<K extends Comparable<?>, V extends @Nullable Object> {
  /** Room for a new interval and the two ends of one that it splits. */
  private static final int USUAL_LENGTH = 3;

  private final Stretch<Interval<K>, V> old;
  private final Interval<K> range;
  private final List<KeyValue<Interval<K>, V>> entries = new ArrayList<>(USUAL_LENGTH);

  /** Starts a patch for {@code old}, which has exactly the entries that overlap {@code range}. */
  Patch(Stretch<Interval<K>, V> old, Interval<K> range) {
    this.old = old;
    this.range = range;
    if (old.len() > 0) {
      KeyValue<Interval<K>, V> first = old.end(FIRST);
      add(first.key().partBelow(range), first.value());
    }
  }

  /** Adds an interval that lies above those added so far, unless it is null. */
  void add(@Nullable Interval<K> interval, V value) {
    if (interval == null) {
      return;
    }
    int last = entries.size() - 1;
    KeyValue<Interval<K>, V> previous = last < 0 ? null : entries.get(last);
    if (previous != null && joins(previous.key(), previous.value(), interval, value)) {
      entries.set(last, new KeyValue<>(previous.key().through(interval), previous.value()));
    } else {
      entries.add(new KeyValue<>(interval, value));
    }
  }

  /** Completes the patch, and writes it to the tree. */
  void apply() {
    if (old.len() > 0) {
      KeyValue<Interval<K>, V> last = old.end(LAST);
      add(last.key().partAbove(range), last.value());
    }
    if (!entries.isEmpty()) {
      joinBelow();
      joinAbove();
    }
    old.replace(entries);
  }

  private void joinBelow() {
    Interval<K> below = old.keyBeside(BELOW);
    KeyValue<Interval<K>, V> first = entries.get(0);
    if (below != null && joins(below, old.valueBeside(BELOW), first.key(), first.value())) {
      entries.set(0, new KeyValue<>(below.through(first.key()), old.valueBeside(BELOW)));
      old.grow(BELOW);
    }
  }

  private void joinAbove() {
    Interval<K> above = old.keyBeside(ABOVE);
    int index = entries.size() - 1;
    KeyValue<Interval<K>, V> last = entries.get(index);
    if (above != null && joins(last.key(), last.value(), above, old.valueBeside(ABOVE))) {
      entries.set(index, new KeyValue<>(last.key().through(above), last.value()));
      old.grow(ABOVE);
    }
  }

  private boolean joins(Interval<K> left, V leftValue, Interval<K> right, V rightValue) {
    return left.endsAtStartOf(right) && Objects.equals(leftValue, rightValue);
  }
}
