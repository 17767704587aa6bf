package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.ViewIterator;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A {@link MapView} of a store that is not sorted, which goes from the last entry to the first. */
public abstract class ReversedMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  /** Creates a view. */
  protected ReversedMapView() {}

  @Override
  final boolean backwards() {
    return true;
  }

  @Override
  final boolean retain(BiPredicate<? super K, ? super V> keep) {
    return store().retain(cursor(), true, keep);
  }

  @Override
  final Iterator<K> keyIterator() {
    return ViewIterator.keys(store(), cursor(), true);
  }

  @Override
  final Iterator<V> valueIterator() {
    return ViewIterator.values(store(), cursor(), true);
  }

  @Override
  final Iterator<Map.Entry<K, V>> entryIterator() {
    return ViewIterator.entries(store(), cursor(), true);
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    live();
    Objects.requireNonNull(action, "action");
    retain(
        (key, value) -> {
          action.accept(key, value);
          return true;
        });
  }
}
