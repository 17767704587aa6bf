package dev.reform.collections.hash.table;

/**
 * The arithmetic of a table's size.
 *
 * <p>The usual capacities form a ladder of <i>steps</i>: 0, 2, 4, 8, 12, 20, and from 32 on each
 * power of two and one and a half times it. The first steps are the longest that keep a table no
 * larger than java.util's. The later ones leave a fifth of a large table spare on average.
 */
final class Growth {
  /** Above this capacity, memory matters more than the last few percent of speed. */
  static final int LARGE = 4096;

  /** From this capacity on, the garbage collector may treat an array as too large to move. */
  static final int HUGE = 1 << 16;

  private static final int[] FIRST_CAPACITIES = {0, 2, 4, 8, 12, 20};

  private Growth() {}

  /** Returns the capacity of a step. A huge one is four short, so its arrays fit heap regions. */
  static int capacityAt(int step) {
    if (step < FIRST_CAPACITIES.length) {
      return FIRST_CAPACITIES[step];
    }
    int round = (2 + (step & 1)) << (step / 2 + 1);
    return round < HUGE ? round : round - 4;
  }

  /** Returns the first step whose capacity is at least {@code capacity}. */
  static int stepFor(int capacity) {
    int step = Math.max(0, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(capacity)) - 6);
    while (capacityAt(step) < capacity) {
      step++;
    }
    return step;
  }

  /**
   * Returns the capacity that follows {@code capacity}, when {@code needed} entries do not fit.
   *
   * <p>A table of middling size doubles, and any other takes one step. A constructor's {@code hint}
   * is often far too large, so it is believed by degrees: at first an eighth of it, which is the
   * memory that java.util's buckets would take, and later up to four times the present capacity.
   */
  static int next(int capacity, int needed, int hint) {
    if (capacity < 4 && needed <= 4) {
      return hint == 2 && capacity < 2 && needed <= 2 ? 2 : 4;
    }
    int believed = capacity < 20 ? hint / 8 : Math.min(hint / 4, capacity) * 4;
    int least = capacity < Table.SMALL ? 0 : believed;
    int stride = capacity < 48 || capacity > LARGE ? capacity + 1 : 2 * capacity;
    return capacityAt(stepFor(Math.max(Math.max(needed, least), stride)));
  }

  /**
   * A full table has three entries to four buckets, as in java.util. A large one has up to four.
   */
  static int bucketsFor(int capacity) {
    int least = capacity > LARGE ? capacity : capacity + capacity / 3;
    return Integer.highestOneBit(Math.max(least - 1, 1)) << 1;
  }

  /**
   * Tells whether packing a used-up array frees enough room to pay for the next time: a quarter of
   * a large table, and more of a smaller one, where room is cheap. The smallest always pack.
   */
  static boolean isWorthPacking(int size, int capacity) {
    int most = capacity > LARGE ? capacity / 4 * 3 : capacity * 5 / 8;
    return size <= most || capacity <= Table.SMALL || capacity == Table.LIMIT;
  }
}
