package dev.reform.borrow;

import org.jspecify.annotations.Nullable;

/**
 * Stands for a key without being one, so that a map or set can be searched without building it.
 *
 * <p>A search answers as it would for {@link #toOwned()}. The key is built when it is inserted, and
 * is then checked against {@link #keyHash()} and {@link #matches}.
 *
 * @param <K> the type of the key
 */
public interface Borrow<K extends @Nullable Object> extends ToOwned<K> {
  /** Returns the {@code hashCode} of the key that this stands for, or 0 if that key is null. */
  int keyHash();

  /** Tells whether {@code key} equals the key that this stands for. */
  boolean matches(K key);
}
