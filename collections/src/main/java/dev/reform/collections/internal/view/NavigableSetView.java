package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.SortedStore;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** The {@link NavigableSet} contract over a whole sorted store that keeps no values. */
public abstract class NavigableSetView<T extends @Nullable Object> extends NavigableKeySet<T> {
  private final NavigableMapView<T, @Nullable Object> map =
      new NavigableMapView<T, @Nullable Object>() {
        @Override
        protected SortedStore<T, @Nullable Object> store() {
          return Casts.cast(NavigableSetView.this.store());
        }
      };

  /** Creates a view. */
  protected NavigableSetView() {}

  /** Returns the engine, consumed or not. */
  protected abstract SortedStore<T, ?> store();

  @Override
  final NavigableMapView<T, @Nullable Object> map() {
    return map;
  }

  @Override
  final NavigableSet<T> showing(KeyRange<T> range) {
    map.live();
    return new SubSet<>(this, range);
  }

  @Override
  public boolean add(T element) {
    return !Absent.isPresent(map.insert(element, null));
  }
}
