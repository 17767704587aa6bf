package dev.reform.collections.hash;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.SetView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What {@link DenseHashSet#asSet} returns. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class DenseSetView<T extends @Nullable Object> extends SetView<T> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final DenseHashSet<T> set;

  DenseSetView(DenseHashSet<T> set) {
    this.set = set;
  }

  @Override
  protected MapStore<T, ?> store() {
    return set.table;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
