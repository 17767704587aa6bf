package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.Kryo;
import dev.reform.collections.internal.serial.EngineCopier;
import org.jspecify.annotations.Nullable;

/** Copies a table for Kryo entry by entry, since the copy of a key may have another hash. */
public final class TableCopier extends EngineCopier<Table<@Nullable Object, @Nullable Object>> {
  /** Called by Kryo. */
  public TableCopier() {}

  @Override
  public Table<@Nullable Object, @Nullable Object> copy(
      Kryo kryo, Table<@Nullable Object, @Nullable Object> original) {
    original.checkLive();
    Table<@Nullable Object, @Nullable Object> copy;
    if (original instanceof LruTable<@Nullable Object, @Nullable Object> cache) {
      LruTable<@Nullable Object, @Nullable Object> cacheCopy = new LruTable<>(cache.limit());
      cacheCopy.listener = cache.listener;
      copy = cacheCopy;
    } else {
      copy = Table.empty(original.shift() != 0);
    }
    kryo.reference(copy);
    for (int at = original.first(); at != Table.NONE; at = original.after(at)) {
      copy.put(kryo.copy(original.keyAt(at)), kryo.copy(original.valueOrNullAt(at)));
    }
    return copy;
  }
}
