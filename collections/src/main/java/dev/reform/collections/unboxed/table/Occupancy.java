package dev.reform.collections.unboxed.table;

import org.jspecify.annotations.Nullable;

/**
 * Counts the occupied slots in each block of 64, so that a walk can jump over empty blocks. Where
 * there are more than 64 blocks, another Occupancy does the same for the blocks, and so on up.
 */
final class Occupancy {
  private static final int BITS = 6;

  /** The slots in a block. A table that has no more than this needs no Occupancy. */
  static final int BLOCK = 1 << BITS;

  final byte[] counts;
  final @Nullable Occupancy upper;

  /** Creates the counts of an empty table, whose slots are a multiple of {@link #BLOCK}. */
  Occupancy(int slots) {
    counts = new byte[slots >> BITS];
    upper = counts.length > BLOCK ? new Occupancy(counts.length) : null;
  }

  /** Notes that {@code slot} has been filled. */
  void add(int slot) {
    int block = slot >> BITS;
    if (counts[block]++ == 0 && upper != null) {
      upper.add(block);
    }
  }

  /** Notes that {@code slot} has been emptied. */
  void remove(int slot) {
    int block = slot >> BITS;
    if (--counts[block] == 0 && upper != null) {
      upper.remove(block);
    }
  }

  /**
   * Returns the first of {@code slot}, {@code slot + step} and so on that is not in an empty block.
   * That may be a number just outside the table. The step is 1 or -1.
   */
  int skipEmpty(int slot, int step) {
    int start = slot >> BITS;
    int block = start;
    while (block >= 0 && block < counts.length && counts[block] == 0) {
      block = upper == null ? block + step : upper.skipEmpty(block + step, step);
    }
    return block == start ? slot : (block << BITS) + (step > 0 ? 0 : BLOCK - 1);
  }
}
