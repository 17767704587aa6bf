package dev.reform.collections.dropin;

import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableMapView;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The whole of a {@link TreeMap}, past any overrides: what its views are cut from. The name of this
 * class is part of their serialized form.
 */
final class TreeMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends NavigableMapView<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final TreeMap<K, V> map;

  TreeMapView(TreeMap<K, V> map) {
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
