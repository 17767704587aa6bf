package dev.reform.collections.dropin;

import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.NavigableSetView;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The whole of a {@link TreeSet}, past any overrides: what its views are cut from. The name of this
 * class is part of their serialized form.
 */
final class TreeSetView<E extends @Nullable Object> extends NavigableSetView<E>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final TreeSet<E> set;

  TreeSetView(TreeSet<E> set) {
    this.set = set;
  }

  @Override
  protected SortedStore<E, ?> store() {
    return set.tree;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
