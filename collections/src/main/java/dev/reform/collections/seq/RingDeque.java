package dev.reform.collections.seq;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A RingBuf as a Deque. */
final class RingDeque<T extends @Nullable Object> extends DequeView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient RingBuf<T> ring;

  RingDeque(RingBuf<T> ring) {
    this.ring = ring;
  }

  @Override
  protected boolean isConsumed() {
    return ring.isConsumed();
  }

  @Override
  protected void retain(Predicate<? super T> predicate) {
    ring.retain(predicate);
  }

  @Override
  public int size() {
    return ring.len();
  }

  @Override
  public void addFirst(T element) {
    ring.pushFront(element);
  }

  @Override
  public void addLast(T element) {
    ring.pushBack(element);
  }

  @Override
  void extend(Iterable<? extends T> elements) {
    ring.extend(elements);
  }

  @Override
  public @Nullable T pollFirst() {
    return ring.isEmpty() ? null : ring.removeFront();
  }

  @Override
  public @Nullable T pollLast() {
    return ring.isEmpty() ? null : ring.removeBack();
  }

  @Override
  public @Nullable T peekFirst() {
    return ring.isEmpty() ? null : ring.read(0);
  }

  @Override
  public @Nullable T peekLast() {
    return ring.isEmpty() ? null : ring.read(ring.len() - 1);
  }

  @Override
  public boolean removeFirstOccurrence(@Nullable Object value) {
    return ring.take(ring.run().indexOf(value)).isSome();
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object value) {
    return ring.take(ring.run().lastIndexOf(value)).isSome();
  }

  @Override
  public void clear() {
    ring.clear();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return ring.contains(value);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    ring.forEach(action);
  }

  @Override
  public @Nullable Object[] toArray() {
    return ring.toArray();
  }

  @Override
  public <A extends @Nullable Object> A[] toArray(A[] target) {
    return ring.run().toArray(target);
  }

  @Override
  public Spliterator<T> spliterator() {
    return ring.spliterator();
  }

  @Override
  public Iterator<T> iterator() {
    return new Walk(false);
  }

  @Override
  public Iterator<T> descendingIterator() {
    return new Walk(true);
  }

  /** Has yet to yield the indexes from {@code front} up to {@code back}. */
  private final class Walk implements Iterator<T> {
    private final boolean descending;
    private int stamp = ring.stamp();
    private int front;
    private int back = ring.len();
    private boolean hasCurrent;

    Walk(boolean descending) {
      this.descending = descending;
    }

    @Override
    public boolean hasNext() {
      checkUsable();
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
      checkCurrent(hasCurrent);
      ring.checkStamp(stamp);
      if (descending) {
        ring.removeAt(back);
      } else {
        ring.removeAt(--front);
        back--;
      }
      hasCurrent = false;
      stamp = ring.stamp();
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, ring);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ring = readView(in, RingBuf.class);
  }
}
