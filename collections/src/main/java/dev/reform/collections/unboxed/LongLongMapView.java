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

/** What {@link LongLongMap#asMap} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class LongLongMapView extends MapView<Long, Long> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LongLongMap map;

  LongLongMapView(LongLongMap map) {
    this.map = map;
  }

  @Override
  protected MapStore<Long, Long> store() {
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
