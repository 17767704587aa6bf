package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.EXCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.INCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.internal.view.KeyRange.Rule.TREE_MAP;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@link NavigableMap} contract over a whole {@link SortedStore}. Navigation is written in
 * terms of {@link #range()}, so that it serves {@link SubMap} too.
 */
public abstract class NavigableMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> implements NavigableMap<K, V> {
  /** Creates a view. */
  protected NavigableMapView() {}

  @Override
  protected abstract SortedStore<K, V> store();

  @Override
  final SortedStore<K, V> live() {
    SortedStore<K, V> store = store();
    store.checkLive();
    return store;
  }

  KeyRange<K> range() {
    return KeyRange.all();
  }

  /** Returns a view of the same store that shows {@code range}. */
  NavigableMapView<K, V> showing(KeyRange<K> range) {
    live();
    return new SubMap<>(this, range);
  }

  final @Nullable Object end(boolean last, Part part) {
    KeyRange<K> range = range();
    return range.end(live(), last != range.descending(), part);
  }

  /** Removes the entry that {@link #end} names. */
  @Nullable Object pop(boolean last, Part part) {
    return live().pop(last, part);
  }

  private @Nullable Object nearest(K key, boolean after, boolean inclusive, Part part) {
    KeyRange<K> range = range();
    return range.nearest(live(), key, after != range.descending(), inclusive, part);
  }

  private K endKey(boolean last) {
    Object key = end(last, Part.KEY);
    if (!Absent.isPresent(key)) {
      throw new NoSuchElementException("The view is empty");
    }
    return Casts.<K>cast(key);
  }

  @Override
  final @Nullable Comparator<? super K> keyOrder() {
    Comparator<? super K> order = live().comparator();
    return range().descending() ? Collections.reverseOrder(order) : order;
  }

  @Override
  final Comparator<Map.Entry<K, V>> entryOrder() {
    SortedStore<K, V> store = store();
    Comparator<Map.Entry<K, V>> ascending = (a, b) -> store.compare(a.getKey(), b.getKey());
    return range().descending() ? ascending.reversed() : ascending;
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return keyOrder();
  }

  @Override
  public K firstKey() {
    return endKey(FIRST);
  }

  @Override
  public K lastKey() {
    return endKey(LAST);
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return Absent.toNullable(end(FIRST, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return Absent.toNullable(end(LAST, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return Absent.toNullable(pop(FIRST, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return Absent.toNullable(pop(LAST, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return Absent.toNullable(nearest(key, BELOW, EXCLUSIVE, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> floorEntry(K key) {
    return Absent.toNullable(nearest(key, BELOW, INCLUSIVE, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return Absent.toNullable(nearest(key, ABOVE, INCLUSIVE, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> higherEntry(K key) {
    return Absent.toNullable(nearest(key, ABOVE, EXCLUSIVE, Part.ENTRY));
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return Absent.<K>toNullable(nearest(key, BELOW, EXCLUSIVE, Part.KEY));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return Absent.<K>toNullable(nearest(key, BELOW, INCLUSIVE, Part.KEY));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return Absent.<K>toNullable(nearest(key, ABOVE, INCLUSIVE, Part.KEY));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return Absent.<K>toNullable(nearest(key, ABOVE, EXCLUSIVE, Part.KEY));
  }

  @Override
  public NavigableMap<K, V> descendingMap() {
    return showing(range().reversed());
  }

  @Override
  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return showing(range().between(live(), from, fromInclusive, to, toInclusive, TREE_MAP));
  }

  @Override
  public SortedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    return showing(range().head(live(), to, inclusive, TREE_MAP));
  }

  @Override
  public SortedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return showing(range().tail(live(), from, inclusive, TREE_MAP));
  }

  @Override
  public SortedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public Set<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    live();
    return new Keys<>(this);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class Keys<K extends @Nullable Object> extends NavigableKeySet<K> {
    private final NavigableMapView<K, ?> map;

    Keys(NavigableMapView<K, ?> map) {
      this.map = map;
    }

    @Override
    NavigableMapView<K, ?> map() {
      return map;
    }

    @Override
    NavigableSet<K> showing(KeyRange<K> range) {
      return map.showing(range).navigableKeySet();
    }
  }
}
