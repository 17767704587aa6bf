package dev.reform.collections.hash;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.Entry;
import dev.reform.collections.MapRef;
import dev.reform.collections.hash.table.Drained;
import dev.reform.collections.hash.table.Found;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableIter;
import dev.reform.collections.hash.table.TablePlace;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.hash.table.WholeTable;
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
import dev.reform.collections.internal.view.UnmodifiableMap;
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
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A hash map that iterates in insertion order.
 *
 * <pre>{@code
 * DenseHashMap<String, Integer> counts = new DenseHashMap<>();
 * for (Str word : Str.of("to be or not to be").splitWhitespace()) {
 *   counts.entry(word).andModify(n -> n + 1).orInsert(1); // builds a String for a new word only
 * }
 * counts.get("be"); // Some(2)
 * }</pre>
 *
 * <p>The entries lie side by side in an array, with no object for each, so the map is small and
 * quick to build and to walk. Keys and values may be null. It holds at most 805,306,368 keys.
 *
 * <p>Costs are expected ones, in calls of {@code hashCode} and {@code equals}. Among k keys with
 * one hash code, O(1) becomes O(log k) if they are Comparable, and O(k) if not. Equal keys must
 * then compare as 0, and a Borrow that is not ordered may have its key built for the search.
 *
 * <p>An insertion or removal that fails, because a key's method throws or memory runs out, changes
 * nothing. Once a key is added or removed, or the capacity is changed, older iterators, handles and
 * entries throw {@link java.util.ConcurrentModificationException}; so does a method whose callback
 * makes such a change. After {@link #intoIter}, everything but {@code toString} throws
 * IllegalStateException. Any number of threads may read a map that none is changing.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class DenseHashMap<K extends @Nullable Object, V extends @Nullable Object>
    implements MapRef<K, V>, Iterable<KeyValue<K, V>>, Extend<Map.Entry<K, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(DenseHashMap.class, map -> map.asMap());
    Access.<DenseHashMap<?, ?>>grant(
        DenseHashMap.class, map -> map.table, (map, table) -> map.table = Casts.cast(table));
  }

  /** Assigned again only when the map is deserialized, or made for a drop-in. */
  transient Table<K, V> table = Table.empty(true);

  /** Creates an empty map, which holds no array. O(1). */
  public DenseHashMap() {}

  /**
   * Returns an empty map with room for {@code capacity} keys. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      DenseHashMap<K, V> withCapacity(int capacity) {
    DenseHashMap<K, V> map = new DenseHashMap<>();
    map.reserveExact(Capacity.requested(capacity, Table.LIMIT));
    return map;
  }

  /** Returns an empty map. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of() {
    return new DenseHashMap<>();
  }

  /** Returns a map of one entry. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of(
      K k1, V v1) {
    return DenseHashMap.<K, V>of().with(k1, v1);
  }

  /** Returns a map of two entries; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return DenseHashMap.<K, V>of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return DenseHashMap.<K, V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return DenseHashMap.<K, V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return DenseHashMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private DenseHashMap<K, V> with(K key, V value) {
    table.put(key, value);
    return this;
  }

  /** Returns a map with the entries of {@code source}, in its order. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> from(
      Map<? extends K, ? extends V> source) {
    return DenseHashMap.<K, V>from(source.entrySet());
  }

  /** Returns a map of {@code entries}; the last value of a key wins. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> DenseHashMap<K, V> from(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    DenseHashMap<K, V> map = new DenseHashMap<>();
    map.insertAll(entries);
    return map;
  }

  /** Returns a collector of streams into a map; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, DenseHashMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, K, V, DenseHashMap<K, V>>entries(
        DenseHashMap::new, DenseHashMap::append, keyOf, valueOf);
  }

  /**
   * Returns a collector of streams into a map. When a key comes again, it keeps its place, and its
   * value becomes {@code merge.apply(earlier, later)}, even if that is null. O(1).
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, DenseHashMap<K, V>> mergingCollector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    return Collecting.<T, K, V, DenseHashMap<K, V>>merging(
        DenseHashMap::new, DenseHashMap::entry, keyOf, valueOf, merge);
  }

  /** Returns a new map with the same keys and values, in the same order. O(n). */
  public DenseHashMap<K, V> copy() {
    return DenseHashMap.<K, V>from(this);
  }

  /** Returns the number of keys. O(1). */
  @Override
  public int len() {
    return live().size();
  }

  /** Tells whether there are no keys. O(1). */
  @Override
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /**
   * Returns how many keys there is room for. O(1). A removed one gives its room back only when the
   * table is next packed, and a table that packing would free too little of grows instead.
   */
  public int capacity() {
    return live().capacity();
  }

  /**
   * Makes room for at least {@code additional} more keys. Amortised O({@code additional}).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or would pass the limit
   */
  public void reserve(int additional) {
    WholeTable.reserve(live(), additional);
  }

  /**
   * Makes room for {@code additional} more keys, and no more than that. O(capacity).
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

  /** Returns the value of {@code key}. O(1). */
  @Override
  public Option<V> get(K key) {
    return Absent.toOption(live().lookup(key, Part.VALUE));
  }

  /** Does what {@link #get(Object)} does, for a borrowed key. O(1). */
  @Override
  public Option<V> get(Borrow<K> key) {
    return Absent.toOption(live().lookupBorrowed(key, Part.VALUE));
  }

  /** Returns a handle that writes the value of {@code key}. O(1). */
  public Option<Mut<V>> getMut(K key) {
    return Found.handle(table, live().find(key));
  }

  /** Does what {@link #getMut(Object)} does, for a borrowed key. O(1). */
  public Option<Mut<V>> getMut(Borrow<K> key) {
    return Found.handle(table, live().findBorrowed(key));
  }

  /** Returns the stored key that equals {@code key} with its value. O(1). */
  @Override
  public Option<KeyValue<K, V>> getEntry(K key) {
    return Absent.toOption(live().lookup(key, Part.ENTRY));
  }

  /** Does what {@link #getEntry(Object)} does, for a borrowed key. O(1). */
  @Override
  public Option<KeyValue<K, V>> getEntry(Borrow<K> key) {
    return Absent.toOption(live().lookupBorrowed(key, Part.ENTRY));
  }

  /**
   * Returns the value of {@code key}. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  @Override
  public V at(K key) {
    return Absent.<V>orThrow(live().lookup(key, Part.VALUE), key);
  }

  /**
   * Does what {@link #at(Object)} does, for a borrowed key. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  @Override
  public V at(Borrow<K> key) {
    return Absent.<V>orThrow(live().lookupBorrowed(key, Part.VALUE), key);
  }

  /** Tells whether the map holds {@code key}. O(1). */
  @Override
  public boolean containsKey(K key) {
    return live().contains(key);
  }

  /** Does what {@link #containsKey(Object)} does, for a borrowed key. O(1). */
  @Override
  public boolean containsKey(Borrow<K> key) {
    return Absent.isPresent(live().lookupBorrowed(key, Part.KEY));
  }

  /**
   * Gives {@code key} a value, and returns the old one. A new key goes last; a stored key stays,
   * and keeps its place. Amortised O(1).
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  public Option<V> insert(K key, V value) {
    return Absent.toOption(live().put(key, value));
  }

  /** Searches once for {@code key}, and returns its place, occupied or not. O(1). */
  public Entry<K, V> entry(K key) {
    return live().place(key);
  }

  /**
   * Does what {@link #entry(Object)} does, for a borrowed key. O(1). The key is built only if it is
   * inserted or asked for; the entry then throws IllegalArgumentException if the Borrow disagrees
   * with it.
   */
  public Entry<K, V> entry(Borrow<K> key) {
    return TablePlace.findBorrowed(live(), key);
  }

  /** Removes {@code key}, and returns its value. O(1). */
  public Option<V> take(K key) {
    return Absent.toOption(table.take(live().find(key)));
  }

  /** Does what {@link #take(Object)} does, for a borrowed key. O(1). */
  public Option<V> take(Borrow<K> key) {
    return Absent.toOption(table.take(live().findBorrowed(key)));
  }

  /** Removes {@code key}, and returns the stored key with its value. O(1). */
  public Option<KeyValue<K, V>> takeEntry(K key) {
    return Found.takeEntry(table, live().find(key));
  }

  /** Does what {@link #takeEntry(Object)} does, for a borrowed key. O(1). */
  public Option<KeyValue<K, V>> takeEntry(Borrow<K> key) {
    return Found.takeEntry(table, live().findBorrowed(key));
  }

  /** Removes {@code key}, and tells whether it was there. O(1). */
  public boolean remove(K key) {
    return table.discard(live().find(key));
  }

  /** Does what {@link #remove(Object)} does, for a borrowed key. O(1). */
  public boolean remove(Borrow<K> key) {
    return table.discard(live().findBorrowed(key));
  }

  /** Returns the oldest entry. O(1). */
  @Override
  public Option<KeyValue<K, V>> first() {
    return Found.entry(table, live().first());
  }

  /** Returns the newest entry. O(1). */
  @Override
  public Option<KeyValue<K, V>> last() {
    return Found.entry(table, live().last());
  }

  /** Removes and returns the oldest entry. O(1). */
  public Option<KeyValue<K, V>> popFirst() {
    return Found.takeEntry(table, live().first());
  }

  /** Removes and returns the newest entry. O(1). */
  public Option<KeyValue<K, V>> popLast() {
    return Found.takeEntry(table, live().last());
  }

  /** Removes the entries that {@code keep} refuses, asking about each once, in order. O(n). */
  public void retain(BiPredicate<? super K, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does. Amortised O(1). */
  @Override
  public void extendOne(Map.Entry<K, V> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn. O(m) for m entries.
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<K, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    live();
    if (Ref.unwrap(entries) instanceof DenseHashMap<?, ?> other) {
      WholeTable.putAll(table, Casts.<Table<K, V>>cast(other.live()), false);
      return;
    }
    Iterator<? extends Map.Entry<? extends K, ? extends V>> iterator = entries.iterator();
    WholeTable.expect(table, Capacity.hint(entries, iterator));
    Filling.<K, V>entries(table, iterator);
  }

  /**
   * Inserts the entries of {@code other}, and leaves it empty. O(m) for m entries. If a key throws,
   * those not yet moved are still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   * @throws IllegalStateException if the map is at its greatest size
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(DenseHashMap<K, V> other) {
    if (other.live() == live()) {
      throw Checks.appendedToItself();
    }
    WholeTable.putAll(table, other.table, true);
  }

  /** Returns the entries, in insertion order. O(1), as is each step. */
  @Override
  public Iter<KeyValue<K, V>> iter() {
    return new TableIter.Entries<>(live());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<K, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry, in insertion order. O(1), as is each step. */
  public IterMut<KeyMut<K, V>> iterMut() {
    return new TableIter.EntriesMut<>(live());
  }

  /** Returns the keys, in insertion order. O(1), as is each step. */
  @Override
  public Iter<K> keys() {
    return new TableIter.Keys<>(live());
  }

  /** Returns the values, in the order of their keys. O(1), as is each step. */
  @Override
  public Iter<V> values() {
    return new TableIter.Values<>(live());
  }

  /** Returns a handle on each value, in the order of their keys. O(1), as is each step. */
  public IterMut<Mut<V>> valuesMut() {
    return new TableIter.ValuesMut<>(live());
  }

  /** Consumes the map, and returns its entries. O(1), as is each step. */
  public IntoIter<KeyValue<K, V>> intoIter() {
    return Owned.intoIter(
        Cursors.<K, V, KeyValue<K, V>>removing(WholeTable.intoCursor(table), Cursors::keyValue));
  }

  /** Consumes the map, and returns its keys. O(1), as is each step. */
  public IntoIter<K> intoKeys() {
    return Owned.intoIter(Cursors.<K, V, K>removing(WholeTable.intoCursor(table), Cursor::key));
  }

  /** Consumes the map, and returns its values. O(1), as is each step. */
  public IntoIter<V> intoValues() {
    return Owned.intoIter(Cursors.<K, V, V>removing(WholeTable.intoCursor(table), Cursor::value));
  }

  /** Removes all entries at once, and returns them. The map keeps its capacity. O(n). */
  public Drain<KeyValue<K, V>> drain() {
    return new Drained<>(live());
  }

  /** Calls {@code action} with each key and value, in insertion order. O(n). */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<K, V>> spliterator() {
    return Cursors.entrySpliterator(table);
  }

  /** Returns a stream of the entries, in insertion order. O(1). */
  @Override
  public Stream<KeyValue<K, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live, writable view that keeps the whole {@link Map} contract. O(1). */
  public Map<K, V> asMap() {
    live();
    return new DenseMapView<>(this);
  }

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  @Override
  public Map<K, V> asUnmodifiableMap() {
    return new UnmodifiableMap<>(asMap());
  }

  /**
   * Returns a live view that can only read. No cast of it, and nothing that it returns, can change
   * this map. O(1).
   */
  public MapRef<K, V> asRef() {
    live();
    return new DenseMapRef<>(this);
  }

  /**
   * Tells whether {@code other} is a map of this library with the same entries, in any order. O(n).
   */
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
    return Text.ofMap(this, table);
  }

  private Table<K, V> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each key followed by its value,
   *     in insertion order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeMap(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = Table.empty(true);
    SerialForm.readHeader(in);
    TableReader.read(in, Table.LIMIT, table);
  }
}
