package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.SerialForm;
import dev.reform.collections.seq.BinaryHeap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.PriorityQueue}, backed by a {@link BinaryHeap}.
 *
 * <p>The least element comes first, and null is refused. If the comparator throws during an
 * insertion or removal, the queue is as it was. Unlike its namesake, it can be cloned.
 *
 * @param <E> the type of the elements
 */
public class PriorityQueue<E> extends AbstractQueue<E> implements Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient @Nullable Comparator<? super E> comparator;

  /** Ordered by the reverse of {@link #comparator}, since a BinaryHeap gives its greatest first. */
  private transient BinaryHeap<E> backing;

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
    backing = new BinaryHeap<>(Collections.reverseOrder(comparator));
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
    backing.reserveExact(initialCapacity);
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
    List<E> elements = List.copyOf(source); // Refuses null.
    backing = BinaryHeap.from(elements, Collections.reverseOrder(comparator));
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
    return backing;
  }

  /** Returns the comparator, or null if the order is natural. O(1). */
  public @Nullable Comparator<? super E> comparator() {
    Backings.checkLive(backing::len);
    return comparator;
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return backing.len();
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
    backing.push(Objects.requireNonNull(element, "element"));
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
    Backings.checkLive(backing::len);
    // A snapshot, because the source may be a view of the backing heap.
    return super.addAll(source == this ? this : new ArrayList<E>(source));
  }

  /** Returns the least element, or null if there is none. O(1). */
  @Override
  public @Nullable E peek() {
    return backing.peek().orNull();
  }

  /** Removes and returns the least element, or null if there is none. O(log n). */
  @Override
  public @Nullable E poll() {
    return backing.pop().orNull();
  }

  /** Tells whether an element equals {@code item}. O(n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return backing.asQueue().contains(item);
  }

  /** Removes one element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return backing.asQueue().remove(item);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    backing.clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the queue
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return backing.asQueue().removeIf(filter);
  }

  /** Removes the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean removeAll(Collection<?> other) {
    return backing.asQueue().removeIf(other::contains);
  }

  /** Keeps only the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return backing.asQueue().removeIf(Predicate.not(other::contains));
  }

  /**
   * Calls {@code action} on each element. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the queue
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    backing.asQueue().forEach(action);
  }

  /** Returns an iterator, in no particular order. O(1). */
  @Override
  public Iterator<E> iterator() {
    return backing.asQueue().iterator();
  }

  /** Returns a late-binding, sized and non-null spliterator, in no particular order. O(1). */
  @Override
  public final Spliterator<E> spliterator() {
    return new NonNullSpliterator<>(backing.asQueue().spliterator());
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return backing.asQueue().toArray();
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return backing.asQueue().toArray(array);
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      PriorityQueue<E> copy = cast(super.clone());
      copy.backing = backing.copy();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return Backings.isConsumed(backing::len) ? backing.toString() : super.toString();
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

  /** Writes the version, the backing {@link BinaryHeap}, then the comparator or null. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
    out.writeObject(comparator);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    backing = new BinaryHeap<>();
    backing = Backings.read(in, BinaryHeap.class);
    Backings.refuseNull(backing);
    comparator = cast(SerialForm.readNullable(in, Comparator.class));
  }
}
