package dev.reform.collections.seq;

import dev.reform.collections.internal.TwoEnded;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * An iterator over the indexes from {@code front} up to {@code back}. Each subclass says what an
 * index yields, and is final, so that a for-each loop over it compiles to a counted loop.
 */
abstract class IndexIter<T extends @Nullable Object> extends TwoEnded<T> {
  private int front;
  private int back;

  IndexIter(int front, int back) {
    this.front = front;
    this.back = back;
  }

  /** Throws if the collection has been structurally changed since this iterator was made. */
  abstract void check();

  abstract T yielded(int index);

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
  protected final T nextBack() {
    return yielded(--back);
  }

  /** The elements of a Vec or of a window. */
  static final class OfSlice<T extends @Nullable Object> extends IndexIter<T> implements Iter<T> {
    private final Slice<T> slice;
    private final int stamp;

    OfSlice(Slice<T> slice, int from, int to) {
      super(from, to);
      this.slice = slice;
      this.stamp = slice.stamp();
    }

    @Override
    void check() {
      slice.checkStamp(stamp);
    }

    @Override
    T yielded(int index) {
      return slice.read(index);
    }
  }

  /** The elements of a RingBuf. */
  static final class OfRing<T extends @Nullable Object> extends IndexIter<T> implements Iter<T> {
    private final RingBuf<T> ring;
    private final int stamp;

    OfRing(RingBuf<T> ring, int from, int to) {
      super(from, to);
      this.ring = ring;
      this.stamp = ring.stamp();
    }

    @Override
    void check() {
      ring.checkStamp(stamp);
    }

    @Override
    T yielded(int index) {
      return ring.read(index);
    }
  }

  /** A handle on each element of a run. */
  static final class OfMuts<T extends @Nullable Object> extends IndexIter<Mut<T>>
      implements IterMut<Mut<T>> {
    private final ArrayRun<T> run;

    OfMuts(ArrayRun<T> run) {
      super(0, run.len);
      this.run = run;
    }

    @Override
    void check() {
      run.check();
    }

    @Override
    Mut<T> yielded(int index) {
      return run.mut(index);
    }
  }

  /** Windows of up to {@code size} elements that start every {@code step} elements of a run. */
  static final class OfWindows<T extends @Nullable Object> extends IndexIter<Slice<T>>
      implements Iter<Slice<T>> {
    private final ArrayRun<T> run;
    private final int size;
    private final int step;

    OfWindows(ArrayRun<T> run, int size, int step, int count) {
      super(0, count);
      this.run = run;
      this.size = size;
      this.step = step;
    }

    @Override
    void check() {
      run.check();
    }

    @Override
    Slice<T> yielded(int index) {
      int from = index * step;
      return new Window<>(run.sub(from, from + Math.min(size, run.len - from)));
    }
  }
}
