package dev.reform.borrow;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Borrow} that also knows its place in the keys' natural order, so that a sorted
 * collection can search for it.
 *
 * @param <K> the type of the key
 */
public interface OrderedBorrow<K extends @Nullable Object> extends Borrow<K> {
  /** Returns a number with the sign of {@code toOwned().compareTo(key)}. */
  int compareToKey(K key);
}
