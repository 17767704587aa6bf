package dev.reform.collections.dropin;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds {@link #NONNULL}, which a drop-in can promise and the collection under it cannot. */
final class NonNullSpliterator<E> implements Spliterator<E> {
  private final Spliterator<E> source;

  NonNullSpliterator(Spliterator<E> source) {
    this.source = source;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    return source.tryAdvance(action);
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    source.forEachRemaining(action);
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    Spliterator<E> prefix = source.trySplit();
    return prefix == null ? null : new NonNullSpliterator<>(prefix);
  }

  @Override
  public long estimateSize() {
    return source.estimateSize();
  }

  @Override
  public int characteristics() {
    return source.characteristics() | NONNULL;
  }
}
