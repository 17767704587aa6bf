package dev.reform.collections.dropin;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.hash.table.Found;
import dev.reform.collections.hash.table.Links;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.hash.table.TableEntry;
import dev.reform.collections.hash.table.TableView;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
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
 * <p>The methods of JDK 21 work on every JDK. The class is also a {@code SequencedMap} on JDK 21
 * and later, if the library was built on such a JDK.
 *
 * @param <K> the type of the keys, which may be null
 * @param <V> the type of the values, which may be null
 */
public class LinkedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends HashMap<K, V> implements Map<K, V>, Sequenced.OfMap<K, V> {
  @Serial private static final long serialVersionUID = 1L;

  /** Whether a key that is used moves to the end. {@code putLast} sets it for one call. */
  private transient boolean movesLast;

  /** Whether a key that is used or inserted moves to the start, as it does in {@code putFirst}. */
  private transient boolean movesFirst;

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
  public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {
    super(initialCapacity, loadFactor);
    movesLast = accessOrder;
  }

  /** Creates a map in insertion order of the entries of {@code source}. O(n). */
  public LinkedHashMap(Map<? extends K, ? extends V> source) {
    super(source);
  }

  /** Creates a second map on the table of {@code map}, for its reversed view. */
  LinkedHashMap(LinkedHashMap<K, V> map, Table<K, V> table) {
    super(table);
    movesLast = map.movesLast;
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
    return Absent.<V>toNullable(use(key));
  }

  /**
   * Does what {@link #get} does, but returns {@code defaultValue} for a key that is absent. O(1).
   */
  @Override
  public V getOrDefault(@Nullable Object key, V defaultValue) {
    Object value = use(key);
    return Absent.isPresent(value) ? Casts.<V>cast(value) : defaultValue;
  }

  private @Nullable Object use(@Nullable Object key) {
    Table<K, V> table = live();
    if (!movesLast) {
      return table.lookup(key);
    }
    int found = table.find(key);
    return found == NONE ? Absent.ABSENT : table.valueAt(Links.moveLast(table, found));
  }

  /** Does what {@code put} does, and makes the key the first. Amortised O(1). */
  public @Nullable V putFirst(K key, V value) {
    return putAtEnd(true, key, value);
  }

  /** Does what {@code put} does, and makes the key the last. Amortised O(1). */
  public @Nullable V putLast(K key, V value) {
    return putAtEnd(false, key, value);
  }

  /** Goes through {@code put}, which a subclass may have overridden. */
  private @Nullable V putAtEnd(boolean first, K key, V value) {
    boolean movedFirst = movesFirst;
    boolean movedLast = movesLast;
    movesFirst = first;
    movesLast = !first;
    try {
      return put(key, value);
    } finally {
      movesFirst = movedFirst;
      movesLast = movedLast;
    }
  }

  /** Returns an immutable copy of the first entry, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> firstEntry() {
    return Found.entry(live(), live().first()).orNull();
  }

  /** Returns an immutable copy of the last entry, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> lastEntry() {
    return Found.entry(live(), live().last()).orNull();
  }

  /** Removes the first entry, and returns an immutable copy, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return Found.takeEntry(live(), live().first()).orNull();
  }

  /** Removes the last entry, and returns an immutable copy, or null if there is none. O(1). */
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return Found.takeEntry(live(), live().last()).orNull();
  }

  /**
   * Returns a live view in the opposite order. Cloning or serializing it gives a plain map. O(1).
   */
  public LinkedHashMap<K, V> reversed() {
    return new ReversedHashMap<>(this);
  }

  /** Returns a live view of the keys that has two ends. O(1). */
  public SequencedSetView<K> sequencedKeySet() {
    return new SequencedSetView<>(super.keySet(), new TableView<>(live()).reversed().keySet());
  }

  /** Returns a live view of the values that has two ends. O(1). */
  public SequencedView<V> sequencedValues() {
    return new SequencedValues<>(super.values(), new TableView<>(live()).reversed().values());
  }

  /** Returns a live view of the entries that has two ends. O(1). */
  public SequencedSetView<Map.Entry<K, V>> sequencedEntrySet() {
    return new SequencedSetView<>(super.entrySet(), new TableView<>(live()).reversed().entrySet());
  }

  private Table<K, V> live() {
    return tableOf(this);
  }

  /** Moves a key that is being read or written, if it is to move. Returns its position then. */
  static int afterUse(LinkedHashMap<?, ?> map, Table<?, ?> table, int position) {
    if (map.movesFirst) {
      return Links.moveFirst(table, position);
    }
    return map.movesLast ? Links.moveLast(table, position) : position;
  }

  /** Places a new key, and lets a subclass evict the eldest. */
  static <K extends @Nullable Object, V extends @Nullable Object> void afterInsertion(
      LinkedHashMap<K, V> map, Table<K, V> table, int position) {
    if (map.movesFirst) {
      Links.addedFirst(table, position);
    }
    if (map.getClass() != LinkedHashMap.class) {
      map.offerEldest(table);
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

  /**
   * Writes what this class adds to its superclass.
   *
   * @serialData a version byte, and a {@code boolean} that is true for access order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, Backing.VERSION);
    out.writeBoolean(movesLast);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.readHeader(in, Backing.VERSION);
    movesLast = in.readBoolean();
  }
}
