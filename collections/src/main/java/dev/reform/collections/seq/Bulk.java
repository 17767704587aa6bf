package dev.reform.collections.seq;

import dev.reform.collections.internal.Capacity;
import dev.reform.collections.internal.view.RunView;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns any source of elements into a {@link ArrayRun}, which can be copied in bulk. */
final class Bulk {
  private Bulk() {}

  /** Returns the elements of {@code items}: in place if they are in one of our arrays. */
  static <T extends @Nullable Object> ArrayRun<? extends T> runOf(Iterable<? extends T> items) {
    ArrayRun<? extends T> run = Bulk.<T>inArray(items);
    if (run != null) {
      return run;
    }
    Vec<T> gathered = new Vec<>();
    gather(items, gathered);
    return gathered.run();
  }

  /**
   * Gives {@code target} the elements of {@code items} in one go, so that they may come from an
   * iterator over the target itself. If the iterator throws, the target still gets what came first.
   */
  static <T extends @Nullable Object> void feed(
      Iterable<? extends T> items, Consumer<ArrayRun<? extends T>> target) {
    ArrayRun<? extends T> run = Bulk.<T>inArray(items);
    if (run != null) {
      target.accept(run);
      return;
    }
    Vec<T> gathered = new Vec<>();
    try {
      gather(items, gathered);
    } catch (RuntimeException failure) {
      target.accept(gathered.run());
      throw failure;
    }
    target.accept(gathered.run());
  }

  private static <T extends @Nullable Object> @Nullable ArrayRun<? extends T> inArray(
      Iterable<? extends T> items) {
    if (items instanceof Slice<? extends T> slice) {
      return slice.run();
    } else if (items instanceof RingBuf<? extends T> ring) {
      return ring.run();
    } else if (items instanceof BinaryHeap<? extends T> heap) {
      return heap.items.run();
    } else if (items instanceof RunView<? extends T> view
        && view.run() instanceof ArrayRun<? extends T> run) {
      return run;
    } else if (items instanceof Collection<?> collection) {
      return new ArrayRun<T>(collection.toArray());
    }
    return null;
  }

  private static <T extends @Nullable Object> void gather(
      Iterable<? extends T> items, Vec<T> gathered) {
    Iterator<? extends T> iterator = items.iterator();
    gathered.makeRoom(Capacity.hint(items, iterator));
    while (iterator.hasNext()) {
      gathered.push(iterator.next());
    }
  }
}
