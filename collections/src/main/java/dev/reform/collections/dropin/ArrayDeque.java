package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.seq.RingBuf;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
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
 * A replacement for {@link java.util.ArrayDeque}, backed by a {@link RingBuf}.
 *
 * <p>It refuses null, which {@code poll} and {@code peek} use to say that it is empty.
 *
 * @param <E> the type of the elements
 */
public class ArrayDeque<E> extends AbstractCollection<E>
    implements Deque<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient RingBuf<E> backing;

  /** Creates an empty deque. O(1). */
  public ArrayDeque() {
    backing = new RingBuf<>();
  }

  /**
   * Creates an empty deque with room for {@code numElements}; a negative number counts as 0.
   * O(capacity).
   *
   * @throws IllegalArgumentException if the number is past the limit of a RingBuf
   */
  public ArrayDeque(int numElements) {
    backing = RingBuf.withCapacity(Math.max(numElements, 0));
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
    return backing;
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return backing.len();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  public boolean isEmpty() {
    return backing.isEmpty();
  }

  /**
   * Adds {@code element} at the front. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public void addFirst(E element) {
    backing.pushFront(Objects.requireNonNull(element, "element"));
  }

  /**
   * Adds {@code element} at the back. Amortised O(1).
   *
   * @throws NullPointerException if the element is null
   */
  @Override
  public void addLast(E element) {
    backing.pushBack(Objects.requireNonNull(element, "element"));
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
    int before = backing.len(); // A snapshot, because the source may be a view of this deque.
    for (Object element : source.toArray()) {
      addLast(cast(element));
    }
    return backing.len() > before;
  }

  /** Removes and returns the front element, or null if there is none. O(1). */
  @Override
  public @Nullable E pollFirst() {
    return backing.popFront().orNull();
  }

  /** Removes and returns the back element, or null if there is none. O(1). */
  @Override
  public @Nullable E pollLast() {
    return backing.popBack().orNull();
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
    return backing.front().orNull();
  }

  /** Returns the back element, or null if there is none. O(1). */
  @Override
  public @Nullable E peekLast() {
    return backing.back().orNull();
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
    return present(backing.front().orNull());
  }

  /**
   * Returns the back element. O(1).
   *
   * @throws NoSuchElementException if the deque is empty
   */
  @Override
  public E getLast() {
    return present(backing.back().orNull());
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
    return backing.asDeque().contains(item);
  }

  /** Removes the first element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean removeFirstOccurrence(@Nullable Object item) {
    return backing.asDeque().removeFirstOccurrence(item);
  }

  /** Removes the last element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean removeLastOccurrence(@Nullable Object item) {
    return backing.asDeque().removeLastOccurrence(item);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    backing.clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the deque
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return backing.asDeque().removeIf(filter);
  }

  /** Removes the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean removeAll(Collection<?> other) {
    return backing.asDeque().removeIf(other::contains);
  }

  /** Keeps only the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return backing.asDeque().removeIf(Predicate.not(other::contains));
  }

  /**
   * Calls {@code action} on each element. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the deque
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    backing.asDeque().forEach(action);
  }

  /** Returns an iterator from front to back. O(1). */
  @Override
  public Iterator<E> iterator() {
    return backing.asDeque().iterator();
  }

  /** Returns an iterator from back to front. O(1). */
  @Override
  public Iterator<E> descendingIterator() {
    return backing.asDeque().descendingIterator();
  }

  /** Returns a late-binding, sized, ordered and non-null spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return new NonNullSpliterator<>(backing.asDeque().spliterator());
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return backing.asDeque().toArray();
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return backing.asDeque().toArray(array);
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public ArrayDeque<E> clone() {
    try {
      ArrayDeque<E> copy = cast(super.clone());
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

  private static <E> E present(@Nullable E element) {
    if (element == null) {
      throw new NoSuchElementException("The deque is empty");
    }
    return element;
  }

  /** Writes the version, then the backing {@link RingBuf}. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    backing = new RingBuf<>();
    backing = Backings.read(in, RingBuf.class);
    Backings.refuseNull(backing);
  }
}
