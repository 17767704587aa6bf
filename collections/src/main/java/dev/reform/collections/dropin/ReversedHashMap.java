package dev.reform.collections.dropin;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.hash.table.TableView;
import dev.reform.core.frameworks.NeedsModule;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LinkedHashMap#reversed} returns. It shares the map's table, so it inherits all that
 * has no direction.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
final class ReversedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends LinkedHashMap<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  private final transient LinkedHashMap<K, V> map;
  private final transient Map<K, V> backwards;

  ReversedHashMap(LinkedHashMap<K, V> map) {
    super(map, tableOf(map));
    this.map = map;
    this.backwards = new TableView<>(tableOf(map)).reversed();
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return map.removeEldestEntry(eldest);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return map.put(key, value);
  }

  @Override
  public @Nullable V putFirst(K key, V value) {
    return map.putLast(key, value);
  }

  @Override
  public @Nullable V putLast(K key, V value) {
    return map.putFirst(key, value);
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return map.lastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return map.firstEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return map.pollLastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return map.pollFirstEntry();
  }

  @Override
  public LinkedHashMap<K, V> reversed() {
    tableOf(this);
    return map;
  }

  @Override
  public SequencedSetView<K> sequencedKeySet() {
    return map.sequencedKeySet().reversed();
  }

  @Override
  public SequencedView<V> sequencedValues() {
    return map.sequencedValues().reversed();
  }

  @Override
  public SequencedSetView<Map.Entry<K, V>> sequencedEntrySet() {
    return map.sequencedEntrySet().reversed();
  }

  @Override
  public Set<K> keySet() {
    return backwards.keySet();
  }

  @Override
  public Collection<V> values() {
    return backwards.values();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return backwards.entrySet();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    backwards.forEach(action);
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    backwards.replaceAll(function);
  }

  @Override
  public Object clone() {
    return new LinkedHashMap<>(this);
  }

  @Serial
  private Object writeReplace() {
    return clone();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A reversed view is never written");
  }
}
