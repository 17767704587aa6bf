package dev.reform.collections.hash;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.Entry;
import dev.reform.collections.hash.table.Drained;
import dev.reform.collections.hash.table.Found;
import dev.reform.collections.hash.table.LruTable;
import dev.reform.collections.hash.table.TableIter;
import dev.reform.collections.hash.table.TablePlace;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.hash.table.TableView;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.check.Checks;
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
import dev.reform.collections.internal.serial.SerialForm;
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
 * A hash map of bounded size, which evicts the least recently used key to make room for a new one.
 *
 * <pre>{@code
 * LruCache<String, Integer> lengths = new LruCache<>(2);
 * lengths.insert("a", 1);
 * lengths.insert("bb", 2);
 * lengths.get("a"); // refreshes "a"
 * lengths.insert("ccc", 3); // evicts "bb"
 * }</pre>
 *
 * <p>To refresh a key is to make it the most recently used. {@code get}, {@code getMut}, {@code
 * getEntry}, {@code at}, {@code entry} and {@code insert} do; {@code peek}, {@code containsKey} and
 * iteration, which starts from the least recently used key, do not. A refresh that moves a key is a
 * structural change, so {@code get} is a write: it ends older iterators and handles, and threads
 * that share a cache need a lock for it.
 *
 * <p>Memory is taken as keys arrive, and a full cache allocates nothing. The capacity is at most
 * 805,306,367. Other costs and guarantees are those of {@link DenseHashMap}.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class LruCache<K extends @Nullable Object, V extends @Nullable Object>
    implements Iterable<KeyValue<K, V>>, Extend<Map.Entry<K, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(LruCache.class, cache -> new TableView<>(((LruCache<?, ?>) cache).table));
  }

  /** Assigned again only when the cache is deserialized. */
  transient LruTable<K, V> table;

  /**
   * Creates an empty cache for {@code capacity} keys. O(1).
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  public LruCache(int capacity) {
    table = new LruTable<>(checked(capacity));
  }

  /**
   * Creates an empty cache that tells {@code listener} of each entry it evicts. O(1).
   *
   * <p>The listener hears only of entries that leave for want of room, not of those that are
   * removed or given a new value. It is called once the eviction is complete, so it may use the
   * cache, and if it throws, the eviction and the insertion that caused it stand. It is serialized
   * with the cache.
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  public LruCache(int capacity, BiConsumer<? super K, ? super V> listener) {
    this(capacity);
    table.listener = Objects.requireNonNull(listener, "listener");
  }

  private static int checked(int capacity) {
    if (capacity < 1 || capacity > LruTable.MAX_LIMIT) {
      throw new IllegalArgumentException(
          "Capacity " + capacity + " is not between 1 and the limit of " + LruTable.MAX_LIMIT);
    }
    return capacity;
  }

  /**
   * Returns a cache into which the entries of {@code source} were inserted, in its order. O(n).
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> LruCache<K, V> from(
      int capacity, Map<? extends K, ? extends V> source) {
    return LruCache.<K, V>from(capacity, source.entrySet());
  }

  /**
   * Returns a cache into which {@code entries} were inserted in turn. O(n).
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> LruCache<K, V> from(
      int capacity, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    LruCache<K, V> cache = new LruCache<>(capacity);
    entries.forEach(entry -> cache.insert(entry.getKey(), entry.getValue()));
    return cache;
  }

  /**
   * Returns a collector that inserts the elements of a stream into a cache in turn. O(1).
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, LruCache<K, V>> collector(
          int capacity,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf) {
    checked(capacity);
    return Collecting.<T, K, V, LruCache<K, V>>entries(
        () -> new LruCache<>(capacity), LruCache::append, keyOf, valueOf);
  }

  /** Returns a new cache with the same capacity, listener, entries and order. O(n). */
  public LruCache<K, V> copy() {
    LruCache<K, V> copy = new LruCache<>(capacity());
    copy.table.copyFrom(table);
    copy.table.listener = table.listener;
    return copy;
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

  /** Returns how many keys the cache holds before it evicts. O(1). */
  public int capacity() {
    return live().limit();
  }

  /**
   * Sets the capacity, and evicts the entries that no longer fit. Amortised O(1) for each. If the
   * listener throws, all of them are still evicted, and then its first exception is thrown.
   *
   * @throws IllegalArgumentException if {@code capacity} is below 1 or past the limit
   */
  @Transient
  public void setCapacity(int capacity) {
    live().setLimit(checked(capacity));
  }

  /** Gives back the memory that the present entries do not need. The capacity stays. O(n). */
  public void shrinkToFit() {
    WholeTable.shrinkToFit(live());
  }

  /** Returns the value of {@code key}, and refreshes the key. O(1). */
  public Option<V> get(K key) {
    return Absent.toOption(table.use(live().find(key)));
  }

  /** Does what {@link #get(Object)} does, for a borrowed key. O(1). */
  public Option<V> get(Borrow<K> key) {
    return Absent.toOption(table.use(live().findBorrowed(key)));
  }

  /** Returns the value of {@code key}, without refreshing it. O(1). */
  public Option<V> peek(K key) {
    return Absent.toOption(live().lookup(key, Part.VALUE));
  }

  /** Does what {@link #peek(Object)} does, for a borrowed key. O(1). */
  public Option<V> peek(Borrow<K> key) {
    return Absent.toOption(live().lookupBorrowed(key, Part.VALUE));
  }

  /** Returns a handle that writes the value of {@code key}, and refreshes the key. O(1). */
  public Option<Mut<V>> getMut(K key) {
    return Found.handle(table, table.refresh(live().find(key)));
  }

  /** Does what {@link #getMut(Object)} does, for a borrowed key. O(1). */
  public Option<Mut<V>> getMut(Borrow<K> key) {
    return Found.handle(table, table.refresh(live().findBorrowed(key)));
  }

  /** Returns the stored key that equals {@code key} with its value, and refreshes the key. O(1). */
  public Option<KeyValue<K, V>> getEntry(K key) {
    return Found.entry(table, table.refresh(live().find(key)));
  }

  /** Does what {@link #getEntry(Object)} does, for a borrowed key. O(1). */
  public Option<KeyValue<K, V>> getEntry(Borrow<K> key) {
    return Found.entry(table, table.refresh(live().findBorrowed(key)));
  }

  /**
   * Returns the value of {@code key}, and refreshes the key. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(K key) {
    return Absent.<V>orThrow(table.use(live().find(key)), key);
  }

  /**
   * Does what {@link #at(Object)} does, for a borrowed key. O(1).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(Borrow<K> key) {
    return Absent.<V>orThrow(table.use(live().findBorrowed(key)), key);
  }

  /** Tells whether the cache holds {@code key}, without refreshing it. O(1). */
  public boolean containsKey(K key) {
    return live().contains(key);
  }

  /** Does what {@link #containsKey(Object)} does, for a borrowed key. O(1). */
  public boolean containsKey(Borrow<K> key) {
    return Absent.isPresent(live().lookupBorrowed(key, Part.KEY));
  }

  /**
   * Gives {@code key} a value, refreshes it, and returns the old value. A stored key stays. A new
   * key evicts the least recently used one from a full cache. Amortised O(1).
   */
  public Option<V> insert(K key, V value) {
    return Absent.toOption(live().put(key, value));
  }

  /** Searches once for {@code key}, refreshes it, and returns its place, occupied or not. O(1). */
  public Entry<K, V> entry(K key) {
    return table.entry(live().place(key));
  }

  /**
   * Does what {@link #entry(Object)} does, for a borrowed key. O(1). The key is built only if it is
   * inserted or asked for; the entry then throws IllegalArgumentException if the Borrow disagrees
   * with it.
   */
  public Entry<K, V> entry(Borrow<K> key) {
    return table.entry(TablePlace.findBorrowed(live(), key));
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

  /** Returns the least recently used entry, without refreshing it. O(1). */
  public Option<KeyValue<K, V>> first() {
    return Found.entry(table, live().first());
  }

  /** Returns the most recently used entry. O(1). */
  public Option<KeyValue<K, V>> last() {
    return Found.entry(table, live().last());
  }

  /** Removes and returns the least recently used entry. O(1). */
  public Option<KeyValue<K, V>> popFirst() {
    return Found.takeEntry(table, live().first());
  }

  /** Removes and returns the most recently used entry. O(1). */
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

  /** Inserts each of {@code entries} in turn. O(m) for m entries. */
  @Override
  public void extend(Iterable<? extends Map.Entry<K, V>> entries) {
    Filling.<K, V>entries(live(), entries.iterator());
  }

  /**
   * Inserts the entries of {@code other}, least recently used first, and leaves it empty. O(m) for
   * m entries. If a key or the listener throws, those not yet moved are still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this cache
   */
  public void append(LruCache<K, V> other) {
    if (other.live() == live()) {
      throw Checks.appendedToItself();
    }
    table.append(other.table);
  }

  /** Returns the entries, least recently used first. O(1), as is each step. */
  public Iter<KeyValue<K, V>> iter() {
    return new TableIter.Entries<>(live());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<KeyValue<K, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry, least recently used first. O(1), as is each step. */
  public IterMut<KeyMut<K, V>> iterMut() {
    return new TableIter.EntriesMut<>(live());
  }

  /** Returns the keys, least recently used first. O(1), as is each step. */
  public Iter<K> keys() {
    return new TableIter.Keys<>(live());
  }

  /** Returns the values, in the order of their keys. O(1), as is each step. */
  public Iter<V> values() {
    return new TableIter.Values<>(live());
  }

  /** Returns a handle on each value, in the order of their keys. O(1), as is each step. */
  public IterMut<Mut<V>> valuesMut() {
    return new TableIter.ValuesMut<>(live());
  }

  /** Consumes the cache, and returns its entries. O(1), as is each step. */
  public IntoIter<KeyValue<K, V>> intoIter() {
    return Owned.intoIter(
        Cursors.<K, V, KeyValue<K, V>>removing(WholeTable.intoCursor(table), Cursors::keyValue));
  }

  /** Consumes the cache, and returns its keys. O(1), as is each step. */
  public IntoIter<K> intoKeys() {
    return Owned.intoIter(Cursors.<K, V, K>removing(WholeTable.intoCursor(table), Cursor::key));
  }

  /** Consumes the cache, and returns its values. O(1), as is each step. */
  public IntoIter<V> intoValues() {
    return Owned.intoIter(Cursors.<K, V, V>removing(WholeTable.intoCursor(table), Cursor::value));
  }

  /** Removes all entries at once, and returns them. The cache keeps its capacity. O(n). */
  public Drain<KeyValue<K, V>> drain() {
    return new Drained<>(live());
  }

  /** Calls {@code action} with each key and value, least recently used first. O(n). */
  public void forEach(BiConsumer<? super K, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries. O(1). */
  @Override
  public Spliterator<KeyValue<K, V>> spliterator() {
    return Cursors.entrySpliterator(table);
  }

  /** Returns a stream of the entries, least recently used first. O(1). */
  public Stream<KeyValue<K, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live, writable view that behaves as an access-ordered {@link java.util.LinkedHashMap}
   * that evicts: its {@code get} refreshes a key too. O(1).
   */
  public Map<K, V> asMap() {
    live();
    return new LruView<>(this);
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

  /** Called by reform-kryo, through reflection. */
  @SuppressWarnings("unused")
  private @Nullable BiConsumer<? super K, ? super V> listener() {
    return live().listener;
  }

  private LruTable<K, V> live() {
    table.checkLive();
    return table;
  }

  /**
   * Writes the cache.
   *
   * @serialData a version byte, the capacity as an {@code int}, the listener or null, the length as
   *     an {@code int}, and each key followed by its value, least recently used first
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeInt(capacity());
    out.writeObject(table.listener);
    SerialForm.writeMap(out, table);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new LruTable<>(1);
    SerialForm.readHeader(in);
    int capacity = in.readInt();
    SerialForm.refusingBadContents(() -> setCapacity(capacity));
    table.listener = Casts.cast(SerialForm.readNullable(in, BiConsumer.class));
    TableReader.read(in, capacity, table);
  }
}
