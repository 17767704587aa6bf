package dev.reform.collections.internal.iter;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DoubleEnded} whose back end, like its front, can be read without an Option. One that can
 * jump overrides {@link #skipFront} and {@link #skipBack}.
 */
public interface TwoEnded<T extends @Nullable Object> extends DoubleEnded<T> {
  /** Takes the last item. Called only after {@code hasNext} has answered true. */
  T nextBack();

  /** Passes over {@code count > 0} items, or all if there are no more. Follows a true hasNext. */
  default void skipFront(int count) {
    for (int left = count; left > 0 && hasNext(); left--) {
      next();
    }
  }

  /** The same, from the back. */
  default void skipBack(int count) {
    for (int left = count; left > 0 && hasNext(); left--) {
      nextBack();
    }
  }

  @Override
  default Option<T> nth(int index) {
    if (mustSkip(index)) {
      skipFront(index);
    }
    return tryNext();
  }

  @Override
  default Option<T> nthBack(int index) {
    if (mustSkip(index)) {
      skipBack(index);
    }
    return tryNextBack();
  }

  private boolean mustSkip(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "count is negative: " + count + " (the length is " + len() + ")");
    }
    return count > 0 && hasNext();
  }

  @Override
  default Option<T> last() {
    Option<T> last = tryNextBack();
    if (hasNext()) {
      skipFront(Integer.MAX_VALUE);
    }
    return last;
  }

  @Override
  default int count() {
    int count = len();
    if (hasNext()) {
      skipFront(count);
    }
    return count;
  }

  @Override
  default Option<T> tryNextBack() {
    boolean more = hasNext();
    return Option.when(more, Casts.<T>cast(more ? nextBack() : null));
  }
}
