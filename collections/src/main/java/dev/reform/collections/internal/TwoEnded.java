package dev.reform.collections.internal;

import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import org.jspecify.annotations.Nullable;

/** A {@link DoubleEnded} whose back end, like its front, can be read without an Option. */
public abstract class TwoEnded<T extends @Nullable Object> implements DoubleEnded<T> {
  /** Creates an iterator. */
  protected TwoEnded() {}

  /** Takes the last item. Called only after {@code hasNext} has answered true. */
  protected abstract T nextBack();

  @Override
  public final Option<T> tryNextBack() {
    boolean more = hasNext();
    return Option.when(more, Casts.<T>cast(more ? nextBack() : null));
  }
}
