package dev.reform.collections.hash;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.LiveEntry;
import org.jspecify.annotations.Nullable;

/** The java.util entry at one position of a table. */
final class TableEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Table<K, V> table;
  private final int position;

  TableEntry(Table<K, V> table, int position) {
    super(
        table,
        Casts.<K>cast(table.slots[2 * position]),
        Casts.<V>cast(table.slots[2 * position + 1]));
    this.table = table;
    this.position = position;
  }

  @Override
  protected V read() {
    return Casts.cast(table.slots[2 * position + 1]);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(position, value);
  }
}
