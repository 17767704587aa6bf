package dev.reform.collections.seq.array;

import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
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

  /** Throws if the collection has been structurally changed since this iterator was made. */
  protected abstract void check();

  /** Returns the item at an index that has just been used up. */
  protected abstract T yielded(int index);

  /** Hears that a jump has used up the indexes from {@code from} up to {@code to}. */
  void skipped(int from, int to) {}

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

  /** The elements of a run. */
  public static final class OfRun<T extends @Nullable Object> extends IndexIter<T>
      implements Iter<T> {
    private final ArrayRun<T> run;

    /** Creates an iterator over a valid range of {@code run}. */
    public OfRun(ArrayRun<T> run, int from, int to) {
      super(from, to);
      this.run = run;
    }

    @Override
    protected void check() {
      run.check();
    }

    @Override
    protected T yielded(int index) {
      return run.read(index);
    }
  }

  /** A handle on each element of a run. */
  public static final class OfMuts<T extends @Nullable Object> extends IndexIter<Mut<T>>
      implements IterMut<Mut<T>> {
    private final ArrayRun<T> run;

    /** Creates an iterator over all of {@code run}. */
    public OfMuts(ArrayRun<T> run) {
      super(0, run.len);
      this.run = run;
    }

    @Override
    protected void check() {
      run.check();
    }

    @Override
    protected Mut<T> yielded(int index) {
      return run.mut(index);
    }
  }
}
