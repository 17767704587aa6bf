package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An iterator that knows its length and has two ends. The ends stop where they meet, so each item
 * is yielded once.
 *
 * @param <T> the type of the items
 */
public interface DoubleEnded<T extends @Nullable Object> extends Items<T> {
  /** Returns how many items are left. O(1), unless the method that made the iterator says more. */
  int len();

  /** Takes the last item. One step. */
  Option<T> tryNextBack();

  /**
   * Passes over {@code index} items at the back, and takes the last of the rest. Costs as {@link
   * #nth} does.
   *
   * @throws IllegalArgumentException if {@code index} is negative
   */
  default Option<T> nthBack(int index) {
    for (int left = Counting.checked(index, this); left > 0 && hasNext(); left--) {
      Option<T> unused = tryNextBack();
    }
    return tryNextBack();
  }

  /** Takes items from the back up to the first that passes {@code test}, and returns it. O(n). */
  default Option<T> rfind(Predicate<? super T> test) {
    return rev().find(test);
  }

  /** Returns the same items with the ends swapped. O(1). */
  default DoubleEnded<T> rev() {
    return new Reversed<>(this);
  }

  /** Returns {@link #len()}, at its cost. */
  @Override
  default int sizeHint() {
    return len();
  }

  /** Yields what {@code mapper} makes of each item, from either end. O(1), and lazy. */
  @Override
  default <U extends @Nullable Object> DoubleEnded<U> map(Function<? super T, ? extends U> mapper) {
    return new Mapped.BothEnds<T, U>(this, mapper);
  }

  /** Returns a sized spliterator over the items that are left. Costs {@link #len()}. */
  @Override
  default Spliterator<T> spliterator() {
    return Spliterators.spliterator(this, len(), Spliterator.ORDERED);
  }
}
