package dev.reform.collections.internal.iter;

import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stream collectors. In parallel, the parts are joined in order by {@code append}. */
public final class Collecting {
  private Collecting() {}

  /** Returns a collector that adds each element to a collection. */
  public static <T extends @Nullable Object, C extends Extend<T>> Collector<T, ?, C> items(
      Supplier<C> factory, BiConsumer<C, C> append) {
    return Collector.<T, C>of(
        factory,
        (collection, item) -> collection.extendOne(item),
        (left, right) -> {
          append.accept(left, right);
          return left;
        });
  }

  /** Returns a collector that adds an entry for each element to a map. The last value wins. */
  public static <
          T extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          M extends Extend<Map.Entry<K, V>>>
      Collector<T, ?, M> entries(
          Supplier<M> factory,
          BiConsumer<M, M> append,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf) {
    Objects.requireNonNull(keyOf, "keyOf");
    Objects.requireNonNull(valueOf, "valueOf");
    Function<T, Map.Entry<K, V>> entryOf =
        item -> new KeyValue<K, V>(keyOf.apply(item), valueOf.apply(item));
    return Collectors.mapping(entryOf, Collecting.<Map.Entry<K, V>, M>items(factory, append));
  }
}
