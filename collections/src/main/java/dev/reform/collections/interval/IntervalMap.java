package dev.reform.collections.interval;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeDrain;
import dev.reform.collections.tree.node.TreeIter;
import dev.reform.core.KeyValue;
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
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A map that gives values to whole intervals of keys. A key has at most one value, so a new
 * interval overwrites what it covers.
 *
 * <pre>{@code
 * IntervalMap<Integer, String> rates = IntervalMap.of(Interval.closedOpen(0, 24), "night");
 * rates.insert(Interval.closedOpen(7, 22), "day");   // {[0, 7)=night, [7, 22)=day, [22, 24)=night}
 * rates.get(12);                                     // Some(day)
 * }</pre>
 *
 * <p>Its entries are intervals that do not overlap, in ascending order, and n in a cost is their
 * number. None is empty. Neighbours that {@link Interval touch} and have equal values are joined,
 * and only one of the two values is kept. So a value should not be changed while it is in the map.
 * Values may be null.
 *
 * <p>Every method throws {@link NullPointerException} for a null key or interval, and {@link
 * ClassCastException} for one that cannot be compared with those in the map. An insertion or
 * removal that fails changes nothing. After any change, older iterators throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes a change. After
 * {@link #intoIter}, everything but {@code toString} throws {@link IllegalStateException}. Any
 * number of threads may read a map that none is changing.
 *
 * @param <K> the type of the keys, which the intervals are made of
 * @param <V> the type of the values
 */
public final class IntervalMap<K extends Comparable<?>, V extends @Nullable Object>
    implements Iterable<KeyValue<Interval<K>, V>>, Extend<Map.Entry<Interval<K>, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Assigned again only when the map is deserialized. */
  transient Tree<Interval<K>, V> tree;

  /** Creates an empty map. O(1). */
  public IntervalMap() {
    this(Tree.<Interval<K>, V>forMap(IntervalOrder.<K>disjoint()));
  }

  IntervalMap(Tree<Interval<K>, V> tree) {
    this.tree = tree;
  }

  /** Returns an empty map. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of() {
    return new IntervalMap<>();
  }

  /** Returns a map of one entry. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of(
      Interval<K> k1, V v1) {
    return IntervalMap.<K, V>of().with(k1, v1);
  }

  /** Returns a map of two entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2) {
    return IntervalMap.<K, V>of(k1, v1).with(k2, v2);
  }

  /** Returns a map of three entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2, Interval<K> k3, V v3) {
    return IntervalMap.<K, V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a map of four entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2, Interval<K> k3, V v3, Interval<K> k4, V v4) {
    return IntervalMap.<K, V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a map of five entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> of(
      Interval<K> k1,
      V v1,
      Interval<K> k2,
      V v2,
      Interval<K> k3,
      V v3,
      Interval<K> k4,
      V v4,
      Interval<K> k5,
      V v5) {
    return IntervalMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private IntervalMap<K, V> with(Interval<K> interval, V value) {
    insert(interval, value);
    return this;
  }

  /** Returns a map of the entries of {@code source}, inserted in turn. O(n log n). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> from(
      Map<Interval<K>, ? extends V> source) {
    return IntervalMap.<K, V>from(source.entrySet());
  }

  /**
   * Returns a map of {@code entries}, inserted in turn. O(n log n), or O(1) from an IntervalMap.
   */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalMap<K, V> from(
      Iterable<? extends Map.Entry<Interval<K>, ? extends V>> entries) {
    IntervalMap<K, V> result = new IntervalMap<>();
    result.insertAll(entries);
    return result;
  }

  /** Returns a collector that inserts an entry for each element in turn. O(1). */
  public static <T extends @Nullable Object, K extends Comparable<?>, V extends @Nullable Object>
      Collector<T, ?, IntervalMap<K, V>> collector(
          Function<? super T, ? extends Interval<K>> intervalOf,
          Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, Interval<K>, V, IntervalMap<K, V>>entries(
        IntervalMap::new, IntervalMap::append, intervalOf, valueOf);
  }

  /**
   * Returns a new map with the same entries. O(1): the two share their nodes, and each copies a
   * node when it first writes there. Values are shared, not cloned. This counts as a read.
   */
  public IntervalMap<K, V> copy() {
    return new IntervalMap<>(live().copy());
  }

  /** Returns the number of intervals. O(1). */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no intervals. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns the value of {@code key}. O(log n). */
  public Option<V> get(K key) {
    return Absent.toOption(Disjoint.at(live(), key, Part.VALUE));
  }

  /** Returns the interval that contains {@code key}, with its value. O(log n). */
  public Option<KeyValue<Interval<K>, V>> getEntry(K key) {
    return Absent.toOption(Disjoint.at(live(), key, Part.ENTRY));
  }

  /**
   * Returns the value of {@code key}. O(log n).
   *
   * @throws java.util.NoSuchElementException if no interval contains the key
   */
  public V at(K key) {
    return Absent.<V>orThrow(Disjoint.at(live(), key, Part.VALUE), key);
  }

  /** Tells whether an interval contains {@code key}. O(log n). */
  public boolean containsKey(K key) {
    return Absent.isPresent(Disjoint.at(live(), key, Part.KEY));
  }

  /**
   * Returns the entries that have a key in {@code range}, whole and in order. The iterator is lazy:
   * O(log n) to start, and amortised O(1) a step.
   */
  public Items<KeyValue<Interval<K>, V>> overlapping(Interval<K> range) {
    return Disjoint.<K, V, KeyValue<Interval<K>, V>>overlapping(live(), range, Part.ENTRY);
  }

  /**
   * Returns the parts of {@code range} that have no value, in order. None is empty. The iterator is
   * lazy: O(log n) to start, and amortised O(1) for each interval that it passes.
   */
  public Items<Interval<K>> gaps(Interval<K> range) {
    return Disjoint.<K, V>gaps(live(), range);
  }

  /**
   * Gives every key in {@code range} a value, in place of any that it had. An empty range changes
   * nothing. O(log n), and as much again for each interval that it meets.
   */
  public void insert(Interval<K> range, V value) {
    Disjoint.<K, V>insert(live(), range, value);
  }

  /**
   * Gives the keys in {@code range} that have a value {@code combine.apply(old, value)}, and the
   * others {@code value}. O(log n), and as much again for each interval that it meets.
   *
   * <pre>{@code
   * roomsInUse.merge(booking, 1, Integer::sum);
   * }</pre>
   *
   * <p>{@code combine} is called once for each of those intervals, in order, before the map
   * changes. If it throws, the map is as it was. A null result is a value, and removes nothing. It
   * should not change the old value, which keys outside the range may share.
   *
   * @throws java.util.ConcurrentModificationException if {@code combine} changes the map
   */
  public void merge(Interval<K> range, V value, BinaryOperator<V> combine) {
    Disjoint.<K, V>merge(live(), range, value, Objects.requireNonNull(combine, "combine"));
  }

  /**
   * Removes the keys in {@code range}, and tells whether any was there. This may shorten intervals,
   * or split one in two. O(log n), and as much again for each interval that it meets.
   */
  public boolean remove(Interval<K> range) {
    return Disjoint.<K, V>remove(live(), range);
  }

  /**
   * Moves the m entries of {@code other} into this map, where its values win, and leaves it empty.
   * Costs m insertions, or O(1) if this map is empty.
   *
   * @throws IllegalArgumentException if {@code other} is this map
   */
  public void append(IntervalMap<K, V> other) {
    inserter().moveAll(live(), other.live());
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Map.Entry<Interval<K>, V> entry) {
    insert(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn, at the cost of {@link #insert}. They are all read
   * before the map changes, so they may come from a query of it. An empty map shares the nodes of
   * an IntervalMap, as {@link #copy} does.
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<Interval<K>, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<Interval<K>, ? extends V>> entries) {
    if (entries instanceof IntervalMap<?, ?> other) {
      inserter().copyAll(live(), Casts.<IntervalMap<K, V>>cast(other).live());
    } else {
      inserter().insertAll(live(), entries);
    }
  }

  private Inserter<K, V> inserter() {
    return Disjoint::insert;
  }

  /**
   * Removes the entries that {@code keep} refuses, asking about each once, in order. O(n), and
   * O(log n) for each one removed.
   */
  public void retain(BiPredicate<? super Interval<K>, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything. Amortised O(1). */
  public void clear() {
    live().clear();
  }

  /** Removes all entries at once, and returns them in order. O(log n). */
  public Drain<KeyValue<Interval<K>, V>> drain() {
    return TreeDrain.drain(live().cursor(), Part.ENTRY);
  }

  /** Returns the entries, in order. O(log n); a step is amortised O(1). */
  public Iter<KeyValue<Interval<K>, V>> iter() {
    return new TreeIter.Entries<>(live().cursor());
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<KeyValue<Interval<K>, V>> iterator() {
    return iter();
  }

  /** Consumes the map, and returns its entries in order. O(1), and O(log n) a step. */
  public IntoIter<KeyValue<Interval<K>, V>> intoIter() {
    return TreeDrain.consume(tree, Part.ENTRY);
  }

  /** Returns a sized spliterator over the entries, which splits into exact halves. O(1). */
  @Override
  public Spliterator<KeyValue<Interval<K>, V>> spliterator() {
    return Cursors.entrySpliterator(tree);
  }

  /** Returns a stream of the entries, in order. O(1). */
  public Stream<KeyValue<Interval<K>, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live view whose keys are the intervals, in order. It finds and removes whole
   * intervals only. It refuses to add or replace a value, since that could change other entries.
   * O(1).
   */
  public Map<Interval<K>, V> asMap() {
    live();
    return new IntervalMapView<>(this);
  }

  /** Tells whether {@code other} is an IntervalMap with equal entries. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    live();
    return other instanceof IntervalMap<?, ?> that && FixedEntries.equal(tree, that.live());
  }

  /** Returns the hash of {@link #asMap}. O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the entries as java.util writes a map: {@code {[1, 3)=a, [5, 8]=b}}. O(n). */
  @Override
  public String toString() {
    return Text.ofMap(this, tree);
  }

  Tree<Interval<K>, V> live() {
    tree.checkLive();
    return tree;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, and each interval followed by its
   *     value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeMap(out, tree);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.<Interval<K>, V>forMap(IntervalOrder.<K>disjoint());
    IntervalForm.<K, V>read(in, tree, /* withValues= */ true, inserter());
  }
}
