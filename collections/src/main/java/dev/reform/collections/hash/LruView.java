package dev.reform.collections.hash;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.LruTable;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableView;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.MapView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link LruCache#asMap} returns: a view in which using a key refreshes it. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class LruView<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LruCache<K, V> cache;

  LruView(LruCache<K, V> cache) {
    this.cache = cache;
  }

  @Override
  protected MapStore<K, V> store() {
    return cache.table;
  }

  @Override
  protected void used(Place<K, V> place) {
    cache.table.refresh(place);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    LruTable<K, V> table = cache.table;
    table.checkLive();
    int found = table.refresh(table.find(key));
    return found == Table.NONE ? fallback : table.valueAt(found);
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
    return super.equals(
        other instanceof LruView<?, ?> view ? new TableView<>(view.cache.table) : other);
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
