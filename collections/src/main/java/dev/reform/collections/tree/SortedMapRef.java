package dev.reform.collections.tree;

import dev.reform.collections.MapRef;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map that can be read but not written: a {@link BTreeMap}, or what its {@link
 * BTreeMap#asRef asRef()} returns. It adds the queries that need an order to those of {@link
 * MapRef}, and treats keys and bounds as BTreeMap does.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public sealed interface SortedMapRef<K extends @Nullable Object, V extends @Nullable Object>
    extends MapRef<K, V> permits BTreeMap, BTreeMapRef {
  /**
   * Returns a writable map with the same entries and order. O(1): the two share their nodes, as
   * {@link BTreeMap#copy} tells.
   */
  BTreeMap<K, V> copy();

  /** Returns the comparator, or None if the order is natural. O(1). */
  Option<Comparator<? super K>> comparator();

  /** Returns the entry with the greatest key at or below {@code key}. O(log n). */
  Option<KeyValue<K, V>> floor(K key);

  /** Returns the entry with the least key at or above {@code key}. O(log n). */
  Option<KeyValue<K, V>> ceiling(K key);

  /** Returns the entry with the greatest key below {@code key}. O(log n). */
  Option<KeyValue<K, V>> lower(K key);

  /** Returns the entry with the least key above {@code key}. O(log n). */
  Option<KeyValue<K, V>> higher(K key);

  /** Returns how many keys are below {@code key}, which need not be in the map. O(log n). */
  int rank(K key);

  /** Returns the entry that has {@code index} keys below it, or None if there is none. O(log n). */
  Option<KeyValue<K, V>> nth(int index);

  /**
   * Returns the entries between two bounds, in order: none if the bounds are inverted. O(log n), as
   * is its {@code len()}; a step is amortised O(1).
   */
  Iter<KeyValue<K, V>> range(Bound<K> lower, Bound<K> upper);

  /**
   * Returns the entries for whose keys {@code side} gives 0. It must give a negative number for
   * every key before those, and a positive one for every key after. O(log n) calls of it, and then
   * as {@link #range}.
   *
   * <pre>{@code
   * events.rangeBy(event -> Integer.compare(event.user(), 7))
   * }</pre>
   */
  Iter<KeyValue<K, V>> rangeBy(ToIntFunction<? super K> side);

  /**
   * Returns the entries whose keys start with {@code prefix}, in order, at the costs of {@link
   * #range}. The keys must be Strings. Under {@link String#CASE_INSENSITIVE_ORDER} and its reverse,
   * case is ignored.
   *
   * @throws IllegalStateException unless the order is natural, {@link
   *     String#CASE_INSENSITIVE_ORDER}, or the reverse of either
   * @throws ClassCastException if the keys are not Strings
   */
  Iter<KeyValue<K, V>> withPrefix(String prefix);

  /**
   * Returns a live Summary, which adds up the entries in any range. Its totals are shared with
   * every Summary of the same Measure object on this map, its copies and its snapshots. O(1): the
   * queries do the work.
   */
  <S extends @Nullable Object> Summary<K, V, S> summary(Measure<? super K, ? super V, S> measure);

  /**
   * Returns a Summary of a new {@link Measure#of Measure}, whose totals no other Summary shares.
   * {@code combine} must be associative, with {@code identity} as its identity; it need not commute
   * or have an inverse. O(1): the queries do the work.
   */
  <S extends @Nullable Object> Summary<K, V, S> summary(
      S identity, BiFunction<? super K, ? super V, ? extends S> measure, BinaryOperator<S> combine);

  /**
   * Returns what has changed from this map to {@code newer}, in key order; values are compared by
   * {@code equals}. The iterator is lazy, and borrows both maps. It skips the nodes that they
   * share, so d changes between copies or snapshots cost O(d log n); unrelated maps cost O(n + m).
   *
   * @throws IllegalArgumentException if the comparators are not equal
   */
  Items<Change<K, V>> diff(SortedMapRef<? extends K, ? extends V> newer);

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}, as do
   * those of every view that it gives. O(1).
   */
  @Override
  NavigableMap<K, V> asUnmodifiableMap();
}
