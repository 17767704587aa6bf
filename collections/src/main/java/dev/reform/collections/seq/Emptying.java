package dev.reform.collections.seq;

import static dev.reform.collections.internal.Casts.cast;

import org.jspecify.annotations.Nullable;

/** An iterator that owns an array, and empties each slot as it yields the element in it. */
final class Emptying<T extends @Nullable Object> extends IndexIter<T> {
  private final @Nullable Object[] array;
  private final int head;

  Emptying(@Nullable Object[] array, int head, int len) {
    super(0, len);
    this.array = array;
    this.head = head;
  }

  /** Owns a copy of {@code run}. */
  Emptying(ArrayRun<T> run) {
    this(run.toArray(), 0, run.len);
  }

  @Override
  void check() {}

  @Override
  T yielded(int index) {
    int slot = Slots.slot(array, head, index);
    T element = cast(array[slot]);
    array[slot] = null;
    return element;
  }
}
