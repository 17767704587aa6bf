package dev.reform.collections.tree;

import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Tree;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link BTreeMap#asRef} returns. The name of this class is part of the serialized form. */
final class BTreeMapRef<K extends @Nullable Object, V extends @Nullable Object> extends Ref
    implements SortedMapRef<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  private final BTreeMap<K, V> map;

  BTreeMapRef(BTreeMap<K, V> map) {
    this.map = map;
  }

  /** Returns the engine behind {@code ref}, or throws if it has been consumed. */
  static <K extends @Nullable Object, V extends @Nullable Object> Tree<K, V> treeOf(
      SortedMapRef<K, V> ref) {
    return ((BTreeMap<K, V>) unwrap(ref)).live();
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
  public NavigableMap<K, V> asUnmodifiableMap() {
    return map.asUnmodifiableMap();
  }

  @Override
  public BTreeMap<K, V> copy() {
    return map.copy();
  }

  @Override
  public Option<Comparator<? super K>> comparator() {
    return map.comparator();
  }

  @Override
  public Option<KeyValue<K, V>> floor(K key) {
    return map.floor(key);
  }

  @Override
  public Option<KeyValue<K, V>> ceiling(K key) {
    return map.ceiling(key);
  }

  @Override
  public Option<KeyValue<K, V>> lower(K key) {
    return map.lower(key);
  }

  @Override
  public Option<KeyValue<K, V>> higher(K key) {
    return map.higher(key);
  }

  @Override
  public int rank(K key) {
    return map.rank(key);
  }

  @Override
  public Option<KeyValue<K, V>> nth(int index) {
    return map.nth(index);
  }

  @Override
  public Iter<KeyValue<K, V>> range(Bound<K> lower, Bound<K> upper) {
    return map.range(lower, upper);
  }

  @Override
  public Iter<KeyValue<K, V>> rangeBy(ToIntFunction<? super K> side) {
    return map.rangeBy(side);
  }

  @Override
  public Iter<KeyValue<K, V>> withPrefix(String prefix) {
    return map.withPrefix(prefix);
  }

  @Override
  public <S extends @Nullable Object> Summary<K, V, S> summary(
      Measure<? super K, ? super V, S> measure) {
    return map.summary(measure);
  }

  @Override
  public <S extends @Nullable Object> Summary<K, V, S> summary(
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    return map.summary(identity, measure, combine);
  }

  @Override
  public Items<Change<K, V>> diff(SortedMapRef<? extends K, ? extends V> newer) {
    return map.diff(newer);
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
