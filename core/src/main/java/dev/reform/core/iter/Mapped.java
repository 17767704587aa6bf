package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Yields what a function makes of each item. */
class Mapped<T extends @Nullable Object, U extends @Nullable Object> implements Items<U> {
  private final Items<T> source;
  final Function<? super T, ? extends U> mapper;

  Mapped(Items<T> source, Function<? super T, ? extends U> mapper) {
    this.source = source;
    this.mapper = Objects.requireNonNull(mapper, "mapper");
  }

  static <T extends @Nullable Object> Items<T> inspecting(
      Items<T> source, Consumer<? super T> action) {
    return new Mapped<T, T>(
        source,
        item -> {
          action.accept(item);
          return item;
        });
  }

  static <T extends @Nullable Object, A extends @Nullable Object> Items<A> accumulating(
      Items<T> source, A initial, BiFunction<? super A, ? super T, ? extends A> combine) {
    return new Mapped<T, A>(
        source,
        new Function<T, A>() {
          private A result = initial;

          @Override
          public A apply(T item) {
            result = combine.apply(result, item);
            return result;
          }
        });
  }

  @Override
  public final boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public final U next() {
    return mapper.apply(source.next());
  }

  @Override
  public final void forEachRemaining(Consumer<? super U> action) {
    Objects.requireNonNull(action, "action");
    source.forEachRemaining(item -> action.accept(mapper.apply(item)));
  }

  @Override
  public final int sizeHint() {
    return source.sizeHint();
  }

  /** Keeps the length and both ends of its source. */
  static final class BothEnds<T extends @Nullable Object, U extends @Nullable Object>
      extends Mapped<T, U> implements DoubleEnded<U> {
    private final DoubleEnded<T> ends;

    BothEnds(DoubleEnded<T> source, Function<? super T, ? extends U> mapper) {
      super(source, mapper);
      this.ends = source;
    }

    @Override
    public int len() {
      return ends.len();
    }

    @Override
    public Option<U> tryNextBack() {
      return ends.tryNextBack().<U>map(mapper);
    }
  }
}
