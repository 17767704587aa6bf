package dev.reform.collections.dropin;

import static dev.reform.collections.hash.table.Table.GOES_FIRST;
import static dev.reform.collections.hash.table.Table.GOES_LAST;
import static dev.reform.collections.hash.table.Table.NONE;
import static dev.reform.collections.hash.table.Table.STAYS;

import dev.reform.collections.hash.table.Found;
import dev.reform.collections.hash.table.Links;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableEntry;
import dev.reform.collections.hash.table.Views;
import dev.reform.collections.internal.engine.RemovalRecord;
import dev.reform.collections.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.LinkedHashMap}, in insertion order or in access order.
 *
 * <p>Its superclass keeps insertion order already, so in that order it costs the same. The first
 * time that an entry has to move, the map takes O(n) time and eight more bytes an entry to link
 * them; every move after that is O(1). A move is a structural change, so in access order {@code
 * get} is a write. Using a key through {@link #backing()} neither moves it nor evicts another.
 *
 * <p>The methods of JDK 21 work on every JDK. The class cannot implement {@code SequencedMap},
 * which JDK 17 lacks, so they return types of this package that have the same methods.
 *
 * @param <K> the type of the keys, which may be null
 * @param <V> the type of the values, which may be null
 */
public class LinkedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends HashMap<K, V> implements Map<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  /** Creates an empty map in insertion order. O(1). */
  public LinkedHashMap() {}

  /**
   * Creates an empty map in insertion order that expects {@code initialCapacity} keys. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public LinkedHashMap(int initialCapacity) {
    super(initialCapacity);
  }

  /**
   * The same as {@link #LinkedHashMap(int)}: the load factor is checked, and has no effect. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  public LinkedHashMap(int initialCapacity, float loadFactor) {
    super(initialCapacity, loadFactor);
  }

  /**
   * The same, but if {@code accessOrder}, each key that is read or written becomes the last. O(1).
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor is not positive
   */
  @SuppressWarnings("this-escape") // The method is final.
  public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {
    super(initialCapacity, loadFactor);
    table().setPlacement(accessOrder ? GOES_LAST : STAYS);
  }

  /** Creates a map in insertion order of the entries of {@code source}. O(n). */
  public LinkedHashMap(Map<? extends K, ? extends V> source) {
    super(source);
  }

  LinkedHashMap(Table<K, V> table) {
    super(table);
  }

  /**
   * Returns an empty map in insertion order that expects {@code numMappings} keys. O(1).
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedHashMap<K, V> newLinkedHashMap(int numMappings) {
    return new LinkedHashMap<>(numMappings);
  }

  /**
   * Is asked after each insertion whether the first entry is to go; a cache overrides it. It may
   * change the map itself, and must then answer false. This one answers false. O(1).
   */
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  /** Returns the value of {@code key}, or null. In access order the key becomes the last. O(1). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    Table<K, V> table = live();
    int found = table.find(key);
    return found == NONE ? null : table.valueAt(used(table, found));
  }

  /**
   * Does what {@link #get} does, but returns {@code defaultValue} for a key that is absent. O(1).
   */
  @Override
  public V getOrDefault(@Nullable Object key, V defaultValue) {
    Table<K, V> table = live();
    int found = table.find(key);
    return found == NONE ? defaultValue : table.valueAt(used(table, found));
  }

  /** Does what {@code put} does, and makes the key the first. Amortised O(1). */
  public @Nullable V putFirst(K key, V value) {
    return putPlaced(GOES_FIRST, key, value);
  }

  /** Does what {@code put} does, and makes the key the last. Amortised O(1). */
  public @Nullable V putLast(K key, V value) {
    return putPlaced(GOES_LAST, key, value);
  }

  /** Goes through {@code put}, which a subclass may be watching. */
  private @Nullable V putPlaced(int placement, K key, V value) {
    Table<K, V> table = live();
    int usual = table.placement();
    table.setPlacement(placement);
    try {
      return put(key, value);
    } finally {
      table.setPlacement(usual);
    }
  }

  /** Returns an immutable copy of the first entry, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> firstEntry() {
    return Found.entry(table(), live().first()).orNull();
  }

  /** Returns an immutable copy of the last entry, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> lastEntry() {
    return Found.entry(table(), live().last()).orNull();
  }

  /** Removes the first entry, and returns an immutable copy, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return Found.takeEntry(table(), live().first()).orNull();
  }

  /** Removes the last entry, and returns an immutable copy, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return Found.takeEntry(table(), live().last()).orNull();
  }

  /**
   * Returns a live view in the opposite order. Cloning or serializing it gives a plain map. O(1).
   */
  public LinkedHashMap<K, V> reversed() {
    return new ReversedHashMap<>(this);
  }

  /** Returns a live view of the keys that has two ends. O(1). */
  public SequencedSetView<K> sequencedKeySet() {
    return new SequencedSetView<>(super.keySet(), Views.backwards(table()).keySet());
  }

  /** Returns a live view of the values that has two ends. O(1). */
  public SequencedView<V> sequencedValues() {
    return new SequencedValues<>(super.values(), Views.backwards(table()).values());
  }

  /** Returns a live view of the entries that has two ends. O(1). */
  public SequencedSetView<Map.Entry<K, V>> sequencedEntrySet() {
    return new SequencedSetView<>(super.entrySet(), Views.backwards(table()).entrySet());
  }

  @Override
  final int used(Table<K, V> table, int position) {
    int placement = table.placement();
    if (placement == STAYS) {
      return position;
    }
    return placement == GOES_LAST
        ? Links.moveLast(table, position)
        : Links.moveFirst(table, position);
  }

  @Override
  final void inserted(Table<K, V> table, int position) {
    if (table.placement() == GOES_FIRST) {
      Links.addedFirst(table, position);
    }
    if (isSubclass()) {
      offerEldest(table);
    }
  }

  private void offerEldest(Table<K, V> table) {
    int first = table.first();
    int expected = table.modCount();
    K key = table.keyAt(first);
    RemovalRecord removal = new RemovalRecord();
    if (removeEldestEntry(TableEntry.at(table, first, removal))) {
      int position = table.modCount() == expected ? first : live().find(key);
      if (position != NONE) {
        removal.record(first, table.valueAt(position));
        table.removeAt(position);
      }
    }
  }

  @Override
  final boolean isSubclass() {
    return getClass() != LinkedHashMap.class;
  }

  /**
   * Writes what this class adds to its superclass.
   *
   * @serialData a version byte, and a {@code boolean} that is true for access order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    out.writeBoolean(table().placement() == GOES_LAST);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in, Backing.VERSION);
    table().setPlacement(in.readBoolean() ? GOES_LAST : STAYS);
  }
}
