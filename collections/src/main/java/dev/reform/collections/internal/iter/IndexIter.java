package dev.reform.collections.internal.iter;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * An iterator over the indexes from {@code front} up to {@code back}. Each subclass says what an
 * index yields, and is final, so that a for-each loop over it compiles to a counted loop.
 */
public abstract class IndexIter<T extends @Nullable Object> implements TwoEnded<T> {
  private int front;
  private int back;

  /** Creates an iterator. */
  protected IndexIter(int front, int back) {
    this.front = front;
    this.back = back;
  }

  /** Throws if the iterator is stale. One that owns its items never is. */
  protected void check() {}

  /** Returns the item at an index that has just been used up. */
  protected abstract T yielded(int index);

  /** Is called after a jump has used up the indexes from {@code from} up to {@code to}. */
  protected void skipped(int from, int to) {}

  @Override
  public final boolean hasNext() {
    check();
    return front < back;
  }

  @Override
  public final int len() {
    check();
    return back - front;
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return yielded(front++);
  }

  @Override
  public final T nextBack() {
    return yielded(--back);
  }

  @Override
  public final void skipFront(int count) {
    int from = front;
    front += Math.min(count, back - front);
    skipped(from, front);
  }

  @Override
  public final void skipBack(int count) {
    int to = back;
    back -= Math.min(count, back - front);
    skipped(back, to);
  }
}
