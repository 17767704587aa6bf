package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.LIMIT;
import static dev.reform.collections.hash.table.Table.NONE;
import static dev.reform.collections.hash.table.Table.SMALL;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Moves the entries of a {@link Table}: to make room, or to give it another kind of index. */
final class Layout {
  private Layout() {}

  /**
   * Makes room to append {@code additional} entries, and if {@code exact}, no more. It packs the
   * entries in place if that is enough, and otherwise moves them to longer arrays.
   *
   * <p>This is one method so that it is too long to inline, as a test checks. In parts it would be
   * compiled into every {@code put}, which then runs at half the speed.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> void makeRoom(
      Table<K, V> table, int additional, boolean exact) {
    table.checkLive();
    table.allowReuse();
    @Nullable Object[] slots = table.slots;
    Index index = table.index;
    int shift = table.shift();
    int size = table.size();
    int allocated = slots.length >> shift;
    int needed = size + additional;
    if (size > allocated) {
      throw Checks.damaged();
    } else if (needed > LIMIT) {
      throw Capacity.full(needed, LIMIT);
    }
    boolean packs = needed <= allocated && (exact || Growth.isWorthPacking(size, allocated));
    if (packs && !table.isLinked()) {
      int end = Math.min(table.vacancy(), allocated);
      hideSlots(table);
      try {
        if (index == null) {
          table.tags = packSmall(table.tags, slots, shift);
        } else {
          index.pack(slots, shift);
        }
        Arrays.fill(slots, size << shift, Math.max(size, end) << shift, null);
      } catch (ArrayIndexOutOfBoundsException race) {
        throw Checks.damaged();
      } finally {
        showSlots(table, slots);
      }
      return;
    }
    int capacity = needed;
    if (!exact) {
      int ample = Growth.next(allocated, needed, table.hint());
      capacity = Math.max(needed, Math.min(ample, table.greatestCapacity()));
    }
    if (index == null
        ? table.isPacked() && capacity <= SMALL && !table.needsLinks()
        : index.holes == 0) {
      @Nullable Object[] longer = Arrays.copyOf(slots, capacity << shift);
      install(table, longer, index == null ? null : new Index(index, capacity), table.tags);
    } else {
      layOut(table, table, capacity, table.needsLinks());
    }
    if (allocated > Growth.HUGE) {
      // A huge array is collected late, and would keep what it holds alive until then.
      Arrays.fill(slots, null);
    }
  }

  /** Moves the entries of a small table down over its holes, and returns their new tags. */
  private static long packSmall(long tags, @Nullable Object[] slots, int shift) {
    long packed = 0;
    for (int from = Tags.first(tags), to = 0; from != NONE; from = Tags.after(tags, from), to++) {
      packed |= Tags.at(tags, from) << (8 * to);
      slots[to << shift] = slots[from << shift];
      slots[(to << shift) + shift] = slots[(from << shift) + shift];
    }
    return packed;
  }

  /** Chains the entries anew by {@link Scatter}. No entry moves. */
  static void scatter(Table<?, ?> table, Index index) {
    @Nullable Object[] slots = table.slots;
    hideSlots(table);
    try {
      index.scatter();
    } finally {
      showSlots(table, slots);
    }
  }

  /** Makes every entry unreachable for other threads' look-ups, until {@link #showSlots}. */
  private static void hideSlots(Table<?, ?> table) {
    table.slots = Table.MOVING;
    table.beginWrite();
  }

  private static void showSlots(Table<?, ?> table, @Nullable Object[] slots) {
    VarHandle.storeStoreFence();
    table.slots = slots;
  }

  /**
   * Replaces the contents of {@code table} with the entries of {@code source}, laid out in their
   * order in new arrays. The source is that table itself, or else has no collision trees.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> void layOut(
      Table<K, V> table, Table<K, V> source, int capacity, boolean linked) {
    Index index = capacity <= SMALL && !linked ? null : new Index(source, capacity, linked);
    int shift = table.shift();
    @Nullable Object[] slots;
    if (source.shift() == shift && source.isPacked()) {
      slots = Arrays.copyOf(source.slots, capacity << shift);
    } else {
      slots = new Object[capacity << shift];
      source.copyEntries(slots, shift);
    }
    if (index != null) {
      index.takeOver(source.index);
    }
    install(table, slots, index, index == null ? tagsInOrder(source) : 0);
  }

  private static long tagsInOrder(Table<?, ?> table) {
    long tags = 0;
    for (int from = table.first(), to = 0, size = table.size(); to < size; to++) {
      tags |= table.tagAt(from) << (8 * to);
      from = table.after(from);
    }
    return tags;
  }

  /** Publishes finished arrays. A look-up that mixes old and new can only miss. */
  private static void install(
      Table<?, ?> table, @Nullable Object[] slots, @Nullable Index index, long tags) {
    VarHandle.storeStoreFence();
    table.index = index;
    table.tags = tags;
    showSlots(table, slots);
    table.beginWrite();
  }
}
