package dev.reform.collections.internal.iter;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@code extend} of every map and set, from any iterator.
 *
 * <p>The iterator may be reading the very store that it fills, and the first insertion would make
 * it stale. So as many items as the store holds, and one more, are read before any goes in. Reading
 * them all first would take memory without bound from a source that repeats its keys.
 */
public final class Filling {
  private Filling() {}

  /** Inserts each of {@code entries} in turn. If the iterator throws, those before are inserted. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void entries(
      MapStore<K, V> map, Iterator<? extends Map.Entry<? extends K, ? extends V>> entries) {
    Filling.<Map.Entry<? extends K, ? extends V>>fill(
        map,
        entries,
        entry -> new KeyValue<K, V>(entry.getKey(), entry.getValue()),
        entry -> put(map, entry.getKey(), entry.getValue()));
  }

  /** Does the same for the keys of a set. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void keys(
      MapStore<K, V> set, Iterator<? extends K> keys) {
    Filling.<K>fill(set, keys, key -> key, key -> put(set, key, Casts.<V>cast(null)));
  }

  /**
   * Does the same with any way to {@code insert}. An item that has to wait is a {@code snapshot},
   * since an iterator may reuse its entry.
   */
  public static <T extends @Nullable Object> void fill(
      MapStore<?, ?> store,
      Iterator<? extends T> items,
      UnaryOperator<T> snapshot,
      Consumer<T> insert) {
    List<T> ahead = new ArrayList<>();
    boolean more;
    try {
      for (more = items.hasNext(); more && ahead.size() <= store.size(); more = items.hasNext()) {
        ahead.add(snapshot.apply(items.next()));
      }
    } finally {
      ahead.forEach(insert);
    }
    for (; more; more = items.hasNext()) {
      insert.accept(items.next());
    }
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> void put(
      MapStore<K, V> store, K key, V value) {
    store.checkLive();
    store.put(key, value);
  }
}
