package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.MapStore;
import org.jspecify.annotations.Nullable;

/** The {@link java.util.Set} contract over a store that keeps no values. */
public abstract class SetView<T extends @Nullable Object> extends KeySet<T> {
  /** Creates a view. */
  protected SetView() {}

  /** Returns the engine, consumed or not. */
  protected abstract MapStore<T, ?> store();

  private MapStore<T, @Nullable Object> live() {
    MapStore<T, @Nullable Object> store = Casts.cast(store());
    store.checkLive();
    return store;
  }

  @Override
  final MapView<T, ?> map() {
    return new MapView<T, @Nullable Object>() {
      @Override
      protected MapStore<T, @Nullable Object> store() {
        return Casts.cast(SetView.this.store());
      }
    };
  }

  @Override
  public int size() {
    return live().size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return Absent.isPresent(live().lookup(element));
  }

  @Override
  public boolean add(T element) {
    return !Absent.isPresent(live().put(element, null));
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return Absent.isPresent(live().delete(element));
  }
}
