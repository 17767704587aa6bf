package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Mut;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose entries lie side by side in one array, in the order they were inserted.
 *
 * <pre>
 *   position      0       1       2       3
 *   slots       | k  v  | -  -  | k  v  | k  v  |      a set has keys alone
 *   tags        |  d2   |  00   |  87   |  a9   |      up to eight positions
 *   index         hash --&gt; positions                   beyond that
 * </pre>
 *
 * <p>Most tables in a program are small, and their cost is the number of objects. So a small table
 * is only this object and its array: it finds keys by hash bytes packed in a long, its {@link
 * Tags}. A larger table uses the chained buckets of an {@link Index}. This object is 40 bytes with
 * none to spare, which keeps a drop-in map of three entries at half the size of java.util's.
 *
 * <p>An insertion appends and a removal leaves a hole, so a removal neither moves an entry nor
 * allocates. When an insertion finds the array used up, {@link Layout} packs or grows it. A table
 * that is asked to reorder its entries is given {@link Links}, and from then on reuses its holes.
 *
 * <p>Keys are hashed again only when a small table gets an index. Every operation calls user code
 * first, checks that it left the table alone, allocates next, and writes last, so one that fails
 * has changed nothing.
 *
 * <p>The table is not thread-safe, but programs share it without a lock all the same. {@link
 * TableSearch} says what a reader gets beside one writer. Two writers can damage the table; every
 * loop is therefore bounded, and a position outside the arrays is reported as {@link
 * Checks#damaged}.
 *
 * <p>This layout is the worse choice for random look-ups in a table far larger than the processor's
 * cache. The index, the slot and the key are then three misses, where a node and its key are two.
 */
public abstract class Table<K extends @Nullable Object, V extends @Nullable Object>
    extends MapStore<K, V> implements Host<Table<K, V>> {
  /** No position. */
  public static final int NONE = -1;

  /** The most entries: the next capacity would need more slots than an array has. */
  public static final int LIMIT = 3 << 28;

  /** The most positions of a table that has no index. */
  static final int SMALL = Long.BYTES;

  /** The greatest {@link Growth step} that a hint can name. */
  private static final int LAST_HINT = 31;

  /** A bit of the traits: an entry has been removed at some time. */
  private static final int HAS_REMOVED = 1 << 6;

  /** A bit of the traits: see {@link #reusesPositions}. */
  private static final int REUSES = 1 << 7;

  static final @Nullable Object[] NO_SLOTS = {};

  /** Stands in for the slots while their entries are being moved. */
  static final @Nullable Object[] MOVING = {};

  /** Null wherever there is no entry. */
  @Nullable Object[] slots = NO_SLOTS;

  /** The {@link Tags} of a table that has no index. */
  long tags;

  @Nullable Index index;

  /** From the lowest bit: the {@link #shift}, five for the {@link #hint}, and two flags. */
  private byte traits;

  Table(boolean hasValues) {
    traits = (byte) (hasValues ? 1 : 0);
  }

  /** Returns an empty table, for a map or for a set. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> empty(
      boolean hasValues) {
    return new Plain<>(hasValues);
  }

  /** Turns a position into an offset in {@link #slots}: 1 for a map, 0 for a set. */
  final int shift() {
    return traits & 1;
  }

  // Searching

  /**
   * Returns the hash code of a key. A virtual call here would see every class of key in the program
   * and be slow, so the commonest classes are tested for first.
   */
  public static int hash(@Nullable Object key) {
    if (key instanceof String text) {
      return text.hashCode();
    }
    if (key instanceof Integer number) {
      return number;
    }
    if (key instanceof Long number) {
      return number.hashCode();
    }
    return key == null ? 0 : key.hashCode();
  }

  /** Returns the position of {@code key}, or NONE, to a caller that may go on to write. */
  public final int find(@Nullable Object key) {
    return find(hash(key), key);
  }

  /** Does the same for a key whose hash is known. */
  public final int find(int hash, @Nullable Object key) {
    return TableSearch.find(this, hash, key);
  }

  /**
   * Does the same for the key that {@code borrow} stands for. Where keys are Objects, a bare null
   * arrives as a Borrow: it is the null key.
   */
  public final int findBorrowed(@Nullable Borrow<K> borrow) {
    return borrow == null ? find(null) : TableSearch.findBorrowed(this, borrow.keyHash(), borrow);
  }

  @Override
  public final @Nullable Object lookup(@Nullable Object key) {
    return lookup(key, Part.VALUE);
  }

  /** Returns {@code part} of the entry of {@code key}, or ABSENT. */
  public final @Nullable Object lookup(@Nullable Object key, Part part) {
    return TableSearch.lookup(this, hash(key), key, part);
  }

  /** Does the same for the key that {@code borrow} stands for. */
  public final @Nullable Object lookupBorrowed(@Nullable Borrow<K> borrow, Part part) {
    return borrow == null
        ? lookup(null, part)
        : TableSearch.lookupBorrowed(this, borrow.keyHash(), borrow, part);
  }

  /** Tells whether {@code key} is present. */
  public final boolean contains(@Nullable Object key) {
    return Absent.isPresent(lookup(key, Part.KEY));
  }

  /**
   * Returns the next entry that may have {@code hash}, or NONE. {@code previous} starts at NONE.
   */
  final int candidate(int hash, int previous) {
    Index index = this.index;
    if (index != null) {
      return index.candidate(hash, previous);
    }
    long matching = Tags.matching(tags, hash);
    return previous == NONE ? Tags.first(matching) : Tags.after(matching, previous);
  }

  final @Nullable Collisions collisions() {
    Index index = this.index;
    return index == null ? null : index.collisions;
  }

  /**
   * Tells whether a position of the slots may have held more than one key. Most tables never lose
   * an entry, and this spares their look-ups the fences.
   */
  final boolean reusesPositions() {
    return (traits & REUSES) != 0;
  }

  private boolean isAboutToReuse() {
    return (traits & (HAS_REMOVED | REUSES)) == HAS_REMOVED;
  }

  /** Leaves the old array to the look-ups that do not yet know, once in the table's life. */
  final void allowReuse() {
    if (isAboutToReuse()) {
      @Nullable Object[] copy = slots.clone();
      traits |= (byte) REUSES;
      VarHandle.storeStoreFence();
      slots = copy;
    }
  }

  /** Returns the modCount, having read it before anything that follows. */
  final int beginRead() {
    int modCount = modCount();
    VarHandle.loadLoadFence();
    return modCount;
  }

  /** Tells whether no write has begun since {@link #beginRead} gave {@code expected}. */
  final boolean endRead(int expected) {
    VarHandle.loadLoadFence();
    return modCount() == expected;
  }

  /** Records a structural change, so that other threads see it before the writes that follow. */
  final void beginWrite() {
    VarHandle.storeStoreFence();
    changed();
    VarHandle.storeStoreFence();
  }

  // Entries and their order

  /** Returns the key at {@code position}. */
  public final K keyAt(int position) {
    return Casts.cast(slot(position << shift()));
  }

  /** Returns the value at {@code position} of a map. */
  public final V valueAt(int position) {
    return Casts.cast(slot(2 * position + 1));
  }

  /** Returns the value at {@code position}, which in a set is null. */
  final V valueOrNullAt(int position) {
    return Casts.cast(shift() == 0 ? null : valueAt(position));
  }

  final @Nullable Object slot(int offset) {
    try {
      return slots[offset];
    } catch (ArrayIndexOutOfBoundsException race) {
      throw Checks.damaged();
    }
  }

  /** Replaces the value at {@code position}. A set ignores it. */
  public final void setValueAt(int position, V value) {
    try {
      if (shift() != 0) {
        slots[2 * position + 1] = value;
      }
    } catch (ArrayIndexOutOfBoundsException race) {
      throw Checks.damaged();
    }
  }

  /** Returns the hash of the key at {@code position}. A small table has to ask the key for it. */
  final int hashAt(int position) {
    if (index != null) {
      return index.hashAt(position);
    }
    int expected = modCount();
    int hash = hash(keyAt(position));
    checkModCount(expected);
    return hash;
  }

  final long tagAt(int position) {
    return index == null ? Tags.at(tags, position) : Tags.of(index.hashAt(position));
  }

  @Override
  public final int size() {
    Index index = this.index;
    return index == null ? Tags.count(tags) : index.size();
  }

  /** Returns the position of the first entry, or NONE. */
  public final int first() {
    return index == null ? Tags.first(tags) : index.after(NONE);
  }

  /** Returns the position of the last entry, or NONE. */
  public final int last() {
    return index == null ? Tags.last(tags) : index.last();
  }

  /**
   * Returns the position of the entry after the one at {@code position}, or NONE. Damaged links can
   * form a circle, so a loop must count the entries, and not wait for NONE.
   */
  public final int after(int position) {
    return index == null ? Tags.after(tags, position) : index.after(position);
  }

  final int before(int position) {
    return index == null ? Tags.before(tags, position) : index.before(position);
  }

  final @Nullable Links links() {
    return index == null ? null : index.links;
  }

  final boolean isLinked() {
    return links() != null;
  }

  /** Tells whether the entries are, in their order, at the first positions. */
  final boolean isPacked() {
    return !isLinked() && size() == vacancy();
  }

  /** Returns the position that the next entry takes. It is past the array if that is used up. */
  final int vacancy() {
    return index == null ? Tags.last(tags) + 1 : index.vacancy();
  }

  /** Copies the entries, in order, to the start of the slots of a table with the given shift. */
  final void copyEntries(@Nullable Object[] target, int shift) {
    int count = Math.min(size(), target.length >> shift);
    for (int from = first(), to = 0; to < count; from = after(from), to++) {
      target[to << shift] = keyAt(from);
      if (shift != 0) {
        target[2 * to + 1] = valueAt(from);
      }
    }
  }

  // Inserting and removing

  /**
   * Returns the position of {@code key} if it is present. Otherwise inserts it, and returns the
   * complement of its position. For most new keys, one look at the bucket is the whole search.
   */
  public final int findOrAdd(int hash, K key, V value) {
    int position = vacancy();
    Node node = null;
    boolean plainlyNew = index == null ? Tags.matching(tags, hash) == 0 : index.isPlainlyNew(hash);
    if (!plainlyNew || position >= allocated() || isAboutToReuse()) {
      int found = plainlyNew ? NONE : find(hash, key);
      if (found != NONE) {
        return found;
      }
      node = prepare(hash, key);
      position = vacancy();
    }
    return ~append(position, hash, key, value, node);
  }

  /** Inserts an absent key as the last entry, and returns its position. */
  public final int add(int hash, K key, V value) {
    Node node = prepare(hash, key);
    return append(vacancy(), hash, key, value, node);
  }

  /** Does all that can fail in an insertion. Returns a node if the key joins a collision tree. */
  private @Nullable Node prepare(int hash, K key) {
    boolean longChain = index != null && index.isLong(hash);
    Node node = longChain ? Collisions.nodeFor(this, hash, key) : null;
    allowReuse();
    if (vacancy() >= allocated()) {
      Layout.makeRoom(this, 1, false);
    }
    if (longChain && index != null && index.needsScattering(hash)) {
      Layout.scatter(this, index);
    }
    return node;
  }

  private int append(int position, int hash, K key, V value, @Nullable Node node) {
    beginWrite();
    try {
      @Nullable Object[] slots = this.slots;
      if (shift() == 0) {
        slots[position] = key;
      } else {
        slots[2 * position + 1] = value;
        slots[2 * position] = key;
      }
      VarHandle.storeStoreFence();
      if (index == null) {
        tags = Tags.with(tags, position, hash);
      } else {
        index.add(hash, position, node);
      }
    } catch (ArrayIndexOutOfBoundsException | NullPointerException race) {
      throw Checks.damaged();
    }
    return position;
  }

  /** Removes the entry at {@code position}. No other entry moves. */
  public final void removeAt(int position) {
    try {
      if (index == null) {
        tags = Tags.without(tags, position);
      } else {
        index.remove(position);
      }
      traits |= HAS_REMOVED;
      beginWrite();
      wipe(position);
    } catch (ArrayIndexOutOfBoundsException | NullPointerException race) {
      throw Checks.damaged();
    }
  }

  /** Lets go of the key and value at {@code position}. */
  final void wipe(int position) {
    int shift = shift();
    @Nullable Object[] slots = this.slots;
    slots[position << shift] = null;
    slots[(position << shift) + shift] = null;
  }

  /** Removes what a search returned, and tells whether that was an entry. */
  public final boolean discard(int found) {
    if (found == NONE) {
      return false;
    }
    removeAt(found);
    return true;
  }

  /** Removes what a search returned, and returns its value or ABSENT. */
  public final @Nullable Object take(int found) {
    Object value = found == NONE ? Absent.ABSENT : valueOrNullAt(found);
    discard(found);
    return value;
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return take(find(key));
  }

  @Override
  public @Nullable Object put(K key, V value) {
    return put(hash(key), key, value);
  }

  final @Nullable Object put(int hash, K key, V value) {
    int found = findOrAdd(hash, key, value);
    if (found < 0) {
      return Absent.ABSENT;
    }
    V old = valueOrNullAt(found);
    setValueAt(found, value);
    return old;
  }

  /** Wipes the arrays if they are well filled, and otherwise removes the entries one by one. */
  @Override
  public final void clear() {
    Index index = this.index;
    if (index == null || index.size() > allocated() / 32) {
      traits |= HAS_REMOVED;
      tags = 0;
      if (index != null) {
        index.clear();
      }
      beginWrite();
      Arrays.fill(slots, null);
    }
    for (int left = size(); left > 0; left--) {
      removeAt(last());
    }
    emptied();
  }

  // Room

  /** Returns the number of positions in the array. */
  final int allocated() {
    return slots.length >> shift();
  }

  /** Returns how many entries there is room for, counting room that a hint has put off. */
  public final int capacity() {
    return Math.max(allocated(), hint());
  }

  /** Notes that about {@code size} keys may come. That allocates nothing, and hastens growth. */
  public final void setHint(int size) {
    int step = Growth.stepFor(Math.min(size, Growth.capacityAt(LAST_HINT)));
    traits = (byte) ((traits & ~(LAST_HINT << 1)) | step << 1);
  }

  final int hint() {
    return Growth.capacityAt(traits >> 1 & LAST_HINT);
  }

  /** Returns the most entries that the table can need room for. */
  int greatestCapacity() {
    return LIMIT;
  }

  /** Tells whether the table is to have links when it is next laid out. */
  boolean needsLinks() {
    return isLinked();
  }

  // The store that the shared views work on

  @Override
  public Place<K, V> place(K key) {
    return TablePlace.find(this, key);
  }

  /** A small table scans by identity. A large one tries the old position, then searches. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  protected final @Nullable Mut<V> findAgain(K key, int oldPosition) {
    if (index != null) {
      boolean stayed = key != null && oldPosition < allocated() && keyAt(oldPosition) == key;
      return stayed ? new TableHandle<>(this, oldPosition) : super.findAgain(key, oldPosition);
    }
    return findSame(key);
  }

  @Override
  public final Cursor<K, V> cursor() {
    return new TableCursor<>(this);
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    int expected = modCount();
    boolean packed = isPacked();
    for (int position = first(), left = size(); left > 0; left--) {
      action.accept(keyAt(position), valueOrNullAt(position));
      checkModCount(expected);
      position = packed ? position + 1 : after(position);
    }
  }

  /** Returns a view's iterator over the keys. */
  public final Iterator<K> keyIterator() {
    return new TableViewIterator.Keys<>(this);
  }

  // A table has no sub-views, so the run of a view is always the whole table.

  @Override
  public final Iterator<K> keyIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.keyIterator(run, backwards) : keyIterator();
  }

  @Override
  public final Iterator<V> valueIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.valueIterator(run, backwards) : new TableViewIterator.Values<>(this);
  }

  @Override
  public final Iterator<Map.Entry<K, V>> entryIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.entryIterator(run, backwards) : TableViewIterator.entries(this);
  }

  @Override
  public final Table<K, V> unite(Table<K, V> facades, boolean filled) {
    return filled ? this : facades;
  }

  @Override
  public final void copyFrom(Table<K, V> source) {
    WholeTable.putAll(this, source, false);
  }

  /** Carries the annotation where javac never meets it: see EngineCopier. */
  @DefaultSerializer(TableCopier.class)
  private static final class Plain<K extends @Nullable Object, V extends @Nullable Object>
      extends Table<K, V> {
    Plain(boolean hasValues) {
      super(hasValues);
    }
  }
}
