package dev.reform.collections.ints.keys;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.TwoEnded;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Entries that were picked out of a store one by one, in arrays that have no gaps. */
final class Taken<T extends @Nullable Object> implements TwoEnded<T> {
  private final LongFunction<?> box;
  private final Part part;
  private long[] keys = {};
  private @Nullable Object[] values = {};
  private int front;
  private int back;

  Taken(LongFunction<?> box, Part part) {
    this.box = box;
    this.part = part;
  }

  void add(long key, @Nullable Object value) {
    if (back == keys.length) {
      int capacity = Capacity.grown(back, back + 1L, Capacity.MAX_ARRAY);
      values = Arrays.copyOf(values, capacity);
      keys = Arrays.copyOf(keys, capacity);
    }
    keys[back] = key;
    values[back++] = value;
  }

  void forEachKey(LongConsumer action) {
    for (int index = front; index < back; index++) {
      action.accept(keys[index]);
    }
  }

  @Override
  public boolean hasNext() {
    return front < back;
  }

  @Override
  public int len() {
    return back - front;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return release(front++);
  }

  @Override
  public T nextBack() {
    return release(--back);
  }

  private T release(int index) {
    Object value = values[index];
    values[index] = null;
    return Casts.cast(part.of(box.apply(keys[index]), value));
  }

  @Override
  public void skipFront(int count) {
    int passed = front;
    front += Math.min(count, len());
    Arrays.fill(values, passed, front, null);
  }

  @Override
  public void skipBack(int count) {
    int passed = back;
    back -= Math.min(count, len());
    Arrays.fill(values, back, passed, null);
  }
}
