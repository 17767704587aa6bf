package dev.reform.collections.tree;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableSetView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What {@link BTreeSet#asSet} returns. The name of this class is part of the serialized form. */
@DefaultSerializer(NeedsModule.InKryo.class)
final class BTreeSetView<T extends @Nullable Object> extends NavigableSetView<T>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final BTreeSet<T> set;

  BTreeSetView(BTreeSet<T> set) {
    this.set = set;
  }

  @Override
  protected SortedStore<T, ?> store() {
    return set.tree;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
