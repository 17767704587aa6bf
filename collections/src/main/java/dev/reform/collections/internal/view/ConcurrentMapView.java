package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.internal.view.KeyRange.Rule.SKIP_LIST;

import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.core.KeyValue;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link ConcurrentNavigableMap} contract over a succession of {@link SortedStore}s, none of
 * which changes once it is current.
 *
 * <p>Each method is one call of an ordinary {@link NavigableMapView}: on the current store if it
 * reads, and on the draft of the next if it writes. That makes it atomic. The methods that take a
 * function are left to ConcurrentMap, which retries the conditional writes here. So no such
 * function runs under the lock, and it may use the map, as in a ConcurrentSkipListMap.
 */
public abstract class ConcurrentMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements ConcurrentNavigableMap<K, V> {
  /** Creates a view. */
  protected ConcurrentMapView() {}

  /** Returns the newest store, for reading only. */
  protected abstract SortedStore<K, V> current();

  /** Applies {@code change} to a draft of the next store, and makes that current. */
  protected abstract <R extends @Nullable Object> R write(Function<SortedStore<K, V>, R> change);

  KeyRange<K> range() {
    return KeyRange.all();
  }

  /** Returns a view of the same map that shows {@code range}. */
  ConcurrentMapView<K, V> showing(KeyRange<K> range) {
    return new ConcurrentSubMap<>(this, range);
  }

  /** Returns the part of one store that this view shows. */
  NavigableMapView<K, V> viewOf(SortedStore<K, V> store) {
    return new OneStore<>(store);
  }

  final NavigableMapView<K, V> snapshot() {
    return viewOf(current());
  }

  /** Refuses null, even if the comparator would take it. */
  static <K extends @Nullable Object> K nonNullKey(K key) {
    return Objects.requireNonNull(key, "key");
  }

  /** Refuses an entry that this view cannot hold. */
  private void checkEntry(K key, V value) {
    if (!range().contains(current(), nonNullKey(key))) {
      throw KeyRange.outside(key);
    }
    Objects.requireNonNull(value, "value");
  }

  // Reading

  @Override
  public int size() {
    return snapshot().size();
  }

  @Override
  public boolean isEmpty() {
    return snapshot().isEmpty();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return snapshot().get(nonNullKey(key));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return snapshot().containsKey(nonNullKey(key));
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return snapshot().containsValue(Objects.requireNonNull(value, "value"));
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    snapshot().forEach(action);
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return snapshot().comparator();
  }

  @Override
  public K firstKey() {
    return snapshot().firstKey();
  }

  @Override
  public K lastKey() {
    return snapshot().lastKey();
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return snapshot().firstEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return snapshot().lastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return snapshot().lowerEntry(nonNullKey(key));
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return snapshot().lowerKey(nonNullKey(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> floorEntry(K key) {
    return snapshot().floorEntry(nonNullKey(key));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return snapshot().floorKey(nonNullKey(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return snapshot().ceilingEntry(nonNullKey(key));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return snapshot().ceilingKey(nonNullKey(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> higherEntry(K key) {
    return snapshot().higherEntry(nonNullKey(key));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return snapshot().higherKey(nonNullKey(key));
  }

  // Writing

  @Override
  public @Nullable V put(K key, V value) {
    checkEntry(key, value);
    return this.<@Nullable V>write(store -> viewOf(store).put(key, value));
  }

  /** Reads the source before it takes the lock, since the source may have a lock of its own. */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    List<KeyValue<K, V>> entries = new ArrayList<>();
    source.forEach(
        (key, value) -> {
          checkEntry(key, value);
          entries.add(new KeyValue<K, V>(key, value));
        });
    change(draft -> entries.forEach(entry -> draft.put(entry.key(), entry.value())));
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    checkEntry(key, value);
    return this.<@Nullable V>write(store -> viewOf(store).putIfAbsent(key, value));
  }

  @Override
  public @Nullable V replace(K key, V value) {
    checkEntry(key, value);
    return this.<@Nullable V>write(store -> viewOf(store).replace(key, value));
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    checkEntry(key, value);
    Objects.requireNonNull(expected, "expected");
    return write(store -> viewOf(store).replace(key, expected, value));
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return Absent.<V>toNullable(delete(key));
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    nonNullKey(key);
    return write(store -> viewOf(store).remove(key, value));
  }

  /** Removes {@code key}, and returns its value or ABSENT. */
  final @Nullable Object delete(@Nullable Object key) {
    nonNullKey(key);
    return this.<@Nullable Object>write(store -> viewOf(store).delete(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return Absent.toNullable(pop(FIRST, Part.ENTRY));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return Absent.toNullable(pop(LAST, Part.ENTRY));
  }

  final @Nullable Object pop(boolean last, Part part) {
    return this.<@Nullable Object>write(store -> viewOf(store).pop(last, part));
  }

  @Override
  public void clear() {
    change(Map::clear);
  }

  private void change(Consumer<Map<K, V>> action) {
    this.<@Nullable Void>write(
        store -> {
          action.accept(viewOf(store));
          return null;
        });
  }

  // Views

  @Override
  public ConcurrentNavigableMap<K, V> descendingMap() {
    return showing(range().reversed());
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(
      K from, boolean fromInclusive, K to, boolean toInclusive) {
    return showing(
        range()
            .between(
                current(),
                nonNullKey(from),
                fromInclusive,
                nonNullKey(to),
                toInclusive,
                SKIP_LIST));
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
    return showing(range().head(current(), nonNullKey(to), inclusive, SKIP_LIST));
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return showing(range().tail(current(), nonNullKey(from), inclusive, SKIP_LIST));
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public NavigableSet<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new ConcurrentParts.Keys<>(this);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  @Override
  public Collection<V> values() {
    return new ConcurrentParts.Values<>(this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new ConcurrentParts.Entries<>(this);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other == this || snapshot().equals(other);
  }

  @Override
  public int hashCode() {
    return snapshot().hashCode();
  }

  @Override
  public String toString() {
    return Text.ofEntries(this, entrySet());
  }

  /** The ordinary view of one store. It never reaches a user. */
  private static final class OneStore<K extends @Nullable Object, V extends @Nullable Object>
      extends NavigableMapView<K, V> {
    private final SortedStore<K, V> store;

    OneStore(SortedStore<K, V> store) {
      this.store = store;
    }

    @Override
    protected SortedStore<K, V> store() {
      return store;
    }
  }
}
