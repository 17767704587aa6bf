package dev.reform.collections.interval;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link IntervalSet#asSet} returns. The name of this class is part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class IntervalSetView<T extends Comparable<?>> extends AbstractSet<Interval<T>>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final IntervalSet<T> set;

  IntervalSetView(IntervalSet<T> set) {
    this.set = set;
  }

  @Override
  public int size() {
    return set.len();
  }

  @Override
  public boolean contains(@Nullable Object interval) {
    return Disjoint.<T, @Nullable Object>entryOf(set.live(), interval) != null;
  }

  @Override
  public Iterator<Interval<T>> iterator() {
    return set.live().keyIterator(set.tree.cursor(), /* backwards= */ false);
  }

  @Override
  public Spliterator<Interval<T>> spliterator() {
    return set.spliterator();
  }

  @Override
  public boolean remove(@Nullable Object interval) {
    return contains(interval) && set.remove(Casts.cast(interval));
  }

  @Override
  public void clear() {
    set.clear();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(set, "set");
  }
}
