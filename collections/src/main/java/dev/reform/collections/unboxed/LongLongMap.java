package dev.reform.collections.unboxed;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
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
import dev.reform.core.LongOption;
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
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A hash map from {@code long} keys to {@code long} values, which holds both without boxes.
 *
 * <pre>{@code
 * LongLongMap bytesByUser = new LongLongMap();
 * bytesByUser.add(42, 1500);
 * bytesByUser.add(42, 500); // 2000
 * bytesByUser.get(7).unwrapOr(0); // 0
 * }</pre>
 *
 * <p>It is the table of {@link LongMap} with an array of numbers for the values, and has that
 * class's costs, limit and guarantees. Every number is a valid key and value. The order of
 * iteration is not promised, and may change with any insertion or removal.
 *
 * <p>{@link #get}, {@link #insert}, {@link #add}, {@link #take}, {@link #retain} and {@link
 * #forEach(EntryConsumer)} box nothing. The iterators, handles and entries give boxes, and throw
 * NullPointerException if they are given null.
 */
public final class LongLongMap
    implements Iterable<KeyValue<Long, Long>>, Extend<Map.Entry<Long, Long>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(LongLongMap.class, map -> map.asMap());
  }

  /** Assigned again only when the map is deserialized. */
  transient LongTable<Long> table;

  /** Creates an empty map, which holds no array. O(1). */
  public LongLongMap() {
    this(LongTable.ofNumbers());
  }

  private LongLongMap(LongTable<Long> table) {
    this.table = table;
  }

  /**
   * Returns an empty map with room for at least {@code capacity} keys. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static LongLongMap withCapacity(int capacity) {
    LongLongMap map = new LongLongMap();
    map.reserve(Capacity.requested(capacity, LongTable.LIMIT));
    return map;
  }

  /** Returns an empty map. O(1). */
  public static LongLongMap of() {
    return new LongLongMap();
  }

  /** Returns a map of one entry. O(1). */
  public static LongLongMap of(long k1, long v1) {
    return LongLongMap.of().with(k1, v1);
  }

  /** Returns a map of two entries; the last value of a key wins. O(1). */
  public static LongLongMap of(long k1, long v1, long k2, long v2) {
    return LongLongMap.of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries; the last value of a key wins. O(1). */
  public static LongLongMap of(long k1, long v1, long k2, long v2, long k3, long v3) {
    return LongLongMap.of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries; the last value of a key wins. O(1). */
  public static LongLongMap of(
      long k1, long v1, long k2, long v2, long k3, long v3, long k4, long v4) {
    return LongLongMap.of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries; the last value of a key wins. O(1). */
  public static LongLongMap of(
      long k1, long v1, long k2, long v2, long k3, long v3, long k4, long v4, long k5, long v5) {
    return LongLongMap.of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private LongLongMap with(long key, long value) {
    insert(key, value);
    return this;
  }

  /** Returns a map with the entries of {@code source}. O(n). */
  public static LongLongMap from(Map<Long, Long> source) {
    return LongLongMap.from(source.entrySet());
  }

  /** Returns a map of {@code entries}; the last value of a key wins. O(n). */
  public static LongLongMap from(Iterable<? extends Map.Entry<Long, Long>> entries) {
    LongLongMap map = new LongLongMap();
    map.extend(entries);
    return map;
  }

  /** Returns a collector of streams into a map; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object> Collector<T, ?, LongLongMap> collector(
      ToLongFunction<? super T> keyOf, ToLongFunction<? super T> valueOf) {
    return Collecting.<T, Long, Long, LongLongMap>entries(
        LongLongMap::new, LongLongMap::append, keyOf::applyAsLong, valueOf::applyAsLong);
  }

  /** Returns a new map with the same keys and values. O(n). */
  public LongLongMap copy() {
    return new LongLongMap(WholeLongTable.copy(live()));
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
  public LongOption get(long key) {
    int slot = live().find(key);
    return LongOption.when(slot >= 0, slot >= 0 ? table.numberAt(slot) : 0);
  }

  /** Returns a handle that writes the value of {@code key}. O(1). */
  @Transient
  public Option<Mut<Long>> getMut(long key) {
    return table.handleAt(live().find(key));
  }

  /** Returns {@code key} with its value. O(1). */
  @Transient
  public Option<KeyValue<Long, Long>> getEntry(long key) {
    return get(key).boxed().map(value -> new KeyValue<Long, Long>(key, value));
  }

  /**
   * Returns the value of {@code key}. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public long at(long key) {
    int slot = live().find(key);
    if (slot < 0) {
      throw Checks.noSuchKey(key);
    }
    return table.numberAt(slot);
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
  public LongOption insert(long key, long value) {
    int len = len();
    long old = table.assignNumber(key, value);
    return LongOption.when(table.size() == len, old);
  }

  /**
   * Adds {@code delta} to the value of {@code key}, and returns the sum. An absent key starts from
   * 0, and a key whose value becomes 0 stays. The sum wraps round, as {@code +} does. Amortised
   * O(1).
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  public long add(long key, long delta) {
    int slot = live().findOrAdd(key);
    long sum = table.numberAt(slot) + delta;
    table.setNumberAt(slot, sum);
    return sum;
  }

  /** Searches once for {@code key}, and returns its place, occupied or not. O(1). */
  public Entry<Long, Long> entry(long key) {
    return new LongPlace<>(live(), key);
  }

  /** Removes {@code key}, and returns its value. Amortised O(1). */
  public LongOption take(long key) {
    int len = len();
    long old = table.takeNumber(key);
    return LongOption.when(table.size() != len, old);
  }

  /** Removes {@code key}, and returns it with its value. Amortised O(1). */
  public Option<KeyValue<Long, Long>> takeEntry(long key) {
    return take(key).boxed().map(value -> new KeyValue<Long, Long>(key, value));
  }

  /** Removes {@code key}, and tells whether it was there. Amortised O(1). */
  public boolean remove(long key) {
    return live().remove(key);
  }

  /** Removes the entries that {@code keep} refuses, asking about each once. O(n). */
  public void retain(EntryPredicate keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    table.retainSlots(slot -> keep.test(table.keyAt(slot), table.numberAt(slot)));
  }

  /** Removes everything, and keeps the capacity. O(n), whatever the capacity. */
  public void clear() {
    live().clear();
  }

  /** Does what {@link #insert} does. Amortised O(1). */
  @Override
  public void extendOne(Map.Entry<Long, Long> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn. O(m) for m entries.
   *
   * @throws IllegalStateException if the map is at its greatest size
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<Long, Long>> entries) {
    live();
    if (entries instanceof LongLongMap other) {
      WholeLongTable.putAll(table, other.live());
    } else {
      Filling.<Long, Long>entries(table, entries.iterator());
    }
  }

  /**
   * Inserts the entries of {@code other}, and leaves it empty. O(m) for m entries.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   * @throws IllegalStateException if the map is at its greatest size
   */
  public void append(LongLongMap other) {
    WholeLongTable.append(live(), other.live());
  }

  /** Returns the entries, boxed. O(1), as is each step. */
  public Iter<KeyValue<Long, Long>> iter() {
    return Cursors.entries(live(), table.cursor());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<Long, Long>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry. O(1), as is each step. */
  public IterMut<KeyMut<Long, Long>> iterMut() {
    return Cursors.entriesMut(live(), table.cursor());
  }

  /** Returns the keys, boxed. O(1), as is each step. */
  public Iter<Long> keys() {
    return Cursors.keys(live(), table.cursor());
  }

  /** Returns the values, in the order of their keys. O(1), as is each step. */
  public Iter<Long> values() {
    return Cursors.values(live(), table.cursor());
  }

  /** Returns a handle on each value, in the order of their keys. O(1), as is each step. */
  public IterMut<Mut<Long>> valuesMut() {
    return Cursors.valuesMut(live(), table.cursor());
  }

  /** Consumes the map, and returns its entries. O(1), as is each step. */
  public IntoIter<KeyValue<Long, Long>> intoIter() {
    return Owned.intoIter(new LongLongMap(WholeLongTable.detach(table)).iter());
  }

  /** Consumes the map, and returns its keys. O(1), as is each step. */
  public IntoIter<Long> intoKeys() {
    return Owned.intoIter(new LongLongMap(WholeLongTable.detach(table)).keys());
  }

  /** Consumes the map, and returns its values. O(1), as is each step. */
  public IntoIter<Long> intoValues() {
    return Owned.intoIter(new LongLongMap(WholeLongTable.detach(table)).values());
  }

  /** Removes all entries at once, and returns them. The map keeps its capacity. O(n). */
  public Drain<KeyValue<Long, Long>> drain() {
    return Owned.drain(new LongLongMap(WholeLongTable.drain(live())).iter());
  }

  /** Calls {@code action} with each key and value, and boxes nothing. O(n). */
  public void forEach(EntryConsumer action) {
    int expected = live().modCount();
    Objects.requireNonNull(action, "action");
    for (SlotCursor<Long, Long> cursor = table.cursor(); cursor.hasMore(); ) {
      int slot = cursor.nextSlot();
      action.accept(table.keyAt(slot), table.numberAt(slot));
      table.checkModCount(expected);
    }
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<Long, Long>> spliterator() {
    return Cursors.entrySpliterator(table);
  }

  /** Returns a stream of the entries. O(1). */
  public Stream<KeyValue<Long, Long>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that keeps the whole {@link Map} contract. It refuses to store a
   * null key or value. O(1).
   */
  public Map<Long, Long> asMap() {
    live();
    return new LongLongMapView(this);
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

  private LongTable<Long> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each key followed by its value,
   *     as two longs, in ascending order of the keys
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    LongTableForm.write(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = LongTable.ofNumbers();
    LongTableForm.read(in, table);
  }

  /** What {@link LongLongMap#forEach(EntryConsumer)} calls. */
  @FunctionalInterface
  public interface EntryConsumer {
    /** Is given one entry. */
    void accept(long key, long value);
  }

  /** What {@link LongLongMap#retain} asks. */
  @FunctionalInterface
  public interface EntryPredicate {
    /** Tells whether one entry passes. */
    boolean test(long key, long value);
  }
}
