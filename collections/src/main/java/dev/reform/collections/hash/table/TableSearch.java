package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;
import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.table.CollisionTree.Node;
import dev.reform.collections.hash.table.Collisions.Probe;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys in a {@link Table}. Nothing here writes.
 *
 * <p>A search tolerates any change to the table while it runs, whether a key's {@code equals} or
 * another thread makes it: it stays within the arrays, and counts its steps. Afterwards the
 * modCount tells whether there was a change. A <i>find</i>, which comes before a write, then
 * throws. A <i>look-up</i> reads the entry again instead, so that beside one writer it gives the
 * key's own value or none.
 *
 * <p>That relies on the order which every writer keeps: it makes a position unreachable, calls
 * {@link Table#beginWrite}, writes the slots, and only then makes the position reachable.
 */
final class TableSearch {
  /** How often a look-up reads an entry again, before it gives way to a writer that never rests. */
  private static final int REREADS = 100;

  private TableSearch() {}

  static int find(Table<?, ?> table, int hash, @Nullable Object key) {
    int expected = table.modCount();
    int position = search(table, table.slots, expected, hash, key);
    table.checkModCount(expected);
    return position;
  }

  static int findBorrowed(Table<?, ?> table, int hash, Borrow<?> borrow) {
    int expected = table.modCount();
    int position = searchBorrowed(table, table.slots, expected, hash, borrow);
    table.checkModCount(expected);
    return position;
  }

  static @Nullable Object lookup(Table<?, ?> table, int hash, @Nullable Object key, Part part) {
    int expected = table.beginRead();
    @Nullable Object[] slots = table.slots;
    int position = search(table, slots, expected, hash, key);
    if (position == NONE) {
      return ABSENT;
    }
    Object answer = read(table, slots, position, part);
    return table.endRead(expected) ? answer : reread(table, position, Probe.KEY, key, part);
  }

  static @Nullable Object lookupBorrowed(Table<?, ?> table, int hash, Borrow<?> borrow, Part part) {
    int expected = table.beginRead();
    @Nullable Object[] slots = table.slots;
    int position = searchBorrowed(table, slots, expected, hash, borrow);
    if (position == NONE) {
      return ABSENT;
    }
    Object answer = read(table, slots, position, part);
    return table.endRead(expected) ? answer : reread(table, position, Probe.BORROW, borrow, part);
  }

  private static @Nullable Object read(
      Table<?, ?> table, @Nullable Object[] slots, int position, Part part) {
    return table.shift() == 0
        ? part.of(slots[position], null)
        : part.of(slots[2 * position], slots[2 * position + 1]);
  }

  /**
   * Reads one entry with no search, which is quick enough to fit between two writes. A null key or
   * value is not believed, since an entry that is half written or half wiped has one too.
   */
  private static @Nullable Object reread(
      Table<?, ?> table, int position, Probe kind, @Nullable Object probe, Part part) {
    int offset = position << table.shift();
    for (int tries = 0; tries < REREADS; tries++) {
      int expected = table.beginRead();
      @Nullable Object[] slots = table.slots;
      Object key = peek(slots, offset);
      Object value = part == Part.KEY ? key : peek(slots, offset + table.shift());
      if (table.endRead(expected)) {
        boolean whole = key != null && value != null && probe != null && kind.matches(probe, key);
        return whole ? part.of(key, table.shift() == 0 ? null : value) : ABSENT;
      }
    }
    return ABSENT;
  }

  private static @Nullable Object peek(@Nullable Object[] slots, int offset) {
    return offset < slots.length ? slots[offset] : null;
  }

  /** Most searches end at the first candidate, in few enough instructions to be inlined. */
  private static int search(
      Table<?, ?> table, @Nullable Object[] slots, int expected, int hash, @Nullable Object key) {
    int position = table.candidate(hash, NONE);
    int offset = position << table.shift();
    boolean settled =
        position == NONE
            ? table.collisions() == null
            : offset < slots.length && isPlainlyEqual(key, slots[offset]);
    return settled ? position : searchFrom(table, slots, expected, position, hash, key);
  }

  /** Compares the commonest classes of key without a virtual call. Says no to all others. */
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

  private static int searchFrom(
      Table<?, ?> table,
      @Nullable Object[] slots,
      int expected,
      int first,
      int hash,
      @Nullable Object key) {
    int capacity = slots.length >> table.shift();
    for (int position = first, steps = 0; position != NONE; steps++) {
      if (position >= capacity || steps >= capacity) {
        return giveUp(table, slots, expected, position);
      } else if (isEqual(table, hash, key, slots[position << table.shift()])) {
        return position;
      }
      position = table.candidate(hash, position);
    }
    Collisions collisions = table.collisions();
    return collisions == null || key == null
        ? NONE
        : positionOf(table, slots, collisions.find(hash, key));
  }

  /**
   * Tags can match by chance. So a small table compares full hashes before it calls {@code equals}
   * across classes, since that may cast its argument.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isEqual(
      Table<?, ?> table, int hash, @Nullable Object key, @Nullable Object stored) {
    if (key == stored || key == null || stored == null) {
      return key == stored;
    }
    return (stored.getClass() == key.getClass() || table.index != null || stored.hashCode() == hash)
        && key.equals(stored);
  }

  /** This is a single loop, with one call of the Borrow, so that the JIT need not allocate it. */
  private static int searchBorrowed(
      Table<?, ?> table, @Nullable Object[] slots, int expected, int hash, Borrow<?> borrow) {
    int capacity = slots.length >> table.shift();
    for (int position = NONE, steps = 0; (position = table.candidate(hash, position)) != NONE; ) {
      if (position >= capacity || steps++ >= capacity) {
        return giveUp(table, slots, expected, position);
      }
      Object stored = slots[position << table.shift()];
      if ((stored != null || hash == 0)
          && Casts.<Borrow<@Nullable Object>>cast(borrow).matches(stored)) {
        return position;
      }
    }
    Collisions collisions = table.collisions();
    return collisions == null
        ? NONE
        : positionOf(table, slots, collisions.findBorrowed(hash, borrow));
  }

  @SuppressWarnings("ReferenceEquality")
  private static int positionOf(Table<?, ?> table, @Nullable Object[] slots, @Nullable Node node) {
    if (node == null) {
      return NONE;
    }
    int position = node.position;
    return peek(slots, position << table.shift()) == node.key ? position : NONE;
  }

  /**
   * Ends a search that has left the array or gone round in a circle. A write in progress can cause
   * either for a moment, but a circle in a table at rest is damage.
   */
  private static int giveUp(
      Table<?, ?> table, @Nullable Object[] slots, int expected, int position) {
    boolean circle = position == Index.CIRCLE || (position << table.shift()) < slots.length;
    if (circle && slots.length > 0 && table.endRead(expected)) {
      throw Checks.damaged();
    }
    return NONE;
  }
}
