package dev.reform.collections.tree;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.ConcurrentMapView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ConcurrentBTreeMap#asMap} returns. The name of this class is part of the serialized
 * form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class ConcurrentBTreeMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends ConcurrentMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final ConcurrentBTreeMap<K, V> map;

  ConcurrentBTreeMapView(ConcurrentBTreeMap<K, V> map) {
    this.map = map;
  }

  @Override
  protected SortedStore<K, V> current() {
    return map.versions.current();
  }

  @Override
  protected <R extends @Nullable Object> R write(Function<SortedStore<K, V>, R> change) {
    return map.versions.<R>write(change);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
