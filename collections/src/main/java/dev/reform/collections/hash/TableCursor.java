package dev.reform.collections.hash;

import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.MapStore;
import dev.reform.core.KeyMut;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run of a table's entries. Its ends rest on entries, so removing others cannot upset them. */
class TableCursor<K extends @Nullable Object, V extends @Nullable Object> implements Cursor<K, V> {
  final Table<K, V> table;
  private int front;
  private int back;
  private int remaining;
  private int current = Index.NONE;

  TableCursor(Table<K, V> table, int front, int back, int remaining) {
    this.table = table;
    this.front = front;
    this.back = back;
    this.remaining = remaining;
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
  public K key() {
    return table.keyAt(current);
  }

  @Override
  public V value() {
    return table.valueAt(current);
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
  public Map.Entry<K, V> liveEntry(MapStore<K, V> store) {
    return TableEntry.<K, V>at(table, current);
  }

  @Override
  public void remove() {
    table.removeAt(current);
  }

  @Override
  public Cursor<K, V> splitFront(int count) {
    int last = table.advance(front, count - 1);
    Cursor<K, V> taken = new TableCursor<>(table, front, last, count);
    front = table.after(last);
    remaining -= count;
    return taken;
  }

  /** See {@link Table#intoCursor}. */
  static final class Owning<K extends @Nullable Object, V extends @Nullable Object>
      extends TableCursor<K, V> {
    Owning(Table<K, V> table, int front, int back, int remaining) {
      super(table, front, back, remaining);
    }

    @Override
    public void remove() {
      table.wipe(position());
    }
  }
}
