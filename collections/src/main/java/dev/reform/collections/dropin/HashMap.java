package dev.reform.collections.dropin;

import static dev.reform.collections.hash.table.Table.NONE;
import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableReader;
import dev.reform.collections.hash.table.TableView;
import dev.reform.collections.hash.table.WholeTable;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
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

  /** Null only in a map that a framework made without a constructor, until its first use. */
  private transient @Nullable Table<K, V> table;

  /** Creates an empty map. O(1). */
  public HashMap() {
    this(Table.<K, V>empty(true));
  }

  /**
   * Creates an empty map that expects {@code initialCapacity} keys. It takes memory only as they
   * come, in longer strides than it would otherwise. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public HashMap(int initialCapacity) {
    this(initialCapacity, 1);
  }

  /**
   * The same as {@link #HashMap(int)}: the load factor is checked, and has no effect. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public HashMap(int initialCapacity, float loadFactor) {
    this(HashMap.<K, V>hintedTable(true, initialCapacity, loadFactor));
  }

  /** Creates a map of the entries of {@code source}, in its order. O(n). */
  public HashMap(Map<? extends K, ? extends V> source) {
    // A plain map takes them in, so that no subclass is asked to evict before it is constructed.
    this(new HashMap<K, V>().filledFrom(source));
  }

  HashMap(Table<K, V> table) {
    this.table = table;
  }

  /**
   * Returns an empty map that expects {@code numMappings} keys. O(1).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> HashMap<K, V> newHashMap(
      int numMappings) {
    return new HashMap<>(numMappings);
  }

  /** Returns the DenseHashMap that holds the entries: a change to either shows in both. O(1). */
  public final DenseHashMap<K, V> backing() {
    return Backing.facadeOf(table(), DenseHashMap<K, V>::new);
  }

  /** Tells whether there are no keys. O(1). */
  @Override
  public boolean isEmpty() {
    return live().size() == 0;
  }

  /** Returns the number of keys. O(1). */
  @Override
  public int size() {
    return live().size();
  }

  /** Tells whether {@code key} is present. O(1). */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return live().contains(key);
  }

  /** Tells whether some key has {@code value}. O(n). */
  @Override
  public boolean containsValue(@Nullable Object value) {
    Table<K, V> table = live();
    for (int position = table.first(), left = table.size(); left > 0; left--) {
      if (holds(table, position, value)) {
        return true;
      }
      position = table.after(position);
    }
    return false;
  }

  /** Returns the value of {@code key}, or null if it is absent. O(1). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return Absent.<V>toNullable(live().lookup(key));
  }

  /** Gives {@code key} a value, and returns the old one or null. O(1). */
  @Override
  public @Nullable V put(K key, V value) {
    return put(live(), key, value);
  }

  /**
   * Gives {@code key} a value if it is absent or mapped to null, and returns the old one or null.
   * O(1).
   */
  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    Table<K, V> table = live();
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    V old = valueOf(table, found);
    if (old == null) {
      store(table, hash, found, key, value);
    } else {
      used(table, found);
    }
    return old;
  }

  /** Gives {@code key} a value if it is present, and returns the old one or null. O(1). */
  @Override
  public @Nullable V replace(K key, V value) {
    Table<K, V> table = live();
    int found = table.find(key);
    V old = valueOf(table, found);
    if (found != NONE) {
      table.setValueAt(used(table, found), value);
    }
    return old;
  }

  /** Gives {@code key} a new value if it has the old one, and tells whether it had. O(1). */
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    Table<K, V> table = live();
    int found = table.find(key);
    boolean matches = holds(table, found, oldValue);
    if (matches) {
      table.setValueAt(used(table, found), newValue);
    }
    return matches;
  }

  /**
   * Returns the value of {@code key}, first computing one if it is absent or mapped to null. A null
   * result is not stored. O(1).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    Table<K, V> table = live();
    Objects.requireNonNull(function, "function");
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    V value = valueOf(table, found);
    if (value != null) {
      used(table, found);
      return value;
    }
    int expected = table.modCount();
    value = function.apply(key);
    table.checkModCount(expected);
    if (value != null) {
      store(table, hash, found, key, value);
    }
    return value;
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
    Table<K, V> table = live();
    Objects.requireNonNull(function, "function");
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    V old = valueOf(table, found);
    int expected = table.modCount();
    return old == null
        ? null
        : storeComputed(table, expected, hash, found, key, function.apply(key, old));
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
    Table<K, V> table = live();
    Objects.requireNonNull(function, "function");
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    int expected = table.modCount();
    return storeComputed(
        table, expected, hash, found, key, function.apply(key, valueOf(table, found)));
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
    Table<K, V> table = live();
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(function, "function");
    int hash = Table.hash(key);
    int found = table.find(hash, key);
    V old = valueOf(table, found);
    int expected = table.modCount();
    return storeComputed(
        table, expected, hash, found, key, old == null ? value : function.apply(old, value));
  }

  /** Removes {@code key}, and returns its value or null. O(1). */
  @Override
  public @Nullable V remove(@Nullable Object key) {
    return Absent.<V>toNullable(live().delete(key));
  }

  /** Removes {@code key} if it has {@code value}, and tells whether it had. O(1). */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    Table<K, V> table = live();
    int found = table.find(key);
    return holds(table, found, value) && table.discard(found);
  }

  /** Returns the value of {@code key}, or {@code defaultValue} if it is absent. O(1). */
  @Override
  public V getOrDefault(@Nullable Object key, V defaultValue) {
    Object value = live().lookup(key);
    return Absent.isPresent(value) ? cast(value) : defaultValue;
  }

  /** Puts the m entries of {@code source}. O(m). */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    filledFrom(source);
  }

  /** Removes all keys. O(n). */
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
    live().forEach(Objects.requireNonNull(action, "action"));
  }

  /**
   * Replaces each value with what {@code function} makes of it and its key. O(n).
   *
   * @throws ConcurrentModificationException if {@code function} changes the structure of the map
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    new TableView<>(table()).replaceAll(function);
  }

  /** Returns a live view of the values. O(1). */
  @Override
  public Collection<V> values() {
    return new TableView<>(table()).values();
  }

  /** Returns a live view of the entries. O(1). */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new TableView<>(table()).entrySet();
  }

  /** Returns a live view of the keys. O(1). */
  @Override
  public Set<K> keySet() {
    return new TableView<>(table()).keySet();
  }

  /** Tells whether {@code other} is a Map with the same entries. O(n) look-ups in it. */
  @Override
  public boolean equals(@Nullable Object other) {
    live();
    return super.equals(other);
  }

  /** Returns the hash code that Map defines. O(n). */
  @Override
  public int hashCode() {
    if (isSubclass()) {
      return super.hashCode();
    }
    Table<K, V> table = live();
    int expected = table.modCount();
    int sum = 0;
    for (int position = table.first(), left = table.size(); left > 0; left--) {
      V value = table.valueAt(position);
      sum += Table.hash(table.keyAt(position)) ^ Table.hash(value);
      table.checkModCount(expected);
      position = table.after(position);
    }
    return sum;
  }

  /** Returns a shallow copy, of the same class. O(n). */
  @Override
  public Object clone() {
    try {
      HashMap<K, V> copy = cast(super.clone());
      copy.table = WholeTable.copy(table());
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the contents as text, in the format of {@code java.util}. O(n). */
  @Override
  public String toString() {
    return table().isConsumed() ? Text.CONSUMED : super.toString();
  }

  // The helpers are private or static, because a mocking framework records calls of any others.

  /** Checks the arguments of a constructor, and returns the empty table that they ask for. */
  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> hintedTable(
      boolean hasValues, int capacity, float loadFactor) {
    if (capacity < 0) {
      throw new IllegalArgumentException("Capacity " + capacity + " is negative");
    }
    if (loadFactor <= 0 || Float.isNaN(loadFactor)) {
      throw new IllegalArgumentException("Load factor " + loadFactor + " is not positive");
    }
    Table<K, V> table = Table.empty(hasValues);
    table.setHint(capacity);
    return table;
  }

  /** Returns the table of {@code map}, or throws if that has been consumed. */
  static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> tableOf(
      HashMap<K, V> map) {
    return map.live();
  }

  private Table<K, V> table() {
    Table<K, V> present = table;
    if (present == null) {
      present = Table.empty(true);
      table = present;
    }
    return present;
  }

  private Table<K, V> live() {
    Table<K, V> present = table();
    present.checkLive();
    return present;
  }

  /** Lets a linked map move a key that is being read or written. Returns its position then. */
  private int used(Table<K, V> table, int position) {
    return this instanceof LinkedHashMap<K, V> map
        ? LinkedHashMap.afterUse(map, table, position)
        : position;
  }

  private void inserted(Table<K, V> table, int position) {
    if (this instanceof LinkedHashMap<K, V> map) {
      LinkedHashMap.afterInsertion(map, table, position);
    }
  }

  /** A subclass gets the inherited bulk methods, which call its overrides as the namesake's do. */
  private boolean isSubclass() {
    return getClass() != HashMap.class && getClass() != LinkedHashMap.class;
  }

  private @Nullable V valueOf(Table<K, V> table, int found) {
    return found == NONE ? null : table.valueAt(found);
  }

  private boolean holds(Table<K, V> table, int found, @Nullable Object value) {
    int expected = table.modCount();
    boolean equal = found != NONE && Objects.equals(value, table.valueAt(found));
    table.checkModCount(expected);
    return equal;
  }

  private @Nullable V put(Table<K, V> table, K key, V value) {
    int found = table.findOrAdd(Table.hash(key), key, value);
    if (found < 0) {
      inserted(table, ~found);
      return null;
    }
    V old = table.valueAt(found);
    table.setValueAt(used(table, found), value);
    return old;
  }

  /** Gives a value to the key that a search has just found, or not found. */
  private void store(Table<K, V> table, int hash, int found, K key, V value) {
    if (found == NONE) {
      inserted(table, table.add(hash, key, value));
    } else {
      table.setValueAt(used(table, found), value);
    }
  }

  /**
   * Stores what a callback has computed since the modCount was {@code expected}, where null asks
   * for removal.
   */
  private @Nullable V storeComputed(
      Table<K, V> table, int expected, int hash, int found, K key, @Nullable V value) {
    table.checkModCount(expected);
    if (value == null) {
      table.discard(found);
    } else {
      store(table, hash, found, key, value);
    }
    return value;
  }

  /** Hashes each key afresh, since a copy is how programs repair a map whose keys have changed. */
  private Table<K, V> filledFrom(Map<? extends K, ? extends V> source) {
    Table<K, V> table = live();
    int size = source.size();
    if (size > 0) {
      WholeTable.expect(table, size);
      for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
        put(table, entry.getKey(), entry.getValue());
      }
    }
    return table;
  }

  /**
   * Writes the map.
   *
   * @serialData a version byte, the length as an {@code int}, each key followed by its value, and
   *     the {@link #backing()} if it was ever asked for, or else null
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    SerialForm.writeMap(out, table());
    out.writeObject(table().facade());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    int version = SerialForm.readHeader(in, Backing.VERSION);
    if (version > 1) {
      TableReader.read(in, Table.LIMIT, table());
    }
    table = Backing.readFacade(in, version, table(), DenseHashMap.class);
  }

  @Serial
  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.writtenByNamesake(this);
  }
}
