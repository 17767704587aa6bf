package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.internal.view.KeyRange.Rule.TREE_MAP;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link NavigableMapView}. */
abstract class NavigableKeySet<K extends @Nullable Object> extends KeySet<K>
    implements NavigableSet<K> {
  @Override
  abstract NavigableMapView<K, ?> map();

  /** Returns a view of the same kind, on the same store, that shows {@code range}. */
  abstract NavigableSet<K> showing(KeyRange<K> range);

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return map().comparator();
  }

  @Override
  public K first() {
    return map().firstKey();
  }

  @Override
  public K last() {
    return map().lastKey();
  }

  @Override
  public @Nullable K pollFirst() {
    return Absent.<K>toNullable(map().pop(FIRST, Part.KEY));
  }

  @Override
  public @Nullable K pollLast() {
    return Absent.<K>toNullable(map().pop(LAST, Part.KEY));
  }

  @Override
  public @Nullable K lower(K key) {
    return map().lowerKey(key);
  }

  @Override
  public @Nullable K floor(K key) {
    return map().floorKey(key);
  }

  @Override
  public @Nullable K ceiling(K key) {
    return map().ceilingKey(key);
  }

  @Override
  public @Nullable K higher(K key) {
    return map().higherKey(key);
  }

  @Override
  public NavigableSet<K> descendingSet() {
    return showing(map().range().reversed());
  }

  @Override
  public Iterator<K> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
    NavigableMapView<K, ?> map = map();
    return showing(map.range().between(map.live(), from, fromInclusive, to, toInclusive, TREE_MAP));
  }

  @Override
  public SortedSet<K> subSet(K from, K to) {
    return subSet(from, true, to, false);
  }

  @Override
  public NavigableSet<K> headSet(K to, boolean inclusive) {
    NavigableMapView<K, ?> map = map();
    return showing(map.range().head(map.live(), to, inclusive, TREE_MAP));
  }

  @Override
  public SortedSet<K> headSet(K to) {
    return headSet(to, false);
  }

  @Override
  public NavigableSet<K> tailSet(K from, boolean inclusive) {
    NavigableMapView<K, ?> map = map();
    return showing(map.range().tail(map.live(), from, inclusive, TREE_MAP));
  }

  @Override
  public SortedSet<K> tailSet(K from) {
    return tailSet(from, true);
  }
}
