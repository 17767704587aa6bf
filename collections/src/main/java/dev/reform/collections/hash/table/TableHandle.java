package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** Writes the value at one position of a table. */
final class TableHandle<K extends @Nullable Object, V extends @Nullable Object> extends Handle<V>
    implements KeyMut<K, V> {
  private final Table<K, V> table;
  private final int position;
  private final int expectedModCount;

  TableHandle(Table<K, V> table, int position) {
    this.table = table;
    this.position = position;
    this.expectedModCount = table.modCount();
  }

  @Override
  public K key() {
    check();
    return table.keyAt(position);
  }

  @Override
  protected void check() {
    table.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return table.valueOrNullAt(position);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(position, value);
  }
}
