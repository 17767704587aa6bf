package dev.reform.collections.seq;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.view.RunView;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.Buffer;
import dev.reform.collections.seq.array.Slots;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns any source of elements into an {@link ArrayRun}, which can be copied in bulk. */
final class ArraySources {
  private ArraySources() {}

  /** Returns the elements of {@code items}: in place if they are in one of our arrays. */
  static <T extends @Nullable Object> ArrayRun<? extends T> runOf(Iterable<? extends T> items) {
    ArrayRun<? extends T> run = ArraySources.<T>inArray(items, 0);
    if (run != null) {
      return run;
    }
    Buffer<T> gathered = new Buffer<>(Slots.NONE);
    gather(items, 0, gathered);
    return gathered.run();
  }

  /**
   * Gives {@code target}, which holds {@code len} elements, those of {@code items} in one go, so
   * that they may come from an iterator over the target itself. If the iterator throws, the target
   * still gets what came first.
   */
  static <T extends @Nullable Object> void feed(
      Iterable<? extends T> items, int len, Consumer<ArrayRun<? extends T>> target) {
    ArrayRun<? extends T> run = ArraySources.<T>inArray(items, len);
    if (run != null) {
      target.accept(run);
      return;
    }
    Buffer<T> gathered = new Buffer<>(Slots.NONE);
    try {
      gather(items, len, gathered);
    } catch (RuntimeException failure) {
      target.accept(gathered.run());
      throw failure;
    }
    target.accept(gathered.run());
  }

  private static <T extends @Nullable Object> @Nullable ArrayRun<? extends T> inArray(
      Iterable<? extends T> items, int len) {
    if (Ref.unwrap(items) instanceof Slice<? extends T> slice) {
      return slice.run();
    } else if (items instanceof RingBuf<? extends T> ring) {
      return ring.run();
    } else if (items instanceof BinaryHeap<? extends T> heap) {
      return heap.store.run();
    } else if (items instanceof RunView<? extends T> view
        && view.run() instanceof ArrayRun<? extends T> run) {
      return run;
    } else if (items instanceof Collection<?> collection) {
      Capacity.checkRoom((long) len + collection.size(), MAX_ARRAY);
      return ArrayRun.<T>of(collection.toArray());
    }
    return null;
  }

  private static <T extends @Nullable Object> void gather(
      Iterable<? extends T> items, int len, Buffer<T> gathered) {
    Iterator<? extends T> iterator = items.iterator();
    int count = Capacity.hint(items, iterator);
    Capacity.checkRoom((long) len + count, MAX_ARRAY);
    gathered.makeRoom(count);
    while (iterator.hasNext()) {
      gathered.push(iterator.next());
    }
  }
}
