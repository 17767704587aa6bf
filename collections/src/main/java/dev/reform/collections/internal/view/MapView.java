package dev.reform.collections.internal.view;

import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.iter.CursorSpliterator;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Map} contract over a {@link MapStore}. Each keyed method makes one search.
 *
 * <p>The package-private methods are the few steps that all the rest, and the key, value and entry
 * views, are made of. {@link NavigableMapView} narrows them to a range. No view is cached, because
 * reading must not write.
 */
public abstract class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  /** Creates a view. */
  protected MapView() {}

  /** Returns the engine, consumed or not. */
  protected abstract MapStore<K, V> store();

  MapStore<K, V> live() {
    MapStore<K, V> store = store();
    store.checkLive();
    return store;
  }

  @Nullable Object lookup(@Nullable Object key) {
    return live().lookup(key);
  }

  @Nullable Object insert(K key, V value) {
    return live().put(key, value);
  }

  @Nullable Object delete(@Nullable Object key) {
    return live().delete(key);
  }

  /** Makes the one search of a method that may write. */
  Place<K, V> place(K key) {
    return live().place(key);
  }

  /** Is called once such a method has used or written the key of {@code place}. */
  protected void used(Place<K, V> place) {}

  Cursor<K, V> cursor() {
    return live().cursor();
  }

  boolean backwards() {
    return false;
  }

  final boolean retain(BiPredicate<? super K, ? super V> keep) {
    return store().retain(cursor(), backwards(), keep);
  }

  final Iterator<K> keyIterator() {
    return store().keyIterator(cursor(), backwards());
  }

  final Iterator<V> valueIterator() {
    return store().valueIterator(cursor(), backwards());
  }

  final Iterator<Map.Entry<K, V>> entryIterator() {
    return store().entryIterator(cursor(), backwards());
  }

  /** The order of the keys, if they are sorted: null for natural order. */
  @Nullable Comparator<? super K> keyOrder() {
    return null;
  }

  /** The order of the entries, if they are sorted. */
  @Nullable Comparator<Map.Entry<K, V>> entryOrder() {
    return null;
  }

  final <T extends @Nullable Object> Spliterator<T> spliterator(
      Function<Cursor<K, V>, T> projection,
      int characteristics,
      @Nullable Comparator<? super T> order) {
    return new CursorSpliterator<K, V, T>(
        store(), this::cursor, backwards(), projection, characteristics, order);
  }

  @Override
  public int size() {
    return live().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return Absent.isPresent(lookup(key));
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    for (Iterator<V> values = valueIterator(); values.hasNext(); ) {
      if (Objects.equals(value, values.next())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return Absent.<V>toNullable(lookup(key));
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    Object value = lookup(key);
    return Absent.isPresent(value) ? Casts.<V>cast(value) : fallback;
  }

  @Override
  public @Nullable V put(K key, V value) {
    return Absent.<V>toNullable(insert(key, value));
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    live();
    for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
      insert(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    Place<K, V> place = place(key);
    V old = valueAt(place);
    if (old == null) {
      place.put(value);
    }
    used(place);
    return old;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return Absent.<V>toNullable(delete(key));
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    Place<K, V> place = place(Casts.<K>cast(key));
    boolean matches = holds(place.lookup(), value);
    if (matches) {
      place.remove();
    }
    return matches;
  }

  @Override
  public @Nullable V replace(K key, V value) {
    Place<K, V> place = place(key);
    V old = place.isOccupied() ? Casts.<V>cast(place.put(value)) : null;
    used(place);
    return old;
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    Place<K, V> place = place(key);
    boolean matches = holds(place.lookup(), expected);
    if (matches) {
      place.put(value);
      used(place);
    }
    return matches;
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> make) {
    Place<K, V> place = place(key);
    Objects.requireNonNull(make, "make");
    V value = valueAt(place);
    if (value == null) {
      value = make.apply(key);
      place.checkValid();
      if (value == null) {
        return null;
      }
      place.put(value);
    }
    used(place);
    return value;
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> change) {
    Place<K, V> place = place(key);
    Objects.requireNonNull(change, "change");
    V old = valueAt(place);
    return old == null ? null : settle(place, change.apply(key, old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> change) {
    Place<K, V> place = place(key);
    return settle(place, change.apply(key, valueAt(place)));
  }

  @Override
  public @Nullable V merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> combine) {
    Place<K, V> place = place(key);
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(combine, "combine");
    V old = valueAt(place);
    return settle(place, old == null ? value : combine.apply(old, value));
  }

  private @Nullable V valueAt(Place<K, V> place) {
    return Absent.<V>toNullable(place.lookup());
  }

  /** Stores what a callback computed, where null asks for removal. */
  private @Nullable V settle(Place<K, V> place, @Nullable V value) {
    if (value == null) {
      place.remove();
    } else {
      place.put(value);
      used(place);
    }
    return value;
  }

  /** Tells whether a store's answer is present and equals {@code value}. */
  static boolean holds(@Nullable Object answer, @Nullable Object value) {
    return Absent.isPresent(answer) && Objects.equals(answer, value);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
    Cursor<K, V> cursor = cursor();
    Objects.requireNonNull(change, "change");
    MapStore<K, V> store = store();
    int expected = store.modCount();
    while (cursor.hasMore()) {
      cursor.step(backwards());
      V value = change.apply(cursor.key(), cursor.value());
      store.checkModCount(expected);
      cursor.setValue(value);
    }
  }

  @Override
  public void clear() {
    live().clear();
  }

  @Override
  public Set<K> keySet() {
    live();
    return new MapKeys<>(this);
  }

  @Override
  public Collection<V> values() {
    live();
    return new Values<>(this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    live();
    return new EntrySet<>(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    live();
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Override
  public String toString() {
    return store().isConsumed() ? Text.CONSUMED : Text.ofEntries(this, entrySet());
  }
}
