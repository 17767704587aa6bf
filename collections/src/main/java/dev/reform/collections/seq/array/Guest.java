package dev.reform.collections.seq.array;

import org.jspecify.annotations.Nullable;

/**
 * The way to a facade's engine from outside its package. The view of the facade implements this, so
 * that the facade itself shows no hidden type.
 */
public interface Guest<T extends @Nullable Object> {
  /** Returns the store that holds the elements: the facade's own, or that of its host. */
  ArrayStore<T> store();

  /** Tells whether the facade has a host. */
  boolean isHosted();

  /** Makes a facade that has no host drop its own elements, and work on those of {@code host}. */
  void moveTo(ArrayStore<T> host);
}
