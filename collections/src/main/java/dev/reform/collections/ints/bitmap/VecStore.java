package dev.reform.collections.ints.bitmap;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.ints.keys.KeyInterval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine of VecMap: the bits of a {@link BitStore} say which keys are present, and an array
 * holds their values. A look-up consults the bits only when it finds null in the array.
 */
public final class VecStore<V extends @Nullable Object> extends BitStore<V> {
  /** An array of this many references takes half a gigabyte or more. */
  public static final int LIMIT = 1 << 27;

  private static final Object[] NO_VALUES = {};

  /** Indexed by key, and null where the key is absent. The words have a bit for each slot. */
  @Nullable Object[] values = NO_VALUES;

  public VecStore() {
    super(true);
  }

  @Override
  public int limit() {
    return LIMIT;
  }

  @Override
  public int capacity() {
    return values.length;
  }

  @Override
  public void resize(int capacity) {
    if (capacity != values.length) {
      @Nullable Object[] resized = capacity == 0 ? NO_VALUES : Arrays.copyOf(values, capacity);
      resizeWords(capacity);
      values = resized;
    }
  }

  @Override
  V valueAt(int key) {
    return Casts.cast(values[key]);
  }

  @Override
  void setValueAt(int key, V value) {
    values[key] = value;
  }

  @Override
  public @Nullable Object find(long key) {
    int index = (int) key;
    @Nullable Object[] slots = values;
    if (index < 0 || index >= slots.length) {
      return ABSENT;
    }
    Object value = slots[index];
    return value != null || has(index) ? value : ABSENT;
  }

  @Override
  public @Nullable Object assign(long key, V value) {
    int index = (int) key;
    if (index < 0 || index >= values.length) {
      growFor(index);
    }
    Object old = mark(index) ? ABSENT : values[index];
    values[index] = value;
    return old;
  }

  @Override
  public @Nullable Object remove(long key) {
    int index = (int) key;
    if (!unmark(index)) {
      return ABSENT;
    }
    Object old = values[index];
    values[index] = null;
    return old;
  }

  @Override
  protected void removeAll(KeyInterval keys) {
    for (BitCursor<V> cursor = cursor(keys); cursor.hasMore(); ) {
      cursor.stepFront();
      values[cursor.intKey()] = null;
    }
    int expected = modCount();
    super.removeAll(keys);
    noteIfEmptied(expected);
  }

  /** Copies here the entries of {@code other} from {@code low} on. Their values win. */
  public void assignAll(VecStore<? extends V> other, int low) {
    BitCursor<? extends V> cursor = other.cursor(KeyInterval.beyond(low, true, true));
    if (cursor.hasMore()) {
      growFor(other.span() - 1);
    }
    while (cursor.hasMore()) {
      cursor.stepFront();
      assign(cursor.intKey(), cursor.value());
    }
  }

  /** Moves everything here from {@code other}, whose values win. */
  public void append(VecStore<V> other) {
    if (other == this) {
      throw Checks.appendedToItself();
    }
    assignAll(other, 0);
    other.clear();
  }

  /** Moves the entries from {@code low} on to a new store. */
  public VecStore<V> splitOff(int low) {
    VecStore<V> moved = new VecStore<>();
    moved.assignAll(this, low);
    removeAll(KeyInterval.beyond(low, true, true));
    return moved;
  }

  /** Consumes this store, and returns a new one with its contents. */
  public VecStore<V> detach() {
    VecStore<V> moved = new VecStore<>();
    consume();
    swapWords(moved);
    moved.values = values;
    values = NO_VALUES;
    return moved;
  }
}
