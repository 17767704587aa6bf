package dev.reform.collections.internal.engine;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/**
 * The entry of an engine whose keys are numbers. It looks its key up each time: a handle would keep
 * a node alive, and with it values that have been removed. Kryo's stored bytes name this class.
 */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
final class HandleEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  HandleEntry(MapStore<K, V> store, K key, V value) {
    super(store, key, value);
  }

  @Override
  protected V read() {
    return Casts.cast(store.lookup(getKey()));
  }

  @Override
  protected void write(V value) {
    store.put(getKey(), value);
  }
}
