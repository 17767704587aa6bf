package dev.reform.collections.seq.heap;

import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Slots;
import java.io.InvalidObjectException;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A store whose elements lie as {@link HeapOrder} draws. A change to many elements is built aside,
 * so that a comparison that throws leaves no trace.
 *
 * <p>The methods declared here refuse to change a busy heap. Reach the inherited ones through
 * {@link #writable()}.
 */
public abstract class HeapStore<T extends @Nullable Object> extends ArrayStore<T> {
  /** Creates a store. */
  protected HeapStore() {}

  /** Returns the comparator by which the top is the greatest, or null if that is natural order. */
  public abstract @Nullable Comparator<? super T> comparator();

  /** Returns the comparator that is called, or null for natural order. */
  public abstract @Nullable Comparator<? super T> order();

  /** Tells whether the top is the least by {@link #order()}. */
  protected abstract boolean leastFirst();

  /** Tells whether the heap has a hole in it. */
  protected abstract boolean isBusy();

  /** Records whether it has. */
  protected abstract void setBusy(boolean busy);

  /** Returns this store to a method that will change it. */
  public final HeapStore<T> writable() {
    HeapOrder.checkIdle(isBusy());
    return this;
  }

  @Override
  protected final int grown(int capacity, long needed) {
    return Slots.queueCapacity(capacity, needed);
  }

  /** Adds {@code element}. */
  public final void push(T element) {
    int len = writable().len();
    if (len == array().length) {
      makeRoom(1);
    }
    setBusy(true);
    try {
      HeapOrder.push(array(), len, element, order(), leastFirst());
    } finally {
      setBusy(false);
    }
    setRange(0, len + 1);
  }

  /** Removes the element at a valid index. Returns what {@link HeapOrder#remove} does. */
  public final int removeInOrder(int index) {
    int len = writable().len();
    int place;
    setBusy(true);
    try {
      place = HeapOrder.remove(array(), len, index, order(), leastFirst());
    } finally {
      setBusy(false);
    }
    setRange(0, len - 1);
    return place;
  }

  /** Removes the top of a heap that has one, and returns it. */
  public final T removeTop() {
    T top = read(0);
    removeInOrder(0);
    return top;
  }

  /** Removes an element equal to {@code value}, and tells whether there was one. */
  public final boolean removeEqual(@Nullable Object value) {
    int index = run().indexOf(value);
    if (index >= 0) {
      removeInOrder(index);
    }
    return index >= 0;
  }

  /** Adds elements, which may be this heap's own. */
  public final void addAll(ArrayRun<? extends T> added) {
    ArrayRun<T> copy = ArrayRun.of(added.toArray());
    if (copy.len > len()) {
      rebuildWith(copy);
    } else {
      copy.forEach(this::push);
    }
  }

  /** Moves the elements of another heap here. Whatever throws, each is in one heap or the other. */
  public final void append(HeapStore<? extends T> other) {
    if (other.writable().len() > writable().len()) {
      rebuildWith(other.run());
      other.truncate(0);
      return;
    }
    other.setBusy(true);
    try {
      for (int last = other.len() - 1; last >= 0; last--) {
        push(other.read(last));
        other.truncate(last); // A heap that loses its last element is still a heap.
      }
    } finally {
      other.setBusy(false);
    }
  }

  private void rebuildWith(ArrayRun<? extends T> added) {
    ArrayRun<T> old = run();
    Heap<T> merged = copy();
    merged.insertAll(old.len, added);
    merged.heapify();
    added.check();
    replace(old, merged);
  }

  @Override
  public final boolean retain(Predicate<? super T> predicate, boolean keep) {
    Objects.requireNonNull(predicate, "predicate");
    ArrayRun<T> old = writable().run();
    Heap<T> kept = copy();
    Predicate<T> checked =
        element -> {
          boolean answer = predicate.test(element);
          old.check();
          return answer;
        };
    kept.truncate(kept.run().sift(checked, keep));
    if (kept.len() == old.len) {
      return false;
    }
    kept.heapify();
    replace(old, kept);
    return true;
  }

  /** Puts a heap that was built aside in the place of the {@code old} elements. */
  private void replace(ArrayRun<T> old, Heap<T> built) {
    old.check();
    writable().makeRoom(Math.max(0, built.len() - old.len));
    truncate(0);
    insertAll(0, built.run());
  }

  /** Returns a heap with the same elements and order, and no spare capacity. */
  public final Heap<T> copy() {
    return new Heap<>(comparator(), Slots.copyOf(array(), len()), len());
  }

  /** Puts any elements in order. If that fails, they are left in no particular order. */
  public final void heapify() {
    writable().setBusy(true);
    try {
      HeapOrder.heapify(array(), len(), order(), leastFirst());
    } finally {
      setBusy(false);
    }
  }

  /**
   * Puts elements that came from a stream in order. Call it as a validation: until the whole graph
   * is read, one that refers to the heap may not be fit to compare.
   *
   * <p>A stream also runs the validations of a graph that it gave up on, whose objects stay half
   * read, when it reads the next one. So only what no reading would mend is refused: an element of
   * the wrong class, or null. After any other failure the order stays as it was written.
   */
  public final void restoreOrder() throws InvalidObjectException {
    if (isConsumed()) {
      return;
    }
    SerialForm.refusingBadContents(
        () -> {
          try {
            heapify();
          } catch (RuntimeException failure) {
            if (failure instanceof ClassCastException || run().indexOf(null) >= 0) {
              throw failure;
            }
          }
        });
  }
}
