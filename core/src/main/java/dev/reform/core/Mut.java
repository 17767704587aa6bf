package dev.reform.core;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A handle that reads and writes one element in place, without searching again.
 *
 * <p>After a structural change to its collection, every method throws {@link
 * java.util.ConcurrentModificationException}: a handle never reaches another element.
 *
 * @param <T> the type of the element
 */
public interface Mut<T extends @Nullable Object> {
  /** Returns the element. O(1). */
  T get();

  /** Replaces the element, and returns the old one. O(1). */
  T set(T value);

  /** Replaces the element by what {@code change} makes of it, and returns the new one. O(1). */
  default T update(UnaryOperator<T> change) {
    T value = change.apply(get());
    set(value);
    return value;
  }
}
