package dev.reform.core;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Mut} on a map's value that also knows the key.
 *
 * @param <K> the type of the key
 * @param <V> the type of the value
 */
public interface KeyMut<K extends @Nullable Object, V extends @Nullable Object> extends Mut<V> {
  /** Returns the stored key. O(1). */
  K key();
}
