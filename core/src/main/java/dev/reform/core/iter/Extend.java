package dev.reform.core.iter;

import org.jspecify.annotations.Nullable;

/**
 * Something that can take in elements: every collection, and the target of {@link Items#collect}.
 *
 * @param <T> the type of the elements; for a map, {@code Map.Entry<K, V>}
 */
public interface Extend<T extends @Nullable Object> {
  /** Adds one element, as the collection's own {@code push} or {@code insert} does. */
  void extendOne(T item);

  /** Adds each of {@code items} in turn. Costs at most one {@link #extendOne} for each. */
  default void extend(Iterable<? extends T> items) {
    for (T item : items) {
      extendOne(item);
    }
  }
}
