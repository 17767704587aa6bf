package dev.reform.collections.dropin;

import static dev.reform.collections.internal.engine.Casts.cast;
import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.EXCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.INCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.TreeMap}, backed by a {@link BTreeMap}.
 *
 * <p>The size of a sub-map costs O(log n). A method that is given a key throws {@link
 * ClassCastException} if it cannot be compared with the others, and {@link NullPointerException} if
 * it is null and the order does not allow that.
 *
 * @param <K> the type of the keys, which may be null if the comparator allows
 * @param <V> the type of the values, which may be null
 */
@DefaultSerializer(SortedDropIns.InKryo.class)
@com.esotericsoftware.kryo.kryo5.DefaultSerializer(SortedDropIns.InRelocatedKryo.class)
public class TreeMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Assigned again only in a clone, and when the map is deserialized. */
  transient Tree<K, V> tree;

  /** Creates an empty map in natural order. O(1). */
  public TreeMap() {
    tree = Tree.forMap(null);
  }

  /** Creates an empty map ordered by {@code comparator}, or naturally if that is null. O(1). */
  public TreeMap(@Nullable Comparator<? super K> comparator) {
    tree = Tree.forMap(comparator);
  }

  /**
   * Creates a map of the entries of {@code source} in natural order, through {@code putAll}. O(n
   * log n).
   */
  @SuppressWarnings("this-escape") // A subclass of the namesake sees these calls too.
  public TreeMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  /** Creates a map with the entries and the order of {@code source}. O(n). */
  public TreeMap(SortedMap<K, ? extends V> source) {
    this(source.comparator());
    load(source);
  }

  /** Returns the BTreeMap that holds the entries: a change to either shows in both. O(1). */
  public final BTreeMap<K, V> backing() {
    return Backing.facadeOf(tree, BTreeMap<K, V>::new);
  }

  /** Returns the comparator, or null if the order is natural. O(1). */
  @Override
  public @Nullable Comparator<? super K> comparator() {
    return live().comparator();
  }

  /** Returns the number of keys. O(1). */
  @Override
  public int size() {
    return live().size();
  }

  /** Tells whether {@code key} is present. O(log n). */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return Absent.isPresent(live().find(key));
  }

  /** Tells whether some key has {@code value}. O(n). */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return view().containsValue(value);
  }

  /** Returns the value of {@code key}, or null if it is absent. O(log n). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return Absent.<V>toNullable(live().find(key));
  }

  /** Gives {@code key} a value, and returns the old one or null. O(log n). */
  @Override
  public @Nullable V put(K key, V value) {
    return Absent.<V>toNullable(live().put(key, value));
  }

  /**
   * Gives {@code key} a value if it is absent or mapped to null, and returns the old one or null.
   * O(log n).
   */
  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return view().putIfAbsent(key, value);
  }

  /** Gives {@code key} a value if it is present, and returns the old one or null. O(log n). */
  @Override
  public @Nullable V replace(K key, V value) {
    return view().replace(key, value);
  }

  /** Gives {@code key} a new value if it has the old one, and tells whether it had. O(log n). */
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return view().replace(key, oldValue, newValue);
  }

  /**
   * Returns the value of {@code key}, first computing one if it is absent or mapped to null. A null
   * result is not stored. O(log n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return view().computeIfAbsent(key, function);
  }

  /**
   * Computes and returns a new value for {@code key} if it has one that is not null. A null result
   * removes the key. O(log n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> function) {
    return view().computeIfPresent(key, function);
  }

  /**
   * Computes and returns a new value for {@code key}, from the old one or null. A null result
   * removes the key. O(log n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return view().compute(key, function);
  }

  /**
   * Gives {@code key} the {@code value}, combined with its old one unless that is absent or null,
   * and returns the result. A null result removes the key. O(log n).
   *
   * @throws NullPointerException if {@code value} is null
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public @Nullable V merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
    return view().merge(key, value, function);
  }

  /** Removes {@code key}, and returns its value or null. O(log n). */
  @Override
  public @Nullable V remove(@Nullable Object key) {
    return Absent.<V>toNullable(live().take(key));
  }

  /** Removes {@code key} if it has {@code value}, and tells whether it had. O(log n). */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return isSubclass() ? super.remove(key, value) : view().remove(key, value);
  }

  /** Returns the value of {@code key}, or {@code defaultValue} if it is absent. O(log n). */
  @Override
  public V getOrDefault(@Nullable Object key, V defaultValue) {
    return isSubclass()
        ? super.getOrDefault(key, defaultValue)
        : view().getOrDefault(key, defaultValue);
  }

  /**
   * Puts the m entries of {@code source}. O(m) if this map is empty and the source is a SortedMap
   * in the same order; otherwise m calls of {@code put}.
   */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    if (live().size() == 0
        && source instanceof SortedMap<?, ?> sorted
        && Objects.equals(tree.comparator(), sorted.comparator())) {
      load(source);
    } else {
      super.putAll(source);
    }
  }

  private void load(Map<? extends K, ? extends V> sorted) {
    Loader.<Map.Entry<? extends K, ? extends V>>load(
        tree, sorted.entrySet(), Map.Entry::getKey, Map.Entry::getValue, false);
  }

  /**
   * Returns the least key. O(log n).
   *
   * @throws NoSuchElementException if the map is empty
   */
  @Override
  public K firstKey() {
    return live().endKey(FIRST);
  }

  /** Returns a snapshot of the entry with the least key, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return Absent.toNullable(live().end(FIRST, Part.ENTRY));
  }

  /** Removes and returns the entry with the least key, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return Absent.toNullable(live().pop(FIRST, Part.ENTRY));
  }

  /**
   * Returns the greatest key. O(log n).
   *
   * @throws NoSuchElementException if the map is empty
   */
  @Override
  public K lastKey() {
    return live().endKey(LAST);
  }

  /** Returns a snapshot of the entry with the greatest key, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return Absent.toNullable(live().end(LAST, Part.ENTRY));
  }

  /** Removes and returns the entry with the greatest key, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return Absent.toNullable(live().pop(LAST, Part.ENTRY));
  }

  /** Returns a snapshot of the entry with the greatest key below {@code key}, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return Absent.toNullable(live().nearest(key, BELOW, EXCLUSIVE, Part.ENTRY));
  }

  /** Returns the greatest key below {@code key}, or null. O(log n). */
  @Override
  public @Nullable K lowerKey(K key) {
    return Absent.<K>toNullable(live().nearest(key, BELOW, EXCLUSIVE, Part.KEY));
  }

  /**
   * Returns a snapshot of the entry with the greatest key at or below {@code key}, or null. O(log
   * n).
   */
  @Override
  public Map.@Nullable Entry<K, V> floorEntry(K key) {
    return Absent.toNullable(live().nearest(key, BELOW, INCLUSIVE, Part.ENTRY));
  }

  /** Returns the greatest key at or below {@code key}, or null. O(log n). */
  @Override
  public @Nullable K floorKey(K key) {
    return Absent.<K>toNullable(live().nearest(key, BELOW, INCLUSIVE, Part.KEY));
  }

  /**
   * Returns a snapshot of the entry with the least key at or above {@code key}, or null. O(log n).
   */
  @Override
  public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return Absent.toNullable(live().nearest(key, ABOVE, INCLUSIVE, Part.ENTRY));
  }

  /** Returns the least key at or above {@code key}, or null. O(log n). */
  @Override
  public @Nullable K ceilingKey(K key) {
    return Absent.<K>toNullable(live().nearest(key, ABOVE, INCLUSIVE, Part.KEY));
  }

  /** Returns a snapshot of the entry with the least key above {@code key}, or null. O(log n). */
  @Override
  public Map.@Nullable Entry<K, V> higherEntry(K key) {
    return Absent.toNullable(live().nearest(key, ABOVE, EXCLUSIVE, Part.ENTRY));
  }

  /** Returns the least key above {@code key}, or null. O(log n). */
  @Override
  public @Nullable K higherKey(K key) {
    return Absent.<K>toNullable(live().nearest(key, ABOVE, EXCLUSIVE, Part.KEY));
  }

  /** Removes all keys. Amortised O(1). */
  @Override
  public void clear() {
    live().clear();
  }

  /**
   * Calls {@code action} on each key and value, in order. O(n).
   *
   * @throws ConcurrentModificationException if {@code action} changes the structure of the map
   */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    view().forEach(action);
  }

  /**
   * Replaces each value with what {@code function} makes of it and its key. O(n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    view().replaceAll(function);
  }

  /** Returns a live view of the values. O(1). */
  @Override
  public Collection<V> values() {
    return view().values();
  }

  /** Returns a live view of the entries. O(1). */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return view().entrySet();
  }

  /** The same as {@code navigableKeySet}. O(1). */
  @Override
  public Set<K> keySet() {
    return navigableKeySet();
  }

  /** Returns a live view of the keys. O(1). */
  @Override
  public NavigableSet<K> navigableKeySet() {
    return view().navigableKeySet();
  }

  /** Returns a live view of the keys in the reverse order. O(1). */
  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  /**
   * Returns a live view of the keys between {@code from} and {@code to}. O(1).
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  @Override
  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return view().subMap(from, fromInclusive, to, toInclusive);
  }

  /**
   * Returns a live view of the keys from {@code from} (included) to {@code to} (excluded). O(1).
   *
   * @throws IllegalArgumentException if {@code from} is above {@code to}
   */
  @Override
  public SortedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  /** Returns a live view of the keys up to {@code to}. O(1). */
  @Override
  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    return view().headMap(to, inclusive);
  }

  /** Returns a live view of the keys below {@code to}. O(1). */
  @Override
  public SortedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  /** Returns a live view of the keys from {@code from} on. O(1). */
  @Override
  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return view().tailMap(from, inclusive);
  }

  /** Returns a live view of the keys at or above {@code from}. O(1). */
  @Override
  public SortedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  /** Returns a live view in the reverse order. O(1). */
  @Override
  public NavigableMap<K, V> descendingMap() {
    return view().descendingMap();
  }

  /** Tells whether {@code other} is a Map with the same entries. O(n) look-ups in it. */
  @Override
  public boolean equals(@Nullable Object other) {
    tree.checkLive();
    return super.equals(other);
  }

  /** Returns the hash code that Map defines. O(n). */
  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Returns a shallow copy, of the same class. O(1), and a read: see {@link BTreeMap#copy}. */
  @Override
  public Object clone() {
    try {
      TreeMap<K, V> copy = cast(super.clone());
      copy.tree = live().copy();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return tree.isConsumed() ? Text.CONSUMED : super.toString();
  }

  /**
   * A subclass gets the inherited default methods, which call its overrides as the namesake's do.
   */
  private boolean isSubclass() {
    return getClass() != TreeMap.class;
  }

  private Tree<K, V> live() {
    tree.checkLive();
    return tree;
  }

  private NavigableMap<K, V> view() {
    return new TreeMapView<>(this);
  }

  /**
   * Writes the map.
   *
   * @serialData the version byte 2, the comparator or null, the length as an {@code int}, each key
   *     followed by its value, in order, and the backing {@link BTreeMap} if it was ever asked for,
   *     or else null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    TreeForm.write(out, tree, Backing.VERSION);
    out.writeObject(tree.facade());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.forMap(null);
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      TreeForm.readContents(in, tree);
    }
    tree = Backing.readFacade(in, version, tree, BTreeMap.class);
    TreeForm.sortOnceRead(in, tree);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }
}
