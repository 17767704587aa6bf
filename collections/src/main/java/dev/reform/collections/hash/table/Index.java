package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.hash.table.Crowd.Node;
import dev.reform.collections.internal.Store;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a hash to the positions of the entries that have it, and from one entry to the next.
 *
 * <p>The entries of a bucket are chained by links, which are ints. With 2^k buckets a position
 * needs only k bits, and the bits of the hash that did not choose the bucket fit above it:
 *
 * <pre>
 *   link     | MORE | TAKEN | rest of the hash | position |      0 ends a chain
 *               31     30    29               k          0
 *
 *   heads    | 0 | link | 0 | ...          one for each bucket
 *   cells    | hash  next | hash  next |   two for each position
 * </pre>
 *
 * <p>So a link tells whether its entry has the hash that is sought, and whether another follows:
 * most searches, hits and misses alike, read one int of the index.
 *
 * <p>The bucket is the low bits of the hash, with the high half folded in. Consecutive numbers then
 * never collide and are near each other in memory, and the few keys that share a weak hash are one
 * short chain that is in no other key's way, which no probing scheme can offer. If a chain does
 * grow {@link #LONG}, different hashes in it make the table {@link Scatter} them from then on, and
 * equal ones go to {@link Crowds}.
 *
 * <p>A hole has no TAKEN bit in its next cell. Both ends of a run of holes hold its length there,
 * so one step in either direction clears any run, and a walk costs the size however many have gone:
 *
 * <pre>
 *   next     | 2 | 2 | a | b | 4 | . | . | 4 | c | 1 | d |   |   |
 *                                                        ^ end
 * </pre>
 */
final class Index {
  /** A length of chain that random hashes reach about once in a million insertions. */
  static final int LONG = 8;

  /** Above this capacity, memory counts for more than the last few percent of speed. */
  private static final int LARGE = 4096;

  static final int MORE = Integer.MIN_VALUE;
  static final int TAKEN = 1 << 30;

  /** The length is a power of two, and no less than the capacity. */
  int[] heads;

  int[] cells;
  int size;

  /** No position from here on is in use. Without links, the one before it is an entry. */
  int end;

  boolean scattered;

  /** Null while the order of the entries is that of their positions. */
  @Nullable Links links;

  /** Holds the entries that are in no chain. Null in a table whose keys do not collide. */
  @Nullable Crowds crowds;

  /**
   * Does all the hashing and allocating for an index of the entries of {@code source}, once they
   * are laid out in order. {@link #takeOver} does the rest.
   */
  Index(Table<?, ?> source, int capacity, boolean linked) {
    heads = new int[bucketsFor(capacity)];
    cells = new int[2 * capacity];
    for (int from = source.first(); from != NONE; from = source.after(from)) {
      cells[2 * size++] = source.hashAt(from);
    }
    end = size;
    links = linked ? new Links(size, capacity) : null;
    Crowds crowded = source.crowds();
    crowds = crowded == null ? null : new Crowds(crowded, source, capacity);
  }

  /** Chains the entries. Fewer buckets than {@code source} had may join short chains into long. */
  void takeOver(Table<?, ?> source) {
    Index old = source.index;
    scattered = old != null && old.scattered;
    if (crowds != null) {
      crowds.renumber();
    }
    chainAll();
    if (old != null && old.heads.length > heads.length) {
      for (int position = 0; position < end && !scattered; position++) {
        if (isLong(hashAt(position))) {
          scatterIfMixed(hashAt(position));
        }
      }
    }
  }

  /** A full table has three entries to four buckets, as in java.util; a large one up to four. */
  static int bucketsFor(int capacity) {
    int least = capacity > LARGE ? capacity : capacity + capacity / 3;
    return Integer.highestOneBit(Math.max(least - 1, 1)) << 1;
  }

  // Chains

  private int spread(int hash) {
    return scattered ? Scatter.mix(hash) : hash ^ (hash >>> 16);
  }

  int hashAt(int position) {
    return cells[2 * position];
  }

  private int next(int link) {
    return cells[2 * (link & (heads.length - 1)) + 1];
  }

  /** Returns the next entry that has {@code hash}, or NONE. {@code previous} starts at NONE. */
  int candidate(int hash, int previous) {
    int mask = heads.length - 1;
    int spread = spread(hash);
    int link = previous == NONE ? heads[spread & mask] : cells[2 * previous + 1];
    while (((link ^ (spread | TAKEN)) & ~(mask | MORE)) != 0) {
      if (link >= 0) {
        return NONE;
      }
      link = next(link);
    }
    return link & mask;
  }

  /** Puts the entry at {@code position} at the head of its chain. */
  void chain(int position, int hash) {
    int mask = heads.length - 1;
    int spread = spread(hash);
    int head = heads[spread & mask];
    cells[2 * position + 1] = head;
    heads[spread & mask] = ((head << 1) & MORE) | TAKEN | (spread & ~(mask | MORE)) | position;
  }

  private void unchain(int position) {
    int mask = heads.length - 1;
    int rest = cells[2 * position + 1];
    int[] holder = heads;
    int at = spread(hashAt(position)) & mask;
    int previous = holder[at] & mask;
    if (previous == position) {
      holder[at] = rest;
      return;
    }
    while ((cells[2 * previous + 1] & mask) != position) {
      holder = cells;
      at = 2 * previous + 1;
      previous = holder[at] & mask;
    }
    cells[2 * previous + 1] = rest;
    holder[at] &= (rest << 1) | ~MORE;
  }

  /** Fills empty buckets. The oldest keys, which tend to be the most used, head their chains. */
  private void chainAll() {
    if (size == end && crowds == null) {
      for (int position = end - 1; position >= 0; position--) {
        chain(position, hashAt(position));
      }
      return;
    }
    for (int position = end - 1; position >= 0; position--) {
      if (holesAt(position) == 0 && (crowds == null || !crowds.holds(position))) {
        chain(position, hashAt(position));
      }
    }
  }

  private int headOf(int hash) {
    return heads[spread(hash) & (heads.length - 1)];
  }

  /** Tells whether the chain for {@code hash} has {@link #LONG} entries or more. */
  boolean isLong(int hash) {
    int length = 1;
    for (int link = headOf(hash); link < 0 && length < LONG; link = next(link)) {
      length++;
    }
    return length == LONG;
  }

  /**
   * The first half of an insertion in a long chain: returns a node if the key is to join a crowd.
   */
  @Nullable Node prepare(Store table, int hash, @Nullable Object key) {
    if (!(key instanceof Comparable<?>)) {
      return null;
    }
    for (int sharing = 0, position = NONE; sharing < LONG; sharing++) {
      position = candidate(hash, position);
      if (position == NONE) {
        return null;
      }
    }
    if (crowds == null) {
      crowds = new Crowds(cells.length / 2);
    }
    return crowds.prepare(table, hash, key);
  }

  /** Scatters the hashes, if the chain for {@code hash} is long with others. */
  void scatterIfMixed(int hash) {
    int others = 0;
    for (int link = scattered ? 0 : headOf(hash); link != 0; link = next(link)) {
      others += hashAt(link & (heads.length - 1)) == hash ? 0 : 1;
    }
    if (others >= LONG) {
      scattered = true;
      Arrays.fill(heads, 0);
      chainAll();
    }
  }

  // Order

  /** Returns the length of the run of holes that starts or ends at {@code position}, or 0. */
  int holesAt(int position) {
    int next = cells[2 * position + 1];
    return next & ~((next << 1) >> 31);
  }

  /** Returns the entry after the one at {@code position}, or NONE; the first, after NONE. */
  int after(int position) {
    if (links != null) {
      return links.after(position);
    }
    return position + 1 == end ? NONE : position + 1 + holesAt(position + 1);
  }

  int before(int position) {
    if (links != null) {
      return links.before(position);
    }
    return position == 0 ? NONE : position - 1 - holesAt(position - 1);
  }

  int last() {
    return links == null ? end - 1 : links.before(NONE);
  }

  int vacancy() {
    return links == null || links.free == NONE ? end : links.free;
  }

  // Changes

  /** Records an entry at the {@link #vacancy}. Cannot fail. */
  void add(int hash, int position, @Nullable Node node) {
    cells[2 * position] = hash;
    if (node == null || crowds == null) {
      chain(position, hash);
    } else {
      cells[2 * position + 1] = 0;
      crowds.add(node, position);
    }
    size++;
    if (links == null) {
      end = position + 1;
    } else {
      end = Math.max(end, position + 1);
      links.add(position);
    }
  }

  /** Hears of an equal key. Returns false if the entry had to leave its crowd for a chain. */
  boolean replaceKey(int position, @Nullable Object key) {
    if (crowds == null || !crowds.holds(position) || crowds.replaceKey(position, key)) {
      return true;
    }
    crowds.remove(position);
    chain(position, hashAt(position));
    return false;
  }

  void remove(int position) {
    if (crowds != null && crowds.holds(position)) {
      crowds.remove(position);
    } else {
      unchain(position);
    }
    size--;
    if (links == null) {
      leaveHole(position);
    } else {
      cells[2 * position + 1] = 1;
      links.remove(position);
    }
  }

  private void leaveHole(int position) {
    int from = position == 0 ? 0 : position - holesAt(position - 1);
    if (position == end - 1) {
      end = from;
      return;
    }
    int to = position + holesAt(position + 1);
    int length = to - from + 1;
    cells[2 * position + 1] = length;
    cells[2 * from + 1] = length;
    cells[2 * to + 1] = length;
  }

  void clear() {
    Arrays.fill(heads, 0);
    size = 0;
    end = 0;
    scattered = false;
    crowds = null;
    if (links != null) {
      links.clear();
    }
  }

  /** Raises the capacity of an index with no holes. Only more buckets mean new chains. */
  void extend(int capacity) {
    int[] longer = Arrays.copyOf(cells, 2 * capacity);
    int buckets = bucketsFor(capacity);
    int[] wider = buckets > heads.length ? new int[buckets] : null;
    if (links != null) {
      links.extend(capacity);
    }
    if (crowds != null) {
      crowds.extend(capacity);
    }
    cells = longer;
    if (wider != null) {
      heads = wider;
      chainAll();
    }
  }

  /**
   * Tells whether packing frees enough room to pay for the next time: a quarter of a large table,
   * and more of a small one, where room is cheap.
   */
  boolean isWorthPacking() {
    int capacity = cells.length / 2;
    int most = capacity > LARGE ? capacity / 4 * 3 : capacity * 5 / 8;
    return size <= most || capacity == Table.LIMIT;
  }

  /** Moves the entries, here and in the table's {@code slots}, down over the holes. */
  void pack(@Nullable Object[] slots, int shift) {
    int[] cells = this.cells;
    for (int from = 0, to = 0; to < size; from++, to++) {
      from += holesAt(from);
      cells[2 * to] = cells[2 * from];
      slots[to << shift] = slots[from << shift];
      if (shift != 0) {
        slots[2 * to + 1] = slots[2 * from + 1];
      }
      if (crowds != null) {
        cells[2 * to + 1] = 0;
        crowds.move(from, to);
      }
    }
    end = size;
    Arrays.fill(heads, 0);
    chainAll();
  }
}
