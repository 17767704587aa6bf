package dev.reform.collections.seq.array;

import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import org.jspecify.annotations.Nullable;

/** The borrowing iterator over the elements of a run. */
public final class RunIter<T extends @Nullable Object> extends IndexIter<T> implements Iter<T> {
  private final ArrayRun<T> run;

  /** Creates an iterator over a valid range of {@code run}. */
  public RunIter(ArrayRun<T> run, int from, int to) {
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
