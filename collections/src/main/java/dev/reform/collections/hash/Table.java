package dev.reform.collections.hash;

import static dev.reform.collections.hash.Index.NONE;
import static dev.reform.collections.internal.Absent.ABSENT;

import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.Crowd.Node;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.MapStore;
import dev.reform.core.KeyValue;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that keeps its entries in arrays and finds them through an {@link Index}.
 *
 * <pre>
 *   key --hash--&gt; index --position--+
 *                                   v
 *   position      0       1       2       3
 *   slots       | k  v  | -  -  | k  v  | k  v  | ...     a set has keys alone
 *   hashes      | 5d21  | &lt; 0   | 07be  | 6a90  | ...     negative: no entry here
 * </pre>
 *
 * <p>This class knows which key is where. Which position a new entry takes, and in what order the
 * entries come, is up to {@link DenseTable} and {@link LruTable}.
 *
 * <p>Hashes are kept, so growing, packing and removing by position call no user code. Everything
 * else calls user code first, checks that it left the table alone, allocates next, and writes last:
 * an operation that fails has changed nothing.
 */
abstract class Table<K extends @Nullable Object, V extends @Nullable Object>
    extends MapStore<K, V> {
  /** Keeps others from choosing distinct hash codes that share a bucket. Order never shows it. */
  private static final long SEED = new SplittableRandom().nextLong();

  /** How many keys of one hash the index must hold before more are sent to a crowd. */
  private static final int CROWDED = 3;

  private static final @Nullable Object[] NO_SLOTS = {};
  static final int[] NO_INTS = {};

  /** Turns a position into an offset in {@link #slots}: 1 for a map, 0 for a set. */
  final int shift;

  /** Null wherever there is no entry. */
  @Nullable Object[] slots = NO_SLOTS;

  /** As long as the capacity. The hash of an entry is never negative. */
  int[] hashes = NO_INTS;

  /** Holds each entry that {@link #crowds} does not. */
  Index index = Index.EMPTY;

  /** Null in a table whose keys do not collide. */
  @Nullable Crowds crowds;

  int size;

  Table(boolean hasValues) {
    shift = hasValues ? 1 : 0;
  }

  /** Returns the position of the first entry, or NONE. */
  abstract int first();

  /** Returns the position of the last entry, or NONE. */
  abstract int last();

  /** Returns the position of the next entry, which must exist. */
  abstract int after(int position);

  /** Returns the position of the previous entry, which must exist. */
  abstract int before(int position);

  /** Inserts an absent key as the last entry, and returns its position. */
  abstract int add(int hash, K key, V value);

  /** Removes the entry at {@code position}. No other entry moves. */
  abstract void removeAt(int position);

  /**
   * Copies the entries, in order, to the start of two arrays, and orders them by position. Whatever
   * it allocates, it allocates before it writes.
   */
  abstract void pack(@Nullable Object[] toSlots, int[] toHashes);

  /** Forgets the order of entries that are all gone. */
  abstract void resetOrder();

  /** Returns a table with no arrays of entries yet, in which they would come in this order. */
  abstract Table<K, V> emptyWithThisOrder();

  /** Notes that the user has asked for or written what a search returned, and returns that. */
  int touch(int found) {
    return found;
  }

  /** Ends an insertion. Returns false if that ran user code which changed the table. */
  boolean settle() {
    return true;
  }

  /** Returns the position {@code count} entries further on, where there must be one. */
  int advance(int position, int count) {
    int reached = position;
    for (int step = 0; step < count; step++) {
      reached = after(reached);
    }
    return reached;
  }

  /** Returns the hash of a key. */
  static int hash(@Nullable Object key) {
    return mix(key == null ? 0 : key.hashCode());
  }

  /** Returns 31 bits, each of which depends on the seed and on every bit of {@code hashCode}. */
  static int mix(int hashCode) {
    long bits = (hashCode ^ SEED) * 0x9E37_79B9_7F4A_7C15L;
    return (int) (((bits ^ (bits >>> 32)) * 0x9E37_79B9_7F4A_7C15L) >>> 33);
  }

  /** Returns the position of {@code key}, or NONE. */
  final int find(@Nullable Object key) {
    return find(hash(key), key);
  }

  /** Returns the position of {@code key}, whose hash is known, or NONE. */
  final int find(int hash, @Nullable Object key) {
    int stamp = stamp();
    int position = index.guess(hash);
    // A guess is so seldom wrong that checking the stored hash first would only cost a cache miss.
    boolean settled = position == NONE ? crowds == null : isEqual(key, keyAt(position));
    checkStamp(stamp);
    return settled ? position : findAmongCollisions(hash, key, position);
  }

  private int findAmongCollisions(int hash, @Nullable Object key, int tried) {
    int stamp = stamp();
    for (int slot = NONE; (slot = index.next(hash, hashes, slot)) != NONE; ) {
      int position = index.position(slot);
      boolean equal = position != tried && isEqual(key, keyAt(position));
      checkStamp(stamp);
      if (equal) {
        return position;
      }
    }
    return crowds == null || key == null ? NONE : crowds.find(this, hash, key);
  }

  /** Not Objects.equals, whose one call site sees every class in the program. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isEqual(@Nullable Object key, @Nullable Object stored) {
    return key == stored || (key != null && key.equals(stored));
  }

  /**
   * Returns the position of the key that {@code borrow} stands for, or NONE. Where keys are
   * Objects, a bare null arrives as a Borrow: it is the null key.
   */
  final int findBorrowed(@Nullable Borrow<K> borrow) {
    return borrow == null ? find(null) : findBorrowed(mix(borrow.keyHash()), borrow);
  }

  /** The same, when the hash is known. One loop does it all, so that the Borrow need not escape. */
  final int findBorrowed(int hash, Borrow<K> borrow) {
    int stamp = stamp();
    int position = index.guess(hash);
    for (int slot = NONE; position != NONE; position = index.position(slot)) {
      boolean matches = borrow.matches(keyAt(position));
      checkStamp(stamp);
      if (matches) {
        return position;
      }
      slot = index.next(hash, hashes, slot);
    }
    return crowds == null ? NONE : crowds.findBorrowed(this, hash, borrow);
  }

  final K keyAt(int position) {
    return Casts.cast(slots[position << shift]);
  }

  final V valueAt(int position) {
    return Casts.cast(shift == 0 ? null : slots[2 * position + 1]);
  }

  /** Returns an entry of a map. */
  final KeyValue<K, V> entryAt(int position) {
    V value = Casts.cast(slots[2 * position + 1]);
    K key = Casts.cast(slots[2 * position]);
    return new KeyValue<>(key, value);
  }

  final void setValueAt(int position, V value) {
    if (shift != 0) {
      slots[2 * position + 1] = value;
    }
  }

  /** Returns the value at what a search returned, or ABSENT. */
  final @Nullable Object read(int found) {
    return found == NONE ? ABSENT : valueAt(found);
  }

  /** Removes what a search returned, and returns its value or ABSENT. */
  final @Nullable Object take(int found) {
    Object value = read(found);
    discard(found);
    return value;
  }

  /** Removes what a search returned, and tells whether that was an entry. */
  final boolean discard(int found) {
    if (found == NONE) {
      return false;
    }
    removeAt(found);
    return true;
  }

  @Override
  public final int size() {
    return size;
  }

  final int capacity() {
    return hashes.length;
  }

  @Override
  public final @Nullable Object lookup(@Nullable Object key) {
    return read(find(key));
  }

  @Override
  public final @Nullable Object put(K key, V value) {
    Object old = put(hash(key), key, value);
    settle();
    return old;
  }

  private @Nullable Object put(int hash, K key, V value) {
    int found = touch(find(hash, key));
    if (found == NONE) {
      add(hash, key, value);
      return ABSENT;
    }
    V old = valueAt(found);
    setValueAt(found, value);
    return old;
  }

  /** Puts {@code key} in the place of an equal one, and returns that; or adds it with a value. */
  final @Nullable Object replaceKey(K key, V value) {
    int hash = hash(key);
    int found = find(hash, key);
    if (found == NONE) {
      add(hash, key, value);
      return ABSENT;
    }
    if (crowds != null && crowds.holds(found) && !crowds.replaceKey(found, key)) {
      crowds.remove(found);
      index.add(hash, found);
      changed();
    }
    K old = keyAt(found);
    slots[found << shift] = key;
    return old;
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return take(find(key));
  }

  @Override
  public final TablePlace<K, V> place(K key) {
    int hash = hash(key);
    int found = find(hash, key);
    return new TablePlace<>(this, hash, found, key, false);
  }

  /** Does what {@link #place} does, and {@link #touch touches} the key. */
  final TablePlace<K, V> access(K key) {
    int hash = hash(key);
    int found = touch(find(hash, key));
    return new TablePlace<>(this, hash, found, key, false);
  }

  /** The same, for the key that {@code borrow} stands for. */
  final TablePlace<K, V> accessBorrowed(@Nullable Borrow<K> borrow) {
    if (borrow == null) {
      return access(Casts.cast(null));
    }
    int hash = mix(borrow.keyHash());
    int found = touch(findBorrowed(hash, borrow));
    return new TablePlace<>(this, hash, found, borrow, true);
  }

  @Override
  public final Cursor<K, V> cursor() {
    return new TableCursor<>(this, first(), last(), size);
  }

  /** The first half of an insertion: returns a node if the key is to join a crowd. */
  final @Nullable Node prepare(int hash, K key) {
    return index.passed(index.home(hash), hash) < CROWDED ? null : prepareAwayFromHome(hash, key);
  }

  private @Nullable Node prepareAwayFromHome(int hash, K key) {
    int sharing = 0;
    for (int slot = NONE; sharing < CROWDED && (slot = index.next(hash, hashes, slot)) != NONE; ) {
      sharing++;
    }
    if (sharing < CROWDED || !(key instanceof Comparable<?>)) {
      return null;
    }
    if (crowds == null) {
      crowds = new Crowds(capacity());
    }
    return crowds.prepare(this, hash, key);
  }

  /** The second half of an insertion, which cannot fail: writes an entry at a free position. */
  final void occupy(int position, int hash, K key, V value, @Nullable Node node) {
    if (node == null) {
      index.add(hash, position);
    } else {
      Objects.requireNonNull(crowds).add(node, position);
    }
    hashes[position] = hash;
    size++;
    changed();
    slots[position << shift] = key;
    setValueAt(position, value);
  }

  /** Undoes {@link #occupy}, but leaves the caller to make the hash negative. */
  final void vacate(int position) {
    if (crowds != null && crowds.holds(position)) {
      crowds.remove(position);
    } else {
      index.remove(hashes[position], position);
    }
    size--;
    changed();
    wipe(position);
  }

  /** Lets go of the key and value at {@code position}. */
  final void wipe(int position) {
    slots[position << shift] = null;
    slots[(position << shift) + shift] = null;
  }

  /** Packs the entries into arrays of the given capacity: the present ones, if it is theirs. */
  final void rebuild(int capacity) {
    boolean inPlace = capacity == capacity();
    @Nullable Object[] newSlots = inPlace ? slots : new Object[capacity << shift];
    int[] newHashes = inPlace ? hashes : new int[capacity];
    Index newIndex = inPlace ? index : new Index(capacity);
    if (crowds == null) {
      pack(newSlots, newHashes);
    } else {
      @Nullable Node[] newNodes = nodesInOrder(crowds, capacity);
      pack(newSlots, newHashes);
      crowds.renumber(newNodes);
    }
    if (inPlace) {
      newIndex.clear();
    }
    slots = newSlots;
    hashes = newHashes;
    index = newIndex;
    indexAll();
  }

  private @Nullable Node[] nodesInOrder(Crowds crowded, int capacity) {
    @Nullable Node[] nodes = new Node[capacity];
    for (int rank = 0, position = NONE; rank < size; rank++) {
      position = rank == 0 ? first() : after(position);
      nodes[rank] = crowded.nodes[position];
    }
    return nodes;
  }

  /** Fills an empty index from packed entries. */
  final void indexAll() {
    Index index = this.index;
    int[] hashes = this.hashes;
    Crowds crowds = this.crowds;
    for (int position = 0, end = size; position < end; position++) {
      if (crowds == null || !crowds.holds(position)) {
        index.add(hashes[position], position);
      }
    }
    changed();
  }

  /** Gives back the memory that the present entries do not need. */
  final void shrinkToFit() {
    if (size == capacity()) {
      return;
    }
    if (size == 0) {
      release();
      return;
    }
    if (crowds != null && crowds.count == 0) {
      crowds = null;
    }
    rebuild(size);
  }

  /** Wipes the arrays if they are well filled, and otherwise removes the entries one by one. */
  @Override
  public final void clear() {
    if (size > capacity() / 32) {
      Arrays.fill(slots, null);
      index.clear();
      crowds = null;
      size = 0;
    }
    while (size > 0) {
      removeAt(last());
    }
    resetOrder();
    changed();
  }

  /**
   * Consumes this table, and returns a cursor over its entries. Nothing will be searched for again,
   * so the cursor has no index to keep up: its {@code remove} only lets go of the entry.
   */
  final Cursor<K, V> intoCursor() {
    checkLive();
    Table<K, V> heir = emptyWithThisOrder();
    heir.slots = slots;
    heir.hashes = hashes;
    Cursor<K, V> cursor = new TableCursor.Owning<>(heir, first(), last(), size);
    consume();
    release();
    return cursor;
  }

  private void release() {
    slots = NO_SLOTS;
    hashes = NO_INTS;
    index = Index.EMPTY;
    crowds = null;
    size = 0;
    resetOrder();
    changed();
  }

  /**
   * Inserts the entries of another table in its order, without hashing them again. If {@code move},
   * each leaves the source once it is here, so that a failure loses and doubles nothing.
   */
  final void putEach(Table<K, V> source, boolean move) {
    for (int left = source.size, position = NONE; left > 0; left--) {
      position = move || position == NONE ? source.first() : source.after(position);
      int stamp = source.stamp();
      put(source.hashes[position], source.keyAt(position), source.valueAt(position));
      source.checkStamp(stamp);
      if (move) {
        source.removeAt(position);
        stamp = source.stamp();
      }
      settle();
      source.checkStamp(stamp);
    }
  }
}
