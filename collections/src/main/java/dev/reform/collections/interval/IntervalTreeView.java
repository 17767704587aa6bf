package dev.reform.collections.interval;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link IntervalTree#asCollection} returns. The name of this class is part of the serialized
 * form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class IntervalTreeView<K extends Comparable<?>, V extends @Nullable Object>
    extends AbstractCollection<Map.Entry<Interval<K>, V>> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final IntervalTree<K, V> entries;

  IntervalTreeView(IntervalTree<K, V> entries) {
    this.entries = entries;
  }

  @Override
  public int size() {
    return entries.len();
  }

  @Override
  public boolean contains(@Nullable Object object) {
    entries.live();
    return object instanceof Map.Entry<?, ?> entry
        && entry.getKey() instanceof Interval<?> interval
        && Overlaps.<K, V>find(entries.tree, Casts.cast(interval), entry.getValue()) != null;
  }

  @Override
  public Iterator<Map.Entry<Interval<K>, V>> iterator() {
    return new FixedEntries<>(entries.live());
  }

  @Override
  public Spliterator<Map.Entry<Interval<K>, V>> spliterator() {
    return Casts.cast(entries.spliterator());
  }

  @Override
  public boolean add(Map.Entry<Interval<K>, V> entry) {
    entries.extendOne(entry);
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends Map.Entry<Interval<K>, V>> added) {
    int before = size();
    entries.extend(added);
    return size() != before;
  }

  @Override
  public boolean remove(@Nullable Object object) {
    entries.live();
    return object instanceof Map.Entry<?, ?> entry
        && entry.getKey() instanceof Interval<?> interval
        && Overlaps.<K, V>remove(entries.tree, Casts.cast(interval), entry.getValue());
  }

  @Override
  public void clear() {
    entries.clear();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(entries, "entries");
  }
}
