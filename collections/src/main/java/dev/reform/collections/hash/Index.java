package dev.reform.collections.hash;

import java.util.Arrays;

/**
 * Leads from a hash to the positions of the entries that may have it. It never sees a key.
 *
 * <p>Slots come in groups of seven. A group has one {@code long} of tags and eight {@code int}s:
 *
 * <pre>
 *   lane         0    1    2    3    4    5    6    7
 *   tags       | 93 | 00 | c1 | 8e | 00 | 00 | 00 | filter |    00: the slot is free
 *   positions  | 12 |    | 40 |  7 |    |    |    | count  |
 * </pre>
 *
 * <p>The low bits of a hash choose its home group, and its top seven bits, with an eighth set, are
 * its tag. All seven tags are compared at once by arithmetic on the {@code long}. So nearly every
 * hit takes the same branches, and nearly every miss too: mispredicted branches are what probing
 * and chaining pay for while a table fits in the cache.
 *
 * <p>An entry that finds a group full passes on to another, and leaves a trace in the last lane:
 * the count of entries that have passed, and one bit of an eight-bit filter. A search goes on only
 * if its own bit is set. Removal counts down again and wipes the filter at zero, so there are no
 * tombstones, and no amount of churn makes a rebuild necessary.
 */
final class Index {
  /** No slot, or no position. */
  static final int NONE = -1;

  /** Entries to a group in a full table. At six, nine in ten of them are still at home. */
  private static final int LOAD = 6;

  /** The most entries: with twice as many groups, the positions would not fit in an array. */
  static final int LIMIT = LOAD << 27;

  /** The index of every table without capacity. Never written. */
  static final Index EMPTY = new Index(0);

  private static final int LANES = 8;
  private static final int LAST_LANE = LANES - 1;
  private static final long LOW_BITS = 0x0001_0101_0101_0101L;
  private static final long HIGH_BITS = LOW_BITS << 7;
  private static final long FILTER = 0xFFL << 56;

  /** One word for each group; the length is a power of two. */
  final long[] tags;

  /** {@link #LANES} for each group. Those of free slots mean nothing. */
  final int[] positions;

  /** Creates an empty index with room for {@code capacity} entries. */
  Index(int capacity) {
    int groups = groupsFor(capacity);
    tags = new long[groups];
    positions = new int[groups * LANES];
  }

  /** Returns the greatest capacity that needs no larger an index than {@code capacity} does. */
  static int roundUp(int capacity) {
    return groupsFor(capacity) * LOAD;
  }

  private static int groupsFor(int capacity) {
    return capacity <= LOAD ? 1 : Integer.highestOneBit((capacity - 1) / LOAD) * 2;
  }

  /** Returns the first slot that has the tag of {@code hash}, or {@link #NONE}. */
  int first(int hash) {
    int group = home(hash);
    long word = tags[group];
    long matches = matches(word, hash);
    if (matches != 0) {
      return slot(group, matches);
    }
    return (word & filterBit(hash)) == 0 ? NONE : beyond(group, hash);
  }

  /** Returns the slot after {@code slot} that has the tag of {@code hash}, or {@link #NONE}. */
  int next(int hash, int slot) {
    int group = slot / LANES;
    long matches = matches(tags[group], hash) & (-0x100L << (slot % LANES * Byte.SIZE));
    return matches != 0 ? slot(group, matches) : beyond(group, hash);
  }

  private int beyond(int searched, int hash) {
    int group = searched;
    while ((tags[group] & filterBit(hash)) != 0) {
      group = following(group, hash);
      if (group == home(hash)) {
        break;
      }
      long matches = matches(tags[group], hash);
      if (matches != 0) {
        return slot(group, matches);
      }
    }
    return NONE;
  }

  /** Returns the position that {@code slot} holds. */
  int position(int slot) {
    return positions[slot];
  }

  /** Tells whether the home group of {@code hash} has a free slot. */
  boolean hasRoomAtHome(int hash) {
    return freeLanes(tags[home(hash)]) != 0;
  }

  /** Records that the entry at {@code position} has {@code hash}. */
  void add(int hash, int position) {
    int group = hasRoomAtHome(hash) ? home(hash) : passFullGroups(hash);
    long word = tags[group];
    long free = freeLanes(word);
    tags[group] = word | (tag(hash) << (Long.numberOfTrailingZeros(free) - 7));
    positions[slot(group, free)] = position;
  }

  private int passFullGroups(int hash) {
    int group = home(hash);
    while (freeLanes(tags[group]) == 0) {
      tags[group] |= filterBit(hash);
      positions[group * LANES + LAST_LANE]++;
      group = following(group, hash);
    }
    return group;
  }

  /** Undoes {@link #add}. */
  void remove(int hash, int position) {
    int slot = first(hash);
    while (positions[slot] != position) {
      slot = next(hash, slot);
    }
    int group = slot >>> 3;
    tags[group] &= ~(0xFFL << (slot << 3));
    if (group != home(hash)) {
      eraseTraces(hash, group);
    }
  }

  private void eraseTraces(int hash, int reached) {
    for (int group = home(hash); group != reached; group = following(group, hash)) {
      if (--positions[group * LANES + LAST_LANE] == 0) {
        tags[group] &= ~FILTER;
      }
    }
  }

  /** Forgets every entry. */
  void clear() {
    Arrays.fill(tags, 0);
    Arrays.fill(positions, 0);
  }

  int home(int hash) {
    return hash & (tags.length - 1);
  }

  /** The stride is odd, so it visits every group before it comes home. */
  int following(int group, int hash) {
    return (group + ((hash >>> 23) | 1)) & (tags.length - 1);
  }

  private static long tag(int hash) {
    return (hash >>> 24) | 0x80;
  }

  private static long filterBit(int hash) {
    return 1L << ((hash >>> 24) | 56);
  }

  /**
   * Sets the high bit of each lane that has the tag of {@code hash}. The subtraction's borrow can
   * also mark a lane just above a true match, but never a free one.
   */
  private static long matches(long word, int hash) {
    long zeroWhereEqual = word ^ (tag(hash) * LOW_BITS);
    return (zeroWhereEqual - LOW_BITS) & ~zeroWhereEqual & HIGH_BITS;
  }

  private static long freeLanes(long word) {
    return ~word & HIGH_BITS;
  }

  /** Returns the slot of the lowest lane that is marked in {@code lanes}. */
  private static int slot(int group, long lanes) {
    return group * LANES + (Long.numberOfTrailingZeros(lanes) >>> 3);
  }
}
