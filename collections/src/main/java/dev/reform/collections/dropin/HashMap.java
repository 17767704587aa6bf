package dev.reform.collections.dropin;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.hash.DenseHashMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.HashMap}, backed by a {@link DenseHashMap}.
 *
 * <p>It iterates in insertion order. Costs are expected and amortised; among Comparable keys with
 * one hash code, O(1) becomes O(log n).
 *
 * @param <K> the type of the keys, which may be null
 * @param <V> the type of the values, which may be null
 */
public class HashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient DenseHashMap<K, V> backing;
  private transient Map<K, V> view;

  /** Creates an empty map. O(1). */
  public HashMap() {
    install(new DenseHashMap<>());
  }

  /**
   * Creates an empty map with room for {@code initialCapacity} keys, up to 65,536. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public HashMap(int initialCapacity) {
    install(DenseHashMap.withCapacity(Backings.tableCapacity(initialCapacity)));
  }

  /**
   * The same as {@link #HashMap(int)}: the load factor is checked, and has no effect. O(capacity).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public HashMap(int initialCapacity, float loadFactor) {
    this(Backings.tableCapacity(initialCapacity, loadFactor));
  }

  /** Creates a map of the entries of {@code source}, in its order. O(n). */
  public HashMap(Map<? extends K, ? extends V> source) {
    install(DenseHashMap.withCapacity(source.size()));
    view.putAll(source);
  }

  /**
   * Returns an empty map with room for {@code numMappings} keys, up to 65,536. O(capacity).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> HashMap<K, V> newHashMap(
      int numMappings) {
    return new HashMap<>(numMappings);
  }

  /** Returns the DenseHashMap that holds the entries: a change to either shows in both. O(1). */
  public final DenseHashMap<K, V> backing() {
    return backing;
  }

  /** Tells whether there are no keys. O(1). */
  @Override
  public boolean isEmpty() {
    return backing.isEmpty();
  }

  /** Returns the number of keys. O(1). */
  @Override
  public int size() {
    return backing.len();
  }

  /** Tells whether {@code key} is present. O(1). */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return view.containsKey(key);
  }

  /** Tells whether some key has {@code value}. O(n). */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return view.containsValue(value);
  }

  /** Returns the value of {@code key}, or null if it is absent. O(1). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return view.get(key);
  }

  /** Gives {@code key} a value, and returns the old one or null. O(1). */
  @Override
  public @Nullable V put(K key, V value) {
    return view.put(key, value);
  }

  /**
   * Gives {@code key} a value if it is absent or mapped to null, and returns the old one or null.
   * O(1).
   */
  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return view.putIfAbsent(key, value);
  }

  /** Gives {@code key} a value if it is present, and returns the old one or null. O(1). */
  @Override
  public @Nullable V replace(K key, V value) {
    return view.replace(key, value);
  }

  /** Gives {@code key} a new value if it has the old one, and tells whether it had. O(1). */
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return view.replace(key, oldValue, newValue);
  }

  /**
   * Returns the value of {@code key}, first computing one if it is absent or mapped to null. A null
   * result is not stored. O(1).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return view.computeIfAbsent(key, function);
  }

  /**
   * Computes and returns a new value for {@code key} if it has one that is not null. A null result
   * removes the key. O(1).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> function) {
    return view.computeIfPresent(key, function);
  }

  /**
   * Computes and returns a new value for {@code key}, from the old one or null. A null result
   * removes the key. O(1).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return view.compute(key, function);
  }

  /**
   * Gives {@code key} the {@code value}, combined with its old one unless that is absent or null,
   * and returns the result. A null result removes the key. O(1).
   *
   * @throws NullPointerException if {@code value} is null
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
    return view.merge(key, value, function);
  }

  /** Removes {@code key}, and returns its value or null. O(1). */
  @Override
  public @Nullable V remove(@Nullable Object key) {
    return view.remove(key);
  }

  /** Removes {@code key} if it has {@code value}, and tells whether it had. O(1). */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return view.remove(key, value);
  }

  /** Returns the value of {@code key}, or {@code defaultValue} if it is absent. O(1). */
  @Override
  public V getOrDefault(@Nullable Object key, V defaultValue) {
    return view.getOrDefault(key, defaultValue);
  }

  /** Puts the m entries of {@code source}. O(m). */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    view.putAll(source);
  }

  /** Removes all keys. O(n). */
  @Override
  public void clear() {
    backing.clear();
  }

  /**
   * Calls {@code action} on each key and value, in order. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the map
   */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    view.forEach(action);
  }

  /**
   * Replaces each value with what {@code function} makes of it and its key. O(n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    view.replaceAll(function);
  }

  /** Returns a live view of the values. O(1). */
  @Override
  public Collection<V> values() {
    return view.values();
  }

  /** Returns a live view of the entries. O(1). */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return view.entrySet();
  }

  /** Returns a live view of the keys. O(1). */
  @Override
  public Set<K> keySet() {
    return view.keySet();
  }

  /** Tells whether {@code other} is a Map with the same entries. O(n) look-ups in it. */
  @Override
  public boolean equals(@Nullable Object other) {
    Backings.checkLive(backing::len);
    return super.equals(other);
  }

  /** Returns the hash code that Map defines. O(n). */
  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      HashMap<K, V> copy = cast(super.clone());
      copy.install(backing.copy());
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return Backings.isConsumed(backing::len) ? backing.toString() : super.toString();
  }

  private void install(DenseHashMap<K, V> map) {
    backing = map;
    view = map.asMap();
  }

  /** Writes the version, then the backing {@link DenseHashMap}. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    Backings.write(out, backing);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    install(new DenseHashMap<>());
    install(Backings.read(in, DenseHashMap.class));
  }
}
