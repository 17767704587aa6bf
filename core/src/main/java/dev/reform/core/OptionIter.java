package dev.reform.core;

import dev.reform.core.iter.Iter;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Yields the value of an Option, from either end. */
final class OptionIter<T extends @Nullable Object> implements Iter<T> {
  private final Option<T> option;
  private boolean pending;

  OptionIter(Option<T> option) {
    this.option = option;
    this.pending = option.isSome();
  }

  @Override
  public boolean hasNext() {
    return pending;
  }

  @Override
  public T next() {
    if (!pending) {
      throw new NoSuchElementException();
    }
    pending = false;
    return option.unwrap();
  }

  @Override
  public int len() {
    return pending ? 1 : 0;
  }

  @Override
  public Option<T> tryNextBack() {
    return tryNext();
  }
}
