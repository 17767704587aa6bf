package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An iterator whose next item can be seen without being taken. {@link Items#peekable} makes one.
 *
 * @param <T> the type of the items
 */
public interface Peekable<T extends @Nullable Object> extends Items<T> {
  /** Returns the next item, and leaves it to be yielded. At most one step of the source. */
  Option<T> peek();

  /** Takes the next item only if it passes {@code test}. At most one step of the source. */
  default Option<T> nextIf(Predicate<? super T> test) {
    Option<T> item = peek().filter(test);
    if (item.isSome()) {
      next();
    }
    return item;
  }
}
