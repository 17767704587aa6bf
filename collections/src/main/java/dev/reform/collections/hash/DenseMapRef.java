package dev.reform.collections.hash;

import dev.reform.borrow.Borrow;
import dev.reform.collections.MapRef;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DenseHashMap#asRef} returns. The name of this class is part of the serialized form.
 */
final class DenseMapRef<K extends @Nullable Object, V extends @Nullable Object> extends Ref
    implements MapRef<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  private final DenseHashMap<K, V> map;

  DenseMapRef(DenseHashMap<K, V> map) {
    this.map = map;
  }

  @Override
  protected Object owner() {
    return map;
  }

  @Override
  public int len() {
    return map.len();
  }

  @Override
  @Transient
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public Option<V> get(K key) {
    return map.get(key);
  }

  @Override
  public Option<V> get(Borrow<K> key) {
    return map.get(key);
  }

  @Override
  public Option<KeyValue<K, V>> getEntry(K key) {
    return map.getEntry(key);
  }

  @Override
  public Option<KeyValue<K, V>> getEntry(Borrow<K> key) {
    return map.getEntry(key);
  }

  @Override
  public V at(K key) {
    return map.at(key);
  }

  @Override
  public V at(Borrow<K> key) {
    return map.at(key);
  }

  @Override
  public boolean containsKey(K key) {
    return map.containsKey(key);
  }

  @Override
  public boolean containsKey(Borrow<K> key) {
    return map.containsKey(key);
  }

  @Override
  public Option<KeyValue<K, V>> first() {
    return map.first();
  }

  @Override
  public Option<KeyValue<K, V>> last() {
    return map.last();
  }

  @Override
  public Iter<KeyValue<K, V>> iter() {
    return map.iter();
  }

  @Override
  public Iter<KeyValue<K, V>> iterator() {
    return map.iterator();
  }

  @Override
  public Iter<K> keys() {
    return map.keys();
  }

  @Override
  public Iter<V> values() {
    return map.values();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    map.forEach(action);
  }

  @Override
  public Stream<KeyValue<K, V>> stream() {
    return map.stream();
  }

  @Override
  public Map<K, V> asUnmodifiableMap() {
    return map.asUnmodifiableMap();
  }

  @Override
  public Spliterator<KeyValue<K, V>> spliterator() {
    return map.spliterator();
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(map, "map");
  }
}
