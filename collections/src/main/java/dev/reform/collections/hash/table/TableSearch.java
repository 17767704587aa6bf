package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;
import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.borrow.Borrow;
import dev.reform.collections.hash.table.Collisions.Probe;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys in a {@link Table}. Nothing here writes.
 *
 * <p>A <i>find</i> returns a position, to a caller that may go on to write. It throws if a key's
 * {@code equals} has changed the table.
 *
 * <p>A <i>look-up</i> returns a key or a value, and must not mix up two entries even if another
 * thread is writing. It reads both first, and then compares the key. That is enough until the table
 * {@link Table#reusesPositions reuses positions}; from then on, it also checks that the modCount
 * was the same before and after. Every writer makes a position unreachable, calls {@link
 * Table#beginWrite}, writes the slots, and then makes the position reachable. So the only
 * half-written entry that passes these checks has a null in it.
 */
final class TableSearch {
  /** How often a look-up is repeated before it gives way to a writer, and answers ABSENT. */
  private static final int TRIES = 1_000;

  private TableSearch() {}

  /**
   * Most searches end at the first candidate, with no user code, and are short enough to inline.
   */
  static int find(Table<?, ?> table, int hash, @Nullable Object key) {
    int first = table.candidate(hash, NONE);
    boolean settled =
        first == NONE ? table.collisions() == null : isPlainlyEqual(key, table.keyAt(first));
    return settled ? first : findFrom(table, first, hash, Probe.KEY, key);
  }

  static int findBorrowed(Table<?, ?> table, int hash, Borrow<?> borrow) {
    return findFrom(table, table.candidate(hash, NONE), hash, Probe.BORROW, borrow);
  }

  private static int findFrom(
      Table<?, ?> table, int first, int hash, Probe kind, @Nullable Object probe) {
    int expected = table.modCount();
    int position = search(table, first, hash, kind, probe);
    table.checkModCount(expected);
    if (position == Index.CIRCLE) {
      throw Checks.damaged();
    }
    return position;
  }

  /**
   * Returns a position, NONE or CIRCLE. It ends, and does not throw, whatever changes meanwhile.
   */
  private static int search(
      Table<?, ?> table, int first, int hash, Probe kind, @Nullable Object probe) {
    @Nullable Object[] slots = table.slots;
    int capacity = slots.length >> table.shift();
    for (int position = first, steps = 0; position != NONE; steps++) {
      if (position >= capacity || steps > capacity) {
        return Index.CIRCLE;
      } else if (matches(table, hash, kind, probe, slots[position << table.shift()])) {
        return position;
      }
      position = table.candidate(hash, position);
    }
    Collisions collisions = table.collisions();
    return collisions == null || probe == null ? NONE : collisions.find(hash, kind, probe);
  }

  /** Returns {@code part} of the entry of {@code key}, or ABSENT. */
  static @Nullable Object lookup(Table<?, ?> table, int hash, @Nullable Object probe, Part part) {
    int first = table.candidate(hash, NONE);
    if (first != NONE) {
      boolean checked = table.reusesPositions();
      int expected = checked ? table.beginRead() : 0;
      @Nullable Object[] slots = table.slots;
      int offset = first << table.shift();
      if (offset < slots.length) {
        Object key = slots[offset];
        Object value = part == Part.KEY ? key : slots[offset + table.shift()];
        boolean whole = key != null && value != null && (!checked || table.endRead(expected));
        if (whole && (isPlainlyEqual(probe, key) || isEqual(table, hash, probe, key))) {
          return part.of(key, table.shift() == 0 ? null : value);
        }
      }
    } else if (isAllChained(table)) {
      return ABSENT;
    }
    return lookupSlowly(table, hash, Probe.KEY, probe, part);
  }

  /** Does the same for the key that a Borrow stands for. */
  static @Nullable Object lookupBorrowed(Table<?, ?> table, int hash, Borrow<?> borrow, Part part) {
    int expected = table.beginRead();
    // Read once: in the array that a writer shows next, the position may be another entry's.
    @Nullable Object[] slots = table.slots;
    int position = searchChain(table, slots, hash, Casts.cast(borrow));
    if (position != NONE) {
      Object key = peek(slots, position << table.shift());
      Object value = peek(slots, (position << table.shift()) + table.shift());
      if (key != null && value != null && table.endRead(expected)) {
        return part.of(key, value);
      }
    } else if (isAllChained(table)) {
      return ABSENT;
    }
    return lookupSlowly(table, hash, Probe.BORROW, borrow, part);
  }

  /**
   * Returns the first candidate that matches or whose key is null, or else NONE or CIRCLE. The JIT
   * allocates a Borrow once any look-up has passed one to the slow path, so this tries more than
   * one candidate. It also allocates it if this method is too large to inline, as it would be with
   * the test at the top of the loop, which the JIT duplicates.
   */
  private static int searchChain(
      Table<?, ?> table, @Nullable Object[] slots, int hash, Borrow<Object> borrow) {
    int position = NONE;
    int left = Index.LONG;
    Object key;
    do {
      position = table.candidate(hash, position);
      key = position == NONE ? null : peek(slots, position << table.shift());
    } while (key != null && !borrow.matches(key) && --left > 0);
    return left > 0 ? position : Index.CIRCLE;
  }

  /** Tells whether a key that is in no chain is absent. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isAllChained(Table<?, ?> table) {
    return table.collisions() == null && table.slots != Table.MOVING;
  }

  /**
   * Does a look-up that has met another key, a null or a writer. A null is believed only if no
   * write has begun since before the search, which proves that the entry is whole.
   */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Object lookupSlowly(
      Table<?, ?> table, int hash, Probe kind, @Nullable Object probe, Part part) {
    int shift = table.shift();
    for (int tries = 0; tries < TRIES; tries++, Thread.onSpinWait()) {
      int beforeSearch = table.beginRead();
      @Nullable Object[] slots = table.slots;
      // The index is then no older than the slots, so it cannot lead past their end.
      VarHandle.loadLoadFence();
      int position = search(table, table.candidate(hash, NONE), hash, kind, probe);
      int beforeRead = table.beginRead();
      if (slots == Table.MOVING || slots != table.slots) {
        continue;
      } else if (position == NONE) {
        return ABSENT;
      }
      Object key = peek(slots, position << shift);
      Object value = peek(slots, (position << shift) + shift);
      boolean quiet = table.endRead(beforeSearch);
      if (quiet && position == Index.CIRCLE) {
        throw Checks.damaged();
      }
      // The search has compared this key, unless a write has begun or a collision tree led here.
      boolean compared = quiet && table.collisions() == null;
      boolean whole = quiet || (key != null && value != null && table.endRead(beforeRead));
      if (compared || (whole && matches(table, hash, kind, probe, key))) {
        return part.of(key, shift == 0 ? null : value);
      }
    }
    return ABSENT;
  }

  private static @Nullable Object peek(@Nullable Object[] slots, int offset) {
    return offset < slots.length ? slots[offset] : null;
  }

  private static boolean matches(
      Table<?, ?> table, int hash, Probe kind, @Nullable Object probe, @Nullable Object stored) {
    if (kind == Probe.BORROW) {
      return (stored != null || hash == 0)
          && Casts.<Borrow<@Nullable Object>>cast(probe).matches(stored);
    }
    return isPlainlyEqual(probe, stored) || isEqual(table, hash, probe, stored);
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
}
