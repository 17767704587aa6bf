package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Slots;
import dev.reform.collections.seq.heap.HeapIterator;
import dev.reform.collections.seq.heap.HeapOrder;
import dev.reform.collections.seq.heap.HeapStore;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Objects;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.PriorityQueue}, on the engine of a {@link BinaryHeap}.
 *
 * <p>The least element comes first, and null is refused. If the comparator throws during an
 * insertion or removal, the queue is as it was. Unlike its namesake, it can be cloned.
 *
 * @param <E> the type of the elements
 */
@DefaultSerializer(SortedDropIns.InKryo.class)
@com.esotericsoftware.kryo.kryo5.DefaultSerializer(SortedDropIns.InRelocatedKryo.class)
public class PriorityQueue<E> extends AbstractQueue<E> implements Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  // The fields of a HeapStore.
  private transient @Nullable Comparator<? super E> comparator;
  private transient @Nullable Object[] array;
  private transient int len;
  private transient int modCount;
  private transient boolean busy;

  /** Null until it is asked for. */
  private transient volatile @Nullable BinaryHeap<E> backing;

  /** Creates an empty queue in natural order. O(1). */
  public PriorityQueue() {
    this((Comparator<? super E>) null);
  }

  /**
   * Creates an empty queue in natural order, with room for {@code initialCapacity} elements.
   * O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is below 1 or past the limit of a BinaryHeap
   */
  public PriorityQueue(int initialCapacity) {
    this(initialCapacity, null);
  }

  /** Creates an empty queue ordered by {@code comparator}, or naturally if that is null. O(1). */
  public PriorityQueue(@Nullable Comparator<? super E> comparator) {
    this.comparator = comparator;
    array = Slots.NONE;
  }

  /**
   * Creates an empty queue ordered by {@code comparator}, or naturally if that is null, with room
   * for {@code initialCapacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is below 1 or past the limit of a BinaryHeap
   */
  public PriorityQueue(int initialCapacity, @Nullable Comparator<? super E> comparator) {
    this(comparator);
    if (initialCapacity < 1) {
      throw new IllegalArgumentException("Capacity " + initialCapacity + " is below 1");
    }
    array = Slots.allocate(Capacity.requested(initialCapacity, Capacity.MAX_ARRAY));
  }

  /**
   * Creates a queue of the elements of {@code source}. A SortedSet or a PriorityQueue, of this
   * package or of {@code java.util}, passes on its order; otherwise the order is natural. O(n).
   *
   * @throws NullPointerException if an element is null
   * @throws ClassCastException if the elements cannot be compared
   */
  public PriorityQueue(Collection<? extends E> source) {
    comparator = orderOf(source);
    @Nullable Object[] elements = Capacity.toArray(source, 0);
    len = elements.length;
    array = Slots.copyOf(elements, len); // The source may keep its array, or give a String[].
    for (Object element : array) {
      Objects.requireNonNull(element, "element");
    }
    store().heapify();
  }

  /** Creates a queue with the elements and the order of {@code source}. O(n). */
  public PriorityQueue(PriorityQueue<? extends E> source) {
    this((Collection<? extends E>) source);
  }

  /**
   * Creates a queue with the elements and the order of {@code source}. O(n).
   *
   * @throws NullPointerException if an element is null
   */
  public PriorityQueue(SortedSet<? extends E> source) {
    this((Collection<? extends E>) source);
  }

  /**
   * Returns the heap that holds the elements: a change to either shows in both. Its comparator is
   * the reverse of this queue's, so its {@code pop} gives what {@code poll} would. The caller must
   * not put null into it. O(1).
   */
  public final BinaryHeap<E> backing() {
    return Backing.facadeOf(store(), BinaryHeap<E>::new);
  }

  /** Returns the comparator, or null if the order is natural. O(1). */
  public @Nullable Comparator<? super E> comparator() {
    int unused = len();
    return comparator;
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return len();
  }

  /**
   * The same as {@code offer}. O(log n).
   *
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it cannot be compared with the others
   */
  @Override
  public boolean add(E element) {
    return offer(element);
  }

  /**
   * Inserts {@code element}, and returns true. O(log n).
   *
   * @throws NullPointerException if the element is null
   * @throws ClassCastException if it cannot be compared with the others
   */
  @Override
  public boolean offer(E element) {
    Objects.requireNonNull(element, "element");
    HeapOrder.checkIdle(busy);
    int end = len();
    if (end == array.length) {
      array = Slots.growQueue(array, 0);
    }
    busy = true;
    try {
      HeapOrder.push(array, end, element, comparator, true);
    } finally {
      busy = false;
    }
    len = end + 1;
    modCount++;
    return true;
  }

  /**
   * Calls {@code add} for each of the m elements of {@code source}. O(m log n).
   *
   * @throws IllegalArgumentException if the source is this queue
   * @throws NullPointerException if an element is null; those before it have been added
   * @throws ClassCastException if an element cannot be compared; those before it have been added
   */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean addAll(Collection<? extends E> source) {
    int unused = len();
    // A snapshot, because the source may be a view of the backing heap.
    return super.addAll(source == this ? this : new ArrayList<E>(source));
  }

  /** Returns the least element, or null if there is none. O(1). */
  @Override
  public @Nullable E peek() {
    return len() == 0 ? null : cast(array[0]);
  }

  /** Removes and returns the least element, or null if there is none. O(log n). */
  @Override
  public @Nullable E poll() {
    int end = len();
    if (end == 0) {
      return null;
    }
    HeapOrder.checkIdle(busy);
    E least = cast(array[0]);
    busy = true;
    try {
      HeapOrder.remove(array, end, 0, comparator, true);
    } finally {
      busy = false;
    }
    len = end - 1;
    modCount++;
    return least;
  }

  /** Tells whether an element equals {@code item}. O(n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return store().run().indexOf(item) >= 0;
  }

  /** Removes one element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return store().removeEqual(item);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    store().writable().truncate(0);
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the queue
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
   * @throws ConcurrentModificationException if {@code action} changes the structure of the queue
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    store().run().forEach(action);
  }

  /** Returns an iterator, in no particular order. O(1). */
  @Override
  public Iterator<E> iterator() {
    return new HeapIterator<>(store());
  }

  /** Returns a late-binding, sized and non-null spliterator, in no particular order. O(1). */
  @Override
  public final Spliterator<E> spliterator() {
    return store().spliterator(Spliterator.NONNULL);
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
  public Object clone() {
    try {
      PriorityQueue<E> copy = cast(super.clone());
      copy.array = Slots.copyOf(array, len());
      copy.busy = false;
      copy.backing = null;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return len < 0 ? Text.CONSUMED : super.toString();
  }

  private static <E> @Nullable Comparator<? super E> orderOf(Collection<? extends E> source) {
    if (source instanceof SortedSet<?> set) {
      return cast(set.comparator());
    }
    if (source instanceof PriorityQueue<?> queue) {
      return cast(queue.comparator());
    }
    if (source instanceof java.util.PriorityQueue<?> queue) {
      return cast(queue.comparator());
    }
    return null;
  }

  private HeapStore<E> store() {
    return new Fields<>(this);
  }

  private int len() {
    if (len < 0) {
      throw Slots.unusable(array);
    }
    return len;
  }

  /**
   * Writes this queue.
   *
   * @serialData the version, the comparator or null, the length, the elements in any order, and the
   *     BinaryHeap that {@link #backing()} has given, or null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    out.writeObject(comparator);
    store().writeElements(out);
    out.writeObject(backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    array = Slots.NONE;
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      comparator = cast(SerialForm.readNullable(in, Comparator.class));
      store().readElements(in);
    }
    Backing.<ArrayStore<E>>readFacade(in, version, store(), BinaryHeap.class);
    if (version == 1) {
      comparator = cast(SerialForm.readNullable(in, Comparator.class));
    }
    store().refuseNull();
    in.registerValidation(store()::restoreOrder, 0);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }

  /** The store of a queue. */
  private static final class Fields<E> extends HeapStore<E> {
    private final PriorityQueue<E> queue;

    Fields(PriorityQueue<E> queue) {
      this.queue = queue;
    }

    @Override
    public Comparator<? super E> comparator() {
      return Collections.reverseOrder(queue.comparator);
    }

    @Override
    public @Nullable Comparator<? super E> order() {
      return queue.comparator;
    }

    @Override
    protected boolean leastFirst() {
      return true;
    }

    @Override
    protected boolean isBusy() {
      return queue.busy;
    }

    @Override
    protected void setBusy(boolean busy) {
      queue.busy = busy;
    }

    @Override
    public @Nullable Object[] array() {
      return queue.array;
    }

    @Override
    protected int rawLen() {
      return queue.len;
    }

    @Override
    public int modCount() {
      return queue.modCount;
    }

    @Override
    protected void setArray(@Nullable Object[] array) {
      queue.array = array;
    }

    @Override
    protected void setRange(int head, int len) {
      queue.len = len;
      queue.modCount++;
    }

    @Override
    public @Nullable Object facade() {
      return queue.backing;
    }

    @Override
    public void setFacade(Object facade) {
      queue.backing = cast(facade);
    }
  }
}
