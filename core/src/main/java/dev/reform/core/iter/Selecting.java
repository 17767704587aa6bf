package dev.reform.core.iter;

import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operations that look at an item before they pass it on. */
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

      // Holding each item would cost a write barrier, and a second test that is hard to predict.
      @Override
      public void forEachRemaining(Consumer<? super T> action) {
        Objects.requireNonNull(action, "action");
        passHeld(action);
        source.forEachRemaining(
            item -> {
              if (test.test(item)) {
                action.accept(item);
                passHeld(action); // The action may have called hasNext.
              }
            });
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

  static <T extends @Nullable Object> Items<T> dedup(Items<T> source) {
    return filter(
        source,
        new Predicate<T>() {
          private Option<T> kept = Option.none();

          @Override
          public boolean test(T item) {
            boolean repeated = kept.isSome() && Objects.equals(kept.unwrap(), item);
            kept = repeated ? kept : Option.some(item);
            return !repeated;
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

  /**
   * Gathers twice as many candidates as are wanted, keeps the lesser half, and goes on. Unlike a
   * heap, this keeps ties in order. Most items cost one comparison, with the last that was kept.
   */
  static <T extends @Nullable Object> List<T> smallest(
      Items<T> source, int count, Comparator<? super T> order) {
    if (Counting.checked(count, source) == 0) {
      return Collections.emptyList();
    }
    List<T> candidates = new ArrayList<>();
    boolean halved = false;
    while (source.hasNext()) {
      T item = source.next();
      if (!halved || order.compare(item, candidates.get(count - 1)) < 0) {
        candidates.add(item);
        if (candidates.size() == 2L * count) {
          candidates.sort(order);
          candidates.subList(count, candidates.size()).clear();
          halved = true;
        }
      }
    }
    candidates.sort(order);
    return Items.<T>from(candidates).take(count).toList();
  }
}
