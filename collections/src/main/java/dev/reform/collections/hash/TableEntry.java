package dev.reform.collections.hash;

import dev.reform.collections.internal.LiveEntry;
import org.jspecify.annotations.Nullable;

/** The java.util entry at one position of a table. */
final class TableEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Table<K, V> table;
  private final int position;

  TableEntry(Table<K, V> table, int position) {
    super(table, table.keyAt(position), table.valueAt(position));
    this.table = table;
    this.position = position;
  }

  @Override
  protected V read() {
    return table.valueAt(position);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(position, value);
  }
}
