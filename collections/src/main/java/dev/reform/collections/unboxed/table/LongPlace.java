package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Mut;
import org.jspecify.annotations.Nullable;

/** The outcome of one search of a {@link LongTable}. */
public final class LongPlace<V extends @Nullable Object> extends Place<Long, V> {
  private final LongTable<V> table;
  private final long key;

  /** What a search for the key would answer now. */
  private int slot;

  /** Searches for {@code key}. */
  public LongPlace(LongTable<V> table, long key) {
    super(table);
    this.table = table;
    this.key = key;
    this.slot = table.find(key);
  }

  @Override
  protected boolean found() {
    return slot >= 0;
  }

  @Override
  protected Long readKey() {
    return key;
  }

  @Override
  protected V read() {
    return table.valueAt(slot);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(slot, value);
  }

  @Override
  protected Mut<V> handle() {
    return new SlotHandle<>(table, slot);
  }

  @Override
  protected void add(V value) {
    slot = table.add(key, slot, value);
  }

  @Override
  protected void delete() {
    table.removeAt(slot);
    slot = table.find(key);
  }
}
