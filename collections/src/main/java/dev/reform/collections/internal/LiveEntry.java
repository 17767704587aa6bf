package dev.reform.collections.internal;

import dev.reform.core.KeyMut;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entry of a java.util view, which may be kept for any length of time.
 *
 * <p>Until the structure changes it works through the position that an engine supplies. After that
 * it searches for its key, so it never reaches another key's value. Once the key has left the map,
 * it keeps the last value that it saw.
 */
public abstract class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  private final MapStore<K, V> store;
  private final int stamp;
  private final K key;
  private V lastSeen;

  /** Creates an entry for a key that is in {@code store} now. */
  protected LiveEntry(MapStore<K, V> store, K key, V value) {
    this.store = store;
    this.stamp = store.stamp();
    this.key = key;
    this.lastSeen = value;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> LiveEntry<K, V> of(
      MapStore<K, V> store, KeyMut<K, V> handle) {
    return new LiveEntry<K, V>(store, handle.key(), handle.get()) {
      @Override
      protected V read() {
        return handle.get();
      }

      @Override
      protected void write(V value) {
        handle.set(value);
      }
    };
  }

  /** Reads the value at the entry's position, which is still valid. */
  protected abstract V read();

  /** Writes the value at the entry's position, which is still valid. */
  protected abstract void write(V value);

  @Override
  public final K getKey() {
    return key;
  }

  @Override
  public final V getValue() {
    lastSeen = store.stamp() == stamp ? read() : search(store, key, lastSeen);
    return lastSeen;
  }

  @Override
  public final V setValue(V value) {
    V old;
    if (store.stamp() == stamp) {
      old = read();
      write(value);
    } else {
      old = replace(store, key, value, lastSeen);
    }
    lastSeen = value;
    return old;
  }

  // The slow paths are static so that the entry does not escape, and need not be allocated.

  private static <V extends @Nullable Object> V search(
      MapStore<?, V> store, @Nullable Object key, V fallback) {
    store.checkLive();
    Object value = store.lookup(key);
    return Absent.isPresent(value) ? Casts.<V>cast(value) : fallback;
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> V replace(
      MapStore<K, V> store, K key, V value, V fallback) {
    store.checkLive();
    Place<K, V> place = store.place(key);
    return place.isOccupied() ? Casts.<V>cast(place.put(value)) : fallback;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public final String toString() {
    return key + "=" + (store.isConsumed() ? lastSeen : getValue());
  }
}
