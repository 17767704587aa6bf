package dev.reform.collections.seq.ring;

import dev.reform.collections.internal.Checks;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator of a Deque over a ring, in either direction. */
public final class RingIterator<T extends @Nullable Object> implements Iterator<T> {
  private final RingStore<T> ring;
  private final boolean descending;
  private int stamp;

  /** The indexes from {@code front} up to {@code back} have yet to be yielded. */
  private int front;

  private int back;
  private boolean hasCurrent;

  /** Creates an iterator over all of {@code ring}. */
  public RingIterator(RingStore<T> ring, boolean descending) {
    this.ring = ring;
    this.descending = descending;
    this.stamp = ring.stamp();
    this.back = ring.len();
  }

  @Override
  public boolean hasNext() {
    int unused = ring.len();
    return front < back;
  }

  @Override
  public T next() {
    ring.checkStamp(stamp);
    if (front >= back) {
      throw new NoSuchElementException();
    }
    hasCurrent = true;
    return ring.read(descending ? --back : front++);
  }

  @Override
  public void remove() {
    if (!hasCurrent) {
      throw ring.isConsumed() ? Checks.consumed() : Checks.nothingToRemove();
    }
    ring.checkStamp(stamp);
    int current = descending ? back : front - 1;
    ring.removeRange(current, current + 1);
    if (!descending) {
      front--;
      back--;
    }
    hasCurrent = false;
    stamp = ring.stamp();
  }
}
