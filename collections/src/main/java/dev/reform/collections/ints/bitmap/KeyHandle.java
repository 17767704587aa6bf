package dev.reform.collections.ints.bitmap;

import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on one entry of a {@link BitStore}. */
final class KeyHandle<V extends @Nullable Object> extends Handle<V> implements KeyMut<Integer, V> {
  private final BitStore<V> store;
  private final int expectedModCount;
  private final int key;

  KeyHandle(BitStore<V> store, int key) {
    this.store = store;
    this.expectedModCount = store.modCount();
    this.key = key;
  }

  @Override
  public Integer key() {
    check();
    return key;
  }

  @Override
  protected void check() {
    store.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return store.valueAt(key);
  }

  @Override
  protected void write(V value) {
    store.setValueAt(key, value);
  }
}
