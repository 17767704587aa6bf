package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link MapView} that is not navigable. */
@DefaultSerializer(NeedsModule.InKryo.class)
public class MapKeys<K extends @Nullable Object> extends KeySet<K> {
  private final MapView<K, ?> map;

  /** Creates the keys of {@code map}. */
  protected MapKeys(MapView<K, ?> map) {
    this.map = map;
  }

  @Override
  MapView<K, ?> map() {
    return map;
  }
}
