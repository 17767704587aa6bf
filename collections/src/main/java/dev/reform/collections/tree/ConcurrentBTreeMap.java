package dev.reform.collections.tree;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeForm;
import dev.reform.collections.tree.node.Versions;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map that threads share. Readers take no lock, and writers take turns.
 *
 * <pre>{@code
 * ConcurrentBTreeMap<String, Long> accounts = ConcurrentBTreeMap.of("ann", 70L, "bob", 30L);
 * SortedMapRef<String, Long> before = accounts.snapshot();
 * accounts.update(map -> {
 *   map.insert("ann", map.at("ann") - 10);
 *   map.insert("bob", map.at("bob") + 10);
 * });
 * before.diff(accounts.snapshot()).count();    // 2
 * }</pre>
 *
 * <p>Each write makes a new version of a {@link BTreeMap}, which shares all but one path of nodes
 * with the last, and publishes it in one step. Every method is therefore atomic, and what a thread
 * did before a write happens before any read that sees it. A write that throws changes nothing.
 * Ranges, ranks, summaries and differences are asked of a {@link #snapshot}, as are any reads that
 * must agree with each other.
 *
 * <p>A single write copies about a kilobyte for each level of the tree. The writes of one {@link
 * #update} copy each node at most once, so make them in batches where you can. A {@link
 * java.util.concurrent.ConcurrentSkipListMap} is faster for a small map that is mostly written, and
 * for many writers at once.
 *
 * <p>Keys are treated as in BTreeMap, and values may be null. Versions share their keys and values,
 * so a value should be replaced, not changed in place. A function that runs during a write may read
 * this map, and sees it as it was before that write. If it writes to this map, it gets an {@link
 * IllegalStateException}.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class ConcurrentBTreeMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Iterable<KeyValue<K, V>>, Extend<Map.Entry<K, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(ConcurrentBTreeMap.class, map -> map.current().asMap());
  }

  /** Assigned again only when the map is deserialized. */
  transient Versions<K, V> versions;

  /** Creates an empty map in natural order. O(1). */
  public ConcurrentBTreeMap() {
    this(Tree.<K, V>forMap(null));
  }

  /** Creates an empty map in the order of {@code comparator}: natural if that is null. O(1). */
  public ConcurrentBTreeMap(@Nullable Comparator<? super K> comparator) {
    this(Tree.<K, V>forMap(comparator));
  }

  private ConcurrentBTreeMap(Tree<K, V> first) {
    versions = new Versions<>(first);
  }

  /** Publishes a map that nobody else has. */
  private static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> adopt(BTreeMap<K, V> map) {
    return new ConcurrentBTreeMap<>(map.tree);
  }

  /** Returns an empty map in natural order. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of() {
    return new ConcurrentBTreeMap<>();
  }

  /** Returns a map of one entry, in natural order. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of(K k1, V v1) {
    return adopt(BTreeMap.<K, V>of(k1, v1));
  }

  /** Returns a map of two entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of(K k1, V v1, K k2, V v2) {
    return adopt(BTreeMap.<K, V>of(k1, v1, k2, v2));
  }

  /** Returns a map of three entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
    return adopt(BTreeMap.<K, V>of(k1, v1, k2, v2, k3, v3));
  }

  /** Returns a map of four entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return adopt(BTreeMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4));
  }

  /** Returns a map of five entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return adopt(BTreeMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5));
  }

  /**
   * Returns a map with the entries and the order of {@code source}. O(1): the two share their
   * nodes, as {@link BTreeMap#copy} tells.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> from(SortedMapRef<K, ? extends V> source) {
    return adopt(Casts.<BTreeMap<K, V>>cast(source.copy()));
  }

  /**
   * Returns a map with the entries of {@code source}, in natural order. To keep the order of a
   * SortedMap, pass it through {@link BTreeMap#copyOf} first. O(n log n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> from(Map<? extends K, ? extends V> source) {
    return adopt(BTreeMap.<K, V>from(source));
  }

  /**
   * Returns a map of {@code entries}, in natural order; the last value of a key wins. O(n log n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ConcurrentBTreeMap<K, V> from(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return adopt(BTreeMap.<K, V>from(entries));
  }

  /** Returns a collector into a map in natural order; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ConcurrentBTreeMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collectors.collectingAndThen(
        BTreeMap.<T, K, V>collector(keyOf, valueOf), ConcurrentBTreeMap::adopt);
  }

  /** Returns a new map with the entries that this one has now, in the same order. O(1). */
  public ConcurrentBTreeMap<K, V> copy() {
    return new ConcurrentBTreeMap<>(versions.current());
  }

  /**
   * Returns the map as it is now. The snapshot never changes, and any number of threads may read
   * it. While it is kept, so are its entries. O(1), with no lock.
   */
  public SortedMapRef<K, V> snapshot() {
    return current().asRef();
  }

  /** Returns the newest version, which must be neither written nor handed out. */
  private BTreeMap<K, V> current() {
    return new BTreeMap<>(versions.current());
  }

  /** Returns the number of keys. O(1). */
  public int len() {
    return versions.current().size();
  }

  /** Tells whether there are no keys. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns the value of {@code key}. O(log n). */
  public Option<V> get(K key) {
    return Absent.toOption(versions.current().find(key));
  }

  /** Does what {@link #get(Object)} does, for a borrowed key. O(log n). */
  public Option<V> get(Borrow<K> key) {
    return Absent.toOption(versions.current().findBorrowed(key));
  }

  /** Tells whether the map holds {@code key}. O(log n). */
  public boolean containsKey(K key) {
    return Absent.isPresent(versions.current().find(key));
  }

  /** Does what {@link #containsKey(Object)} does, for a borrowed key. O(log n). */
  public boolean containsKey(Borrow<K> key) {
    return Absent.isPresent(versions.current().findBorrowed(key));
  }

  /** Returns the entry with the least key. O(log n). */
  public Option<KeyValue<K, V>> first() {
    return Absent.toOption(versions.current().end(FIRST, Part.ENTRY));
  }

  /** Returns the entry with the greatest key. O(log n). */
  public Option<KeyValue<K, V>> last() {
    return Absent.toOption(versions.current().end(LAST, Part.ENTRY));
  }

  /**
   * Gives {@code key} a value, and returns the old one. A stored key stays. O(log n).
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  public Option<V> insert(K key, V value) {
    return Absent.toOption(versions.<@Nullable Object>write(tree -> tree.put(key, value)));
  }

  /** Removes {@code key}, and returns its value. O(log n). */
  public Option<V> take(K key) {
    return Absent.toOption(versions.<@Nullable Object>write(tree -> tree.take(key)));
  }

  /** Does what {@link #take(Object)} does, for a borrowed key. O(log n). */
  public Option<V> take(Borrow<K> key) {
    return Absent.toOption(versions.<@Nullable Object>write(tree -> tree.takeBorrowed(key)));
  }

  /** Removes {@code key}, and tells whether it was there. O(log n). */
  public boolean remove(K key) {
    return take(key).isSome();
  }

  /** Does what {@link #remove(Object)} does, for a borrowed key. O(log n). */
  public boolean remove(Borrow<K> key) {
    return take(key).isSome();
  }

  /** Removes and returns the entry with the least key. O(log n). */
  public Option<KeyValue<K, V>> popFirst() {
    return Absent.toOption(versions.<@Nullable Object>write(tree -> tree.pop(FIRST, Part.ENTRY)));
  }

  /** Removes and returns the entry with the greatest key. O(log n). */
  public Option<KeyValue<K, V>> popLast() {
    return Absent.toOption(versions.<@Nullable Object>write(tree -> tree.pop(LAST, Part.ENTRY)));
  }

  /** Removes everything. O(1). */
  public void clear() {
    update(BTreeMap::clear);
  }

  /** Removes all entries at once, and returns them. O(log n). */
  public Drain<KeyValue<K, V>> drain() {
    return updateAndReturn(BTreeMap::drain);
  }

  /**
   * Does what {@link #insert} does. O(log n).
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  @Override
  public void extendOne(Map.Entry<K, V> entry) {
    insert(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts all of {@code entries} in one {@link #update}. O(log n) for each.
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<K, V>> entries) {
    update(map -> map.extend(entries));
  }

  /**
   * Removes, in one {@link #update}, the entries that {@code keep} refuses. O(n), and O(log n) for
   * each one removed.
   */
  public void retain(BiPredicate<? super K, ? super V> keep) {
    update(map -> map.retain(keep));
  }

  /**
   * Runs a transaction: readers see all of its writes or none. It is called once, with a map of the
   * current entries, while other writers wait. If it throws, nothing has changed. O(1) beyond its
   * own work.
   *
   * <p>The map that it is given is consumed when the call ends, so that any later use of it, or of
   * its iterators, handles and views, throws IllegalStateException. Its {@link BTreeMap#copy copy}
   * may be kept.
   *
   * @throws IllegalStateException if called during a write to this map by the same thread, or if
   *     the transaction consumes its map
   */
  public void update(Consumer<? super BTreeMap<K, V>> transaction) {
    Objects.requireNonNull(transaction, "transaction");
    this.<@Nullable Void>updateAndReturn(
        map -> {
          transaction.accept(map);
          return null;
        });
  }

  /**
   * Does what {@link #update} does, and returns the result of the transaction. O(1) beyond its own
   * work.
   *
   * @throws IllegalStateException if called during a write to this map by the same thread, or if
   *     the transaction consumes its map
   */
  public <R extends @Nullable Object> R updateAndReturn(
      Function<? super BTreeMap<K, V>, ? extends R> transaction) {
    Objects.requireNonNull(transaction, "transaction");
    return versions.<R>lend(tree -> transaction.apply(new BTreeMap<>(tree)));
  }

  /** Returns the entries of a snapshot, in order. O(log n); a step is amortised O(1). */
  public Iter<KeyValue<K, V>> iter() {
    return current().iter();
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<KeyValue<K, V>> iterator() {
    return iter();
  }

  /** Returns a sized spliterator over the entries of a snapshot. O(1). */
  @Override
  public Spliterator<KeyValue<K, V>> spliterator() {
    return current().spliterator();
  }

  /** Returns a stream of the entries of a snapshot, in order. O(1). */
  public Stream<KeyValue<K, V>> stream() {
    return current().stream();
  }

  /**
   * Returns a live, writable view that can stand in for a {@link
   * java.util.concurrent.ConcurrentSkipListMap}, and refuses null keys and values as that does.
   * O(1).
   *
   * <p>Its iterators and streams read a snapshot, and never throw ConcurrentModificationException.
   * An iterator's {@code remove} acts on the live map, and so does {@code setValue} on an entry
   * that it gave, if the key is still there. {@code putAll} and {@code clear} are atomic. The
   * functions of {@code compute}, {@code merge} and their kin run outside the lock, and again if
   * another thread changes that key meanwhile.
   */
  public ConcurrentNavigableMap<K, V> asMap() {
    return new ConcurrentBTreeMapView<>(this);
  }

  /**
   * Tells whether {@code other} is a map of this library with the contents that this one has now.
   * O(n log n), or as {@link BTreeMap#equals} with a tree in the same order.
   */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other == this
        || current().equals(other instanceof ConcurrentBTreeMap<?, ?> map ? map.current() : other);
  }

  /** Returns the hash that {@link java.util.Map#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return current().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofEntries(this, this);
  }

  /**
   * Writes a snapshot.
   *
   * @serialData a version byte, the comparator or null, the length as an {@code int}, and each key
   *     followed by its value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    TreeForm.write(out, versions.current(), 1);
  }

  /** Publishes the tree before it is filled, since a value may refer back to this map. */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Tree<K, V> first = Tree.forMap(null);
    versions = new Versions<>(first);
    TreeForm.read(in, first);
  }
}
