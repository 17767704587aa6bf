package dev.reform.collections.dropin;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the values, keys or entries of a {@link LinkedHashMap}, with the methods of JDK
 * 21's {@code SequencedCollection}. It can remove, but not add.
 *
 * @param <E> the type of the elements
 */
public abstract sealed class SequencedView<E extends @Nullable Object> extends AbstractCollection<E>
    implements Sequenced.OfView<E> permits SequencedSetView, SequencedValues {
  final Collection<E> forwards;
  final Collection<E> backwards;

  SequencedView(Collection<E> forwards, Collection<E> backwards) {
    this.forwards = forwards;
    this.backwards = backwards;
  }

  /** Returns a live view in the opposite order. O(1). */
  public abstract SequencedView<E> reversed();

  /**
   * Returns the first element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E getFirst() {
    return forwards.iterator().next();
  }

  /**
   * Returns the last element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E getLast() {
    return backwards.iterator().next();
  }

  /**
   * Removes the first entry from the map, and returns its element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E removeFirst() {
    Iterator<E> iterator = forwards.iterator();
    E first = iterator.next();
    iterator.remove();
    return first;
  }

  /**
   * Removes the last entry from the map, and returns its element. O(1).
   *
   * @throws NoSuchElementException if there is none
   */
  public E removeLast() {
    return reversed().removeFirst();
  }

  /** Throws UnsupportedOperationException, as {@code add} does. O(1). */
  public void addFirst(E element) {
    add(element);
  }

  /** Throws UnsupportedOperationException, as {@code add} does. O(1). */
  public void addLast(E element) {
    add(element);
  }

  /** Throws UnsupportedOperationException: a part of an entry cannot be added. O(1). */
  @Override
  public boolean add(E element) {
    return forwards.add(element);
  }

  /** Returns the number of entries. O(1). */
  @Override
  public int size() {
    return forwards.size();
  }

  /** Tells whether {@code element} is present. O(1) for keys and entries, O(n) for values. */
  @Override
  public boolean contains(@Nullable Object element) {
    return forwards.contains(element);
  }

  /** Removes the first entry that has {@code element}, at the cost of {@link #contains}. */
  @Override
  public boolean remove(@Nullable Object element) {
    return forwards.remove(element);
  }

  /** Removes the entries whose elements {@code other} contains. O(n + m). */
  @Override
  public boolean removeAll(Collection<?> other) {
    return forwards.removeAll(other);
  }

  /** Keeps only the entries whose elements {@code other} contains. O(n + m). */
  @Override
  public boolean retainAll(Collection<?> other) {
    return forwards.retainAll(other);
  }

  /** Removes the entries whose elements {@code filter} accepts. O(n). */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return forwards.removeIf(filter);
  }

  /** Empties the map. O(n). */
  @Override
  public void clear() {
    forwards.clear();
  }

  /** Calls {@code action} on each element, in order. O(n). */
  @Override
  public void forEach(Consumer<? super E> action) {
    forwards.forEach(action);
  }

  /** Returns a fail-fast iterator. O(1). */
  @Override
  public Iterator<E> iterator() {
    return forwards.iterator();
  }

  /** Returns a late-binding, sized and ordered spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return forwards.spliterator();
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return forwards.toString();
  }
}
