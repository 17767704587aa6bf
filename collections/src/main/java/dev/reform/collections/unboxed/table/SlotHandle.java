package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on the entry in one slot of an {@link OpenTable}. */
final class SlotHandle<K, V extends @Nullable Object> extends Handle<V> implements KeyMut<K, V> {
  private final OpenTable<K, V> table;
  private final int expectedModCount;
  private final int slot;

  SlotHandle(OpenTable<K, V> table, int slot) {
    this.table = table;
    this.expectedModCount = table.modCount();
    this.slot = slot;
  }

  @Override
  public K key() {
    check();
    return table.boxedKeyAt(slot);
  }

  @Override
  protected void check() {
    table.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return table.valueAt(slot);
  }

  @Override
  protected void write(V value) {
    table.setValueAt(slot, value);
  }
}
