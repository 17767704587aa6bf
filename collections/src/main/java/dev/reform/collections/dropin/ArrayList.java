package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.seq.Vec;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.ArrayList}, backed by a {@link Vec}.
 *
 * <p>In a subclass, iterators and sub-lists write through the overridable methods, and {@code
 * modCount} counts every structural change that is not made through {@link #backing()}.
 *
 * @param <E> the type of the elements, which may be null
 */
public class ArrayList<E extends @Nullable Object> extends AbstractList<E>
    implements List<E>, RandomAccess, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Vec<E> backing;

  /** Creates an empty list. O(1). */
  public ArrayList() {
    backing = new Vec<>();
  }

  /**
   * Creates an empty list with room for {@code initialCapacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative or past the limit of a Vec
   */
  public ArrayList(int initialCapacity) {
    backing = Vec.withCapacity(initialCapacity);
  }

  /** Creates a list of the elements of {@code source}, in its order. O(n). */
  public ArrayList(Collection<? extends E> source) {
    backing = Vec.withCapacity(source.size());
    backing.asList().addAll(source);
  }

  /** Returns the Vec that holds the elements: a change to either shows in both. O(1). */
  public final Vec<E> backing() {
    return backing;
  }

  /** Gives up the spare capacity. O(n). */
  public void trimToSize() {
    backing.shrinkToFit();
  }

  /**
   * Makes room for {@code minCapacity} elements in all. O(n) if the list grows.
   *
   * @throws IllegalArgumentException if the capacity is past the limit of a Vec
   */
  public void ensureCapacity(int minCapacity) {
    if (minCapacity > backing.capacity()) {
      backing.reserve(minCapacity - backing.len());
    }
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

  /** Tells whether an element equals {@code item}. O(n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return indexOf(item) >= 0;
  }

  /** Returns the index of the first element equal to {@code item}, or -1. O(n). */
  @Override
  public int indexOf(@Nullable Object item) {
    return backing.asList().indexOf(item);
  }

  /** Returns the index of the last element equal to {@code item}, or -1. O(n). */
  @Override
  public int lastIndexOf(@Nullable Object item) {
    return backing.asList().lastIndexOf(item);
  }

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E get(int index) {
    return backing.at(index);
  }

  /**
   * Returns the first element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E getFirst() {
    return backing.at(firstIndex());
  }

  /**
   * Returns the last element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E getLast() {
    return backing.at(lastIndex());
  }

  /**
   * Replaces the element at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E set(int index, E element) {
    return backing.set(index, element);
  }

  /** Appends {@code element}, and returns true. Amortised O(1). */
  @Override
  public boolean add(E element) {
    backing.push(element);
    modCount++;
    return true;
  }

  /**
   * Inserts {@code element} at {@code index}. O(n - index).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public void add(int index, E element) {
    backing.insert(index, element);
    modCount++;
  }

  /** Inserts {@code element} at the start. O(n). */
  public void addFirst(E element) {
    add(0, element);
  }

  /** Appends {@code element}. Amortised O(1). */
  public void addLast(E element) {
    add(element);
  }

  /** Appends the m elements of {@code source}. Amortised O(m). */
  @Override
  public boolean addAll(Collection<? extends E> source) {
    return counted(backing.asList().addAll(source));
  }

  /**
   * Inserts the m elements of {@code source} at {@code index}. O(n + m).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public boolean addAll(int index, Collection<? extends E> source) {
    return counted(backing.asList().addAll(index, source));
  }

  /**
   * Removes and returns the element at {@code index}. O(n - index).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public E remove(int index) {
    return removeAt(index);
  }

  /** Removes the first element equal to {@code item}, and tells whether there was one. O(n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return counted(backing.asList().remove(item));
  }

  /**
   * Removes and returns the first element. O(n).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E removeFirst() {
    return removeAt(firstIndex());
  }

  /**
   * Removes and returns the last element. O(1).
   *
   * @throws NoSuchElementException if the list is empty
   */
  public E removeLast() {
    return removeAt(lastIndex());
  }

  /**
   * Removes the elements from {@code from} (included) to {@code to} (excluded). O(n - from).
   *
   * @throws IndexOutOfBoundsException if the range is inverted or not within the list
   */
  @Override
  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, backing.len());
    backing.asList().subList(from, to).clear();
    modCount++;
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  @Override
  public void clear() {
    backing.clear();
    modCount++;
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the list
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return counted(backing.asList().removeIf(filter));
  }

  /** Removes the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean removeAll(Collection<?> other) {
    return counted(backing.asList().removeIf(other::contains));
  }

  /** Keeps only the elements that {@code other} contains. O(n) calls of its {@code contains}. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return counted(backing.asList().removeIf(Predicate.not(other::contains)));
  }

  /**
   * Calls {@code action} on each element. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the list
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    backing.asList().forEach(action);
  }

  /**
   * Replaces each element with what {@code operator} makes of it. O(n).
   *
   * @throws ConcurrentModificationException if {@code operator} changes the structure of the list
   */
  @Override
  public void replaceAll(UnaryOperator<E> operator) {
    backing.asList().replaceAll(operator);
  }

  /**
   * Sorts stably, in natural order if {@code comparator} is null. No element is lost if the
   * comparator throws. O(n log n).
   *
   * @throws ConcurrentModificationException if {@code comparator} changes the structure of the list
   */
  @Override
  public void sort(@Nullable Comparator<? super E> comparator) {
    backing.asList().sort(comparator);
    modCount++;
  }

  /** Returns an iterator from the first element. O(1). */
  @Override
  public Iterator<E> iterator() {
    return isSubclass() ? SubclassView.iteratorOf(this, 0) : backing.asList().iterator();
  }

  /** Returns a list iterator from the first element. O(1). */
  @Override
  public ListIterator<E> listIterator() {
    return listIteratorFrom(0);
  }

  /**
   * Returns a list iterator from {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if {@code index} is negative or above the size
   */
  @Override
  public ListIterator<E> listIterator(int index) {
    return listIteratorFrom(index);
  }

  /** Returns a late-binding, sized and ordered spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return backing.asList().spliterator();
  }

  /**
   * Returns a live view from {@code from} (included) to {@code to} (excluded). O(1).
   *
   * @throws IndexOutOfBoundsException if the range is not within the list
   * @throws IllegalArgumentException if the range is inverted
   */
  @Override
  public List<E> subList(int from, int to) {
    return isSubclass()
        ? SubclassView.subListOf(this, from, to)
        : backing.asList().subList(from, to);
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return backing.asList().toArray();
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return backing.asList().toArray(array);
  }

  /** Tells whether {@code other} is a List of equal elements in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    List<E> view = backing.asList();
    return other == this || view.equals(other);
  }

  /** Returns the hash code that List defines. O(n). */
  @Override
  public int hashCode() {
    return backing.asList().hashCode();
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      ArrayList<E> copy = cast(super.clone());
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

  int modCount() {
    return modCount;
  }

  private boolean isSubclass() {
    return getClass() != ArrayList.class;
  }

  private ListIterator<E> listIteratorFrom(int index) {
    return isSubclass()
        ? SubclassView.iteratorOf(this, index)
        : backing.asList().listIterator(index);
  }

  private E removeAt(int index) {
    E removed = backing.asList().remove(index);
    modCount++;
    return removed;
  }

  private boolean counted(boolean changed) {
    if (changed) {
      modCount++;
    }
    return changed;
  }

  private int firstIndex() {
    checkNotEmpty();
    return 0;
  }

  private int lastIndex() {
    checkNotEmpty();
    return backing.len() - 1;
  }

  private void checkNotEmpty() {
    if (backing.isEmpty()) {
      throw new NoSuchElementException("The list is empty");
    }
  }

  /** Writes the version, then the backing {@link Vec}. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    backing = new Vec<>();
    backing = Backings.read(in, Vec.class);
  }
}
