package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.RemovalRecord;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a table's java.util views: one flat object, so that the JIT turns a for-each loop
 * into a loop over the array. It yields entries itself, so that the commonest loop loads one class.
 */
class TableIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  final Table<K, V> table;
  private int expectedModCount;

  /** The position of the next entry, or {@link #end} or more if there is none. */
  private int front;

  private final int end;

  /** Fixed for a whole loop, so the JIT compiles one that only counts. Removal leaves it true. */
  private final boolean packed;

  private int current = NONE;

  /** Null in an iterator over keys or values. */
  private @Nullable RemovalRecord removal;

  /** Makes the RemovalRecord first, without which the JIT would not do away with it. */
  static <K extends @Nullable Object, V extends @Nullable Object> Iterator<Map.Entry<K, V>> entries(
      Table<K, V> table) {
    RemovalRecord removal = new RemovalRecord();
    return new TableIterator<>(table, removal);
  }

  private TableIterator(Table<K, V> table, @Nullable RemovalRecord removal) {
    this.table = table;
    this.removal = removal;
    this.expectedModCount = table.modCount();
    this.packed = table.isPacked();
    this.front = packed ? 0 : table.first() & Integer.MAX_VALUE;
    this.end = packed ? table.size() : Integer.MAX_VALUE;
  }

  /** Moves to the next entry, and returns its position. */
  final int step() {
    table.checkModCount(expectedModCount);
    int position = front;
    if (position >= end) {
      throw new NoSuchElementException();
    }
    front = packed ? position + 1 : table.after(position) & Integer.MAX_VALUE;
    current = position;
    return position;
  }

  @Override
  public final boolean hasNext() {
    table.checkLive();
    return front < end;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T next() {
    return (T) TableEntry.at(table, step(), removal);
  }

  @Override
  public final void remove() {
    table.checkLive();
    if (current == NONE) {
      throw Checks.nothingToRemove();
    }
    table.checkModCount(expectedModCount);
    if (removal != null) {
      removal = removal.record(current, table.valueAt(current));
    }
    table.removeAt(current);
    expectedModCount = table.modCount();
    current = NONE;
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIterator<K, V, K> {
    Keys(Table<K, V> table) {
      super(table, null);
    }

    @Override
    public K next() {
      return table.keyAt(step());
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIterator<K, V, V> {
    Values(Table<K, V> table) {
      super(table, null);
    }

    @Override
    public V next() {
      return table.valueAt(step());
    }
  }
}
