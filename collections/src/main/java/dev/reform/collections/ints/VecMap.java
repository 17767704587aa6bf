package dev.reform.collections.ints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.check.Capacity;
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
import dev.reform.collections.ints.bitmap.VecStore;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Result;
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
 * A sorted map whose keys are small non-negative {@code int}s, not boxed, and whose values lie in
 * an array indexed by key.
 *
 * <pre>{@code
 * VecMap<String> ports = VecMap.of(22, "ssh", 80, "http");
 * ports.get(80); // Some(http)
 * ports.get(-1); // None
 * }</pre>
 *
 * <p>Keys run from 0 to 134,217,727. Any other is refused on insertion, and is absent on look-up.
 * Memory is in proportion to u, the greatest key, however few keys there are: for scattered ones
 * use {@link TrieMap}. Steps over absent keys do not depend on how many those are. Values may be
 * null.
 *
 * <p>Once a key is added or removed, older iterators, handles and entries throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes such a change.
 * After {@link #intoIter}, everything but {@code toString} throws IllegalStateException. Any number
 * of threads may read a map that none is changing.
 *
 * @param <V> the type of the values
 */
public final class VecMap<V extends @Nullable Object>
    implements Iterable<KeyValue<Integer, V>>, Extend<Map.Entry<Integer, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(VecMap.class, map -> map.asMap());
  }

  /** Assigned again only when the map is deserialized. */
  transient VecStore<V> store;

  /** Creates an empty map, which holds no array. O(1). */
  public VecMap() {
    this(new VecStore<>());
  }

  private VecMap(VecStore<V> store) {
    this.store = store;
  }

  /**
   * Returns an empty map with room for the keys below {@code capacity}. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> withCapacity(int capacity) {
    VecMap<V> map = new VecMap<>();
    map.reserveLen(capacity);
    return map;
  }

  /** Returns an empty map. O(1). */
  public static <V extends @Nullable Object> VecMap<V> of() {
    return new VecMap<>();
  }

  /**
   * Returns a map of one entry. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> of(int k1, V v1) {
    return VecMap.<V>of().with(k1, v1);
  }

  /**
   * Returns a map of two entries; the last value of a key wins. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> of(int k1, V v1, int k2, V v2) {
    return VecMap.<V>of(k1, v1).with(k2, v2);
  }

  /**
   * Returns a map of three entries; the last value of a key wins. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> of(
      int k1, V v1, int k2, V v2, int k3, V v3) {
    return VecMap.<V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /**
   * Returns a map of four entries; the last value of a key wins. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> of(
      int k1, V v1, int k2, V v2, int k3, V v3, int k4, V v4) {
    return VecMap.<V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /**
   * Returns a map of five entries; the last value of a key wins. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> of(
      int k1, V v1, int k2, V v2, int k3, V v3, int k4, V v4, int k5, V v5) {
    return VecMap.<V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private VecMap<V> with(int key, V value) {
    store.assign(key, value);
    return this;
  }

  /**
   * Returns a map with the entries of {@code source}. O(u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> from(Map<Integer, ? extends V> source) {
    return VecMap.<V>from(source.entrySet());
  }

  /**
   * Returns a map of {@code entries}; the last value of a key wins. O(n + u).
   *
   * @throws IllegalArgumentException if a key is negative or past the limit
   */
  public static <V extends @Nullable Object> VecMap<V> from(
      Iterable<? extends Map.Entry<Integer, ? extends V>> entries) {
    VecMap<V> map = new VecMap<>();
    map.insertAll(entries);
    return map;
  }

  /** Returns a collector of streams into a map; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, VecMap<V>> collector(
          Function<? super T, Integer> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, Integer, V, VecMap<V>>entries(
        VecMap::new, VecMap::append, keyOf, valueOf);
  }

  /** Returns a new map with the same keys and values. O(u). */
  public VecMap<V> copy() {
    return VecMap.<V>from(this);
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

  /** Gives up the room above the greatest key. O(u). */
  public void shrinkToFit() {
    live().resize(store.span());
  }

  /** Returns the value of {@code key}. O(1). */
  public Option<V> get(int key) {
    return Absent.toOption(live().find(key));
  }

  /** Returns a handle that writes the value of {@code key}. O(1). */
  @Transient
  public Option<Mut<V>> getMut(int key) {
    return entry(key).getMut();
  }

  /** Returns {@code key} with its value. O(1). */
  @Transient
  public Option<KeyValue<Integer, V>> getEntry(int key) {
    return live().entryOf(key, store.find(key));
  }

  /**
   * Returns the value of {@code key}. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(int key) {
    return live().at(key);
  }

  /** Tells whether the map holds {@code key}. O(1). */
  public boolean containsKey(int key) {
    return live().has(key);
  }

  /**
   * Gives {@code key} a value, and returns the old one. O(1), plus amortised O(1) for each slot by
   * which the array grows.
   *
   * @throws IllegalArgumentException if the key is negative or past the limit
   */
  public Option<V> insert(int key, V value) {
    return Absent.toOption(live().assign(key, value));
  }

  /**
   * Returns the place of {@code key}, occupied or not. O(1). A key that is negative or past the
   * limit is refused only if it is inserted.
   */
  public Entry<Integer, V> entry(int key) {
    return live().placeOf(key);
  }

  /** Removes {@code key}, and returns its value. O(1). */
  public Option<V> take(int key) {
    return Absent.toOption(live().remove(key));
  }

  /** Removes {@code key}, and returns it with its value. O(1). */
  public Option<KeyValue<Integer, V>> takeEntry(int key) {
    return live().entryOf(key, store.remove(key));
  }

  /** Removes {@code key}, and tells whether it was there. O(1). */
  public boolean remove(int key) {
    return Absent.isPresent(live().remove(key));
  }

  /** Returns the entry with the least key. O(1). */
  public Option<KeyValue<Integer, V>> first() {
    return Absent.toOption(live().end(false, Part.ENTRY));
  }

  /** Returns the entry with the greatest key. O(1). */
  public Option<KeyValue<Integer, V>> last() {
    return Absent.toOption(live().end(true, Part.ENTRY));
  }

  /** Removes and returns the entry with the least key. O(1). */
  public Option<KeyValue<Integer, V>> popFirst() {
    return Absent.toOption(live().pop(false, Part.ENTRY));
  }

  /** Removes and returns the entry with the greatest key. O(1). */
  public Option<KeyValue<Integer, V>> popLast() {
    return Absent.toOption(live().pop(true, Part.ENTRY));
  }

  /** Returns the entry with the greatest key at or below {@code key}. O(1). */
  public Option<KeyValue<Integer, V>> floor(int key) {
    return Absent.toOption(live().neighbour(key, false, true, Part.ENTRY));
  }

  /** Returns the entry with the least key at or above {@code key}. O(1). */
  public Option<KeyValue<Integer, V>> ceiling(int key) {
    return Absent.toOption(live().neighbour(key, true, true, Part.ENTRY));
  }

  /** Returns the entry with the greatest key below {@code key}. O(1). */
  public Option<KeyValue<Integer, V>> lower(int key) {
    return Absent.toOption(live().neighbour(key, false, false, Part.ENTRY));
  }

  /** Returns the entry with the least key above {@code key}. O(1). */
  public Option<KeyValue<Integer, V>> higher(int key) {
    return Absent.toOption(live().neighbour(key, true, false, Part.ENTRY));
  }

  /** Removes the entries that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(BiPredicate<? super Integer, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Map.Entry<Integer, V> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /** Does an {@link #insert} for each of {@code entries}, at its cost. */
  @Override
  public void extend(Iterable<? extends Map.Entry<Integer, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<Integer, ? extends V>> entries) {
    store.checkLive();
    if (entries instanceof VecMap<?> other) {
      store.assignAll(Casts.<VecStore<V>>cast(other.live()), 0);
    } else {
      Filling.<Integer, V>entries(store, entries.iterator());
    }
  }

  /**
   * Moves the m entries of {@code other} here, and leaves it empty. Its values win. O(m), plus any
   * growth.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   */
  public void append(VecMap<V> other) {
    live().append(other.live());
  }

  /** Moves {@code key} and all keys above it to a new map. O(u). */
  public VecMap<V> splitOff(int key) {
    return new VecMap<>(live().splitOff(key));
  }

  /** Returns the entries, in ascending order. O(1), as is each step. */
  public Iter<KeyValue<Integer, V>> iter() {
    return Cursors.entries(live(), store.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<Integer, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry, in ascending order. O(1), as is each step. */
  public IterMut<KeyMut<Integer, V>> iterMut() {
    return Cursors.entriesMut(live(), store.cursor());
  }

  /**
   * Returns the entries between two bounds: none if they are inverted. O(1), as is each step;
   * {@code len} counts 64 keys at a time.
   */
  public Iter<KeyValue<Integer, V>> range(Bound<Integer> lower, Bound<Integer> upper) {
    return Cursors.entries(live(), store.cursor(lower, upper));
  }

  /** Returns a handle on each entry of a {@link #range}, at its cost. */
  public IterMut<KeyMut<Integer, V>> rangeMut(Bound<Integer> lower, Bound<Integer> upper) {
    return Cursors.entriesMut(live(), store.cursor(lower, upper));
  }

  /** Returns the keys, in ascending order. O(1), as is each step. */
  public Iter<Integer> keys() {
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
  public IntoIter<KeyValue<Integer, V>> intoIter() {
    return Owned.intoIter(store.detach().<KeyValue<Integer, V>>release(Cursors::keyValue));
  }

  /** Consumes the map, and returns its keys. O(1), as is each step. */
  public IntoIter<Integer> intoKeys() {
    return Owned.intoIter(store.detach().<Integer>release(Cursor::key));
  }

  /** Consumes the map, and returns its values. O(1), as is each step. */
  public IntoIter<V> intoValues() {
    return Owned.intoIter(store.detach().<V>release(Cursor::value));
  }

  /** Removes all entries at once, and returns them. The map keeps its capacity. O(n). */
  public Drain<KeyValue<Integer, V>> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the entries of a {@link #range} at once, and returns them. O(k) for k entries. */
  public Drain<KeyValue<Integer, V>> drain(Bound<Integer> lower, Bound<Integer> upper) {
    return drainIf(lower, upper, (key, value) -> true);
  }

  /**
   * Removes at once the entries of a {@link #range} that pass {@code test}, and returns them. If
   * the test throws, none is removed. O(k) for k entries in the range.
   */
  public Drain<KeyValue<Integer, V>> drainIf(
      Bound<Integer> lower, Bound<Integer> upper, BiPredicate<? super Integer, ? super V> test) {
    return Owned.drain(live().<KeyValue<Integer, V>>drainIf(KeyInterval.of(lower, upper), test));
  }

  /** Calls {@code action} with each key and value, in ascending order. O(n). */
  public void forEach(BiConsumer<? super Integer, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<Integer, V>> spliterator() {
    return Cursors.entrySpliterator(store);
  }

  /** Returns a stream of the entries, in ascending order. O(1). */
  public Stream<KeyValue<Integer, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link NavigableMap} contract. Like TreeMap,
   * it refuses a key that is null or of another class. O(1).
   */
  public NavigableMap<Integer, V> asMap() {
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

  private VecStore<V> live() {
    store.checkLive();
    return store;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each key in ascending order,
   *     followed by its value. A key is the count of absent keys before it, as a sum of bytes of
   *     which all but the last are 255.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    NumberForm.write(out, store);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    store = new VecStore<>();
    NumberForm.read(in, store);
  }
}
