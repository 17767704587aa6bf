package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.ViewIterator;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A {@link MapView} of a store that is not sorted, which goes from the last entry to the first. */
public final class ReversedMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  private final MapStore<K, V> store;

  /** Creates a view of {@code store}. */
  public ReversedMapView(MapStore<K, V> store) {
    this.store = store;
  }

  @Override
  protected MapStore<K, V> store() {
    return store;
  }

  @Override
  boolean backwards() {
    return true;
  }

  @Override
  boolean retain(BiPredicate<? super K, ? super V> keep) {
    return store().retain(cursor(), true, keep);
  }

  @Override
  Iterator<K> keyIterator() {
    return ViewIterator.keys(store(), cursor(), true);
  }

  @Override
  Iterator<V> valueIterator() {
    return ViewIterator.values(store(), cursor(), true);
  }

  @Override
  Iterator<Map.Entry<K, V>> entryIterator() {
    return ViewIterator.entries(store(), cursor(), true);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    live();
    Objects.requireNonNull(action, "action");
    retain(
        (key, value) -> {
          action.accept(key, value);
          return true;
        });
  }
}
