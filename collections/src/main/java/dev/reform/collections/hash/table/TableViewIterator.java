package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.RemovalRecord;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterators of a table's java.util views: they can remove, and fail fast in {@code next}. */
abstract class TableViewIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TableWalk<K, V> implements Iterator<T> {
  private int expectedModCount;
  private int current = NONE;

  private TableViewIterator(Table<K, V> table) {
    super(table);
    expectedModCount = table.modCount();
  }

  static <K extends @Nullable Object, V extends @Nullable Object> Entries<K, V> entries(
      Table<K, V> table) {
    RemovalRecord removal = new RemovalRecord(); // Made first, or the JIT would not remove it.
    return new Entries<>(table, removal);
  }

  /** Moves to the next entry, and returns its position. */
  final int step() {
    table.checkModCount(expectedModCount);
    if (!hasMore()) {
      throw new NoSuchElementException();
    }
    current = advance();
    return current;
  }

  @Override
  public final boolean hasNext() {
    table.checkLive();
    return hasMore();
  }

  @Override
  public final void remove() {
    table.checkLive();
    if (current == NONE) {
      throw Checks.nothingToRemove();
    }
    table.checkModCount(expectedModCount);
    removeAt(current);
    expectedModCount = table.modCount();
    current = NONE;
  }

  void removeAt(int position) {
    table.removeAt(position);
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TableViewIterator<K, V, K> {
    Keys(Table<K, V> table) {
      super(table);
    }

    @Override
    public K next() {
      return table.keyAt(step());
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TableViewIterator<K, V, V> {
    Values(Table<K, V> table) {
      super(table);
    }

    @Override
    public V next() {
      return table.valueAt(step());
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TableViewIterator<K, V, Map.Entry<K, V>> {
    private RemovalRecord removal;

    Entries(Table<K, V> table, RemovalRecord removal) {
      super(table);
      this.removal = removal;
    }

    @Override
    public Map.Entry<K, V> next() {
      return TableEntry.<K, V>at(table, step(), removal);
    }

    @Override
    void removeAt(int position) {
      removal = removal.record(position, table.valueAt(position));
      table.removeAt(position);
    }
  }
}
