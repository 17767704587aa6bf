package dev.reform.collections.hash;

import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.MapStore;
import dev.reform.collections.internal.Place;
import dev.reform.collections.internal.SerialForm;
import dev.reform.collections.internal.view.MapView;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link LruCache#asMap} returns: a view in which using a key refreshes it. */
final class LruView<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LruCache<K, V> cache;

  LruView(LruCache<K, V> cache) {
    this.cache = cache;
  }

  /** Returns a view that refreshes nothing, so that a cache can be compared and left as it is. */
  static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> peeking(
      LruCache<K, V> cache) {
    cache.table.checkLive();
    return new MapView<K, V>() {
      @Override
      protected MapStore<K, V> store() {
        return cache.table;
      }
    };
  }

  @Override
  protected MapStore<K, V> store() {
    return cache.table;
  }

  @Override
  protected void used(Place<K, V> place) {
    ((TablePlace<K, V>) place).touch();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    LruTable<K, V> table = cache.table;
    table.checkLive();
    Object value = table.read(table.touch(table.find(key)));
    return Absent.isPresent(value) ? Casts.<V>cast(value) : fallback;
  }

  /** Refreshing every key of the cache itself, in order, would change nothing. */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    cache.table.checkLive();
    if (!(source instanceof LruView<?, ?> view && view.cache.table == cache.table)) {
      super.putAll(source);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other instanceof LruView<?, ?> view ? peeking(view.cache) : other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(cache, "cache");
  }
}
