package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an {@link OpenTable} between two positions. The front is the high end. Only a key
 * that was taken from the front may be removed, and only if none was taken from the back.
 */
public final class SlotCursor<K, V extends @Nullable Object> implements Cursor<K, V> {
  private final OpenTable<K, V> table;

  /** The keys that are left lie below {@code front} and above {@code back}. */
  private int front;

  private int back;
  private int remaining;

  /** The slot of the current key. */
  private int slot;

  SlotCursor(OpenTable<K, V> table, int front, int back, int remaining) {
    this.table = table;
    this.front = front;
    this.back = back;
    this.remaining = remaining;
  }

  /** Does what {@link #stepFront} does, and returns the slot of the current key. */
  public int nextSlot() {
    stepFront();
    return slot;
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
    front = table.seek(front - 1, -1);
    slot = table.slotAt(front);
    remaining--;
  }

  @Override
  public void stepBack() {
    back = table.seek(back + 1, 1);
    slot = table.slotAt(back);
    remaining--;
  }

  @Override
  public K key() {
    return table.boxedKeyAt(slot);
  }

  @Override
  public V value() {
    return table.valueAt(slot);
  }

  @Override
  public void setValue(V value) {
    table.setValueAt(slot, value);
  }

  @Override
  public KeyMut<K, V> handle() {
    return new SlotHandle<>(table, slot);
  }

  @Override
  public void remove() {
    table.removeAt(slot);
  }

  @Override
  public SlotCursor<K, V> splitFront(int count) {
    int start = front;
    skipFront(count);
    return new SlotCursor<>(table, start, front - 1, count);
  }
}
