package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.seq.ring.RingIterator;
import dev.reform.collections.seq.ring.RingStore;
import dev.reform.collections.seq.shared.DequeView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A RingBuf as a Deque. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class RingDeque<T extends @Nullable Object> extends DequeView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient RingBuf<T> ring;

  RingDeque(RingBuf<T> ring) {
    this.ring = ring;
  }

  private RingStore<T> store() {
    return ring.store();
  }

  @Override
  protected boolean isConsumed() {
    return store().isConsumed();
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
  protected void extend(Iterable<? extends T> elements) {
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
    return store().removeOccurrence(value, false);
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object value) {
    return store().removeOccurrence(value, true);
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
    return new RingIterator<>(store(), false);
  }

  @Override
  public Iterator<T> descendingIterator() {
    return new RingIterator<>(store(), true);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, ring);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ring = readView(in, RingBuf.class);
  }
}
