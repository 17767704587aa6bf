package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.MapStore;
import java.util.function.BiConsumer;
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
  public void forEach(BiConsumer<? super K, ? super V> action) {
    store().forEach(cursor(), backwards(), action);
  }
}
