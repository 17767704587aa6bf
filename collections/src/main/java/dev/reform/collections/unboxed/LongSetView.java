package dev.reform.collections.unboxed;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.SetView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;

/** What {@link LongSet#asSet} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class LongSetView extends SetView<Long> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LongSet set;

  LongSetView(LongSet set) {
    this.set = set;
  }

  @Override
  protected MapStore<Long, ?> store() {
    return set.table;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
