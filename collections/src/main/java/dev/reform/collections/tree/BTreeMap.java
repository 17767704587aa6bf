package dev.reform.collections.tree;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.EXCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.INCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.Entry;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.view.UnmodifiableNavigableMap;
import dev.reform.collections.tree.node.Bookmark;
import dev.reform.collections.tree.node.Diff;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeDrain;
import dev.reform.collections.tree.node.TreeForm;
import dev.reform.collections.tree.node.TreeIter;
import dev.reform.collections.tree.node.WholeTree;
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
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A map that keeps its keys in order, and can count those in any range without a walk.
 *
 * <pre>{@code
 * BTreeMap<Integer, String> events = BTreeMap.of(1912, "Titanic", 1969, "Moon", 1989, "Wall");
 * events.floor(1970);                                          // Some(1969=Moon)
 * events.range(Bound.included(1950), Bound.unbounded()).len(); // 2
 * events.nth(0);                                               // Some(1912=Titanic)
 * }</pre>
 *
 * <p>It is a B+tree: the entries lie side by side in arrays, with no object for each. Keys that are
 * Strings, boxed numbers, enums, UUIDs or the common {@code java.time} values are searched by an
 * abbreviation kept in the tree, and are seldom visited. That holds in natural order, and under
 * {@link Comparator#reverseOrder} and {@link String#CASE_INSENSITIVE_ORDER}; an {@link Order} does
 * the same for other keys. A map holds at most {@link Integer#MAX_VALUE} keys. Values may be null.
 *
 * <p>The order alone says which keys are the same. Every method that is given a key or a bound
 * throws {@link ClassCastException} if it cannot be compared with the keys, and {@link
 * NullPointerException} if it is null and the order does not allow that. In natural order an {@link
 * dev.reform.borrow.OrderedBorrow} is searched for as it is; otherwise a Borrow builds its key
 * once.
 *
 * <p>An insertion or removal that fails, because a comparison throws or memory runs out, changes
 * nothing. Once a key is added or removed, older iterators, handles and entries throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes such a change.
 * After {@link #intoIter}, everything but {@code toString} throws {@link IllegalStateException}.
 * Any number of threads may read a map that none is changing.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class BTreeMap<K extends @Nullable Object, V extends @Nullable Object>
    implements SortedMapRef<K, V>, Iterable<KeyValue<K, V>>, Extend<Map.Entry<K, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.MAP.register(BTreeMap.class, map -> map.asMap());
    Access.<BTreeMap<?, ?>>grant(
        BTreeMap.class, map -> map.tree, (map, tree) -> map.tree = Casts.cast(tree));
  }

  /** Assigned again only when the map is deserialized or tied to a drop-in. */
  transient Tree<K, V> tree;

  /** Creates an empty map in natural order. O(1). */
  public BTreeMap() {
    this(Tree.<K, V>forMap(null));
  }

  /** Creates an empty map in the order of {@code comparator}: natural if that is null. O(1). */
  public BTreeMap(@Nullable Comparator<? super K> comparator) {
    this(Tree.<K, V>forMap(comparator));
  }

  BTreeMap(Tree<K, V> tree) {
    this.tree = tree;
  }

  /** Returns an empty map in natural order. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of() {
    return new BTreeMap<>();
  }

  /** Returns a map of one entry, in natural order. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of(
      K k1, V v1) {
    return BTreeMap.<K, V>of().with(k1, v1);
  }

  /** Returns a map of two entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return BTreeMap.<K, V>of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return BTreeMap.<K, V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return BTreeMap.<K, V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries, in natural order; the last value of a key wins. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return BTreeMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private BTreeMap<K, V> with(K key, V value) {
    tree.put(key, value);
    return this;
  }

  /**
   * Returns a map with the entries of {@code source}, in natural order. O(n log n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> from(
      Map<? extends K, ? extends V> source) {
    return BTreeMap.<K, V>from(source.entrySet());
  }

  /**
   * Returns a map with the entries of {@code source}, in the order of {@code comparator}. Of keys
   * that are the same in that order, the first stays and the last value wins. O(n log n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> from(
      Map<? extends K, ? extends V> source, @Nullable Comparator<? super K> comparator) {
    return BTreeMap.<K, V>from(source.entrySet(), comparator);
  }

  /**
   * Returns a map of {@code entries}, in natural order; the last value of a key wins. O(n log n),
   * or O(1) from a BTreeMap in that order.
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> from(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return BTreeMap.<K, V>from(entries, null);
  }

  /**
   * Does what {@link #from(Iterable)} does, in the order of {@code comparator}. O(n log n), or O(1)
   * from a BTreeMap in that order.
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> from(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries,
      @Nullable Comparator<? super K> comparator) {
    BTreeMap<K, V> map = new BTreeMap<>(comparator);
    map.insertAll(entries);
    return map;
  }

  /** Returns a map with the entries and the comparator of {@code source}. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> BTreeMap<K, V> copyOf(
      SortedMap<K, ? extends V> source) {
    return BTreeMap.<K, V>fromSortedUnchecked(source.entrySet(), source.comparator());
  }

  /**
   * Returns a map of {@code entries}, whose keys must ascend in natural order; or else the index of
   * the first key that is not above the one before it. O(n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Result<BTreeMap<K, V>, Integer> fromSorted(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return BTreeMap.<K, V>fromSorted(entries, null);
  }

  /**
   * Does what {@link #fromSorted(Iterable)} does, in the order of {@code comparator}. O(n).
   *
   * @throws ClassCastException if the keys cannot be compared with each other
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Result<BTreeMap<K, V>, Integer> fromSorted(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries,
          @Nullable Comparator<? super K> comparator) {
    return new BTreeMap<K, V>(comparator).load(entries, true);
  }

  /**
   * Returns a map of {@code entries}. The caller guarantees that their keys ascend in natural
   * order, with none repeated; if they do not, searches may miss them. O(n), and only the first key
   * is compared, with itself.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      BTreeMap<K, V> fromSortedUnchecked(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return BTreeMap.<K, V>fromSortedUnchecked(entries, null);
  }

  /**
   * Does what {@link #fromSortedUnchecked(Iterable)} does. The caller guarantees that the keys
   * ascend in the order of {@code comparator}, with none repeated. O(n).
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      BTreeMap<K, V> fromSortedUnchecked(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries,
          @Nullable Comparator<? super K> comparator) {
    return new BTreeMap<K, V>(comparator).load(entries, false).unwrap();
  }

  private Result<BTreeMap<K, V>, Integer> load(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries, boolean checked) {
    return Loader.<Map.Entry<? extends K, ? extends V>>load(
            tree, entries, Map.Entry::getKey, Map.Entry::getValue, checked)
        .map(len -> this);
  }

  /** Returns a collector into a map in natural order; the last value of a key wins. O(1). */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, BTreeMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return BTreeMap.<T, K, V>collector(keyOf, valueOf, null);
  }

  /**
   * Returns a collector into a map in the order of {@code comparator}; the last value of a key
   * wins. O(1).
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, BTreeMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          @Nullable Comparator<? super K> comparator) {
    return Collecting.<T, K, V, BTreeMap<K, V>>entries(
        () -> new BTreeMap<K, V>(comparator), BTreeMap::append, keyOf, valueOf);
  }

  /**
   * Returns a collector into a map in natural order. When a key comes again, its value becomes
   * {@code merge.apply(earlier, later)}, even if that is null. O(1).
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, BTreeMap<K, V>> mergingCollector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    return BTreeMap.<T, K, V>mergingCollector(keyOf, valueOf, merge, null);
  }

  /** Returns a merging collector into a map in the order of {@code comparator}. O(1). */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, BTreeMap<K, V>> mergingCollector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge,
          @Nullable Comparator<? super K> comparator) {
    return Collecting.<T, K, V, BTreeMap<K, V>>merging(
        () -> new BTreeMap<K, V>(comparator), BTreeMap::entry, keyOf, valueOf, merge);
  }

  /**
   * Returns a new map with the same keys, values and order. O(1): the two share their nodes, and
   * each copies a node when it first writes there, which adds O(log n) to that write. Keys and
   * values are shared, not cloned.
   *
   * <p>This counts as a read. Older iterators, handles and entries go on working, on this map
   * alone. Any number of threads may copy it at once, and each copy may then be written by a thread
   * of its own.
   */
  @Override
  public BTreeMap<K, V> copy() {
    return new BTreeMap<>(live().copy());
  }

  /** Returns the comparator, or None if the order is natural. O(1). */
  @Override
  public Option<Comparator<? super K>> comparator() {
    return Option.ofNullable(live().comparator());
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

  /** Returns the value of {@code key}. O(log n). */
  @Override
  public Option<V> get(K key) {
    return Absent.toOption(live().find(key));
  }

  /** Does what {@link #get(Object)} does, for a borrowed key. O(log n). */
  @Override
  public Option<V> get(Borrow<K> key) {
    return Absent.toOption(live().findBorrowed(key));
  }

  /** Returns a handle that writes the value of {@code key}. O(log n). */
  public Option<Mut<V>> getMut(K key) {
    return live().place(key).getMut();
  }

  /** Does what {@link #getMut(Object)} does, for a borrowed key. O(log n). */
  public Option<Mut<V>> getMut(Borrow<K> key) {
    return live().placeBorrowed(key).getMut();
  }

  /** Returns the stored key that is the same as {@code key}, with its value. O(log n). */
  @Override
  public Option<KeyValue<K, V>> getEntry(K key) {
    return live().place(key).entry();
  }

  /** Does what {@link #getEntry(Object)} does, for a borrowed key. O(log n). */
  @Override
  public Option<KeyValue<K, V>> getEntry(Borrow<K> key) {
    return live().placeBorrowed(key).entry();
  }

  /**
   * Returns the value of {@code key}. O(log n).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  @Override
  public V at(K key) {
    return Absent.<V>orThrow(live().find(key), key);
  }

  /**
   * Does what {@link #at(Object)} does, for a borrowed key. O(log n).
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  @Override
  public V at(Borrow<K> key) {
    return Absent.<V>orThrow(live().findBorrowed(key), key);
  }

  /** Tells whether the map holds {@code key}. O(log n). */
  @Override
  public boolean containsKey(K key) {
    return Absent.isPresent(live().find(key));
  }

  /** Does what {@link #containsKey(Object)} does, for a borrowed key. O(log n). */
  @Override
  public boolean containsKey(Borrow<K> key) {
    return Absent.isPresent(live().findBorrowed(key));
  }

  /**
   * Gives {@code key} a value, and returns the old one. A stored key stays. O(log n).
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  public Option<V> insert(K key, V value) {
    return Absent.toOption(live().put(key, value));
  }

  /** Searches once for {@code key}, and returns its place, occupied or not. O(log n). */
  public Entry<K, V> entry(K key) {
    return live().place(key);
  }

  /**
   * Does what {@link #entry(Object)} does, for a borrowed key. O(log n). On insertion, the entry
   * throws IllegalArgumentException if the Borrow disagrees with its own key.
   */
  public Entry<K, V> entry(Borrow<K> key) {
    return live().placeBorrowed(key);
  }

  /** Removes {@code key}, and returns its value. O(log n). */
  public Option<V> take(K key) {
    return Absent.toOption(live().take(key));
  }

  /** Does what {@link #take(Object)} does, for a borrowed key. O(log n). */
  public Option<V> take(Borrow<K> key) {
    return Absent.toOption(live().takeBorrowed(key));
  }

  /** Removes {@code key}, and returns the stored key with its value. O(log n). */
  public Option<KeyValue<K, V>> takeEntry(K key) {
    return live().place(key).takeEntry();
  }

  /** Does what {@link #takeEntry(Object)} does, for a borrowed key. O(log n). */
  public Option<KeyValue<K, V>> takeEntry(Borrow<K> key) {
    return live().placeBorrowed(key).takeEntry();
  }

  /** Removes {@code key}, and tells whether it was there. O(log n). */
  public boolean remove(K key) {
    return Absent.isPresent(live().take(key));
  }

  /** Does what {@link #remove(Object)} does, for a borrowed key. O(log n). */
  public boolean remove(Borrow<K> key) {
    return Absent.isPresent(live().takeBorrowed(key));
  }

  /** Returns the entry with the least key. O(log n). */
  @Override
  public Option<KeyValue<K, V>> first() {
    return Absent.toOption(live().end(FIRST, Part.ENTRY));
  }

  /** Returns the entry with the greatest key. O(log n). */
  @Override
  public Option<KeyValue<K, V>> last() {
    return Absent.toOption(live().end(LAST, Part.ENTRY));
  }

  /** Removes and returns the entry with the least key. O(log n). */
  public Option<KeyValue<K, V>> popFirst() {
    return Absent.toOption(live().pop(FIRST, Part.ENTRY));
  }

  /** Removes and returns the entry with the greatest key. O(log n). */
  public Option<KeyValue<K, V>> popLast() {
    return Absent.toOption(live().pop(LAST, Part.ENTRY));
  }

  /** Returns the entry with the greatest key at or below {@code key}. O(log n). */
  @Override
  public Option<KeyValue<K, V>> floor(K key) {
    return Absent.toOption(live().nearest(key, BELOW, INCLUSIVE, Part.ENTRY));
  }

  /** Returns the entry with the least key at or above {@code key}. O(log n). */
  @Override
  public Option<KeyValue<K, V>> ceiling(K key) {
    return Absent.toOption(live().nearest(key, ABOVE, INCLUSIVE, Part.ENTRY));
  }

  /** Returns the entry with the greatest key below {@code key}. O(log n). */
  @Override
  public Option<KeyValue<K, V>> lower(K key) {
    return Absent.toOption(live().nearest(key, BELOW, EXCLUSIVE, Part.ENTRY));
  }

  /** Returns the entry with the least key above {@code key}. O(log n). */
  @Override
  public Option<KeyValue<K, V>> higher(K key) {
    return Absent.toOption(live().nearest(key, ABOVE, EXCLUSIVE, Part.ENTRY));
  }

  /** Returns how many keys are below {@code key}, which need not be in the map. O(log n). */
  @Override
  public int rank(K key) {
    return live().rank(key);
  }

  /** Returns the entry that has {@code index} keys below it, or None if there is none. O(log n). */
  @Override
  public Option<KeyValue<K, V>> nth(int index) {
    return Absent.toOption(live().nth(index, Part.ENTRY));
  }

  /**
   * Returns the entries between two bounds, in order: none if the bounds are inverted. O(log n), as
   * is its {@code len()}; a step is amortised O(1).
   */
  @Override
  public Iter<KeyValue<K, V>> range(Bound<K> lower, Bound<K> upper) {
    return new TreeIter.Entries<>(live().cursor(lower, upper));
  }

  /**
   * Returns the entries for whose keys {@code side} gives 0. It must give a negative number for
   * every key before those, and a positive one for every key after. O(log n) calls of it, and then
   * as {@link #range}.
   *
   * <pre>{@code
   * events.rangeBy(event -> Integer.compare(event.user(), 7))
   * }</pre>
   */
  @Override
  public Iter<KeyValue<K, V>> rangeBy(ToIntFunction<? super K> side) {
    return new TreeIter.Entries<>(live().cursorBy(side));
  }

  /**
   * Returns the entries whose keys start with {@code prefix}, in order, at the costs of {@link
   * #range}. The keys must be Strings. Under {@link String#CASE_INSENSITIVE_ORDER} and its reverse,
   * case is ignored.
   *
   * @throws IllegalStateException unless the order is natural, {@link
   *     String#CASE_INSENSITIVE_ORDER}, or the reverse of either
   * @throws ClassCastException if the keys are not Strings
   */
  @Override
  public Iter<KeyValue<K, V>> withPrefix(String prefix) {
    return Prefixes.select(live(), prefix, TreeIter.Entries::new);
  }

  /**
   * Returns a cursor at the first entry within {@code lower}, or off the map if there is none.
   * O(log n).
   */
  public Cursor<K, V> cursor(Bound<K> lower) {
    return new Cursor<>(new Bookmark<>(live(), lower, Part.ENTRY));
  }

  /**
   * Returns a live Summary, which adds up the entries in any range. Its totals are shared with
   * every Summary of the same Measure object on this map, its copies and its snapshots. O(1): the
   * queries do the work.
   */
  @Override
  public <S extends @Nullable Object> Summary<K, V, S> summary(
      Measure<? super K, ? super V, S> measure) {
    return new Summary<K, V, S>(live(), measure);
  }

  /**
   * Returns a Summary of a new {@link Measure#of Measure}, whose totals no other Summary shares.
   * {@code combine} must be associative, with {@code identity} as its identity; it need not commute
   * or have an inverse. O(1): the queries do the work.
   */
  @Override
  public <S extends @Nullable Object> Summary<K, V, S> summary(
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    live();
    return summary(Measure.<K, V, S>of(identity, measure, combine));
  }

  /**
   * Returns what has changed from this map to {@code newer}, in key order; values are compared by
   * {@code equals}. The iterator is lazy, and borrows both maps. It skips the nodes that they
   * share, so d changes between copies or snapshots cost O(d log n); unrelated maps cost O(n + m).
   *
   * @throws IllegalArgumentException if the comparators are not equal
   */
  @Override
  public Items<Change<K, V>> diff(SortedMapRef<? extends K, ? extends V> newer) {
    return new Changes<>(live(), BTreeMapRef.treeOf(newer));
  }

  /** Returns a handle on each entry of {@link #range}, at the same costs: O(log n) to start. */
  public IterMut<KeyMut<K, V>> rangeMut(Bound<K> lower, Bound<K> upper) {
    return new TreeIter.Handles<>(live().cursor(lower, upper));
  }

  /**
   * Removes at once the entries between two bounds, and returns them. O(log n), however many they
   * are.
   */
  public Drain<KeyValue<K, V>> drain(Bound<K> lower, Bound<K> upper) {
    return TreeDrain.drain(live().cursor(lower, upper), Part.ENTRY);
  }

  /**
   * Removes at once the entries between two bounds that pass {@code test}, and returns them. It
   * asks about each once, in order, before it removes any, so a test that throws removes nothing.
   * O(log n + k) for a range of k, and O(log n) for each one removed.
   *
   * @throws java.util.ConcurrentModificationException if {@code test} adds or removes a key
   */
  public Drain<KeyValue<K, V>> drainIf(
      Bound<K> lower, Bound<K> upper, BiPredicate<? super K, ? super V> test) {
    return TreeDrain.<K, V, KeyValue<K, V>>drainIf(live().cursor(lower, upper), test, Part.ENTRY);
  }

  /** Removes all entries at once, and returns them. O(log n). */
  public Drain<KeyValue<K, V>> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Moves {@code key} and all keys above it to a new map in the same order. O(log n). */
  public BTreeMap<K, V> splitOff(K key) {
    BTreeMap<K, V> upper = new BTreeMap<>(live().emptyCopy());
    WholeTree.splitOff(tree, key, upper.tree);
    return upper;
  }

  /**
   * Moves the m entries of {@code other} into this map, where its values win, and leaves it empty.
   * O(log(n + m)) if the comparators are equal and all keys of one map are below those of the
   * other. Otherwise O(m log(n + m)), and if a comparison throws, the entries not yet moved are
   * still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   * @throws IllegalStateException if the map would pass its greatest size
   */
  public void append(BTreeMap<K, V> other) {
    WholeTree.append(live(), other.live());
  }

  /**
   * Does what {@link #insert} does. O(log n).
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  @Override
  public void extendOne(Map.Entry<K, V> entry) {
    live().put(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn. O(log n) for each; an empty map shares the nodes of a
   * BTreeMap in the same order, as {@link #copy} does.
   *
   * @throws IllegalStateException if the map would pass its greatest size
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<K, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    live();
    if (Ref.unwrap(entries) instanceof BTreeMap<?, ?> other) {
      WholeTree.extend(tree, Casts.<Tree<K, V>>cast(other.live()));
    } else {
      Filling.<K, V>entries(tree, entries.iterator());
    }
  }

  /**
   * Removes the entries that {@code keep} refuses, asking about each once, in order. O(n), and
   * O(log n) for each one removed.
   *
   * @throws java.util.ConcurrentModificationException if {@code keep} adds or removes a key
   */
  public void retain(BiPredicate<? super K, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything. Amortised O(1). */
  public void clear() {
    live().clear();
  }

  /** Returns the entries, in order. O(log n); a step is amortised O(1). */
  @Override
  public Iter<KeyValue<K, V>> iter() {
    return new TreeIter.Entries<>(live().cursor());
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<KeyValue<K, V>> iterator() {
    return iter();
  }

  /** Returns a handle on each entry, in order. O(log n); a step is amortised O(1). */
  public IterMut<KeyMut<K, V>> iterMut() {
    return new TreeIter.Handles<>(live().cursor());
  }

  /** Returns the keys, in order. O(log n); a step is amortised O(1). */
  @Override
  public Iter<K> keys() {
    return new TreeIter.Keys<>(live().cursor());
  }

  /** Returns the values, in the order of their keys. O(log n); a step is amortised O(1). */
  @Override
  public Iter<V> values() {
    return new TreeIter.Values<>(live().cursor());
  }

  /**
   * Returns a handle on each value, in the order of their keys. O(log n); a step is amortised O(1).
   */
  public IterMut<Mut<V>> valuesMut() {
    return new TreeIter.Handles<>(live().cursor());
  }

  /**
   * Consumes the map, and returns its entries in order. O(1), and each step costs as {@link
   * #popFirst} does.
   */
  public IntoIter<KeyValue<K, V>> intoIter() {
    return TreeDrain.consume(tree, Part.ENTRY);
  }

  /**
   * Consumes the map, and returns its keys in order. O(1), and each step costs as {@link #popFirst}
   * does.
   */
  public IntoIter<K> intoKeys() {
    return TreeDrain.<K>consume(tree, Part.KEY);
  }

  /**
   * Consumes the map, and returns its values in order. O(1), and each step costs as {@link
   * #popFirst} does.
   */
  public IntoIter<V> intoValues() {
    return TreeDrain.<V>consume(tree, Part.VALUE);
  }

  /**
   * Calls {@code action} with each key and value, in order. O(n).
   *
   * @throws java.util.ConcurrentModificationException if {@code action} adds or removes a key
   */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /** Returns a sized spliterator over the entries, which splits into exact halves. O(1). */
  @Override
  public Spliterator<KeyValue<K, V>> spliterator() {
    return Cursors.entrySpliterator(tree);
  }

  /** Returns a stream of the entries, in order. O(1). */
  @Override
  public Stream<KeyValue<K, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live, writable view that keeps the whole {@link NavigableMap} contract. O(1). */
  public NavigableMap<K, V> asMap() {
    live();
    return new BTreeMapView<>(this);
  }

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  @Override
  public NavigableMap<K, V> asUnmodifiableMap() {
    return new UnmodifiableNavigableMap<>(asMap());
  }

  /**
   * Returns a live view that can only read. No cast of it, and nothing that it returns, can change
   * this map. O(1).
   */
  public SortedMapRef<K, V> asRef() {
    live();
    return new BTreeMapRef<>(this);
  }

  /**
   * Tells whether {@code other} is a map of this library with the same contents. O(n log n). With a
   * tree in the same order it costs what {@link #diff} does.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return (Ref.unwrap(other) instanceof BTreeMap<?, ?> that && Diff.haveSameOrder(tree, that.tree))
        ? Diff.areEqual(tree, that.tree)
        : Shape.MAP.equal(this, other);
  }

  /** Returns the hash that {@link java.util.Map#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofMap(this, tree);
  }

  Tree<K, V> live() {
    tree.checkLive();
    return tree;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the comparator or null, the length as an {@code int}, and each key
   *     followed by its value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    TreeForm.write(out, tree, 1);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.forMap(null);
    TreeForm.read(in, tree);
  }

  /**
   * A place in a map that can move either way and remove. It is on an entry, or else off the map:
   * after the last entry and before the first. Once anything but its own {@link #take} adds or
   * removes a key, every method throws {@link java.util.ConcurrentModificationException}.
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static final class Cursor<K extends @Nullable Object, V extends @Nullable Object> {
    private final Bookmark<K, V> place;

    private Cursor(Bookmark<K, V> place) {
      this.place = place;
    }

    /** Returns how many keys are below the one here, or None if off the map. O(log n). */
    public Option<Integer> index() {
      int index = place.index();
      return Option.when(index >= 0, index);
    }

    /** Returns the entry here, or None if off the map. O(1). */
    public Option<KeyValue<K, V>> get() {
      return Absent.toOption(place.get());
    }

    /** Returns a handle on the value here, or None if off the map. O(1). */
    public Option<Mut<V>> getMut() {
      return Absent.toOption(place.handle());
    }

    /** Returns what {@link #get} would after {@link #moveNext}. Amortised O(1). */
    public Option<KeyValue<K, V>> peekNext() {
      return Absent.toOption(place.peek(ABOVE));
    }

    /** Returns what {@link #get} would after {@link #movePrev}. Amortised O(1). */
    public Option<KeyValue<K, V>> peekPrev() {
      return Absent.toOption(place.peek(BELOW));
    }

    /** Moves one place up: from the last entry off the map, then to the first. Amortised O(1). */
    public void moveNext() {
      place.move(ABOVE);
    }

    /** Moves one place down: from the first entry off the map, then to the last. Amortised O(1). */
    public void movePrev() {
      place.move(BELOW);
    }

    /** Moves to the first entry within {@code lower}, or off the map if there is none. O(log n). */
    public void seek(Bound<K> lower) {
      place.seek(lower);
    }

    /**
     * Takes the entry here and moves to the next place; None, and no move, if off the map. O(log
     * n).
     */
    public Option<KeyValue<K, V>> take() {
      return Absent.toOption(place.take());
    }
  }
}
