package dev.reform.collections.ints.trie;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Handle;
import dev.reform.collections.internal.engine.Store;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on one entry of a trie. */
final class TrieHandle<V extends @Nullable Object> extends Handle<V> implements KeyMut<Long, V> {
  private final Store store;
  private final int expectedModCount;
  private final Bucket bucket;
  private final int index;

  TrieHandle(Store store, Bucket bucket, int index) {
    this.store = store;
    this.expectedModCount = store.modCount();
    this.bucket = bucket;
    this.index = index;
  }

  @Override
  public Long key() {
    check();
    return bucket.keys[index];
  }

  @Override
  protected void check() {
    store.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return Casts.cast(bucket.value(index));
  }

  @Override
  protected void write(V value) {
    bucket.setValue(index, value);
  }
}
