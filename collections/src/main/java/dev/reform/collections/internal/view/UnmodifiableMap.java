package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.view.UnmodifiableCollection.refusal;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.algebra.Membership;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.KeyValue;
import dev.reform.core.frameworks.NeedsModule;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A map that can only be read, on the terms of {@link UnmodifiableCollection}. */
@DefaultSerializer(NeedsModule.InKryo.class)
public class UnmodifiableMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Map<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // As serializable as the view is.
  final Map<K, V> source;

  /** Creates a view of {@code source}. */
  public UnmodifiableMap(Map<K, V> source) {
    this.source = source;
  }

  /** Returns the writable view behind {@code view}, which must never reach the holder of that. */
  public static Map<?, ?> sourceOf(UnmodifiableMap<?, ?> view) {
    return view.source;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public boolean isEmpty() {
    return source.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return source.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return source.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return source.get(key);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return source.getOrDefault(key, fallback);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    source.forEach(action);
  }

  @Override
  public Set<K> keySet() {
    return new UnmodifiableSet<>(source.keySet());
  }

  @Override
  public Collection<V> values() {
    return new UnmodifiableValues<>(source.values());
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new UnmodifiableSet<>(new Copies<>(source.entrySet()));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return source.equals(other == this ? source : other);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source.toString();
  }

  @Override
  public @Nullable V put(K key, V value) {
    throw refusal();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    throw refusal();
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    throw refusal();
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    throw refusal();
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw refusal();
  }

  @Override
  public @Nullable V replace(K key, V value) {
    throw refusal();
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    throw refusal();
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
    throw refusal();
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> make) {
    throw refusal();
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> change) {
    throw refusal();
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> change) {
    throw refusal();
  }

  @Override
  public @Nullable V merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> combine) {
    throw refusal();
  }

  @Override
  public void clear() {
    throw refusal();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(source, "map");
  }

  @DefaultSerializer(NeedsModule.InKryo.class)
  private static final class UnmodifiableValues<V extends @Nullable Object>
      extends UnmodifiableCollection<V> implements Membership.Scanned {
    private final Collection<V> source;

    UnmodifiableValues(Collection<V> source) {
      this.source = source;
    }

    @Override
    Collection<V> source() {
      return source;
    }
  }

  /**
   * Immutable copies of a map's entries, whose own would write. Every way to an entry goes through
   * {@link #iterator}.
   */
  private static final class Copies<K extends @Nullable Object, V extends @Nullable Object>
      extends AbstractSet<Map.Entry<K, V>> {
    private final Set<Map.Entry<K, V>> entries;

    Copies(Set<Map.Entry<K, V>> entries) {
      this.entries = entries;
    }

    @Override
    public int size() {
      return entries.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return entries.contains(element);
    }

    @Override
    public String toString() {
      return entries.toString();
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      Iterator<Map.Entry<K, V>> live = entries.iterator();
      return new Iterator<Map.Entry<K, V>>() {
        @Override
        public boolean hasNext() {
          return live.hasNext();
        }

        @Override
        public Map.Entry<K, V> next() {
          Map.Entry<K, V> entry = live.next();
          return new KeyValue<K, V>(entry.getKey(), entry.getValue());
        }
      };
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }
  }
}
