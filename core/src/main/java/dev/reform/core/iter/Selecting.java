package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The adaptors that look at an item before they yield it. */
final class Selecting {
  private Selecting() {}

  static <T extends @Nullable Object> Items<T> filter(Items<T> source, Predicate<? super T> test) {
    return new Lookahead<T>() {
      @Override
      void fetch() {
        while (source.hasNext()) {
          T item = source.next();
          if (test.test(item)) {
            hold(item);
            return;
          }
        }
      }
    };
  }

  static <T extends @Nullable Object, U extends @Nullable Object> Items<U> filterMap(
      Items<T> source, Function<? super T, ? extends Option<? extends U>> mapper) {
    return new Lookahead<U>() {
      @Override
      void fetch() {
        while (source.hasNext()) {
          Option<? extends U> mapped = mapper.apply(source.next());
          if (mapped.isSome()) {
            hold(mapped.unwrap());
            return;
          }
        }
      }
    };
  }

  static <T extends @Nullable Object> Items<T> takeWhile(
      Items<T> source, Predicate<? super T> test) {
    return new Lookahead<T>() {
      private boolean stopped;

      @Override
      void fetch() {
        if (stopped || !source.hasNext()) {
          return;
        }
        T item = source.next();
        stopped = !test.test(item);
        if (!stopped) {
          hold(item);
        }
      }
    };
  }

  static <T extends @Nullable Object> Items<T> skipWhile(
      Items<T> source, Predicate<? super T> test) {
    return filter(
        source,
        new Predicate<T>() {
          private boolean started;

          @Override
          public boolean test(T item) {
            started = started || !test.test(item);
            return started;
          }
        });
  }

  static <T extends @Nullable Object> Peekable<T> peekable(Items<T> source) {
    return new Lookahead<T>() {
      @Override
      void fetch() {
        if (source.hasNext()) {
          hold(source.next());
        }
      }

      @Override
      public int sizeHint() {
        return Counting.saturated((long) super.sizeHint() + source.sizeHint());
      }
    };
  }
}
