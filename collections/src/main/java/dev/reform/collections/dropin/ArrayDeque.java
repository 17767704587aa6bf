package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Slots;
import dev.reform.collections.seq.ring.RingIterator;
import dev.reform.collections.seq.ring.RingStore;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.ArrayDeque}, on the engine of a {@link RingBuf}.
 *
 * <p>It refuses null, which {@code poll} and {@code peek} use to say that it is empty.
 *
 * @param <E> the type of the elements
 */
public class ArrayDeque<E> extends AbstractCollection<E>
    implements Deque<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  // The fields of a RingStore.
  private transient @Nullable Object[] array;
  private transient int head;
  private transient int end;
  private transient int modCountPlusLen;

  /** Null until it is asked for. */
  private transient volatile @Nullable RingBuf<E> backing;

  /** Creates an empty deque. O(1). */
  public ArrayDeque() {
    array = Slots.NONE;
  }

  /**
   * Creates an empty deque with room for {@code numElements}; a negative number counts as 0.
   * O(capacity).
   *
   * @throws IllegalArgumentException if the number is past the limit of a RingBuf
   */
  public ArrayDeque(int numElements) {
    array = Slots.allocate(Capacity.requested(Math.max(numElements, 0), Capacity.MAX_ARRAY));
  }

  /**
   * Creates a deque of the elements of {@code source}, in its order, through {@code addLast}. O(n).
   *
   * @throws NullPointerException if an element is null
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public ArrayDeque(Collection<? extends E> source) {
    this(source.size());
    source.forEach(this::addLast);
  }

  /**
   * Returns the RingBuf that holds the elements: a change to either shows in both. The caller must
   * not put null into it. O(1).
   */
  public final RingBuf<E> backing() {
    return Backing.facadeOf(store(), RingBuf<E>::new);
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return len();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  public boolean isEmpty() {
    return isEmptyNow();
  }

  /**
   * Adds {@code element} at the front. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public void addFirst(E element) {
    Objects.requireNonNull(element, "element");
    @Nullable Object[] slots = array;
    if (isFull(slots, end - head)) {
      slots = grow();
    }
    int first = head - 1;
    if (first < 0) {
      first = slots.length - 1;
      end += slots.length;
    }
    slots[first] = element;
    head = first;
    modCountPlusLen += 2;
  }

  /**
   * Adds {@code element} at the back. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public void addLast(E element) {
    Objects.requireNonNull(element, "element");
    @Nullable Object[] slots = array;
    int last = end;
    if (isFull(slots, last - head)) {
      slots = grow();
      last = end;
    }
    slots[Slots.wrap(slots, last)] = element;
    end = last + 1;
    modCountPlusLen += 2;
  }

  /**
   * Calls {@code addFirst}, and returns true. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  /**
   * Calls {@code addLast}, and returns true. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public boolean offerLast(E element) {
    addLast(element);
    return true;
  }

  /**
   * Calls {@code addLast}, and returns true. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public boolean add(E element) {
    addLast(element);
    return true;
  }

  /**
   * The same as {@code offerLast}. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public boolean offer(E element) {
    return offerLast(element);
  }

  /**
   * The same as {@code addFirst}. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public void push(E element) {
    addFirst(element);
  }

  /**
   * Calls {@code addLast} for each of the m elements of {@code source}, which may be this deque.
   * Amortised O(m).
   *
   * @throws NullPointerException if an element is null; those before it have been added
   */
  @Override
  public boolean addAll(Collection<? extends E> source) {
    int before = len(); // A snapshot, because the source may be a view of this deque.
    for (Object element : Capacity.toArray(source, before)) {
      addLast(cast(element));
    }
    return len() > before;
  }

  /** Removes and returns the front element, or null if there is none. O(1). */
  @Override
  public @Nullable E pollFirst() {
    if (isEmptyNow()) {
      return null;
    }
    @Nullable Object[] slots = array;
    int next = head + 1;
    E element = cast(Slots.take(slots, head));
    if (next >= slots.length) {
      end -= next;
      next = 0;
    }
    head = next;
    return element;
  }

  /** Removes and returns the back element, or null if there is none. O(1). */
  @Override
  public @Nullable E pollLast() {
    return isEmptyNow() ? null : cast(Slots.take(array, Slots.wrap(array, --end)));
  }

  /** The same as {@code pollFirst}. O(1). */
  @Override
  public @Nullable E poll() {
    return pollFirst();
  }

  /**
   * Removes and returns the front element. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E removeFirst() {
    return present(pollFirst());
  }

  /**
   * Removes and returns the back element. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E removeLast() {
    return present(pollLast());
  }

  /**
   * The same as {@code removeFirst}. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E remove() {
    return removeFirst();
  }

  /** The same as {@code removeFirstOccurrence}. O(n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return removeFirstOccurrence(item);
  }

  /**
   * The same as {@code removeFirst}. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E pop() {
    return removeFirst();
  }

  /** Returns the front element, or null if there is none. O(1). */
  @Override
  public @Nullable E peekFirst() {
    return front();
  }

  /** Returns the back element, or null if there is none. O(1). */
  @Override
  public @Nullable E peekLast() {
    return back();
  }

  /** The same as {@code peekFirst}. O(1). */
  @Override
  public @Nullable E peek() {
    return peekFirst();
  }

  /**
   * Returns the front element. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E getFirst() {
    return present(front());
  }

  /**
   * Returns the back element. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E getLast() {
    return present(back());
  }

  /**
   * The same as {@code getFirst}. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E element() {
    return getFirst();
  }

  /** Tells whether an element equals {@code item}. O(n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return store().run().indexOf(item) >= 0;
  }

  /** Removes the first element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean removeFirstOccurrence(@Nullable Object item) {
    return store().removeOccurrence(item, false);
  }

  /** Removes the last element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean removeLastOccurrence(@Nullable Object item) {
    return store().removeOccurrence(item, true);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    store().truncate(0);
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the deque
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return store().retain(filter, false);
  }

  /** Removes the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean removeAll(Collection<?> other) {
    return store().retain(other::contains, false);
  }

  /** Keeps only the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return store().retain(other::contains, true);
  }

  /**
   * Calls {@code action} on each element. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the deque
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    store().run().forEach(action);
  }

  /** Returns an iterator from front to back. O(1). */
  @Override
  public Iterator<E> iterator() {
    return new RingIterator<>(store(), false);
  }

  /** Returns an iterator from back to front. O(1). */
  @Override
  public Iterator<E> descendingIterator() {
    return new RingIterator<>(store(), true);
  }

  /** Returns a late-binding, sized, ordered and non-null spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return store().spliterator(Spliterator.ORDERED | Spliterator.NONNULL);
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return cast(store().run().toArray());
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return store().run().toArray(array);
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public ArrayDeque<E> clone() {
    try {
      ArrayDeque<E> copy = cast(super.clone());
      copy.array = store().run().toStorage(len());
      copy.head = 0;
      copy.end = len();
      copy.backing = null;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return store().isConsumed() ? Text.CONSUMED : super.toString();
  }

  private static <E> E present(@Nullable E element) {
    if (element == null) {
      throw new NoSuchElementException("The deque is empty");
    }
    return element;
  }

  private RingStore<E> store() {
    return new Fields<>(this);
  }

  private int len() {
    int len = end - head;
    if (len < 0) {
      throw Slots.unusable(array);
    }
    return len;
  }

  /** Says yes to a consumed deque too, which {@link #grow()} then refuses. */
  private static boolean isFull(@Nullable Object[] slots, int len) {
    return len < 0 || len >= slots.length;
  }

  private @Nullable Object[] grow() {
    int len = len();
    array = Slots.growQueue(array, head);
    head = 0;
    end = len;
    return array;
  }

  /** Makes one test of two, where there are elements. */
  private boolean isEmptyNow() {
    return end - head <= 0 && len() == 0;
  }

  private @Nullable E front() {
    return isEmptyNow() ? null : cast(array[head]);
  }

  private @Nullable E back() {
    return isEmptyNow() ? null : cast(array[Slots.wrap(array, end - 1)]);
  }

  /**
   * Writes this deque.
   *
   * @serialData the version, the length, the elements from front to back, and the RingBuf that
   *     {@link #backing()} has given, or null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    store().writeElements(out);
    out.writeObject(backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    array = Slots.NONE;
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      store().readElements(in);
    }
    Backing.<ArrayStore<E>>readFacade(in, version, store(), RingBuf.class);
    store().refuseNull();
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }

  /** The store of a deque. */
  private static final class Fields<E> extends RingStore<E> {
    private final ArrayDeque<E> deque;

    /** For Kryo, whose {@code copy} of a facade comes here. */
    @SuppressWarnings("UnusedMethod")
    private Fields() {
      this(new ArrayDeque<>());
    }

    Fields(ArrayDeque<E> deque) {
      this.deque = deque;
    }

    @Override
    public @Nullable Object[] array() {
      return deque.array;
    }

    @Override
    public int head() {
      return deque.head;
    }

    @Override
    protected int rawLen() {
      return deque.end - deque.head;
    }

    @Override
    public int modCount() {
      return deque.modCountPlusLen - rawLen();
    }

    @Override
    protected void setArray(@Nullable Object[] array) {
      deque.array = array;
    }

    @Override
    protected void advance(int head, int end, int change) {
      deque.head = head;
      deque.end = end;
      deque.modCountPlusLen += change;
    }

    @Override
    public @Nullable Object facade() {
      return deque.backing;
    }

    @Override
    public void setFacade(Object facade) {
      deque.backing = cast(facade);
    }
  }
}
