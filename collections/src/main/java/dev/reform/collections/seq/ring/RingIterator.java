package dev.reform.collections.seq.ring;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.seq.array.Slots;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator of a Deque over a ring, in either direction. */
public final class RingIterator<T extends @Nullable Object> implements Iterator<T> {
  private final RingStore<T> ring;
  private final boolean descending;
  private int expectedModCount;

  private int remaining;

  /** The slot of the next element. */
  private int slot;

  private boolean hasCurrent;

  /** Creates an iterator over all of {@code ring}. */
  public RingIterator(RingStore<T> ring, boolean descending) {
    this.ring = ring;
    this.descending = descending;
    this.remaining = ring.len();
    resume();
  }

  /** Finds its place among the elements as they lie now. */
  private void resume() {
    int index = descending ? Math.max(0, remaining - 1) : ring.len() - remaining;
    slot = Slots.slot(ring.array(), ring.head(), index);
    expectedModCount = ring.modCount();
  }

  @Override
  public boolean hasNext() {
    int unused = ring.len();
    return remaining > 0;
  }

  @Override
  public T next() {
    ring.checkModCount(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
    hasCurrent = true;
    @Nullable Object[] array = ring.array();
    T element = cast(array[slot]);
    slot = descending ? Slots.before(array, slot) : Slots.after(array, slot);
    remaining--;
    return element;
  }

  @Override
  public void remove() {
    if (!hasCurrent) {
      throw ring.isConsumed() ? Checks.consumed() : Checks.nothingToRemove();
    }
    ring.checkModCount(expectedModCount);
    int current = descending ? remaining : ring.len() - remaining - 1;
    ring.removeRange(current, current + 1);
    hasCurrent = false;
    resume();
  }
}
