package dev.reform.collections.ints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.algebra.SetAlgebra;
import dev.reform.collections.internal.algebra.SortedAlgebra;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.collections.ints.trie.TrieStore;
import dev.reform.core.Bound;
import dev.reform.core.Option;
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
 * A sorted set of any {@code long}s, in signed order and not boxed.
 *
 * <pre>{@code
 * TrieSet ids = TrieSet.of(-7, 42, 1L << 40);
 * ids.higher(42); // Some(1099511627776)
 * }</pre>
 *
 * <p>It is the trie of {@link TrieMap} without the values. A search takes at most 16 steps whatever
 * the keys, and so counts as O(1). Memory is in proportion to n, the number of keys, of which there
 * can be 2,147,483,639; m is the number in the other set of an operation.
 *
 * <p>Once a key is added or removed, older iterators throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes such a change.
 * After {@link #intoIter}, everything but {@code toString} throws IllegalStateException. Any number
 * of threads may read a set that none is changing.
 */
public final class TrieSet implements Iterable<Long>, Extend<Long>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SET.register(TrieSet.class, set -> set.asSet());
  }

  /** Assigned again only when the set is deserialized. */
  transient TrieStore<@Nullable Object> store;

  /** Creates an empty set. O(1). */
  public TrieSet() {
    this(new TrieStore<>(false));
  }

  private TrieSet(TrieStore<@Nullable Object> store) {
    this.store = store;
  }

  /** Returns a set of {@code keys}. O(n). */
  public static TrieSet of(long... keys) {
    TrieSet set = new TrieSet();
    for (long key : keys) {
      set.insert(key);
    }
    return set;
  }

  /** Returns a set of {@code keys}. O(n). */
  public static TrieSet from(Iterable<Long> keys) {
    TrieSet set = new TrieSet();
    set.extend(keys);
    return set;
  }

  /** Returns a collector of streams into a set. O(1). */
  public static Collector<Long, ?, TrieSet> collector() {
    return Collecting.<Long, TrieSet>items(TrieSet::new, TrieSet::append);
  }

  /** Returns a new set with the same keys. O(n). */
  public TrieSet copy() {
    return from(this);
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

  /** Tells whether the set holds {@code key}. O(1). */
  public boolean contains(long key) {
    return Absent.isPresent(live().find(key));
  }

  /** Returns {@code key} if the set holds it. O(1). */
  public Option<Long> get(long key) {
    return Option.when(contains(key), key);
  }

  /**
   * Adds {@code key}, and tells whether it is new. O(1).
   *
   * @throws IllegalStateException if the set is at its greatest size
   */
  public boolean insert(long key) {
    return !Absent.isPresent(live().assign(key, null));
  }

  /** Does what {@link #insert} does, at its cost, and returns {@code key} if it was there. */
  public Option<Long> replace(long key) {
    return Option.when(!insert(key), key);
  }

  /** Removes {@code key}, and tells whether it was there. O(1). */
  public boolean remove(long key) {
    return Absent.isPresent(live().remove(key));
  }

  /** Removes {@code key}, and returns it if it was there. O(1). */
  public Option<Long> take(long key) {
    return Option.when(remove(key), key);
  }

  /** Returns the least key. O(1). */
  public Option<Long> first() {
    return Absent.toOption(live().end(false, Part.KEY));
  }

  /** Returns the greatest key. O(1). */
  public Option<Long> last() {
    return Absent.toOption(live().end(true, Part.KEY));
  }

  /** Removes and returns the least key. O(1). */
  public Option<Long> popFirst() {
    return Absent.toOption(live().pop(false, Part.KEY));
  }

  /** Removes and returns the greatest key. O(1). */
  public Option<Long> popLast() {
    return Absent.toOption(live().pop(true, Part.KEY));
  }

  /** Returns the greatest key at or below {@code key}. O(1). */
  public Option<Long> floor(long key) {
    return Absent.toOption(live().neighbour(key, false, true, Part.KEY));
  }

  /** Returns the least key at or above {@code key}. O(1). */
  public Option<Long> ceiling(long key) {
    return Absent.toOption(live().neighbour(key, true, true, Part.KEY));
  }

  /** Returns the greatest key below {@code key}. O(1). */
  public Option<Long> lower(long key) {
    return Absent.toOption(live().neighbour(key, false, false, Part.KEY));
  }

  /** Returns the least key above {@code key}. O(1). */
  public Option<Long> higher(long key) {
    return Absent.toOption(live().neighbour(key, true, false, Part.KEY));
  }

  /** Tells whether {@code other} has every key of this set. O(n). */
  public boolean isSubset(TrieSet other) {
    return SortedAlgebra.isSubset(store, other.store);
  }

  /** Tells whether this set has every key of {@code other}. O(m). */
  public boolean isSuperset(TrieSet other) {
    return other.isSubset(this);
  }

  /** Tells whether the sets have no key in common. O(min(n, m)). */
  public boolean isDisjoint(TrieSet other) {
    return SortedAlgebra.isDisjoint(store, other.store);
  }

  /** Yields the keys in either set, in ascending order. Lazy, and O(n + m) in all. */
  public Items<Long> union(TrieSet other) {
    return SortedAlgebra.union(store, other.store);
  }

  /** Yields the keys in both sets, in ascending order. Lazy, and O(n + m) in all. */
  public Items<Long> intersection(TrieSet other) {
    return SortedAlgebra.intersection(store, other.store);
  }

  /**
   * Yields the keys in this set and not in {@code other}, in ascending order. Lazy, and O(n + m) in
   * all.
   */
  public Items<Long> difference(TrieSet other) {
    return SortedAlgebra.difference(store, other.store);
  }

  /** Yields the keys in just one of the sets, in ascending order. Lazy, and O(n + m) in all. */
  public Items<Long> symmetricDifference(TrieSet other) {
    return SortedAlgebra.symmetricDifference(store, other.store);
  }

  /** Adds the keys of {@code other}. O(m). */
  public void unionWith(TrieSet other) {
    live().assignAll(other.live());
  }

  /** Removes the keys that {@code other} lacks. O(n). */
  public void intersectWith(TrieSet other) {
    SetAlgebra.intersectWith(store, other.store);
  }

  /** Removes the keys that {@code other} has. O(min(n, m)). */
  public void differenceWith(TrieSet other) {
    SetAlgebra.differenceWith(store, other.store);
  }

  /** Removes the keys that both sets have, and adds those that only {@code other} has. O(m). */
  public void symmetricDifferenceWith(TrieSet other) {
    SetAlgebra.symmetricDifferenceWith(store, other.store);
  }

  /** Removes the keys that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(Predicate<? super Long> keep) {
    store.checkLive();
    Objects.requireNonNull(keep, "keep");
    store.retain((key, value) -> keep.test(key));
  }

  /** Removes everything. O(1). */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Long key) {
    live().put(key, null);
  }

  /**
   * Does an {@link #insert} for each of {@code keys}, at its cost; or, given a TrieSet, {@link
   * #unionWith}.
   */
  @Override
  public void extend(Iterable<? extends Long> keys) {
    store.checkLive();
    if (keys instanceof TrieSet other) {
      unionWith(other);
    } else {
      Filling.keys(store, keys.iterator());
    }
  }

  /**
   * Moves the keys of {@code other} here, and leaves it empty. O(m), and O(1) if this set is empty.
   *
   * @throws IllegalArgumentException if {@code other} is this set
   */
  public void append(TrieSet other) {
    live().append(other.live());
  }

  /** Moves {@code key} and all keys above it to a new set. O(1): whole subtrees move. */
  public TrieSet splitOff(long key) {
    return new TrieSet(live().splitOff(KeyInterval.beyond(key, true, true)));
  }

  /** Returns the keys, in ascending order. O(1), as is each step. */
  public Iter<Long> iter() {
    return Cursors.keys(live(), store.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<Long> iterator() {
    return iter();
  }

  /**
   * Returns the keys between two bounds: none if they are inverted. O(1), as are each step and
   * {@code len}.
   */
  public Iter<Long> range(Bound<Long> lower, Bound<Long> upper) {
    return Cursors.keys(live(), store.cursor(lower, upper));
  }

  /** Consumes the set, and returns its keys. O(1), as is each step. */
  public IntoIter<Long> intoIter() {
    return Owned.intoIter(new TrieSet(store.detach()).iter());
  }

  /** Removes all keys at once, and returns them. O(1), as is each step. */
  public Drain<Long> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the keys of a {@link #range} at once, and returns them. O(1), as is each step. */
  public Drain<Long> drain(Bound<Long> lower, Bound<Long> upper) {
    return Owned.drain(new TrieSet(live().splitOff(KeyInterval.of(lower, upper))).iter());
  }

  /**
   * Removes at once the keys of a {@link #range} that pass {@code test}, and returns them. If the
   * test throws, none is removed. O(k) for k keys in the range.
   */
  public Drain<Long> drainIf(Bound<Long> lower, Bound<Long> upper, Predicate<? super Long> test) {
    Objects.requireNonNull(test, "test");
    return Owned.drain(
        live().<Long>drainIf(KeyInterval.of(lower, upper), (key, none) -> test.test(key)));
  }

  /** Calls {@code action} with each key, in ascending order. O(n). */
  @Override
  public void forEach(Consumer<? super Long> action) {
    spliterator().forEachRemaining(action);
  }

  /** Returns a sized, sorted spliterator over the keys. O(1). */
  @Override
  public Spliterator<Long> spliterator() {
    return Cursors.keySpliterator(store);
  }

  /** Returns a stream of the keys, in ascending order. O(1). */
  public Stream<Long> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link NavigableSet} contract. Like TreeSet,
   * it refuses a key that is null or of another class. O(1).
   */
  public NavigableSet<Long> asSet() {
    store.checkLive();
    return new NumberSetView<>(this);
  }

  /** Tells whether {@code other} is a set of this library with the same keys. O(n) look-ups. */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.SET.equal(this, other);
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

  private TrieStore<@Nullable Object> live() {
    store.checkLive();
    return store;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, and each key in ascending order. A
   *     key is a {@code long}.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    NumberForm.write(out, store);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    store = new TrieStore<>(false);
    NumberForm.read(in, store);
  }
}
