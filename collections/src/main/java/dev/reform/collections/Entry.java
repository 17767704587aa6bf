package dev.reform.collections;

import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The place of one key in a map, occupied or not, found by a single search.
 *
 * <pre>{@code
 * counts.entry(word).andModify(n -> n + 1).orInsert(1);
 * }</pre>
 *
 * <p>An entry stays valid through its own changes. After any other structural change to the map,
 * one made by a callback included, it throws {@link java.util.ConcurrentModificationException}.
 * Only this library implements the interface, and may add methods to it.
 *
 * @param <K> the type of the key
 * @param <V> the type of the value
 */
public interface Entry<K extends @Nullable Object, V extends @Nullable Object> {
  /**
   * Returns the stored key or, if there is none, the key searched for. O(1), except that a borrowed
   * key that is not in the map has to be built.
   */
  K key();

  /** Tells whether the map holds the key. O(1). */
  boolean isOccupied();

  /** Returns the value, or None if the map does not hold the key. O(1). */
  Option<V> get();

  /** Returns a handle that writes the value, or None if the map does not hold the key. O(1). */
  Option<Mut<V>> getMut();

  /** Stores {@code value} and returns the one it replaces. Costs an insertion, less the search. */
  Option<V> insert(V value);

  /** Removes the key and returns its value. Costs a removal, less the search. */
  Option<V> take();

  /** Replaces the value, if there is one, by what {@code change} makes of it. O(1). */
  Entry<K, V> andModify(UnaryOperator<V> change);

  /**
   * Stores {@code value} unless the map holds the key, and returns the value now stored. Costs at
   * most an insertion, less the search.
   */
  V orInsert(V value);

  /**
   * Stores what {@code make} gives unless the map holds the key, and returns the value now stored.
   * Costs at most an insertion, less the search.
   */
  V orInsertWith(Supplier<? extends V> make);
}
