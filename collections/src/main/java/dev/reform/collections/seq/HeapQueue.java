package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.view.Run;
import dev.reform.collections.internal.view.RunView;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.heap.HeapIterator;
import dev.reform.collections.seq.heap.HeapStore;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Queue;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A BinaryHeap as a Queue whose head is its greatest element. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class HeapQueue<T extends @Nullable Object> extends RunView<T>
    implements Queue<T>, Serializable {
  private static final long serialVersionUID = 1L;

  private transient BinaryHeap<T> heap;

  HeapQueue(BinaryHeap<T> heap) {
    this.heap = heap;
  }

  private HeapStore<T> store() {
    return heap.store;
  }

  @Override
  public Run<T> run() {
    return store().run();
  }

  @Override
  protected boolean isConsumed() {
    return store().isConsumed();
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
    Run<T> added = ArrayRun.of(Capacity.toArray(elements, size()));
    added.forEach(heap::push);
    return added.len > 0;
  }

  @Override
  public @Nullable T peek() {
    return heap.isEmpty() ? null : store().read(0);
  }

  @Override
  public T element() {
    checkNotEmpty();
    return store().read(0);
  }

  @Override
  public @Nullable T poll() {
    return heap.isEmpty() ? null : store().removeTop();
  }

  @Override
  public T remove() {
    checkNotEmpty();
    return store().removeTop();
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return store().removeEqual(value);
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
    return new HeapIterator<>(store());
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, heap);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    heap = readView(in, BinaryHeap.class);
  }
}
