package dev.reform.collections.ints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.ints.bitmap.BitSetStore;
import dev.reform.collections.ints.bitmap.Combination;
import dev.reform.collections.ints.bits.BitOp;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.core.Bound;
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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A sorted set of small non-negative {@code int}s, not boxed, kept as a bit for each.
 *
 * <pre>{@code
 * BitvSet primes = BitvSet.of(2, 3, 5, 7, 11);
 * primes.intersectWith(BitvSet.of(1, 3, 5, 9)); // 64 keys at a time
 * primes.last(); // Some(5)
 * }</pre>
 *
 * <p>Keys run from 0 to 1,073,741,823. Any other is refused on insertion, and is absent on look-up.
 * Memory is in proportion to u, the greatest key, however few keys there are: for scattered ones
 * use {@link TrieSet}. Unlike {@link java.util.BitSet}, it keeps count of its keys, and steps over
 * absent keys at a cost that does not depend on how many those are.
 *
 * <p>Once a key is added or removed, or the set is combined in place with another, older iterators
 * throw {@link java.util.ConcurrentModificationException}; so does a method whose callback makes
 * such a change. After {@link #intoIter}, everything but {@code toString} throws
 * IllegalStateException. Any number of threads may read a set that none is changing.
 */
public final class BitvSet implements Iterable<Integer>, Extend<Integer>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SET.register(BitvSet.class, set -> set.asSet());
  }

  /** Assigned again only when the set is deserialized. */
  transient BitSetStore store;

  /** Creates an empty set, which holds no array. O(1). */
  public BitvSet() {
    this(new BitSetStore());
  }

  private BitvSet(BitSetStore store) {
    this.store = store;
  }

  /**
   * Returns an empty set with room for the keys below {@code capacity}. O(capacity / 64).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static BitvSet withCapacity(int capacity) {
    BitvSet set = new BitvSet();
    set.reserveLen(capacity);
    return set;
  }

  /**
   * Returns a set of {@code keys}. O(n + u / 64).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static BitvSet of(int... keys) {
    BitvSet set = new BitvSet();
    for (int key : keys) {
      set.insert(key);
    }
    return set;
  }

  /**
   * Returns a set of {@code keys}. O(n + u / 64).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static BitvSet from(Iterable<Integer> keys) {
    BitvSet set = new BitvSet();
    set.extend(keys);
    return set;
  }

  /** Returns a collector of streams into a set. O(1). */
  public static Collector<Integer, ?, BitvSet> collector() {
    return Collecting.<Integer, BitvSet>items(BitvSet::new, BitvSet::append);
  }

  /** Returns a new set with the same keys. O(u / 64). */
  public BitvSet copy() {
    return new BitvSet(live().slice(KeyInterval.ALL, 0));
  }

  /**
   * Returns the number of keys. O(1); but an operation in place on two sets, such as {@link
   * #unionWith}, may put off the counting, and then this is O(u / 64) until a key is next inserted
   * or removed.
   */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no keys. O(1). */
  @Transient
  public boolean isEmpty() {
    return live().next(0) < 0;
  }

  /** Returns the least key for which there is no room. O(1). */
  public int capacity() {
    return live().capacity();
  }

  /**
   * Makes room for at least the {@code additional} keys that follow the greatest. Amortised
   * O({@code additional}).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserve(int additional) {
    live().reserve(additional, false);
  }

  /**
   * Does what {@link #reserve} does, but adds no room for later growth. O(capacity).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserveExact(int additional) {
    live().reserve(additional, true);
  }

  /**
   * Makes room for all keys below {@code len}. O({@code len}).
   *
   * @throws IllegalArgumentException if {@code len} is negative or past the limit
   */
  public void reserveLen(int len) {
    live().reserveLen(len);
  }

  /**
   * Does what {@link #reserve} does, at its cost, and returns the new capacity; or, if the limit or
   * the heap does not allow it, changes nothing and returns the error.
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(len(), additional, () -> store.reserve(additional, false));
  }

  /** Gives up the room above the greatest key. O(u / 64). */
  public void shrinkToFit() {
    live().resize(store.span());
  }

  /** Tells whether the set holds {@code key}. O(1). */
  public boolean contains(int key) {
    return live().has(key);
  }

  /** Returns {@code key} if the set holds it. O(1). */
  public Option<Integer> get(int key) {
    return Option.when(contains(key), key);
  }

  /**
   * Adds {@code key}, and tells whether it is new. O(1), plus amortised O(1) for each word by which
   * the array grows.
   *
   * @throws IllegalArgumentException if the key is negative or past the limit
   */
  public boolean insert(int key) {
    return live().add(key);
  }

  /** Does what {@link #insert} does, at its cost, and returns {@code key} if it was there. */
  public Option<Integer> replace(int key) {
    return Option.when(!insert(key), key);
  }

  /** Removes {@code key}, and tells whether it was there. O(1). */
  public boolean remove(int key) {
    return live().unmark(key);
  }

  /** Removes {@code key}, and returns it if it was there. O(1). */
  public Option<Integer> take(int key) {
    return Option.when(remove(key), key);
  }

  /** Returns the least key. O(1). */
  public Option<Integer> first() {
    return Absent.toOption(live().end(false, Part.KEY));
  }

  /** Returns the greatest key. O(1). */
  public Option<Integer> last() {
    return Absent.toOption(live().end(true, Part.KEY));
  }

  /** Removes and returns the least key. O(1). */
  public Option<Integer> popFirst() {
    return Absent.toOption(live().pop(false, Part.KEY));
  }

  /** Removes and returns the greatest key. O(1). */
  public Option<Integer> popLast() {
    return Absent.toOption(live().pop(true, Part.KEY));
  }

  /** Returns the greatest key at or below {@code key}. O(1). */
  public Option<Integer> floor(int key) {
    return Absent.toOption(live().neighbour(key, false, true, Part.KEY));
  }

  /** Returns the least key at or above {@code key}. O(1). */
  public Option<Integer> ceiling(int key) {
    return Absent.toOption(live().neighbour(key, true, true, Part.KEY));
  }

  /** Returns the greatest key below {@code key}. O(1). */
  public Option<Integer> lower(int key) {
    return Absent.toOption(live().neighbour(key, false, false, Part.KEY));
  }

  /** Returns the least key above {@code key}. O(1). */
  public Option<Integer> higher(int key) {
    return Absent.toOption(live().neighbour(key, true, false, Part.KEY));
  }

  /** Tells whether {@code other} has every key of this set. O(u / 64). */
  public boolean isSubset(BitvSet other) {
    return live().isSubset(other.live());
  }

  /** Tells whether this set has every key of {@code other}. O(u / 64). */
  public boolean isSuperset(BitvSet other) {
    return other.isSubset(this);
  }

  /** Tells whether the sets have no key in common. O(u / 64). */
  public boolean isDisjoint(BitvSet other) {
    return live().isDisjoint(other.live());
  }

  /**
   * Yields the keys in either set, in ascending order. Lazy, and O(u / 64) plus a step for each key
   * in all.
   */
  public Items<Integer> union(BitvSet other) {
    return new Combination(BitOp.OR, live(), other.live());
  }

  /**
   * Yields the keys in both sets, in ascending order. Lazy, and O(u / 64) plus a step for each key
   * in all.
   */
  public Items<Integer> intersection(BitvSet other) {
    return new Combination(BitOp.AND, live(), other.live());
  }

  /**
   * Yields the keys in this set and not in {@code other}, in ascending order. Lazy, and O(u / 64)
   * plus a step for each key in all.
   */
  public Items<Integer> difference(BitvSet other) {
    return new Combination(BitOp.AND_NOT, live(), other.live());
  }

  /**
   * Yields the keys in just one of the sets, in ascending order. Lazy, and O(u / 64) plus a step
   * for each key in all.
   */
  public Items<Integer> symmetricDifference(BitvSet other) {
    return new Combination(BitOp.XOR, live(), other.live());
  }

  /** Adds the keys of {@code other}. O(u / 64). */
  public void unionWith(BitvSet other) {
    live().combine(BitOp.OR, other.live());
  }

  /** Removes the keys that {@code other} lacks. O(u / 64). */
  public void intersectWith(BitvSet other) {
    live().combine(BitOp.AND, other.live());
  }

  /** Removes the keys that {@code other} has. O(u / 64). */
  public void differenceWith(BitvSet other) {
    live().combine(BitOp.AND_NOT, other.live());
  }

  /**
   * Removes the keys that both sets have, and adds those that only {@code other} has. O(u / 64).
   */
  public void symmetricDifferenceWith(BitvSet other) {
    live().combine(BitOp.XOR, other.live());
  }

  /** Removes the keys that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(Predicate<? super Integer> keep) {
    store.checkLive();
    Objects.requireNonNull(keep, "keep");
    store.retain((key, value) -> keep.test(key));
  }

  /** Removes everything, and keeps the capacity. O(n) at most, whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Integer key) {
    live().put(key, null);
  }

  /**
   * Does an {@link #insert} for each of {@code keys}, at its cost; or, given a BitvSet, {@link
   * #unionWith}.
   */
  @Override
  public void extend(Iterable<? extends Integer> keys) {
    store.checkLive();
    if (keys instanceof BitvSet other) {
      unionWith(other);
    } else {
      Filling.keys(store, keys.iterator());
    }
  }

  /**
   * Moves the keys of {@code other} here, and leaves it empty. O(u / 64).
   *
   * @throws IllegalArgumentException if {@code other} is this set
   */
  public void append(BitvSet other) {
    live().append(other.live());
  }

  /** Moves {@code key} and all keys above it to a new set. O(u / 64). */
  public BitvSet splitOff(int key) {
    return new BitvSet(live().splitOff(KeyInterval.beyond(key, true, true), 0));
  }

  /** Returns the keys, in ascending order. O(1), as is each step. */
  public Iter<Integer> iter() {
    return Cursors.keys(live(), store.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<Integer> iterator() {
    return iter();
  }

  /**
   * Returns the keys between two bounds: none if they are inverted. O(1), as is each step; {@code
   * len} counts 64 keys at a time.
   */
  public Iter<Integer> range(Bound<Integer> lower, Bound<Integer> upper) {
    return Cursors.keys(live(), store.cursor(lower, upper));
  }

  /** Consumes the set, and returns its keys. O(1), as is each step. */
  public IntoIter<Integer> intoIter() {
    return Owned.intoIter(new BitvSet(store.detach()).iter());
  }

  /** Removes all keys at once, and returns them. The set keeps its capacity. O(u / 64). */
  public Drain<Integer> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /**
   * Removes the keys of a {@link #range} at once, and returns them. Costs a step for each word from
   * the first of them to the last.
   */
  public Drain<Integer> drain(Bound<Integer> lower, Bound<Integer> upper) {
    return Owned.drain(live().drain(KeyInterval.of(lower, upper)));
  }

  /**
   * Removes at once the keys of a {@link #range} that pass {@code test}, and returns them. If the
   * test throws, none is removed. O(k) for k keys in the range.
   */
  public Drain<Integer> drainIf(
      Bound<Integer> lower, Bound<Integer> upper, Predicate<? super Integer> test) {
    Objects.requireNonNull(test, "test");
    return Owned.drain(
        live().<Integer>drainIf(KeyInterval.of(lower, upper), (key, none) -> test.test(key)));
  }

  /** Calls {@code action} with each key, in ascending order. O(n). */
  @Override
  public void forEach(Consumer<? super Integer> action) {
    spliterator().forEachRemaining(action);
  }

  /** Returns a sized, sorted spliterator over the keys. O(1). */
  @Override
  public Spliterator<Integer> spliterator() {
    return Cursors.keySpliterator(store);
  }

  /** Returns a stream of the keys, in ascending order. O(1). */
  public Stream<Integer> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link NavigableSet} contract. Like TreeSet,
   * it refuses a key that is null or of another class. O(1).
   */
  public NavigableSet<Integer> asSet() {
    store.checkLive();
    return new NumberSetView<>(this);
  }

  /**
   * Tells whether {@code other} is a set of this library with the same keys. O(u / 64) for a
   * BitvSet, and otherwise O(n) look-ups.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitvSet set
        ? isSubset(set) && isSuperset(set)
        : Shape.SET.equal(this, other);
  }

  /** Returns the hash that {@link java.util.Set#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofSet(this, store);
  }

  private BitSetStore live() {
    store.checkLive();
    return store;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, and each key in ascending order. A
   *     key is the count of absent keys before it, as a sum of bytes of which all but the last are
   *     255.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    NumberForm.write(out, store);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    store = new BitSetStore();
    NumberForm.read(in, store);
  }
}
