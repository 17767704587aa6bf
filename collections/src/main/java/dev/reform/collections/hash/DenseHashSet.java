package dev.reform.collections.hash;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.SetRef;
import dev.reform.collections.hash.table.Drained;
import dev.reform.collections.hash.table.Found;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableIter;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.algebra.MixedAlgebra;
import dev.reform.collections.internal.algebra.SetAlgebra;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.UnmodifiableSet;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A hash set that iterates in insertion order.
 *
 * <pre>{@code
 * DenseHashSet<String> seen = DenseHashSet.of("b", "a");
 * seen.insert("c"); // true
 * seen.difference(DenseHashSet.of("a")); // yields b, c
 * }</pre>
 *
 * <p>It is the table of {@link DenseHashMap} without the values, and has that class's costs, limit
 * and guarantees. An element may be null.
 *
 * <p>The subset tests and the in-place set operations also take any {@link SetRef} or {@link Set},
 * even a view of this set. Any other Iterable counts as the set of its elements. Each set decides
 * by its own rule what it holds, and each method says which set it asks. The two are known to agree
 * if the other is a hash set of this library or of java.util, or a sorted set of Strings or boxed
 * numbers in natural order. In the costs, m is the length of the other set.
 *
 * @param <T> the type of the elements
 */
public final class DenseHashSet<T extends @Nullable Object>
    implements SetRef<T>, Iterable<T>, Extend<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SET.register(DenseHashSet.class, set -> set.asSet());
    Access.<DenseHashSet<?>>grant(
        DenseHashSet.class, set -> set.table, (set, table) -> set.table = Casts.cast(table));
  }

  /** Assigned again only when the set is deserialized, or made for a drop-in. */
  transient Table<T, @Nullable Void> table = Table.empty(false);

  /** Creates an empty set, which holds no array. O(1). */
  public DenseHashSet() {}

  /**
   * Returns an empty set with room for {@code capacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <T extends @Nullable Object> DenseHashSet<T> withCapacity(int capacity) {
    DenseHashSet<T> set = new DenseHashSet<>();
    set.reserveExact(Capacity.requested(capacity, Table.LIMIT));
    return set;
  }

  /** Returns a set of {@code elements}; of equal ones, the first stays. O(n). */
  @SafeVarargs
  public static <T extends @Nullable Object> DenseHashSet<T> of(T... elements) {
    DenseHashSet<T> set = new DenseHashSet<>();
    WholeTable.expect(set.table, elements.length);
    for (T element : elements) {
      set.insert(element);
    }
    return set;
  }

  /** Returns a set of {@code elements}; of equal ones, the first stays. O(n). */
  public static <T extends @Nullable Object> DenseHashSet<T> from(Iterable<? extends T> elements) {
    DenseHashSet<T> set = new DenseHashSet<>();
    set.extend(elements);
    return set;
  }

  /** Returns a collector of streams into a set. O(1). */
  public static <T extends @Nullable Object> Collector<T, ?, DenseHashSet<T>> collector() {
    return Collecting.<T, DenseHashSet<T>>items(DenseHashSet::new, DenseHashSet::append);
  }

  /** Returns a new set with the same elements, in the same order. O(n). */
  public DenseHashSet<T> copy() {
    return DenseHashSet.<T>from(this);
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int len() {
    return live().size();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /**
   * Returns how many elements there is room for. O(1). A removed one gives its room back only when
   * the table is next packed, and a table that packing would free too little of grows instead.
   */
  public int capacity() {
    return live().capacity();
  }

  /**
   * Makes room for at least {@code additional} more elements. Amortised O({@code additional}).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserve(int additional) {
    WholeTable.reserve(live(), additional);
  }

  /**
   * Makes room for {@code additional} more elements, and no more than that. O(capacity).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserveExact(int additional) {
    WholeTable.reserveExact(live(), additional);
  }

  /**
   * Does what {@link #reserve} does, at its cost, and returns the new capacity; or, if the limit or
   * the heap does not allow it, changes nothing and returns the error.
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(
        len(),
        additional,
        () -> {
          reserve(additional);
          return capacity();
        });
  }

  /** Lowers the capacity to the length. O(n). */
  public void shrinkToFit() {
    WholeTable.shrinkToFit(live());
  }

  /** Tells whether the set holds {@code element}. O(1). */
  @Override
  public boolean contains(T element) {
    return live().contains(element);
  }

  /** Does what {@link #contains(Object)} does, for a borrowed element. O(1). */
  @Override
  public boolean contains(Borrow<T> element) {
    return Absent.isPresent(live().lookupBorrowed(element, Part.KEY));
  }

  /** Returns the stored element that equals {@code element}. O(1). */
  @Override
  public Option<T> get(T element) {
    return Absent.toOption(live().lookup(element, Part.KEY));
  }

  /** Does what {@link #get(Object)} does, for a borrowed element. O(1). */
  @Override
  public Option<T> get(Borrow<T> element) {
    return Absent.toOption(live().lookupBorrowed(element, Part.KEY));
  }

  /**
   * Adds {@code element} last, unless an equal one is there; tells whether it did. Amortised O(1).
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  public boolean insert(T element) {
    return !Absent.isPresent(live().put(element, null));
  }

  /**
   * Stores {@code element} in the place of an equal one, which it returns, or else adds it last.
   * Amortised O(1).
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  public Option<T> replace(T element) {
    return Found.replaceKey(live(), element);
  }

  /** Removes and returns the stored element that equals {@code element}. O(1). */
  public Option<T> take(T element) {
    return Found.takeKey(table, live().find(element));
  }

  /** Does what {@link #take(Object)} does, for a borrowed element. O(1). */
  public Option<T> take(Borrow<T> element) {
    return Found.takeKey(table, live().findBorrowed(element));
  }

  /** Removes {@code element}, and tells whether it was there. O(1). */
  public boolean remove(T element) {
    return table.discard(live().find(element));
  }

  /** Does what {@link #remove(Object)} does, for a borrowed element. O(1). */
  public boolean remove(Borrow<T> element) {
    return table.discard(live().findBorrowed(element));
  }

  /** Returns the oldest element. O(1). */
  @Override
  public Option<T> first() {
    return Found.key(table, live().first());
  }

  /** Returns the newest element. O(1). */
  @Override
  public Option<T> last() {
    return Found.key(table, live().last());
  }

  /** Removes and returns the oldest element. O(1). */
  public Option<T> popFirst() {
    return Found.takeKey(table, live().first());
  }

  /** Removes and returns the newest element. O(1). */
  public Option<T> popLast() {
    return Found.takeKey(table, live().last());
  }

  /** Removes the elements that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(Predicate<? super T> keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    table.retain((element, none) -> keep.test(element));
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does. Amortised O(1). */
  @Override
  public void extendOne(T element) {
    insert(element);
  }

  /**
   * Inserts each of {@code elements} in turn. O(m) for m elements.
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  @Override
  public void extend(Iterable<? extends T> elements) {
    live();
    if (Ref.unwrap(elements) instanceof DenseHashSet<?> other) {
      WholeTable.putAll(table, Casts.<Table<T, @Nullable Void>>cast(other.live()), false);
      return;
    }
    Iterator<? extends T> iterator = elements.iterator();
    WholeTable.expect(table, Capacity.hint(elements, iterator));
    Filling.keys(table, iterator);
  }

  /**
   * Inserts the elements of {@code other}, and leaves it empty. O(m) for m elements. If one throws,
   * those not yet moved are still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this set
   * @throws IllegalStateException if the set is at its greatest size
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(DenseHashSet<T> other) {
    if (other.live() == live()) {
      throw Checks.appendedToItself();
    }
    WholeTable.putAll(table, other.table, true);
  }

  /** Tells whether {@code other} holds every element of this set. O(n). */
  public boolean isSubset(DenseHashSet<T> other) {
    return SetAlgebra.isSubset(table, other.table);
  }

  /**
   * Tells whether {@code other} holds every element of this set. Costs up to n searches of {@code
   * other}.
   */
  public boolean isSubset(Iterable<? extends T> other) {
    return MixedAlgebra.isSubset(live(), searchable(other));
  }

  /** Tells whether this set holds every element of {@code other}. O(m). */
  public boolean isSuperset(DenseHashSet<T> other) {
    return SetAlgebra.isSubset(other.table, table);
  }

  /** Tells whether this set holds every element of {@code other}. O(1) for each of those. */
  public boolean isSuperset(Iterable<? extends T> other) {
    return MixedAlgebra.isSuperset(live(), other);
  }

  /** Tells whether the sets have no element in common. O(min(n, m)). */
  public boolean isDisjoint(DenseHashSet<T> other) {
    return SetAlgebra.isDisjoint(table, other.table);
  }

  /**
   * Tells whether {@code other} holds no element of this set. Costs min(n, m) searches of each if
   * the sets are known to agree, or else n of {@code other}.
   */
  public boolean isDisjoint(Iterable<? extends T> other) {
    return MixedAlgebra.isDisjoint(live(), searchable(other));
  }

  /** Yields the elements of this set, and then the rest of {@code other}. Lazy; O(n + m) in all. */
  public Items<T> union(DenseHashSet<T> other) {
    return SetAlgebra.union(table, other.table);
  }

  /** Yields the elements of this set that {@code other} holds too. Lazy; O(n) in all. */
  public Items<T> intersection(DenseHashSet<T> other) {
    return SetAlgebra.intersection(table, other.table);
  }

  /** Yields the elements of this set that {@code other} lacks. Lazy; O(n) in all. */
  public Items<T> difference(DenseHashSet<T> other) {
    return SetAlgebra.difference(table, other.table);
  }

  /**
   * Yields what only this set holds, and then what only {@code other} does. Lazy; O(n + m) in all.
   */
  public Items<T> symmetricDifference(DenseHashSet<T> other) {
    return SetAlgebra.symmetricDifference(table, other.table);
  }

  /** Inserts the elements of {@code other}. O(m). */
  public void unionWith(DenseHashSet<T> other) {
    extend(other);
  }

  /**
   * Inserts the elements of {@code other}. O(1) for each.
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void unionWith(Iterable<? extends T> other) {
    live();
    extend(MixedAlgebra.detached(other));
  }

  /** Removes the elements that {@code other} lacks. O(n). */
  public void intersectWith(DenseHashSet<T> other) {
    SetAlgebra.intersectWith(table, other.table);
  }

  /**
   * Removes the elements that {@code other} lacks. Costs n searches of {@code other}, and O(1) for
   * each element removed.
   */
  public void intersectWith(Iterable<? extends T> other) {
    MixedAlgebra.intersectWith(live(), searchable(other));
  }

  /** Removes the elements that {@code other} holds. O(min(n, m)). */
  public void differenceWith(DenseHashSet<T> other) {
    SetAlgebra.differenceWith(table, other.table);
  }

  /**
   * Removes the elements that {@code other} holds. Costs min(n, m) searches of each if the sets are
   * known to agree, or else n of {@code other}.
   */
  public void differenceWith(Iterable<? extends T> other) {
    MixedAlgebra.differenceWith(live(), searchable(other));
  }

  /** Removes the elements that {@code other} holds too, and inserts the rest of it. O(m). */
  public void symmetricDifferenceWith(DenseHashSet<T> other) {
    SetAlgebra.symmetricDifferenceWith(table, other.table);
  }

  /**
   * Removes the elements of {@code other} that this set holds, and inserts the rest of them. O(1)
   * for each.
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void symmetricDifferenceWith(Iterable<? extends T> other) {
    MixedAlgebra.symmetricDifferenceWith(live(), other);
  }

  private Set<?> searchable(Iterable<? extends T> elements) {
    Set<?> set = MixedAlgebra.asSet(elements);
    return set != null ? set : DenseHashSet.<T>from(elements).asSet();
  }

  /** Returns the elements, in insertion order. O(1), as is each step. */
  @Override
  public Iter<T> iter() {
    return new TableIter.Keys<>(live());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<T> iterator() {
    return iter();
  }

  /** Consumes the set, and returns its elements. O(1), as is each step. */
  public IntoIter<T> intoIter() {
    return Owned.intoIter(
        Cursors.<T, @Nullable Void, T>removing(WholeTable.intoCursor(table), Cursor::key));
  }

  /** Removes all elements at once, and returns them. The set keeps its capacity. O(n). */
  public Drain<T> drain() {
    return new Drained<>(live());
  }

  /** Calls {@code action} with each element, in insertion order. O(n). */
  @Override
  public void forEach(Consumer<? super T> action) {
    live();
    Objects.requireNonNull(action, "action");
    table.forEach((element, none) -> action.accept(element));
  }

  /** Returns a sized spliterator over the elements. O(1). */
  @Override
  public Spliterator<T> spliterator() {
    return Cursors.keySpliterator(table);
  }

  /** Returns a stream of the elements, in insertion order. O(1). */
  @Override
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live, writable view that keeps the whole {@link Set} contract. O(1). */
  public Set<T> asSet() {
    live();
    return new DenseSetView<>(this);
  }

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  @Override
  public Set<T> asUnmodifiableSet() {
    return new UnmodifiableSet<>(asSet());
  }

  /**
   * Returns a live view that can only read. No cast of it, and nothing that it returns, can change
   * this set. O(1).
   */
  public SetRef<T> asRef() {
    live();
    return new DenseSetRef<>(this);
  }

  /**
   * Tells whether {@code other} is a set of this library with the same elements, in any order.
   * O(n).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.SET.equal(this, other);
  }

  /** Returns the hash that {@link Set#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofSet(this, table);
  }

  private Table<T, @Nullable Void> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, and the elements, in insertion order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeSet(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = Table.empty(false);
    SerialForm.readHeader(in);
    TableReader.read(in, Table.LIMIT, table);
  }
}
