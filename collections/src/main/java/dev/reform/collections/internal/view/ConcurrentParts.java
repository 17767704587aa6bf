package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.internal.view.ConcurrentMapView.nonNullKey;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys, values and entries of a {@link ConcurrentMapView}. Each inherits its reads from the
 * part of an ordinary view, by answering {@link MapPart#map} with a snapshot, and sends every write
 * to the live map instead.
 */
final class ConcurrentParts {
  private ConcurrentParts() {}

  @DefaultSerializer(NeedsModule.InKryo.class)
  static final class Keys<K extends @Nullable Object> extends NavigableKeySet<K> {
    private final ConcurrentMapView<K, ?> live;

    Keys(ConcurrentMapView<K, ?> live) {
      this.live = live;
    }

    @Override
    NavigableMapView<K, ?> map() {
      return live.snapshot();
    }

    @Override
    NavigableSet<K> showing(KeyRange<K> range) {
      return live.showing(range).navigableKeySet();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return live.containsKey(key);
    }

    @Override
    public @Nullable K lower(K key) {
      return live.lowerKey(key);
    }

    @Override
    public @Nullable K floor(K key) {
      return live.floorKey(key);
    }

    @Override
    public @Nullable K ceiling(K key) {
      return live.ceilingKey(key);
    }

    @Override
    public @Nullable K higher(K key) {
      return live.higherKey(key);
    }

    @Override
    public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
      return live.subMap(from, fromInclusive, to, toInclusive).navigableKeySet();
    }

    @Override
    public NavigableSet<K> headSet(K to, boolean inclusive) {
      return live.headMap(to, inclusive).navigableKeySet();
    }

    @Override
    public NavigableSet<K> tailSet(K from, boolean inclusive) {
      return live.tailMap(from, inclusive).navigableKeySet();
    }

    @Override
    public Iterator<K> iterator() {
      return keysOf(live);
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> Iterator<K> keysOf(
        ConcurrentMapView<K, V> live) {
      return new SnapshotIterator<K, V, K>(live, Cursor::key);
    }

    @Override
    public boolean remove(@Nullable Object key) {
      return Absent.isPresent(live.delete(key));
    }

    @Override
    public boolean removeIf(Predicate<? super K> test) {
      Objects.requireNonNull(test, "test");
      boolean removed = false;
      for (K key : this) {
        removed |= test.test(key) && remove(key);
      }
      return removed;
    }

    @Override
    public @Nullable K pollFirst() {
      return Absent.<K>toNullable(live.pop(FIRST, Part.KEY));
    }

    @Override
    public @Nullable K pollLast() {
      return Absent.<K>toNullable(live.pop(LAST, Part.KEY));
    }

    @Override
    public void clear() {
      live.clear();
    }
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends MapPart<V> implements Membership.Scanned {
    private final ConcurrentMapView<K, V> live;

    Values(ConcurrentMapView<K, V> live) {
      this.live = live;
    }

    @Override
    MapView<K, V> map() {
      return live.snapshot();
    }

    @Override
    public boolean contains(@Nullable Object value) {
      return live.containsValue(value);
    }

    @Override
    public Iterator<V> iterator() {
      return new SnapshotIterator<K, V, V>(live, Cursor::value);
    }

    @Override
    public Spliterator<V> spliterator() {
      return map().values().spliterator();
    }

    @Override
    public boolean remove(@Nullable Object value) {
      for (Map.Entry<K, V> entry : live.entrySet()) {
        if (Objects.equals(value, entry.getValue()) && live.remove(entry.getKey(), value)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean removeIf(Predicate<? super V> test) {
      Objects.requireNonNull(test, "test");
      return live.entrySet().removeIf(entry -> test.test(entry.getValue()));
    }

    @Override
    public void clear() {
      live.clear();
    }

    /** In java.util a map has one values object, equal only to itself. This has the same effect. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Values<?, ?> values && values.live == live;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(live);
    }
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends MapPartSet<Map.Entry<K, V>> {
    private final ConcurrentMapView<K, V> live;

    Entries(ConcurrentMapView<K, V> live) {
      this.live = live;
    }

    @Override
    MapView<K, V> map() {
      return live.snapshot();
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          && MapView.holds(map().lookup(nonNullKey(entry.getKey())), entry.getValue());
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return new SnapshotIterator<K, V, Map.Entry<K, V>>(live, this::entryAt);
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      MapView<K, V> map = map();
      return map.<Map.Entry<K, V>>spliterator(
          this::entryAt, map.store().keyCharacteristics(), map.entryOrder());
    }

    private Map.Entry<K, V> entryAt(Cursor<K, V> cursor) {
      return new SnapshotEntry<>(live, cursor.key(), cursor.value());
    }

    @Override
    public boolean remove(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          && live.remove(entry.getKey(), entry.getValue());
    }

    /** Spares a key whose value another thread has replaced since {@code test} saw it. */
    @Override
    public boolean removeIf(Predicate<? super Map.Entry<K, V>> test) {
      Objects.requireNonNull(test, "test");
      boolean removed = false;
      for (Map.Entry<K, V> entry : this) {
        removed |= test.test(entry) && remove(entry);
      }
      return removed;
    }

    @Override
    public void clear() {
      live.clear();
    }
  }

  /** Reads one snapshot, and removes from the live map. */
  private static final class SnapshotIterator<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      implements Iterator<T> {
    private final ConcurrentMapView<K, V> live;
    private final Cursor<K, V> cursor;
    private final boolean backwards;
    private final Function<Cursor<K, V>, T> projection;
    private boolean removable;

    SnapshotIterator(ConcurrentMapView<K, V> live, Function<Cursor<K, V>, T> projection) {
      this.live = live;
      this.cursor = live.snapshot().cursor();
      this.backwards = live.range().descending();
      this.projection = projection;
    }

    @Override
    public boolean hasNext() {
      return cursor.hasMore();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      cursor.step(backwards);
      removable = true;
      return projection.apply(cursor);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw Checks.nothingToRemove();
      }
      live.delete(cursor.key());
      removable = false;
    }
  }

  /**
   * An entry as a snapshot had it, whose {@code setValue} also writes to the live map. The name of
   * this class is in Kryo's stored bytes.
   */
  @DefaultSerializer(EntryInKryo.class)
  @JsonAdapter(NeedsModule.InGson.class)
  private static final class SnapshotEntry<K extends @Nullable Object, V extends @Nullable Object>
      implements Map.Entry<K, V> {
    private final ConcurrentMapView<K, V> live;
    private final K key;
    private V value;

    SnapshotEntry(ConcurrentMapView<K, V> live, K key, V value) {
      this.live = live;
      this.key = key;
      this.value = value;
    }

    @Override
    public K getKey() {
      return key;
    }

    @Override
    public V getValue() {
      return value;
    }

    @Override
    public V setValue(V newValue) {
      V old = value;
      live.replace(key, newValue);
      value = newValue;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && Objects.equals(key, entry.getKey())
          && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
      return key + "=" + value;
    }
  }
}
