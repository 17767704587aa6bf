package dev.reform.collections.ints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.collections.ints.trie.TrieStore;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map whose keys are any {@code long}s, in signed order and not boxed: for timestamps and
 * ids.
 *
 * <pre>{@code
 * TrieMap<String> events = TrieMap.of(1_000L, "start", 1_250L, "tick", 2_000L, "stop");
 * events.floor(1_999L); // Some(1250=tick)
 * events.drain(Bound.unbounded(), Bound.excluded(2_000L)); // forgets what is older
 * }</pre>
 *
 * <p>It is a path-compressed radix trie, which finds a key by its digits and never rebalances. A
 * search takes at most 16 steps whatever the keys, and so counts as O(1); among n evenly spread
 * keys it takes about log<sub>16</sub> n. Memory is in proportion to the number of keys, of which
 * there can be 2,147,483,639. Values may be null.
 *
 * <p>Once a key is added or removed, older iterators, handles and entries throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes such a change.
 * After {@link #intoIter}, everything but {@code toString} throws IllegalStateException. Any number
 * of threads may read a map that none is changing.
 *
 * @param <V> the type of the values
 */
public final class TrieMap<V extends @Nullable Object>
    implements Iterable<KeyValue<Long, V>>, Extend<Map.Entry<Long, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(TrieMap.class, map -> map.asMap());
  }

  /** Assigned again only when the map is deserialized. */
  transient TrieStore<V> store;

  /** Creates an empty map. O(1). */
  public TrieMap() {
    this(new TrieStore<>(true));
  }

  private TrieMap(TrieStore<V> store) {
    this.store = store;
  }

  /** Returns an empty map. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of() {
    return new TrieMap<>();
  }

  /** Returns a map of one entry. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of(long k1, V v1) {
    return TrieMap.<V>of().with(k1, v1);
  }

  /** Returns a map of two entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of(long k1, V v1, long k2, V v2) {
    return TrieMap.<V>of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3) {
    return TrieMap.<V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4) {
    return TrieMap.<V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> TrieMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4, long k5, V v5) {
    return TrieMap.<V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private TrieMap<V> with(long key, V value) {
    store.assign(key, value);
    return this;
  }

  /** Returns a map with the entries of {@code source}. O(n). */
  public static <V extends @Nullable Object> TrieMap<V> from(Map<Long, ? extends V> source) {
    return TrieMap.<V>from(source.entrySet());
  }

  /** Returns a map of {@code entries}; the last value of a key wins. O(n). */
  public static <V extends @Nullable Object> TrieMap<V> from(
      Iterable<? extends Map.Entry<Long, ? extends V>> entries) {
    TrieMap<V> map = new TrieMap<>();
    map.insertAll(entries);
    return map;
  }

  /** Returns a collector of streams into a map; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, TrieMap<V>> collector(
          Function<? super T, Long> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, Long, V, TrieMap<V>>entries(
        TrieMap::new, TrieMap::append, keyOf, valueOf);
  }

  /** Returns a new map with the same keys and values. O(n). */
  public TrieMap<V> copy() {
    return TrieMap.<V>from(this);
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

  /** Returns the value of {@code key}. O(1). */
  public Option<V> get(long key) {
    return Absent.toOption(live().find(key));
  }

  /** Returns a handle that writes the value of {@code key}. O(1). */
  public Option<Mut<V>> getMut(long key) {
    return entry(key).getMut();
  }

  /** Returns {@code key} with its value. O(1). */
  public Option<KeyValue<Long, V>> getEntry(long key) {
    return live().entryOf(key, store.find(key));
  }

  /**
   * Returns the value of {@code key}. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(long key) {
    return live().at(key);
  }

  /** Tells whether the map holds {@code key}. O(1). */
  public boolean containsKey(long key) {
    return Absent.isPresent(live().find(key));
  }

  /**
   * Gives {@code key} a value, and returns the old one. O(1).
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  public Option<V> insert(long key, V value) {
    return Absent.toOption(live().assign(key, value));
  }

  /** Returns the place of {@code key}, occupied or not. O(1). */
  public Entry<Long, V> entry(long key) {
    return live().placeOf(key);
  }

  /** Removes {@code key}, and returns its value. O(1). */
  public Option<V> take(long key) {
    return Absent.toOption(live().remove(key));
  }

  /** Removes {@code key}, and returns it with its value. O(1). */
  public Option<KeyValue<Long, V>> takeEntry(long key) {
    return live().entryOf(key, store.remove(key));
  }

  /** Removes {@code key}, and tells whether it was there. O(1). */
  public boolean remove(long key) {
    return Absent.isPresent(live().remove(key));
  }

  /** Returns the entry with the least key. O(1). */
  public Option<KeyValue<Long, V>> first() {
    return Absent.toOption(live().end(false, Part.ENTRY));
  }

  /** Returns the entry with the greatest key. O(1). */
  public Option<KeyValue<Long, V>> last() {
    return Absent.toOption(live().end(true, Part.ENTRY));
  }

  /** Removes and returns the entry with the least key. O(1). */
  public Option<KeyValue<Long, V>> popFirst() {
    return Absent.toOption(live().pop(false, Part.ENTRY));
  }

  /** Removes and returns the entry with the greatest key. O(1). */
  public Option<KeyValue<Long, V>> popLast() {
    return Absent.toOption(live().pop(true, Part.ENTRY));
  }

  /** Returns the entry with the greatest key at or below {@code key}. O(1). */
  public Option<KeyValue<Long, V>> floor(long key) {
    return Absent.toOption(live().neighbour(key, false, true, Part.ENTRY));
  }

  /** Returns the entry with the least key at or above {@code key}. O(1). */
  public Option<KeyValue<Long, V>> ceiling(long key) {
    return Absent.toOption(live().neighbour(key, true, true, Part.ENTRY));
  }

  /** Returns the entry with the greatest key below {@code key}. O(1). */
  public Option<KeyValue<Long, V>> lower(long key) {
    return Absent.toOption(live().neighbour(key, false, false, Part.ENTRY));
  }

  /** Returns the entry with the least key above {@code key}. O(1). */
  public Option<KeyValue<Long, V>> higher(long key) {
    return Absent.toOption(live().neighbour(key, true, false, Part.ENTRY));
  }

  /** Removes the entries that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(BiPredicate<? super Long, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything. O(1). */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Map.Entry<Long, V> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /** Does an {@link #insert} for each of {@code entries}, at its cost. */
  @Override
  public void extend(Iterable<? extends Map.Entry<Long, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<Long, ? extends V>> entries) {
    store.checkLive();
    if (entries instanceof TrieMap<?> other) {
      store.assignAll(Casts.<TrieStore<V>>cast(other.live()));
    } else {
      Filling.<Long, V>entries(store, entries.iterator());
    }
  }

  /**
   * Moves the m entries of {@code other} here, and leaves it empty. Its values win. O(m), and O(1)
   * if this map is empty.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   */
  public void append(TrieMap<V> other) {
    live().append(other.live());
  }

  /** Moves {@code key} and all keys above it to a new map. O(1): whole subtrees move. */
  public TrieMap<V> splitOff(long key) {
    return new TrieMap<>(live().splitOff(KeyInterval.beyond(key, true, true)));
  }

  /** Returns the entries, in ascending order. O(1), as is each step. */
  public Iter<KeyValue<Long, V>> iter() {
    return Cursors.entries(live(), store.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<Long, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry, in ascending order. O(1), as is each step. */
  public IterMut<KeyMut<Long, V>> iterMut() {
    return Cursors.entriesMut(live(), store.cursor());
  }

  /**
   * Returns the entries between two bounds: none if they are inverted. O(1), as are each step and
   * {@code len}.
   */
  public Iter<KeyValue<Long, V>> range(Bound<Long> lower, Bound<Long> upper) {
    return Cursors.entries(live(), store.cursor(lower, upper));
  }

  /** Returns a handle on each entry of a {@link #range}, at its cost. */
  public IterMut<KeyMut<Long, V>> rangeMut(Bound<Long> lower, Bound<Long> upper) {
    return Cursors.entriesMut(live(), store.cursor(lower, upper));
  }

  /** Returns the keys, in ascending order. O(1), as is each step. */
  public Iter<Long> keys() {
    return Cursors.keys(live(), store.cursor());
  }

  /** Returns the values, in the order of their keys. O(1), as is each step. */
  public Iter<V> values() {
    return Cursors.values(live(), store.cursor());
  }

  /** Returns a handle on each value, in the order of their keys. O(1), as is each step. */
  public IterMut<Mut<V>> valuesMut() {
    return Cursors.valuesMut(live(), store.cursor());
  }

  /** Consumes the map, and returns its entries. O(1), as is each step. */
  public IntoIter<KeyValue<Long, V>> intoIter() {
    return Owned.intoIter(store.detach().<KeyValue<Long, V>>release(Cursors::keyValue));
  }

  /** Consumes the map, and returns its keys. O(1), as is each step. */
  public IntoIter<Long> intoKeys() {
    return Owned.intoIter(store.detach().<Long>release(Cursor::key));
  }

  /** Consumes the map, and returns its values. O(1), as is each step. */
  public IntoIter<V> intoValues() {
    return Owned.intoIter(store.detach().<V>release(Cursor::value));
  }

  /** Removes all entries at once, and returns them. O(1), as is each step. */
  public Drain<KeyValue<Long, V>> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the entries of a {@link #range} at once, and returns them. O(1), as is each step. */
  public Drain<KeyValue<Long, V>> drain(Bound<Long> lower, Bound<Long> upper) {
    return Owned.drain(
        live()
            .splitOff(KeyInterval.of(lower, upper))
            .<KeyValue<Long, V>>release(Cursors::keyValue));
  }

  /**
   * Removes at once the entries of a {@link #range} that pass {@code test}, and returns them. If
   * the test throws, none is removed. O(k) for k entries in the range.
   */
  public Drain<KeyValue<Long, V>> drainIf(
      Bound<Long> lower, Bound<Long> upper, BiPredicate<? super Long, ? super V> test) {
    return Owned.drain(live().<KeyValue<Long, V>>drainIf(KeyInterval.of(lower, upper), test));
  }

  /** Calls {@code action} with each key and value, in ascending order. O(n). */
  public void forEach(BiConsumer<? super Long, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<Long, V>> spliterator() {
    return Cursors.entrySpliterator(store);
  }

  /** Returns a stream of the entries, in ascending order. O(1). */
  public Stream<KeyValue<Long, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link NavigableMap} contract. Like TreeMap,
   * it refuses a key that is null or of another class. O(1).
   */
  public NavigableMap<Long, V> asMap() {
    store.checkLive();
    return new NumberMapView<>(this);
  }

  /** Tells whether {@code other} is a map of this library with the same entries. O(n) look-ups. */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.MAP.equal(this, other);
  }

  /** Returns the hash that {@link Map#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofMap(this, store);
  }

  private TrieStore<V> live() {
    store.checkLive();
    return store;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each key in ascending order,
   *     followed by its value. A key is a {@code long}.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    NumberForm.write(out, store);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    store = new TrieStore<>(true);
    NumberForm.read(in, store);
  }
}
