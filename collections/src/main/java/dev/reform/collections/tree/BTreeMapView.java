package dev.reform.collections.tree;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableMapView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What {@link BTreeMap#asMap} returns. The name of this class is part of the serialized form. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class BTreeMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends NavigableMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final BTreeMap<K, V> map;

  BTreeMapView(BTreeMap<K, V> map) {
    this.map = map;
  }

  @Override
  protected SortedStore<K, V> store() {
    return map.tree;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
