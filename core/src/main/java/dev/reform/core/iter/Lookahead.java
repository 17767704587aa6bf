package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An adaptor that has to fetch an item before it can tell whether there is one. */
abstract class Lookahead<T extends @Nullable Object> implements Peekable<T> {
  private boolean holding;

  /** The fetched item; null unless holding, so that a yielded item can be collected. */
  private @Nullable T held;

  /** Returns an Option of a value that is a true T whenever it is present. */
  @SuppressWarnings("NullAway")
  static <T extends @Nullable Object> Option<T> option(boolean present, @Nullable T value) {
    return Option.<T>when(present, value);
  }

  /** Reads the source until it has called {@link #hold}, or there is nothing more to yield. */
  abstract void fetch();

  /** Gives {@code action} whatever has been fetched, so that the source is all that is left. */
  final void passHeld(Consumer<? super T> action) {
    while (holding) {
      action.accept(next());
    }
  }

  final void hold(T item) {
    holding = true;
    held = item;
  }

  @Override
  public final boolean hasNext() {
    if (!holding) {
      fetch();
    }
    return holding;
  }

  @Override
  @SuppressWarnings("NullAway")
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T item = held;
    holding = false;
    held = null;
    return item;
  }

  @Override
  public final Option<T> peek() {
    boolean more = hasNext();
    return Lookahead.<T>option(more, held);
  }

  @Override
  public int sizeHint() {
    return holding ? 1 : 0;
  }
}
