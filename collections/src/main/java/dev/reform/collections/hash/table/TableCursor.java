package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A run of a table's entries, for the views and algorithms that all families share. */
class TableCursor<K extends @Nullable Object, V extends @Nullable Object> extends TableWalk<K, V>
    implements Cursor<K, V> {
  /** The position of the current entry. */
  int current = Table.NONE;

  TableCursor(Table<K, V> table) {
    super(table);
  }

  TableCursor(TableWalk<K, V> run, int count) {
    super(run, count);
  }

  @Override
  public void stepFront() {
    current = advance();
  }

  @Override
  public void stepBack() {
    current = retreat();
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
    return new TableCursor<>(this, count);
  }

  /** See {@link WholeTable#intoCursor}. */
  static final class Owning<K extends @Nullable Object, V extends @Nullable Object>
      extends TableCursor<K, V> {
    Owning(Table<K, V> table) {
      super(table);
    }

    @Override
    public void remove() {
      table.wipe(current);
    }
  }
}
