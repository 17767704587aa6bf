package dev.reform.collections.internal.view;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries of a {@link MapView}. */
@DefaultSerializer(NeedsModule.InKryo.class)
public class EntrySet<K extends @Nullable Object, V extends @Nullable Object>
    extends MapPartSet<Map.Entry<K, V>> {
  private final MapView<K, V> map;

  /** Creates the entries of {@code map}. */
  protected EntrySet(MapView<K, V> map) {
    this.map = map;
  }

  @Override
  MapView<K, V> map() {
    return map;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    map.live();
    return element instanceof Map.Entry<?, ?> entry
        && MapView.holds(map.lookup(entry.getKey()), entry.getValue());
  }

  @Override
  public boolean remove(@Nullable Object element) {
    map.live();
    return element instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
  }

  /** Shows {@code test} live entries, through which it may write. */
  @Override
  public boolean removeIf(Predicate<? super Map.Entry<K, V>> test) {
    MapStore<K, V> store = map.live();
    Objects.requireNonNull(test, "test");
    boolean removed = false;
    for (Iterator<Map.Entry<K, V>> entries = iterator(); entries.hasNext(); ) {
      int expected = store.modCount();
      if (test.test(entries.next())) {
        entries.remove();
        removed = true;
      } else {
        store.checkModCount(expected);
      }
    }
    return removed;
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return map.entryIterator();
  }

  @Override
  public Spliterator<Map.Entry<K, V>> spliterator() {
    MapStore<K, V> store = map.store();
    return map.<Map.Entry<K, V>>spliterator(
        cursor -> cursor.liveEntry(store), store.keyCharacteristics(), map.entryOrder());
  }
}
