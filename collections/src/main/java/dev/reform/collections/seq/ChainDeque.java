package dev.reform.collections.seq;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.seq.chain.Chain;
import dev.reform.collections.seq.chain.Chain.Node;
import dev.reform.collections.seq.shared.DequeView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A DList as a Deque. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class ChainDeque<T extends @Nullable Object> extends DequeView<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient DList<T> list;

  ChainDeque(DList<T> list) {
    this.list = list;
  }

  @Override
  protected boolean isConsumed() {
    return list.chain.isConsumed();
  }

  @Override
  protected void retain(Predicate<? super T> predicate) {
    list.retain(predicate);
  }

  @Override
  protected void extend(Iterable<? extends T> elements) {
    list.extend(elements);
  }

  @Override
  public int size() {
    return list.len();
  }

  @Override
  public void addFirst(T element) {
    list.pushFront(element);
  }

  @Override
  public void addLast(T element) {
    list.pushBack(element);
  }

  @Override
  public @Nullable T pollFirst() {
    return isEmpty() ? null : list.chain.unlink(list.chain.first);
  }

  @Override
  public @Nullable T pollLast() {
    return isEmpty() ? null : list.chain.unlink(list.chain.last);
  }

  @Override
  public @Nullable T peekFirst() {
    return isEmpty() ? null : Chain.elementOf(list.chain.first);
  }

  @Override
  public @Nullable T peekLast() {
    return isEmpty() ? null : Chain.elementOf(list.chain.last);
  }

  @Override
  public boolean removeFirstOccurrence(@Nullable Object value) {
    return removeOccurrence(value, false);
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object value) {
    return removeOccurrence(value, true);
  }

  private boolean removeOccurrence(@Nullable Object value, boolean last) {
    Node<T> node = list.chain.find(value, last);
    list.chain.unlink(node);
    return node != null;
  }

  @Override
  public void clear() {
    list.clear();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return list.contains(value);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    list.forEach(action);
  }

  @Override
  public Spliterator<T> spliterator() {
    return list.spliterator();
  }

  @Override
  public Iterator<T> iterator() {
    return new Walk(false);
  }

  @Override
  public Iterator<T> descendingIterator() {
    return new Walk(true);
  }

  private final class Walk implements Iterator<T> {
    private final Chain<T> chain = list.chain;
    private final boolean descending;
    private int expectedModCount = chain.modCount();
    private int remaining = chain.len();
    private @Nullable Node<T> next;
    private @Nullable Node<T> current;

    Walk(boolean descending) {
      this.descending = descending;
      this.next = descending ? chain.last : chain.first;
    }

    @Override
    public boolean hasNext() {
      chain.checkLive();
      return remaining > 0;
    }

    @Override
    public T next() {
      chain.checkModCount(expectedModCount);
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      Node<T> node = Objects.requireNonNull(next);
      next = descending ? node.prev : node.next;
      remaining--;
      current = node;
      return node.element;
    }

    @Override
    public void remove() {
      checkCurrent(current != null);
      chain.checkModCount(expectedModCount);
      chain.unlink(current);
      current = null;
      expectedModCount = chain.modCount();
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    writeView(out, list);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    list = readView(in, DList.class);
  }
}
