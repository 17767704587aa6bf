package dev.reform.collections.seq.heap;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.seq.array.Buffer;
import dev.reform.collections.seq.array.Slots;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a Queue over a heap. It walks the array. A removal moves the last element, which
 * has not been seen; if that rises into the part already walked, it is put off until the end.
 */
public final class HeapIterator<T extends @Nullable Object> implements Iterator<T> {
  private static final int NONE = -1;
  private static final int PUT_OFF = -2;

  private final HeapStore<T> heap;
  private int expectedModCount;
  private int remaining;
  private int next;

  /** The index of the element last yielded, NONE, or PUT_OFF if it is the last one taken. */
  private int current = NONE;

  private @Nullable Buffer<T> putOff;
  private int taken;

  /** Creates an iterator over all of {@code heap}. */
  public HeapIterator(HeapStore<T> heap) {
    this.heap = heap;
    this.expectedModCount = heap.modCount();
    this.remaining = heap.len();
  }

  @Override
  public boolean hasNext() {
    int unused = heap.len();
    return remaining > 0;
  }

  @Override
  public T next() {
    heap.checkModCount(expectedModCount);
    if (remaining == 0) {
      throw new NoSuchElementException();
    }
    remaining--;
    if (putOff == null || next < heap.len()) {
      current = next++;
      return heap.read(current);
    }
    current = PUT_OFF;
    return putOff.read(taken++);
  }

  @Override
  public void remove() {
    if (current == NONE) {
      throw heap.isConsumed() ? Checks.consumed() : Checks.nothingToRemove();
    }
    heap.checkModCount(expectedModCount);
    if (putOff == null) {
      putOff = new Buffer<>(Slots.NONE);
    }
    if (current == PUT_OFF) {
      heap.removeInOrder(indexOfSame(putOff.read(taken - 1)));
    } else {
      T last = heap.read(heap.len() - 1);
      if (heap.removeInOrder(current) < current) {
        putOff.push(last);
      } else {
        next = current;
      }
    }
    current = NONE;
    expectedModCount = heap.modCount();
  }

  @SuppressWarnings("ReferenceEquality")
  private int indexOfSame(T element) {
    @Nullable Object[] array = heap.array();
    int index = 0;
    while (array[index] != element) {
      index++;
    }
    return index;
  }
}
