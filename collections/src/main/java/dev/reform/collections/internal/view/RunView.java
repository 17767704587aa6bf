package dev.reform.collections.internal.view;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view whose elements can be read by index. */
public abstract class RunView<T extends @Nullable Object> extends SequenceView<T> {
  /** Creates a view. */
  protected RunView() {}

  /** Borrows the elements, or throws if they can no longer be used. */
  public abstract Run<T> run();

  @Override
  public final boolean contains(@Nullable Object value) {
    return run().indexOf(value) >= 0;
  }

  @Override
  public final void forEach(Consumer<? super T> action) {
    run().forEach(action);
  }

  @Override
  public final @Nullable Object[] toArray() {
    return run().toArray();
  }

  @Override
  public final <A extends @Nullable Object> A[] toArray(A[] target) {
    return run().toArray(target);
  }
}
