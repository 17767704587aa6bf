package dev.reform.collections.interval;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.KeyValue;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link IntervalMap#asMap} returns. The name of this class is part of the serialized form.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class IntervalMapView<K extends Comparable<?>, V extends @Nullable Object>
    extends AbstractMap<Interval<K>, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final IntervalMap<K, V> map;

  IntervalMapView(IntervalMap<K, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.len();
  }

  @Override
  public boolean containsKey(@Nullable Object interval) {
    return Disjoint.<K, V>entryOf(map.live(), interval) != null;
  }

  @Override
  public @Nullable V get(@Nullable Object interval) {
    KeyValue<Interval<K>, V> entry = Disjoint.<K, V>entryOf(map.live(), interval);
    return entry == null ? null : entry.value();
  }

  @Override
  public @Nullable V remove(@Nullable Object interval) {
    KeyValue<Interval<K>, V> entry = Disjoint.<K, V>entryOf(map.live(), interval);
    return entry != null && map.remove(entry.key()) ? entry.value() : null;
  }

  @Override
  public Set<Map.Entry<Interval<K>, V>> entrySet() {
    map.live();
    return new AbstractSet<>() {
      @Override
      public int size() {
        return map.len();
      }

      @Override
      public boolean contains(@Nullable Object object) {
        return object instanceof Map.Entry<?, ?> entry
            && entry.equals(Disjoint.<K, V>entryOf(map.live(), entry.getKey()));
      }

      @Override
      public Iterator<Map.Entry<Interval<K>, V>> iterator() {
        return new FixedEntries<>(map.live());
      }

      @Override
      public Spliterator<Map.Entry<Interval<K>, V>> spliterator() {
        return Casts.cast(map.spliterator());
      }
    };
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
