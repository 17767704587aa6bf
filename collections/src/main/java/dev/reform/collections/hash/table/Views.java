package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.view.MapView;
import dev.reform.collections.internal.view.ReversedMapView;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shared views, over a bare table. They move no key that they use. */
public final class Views {
  private Views() {}

  /** Returns {@code table} as a map. That of a set has null values. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> forwards(
      Table<K, V> table) {
    table.checkLive();
    return new MapView<K, V>() {
      @Override
      protected MapStore<K, V> store() {
        return table;
      }
    };
  }

  /** The same, from the last entry to the first. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> backwards(
      Table<K, V> table) {
    table.checkLive();
    return new ReversedMapView<K, V>() {
      @Override
      protected MapStore<K, V> store() {
        return table;
      }
    };
  }
}
