package dev.reform.collections.hash;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.MapView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What {@link DenseHashMap#asMap} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class DenseMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final DenseHashMap<K, V> map;

  DenseMapView(DenseHashMap<K, V> map) {
    this.map = map;
  }

  @Override
  protected MapStore<K, V> store() {
    return map.table;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
