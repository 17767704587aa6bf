package dev.reform.collections.seq;

import dev.reform.collections.internal.view.Run;
import dev.reform.collections.internal.view.RunView;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A BinaryHeap as a Queue whose head is its greatest element. */
final class HeapQueue<T extends @Nullable Object> extends RunView<T>
    implements Queue<T>, Serializable {
  private static final long serialVersionUID = 1L;

  private transient BinaryHeap<T> heap;

  HeapQueue(BinaryHeap<T> heap) {
    this.heap = heap;
  }

  @Override
  public Run<T> run() {
    return heap.items.run();
  }

  @Override
  protected boolean isConsumed() {
    return heap.items.isConsumed();
  }

  @Override
  protected void retain(Predicate<? super T> predicate) {
    heap.retain(predicate);
  }

  @Override
  public int size() {
    return heap.len();
  }

  @Override
  public boolean add(T element) {
    return offer(element);
  }

  @Override
  public boolean offer(T element) {
    heap.push(element);
    return true;
  }

  /** Refuses the queue itself, as every {@link java.util.AbstractQueue} does. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean addAll(Collection<? extends T> elements) {
    checkUsable();
    if (elements == this) {
      throw new IllegalArgumentException("A queue cannot be added to itself");
    }
    Run<T> added = new ArrayRun<>(elements.toArray());
    added.forEach(heap::push);
    return added.len > 0;
  }

  @Override
  public @Nullable T peek() {
    return heap.isEmpty() ? null : heap.items.read(0);
  }

  @Override
  public T element() {
    checkNotEmpty();
    return heap.items.read(0);
  }

  @Override
  public @Nullable T poll() {
    return heap.isEmpty() ? null : heap.removeGreatest();
  }

  @Override
  public T remove() {
    checkNotEmpty();
    return heap.removeGreatest();
  }

  @Override
  public boolean remove(@Nullable Object value) {
    int index = run().indexOf(value);
    if (index >= 0) {
      heap.order.remove(heap.writable(), index);
    }
    return index >= 0;
  }

  @Override
  public void clear() {
    heap.clear();
  }

  @Override
  public Spliterator<T> spliterator() {
    return heap.spliterator();
  }

  @Override
  public Iterator<T> iterator() {
    checkUsable();
    return new Walk();
  }

  /**
   * Walks the array. A removal moves the last element, which has not been seen; if that rises into
   * the part already walked, it is put off until the end.
   */
  private final class Walk implements Iterator<T> {
    private static final int NONE = -1;
    private static final int PUT_OFF = -2;

    private final Vec<T> items = heap.items;
    private int stamp = items.stamp();
    private int remaining = items.len();
    private int next;

    /** The index of the element last yielded, NONE, or PUT_OFF if it is the last one taken. */
    private int current = NONE;

    private @Nullable Vec<T> putOff;
    private int taken;

    @Override
    public boolean hasNext() {
      items.checkUsable();
      return remaining > 0;
    }

    @Override
    public T next() {
      items.checkStamp(stamp);
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      remaining--;
      if (putOff == null || next < items.len()) {
        current = next++;
        return items.read(current);
      }
      current = PUT_OFF;
      return putOff.read(taken++);
    }

    @Override
    public void remove() {
      checkCurrent(current != NONE);
      items.checkStamp(stamp);
      if (putOff == null) {
        putOff = new Vec<>();
      }
      if (current == PUT_OFF) {
        heap.order.remove(heap.writable(), indexOfSame(putOff.read(taken - 1)));
      } else {
        T last = items.read(items.len() - 1);
        if (heap.order.remove(heap.writable(), current) < current) {
          putOff.push(last);
        } else {
          next = current;
        }
      }
      current = NONE;
      stamp = items.stamp();
    }

    @SuppressWarnings("ReferenceEquality")
    private int indexOfSame(T element) {
      int index = 0;
      while (items.at(index) != element) {
        index++;
      }
      return index;
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, heap);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    heap = readView(in, BinaryHeap.class);
  }
}
