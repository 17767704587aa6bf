package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.view.UnmodifiableCollection.refusal;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A navigable map that can only be read. The entries that our views find by navigation are
 * immutable already.
 */
@DefaultSerializer(NeedsModule.InKryo.class)
public final class UnmodifiableNavigableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends UnmodifiableMap<K, V> implements NavigableMap<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  /** Creates a view of {@code source}. */
  public UnmodifiableNavigableMap(NavigableMap<K, V> source) {
    super(source);
  }

  private NavigableMap<K, V> map() {
    return (NavigableMap<K, V>) source;
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return map().comparator();
  }

  @Override
  public K firstKey() {
    return map().firstKey();
  }

  @Override
  public K lastKey() {
    return map().lastKey();
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return map().firstEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return map().lastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return map().lowerEntry(key);
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return map().lowerKey(key);
  }

  @Override
  public Map.@Nullable Entry<K, V> floorEntry(K key) {
    return map().floorEntry(key);
  }

  @Override
  public @Nullable K floorKey(K key) {
    return map().floorKey(key);
  }

  @Override
  public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return map().ceilingEntry(key);
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return map().ceilingKey(key);
  }

  @Override
  public Map.@Nullable Entry<K, V> higherEntry(K key) {
    return map().higherEntry(key);
  }

  @Override
  public @Nullable K higherKey(K key) {
    return map().higherKey(key);
  }

  @Override
  public Set<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new UnmodifiableNavigableSet<>(map().navigableKeySet());
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return new UnmodifiableNavigableSet<>(map().descendingKeySet());
  }

  @Override
  public NavigableMap<K, V> descendingMap() {
    return new UnmodifiableNavigableMap<>(map().descendingMap());
  }

  @Override
  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return new UnmodifiableNavigableMap<>(map().subMap(from, fromInclusive, to, toInclusive));
  }

  @Override
  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    return new UnmodifiableNavigableMap<>(map().headMap(to, inclusive));
  }

  @Override
  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return new UnmodifiableNavigableMap<>(map().tailMap(from, inclusive));
  }

  @Override
  public SortedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public SortedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public SortedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    throw refusal();
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    throw refusal();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(source instanceof NavigableMap<?, ?> map ? map : null, "navigable map");
  }
}
