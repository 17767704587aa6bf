package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.hash.DenseHashSet;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.HashSet}, backed by a {@link DenseHashSet}.
 *
 * <p>It iterates in insertion order. Costs are expected and amortised; among Comparable elements
 * with one hash code, O(1) becomes O(log n).
 *
 * @param <E> the type of the elements, which may be null
 */
public class HashSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Set<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient DenseHashSet<E> backing;

  /** Creates an empty set. O(1). */
  public HashSet() {
    backing = new DenseHashSet<>();
  }

  /**
   * Creates an empty set with room for {@code initialCapacity} elements, up to 65,536. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public HashSet(int initialCapacity) {
    backing = DenseHashSet.withCapacity(Backings.tableCapacity(initialCapacity));
  }

  /**
   * The same as {@link #HashSet(int)}: the load factor is checked, and has no effect. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public HashSet(int initialCapacity, float loadFactor) {
    this(Backings.tableCapacity(initialCapacity, loadFactor));
  }

  /**
   * Creates a set of the elements of {@code source}, in its order, through {@code addAll}. O(n).
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public HashSet(Collection<? extends E> source) {
    this(source.size());
    addAll(source);
  }

  /**
   * Returns an empty set with room for {@code numElements}, up to 65,536. O(capacity).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <T extends @Nullable Object> HashSet<T> newHashSet(int numElements) {
    return new HashSet<>(numElements);
  }

  /** Returns the DenseHashSet that holds the elements: a change to either shows in both. O(1). */
  public final DenseHashSet<E> backing() {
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

  /** Tells whether {@code item} is present. O(1). */
  @Override
  public boolean contains(@Nullable Object item) {
    E element = cast(item);
    return backing.contains(element);
  }

  /** Adds {@code element}, and tells whether it was absent. O(1). */
  @Override
  public boolean add(E element) {
    return backing.insert(element);
  }

  /** Removes {@code item}, and tells whether it was present. O(1). */
  @Override
  public boolean remove(@Nullable Object item) {
    E element = cast(item);
    return backing.remove(element);
  }

  /** Removes all elements. O(n). */
  @Override
  public void clear() {
    backing.clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the set
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return isSubclass() ? super.removeIf(filter) : backing.asSet().removeIf(filter);
  }

  /**
   * Removes the elements that {@code other} contains. O(n + m) look-ups, even if that is a list of
   * m.
   */
  @Override
  public boolean removeAll(Collection<?> other) {
    return isSubclass() ? super.removeAll(other) : backing.asSet().removeAll(other);
  }

  /** Keeps only the elements that {@code other} contains. O(n + m), even if that is a list of m. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return isSubclass() ? super.retainAll(other) : backing.asSet().retainAll(other);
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
      backing.asSet().forEach(action);
    }
  }

  /** Returns an iterator in insertion order. O(1). */
  @Override
  public Iterator<E> iterator() {
    return backing.asSet().iterator();
  }

  /** Returns a late-binding, sized, ordered and distinct spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return backing.asSet().spliterator();
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public Object[] toArray() {
    return backing.asSet().toArray();
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return backing.asSet().toArray(array);
  }

  /** Tells whether {@code other} is a Set with the same elements. O(n). */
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
      HashSet<E> copy = cast(super.clone());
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

  /** A subclass gets the inherited bulk methods, which call its overrides as the namesake's do. */
  private boolean isSubclass() {
    return getClass() != HashSet.class;
  }

  /** Writes the version, then the backing {@link DenseHashSet}. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    backing = new DenseHashSet<>();
    backing = Backings.read(in, DenseHashSet.class);
  }
}
