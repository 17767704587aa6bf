package dev.reform.collections.unboxed.table;

import static dev.reform.collections.unboxed.table.LongTable.CROWDED;

import dev.reform.collections.internal.check.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What is done to all of a {@link LongTable} at once. A rebuild fills new arrays before the table
 * takes them, so one that runs out of memory changes nothing.
 */
public final class WholeLongTable {
  /** The slots that a rebuild scans at a time: the bits of an {@code int}. */
  private static final int RUN = 32;

  private WholeLongTable() {}

  /**
   * Moves a table to new arrays with room for {@code room} keys, and tries one hash function after
   * another until the keys are not crowded.
   *
   * <p>This is one method so that it is too large for the JIT to inline. Inside an insertion, it
   * would keep that from being inlined in turn, and its Option would be allocated.
   *
   * @param crowded whether only the hash function has failed. The table then keeps its size, and
   *     the plain function is not tried
   * @param newKey an absent key to settle too, or 0 for none
   * @return the slot of {@code newKey}
   */
  static <V extends @Nullable Object> int rebuild(
      LongTable<V> table, int room, boolean crowded, long newKey) {
    int slots = crowded ? table.slots() : OpenTable.slotsFor(room);
    attempts:
    for (int attempt = crowded ? 1 : 0; ; attempt++) {
      LongTable<V> target = table.blank(slots);
      int seed = Probing.seed(attempt);
      target.seed = seed;
      target.size = table.size;
      long[] keys = target.keys;
      for (int start = 0; start <= table.mask; start = table.skipEmpty(start + RUN, 1)) {
        // The taken slots are first noted as bits, which needs no branch for each slot.
        int taken = 0;
        for (int i = Math.min(RUN, table.slots() - start) - 1; i >= 0; i--) {
          taken = 2 * taken + Probing.isTaken(table.keyAt(start + i));
        }
        for (; taken != 0; taken &= taken - 1) {
          int from = start + Integer.numberOfTrailingZeros(taken);
          long key = table.keyAt(from);
          int to = Probing.home(key, seed, slots - 1);
          if (keys[to] == 0) {
            keys[to] = key;
          } else {
            to = target.settle(key, to + 1);
            if (to == CROWDED) {
              continue attempts;
            }
          }
          target.copyValue(table, from, to);
        }
      }
      if (table.hasZero) {
        target.hasZero = true;
        target.copyValue(table, table.slots(), slots);
      }
      int slot = newKey == 0 ? slots : target.settle(newKey, Probing.home(newKey, seed, slots - 1));
      if (slot != CROWDED) {
        target.occupancy = target.isSparse() ? target.countSlots() : null;
        table.adopt(target);
        return slot;
      }
    }
  }

  /** Returns a table with the same contents, whose size follows its length. */
  public static <V extends @Nullable Object> LongTable<V> copy(LongTable<V> source) {
    LongTable<V> copy = source.blank(1);
    copy.adopt(source);
    if (source.size == 0 || source.isSparse()) {
      copy.resize(source.size);
    } else {
      copy.keys = source.keys.clone();
      copy.numbers = source.numbers == null ? null : source.numbers.clone();
      copy.objects = source.objects == null ? null : source.objects.clone();
      copy.occupancy = null;
    }
    return copy;
  }

  /** Empties a table, which keeps its arrays, and returns one with what it held. */
  public static <V extends @Nullable Object> LongTable<V> drain(LongTable<V> table) {
    LongTable<V> drained = copy(table);
    table.clear();
    return drained;
  }

  /** Consumes a table, and returns one that has its arrays. */
  public static <V extends @Nullable Object> LongTable<V> detach(LongTable<V> table) {
    LongTable<V> empty = table.blank(1);
    LongTable<V> detached = table.blank(1);
    table.consume();
    detached.adopt(table);
    table.adopt(empty);
    return detached;
  }

  /** Inserts the entries of a table of the same shape, which may be {@code target} itself. */
  public static <V extends @Nullable Object> void putAll(LongTable<V> target, LongTable<V> source) {
    // Keys that come in the order of one table would crowd one end of a smaller one.
    target.reserve(Math.max(0, source.size - target.size));
    for (SlotCursor<Long, V> cursor = source.cursor(); cursor.hasMore(); ) {
      int from = cursor.nextSlot();
      target.copyValue(source, from, target.findOrAdd(source.keyAt(from)));
    }
  }

  /** Moves the entries of another table of the same shape to {@code target}. */
  @SuppressWarnings("ReferenceEquality")
  public static <V extends @Nullable Object> void append(LongTable<V> target, LongTable<V> source) {
    if (source == target) {
      throw Checks.appendedToItself();
    }
    putAll(target, source);
    source.clear();
  }
}
