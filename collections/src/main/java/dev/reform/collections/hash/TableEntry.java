package dev.reform.collections.hash;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.LiveEntry;
import org.jspecify.annotations.Nullable;

/** The java.util entry at one position of a table. */
final class TableEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Table<K, V> table;
  private final int position;

  /** Reads before it allocates, which spares the constructor the collector's barriers. */
  static <K extends @Nullable Object, V extends @Nullable Object> TableEntry<K, V> at(
      Table<K, V> table, int position) {
    V value = Casts.cast(table.slots[2 * position + 1]);
    K key = Casts.cast(table.slots[2 * position]);
    return new TableEntry<>(table, position, key, value);
  }

  private TableEntry(Table<K, V> table, int position, K key, V value) {
    super(table, key, value);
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
