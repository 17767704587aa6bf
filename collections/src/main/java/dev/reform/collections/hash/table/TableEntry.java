package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.RemovalRecord;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/** The java.util entry at one position of a map's table. */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
public final class TableEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Table<K, V> table;
  private final int position;

  /** Reads before it allocates, which spares the constructor the collector's barriers. */
  public static <K extends @Nullable Object, V extends @Nullable Object> TableEntry<K, V> at(
      Table<K, V> table, int position, @Nullable RemovalRecord removal) {
    V value = table.valueAt(position);
    K key = Casts.cast(table.slot(2 * position));
    return new TableEntry<>(table, position, key, value, removal);
  }

  private TableEntry(
      Table<K, V> table, int position, K key, V value, @Nullable RemovalRecord removal) {
    super(table, key, value, removal, position);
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

  @Override
  protected int hint() {
    return position;
  }
}
