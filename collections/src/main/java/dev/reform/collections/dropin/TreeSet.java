package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.tree.BTreeSet;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.TreeSet}, backed by a {@link BTreeSet}.
 *
 * <p>The size of a sub-set costs O(log n). A method that is given an element throws {@link
 * ClassCastException} if it cannot be compared with the others, and {@link NullPointerException} if
 * it is null and the order does not allow that.
 *
 * @param <E> the type of the elements, which may be null if the comparator allows
 */
public class TreeSet<E extends @Nullable Object> extends AbstractSet<E>
    implements NavigableSet<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient BTreeSet<E> backing;
  private transient NavigableSet<E> view;

  /** Creates an empty set in natural order. O(1). */
  public TreeSet() {
    install(new BTreeSet<>());
  }

  /** Creates an empty set ordered by {@code comparator}, or naturally if that is null. O(1). */
  public TreeSet(@Nullable Comparator<? super E> comparator) {
    install(new BTreeSet<>(comparator));
  }

  /**
   * Creates a set of the elements of {@code source} in natural order, through {@code addAll}. O(n
   * log n).
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public TreeSet(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  /**
   * Creates a set with the elements and the order of {@code source}, through {@code addAll}. O(n).
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public TreeSet(SortedSet<E> source) {
    this(source.comparator());
    addAll(source);
  }

  /** Returns the BTreeSet that holds the elements: a change to either shows in both. O(1). */
  public final BTreeSet<E> backing() {
    return backing;
  }

  /** Returns the comparator, or null if the order is natural. O(1). */
  @Override
  public @Nullable Comparator<? super E> comparator() {
    return view.comparator();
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

  /** Tells whether {@code item} is present. O(log n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return view.contains(item);
  }

  /** Adds {@code element}, and tells whether it was absent. O(log n). */
  @Override
  public boolean add(E element) {
    return view.add(element);
  }

  /**
   * Adds the m elements of {@code source}. O(m) if this set is empty and the source is a SortedSet
   * in the same order; otherwise m calls of {@code add}.
   */
  @Override
  public boolean addAll(Collection<? extends E> source) {
    Comparator<? super E> order = view.comparator();
    if (backing.isEmpty()
        && source instanceof SortedSet<?> sorted
        && Objects.equals(order, sorted.comparator())) {
      backing.append(BTreeSet.fromSortedUnchecked(source, order));
      return !backing.isEmpty();
    }
    return super.addAll(source);
  }

  /** Removes {@code item}, and tells whether it was present. O(log n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return view.remove(item);
  }

  /** Removes all elements. O(n). */
  @Override
  public void clear() {
    backing.clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n log n) at worst.
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the set
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return isSubclass() ? super.removeIf(filter) : view.removeIf(filter);
  }

  /**
   * Removes the elements that {@code other} contains. O(n + m) look-ups, even if that is a list of
   * m.
   */
  @Override
  public boolean removeAll(Collection<?> other) {
    return isSubclass() ? super.removeAll(other) : view.removeAll(other);
  }

  /** Keeps only the elements that {@code other} contains. O(n + m), even if that is a list of m. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return isSubclass() ? super.retainAll(other) : view.retainAll(other);
  }

  /**
   * Calls {@code action} on each element, in order. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the set
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    if (isSubclass()) {
      super.forEach(action);
    } else {
      view.forEach(action);
    }
  }

  /**
   * Returns the least element. O(log n).
   *
   * @throws NoSuchElementException if the set is empty
   */
  @Override
  public E first() {
    return view.first();
  }

  /** Removes and returns the least element, or null if there is none. O(log n). */
  @Override
  public @Nullable E pollFirst() {
    return view.pollFirst();
  }

  /**
   * Returns the greatest element. O(log n).
   *
   * @throws NoSuchElementException if the set is empty
   */
  @Override
  public E last() {
    return view.last();
  }

  /** Removes and returns the greatest element, or null if there is none. O(log n). */
  @Override
  public @Nullable E pollLast() {
    return view.pollLast();
  }

  /** Returns the greatest element below {@code item}, or null. O(log n). */
  @Override
  public @Nullable E lower(E item) {
    return view.lower(item);
  }

  /** Returns the greatest element at or below {@code item}, or null. O(log n). */
  @Override
  public @Nullable E floor(E item) {
    return view.floor(item);
  }

  /** Returns the least element at or above {@code item}, or null. O(log n). */
  @Override
  public @Nullable E ceiling(E item) {
    return view.ceiling(item);
  }

  /** Returns the least element above {@code item}, or null. O(log n). */
  @Override
  public @Nullable E higher(E item) {
    return view.higher(item);
  }

  /** Returns an iterator in ascending order. O(log n). */
  @Override
  public Iterator<E> iterator() {
    return view.iterator();
  }

  /** Returns an iterator in descending order. O(log n). */
  @Override
  public Iterator<E> descendingIterator() {
    return view.descendingIterator();
  }

  /** Returns a late-binding, sized, sorted and distinct spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return view.spliterator();
  }

  /**
   * Returns a live view of the elements between {@code from} and {@code to}. O(1).
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  @Override
  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return view.subSet(from, fromInclusive, to, toInclusive);
  }

  /**
   * Returns a live view of the elements from {@code from} (included) to {@code to} (excluded).
   * O(1).
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  @Override
  public SortedSet<E> subSet(E from, E to) {
    return subSet(from, true, to, false);
  }

  /** Returns a live view of the elements up to {@code to}. O(1). */
  @Override
  public NavigableSet<E> headSet(E to, boolean inclusive) {
    return view.headSet(to, inclusive);
  }

  /** Returns a live view of the elements below {@code to}. O(1). */
  @Override
  public SortedSet<E> headSet(E to) {
    return headSet(to, false);
  }

  /** Returns a live view of the elements from {@code from} on. O(1). */
  @Override
  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return view.tailSet(from, inclusive);
  }

  /** Returns a live view of the elements at or above {@code from}. O(1). */
  @Override
  public SortedSet<E> tailSet(E from) {
    return tailSet(from, true);
  }

  /** Returns a live view in the reverse order. O(1). */
  @Override
  public NavigableSet<E> descendingSet() {
    return view.descendingSet();
  }

  /** Tells whether {@code other} is a Set with the same elements. O(n log n). */
  @Override
  public boolean equals(@Nullable Object other) {
    Backings.checkLive(backing::len);
    return super.equals(other);
  }

  /** Returns the hash code that Set defines. O(n). */
  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      TreeSet<E> copy = cast(super.clone());
      copy.install(backing.copy());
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

  /** A subclass gets the inherited bulk methods, which call its overrides as the namesake's do. */
  private boolean isSubclass() {
    return getClass() != TreeSet.class;
  }

  private void install(BTreeSet<E> set) {
    backing = set;
    view = set.asSet();
  }

  /** Writes the version, then the backing {@link BTreeSet}. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    install(new BTreeSet<>());
    install(Backings.read(in, BTreeSet.class));
  }
}
