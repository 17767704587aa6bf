package dev.reform.borrow;

import org.jspecify.annotations.Nullable;

/**
 * A view of someone else's data that can make an independent copy of what it shows.
 *
 * @param <O> the type of the copy
 */
public interface ToOwned<O extends @Nullable Object> {
  /** Returns a value that stays as it is when the viewed data changes. Usually O(length). */
  O toOwned();
}
