package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A run of a table's entries. Its ends rest on entries, so removing others cannot upset them. */
class TableCursor<K extends @Nullable Object, V extends @Nullable Object> implements Cursor<K, V> {
  final Table<K, V> table;
  private int front;
  private int back;
  private int remaining;
  private int current = Table.NONE;

  TableCursor(Table<K, V> table, int front, int back, int remaining) {
    this.table = table;
    this.front = front;
    this.back = back;
    this.remaining = remaining;
  }

  /** Returns a cursor by its interface, so that verifying the caller loads no class. */
  static <K extends @Nullable Object, V extends @Nullable Object> Cursor<K, V> over(
      Table<K, V> table) {
    return new TableCursor<>(table, table.first(), table.last(), table.size());
  }

  /**
   * Returns the position {@code count} entries on, or back if it is negative. There must be one.
   */
  static int advance(Table<?, ?> table, int position, int count) {
    if (table.isContiguous()) {
      return position + count;
    }
    int reached = position;
    for (int left = Math.abs(count); left > 0; left--) {
      reached = count > 0 ? table.after(reached) : table.before(reached);
    }
    return reached;
  }

  /** Returns the position of the current entry. */
  int position() {
    return current;
  }

  @Override
  public boolean hasMore() {
    return remaining > 0;
  }

  @Override
  public int remaining() {
    return remaining;
  }

  @Override
  public void stepFront() {
    current = front;
    if (--remaining > 0) {
      front = table.after(front);
    }
  }

  @Override
  public void stepBack() {
    current = back;
    if (--remaining > 0) {
      back = table.before(back);
    }
  }

  @Override
  public void skipFront(int count) {
    remaining -= Math.min(count, remaining);
    if (remaining > 0) {
      front = advance(table, front, count);
    }
  }

  @Override
  public void skipBack(int count) {
    remaining -= Math.min(count, remaining);
    if (remaining > 0) {
      back = advance(table, back, -count);
    }
  }

  @Override
  public K key() {
    return table.keyAt(current);
  }

  @Override
  public V value() {
    return table.valueOrNullAt(current);
  }

  @Override
  public void setValue(V value) {
    table.setValueAt(current, value);
  }

  @Override
  public KeyMut<K, V> handle() {
    return new TableHandle<>(table, current);
  }

  @Override
  public LiveEntry<K, V> liveEntry(MapStore<K, V> store) {
    return TableEntry.<K, V>at(table, current, null);
  }

  @Override
  public void remove() {
    table.removeAt(current);
  }

  @Override
  public Cursor<K, V> splitFront(int count) {
    int last = advance(table, front, count - 1);
    Cursor<K, V> taken = new TableCursor<>(table, front, last, count);
    front = table.after(last);
    remaining -= count;
    return taken;
  }

  /** See {@link WholeTable#intoCursor}. */
  static final class Owning<K extends @Nullable Object, V extends @Nullable Object>
      extends TableCursor<K, V> {
    Owning(Table<K, V> table) {
      super(table, table.first(), table.last(), table.size());
    }

    @Override
    public void remove() {
      table.wipe(position());
    }
  }
}
