package dev.reform.collections.internal.engine;

import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/**
 * A run of a store's entries that is used up from either end.
 *
 * <pre>
 *   a  b [c  d  e] f      stepFront      a  b  c [d  e] f
 *                         ---------&gt;           ^ current
 * </pre>
 *
 * <p>A cursor checks nothing. Its caller checks the store's modCount first, steps only while {@link
 * #hasMore()}, and asks for the current entry only after a step.
 */
public interface Cursor<K extends @Nullable Object, V extends @Nullable Object> {
  /** Tells, in O(1), whether the run has entries left. */
  boolean hasMore();

  /** Returns how many entries are left. An engine may count them only when first asked. */
  int remaining();

  /**
   * Tells whether {@link #remaining} is quick enough to be asked for just in case. Some iterators
   * are cursors, and Jackson would write one with an {@code isX} method as a bean.
   */
  default boolean cheapToCount() {
    return true;
  }

  /** Takes the first entry off the run, and makes it current. */
  void stepFront();

  /** Takes the last entry off the run, and makes it current. */
  void stepBack();

  /**
   * Takes {@code count > 0} entries off the front, or all if there are no more. None is current.
   */
  default void skipFront(int count) {
    for (int left = count; left > 0 && hasMore(); left--) {
      stepFront();
    }
  }

  /** The same, off the back. */
  default void skipBack(int count) {
    for (int left = count; left > 0 && hasMore(); left--) {
      stepBack();
    }
  }

  /** Returns the current key. */
  K key();

  /** Returns the current value. */
  V value();

  /** Replaces the current value. */
  void setValue(V value);

  /** Returns a {@link Handle} on the current entry, which outlives further steps. */
  KeyMut<K, V> handle();

  /** Removes the current entry from the store, without comparing keys. The run stays valid. */
  void remove();

  /**
   * Takes the first {@code count} entries off the run, {@code 0 < count < remaining()}, and returns
   * a cursor over them. Only reads the store.
   */
  Cursor<K, V> splitFront(int count);

  /** Returns the current entry for a view of {@code store}. Override to spare its searches. */
  default LiveEntry<K, V> liveEntry(MapStore<K, V> store) {
    return new HandleEntry<>(store, key(), value());
  }

  /** Takes one step: from the back if {@code backwards}. */
  default void step(boolean backwards) {
    if (backwards) {
      stepBack();
    } else {
      stepFront();
    }
  }
}
