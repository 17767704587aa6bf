package dev.reform.collections.unboxed;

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

/** What {@link LongMap#asMap} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class LongMapView<V extends @Nullable Object> extends MapView<Long, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LongMap<V> map;

  LongMapView(LongMap<V> map) {
    this.map = map;
  }

  @Override
  protected MapStore<Long, V> store() {
    return map.table;
  }

  /** A key that is null or of another class is absent, but has no place to be searched for. */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return containsKey(key) && super.remove(key, value);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
