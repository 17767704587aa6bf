package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.check.Checks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The order of a table whose entries can change places: a cache, or a linked drop-in.
 *
 * <pre>
 *   position   NONE      0        1        2
 *   ring     | 0   2 | 1   -1 | 2   0 | -1  1 |      previous, next: the order is 2, 1, 0
 * </pre>
 *
 * <p>The ring runs through NONE, so the ends are no special case. It is of ints, so moving a key
 * stores no reference and costs the collector nothing. A new key takes the position that was last
 * given up, so a table of steady size neither allocates nor packs.
 */
public final class Links {
  /** Two for NONE, and two for each position. */
  int[] ring;

  /** The last position that was given up, or NONE. The others follow through the next links. */
  int free = NONE;

  /** Links the first {@code size} positions, in their order. */
  Links(int size, int capacity) {
    ring = new int[2 * capacity + 2];
    for (int position = 0; position < size; position++) {
      join(position - 1, position);
    }
    join(size - 1, NONE);
  }

  /** Makes the entry at {@code position} the last, and returns its position then. */
  public static int moveLast(Table<?, ?> table, int position) {
    Links links = table.links();
    if (links == null) {
      return position == table.last() ? position : moveLast(table, link(table, position));
    }
    int next = links.after(position);
    if (next != NONE) {
      int last = links.before(NONE);
      links.join(links.before(position), next);
      links.insert(last, position, NONE);
      table.changed();
    }
    return position;
  }

  /** Makes the entry at {@code position} the first, and returns its position then. */
  public static int moveFirst(Table<?, ?> table, int position) {
    Links links = table.links();
    if (links == null) {
      return position == table.first() ? position : moveFirst(table, link(table, position));
    }
    int previous = links.before(position);
    if (previous != NONE) {
      links.join(previous, links.after(position));
      links.insert(NONE, position, links.after(NONE));
      table.changed();
    }
    return position;
  }

  /** Makes an entry that has just been added the first; or, if that fails, takes it out again. */
  public static void addedFirst(Table<?, ?> table, int position) {
    int expected = table.modCount();
    try {
      moveFirst(table, position);
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (table.modCount() == expected) {
        table.removeAt(position);
      }
      throw failure;
    }
  }

  /** Gives a table links, once in its life, and returns where that left one of its entries. */
  private static <K extends @Nullable Object, V extends @Nullable Object> int link(
      Table<K, V> table, int position) {
    int rank = 0;
    for (int each = table.first(); each != position && each != NONE; each = table.after(each)) {
      rank++;
    }
    Layout.layOut(table, table, table.allocated(), true);
    return rank;
  }

  int after(int position) {
    return linkAt(2 * position + 3);
  }

  int before(int position) {
    return linkAt(2 * position + 2);
  }

  private int linkAt(int offset) {
    try {
      return ring[offset];
    } catch (ArrayIndexOutOfBoundsException race) {
      throw Checks.damaged();
    }
  }

  /** Links a position last. It is {@link #free}, unless that is NONE. */
  void add(int position) {
    if (position == free) {
      free = after(position);
    }
    insert(before(NONE), position, NONE);
  }

  void remove(int position) {
    join(before(position), after(position));
    ring[2 * position + 3] = free;
    free = position;
  }

  void clear() {
    join(NONE, NONE);
    free = NONE;
  }

  /** Makes room for {@code capacity} positions. More room than the table has does no harm. */
  void extend(int capacity) {
    ring = Arrays.copyOf(ring, 2 * capacity + 2);
  }

  private void insert(int previous, int position, int next) {
    join(previous, position);
    join(position, next);
  }

  private void join(int previous, int next) {
    try {
      ring[2 * previous + 3] = next;
      ring[2 * next + 2] = previous;
    } catch (ArrayIndexOutOfBoundsException race) {
      throw Checks.damaged();
    }
  }
}
