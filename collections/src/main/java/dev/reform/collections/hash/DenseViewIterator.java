package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;

import dev.reform.collections.internal.Checks;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterators of a {@link DenseTable}'s java.util views: as flat as {@link DenseIter}. */
abstract class DenseViewIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  final DenseTable<K, V> table;
  private int stamp;

  /** On an entry or on the start of a run of holes. */
  private int front;

  private final int end;

  /** Whether there are holes ahead, as in {@link DenseIter}. Those that remove makes lie behind. */
  private final boolean hasHoles;

  private int current = NONE;

  private DenseViewIterator(DenseTable<K, V> table) {
    this.table = table;
    this.stamp = table.stamp();
    this.end = table.end;
    this.hasHoles = end != table.size;
  }

  /** Moves to the next entry, and returns its position. */
  final int step() {
    table.checkStamp(stamp);
    if (front >= end) {
      throw new NoSuchElementException();
    }
    current = hasHoles ? table.atOrAfter(front) : front;
    front = current + 1;
    return current;
  }

  @Override
  public final boolean hasNext() {
    table.checkLive();
    return front < end;
  }

  @Override
  public final void remove() {
    table.checkLive();
    if (current == NONE) {
      throw Checks.nothingToRemove();
    }
    table.checkStamp(stamp);
    if (front < end) {
      // Holes that start here are about to become the middle of a longer run.
      front = table.atOrAfter(front);
    }
    table.removeAt(current);
    stamp = table.stamp();
    current = NONE;
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseViewIterator<K, V, K> {
    Keys(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    public K next() {
      return table.keyAt(step());
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseViewIterator<K, V, V> {
    Values(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    public V next() {
      return table.valueAt(step());
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseViewIterator<K, V, Map.Entry<K, V>> {
    Entries(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    public Map.Entry<K, V> next() {
      return TableEntry.<K, V>at(table, step());
    }
  }
}
