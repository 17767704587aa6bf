package dev.reform.collections.unboxed;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.unboxed.table.LongPlace;
import dev.reform.collections.unboxed.table.LongTable;
import dev.reform.collections.unboxed.table.LongTableForm;
import dev.reform.collections.unboxed.table.SlotCursor;
import dev.reform.collections.unboxed.table.WholeLongTable;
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
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A hash map from {@code long} keys, which it holds without boxes, to objects.
 *
 * <pre>{@code
 * LongMap<Vec<String>> pagesByUser = new LongMap<>();
 * pagesByUser.entry(42).orInsertWith(Vec::new).push("/home");
 * pagesByUser.get(42); // Some([/home])
 * }</pre>
 *
 * <p>The keys lie in one array and the values in another, with no object for each entry. Every
 * number is a valid key, and a value may be null. It holds at most 805,306,368 keys. The order of
 * iteration is not promised, and may change with any insertion or removal. {@link
 * #forEach(EntryConsumer)} and {@link #retain} do not box the keys; the iterators do.
 *
 * <p>Costs are expected ones, and hold for any keys: a table whose keys collide too often takes a
 * random hash function, and no search looks at more than O(log capacity) slots.
 *
 * <p>An insertion or removal that fails because memory runs out changes nothing. Once a key is
 * added or removed, or the capacity is changed, older iterators, handles and entries throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes such a change.
 * After {@link #intoIter}, everything but {@code toString} throws IllegalStateException. Any number
 * of threads may read a map that none is changing.
 *
 * @param <V> the type of the values
 */
public final class LongMap<V extends @Nullable Object>
    implements Iterable<KeyValue<Long, V>>, Extend<Map.Entry<Long, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(LongMap.class, map -> map.asMap());
  }

  /** Assigned again only when the map is deserialized. */
  transient LongTable<V> table;

  /** Creates an empty map, which holds no array. O(1). */
  public LongMap() {
    this(LongTable.ofObjects());
  }

  private LongMap(LongTable<V> table) {
    this.table = table;
  }

  /**
   * Returns an empty map with room for at least {@code capacity} keys. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <V extends @Nullable Object> LongMap<V> withCapacity(int capacity) {
    LongMap<V> map = new LongMap<>();
    map.reserve(Capacity.requested(capacity, LongTable.LIMIT));
    return map;
  }

  /** Returns an empty map. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of() {
    return new LongMap<>();
  }

  /** Returns a map of one entry. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of(long k1, V v1) {
    return LongMap.<V>of().with(k1, v1);
  }

  /** Returns a map of two entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of(long k1, V v1, long k2, V v2) {
    return LongMap.<V>of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3) {
    return LongMap.<V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4) {
    return LongMap.<V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries; the last value of a key wins. O(1). */
  public static <V extends @Nullable Object> LongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4, long k5, V v5) {
    return LongMap.<V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private LongMap<V> with(long key, V value) {
    insert(key, value);
    return this;
  }

  /** Returns a map with the entries of {@code source}. O(n). */
  public static <V extends @Nullable Object> LongMap<V> from(Map<Long, ? extends V> source) {
    return LongMap.<V>from(source.entrySet());
  }

  /** Returns a map of {@code entries}; the last value of a key wins. O(n). */
  public static <V extends @Nullable Object> LongMap<V> from(
      Iterable<? extends Map.Entry<Long, ? extends V>> entries) {
    LongMap<V> map = new LongMap<>();
    map.insertAll(entries);
    return map;
  }

  /** Returns a collector of streams into a map; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, LongMap<V>> collector(
          ToLongFunction<? super T> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, Long, V, LongMap<V>>entries(
        LongMap::new, LongMap::append, keyOf::applyAsLong, valueOf);
  }

  /** Returns a new map with the same keys and values. O(n). */
  public LongMap<V> copy() {
    return new LongMap<>(WholeLongTable.copy(live()));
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

  /** Returns the value of {@code key}. O(1). */
  public Option<V> get(long key) {
    return Absent.toOption(live().valueOf(key));
  }

  /** Returns a handle that writes the value of {@code key}. O(1). */
  @Transient
  public Option<Mut<V>> getMut(long key) {
    return table.handleAt(live().find(key));
  }

  /** Returns {@code key} with its value. O(1). */
  @Transient
  public Option<KeyValue<Long, V>> getEntry(long key) {
    return get(key).map(value -> new KeyValue<Long, V>(key, value));
  }

  /**
   * Returns the value of {@code key}. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(long key) {
    int slot = live().find(key);
    if (slot < 0) {
      throw Checks.noSuchKey(key);
    }
    return table.valueAt(slot);
  }

  /** Tells whether the map holds {@code key}. O(1). */
  public boolean containsKey(long key) {
    return live().find(key) >= 0;
  }

  /**
   * Gives {@code key} a value, and returns the old one. Amortised O(1).
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  public Option<V> insert(long key, V value) {
    return Absent.toOption(live().assign(key, value));
  }

  /** Searches once for {@code key}, and returns its place, occupied or not. O(1). */
  public Entry<Long, V> entry(long key) {
    return new LongPlace<>(live(), key);
  }

  /** Removes {@code key}, and returns its value. Amortised O(1). */
  public Option<V> take(long key) {
    return Absent.toOption(live().take(key));
  }

  /** Removes {@code key}, and returns it with its value. Amortised O(1). */
  public Option<KeyValue<Long, V>> takeEntry(long key) {
    return take(key).map(value -> new KeyValue<Long, V>(key, value));
  }

  /** Removes {@code key}, and tells whether it was there. Amortised O(1). */
  public boolean remove(long key) {
    return live().remove(key);
  }

  /** Removes the entries that {@code keep} refuses, asking about each once. O(n). */
  public void retain(EntryPredicate<? super V> keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    table.retainSlots(slot -> keep.test(table.keyAt(slot), table.valueAt(slot)));
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does. Amortised O(1). */
  @Override
  public void extendOne(Map.Entry<Long, V> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn. O(m) for m entries.
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<Long, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<Long, ? extends V>> entries) {
    live();
    if (entries instanceof LongMap<?> other) {
      WholeLongTable.putAll(table, Casts.<LongTable<V>>cast(other.live()));
    } else {
      Filling.<Long, V>entries(table, entries.iterator());
    }
  }

  /**
   * Inserts the entries of {@code other}, and leaves it empty. O(m) for m entries.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   * @throws IllegalStateException if the map is at its greatest size
   */
  public void append(LongMap<V> other) {
    WholeLongTable.append(live(), other.live());
  }

  /** Returns the entries, boxed. O(1), as is each step. */
  public Iter<KeyValue<Long, V>> iter() {
    return Cursors.entries(live(), table.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<Long, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry. O(1), as is each step. */
  public IterMut<KeyMut<Long, V>> iterMut() {
    return Cursors.entriesMut(live(), table.cursor());
  }

  /** Returns the keys, boxed. O(1), as is each step. */
  public Iter<Long> keys() {
    return Cursors.keys(live(), table.cursor());
  }

  /** Returns the values, in the order of their keys. O(1), as is each step. */
  public Iter<V> values() {
    return Cursors.values(live(), table.cursor());
  }

  /** Returns a handle on each value, in the order of their keys. O(1), as is each step. */
  public IterMut<Mut<V>> valuesMut() {
    return Cursors.valuesMut(live(), table.cursor());
  }

  /** Consumes the map, and returns its entries. O(1), as is each step. */
  public IntoIter<KeyValue<Long, V>> intoIter() {
    return Owned.intoIter(
        Cursors.<Long, V, KeyValue<Long, V>>releasing(
            WholeLongTable.detach(table).cursor(), Cursors::keyValue));
  }

  /** Consumes the map, and returns its keys. O(1), as is each step. */
  public IntoIter<Long> intoKeys() {
    return Owned.intoIter(
        Cursors.<Long, V, Long>releasing(WholeLongTable.detach(table).cursor(), Cursor::key));
  }

  /** Consumes the map, and returns its values. O(1), as is each step. */
  public IntoIter<V> intoValues() {
    return Owned.intoIter(
        Cursors.<Long, V, V>releasing(WholeLongTable.detach(table).cursor(), Cursor::value));
  }

  /** Removes all entries at once, and returns them. The map keeps its capacity. O(n). */
  public Drain<KeyValue<Long, V>> drain() {
    return Owned.drain(
        Cursors.<Long, V, KeyValue<Long, V>>releasing(
            WholeLongTable.drain(live()).cursor(), Cursors::keyValue));
  }

  /** Calls {@code action} with each key and value, and boxes nothing. O(n). */
  public void forEach(EntryConsumer<? super V> action) {
    int expected = live().modCount();
    Objects.requireNonNull(action, "action");
    for (SlotCursor<Long, V> cursor = table.cursor(); cursor.hasMore(); ) {
      int slot = cursor.nextSlot();
      action.accept(table.keyAt(slot), table.valueAt(slot));
      table.checkModCount(expected);
    }
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<Long, V>> spliterator() {
    return Cursors.entrySpliterator(table);
  }

  /** Returns a stream of the entries. O(1). */
  public Stream<KeyValue<Long, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link Map} contract. It refuses to store a
   * null key. O(1).
   */
  public Map<Long, V> asMap() {
    live();
    return new LongMapView<>(this);
  }

  /** Tells whether {@code other} is a map of this library with the same entries. O(n). */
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

  private LongTable<V> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each key as a {@code long}
   *     followed by its value, in ascending order of the keys
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    LongTableForm.write(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = LongTable.ofObjects();
    LongTableForm.read(in, table);
  }

  /**
   * What {@link LongMap#forEach(EntryConsumer)} calls.
   *
   * @param <V> the type of the values
   */
  @FunctionalInterface
  public interface EntryConsumer<V extends @Nullable Object> {
    /** Is given one entry. */
    void accept(long key, V value);
  }

  /**
   * What {@link LongMap#retain} asks.
   *
   * @param <V> the type of the values
   */
  @FunctionalInterface
  public interface EntryPredicate<V extends @Nullable Object> {
    /** Tells whether one entry passes. */
    boolean test(long key, V value);
  }
}
