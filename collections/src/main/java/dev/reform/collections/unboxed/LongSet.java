package dev.reform.collections.unboxed;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.algebra.SetAlgebra;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.unboxed.table.LongKeys;
import dev.reform.collections.unboxed.table.LongTable;
import dev.reform.collections.unboxed.table.LongTableForm;
import dev.reform.collections.unboxed.table.WholeLongTable;
import dev.reform.core.LongOption;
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
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.Collector;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A hash set of {@code long} keys, which it holds without boxes.
 *
 * <pre>{@code
 * LongSet seen = LongSet.of(3, 5);
 * seen.insert(8); // true
 * seen.stream().sum(); // 16
 * }</pre>
 *
 * <p>It is the table of {@link LongMap} without the values, and has that class's costs, limit and
 * guarantees. Every number is a valid key. The order of iteration is not promised, and may change
 * with any insertion or removal. In the costs, m is the length of the other set.
 *
 * <p>{@link #forEachLong}, {@link #stream}, {@link #toArray} and {@link #retain} go through the
 * keys without boxing them. The iterators give boxes.
 */
public final class LongSet implements Iterable<Long>, Extend<Long>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SET.register(LongSet.class, set -> set.asSet());
  }

  /** Assigned again only when the set is deserialized. */
  transient LongTable<@Nullable Void> table;

  /** Creates an empty set, which holds no array. O(1). */
  public LongSet() {
    this(LongTable.ofKeys());
  }

  private LongSet(LongTable<@Nullable Void> table) {
    this.table = table;
  }

  /**
   * Returns an empty set with room for at least {@code capacity} keys. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static LongSet withCapacity(int capacity) {
    LongSet set = new LongSet();
    set.reserve(Capacity.requested(capacity, LongTable.LIMIT));
    return set;
  }

  /** Returns a set of {@code keys}. O(n). */
  public static LongSet of(long... keys) {
    LongSet set = new LongSet();
    for (long key : keys) {
      set.insert(key);
    }
    return set;
  }

  /** Returns a set of {@code keys}. O(n). */
  public static LongSet from(Iterable<Long> keys) {
    LongSet set = new LongSet();
    set.extend(keys);
    return set;
  }

  /** Returns a collector of streams into a set. O(1). */
  public static Collector<Long, ?, LongSet> collector() {
    return Collecting.<Long, LongSet>items(LongSet::new, LongSet::append);
  }

  /** Returns a new set with the same keys. O(n). */
  public LongSet copy() {
    return new LongSet(WholeLongTable.copy(live()));
  }

  /** Returns the number of keys. O(1). */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no keys. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns how many keys there is room for: none, or three quarters of a power of two. O(1). */
  public int capacity() {
    return live().capacity();
  }

  /**
   * Makes room for at least {@code additional} more keys. Amortised O({@code additional}).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserve(int additional) {
    live().reserve(additional);
  }

  /**
   * Does what {@link #reserve} does, at its cost: that already takes the least capacity that will
   * do.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserveExact(int additional) {
    reserve(additional);
  }

  /**
   * Does what {@link #reserve} does, at its cost, and returns the new capacity; or, if the limit or
   * the heap does not allow it, changes nothing and returns the error.
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return live().tryReserve(additional);
  }

  /** Takes the least capacity that holds the keys. O(n). */
  public void shrinkToFit() {
    live().shrinkToFit();
  }

  /** Tells whether the set holds {@code key}. O(1). */
  public boolean contains(long key) {
    return live().find(key) >= 0;
  }

  /** Returns {@code key} if the set holds it. O(1). */
  public LongOption get(long key) {
    return LongOption.when(contains(key), key);
  }

  /**
   * Adds {@code key}, and tells whether it is new. Amortised O(1).
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  public boolean insert(long key) {
    int found = live().find(key);
    if (found < 0) {
      table.add(key, found);
    }
    return found < 0;
  }

  /** Does what {@link #insert} does, at its cost, and returns {@code key} if it was there. */
  public LongOption replace(long key) {
    return LongOption.when(!insert(key), key);
  }

  /** Removes {@code key}, and tells whether it was there. Amortised O(1). */
  public boolean remove(long key) {
    return live().remove(key);
  }

  /** Removes {@code key}, and returns it if it was there. Amortised O(1). */
  public LongOption take(long key) {
    return LongOption.when(remove(key), key);
  }

  /** Removes the keys that {@code keep} refuses, asking about each once. O(n). */
  public void retain(LongPredicate keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    table.retainSlots(slot -> keep.test(table.keyAt(slot)));
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does. Amortised O(1). */
  @Override
  public void extendOne(Long key) {
    live().findOrAdd(key);
  }

  /**
   * Inserts each of {@code keys} in turn. O(m) for m keys.
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  @Override
  public void extend(Iterable<? extends Long> keys) {
    live();
    if (keys instanceof LongSet other) {
      unionWith(other);
    } else {
      Filling.keys(table, keys.iterator());
    }
  }

  /**
   * Inserts the keys of {@code other}, and leaves it empty. O(m).
   *
   * @throws IllegalArgumentException if {@code other} is this set
   * @throws IllegalStateException if the set is at its greatest size
   */
  public void append(LongSet other) {
    WholeLongTable.append(live(), other.live());
  }

  /** Tells whether {@code other} holds every key of this set. O(n). */
  public boolean isSubset(LongSet other) {
    return SetAlgebra.isSubset(table, other.table);
  }

  /** Tells whether this set holds every key of {@code other}. O(m). */
  public boolean isSuperset(LongSet other) {
    return SetAlgebra.isSubset(other.table, table);
  }

  /** Tells whether the sets have no key in common. O(min(n, m)). */
  public boolean isDisjoint(LongSet other) {
    return SetAlgebra.isDisjoint(table, other.table);
  }

  /** Yields the keys of this set, and then the rest of {@code other}. Lazy; O(n + m) in all. */
  public Items<Long> union(LongSet other) {
    return SetAlgebra.union(table, other.table);
  }

  /** Yields the keys of this set that {@code other} holds too. Lazy; O(n) in all. */
  public Items<Long> intersection(LongSet other) {
    return SetAlgebra.intersection(table, other.table);
  }

  /** Yields the keys of this set that {@code other} lacks. Lazy; O(n) in all. */
  public Items<Long> difference(LongSet other) {
    return SetAlgebra.difference(table, other.table);
  }

  /**
   * Yields what only this set holds, and then what only {@code other} does. Lazy; O(n + m) in all.
   */
  public Items<Long> symmetricDifference(LongSet other) {
    return SetAlgebra.symmetricDifference(table, other.table);
  }

  /**
   * Inserts the keys of {@code other}. O(m).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void unionWith(LongSet other) {
    WholeLongTable.putAll(live(), other.live());
  }

  /** Removes the keys that {@code other} lacks. O(n). */
  public void intersectWith(LongSet other) {
    other.live();
    retain(other::contains);
  }

  /** Removes the keys that {@code other} holds. O(min(n, m)). */
  public void differenceWith(LongSet other) {
    SetAlgebra.differenceWith(table, other.table);
  }

  /**
   * Removes the keys that {@code other} holds too, and inserts the rest of it. O(m).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void symmetricDifferenceWith(LongSet other) {
    SetAlgebra.symmetricDifferenceWith(table, other.table);
  }

  /** Returns the keys, boxed. O(1), as is each step. */
  public Iter<Long> iter() {
    return Cursors.keys(live(), table.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<Long> iterator() {
    return iter();
  }

  /** Consumes the set, and returns its keys. O(1), as is each step. */
  public IntoIter<Long> intoIter() {
    return Owned.intoIter(new LongSet(WholeLongTable.detach(table)).iter());
  }

  /** Removes all keys at once, and returns them. The set keeps its capacity. O(n). */
  public Drain<Long> drain() {
    return Owned.drain(new LongSet(WholeLongTable.drain(live())).iter());
  }

  /** Calls {@code action} with each key, boxed. O(n). */
  @Override
  public void forEach(Consumer<? super Long> action) {
    spliterator().forEachRemaining(action);
  }

  /** Calls {@code action} with each key. O(n). */
  public void forEachLong(LongConsumer action) {
    spliterator().forEachRemaining(action);
  }

  /** Returns a sized spliterator over the keys, which does not box them. O(1). */
  @Override
  public Spliterator.OfLong spliterator() {
    return new LongKeys(table);
  }

  /** Returns a stream of the keys. O(1). */
  public LongStream stream() {
    return StreamSupport.longStream(spliterator(), false);
  }

  /** Returns the keys in a new array, in the order of iteration. O(n). */
  public long[] toArray() {
    return stream().toArray();
  }

  /**
   * Returns a live, writable view that keeps the whole {@link Set} contract. It refuses to add
   * null. O(1).
   */
  public Set<Long> asSet() {
    live();
    return new LongSetView(this);
  }

  /** Tells whether {@code other} is a set of this library with the same keys. O(n). */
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

  private LongTable<@Nullable Void> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, and each key as a {@code long}, in
   *     ascending order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    LongTableForm.write(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = LongTable.ofKeys();
    LongTableForm.read(in, table);
  }
}
