package dev.reform.collections.internal.engine;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.core.KeyMut;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/** The entry of an engine that has none of its own: it works through a handle. */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
final class HandleEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final KeyMut<K, V> handle;

  HandleEntry(MapStore<K, V> store, KeyMut<K, V> handle) {
    super(store, handle.key(), handle.get());
    this.handle = handle;
  }

  @Override
  protected V read() {
    return handle.get();
  }

  @Override
  protected void write(V value) {
    handle.set(value);
  }
}
