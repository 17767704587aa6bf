package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;
import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.EXCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.INCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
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
@DefaultSerializer(SortedDropIns.InKryo.class)
@com.esotericsoftware.kryo.kryo5.DefaultSerializer(SortedDropIns.InRelocatedKryo.class)
public class TreeSet<E extends @Nullable Object> extends AbstractSet<E>
    implements NavigableSet<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Assigned again only in a clone, and when the set is deserialized. */
  transient Tree<E, @Nullable Object> tree;

  /** Creates an empty set in natural order. O(1). */
  public TreeSet() {
    tree = Tree.forSet(null);
  }

  /** Creates an empty set ordered by {@code comparator}, or naturally if that is null. O(1). */
  public TreeSet(@Nullable Comparator<? super E> comparator) {
    tree = Tree.forSet(comparator);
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
    return Backing.facadeOf(tree, BTreeSet<E>::new);
  }

  /** Returns the comparator, or null if the order is natural. O(1). */
  @Override
  public @Nullable Comparator<? super E> comparator() {
    return live().comparator();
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

  /** Tells whether {@code item} is present. O(log n). */
  @Override
  public boolean contains(@Nullable Object item) {
    return Absent.isPresent(live().find(item));
  }

  /** Adds {@code element}, and tells whether it was absent. O(log n). */
  @Override
  public boolean add(E element) {
    return !Absent.isPresent(live().put(element, null));
  }

  /**
   * Adds the m elements of {@code source}. O(m) if this set is empty and the source is a SortedSet
   * in the same order; otherwise m calls of {@code add}.
   */
  @Override
  public boolean addAll(Collection<? extends E> source) {
    if (live().size() == 0
        && source instanceof SortedSet<?> sorted
        && Objects.equals(tree.comparator(), sorted.comparator())) {
      return Loader.<E>load(tree, source, element -> element, element -> null, false).unwrap() > 0;
    }
    return super.addAll(source);
  }

  /** Removes {@code item}, and tells whether it was present. O(log n). */
  @Override
  public boolean remove(@Nullable Object item) {
    return Absent.isPresent(live().take(item));
  }

  /** Removes all elements. Amortised O(1). */
  @Override
  public void clear() {
    live().clear();
  }

  /**
   * Removes the elements that {@code filter} accepts. O(n log n) at worst.
   *
   * @throws ConcurrentModificationException if {@code filter} changes the structure of the set
   */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return isSubclass() ? super.removeIf(filter) : view().removeIf(filter);
  }

  /**
   * Removes the elements that {@code other} contains. O(n + m) look-ups, even if that is a list of
   * m.
   */
  @Override
  public boolean removeAll(Collection<?> other) {
    if (!isSubclass()) {
      return view().removeAll(other);
    }
    int size = size();
    return size > other.size()
        ? super.removeAll(other)
        : super.removeIf(Membership.searchable(other, size)::contains);
  }

  /** Keeps only the elements that {@code other} contains. O(n + m), even if that is a list of m. */
  @Override
  public boolean retainAll(Collection<?> other) {
    return isSubclass()
        ? super.retainAll(Membership.searchable(other, live().size()))
        : view().retainAll(other);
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
      view().forEach(action);
    }
  }

  /**
   * Returns the least element. O(log n).
   *
   * @throws NoSuchElementException if the set is empty
   */
  @Override
  public E first() {
    return live().endKey(FIRST);
  }

  /** Removes and returns the least element, or null if there is none. O(log n). */
  @Override
  public @Nullable E pollFirst() {
    return Absent.<E>toNullable(live().pop(FIRST, Part.KEY));
  }

  /**
   * Returns the greatest element. O(log n).
   *
   * @throws NoSuchElementException if the set is empty
   */
  @Override
  public E last() {
    return live().endKey(LAST);
  }

  /** Removes and returns the greatest element, or null if there is none. O(log n). */
  @Override
  public @Nullable E pollLast() {
    return Absent.<E>toNullable(live().pop(LAST, Part.KEY));
  }

  /** Returns the greatest element below {@code item}, or null. O(log n). */
  @Override
  public @Nullable E lower(E item) {
    return Absent.<E>toNullable(live().nearest(item, BELOW, EXCLUSIVE, Part.KEY));
  }

  /** Returns the greatest element at or below {@code item}, or null. O(log n). */
  @Override
  public @Nullable E floor(E item) {
    return Absent.<E>toNullable(live().nearest(item, BELOW, INCLUSIVE, Part.KEY));
  }

  /** Returns the least element at or above {@code item}, or null. O(log n). */
  @Override
  public @Nullable E ceiling(E item) {
    return Absent.<E>toNullable(live().nearest(item, ABOVE, INCLUSIVE, Part.KEY));
  }

  /** Returns the least element above {@code item}, or null. O(log n). */
  @Override
  public @Nullable E higher(E item) {
    return Absent.<E>toNullable(live().nearest(item, ABOVE, EXCLUSIVE, Part.KEY));
  }

  /** Returns an iterator in ascending order. O(log n). */
  @Override
  public Iterator<E> iterator() {
    return live().keyIterator(tree.cursor(), false);
  }

  /** Returns an iterator in descending order. O(log n). */
  @Override
  public Iterator<E> descendingIterator() {
    return live().keyIterator(tree.cursor(), true);
  }

  /** Returns a late-binding, sized, sorted and distinct spliterator. O(1). */
  @Override
  public Spliterator<E> spliterator() {
    return view().spliterator();
  }

  /**
   * Returns a live view of the elements between {@code from} and {@code to}. O(1).
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  @Override
  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return view().subSet(from, fromInclusive, to, toInclusive);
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
    return view().headSet(to, inclusive);
  }

  /** Returns a live view of the elements below {@code to}. O(1). */
  @Override
  public SortedSet<E> headSet(E to) {
    return headSet(to, false);
  }

  /** Returns a live view of the elements from {@code from} on. O(1). */
  @Override
  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return view().tailSet(from, inclusive);
  }

  /** Returns a live view of the elements at or above {@code from}. O(1). */
  @Override
  public SortedSet<E> tailSet(E from) {
    return tailSet(from, true);
  }

  /** Returns a live view in the reverse order. O(1). */
  @Override
  public NavigableSet<E> descendingSet() {
    return view().descendingSet();
  }

  /** Tells whether {@code other} is a Set with the same elements. O(n log n). */
  @Override
  public boolean equals(@Nullable Object other) {
    tree.checkLive();
    return super.equals(other);
  }

  /** Returns the hash code that Set defines. O(n). */
  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Returns a shallow copy, of the same class. O(1), and a read: see {@link BTreeSet#copy}. */
  @Override
  public Object clone() {
    try {
      TreeSet<E> copy = cast(super.clone());
      copy.tree = live().copy();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return tree.isConsumed() ? Text.CONSUMED : super.toString();
  }

  /** A subclass gets the inherited bulk methods, which call its overrides as the namesake's do. */
  private boolean isSubclass() {
    return getClass() != TreeSet.class;
  }

  private Tree<E, @Nullable Object> live() {
    tree.checkLive();
    return tree;
  }

  private NavigableSet<E> view() {
    return new TreeSetView<>(this);
  }

  /**
   * Writes the set.
   *
   * @serialData the version byte 2, the comparator or null, the length as an {@code int}, each
   *     element in order, and the backing {@link BTreeSet} if it was ever asked for, or else null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    TreeForm.write(out, tree, Backing.VERSION);
    out.writeObject(tree.facade());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.forSet(null);
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      TreeForm.readContents(in, tree);
    }
    tree = Backing.readFacade(in, version, tree, BTreeSet.class);
    TreeForm.sortOnceRead(in, tree);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }
}
