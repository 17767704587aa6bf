package dev.reform.collections.hash.table;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Mut;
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
 *   tags        |  d2   |  00   |  87   |  a9   |      up to eight positions: a byte of one long
 *   index         hash --&gt; positions                   beyond that
 * </pre>
 *
 * <p>Most tables in a program are small, and what they cost is objects. So a small one is this
 * object and its array. One comparison of {@link #tags} gives the candidates for a key, and the
 * same word tells the size and the holes. Past {@link #SMALL} positions an {@link Index} takes over
 * all three jobs. This object is 40 bytes with none to spare: with a drop-in before it, that is
 * what keeps a map of three at half the size of java.util's.
 *
 * <p>An insertion appends and a removal leaves a hole, so a removal neither moves an entry nor
 * allocates. Holes are squeezed out when an insertion finds the array used up. A table that is
 * asked to reorder its entries is given {@link Links}, and from then on fills its holes instead.
 *
 * <p>Only a small table that gets an index hashes its keys again; growing, packing and removing by
 * position otherwise call no user code. Every operation calls user code first, checks that it left
 * the table alone, allocates next, and writes last: one that fails has changed nothing.
 *
 * <p>It is the worse choice for random look-ups in a table far larger than the cache, where the
 * index, the slot and the key are three misses, and a node beside its key would be two.
 *
 * <p>All that a plain {@code put}, {@code get} and loop need is here and in the Index, so that they
 * load few classes. The rest is in {@link WholeTable}.
 */
public abstract class Table<K extends @Nullable Object, V extends @Nullable Object>
    extends MapStore<K, V> implements Host<Table<K, V>> {
  /** No position. */
  public static final int NONE = -1;

  /** The most entries: the next capacity would need more slots than an array has. */
  public static final int LIMIT = 3 << 28;

  /** A {@link #placement}: a key that is used keeps its place. */
  public static final int STAYS = 0;

  /** A {@link #placement}: a key that is used goes last. */
  public static final int GOES_LAST = 2;

  /** A {@link #placement}: a key that is used or inserted goes first. */
  public static final int GOES_FIRST = 4;

  /** The positions that {@link #tags} has bytes for. */
  static final int SMALL = Long.BYTES;

  /** From this capacity on, the collector may treat an array as too large to move. */
  private static final int HUGE = 1 << 16;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /** The first capacities: the longest strides that stay within the size of java.util's table. */
  private static final int[] FIRST_CAPACITIES = {0, 2, 4, 8, 12, 20};

  /** The greatest step of {@link #capacityAt} that a hint can name. */
  private static final int LAST_HINT = 31;

  static final @Nullable Object[] NO_SLOTS = {};

  /** Null wherever there is no entry. */
  @Nullable Object[] slots = NO_SLOTS;

  /** Without an index: byte p is the {@link #tag} of the key at position p, or 0. Else unused. */
  long tags;

  @Nullable Index index;

  /** From the lowest bit: {@link #shift} (1), {@link #placement} (2), the step of the hint (5). */
  private byte traits;

  Table(boolean hasValues) {
    traits = (byte) (hasValues ? 1 : 0);
  }

  /** Returns an empty table, for a map or for a set. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> empty(
      boolean hasValues) {
    return new Plain<>(hasValues);
  }

  /** Checks the arguments of a drop-in's constructor, and returns its empty table. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> hinted(
      boolean hasValues, int capacity, float loadFactor) {
    if (capacity < 0) {
      throw new IllegalArgumentException("Capacity " + capacity + " is negative");
    }
    if (loadFactor <= 0 || Float.isNaN(loadFactor)) {
      throw new IllegalArgumentException("Load factor " + loadFactor + " is not positive");
    }
    Table<K, V> table = Table.empty(hasValues);
    table.hint(capacity);
    return table;
  }

  /** Turns a position into an offset in {@link #slots}: 1 for a map, 0 for a set. */
  final int shift() {
    return traits & 1;
  }

  /** Returns where a drop-in moves the keys that it uses. It has no room to keep this itself. */
  public final int placement() {
    return traits & (GOES_LAST | GOES_FIRST);
  }

  /** Sets the {@link #placement}. */
  public final void setPlacement(int placement) {
    traits = (byte) (traits - placement() + placement);
  }

  // Searching

  /**
   * Returns the hash code of a key. A program has many classes of key, which makes the one call
   * that all go through a slow one; the commonest have their own.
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

  /** Returns a byte with its high bit set, and seven that depend on all of {@code hash}. */
  static long tag(int hash) {
    int sevenBits = (hash * 0x9E37_79B9) >>> 25;
    return sevenBits | 0x80;
  }

  /** Returns the position of {@code key}, or NONE. */
  public final int find(@Nullable Object key) {
    return find(hash(key), key);
  }

  /**
   * Returns the position of {@code key}, whose hash is known, or NONE. Most searches end at the
   * first candidate, with no loop and no call of user code, in few enough instructions to inline.
   */
  public final int find(int hash, @Nullable Object key) {
    int position = candidate(hash, NONE);
    boolean settled =
        position == NONE ? collisions() == null : isPlainlyEqual(key, keyAt(position));
    return settled ? position : findFrom(position, hash, key);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isPlainlyEqual(@Nullable Object key, @Nullable Object stored) {
    if (key == stored) {
      return true;
    }
    if (key instanceof String text) {
      return text.equals(stored);
    }
    if (key instanceof Integer number) {
      return number.equals(stored);
    }
    return key instanceof Long number && number.equals(stored);
  }

  private int findFrom(int first, int hash, @Nullable Object key) {
    int expected = modCount();
    for (int position = first; position != NONE; position = candidate(hash, position)) {
      boolean equal = isEqual(hash, key, keyAt(position));
      checkModCount(expected);
      if (equal) {
        return position;
      }
    }
    Collisions collisions = collisions();
    return collisions == null || key == null ? NONE : collisions.find(this, hash, key);
  }

  /** A tag is too short to keep an {@code equals} that casts from a key of another class. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isEqual(int hash, @Nullable Object key, @Nullable Object stored) {
    if (key == stored || key == null || stored == null) {
      return key == stored;
    }
    return (stored.getClass() == key.getClass() || index != null || stored.hashCode() == hash)
        && key.equals(stored);
  }

  /**
   * Returns the position of the key that {@code borrow} stands for, or NONE. Where keys are
   * Objects, a bare null arrives as a Borrow: it is the null key.
   */
  public final int findBorrowed(@Nullable Borrow<K> borrow) {
    return borrow == null ? find(null) : findBorrowed(borrow.keyHash(), borrow);
  }

  /** The same, when the hash is known. One loop does it all, so that the Borrow need not escape. */
  final int findBorrowed(int hash, Borrow<K> borrow) {
    int expected = modCount();
    for (int position = NONE; (position = candidate(hash, position)) != NONE; ) {
      K stored = keyAt(position);
      boolean matches = (stored != null || hash == 0) && borrow.matches(stored);
      checkModCount(expected);
      if (matches) {
        return position;
      }
    }
    Collisions collisions = collisions();
    return collisions == null ? NONE : collisions.findBorrowed(this, hash, borrow);
  }

  /**
   * Returns the next entry that may have {@code hash}, or NONE. {@code previous} starts at NONE.
   */
  private int candidate(int hash, int previous) {
    Index index = this.index;
    if (index != null) {
      return index.candidate(hash, previous);
    }
    return firstByte(previous == NONE ? tagged(hash) : above(previous, tagged(hash)));
  }

  /** Returns the high bit of each byte of {@link #tags} that is the tag of {@code hash}. */
  private long tagged(int hash) {
    long differing = tags ^ (tag(hash) * EACH_BYTE);
    return ~(((differing & ~HIGH_BITS) + ~HIGH_BITS) | differing) & HIGH_BITS;
  }

  final @Nullable Collisions collisions() {
    return index == null ? null : index.collisions;
  }

  // Entries and their order

  /** Returns the key at {@code position}. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public final K keyAt(int position) {
    return (K) slots[position << shift()];
  }

  /** Returns the value at {@code position} of a map. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public final V valueAt(int position) {
    return (V) slots[2 * position + 1];
  }

  /** Returns the value at {@code position}, which in a set is null. */
  @SuppressWarnings("NullAway")
  final V valueOrNullAt(int position) {
    return shift() == 0 ? null : valueAt(position);
  }

  /** Replaces the value at {@code position}. A set ignores it. */
  public final void setValueAt(int position, V value) {
    if (shift() != 0) {
      slots[2 * position + 1] = value;
    }
  }

  /** Returns the hash of the key at {@code position}, which a small table has to ask it for. */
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
    return index == null ? (tags >>> (8 * position)) & 0xFF : tag(index.hashAt(position));
  }

  @Override
  public final int size() {
    return index == null ? Long.bitCount(tags & HIGH_BITS) : index.size;
  }

  /** Returns the position of the first entry, or NONE. */
  public final int first() {
    return index == null ? firstByte(tags) : index.after(NONE);
  }

  /** Returns the position of the last entry, or NONE. */
  public final int last() {
    return index == null ? lastByte(tags) : index.last();
  }

  /** Returns the position of the entry after the one at {@code position}, or NONE. */
  public final int after(int position) {
    return index == null ? firstByte(above(position, tags)) : index.after(position);
  }

  final int before(int position) {
    return index == null ? lastByte(tags & ~(-1L << (8 * position))) : index.before(position);
  }

  private static int firstByte(long bytes) {
    return bytes == 0 ? NONE : Long.numberOfTrailingZeros(bytes) >>> 3;
  }

  private static int lastByte(long bytes) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) >> 3;
  }

  private static long above(int position, long bytes) {
    return bytes & (-0x100L << (8 * position));
  }

  final @Nullable Links links() {
    return index == null ? null : index.links;
  }

  final boolean isLinked() {
    return links() != null;
  }

  /** Tells whether the entries are, in their order, at the first positions. */
  final boolean isPacked() {
    return index == null ? size() == lastByte(tags) + 1 : index.isPacked();
  }

  /** Tells whether there are entries, and each follows the one before it in the array. */
  final boolean isContiguous() {
    return !isLinked() && last() - first() + 1 == size();
  }

  /** Returns the position that the next entry takes. It is past the array if that is used up. */
  final int vacancy() {
    return index == null ? lastByte(tags) + 1 : index.vacancy();
  }

  // Inserting and removing

  /**
   * Returns the position of {@code key} if it is present. Otherwise inserts it, and returns the
   * complement of its position. Most new keys take one look, which a search and an insertion would
   * each repeat.
   */
  public final int findOrAdd(int hash, K key, V value) {
    int position = index == null ? tagIfPlainlyNew(hash) : index.addIfPlainlyNew(hash);
    if (position == NONE) {
      int found = find(hash, key);
      if (found != NONE) {
        return found;
      }
      position = claim(hash, key);
    }
    return ~fill(position, key, value);
  }

  private int tagIfPlainlyNew(int hash) {
    int position = lastByte(tags) + 1;
    if (position == allocated() || tagged(hash) != 0) {
      return NONE;
    }
    tags |= tag(hash) << (8 * position);
    return position;
  }

  /** Inserts an absent key as the last entry, and returns its position. */
  public final int add(int hash, K key, V value) {
    return fill(claim(hash, key), key, value);
  }

  /** Does all that can fail in an insertion, and then records the key at the position returned. */
  private int claim(int hash, K key) {
    Node node = index != null && index.isLong(hash) ? index.prepare(this, hash, key) : null;
    int position = vacancy();
    if (position == allocated()) {
      makeRoom(1, false);
      position = vacancy();
    }
    if (index == null) {
      tags |= tag(hash) << (8 * position);
    } else {
      index.add(hash, position, node);
    }
    return position;
  }

  private int fill(int position, K key, V value) {
    changed();
    @Nullable Object[] slots = this.slots;
    if (shift() == 0) {
      slots[position] = key;
    } else {
      slots[2 * position + 1] = value;
      slots[2 * position] = key;
    }
    return position;
  }

  /** Removes the entry at {@code position}. No other entry moves. */
  public final void removeAt(int position) {
    if (index == null) {
      tags &= ~(0xFFL << (8 * position));
    } else {
      index.remove(position);
    }
    changed();
    wipe(position);
  }

  /** Lets go of the key and value at {@code position}. */
  final void wipe(int position) {
    int shift = shift();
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

  /** Wipes the arrays if they are well filled, and otherwise removes the entries one by one. */
  @Override
  public final void clear() {
    Index index = this.index;
    if (index == null || index.size > allocated() / 32) {
      Arrays.fill(slots, null);
      tags = 0;
      if (index != null) {
        index.clear();
      }
    }
    while (size() > 0) {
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
    return Math.max(allocated(), expected());
  }

  /** Notes that about {@code size} keys may come. That allocates nothing, and hastens growth. */
  public final void hint(int size) {
    traits = (byte) ((traits & 7) | (stepFor(Math.min(size, capacityAt(LAST_HINT))) << 3));
  }

  private int expected() {
    return capacityAt(traits >> 3 & LAST_HINT);
  }

  /**
   * From 32 on, each power of two and half as much again, so that a fifth of a large table is spare
   * on average. A {@link #HUGE} one is four short, so its arrays fit whole regions of the heap.
   */
  private static int capacityAt(int step) {
    if (step < FIRST_CAPACITIES.length) {
      return FIRST_CAPACITIES[step];
    }
    int round = (2 + (step & 1)) << (step / 2 + 1);
    return round < HUGE ? round : round - 4;
  }

  /** Returns the first step whose capacity is at least {@code capacity}. */
  private static int stepFor(int capacity) {
    int step = Math.max(0, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(capacity)) - 6);
    while (capacityAt(step) < capacity) {
      step++;
    }
    return step;
  }

  /** Returns the most entries that the table can need room for. */
  int greatestCapacity() {
    return LIMIT;
  }

  /** Tells whether the table is to have links when it is next laid out. */
  boolean needsLinks() {
    return isLinked();
  }

  /**
   * Makes room to append {@code additional} entries, and if {@code exact}, no more.
   *
   * <p>This is one method so that it is too long to inline, at over 325 bytes of bytecode. In parts
   * it would be compiled into every {@code put}, which then runs at half the speed.
   */
  final void makeRoom(int additional, boolean exact) {
    checkLive();
    int size = size();
    int needed = size + additional;
    if (needed > LIMIT) {
      throw Capacity.full(needed, LIMIT);
    }
    int allocated = allocated();
    int shift = shift();
    Index index = this.index;
    if (needed <= allocated && (exact || index == null || index.isWorthPacking())) {
      int end = vacancy();
      if (index == null) {
        long packed = tagsInOrder();
        copyEntries(slots, shift);
        tags = packed;
      } else {
        index.pack(slots, shift);
      }
      Arrays.fill(slots, size << shift, end << shift, null);
      changed();
      return;
    }
    int capacity = needed;
    if (!exact) {
      // Hints are often far too large. One buys an eighth of its room, which is what java.util's
      // buckets would take, or four times what is there once the first capacities are outgrown.
      int expected = expected();
      int trusted = allocated < 20 ? expected / 8 : Math.min(expected / 4, allocated) * 4;
      int least = allocated >= SMALL ? trusted : expected == 2 ? 2 : 4;
      int stride = allocated < 48 || allocated > Index.LARGE ? allocated + 1 : 2 * allocated;
      int ample = capacityAt(stepFor(Math.max(Math.max(needed, least), stride)));
      capacity = Math.max(needed, Math.min(ample, greatestCapacity()));
    }
    @Nullable Object[] outgrown = slots;
    boolean keepsPositions =
        index == null ? vacancy() == size && capacity <= SMALL && !needsLinks() : index.end == size;
    if (keepsPositions) {
      @Nullable Object[] longer = Arrays.copyOf(slots, capacity << shift);
      if (index != null) {
        index.extend(capacity);
      }
      slots = longer;
      changed();
    } else {
      layOut(this, capacity, needsLinks());
    }
    if (allocated > HUGE) {
      // It is collected late, and would keep what it holds alive until then.
      Arrays.fill(outgrown, null);
    }
  }

  /**
   * Replaces the contents with the entries of {@code source}, laid out in their order in new
   * arrays. The source is this table, or else has no collisions.
   */
  final void layOut(Table<K, V> source, int capacity, boolean linked) {
    Index laidOut = capacity <= SMALL && !linked ? null : new Index(source, capacity, linked);
    @Nullable Object[] copied;
    if (source.shift() == shift() && source.isPacked()) {
      copied = Arrays.copyOf(source.slots, capacity << shift());
    } else {
      copied = new Object[capacity << shift()];
      source.copyEntries(copied, shift());
    }
    tags = laidOut == null ? source.tagsInOrder() : 0;
    if (laidOut != null) {
      laidOut.takeOver(source);
    }
    slots = copied;
    index = laidOut;
    changed();
  }

  private long tagsInOrder() {
    long packed = 0;
    for (int from = last(); from != NONE; from = before(from)) {
      packed = packed << 8 | tagAt(from);
    }
    return packed;
  }

  /** Copies the entries, in order, to the start of the slots of a table with the given shift. */
  final void copyEntries(@Nullable Object[] target, int shift) {
    for (int from = first(), to = 0; from != NONE; from = after(from), to++) {
      target[to << shift] = keyAt(from);
      if (shift != 0) {
        target[2 * to + 1] = valueAt(from);
      }
    }
  }

  // The store that the shared views work on

  /** Notes that a facade has used what a search returned, and returns that. */
  public int touch(int found) {
    return found;
  }

  /** Ends a facade's insertion. Returns false if that ran user code which changed the table. */
  boolean settle() {
    return true;
  }

  /** Returns the value at what a search returned, or ABSENT. */
  final @Nullable Object read(int found) {
    return found == NONE ? Absent.ABSENT : valueOrNullAt(found);
  }

  /** Removes what a search returned, and returns its value or ABSENT. */
  final @Nullable Object take(int found) {
    Object value = read(found);
    discard(found);
    return value;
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

  final @Nullable Object put(int hash, K key, V value) {
    int found = findOrAdd(hash, key, value);
    if (found < 0) {
      return Absent.ABSENT;
    }
    V old = valueOrNullAt(touch(found));
    setValueAt(found, value);
    return old;
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return take(find(key));
  }

  @Override
  public final Place<K, V> place(K key) {
    return TablePlace.find(this, key);
  }

  /**
   * The hint is the position that the key had. Only in a large table does it hash one that left.
   */
  @Override
  @SuppressWarnings("ReferenceEquality")
  protected final @Nullable Mut<V> findAgain(K key, int hint) {
    if (index != null) {
      boolean stayed = key != null && hint < allocated() && keyAt(hint) == key;
      return stayed ? TableHandle.at(this, hint) : super.findAgain(key, hint);
    }
    int position = first();
    while (position != NONE && keyAt(position) != key) {
      position = after(position);
    }
    return position == NONE ? null : TableHandle.at(this, position);
  }

  @Override
  public final Cursor<K, V> cursor() {
    return TableCursor.over(this);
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

  @Override
  public final Iterator<K> keyIterator() {
    return new TableIterator.Keys<>(this);
  }

  @Override
  public final Iterator<V> valueIterator() {
    return new TableIterator.Values<>(this);
  }

  @Override
  public final Iterator<Map.Entry<K, V>> entryIterator() {
    return TableIterator.entries(this);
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
