package dev.reform.collections.internal.iter;

import dev.reform.collections.Entry;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stream collectors. In parallel, the parts are joined in order. */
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

  /** Returns a collector into a map that merges the values of a key, the earlier one first. */
  public static <
          T extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          M extends Iterable<KeyValue<K, V>>>
      Collector<T, ?, M> merging(
          Supplier<M> factory,
          BiFunction<M, K, Entry<K, V>> entryOf,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    Objects.requireNonNull(keyOf, "keyOf");
    Objects.requireNonNull(valueOf, "valueOf");
    Objects.requireNonNull(merge, "merge");
    return Collector.<T, M>of(
        factory,
        (map, item) -> mergeInto(entryOf.apply(map, keyOf.apply(item)), valueOf.apply(item), merge),
        (left, right) -> {
          for (KeyValue<K, V> later : right) {
            mergeInto(entryOf.apply(left, later.key()), later.value(), merge);
          }
          return left;
        });
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> void mergeInto(
      Entry<K, V> entry, V value, BinaryOperator<V> merge) {
    entry.andModify(earlier -> merge.apply(earlier, value)).orInsert(value);
  }
}
