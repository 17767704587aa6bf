package dev.reform.core.iter;

import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/** An iterator with its ends swapped. */
final class Reversed<T extends @Nullable Object> implements DoubleEnded<T> {
  private final DoubleEnded<T> source;

  Reversed(DoubleEnded<T> source) {
    this.source = source;
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public T next() {
    return source.tryNextBack().expect("No more items");
  }

  @Override
  public Option<T> tryNextBack() {
    return source.tryNext();
  }

  @Override
  public Option<T> nth(int index) {
    return source.nthBack(index);
  }

  @Override
  public Option<T> nthBack(int index) {
    return source.nth(index);
  }

  @Override
  public Option<T> last() {
    return nth(Math.max(0, len() - 1));
  }

  @Override
  public int count() {
    int count = len();
    Option<T> unused = last();
    return count;
  }

  @Override
  public int len() {
    return source.len();
  }

  @Override
  public int sizeHint() {
    return source.sizeHint();
  }

  @Override
  public DoubleEnded<T> rev() {
    return source;
  }
}
