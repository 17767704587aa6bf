package dev.reform.collections.internal.engine;

import dev.reform.core.Mut;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Mut} that refuses to work once it is stale. An engine supplies the position; a map's
 * handle also implements {@code KeyMut}, calling {@link #check()} before it gives the key.
 */
public abstract class Handle<T extends @Nullable Object> implements Mut<T> {
  /** Creates a handle. */
  protected Handle() {}

  /** Throws if the structure has changed since this handle was made. */
  protected abstract void check();

  /** Reads the element, unchecked. */
  protected abstract T read();

  /** Writes the element, unchecked. */
  protected abstract void write(T value);

  @Override
  public final T get() {
    check();
    return read();
  }

  @Override
  public final T set(T value) {
    T old = get();
    write(value);
    return old;
  }

  @Override
  public final T update(UnaryOperator<T> change) {
    T value = change.apply(get());
    check();
    write(value);
    return value;
  }
}
