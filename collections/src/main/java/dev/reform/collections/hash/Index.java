package dev.reform.collections.hash;

import java.util.Arrays;

/**
 * Leads from a hash to the positions of the entries that have it. It never sees a key.
 *
 * <p>There are 2^k slots, in buckets of four. A slot is 0 if it is free. Otherwise it holds a
 * position, which needs only k bits, and above that, as a tag, the top of the entry's hash:
 *
 * <pre>
 *   hash   | 0 |    tag    | home bucket | counter |
 *   slot   | 1 |    tag    |       position        |
 *           31  30        k               1       0
 * </pre>
 *
 * <p>XOR with the tag that is sought clears those bits in a slot that matches, which makes it the
 * least of its bucket. So a search takes the minimum of four ints, and does not branch on which of
 * them it was. Nearly every hit runs the same instructions, and nearly every miss too: mispredicted
 * branches are what probing and chaining pay for while a table fits in the cache. Once it does not,
 * what counts is that a hit reads just one line of the index.
 *
 * <p>An entry that finds a bucket full passes on to another, and is counted in one of that bucket's
 * four counters. A search goes on only if its own counter is not zero. Removal counts down again,
 * so there are no tombstones, and no amount of churn makes a rebuild necessary. A counter that
 * reaches {@link #MANY} stays there, which can only make a search longer.
 */
final class Index {
  /** No slot, or no position. */
  static final int NONE = -1;

  /** Slots to a bucket. */
  static final int LANES = 4;

  /** Entries to a bucket in a full table. At three, seven in eight of them are still at home. */
  private static final int LOAD = 3;

  /** The most entries: twice as many slots would not fit in an array. */
  static final int LIMIT = LOAD << 28;

  /** The greatest value of a counter, which has four bits. */
  static final int MANY = 15;

  /** The index of every table without capacity. Never written. */
  static final Index EMPTY = new Index(0);

  private static final int TAKEN = Integer.MIN_VALUE;

  final int[] slots;

  /** Four to a bucket. */
  final char[] counters;

  /** Creates an empty index with room for {@code capacity} entries. */
  Index(int capacity) {
    int buckets = bucketsFor(capacity);
    slots = new int[buckets * LANES];
    counters = new char[buckets];
  }

  /** Returns the greatest capacity that needs no larger an index than {@code capacity} does. */
  static int roundUp(int capacity) {
    return bucketsFor(capacity) * LOAD;
  }

  private static int bucketsFor(int capacity) {
    return capacity <= LOAD ? 1 : Integer.highestOneBit((capacity - 1) / LOAD) * 2;
  }

  /**
   * Returns the position of an entry that very likely has {@code hash}, or {@link #NONE} if surely
   * none does. Where the guess is wrong, {@link #next} gives the whole answer.
   */
  int guess(int hash) {
    int[] slots = this.slots;
    int tag = tag(hash);
    int bucket = home(hash);
    do {
      int least =
          Math.min(
              Math.min(slots[bucket + 3] ^ tag, slots[bucket] ^ tag),
              Math.min(slots[bucket + 1] ^ tag, slots[bucket + 2] ^ tag));
      if (least < TAKEN + slots.length) {
        return least - TAKEN;
      }
      if (passed(bucket, hash) == 0) {
        break;
      }
      bucket = following(bucket, hash);
    } while (bucket != home(hash));
    return NONE;
  }

  /**
   * Returns the next slot whose entry has {@code hash}, or {@link #NONE}.
   *
   * @param previous what this method last returned, or NONE to start
   */
  int next(int hash, int[] hashes, int previous) {
    int slot = previous == NONE ? home(hash) : step(previous, hash);
    while (slot != NONE && !(hasTag(slot, hash) && hashes[position(slot)] == hash)) {
      slot = step(slot, hash);
    }
    return slot;
  }

  /** Returns the slot that a search looks at after {@code slot}, or {@link #NONE}. */
  private int step(int slot, int hash) {
    int bucket = slot & -LANES;
    if (slot - bucket < LANES - 1) {
      return slot + 1;
    }
    int following = following(bucket, hash);
    return passed(bucket, hash) == 0 || following == home(hash) ? NONE : following;
  }

  /** Returns the position that {@code slot} holds, or NONE for NONE. */
  int position(int slot) {
    return slot == NONE ? NONE : slots[slot] & (slots.length - 1);
  }

  /** Records that the entry at {@code position} has {@code hash}. */
  void add(int hash, int position) {
    for (int bucket = home(hash); ; bucket = following(bucket, hash)) {
      int lane = laneOf(bucket, 0);
      if (lane < LANES) {
        slots[bucket + lane] = TAKEN | tag(hash) | position;
        return;
      }
      count(bucket, hash, 1);
    }
  }

  /** Undoes {@link #add}. */
  void remove(int hash, int position) {
    for (int bucket = home(hash); ; bucket = following(bucket, hash)) {
      int lane = laneOf(bucket, TAKEN | tag(hash) | position);
      if (lane < LANES) {
        slots[bucket + lane] = 0;
        return;
      }
      count(bucket, hash, -1);
    }
  }

  /** Forgets every entry. */
  void clear() {
    Arrays.fill(slots, 0);
    Arrays.fill(counters, (char) 0);
  }

  /** Returns the first slot of the bucket where a search starts. That slot names the bucket. */
  int home(int hash) {
    return hash & (slots.length - LANES);
  }

  /** The stride is an odd number of buckets, so it visits them all before it comes home. */
  int following(int bucket, int hash) {
    return (bucket + ((hash >>> 23) | 1) * LANES) & (slots.length - 1);
  }

  /** Returns the counter of {@code bucket} that {@code hash} uses. */
  int passed(int bucket, int hash) {
    return (counters[bucket >>> 2] >>> counterShift(hash)) & MANY;
  }

  private void count(int bucket, int hash, int change) {
    if (passed(bucket, hash) < MANY) {
      counters[bucket >>> 2] = (char) (counters[bucket >>> 2] + (change << counterShift(hash)));
    }
  }

  private static int counterShift(int hash) {
    return (hash & 3) * 4;
  }

  private int tag(int hash) {
    return hash & -slots.length;
  }

  private boolean hasTag(int slot, int hash) {
    return (slots[slot] & -slots.length) == (TAKEN | tag(hash));
  }

  /** Returns the first lane that holds {@code content}, or LANES, without a branch. */
  private int laneOf(int bucket, int content) {
    int[] slots = this.slots;
    int lanes =
        oneIfZero(slots[bucket + 3] ^ content) << 3
            | oneIfZero(slots[bucket] ^ content)
            | oneIfZero(slots[bucket + 1] ^ content) << 1
            | oneIfZero(slots[bucket + 2] ^ content) << 2;
    return Integer.numberOfTrailingZeros(lanes);
  }

  private static int oneIfZero(int bits) {
    return Integer.numberOfLeadingZeros(bits) >>> 5;
  }
}
