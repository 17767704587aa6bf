package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.engine.Store;
import dev.reform.core.Mut;
import org.jspecify.annotations.Nullable;

/** The place of a key that is outside a sub-map's range: always vacant, and never to be filled. */
final class OutsidePlace<K extends @Nullable Object, V extends @Nullable Object>
    extends Place<K, V> {
  private final K key;

  OutsidePlace(Store store, K key) {
    super(store);
    this.key = key;
  }

  @Override
  protected boolean found() {
    return false;
  }

  @Override
  protected K readKey() {
    return key;
  }

  @Override
  protected V read() {
    throw KeyRange.outside(key);
  }

  @Override
  protected void write(V value) {
    throw KeyRange.outside(key);
  }

  @Override
  protected Mut<V> handle() {
    throw KeyRange.outside(key);
  }

  @Override
  protected void add(V value) {
    throw KeyRange.outside(key);
  }

  @Override
  protected void delete() {
    throw KeyRange.outside(key);
  }
}
