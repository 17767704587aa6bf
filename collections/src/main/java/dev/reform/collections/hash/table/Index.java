package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.internal.check.Checks;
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
 *   cells    | hash  next | hash  next |   a long for each position
 * </pre>
 *
 * <p>So a link tells whether its entry has the hash that is sought, and whether another follows:
 * most searches, hits and misses alike, read one int of the index.
 *
 * <p>The bucket is the low bits of the hash, with the high half folded in. Consecutive numbers then
 * never collide and are near each other in memory, and the few keys that share a weak hash are one
 * short chain that is in no other key's way, which no probing scheme can offer. If a chain does
 * grow {@link #LONG}, different hashes in it make the table {@link Scatter} them from then on, and
 * equal ones go to {@link Collisions}.
 *
 * <p>A hole has no TAKEN bit where its next link would be. Both ends of a run of holes hold its
 * length there, so one step in either direction clears any run, and a walk costs the size however
 * many have gone:
 *
 * <pre>
 *   next     | 2 | 2 | a | b | 4 | . | . | 4 | c | 1 | d |   |   |
 *                                                        ^ end
 * </pre>
 */
final class Index {
  /** A length of chain that random hashes reach about once in a million insertions. */
  static final int LONG = 8;

  /** What {@link #candidate} answers for a chain that never ends. It is past every array. */
  static final int CIRCLE = Integer.MAX_VALUE / 2;

  static final int MORE = Integer.MIN_VALUE;
  static final int TAKEN = 1 << 30;

  /** The length is a power of two, and no less than the capacity. */
  final int[] heads;

  final long[] cells;

  /** The holes before {@link #end}. A size of its own would drift when insertions race. */
  int holes;

  /** No position from here on is in use. Without links, the one before it is an entry. */
  int end;

  boolean scattered;

  /** Null while the order of the entries is that of their positions. */
  final @Nullable Links links;

  /** Holds the entries that are in no chain. Null in a table whose keys do not collide. */
  @Nullable Collisions collisions;

  /**
   * Does all the hashing and allocating for an index of the entries of {@code source}, once they
   * are laid out in order. {@link #takeOver} does the rest.
   */
  Index(Table<?, ?> source, int capacity, boolean linked) {
    heads = new int[Growth.bucketsFor(capacity)];
    cells = new long[capacity];
    end = Math.min(source.size(), capacity);
    boolean packed = source.isPacked();
    for (int from = source.first(), to = 0; to < end; to++) {
      cells[to] = cell(source.hashAt(from), 0);
      from = packed ? from + 1 : source.after(from);
    }
    links = linked ? new Links(end, capacity) : null;
    Collisions colliding = source.collisions();
    collisions = colliding == null ? null : new Collisions(colliding, source, capacity);
  }

  /** Succeeds an index that has no holes, at a greater capacity. No entry changes its position. */
  Index(Index old, int capacity) {
    int buckets = Growth.bucketsFor(capacity);
    heads = buckets > old.heads.length ? new int[buckets] : old.heads;
    cells = Arrays.copyOf(old.cells, capacity);
    end = Math.min(old.end, capacity);
    scattered = old.scattered;
    links = old.links;
    collisions = old.collisions;
    if (links != null) {
      links.extend(capacity);
    }
    if (collisions != null) {
      collisions.extend(capacity);
    }
    if (buckets > old.heads.length) {
      chainAll();
    }
  }

  /**
   * Chains the entries. Fewer buckets than {@code old} had may join short chains into long ones.
   */
  void takeOver(@Nullable Index old) {
    scattered = old != null && old.scattered;
    if (collisions != null) {
      collisions.renumber();
    }
    chainAll();
    if (old != null && old.heads.length > heads.length) {
      for (int position = 0; position < end && !scattered; position++) {
        if (isLong(hashAt(position)) && needsScattering(hashAt(position))) {
          scatter();
        }
      }
    }
  }

  // Chains

  private int spread(int hash) {
    return scattered ? Scatter.mix(hash) : hash ^ (hash >>> 16);
  }

  private static long cell(int hash, int next) {
    return (long) hash << 32 | Integer.toUnsignedLong(next);
  }

  int hashAt(int position) {
    return (int) (cellAt(position) >> 32);
  }

  int nextAt(int position) {
    return (int) cellAt(position);
  }

  private long cellAt(int position) {
    try {
      return cells[position];
    } catch (ArrayIndexOutOfBoundsException race) {
      throw Checks.damaged();
    }
  }

  private int next(int link) {
    return nextAt(link & (heads.length - 1));
  }

  /**
   * Returns the next entry that has {@code hash}, or NONE, or CIRCLE. {@code previous} starts at
   * NONE. This never throws, whatever other threads do meanwhile.
   */
  int candidate(int hash, int previous) {
    int mask = heads.length - 1;
    int spread = spread(hash);
    int link = previous == NONE ? heads[spread & mask] : linkAfter(previous);
    for (int steps = 0; !leadsTo(link, spread, mask); steps++) {
      if (link >= 0) {
        return NONE;
      } else if (steps > mask) {
        return CIRCLE;
      }
      link = linkAfter(link & mask);
    }
    return link & mask;
  }

  /** A successor of this index may share its buckets, and link to positions that it lacks. */
  private int linkAfter(int position) {
    return position < cells.length ? (int) cells[position] : 0;
  }

  private static boolean leadsTo(int link, int spread, int mask) {
    return ((link ^ (spread | TAKEN)) & ~MORE) <= mask;
  }

  /** Puts an entry at the head of its chain. */
  private static void chain(int[] heads, long[] cells, int position, int hash, int spread) {
    int mask = heads.length - 1;
    int head = heads[spread & mask];
    cells[position] = cell(hash, head);
    heads[spread & mask] = ((head << 1) & MORE) | TAKEN | (spread & ~(mask | MORE)) | position;
  }

  private void chain(int position, int hash) {
    chain(heads, cells, position, hash, spread(hash));
  }

  private void unchain(int position) {
    int[] heads = this.heads;
    int mask = heads.length - 1;
    int bucket = spread(hashAt(position)) & mask;
    int rest = nextAt(position);
    int previous = heads[bucket] & mask;
    if (previous == position) {
      heads[bucket] = rest;
      return;
    }
    int earlier = NONE;
    for (int steps = 0; (nextAt(previous) & mask) != position; steps++) {
      if (steps > mask) {
        throw Checks.damaged();
      }
      earlier = previous;
      previous = nextAt(previous) & mask;
    }
    cells[previous] = cell(hashAt(previous), rest);
    int noMore = ~(rest << 1) & MORE;
    if (earlier == NONE) {
      heads[bucket] ^= noMore;
    } else {
      cells[earlier] ^= cell(0, noMore);
    }
  }

  /** Fills empty buckets. The oldest keys, which tend to be the most used, head their chains. */
  private void chainAll() {
    int[] heads = this.heads;
    long[] cells = this.cells;
    boolean plain = holes == 0 && collisions == null;
    for (int position = end - 1; position >= 0; position--) {
      if (plain
          || (holesAt(position) == 0 && (collisions == null || !collisions.holds(position)))) {
        int hash = (int) (cells[position] >> 32);
        chain(heads, cells, position, hash, spread(hash));
      }
    }
  }

  private int headOf(int hash) {
    return heads[spread(hash) & (heads.length - 1)];
  }

  /** Tells whether the chain for {@code hash} has {@link #LONG} entries or more. */
  boolean isLong(int hash) {
    int link = headOf(hash);
    for (int length = 2; link < 0 && length < LONG; length++) {
      link = next(link);
    }
    return link < 0;
  }

  /** Tells whether {@link #LONG} entries of a chain have this very hash. */
  boolean isShared(int hash) {
    int position = NONE;
    for (int sharing = 0; sharing < LONG; sharing++) {
      position = candidate(hash, position);
      if (position == NONE) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether {@link #LONG} entries of the chain for {@code hash} have other hashes. */
  boolean needsScattering(int hash) {
    int others = 0;
    int link = scattered ? 0 : headOf(hash);
    for (int left = end; link != 0 && left > 0; link = next(link), left--) {
      others += hashAt(link & (heads.length - 1)) == hash ? 0 : 1;
    }
    return others >= LONG;
  }

  void scatter() {
    scattered = true;
    Arrays.fill(heads, 0);
    chainAll();
  }

  // Order

  int size() {
    return Math.max(0, end - holes);
  }

  /** Returns the length of the run of holes that starts or ends at {@code position}, or 0. */
  int holesAt(int position) {
    int next = nextAt(position);
    return next & ~((next << 1) >> 31);
  }

  /** Returns the entry after the one at {@code position}, or NONE; the first, after NONE. */
  int after(int position) {
    if (links != null) {
      return links.after(position);
    }
    return position + 1 >= end ? NONE : position + 1 + holesAt(position + 1);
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

  /**
   * Tells whether the bucket alone shows that no entry has {@code hash}, and its chain is short.
   */
  boolean isPlainlyNew(int hash) {
    int mask = heads.length - 1;
    int spread = spread(hash);
    int head = heads[spread & mask];
    return head >= 0 && !leadsTo(head, spread, mask) && collisions == null;
  }

  /** Records an entry at the {@link #vacancy}, in a collision tree if it has a node. */
  void add(int hash, int position, @Nullable Node node) {
    if (node == null || collisions == null) {
      chain(position, hash);
    } else {
      cells[position] = cell(hash, 0);
      collisions.add(node, position);
    }
    if (links != null) {
      links.add(position);
    }
    if (links != null && position < end) {
      holes--;
    } else {
      end = position + 1;
    }
  }

  /**
   * Records that an equal key replaces an entry's. Returns false if it left its tree for a chain.
   */
  boolean replaceKey(int position, @Nullable Object key) {
    if (collisions == null || !collisions.holds(position) || collisions.replaceKey(position, key)) {
      return true;
    }
    collisions.remove(position);
    chain(position, hashAt(position));
    return false;
  }

  void remove(int position) {
    if (collisions != null && collisions.holds(position)) {
      collisions.remove(position);
    } else {
      unchain(position);
    }
    holes++;
    if (links == null) {
      leaveHole(position);
    } else {
      cells[position] = 1;
      links.remove(position);
    }
  }

  private void leaveHole(int position) {
    int from = position == 0 ? 0 : position - holesAt(position - 1);
    if (position == end - 1) {
      holes -= end - from;
      end = from;
      return;
    }
    int to = position + holesAt(position + 1);
    int length = to - from + 1;
    cells[position] = length;
    cells[from] = length;
    cells[to] = length;
  }

  void clear() {
    Arrays.fill(heads, 0);
    holes = 0;
    end = 0;
    scattered = false;
    collisions = null;
    if (links != null) {
      links.clear();
    }
  }

  /** Moves the entries, here and in the table's {@code slots}, down over the holes. */
  void pack(@Nullable Object[] slots, int shift) {
    long[] cells = this.cells;
    int size = size();
    for (int from = 0, to = 0; to < size; from++, to++) {
      from += holesAt(from);
      cells[to] = cells[from];
      slots[to << shift] = slots[from << shift];
      if (shift != 0) {
        slots[2 * to + 1] = slots[2 * from + 1];
      }
      if (collisions != null) {
        collisions.move(from, to);
      }
    }
    end = size;
    holes = 0;
    Arrays.fill(heads, 0);
    chainAll();
  }
}
