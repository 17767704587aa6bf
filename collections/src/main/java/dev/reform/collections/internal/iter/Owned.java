package dev.reform.collections.internal.iter;

import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import org.jspecify.annotations.Nullable;

/** Gives an iterator that owns its elements the type that says how it came by them. */
public abstract class Owned<T extends @Nullable Object> implements DoubleEnded<T> {
  private final DoubleEnded<T> items;

  private Owned(DoubleEnded<T> items) {
    this.items = items;
  }

  /** Returns {@code items}, which hold the storage of a consumed collection, as an IntoIter. */
  public static <T extends @Nullable Object> IntoIter<T> intoIter(DoubleEnded<T> items) {
    return new Consumed<>(items);
  }

  /** Returns {@code items}, which have left their collection, as a Drain. */
  public static <T extends @Nullable Object> Drain<T> drain(DoubleEnded<T> items) {
    return new Drained<>(items);
  }

  @Override
  public final boolean hasNext() {
    return items.hasNext();
  }

  @Override
  public final T next() {
    return items.next();
  }

  @Override
  public final Option<T> tryNextBack() {
    return items.tryNextBack();
  }

  @Override
  public final Option<T> nth(int index) {
    return items.nth(index);
  }

  @Override
  public final Option<T> nthBack(int index) {
    return items.nthBack(index);
  }

  @Override
  public final Option<T> last() {
    return items.last();
  }

  @Override
  public final int count() {
    return items.count();
  }

  @Override
  public final int len() {
    return items.len();
  }

  private static final class Consumed<T extends @Nullable Object> extends Owned<T>
      implements IntoIter<T> {
    Consumed(DoubleEnded<T> items) {
      super(items);
    }
  }

  private static final class Drained<T extends @Nullable Object> extends Owned<T>
      implements Drain<T> {
    Drained(DoubleEnded<T> items) {
      super(items);
    }
  }
}
