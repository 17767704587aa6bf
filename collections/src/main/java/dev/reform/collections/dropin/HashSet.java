package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.hash.table.TableView;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Objects;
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

  private transient Table<E, @Nullable Void> table;

  /** Creates an empty set. O(1). */
  public HashSet() {
    table = Table.empty(false);
  }

  /**
   * Creates an empty set that expects {@code initialCapacity} elements. It takes memory only as
   * they come, in longer strides than it would otherwise. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public HashSet(int initialCapacity) {
    this(initialCapacity, 1);
  }

  /**
   * The same as {@link #HashSet(int)}: the load factor is checked, and has no effect. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public HashSet(int initialCapacity, float loadFactor) {
    table = HashMap.<E, @Nullable Void>hintedTable(false, initialCapacity, loadFactor);
  }

  /**
   * Creates a set of the elements of {@code source}, in its order, through {@code addAll}. O(n).
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public HashSet(Collection<? extends E> source) {
    this();
    if (source instanceof Set<?>) {
      WholeTable.expect(table, source.size());
    } else {
      table.setHint(source.size());
    }
    addAll(source);
  }

  HashSet(Table<E, @Nullable Void> table) {
    this.table = table;
  }

  /**
   * Returns an empty set that expects {@code numElements}. O(1).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <T extends @Nullable Object> HashSet<T> newHashSet(int numElements) {
    return new HashSet<>(numElements);
  }

  /** Returns the DenseHashSet that holds the elements: a change to either shows in both. O(1). */
  public final DenseHashSet<E> backing() {
    return Backing.facadeOf(table, DenseHashSet<E>::new);
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int size() {
    return live().size();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  public boolean isEmpty() {
    return live().size() == 0;
  }

  /** Tells whether {@code item} is present. O(1). */
  @Override
  public boolean contains(@Nullable Object item) {
    return live().contains(item);
  }

  /** Adds {@code element}, and tells whether it was absent. O(1). */
  @Override
  public boolean add(E element) {
    return live().findOrAdd(Table.hash(element), element, null) < 0;
  }

  /** Removes {@code item}, and tells whether it was present. O(1). */
  @Override
  public boolean remove(@Nullable Object item) {
    return table.discard(live().find(item));
  }

  /** Removes all elements. O(n). */
  @Override
  public void clear() {
    live().clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n).
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the set
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return isSubclass() ? super.removeIf(filter) : shared().removeIf(filter);
  }

  /**
   * Removes the elements that {@code other} contains. O(n + m) look-ups, even if that is a list of
   * m.
   */
  @Override
  public boolean removeAll(Collection<?> other) {
    if (!isSubclass()) {
      return shared().removeAll(other);
    }
    int size = size();
    if (size > other.size()) {
      return super.removeAll(other);
    }
    return super.removeIf(Membership.searchable(other, size)::contains);
  }

  /** Keeps only the elements that {@code other} contains. O(n + m), even if that is a list of m. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return isSubclass()
        ? super.retainAll(Membership.searchable(other, live().size()))
        : shared().retainAll(other);
  }

  /**
   * Calls {@code action} on each element, in order. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the set
   */
  @Override
  public void forEach(Consumer<? super E> action) {
    int expected = live().modCount();
    Objects.requireNonNull(action, "action");
    for (E element : this) {
      action.accept(element);
      if (!isSubclass()) {
        table.checkModCount(expected);
      }
    }
  }

  /** Returns an iterator in insertion order. O(1). */
  @Override
  public Iterator<E> iterator() {
    return live().keyIterator();
  }

  /** Returns a late-binding, sized, ordered and distinct spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return shared().spliterator();
  }

  /** Returns the elements in a new array. O(n). */
  @Override
  public @Nullable Object[] toArray() {
    return WholeTable.keys(live());
  }

  /**
   * Returns the elements in {@code array}, or in a new one of its type if it is too short. O(n).
   */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return shared().toArray(array);
  }

  /** Tells whether {@code other} is a Set with the same elements. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    live();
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
      copy.table = WholeTable.copy(table);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return table.isConsumed() ? Text.CONSUMED : super.toString();
  }

  /** A subclass gets the inherited bulk methods, which call its overrides as the namesake's do. */
  private boolean isSubclass() {
    return getClass() != HashSet.class && getClass() != LinkedHashSet.class;
  }

  /** Returns the table of {@code set}, or throws if that has been consumed. */
  static <E extends @Nullable Object> Table<E, @Nullable Void> tableOf(HashSet<E> set) {
    return set.live();
  }

  private Table<E, @Nullable Void> live() {
    table.checkLive();
    return table;
  }

  /** Returns the shared view, which does what is too rare to need a short path. */
  private Set<E> shared() {
    return new TableView<>(table).keySet();
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, the elements, and the {@link
   *     #backing()} if it was ever asked for, or else null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    SerialForm.writeSet(out, table);
    out.writeObject(table.facade());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = Table.empty(false);
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      TableReader.read(in, Table.LIMIT, table);
    }
    table = Backing.readFacade(in, version, table, DenseHashSet.class);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }
}
