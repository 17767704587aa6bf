package dev.reform.collections.seq.array;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.iter.IndexIter;
import org.jspecify.annotations.Nullable;

/**
 * An iterator that owns an array, and empties each slot as it yields the element in it. A long jump
 * has no time for that: what it passed goes with the array, once nothing is left to yield.
 */
final class ArrayDrain<T extends @Nullable Object> extends IndexIter<T> {
  /** The longest jump that empties the slots it passes. */
  private static final int SHORT_JUMP = 256;

  private @Nullable Object[] array;
  private final int head;

  ArrayDrain(@Nullable Object[] array, int head, int len) {
    super(0, len);
    this.array = array;
    this.head = head;
  }

  @Override
  protected T yielded(int index) {
    T element = cast(Slots.take(array, Slots.slot(array, head, index)));
    releaseIfDone();
    return element;
  }

  @Override
  protected void skipped(int from, int to) {
    if (to - from <= SHORT_JUMP) {
      Slots.clear(array, Slots.slot(array, head, from), to - from);
    }
    releaseIfDone();
  }

  private void releaseIfDone() {
    if (!hasNext()) {
      array = Slots.NONE;
    }
  }
}
