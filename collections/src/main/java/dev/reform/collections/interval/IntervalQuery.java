package dev.reform.collections.interval;

import dev.reform.collections.internal.engine.Store;
import dev.reform.core.iter.Items;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The answers to a query. It looks for each one only when it is asked for it. */
abstract class IntervalQuery<T> implements Items<T> {
  private final Store store;
  private final int expectedModCount;

  /** The answer that has been found and not yet yielded. */
  private @Nullable T pending;

  private boolean ended;

  IntervalQuery(Store store) {
    this.store = store;
    this.expectedModCount = store.modCount();
  }

  /** Returns a query with no answers, which goes stale as any other does. */
  static <T> Items<T> none(Store store) {
    return new IntervalQuery<T>(store) {
      @Override
      @Nullable T find() {
        return null;
      }
    };
  }

  /** Returns the next answer, or null. It is not called again after that. */
  abstract @Nullable T find();

  @Override
  public final boolean hasNext() {
    store.checkModCount(expectedModCount);
    if (pending == null && !ended) {
      pending = find();
      ended = pending == null;
      store.checkModCount(expectedModCount);
    }
    return !ended;
  }

  @Override
  public final T next() {
    T answer = hasNext() ? pending : null;
    if (answer == null) {
      throw new NoSuchElementException();
    }
    pending = null;
    return answer;
  }
}
