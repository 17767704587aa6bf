package dev.reform.collections;

import dev.reform.borrow.Borrow;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.Serializable;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that can be read but not written: a DenseHashMap, a BTreeMap, or what their {@code asRef()}
 * returns.
 *
 * <pre>{@code
 * private final DenseHashMap<String, Integer> stock = new DenseHashMap<>();
 *
 * public MapRef<String, Integer> stock() {
 *   return stock.asRef();
 * }
 * }</pre>
 *
 * <p>A map can be passed as a MapRef as it is. To hand one to code that must not cast it back, pass
 * its {@code asRef()}. Either way the owner's changes show through, and the keys and values
 * themselves are as mutable as they were. A ref equals, hashes and prints as its map does.
 *
 * <p>A search is O(1) in a hash map and O(log n) in a tree. Only this library may implement the
 * interface: a later release may add methods to it.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface MapRef<K extends @Nullable Object, V extends @Nullable Object>
    extends Iterable<KeyValue<K, V>>, Serializable {
  /** Returns the number of keys. O(1). */
  int len();

  /** Tells whether there are no keys. O(1). */
  @Transient
  boolean isEmpty();

  /** Returns the value of {@code key}. Costs one search. */
  Option<V> get(K key);

  /** Does what {@link #get(Object)} does, for a borrowed key. Costs one search. */
  Option<V> get(Borrow<K> key);

  /** Returns the stored key that is the same as {@code key}, with its value. Costs one search. */
  Option<KeyValue<K, V>> getEntry(K key);

  /** Does what {@link #getEntry(Object)} does, for a borrowed key. Costs one search. */
  Option<KeyValue<K, V>> getEntry(Borrow<K> key);

  /**
   * Returns the value of {@code key}. Costs one search.
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  V at(K key);

  /**
   * Does what {@link #at(Object)} does, for a borrowed key. Costs one search.
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  V at(Borrow<K> key);

  /** Tells whether the map holds {@code key}. Costs one search. */
  boolean containsKey(K key);

  /** Does what {@link #containsKey(Object)} does, for a borrowed key. Costs one search. */
  boolean containsKey(Borrow<K> key);

  /** Returns the first entry in the map's order. Costs no more than a search. */
  Option<KeyValue<K, V>> first();

  /** Returns the last entry in the map's order. Costs no more than a search. */
  Option<KeyValue<K, V>> last();

  /**
   * Returns the entries, in the map's order. Costs no more than a search; a step is amortised O(1).
   */
  Iter<KeyValue<K, V>> iter();

  /** Returns {@link #iter()}, at its cost. */
  @Override
  Iter<KeyValue<K, V>> iterator();

  /** Returns the keys, in the map's order. Costs what {@link #iter()} does. */
  Iter<K> keys();

  /** Returns the values, in the order of their keys. Costs what {@link #iter()} does. */
  Iter<V> values();

  /** Calls {@code action} with each key and value, in the map's order. O(n). */
  void forEach(BiConsumer<? super K, ? super V> action);

  /** Returns a stream of the entries, in the map's order. O(1). */
  Stream<KeyValue<K, V>> stream();

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}, as do
   * those of its keys, values and entries. O(1).
   */
  Map<K, V> asUnmodifiableMap();
}
