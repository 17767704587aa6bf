package dev.reform.collections.unboxed.table;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Place;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of an {@link OpenTable} whose keys are longs, and the probing of them.
 *
 * <p>It has three shapes. A set has one cell for each slot. A map of numbers has two, so that a
 * value shares its key's cache line. A map of objects has one, and an array of values beside them.
 *
 * <p>A search answers with the slot of its key or, if that is absent, with the complement of the
 * slot at which it stopped. An insertion carries on from there.
 */
public final class LongTable<V extends @Nullable Object> extends OpenTable<Long, V> {
  /** What {@link #settle} answers for a key that would lie too far from home. */
  private static final int CROWDED = -1;

  // The arrays of tables that have one slot, and so no capacity. They are never written.
  private static final long[] NO_KEYS = new long[2];
  private static final long[] NO_PAIRS = new long[4];
  private static final @Nullable Object[] NO_VALUES = new Object[2];

  /** All the cells of an empty slot are 0. */
  long[] cells;

  /** Null unless this is a map of objects. */
  @Nullable Object @Nullable [] values;

  private LongTable(int shift, long[] cells, @Nullable Object @Nullable [] values) {
    super(shift);
    this.cells = cells;
    this.values = values;
  }

  /** Returns the empty table of a set. */
  public static LongTable<@Nullable Void> ofKeys() {
    return new LongTable<>(0, NO_KEYS, null);
  }

  /** Returns the empty table of a map whose values are numbers. */
  public static LongTable<Long> ofNumbers() {
    return new LongTable<>(1, NO_PAIRS, null);
  }

  /** Returns the empty table of a map whose values are objects. */
  public static <V extends @Nullable Object> LongTable<V> ofObjects() {
    return new LongTable<>(0, NO_KEYS, NO_VALUES);
  }

  /** Returns an empty table of this shape. */
  private LongTable<V> blank(int slots) {
    if (slots == 1) {
      return new LongTable<>(
          shift, shift == 0 ? NO_KEYS : NO_PAIRS, values == null ? null : NO_VALUES);
    }
    return new LongTable<>(
        shift, new long[(slots + 1) << shift], values == null ? null : new Object[slots + 1]);
  }

  @Override
  int slots() {
    return (cells.length >> shift) - 1;
  }

  /** Returns the key in {@code slot}. */
  public long keyAt(int slot) {
    return cells[slot << shift];
  }

  /** Returns the value in a slot of a map of numbers. */
  public long numberAt(int slot) {
    return cells[2 * slot + 1];
  }

  /** Replaces the value in an occupied slot of a map of numbers. */
  public void setNumberAt(int slot, long value) {
    cells[2 * slot + 1] = value;
  }

  @Override
  Long boxedKeyAt(int slot) {
    return keyAt(slot);
  }

  @Override
  public V valueAt(int slot) {
    if (values != null) {
      return Casts.cast(values[slot]);
    }
    return Casts.cast(shift == 0 ? null : Long.valueOf(numberAt(slot)));
  }

  @Override
  void setValueAt(int slot, V value) {
    if (values != null) {
      values[slot] = value;
    } else if (shift != 0) {
      setNumberAt(slot, Casts.<Long>cast(value));
    }
  }

  /** Searches for {@code key}. */
  public int find(long key) {
    long[] cells = this.cells;
    int mask = (cells.length >> shift) - 2;
    if (key == 0) {
      return hasZero ? mask + 1 : ~(mask + 1);
    }
    int slot = Probing.home(key, seed, mask);
    long held = cells[slot << shift];
    if (held == key) {
      return slot;
    }
    for (int last = (slot + reach) & mask; held != 0 && slot != last; ) {
      slot = (slot + 1) & mask;
      held = cells[slot << shift];
      if (held == key) {
        return slot;
      }
    }
    return ~slot;
  }

  /** Returns the slot of {@code key}, which it first adds, with 0 or null, if it is absent. */
  public int findOrAdd(long key) {
    int found = find(key);
    return found >= 0 ? found : add(key, found);
  }

  /** Adds {@code key}, for which a search has just answered {@code miss}, and returns its slot. */
  public int add(long key, int miss) {
    int slot = size < capacity() ? settle(key, ~miss) : CROWDED;
    if (slot == CROWDED) {
      slot = rebuildWith(key);
    }
    size++;
    changed();
    return slot;
  }

  /** Does the same with a value. One that cannot be unboxed is refused before any change. */
  int add(long key, int miss, V value) {
    if (shift != 0) {
      Objects.requireNonNull((Long) value, "value");
    }
    int slot = add(key, miss);
    setValueAt(slot, value);
    return slot;
  }

  /**
   * Writes an absent key in the first empty slot at or after {@code from}, and returns that slot;
   * or changes nothing and answers CROWDED. The caller counts the key.
   */
  private int settle(long key, int from) {
    long[] cells = this.cells;
    int mask = (cells.length >> shift) - 2;
    if (key == 0) {
      hasZero = true;
      return mask + 1;
    }
    int slot = from & mask;
    int distance = (slot - Probing.home(key, seed, mask)) & mask;
    for (; cells[slot << shift] != 0; slot = (slot + 1) & mask) {
      if (++distance > Probing.greatestDistance(mask)) {
        return CROWDED;
      }
    }
    if (Probing.isCrowded(totalDistance + distance, size)) {
      return CROWDED;
    }
    totalDistance += distance;
    reach = Math.max(reach, distance);
    cells[slot << shift] = key;
    if (occupancy != null) {
      occupancy.add(slot);
    }
    return slot;
  }

  private int settle(long key) {
    return settle(key, Probing.home(key, seed, slots() - 1));
  }

  /** Grows a full table, or gives a crowded one another seed, and settles {@code key} in it. */
  private int rebuildWith(long key) {
    boolean full = size >= capacity();
    int slots = full ? slotsFor(size + 1) : slots();
    for (int attempt = full ? 0 : 1; ; attempt++) {
      LongTable<V> rebuilt = tryRebuild(slots, Probing.seed(attempt));
      if (rebuilt != null) {
        int slot = rebuilt.settle(key);
        if (slot != CROWDED) {
          adopt(rebuilt);
          return slot;
        }
      }
    }
  }

  @Override
  void resize(int slots) {
    adopt(rebuild(slots));
    changed();
  }

  /** Returns a table with these contents and this many slots. */
  private LongTable<V> rebuild(int slots) {
    LongTable<V> rebuilt = null;
    for (int attempt = 0; rebuilt == null; attempt++) {
      rebuilt = tryRebuild(slots, Probing.seed(attempt));
    }
    return rebuilt;
  }

  /** Does the same with one seed, and returns null if that crowds the keys. */
  private @Nullable LongTable<V> tryRebuild(int slots, int seed) {
    LongTable<V> rebuilt = blank(slots);
    rebuilt.seed = seed;
    rebuilt.size = size;
    rebuilt.hasZero = hasZero;
    if (!rebuilt.settleAll(this)) {
      return null;
    }
    if (hasZero) {
      rebuilt.copyValue(this, slots(), slots);
    }
    rebuilt.occupancy = rebuilt.isSparse() ? rebuilt.countSlots() : null;
    return rebuilt;
  }

  /** Fills this blank table with all but the key 0 of another, unless that would crowd it. */
  private boolean settleAll(LongTable<V> source) {
    long[] from = source.cells;
    int end = (from.length >> shift) - 1;
    for (int slot = source.skipEmpty(0, 1); slot < end; slot = source.skipEmpty(slot + 1, 1)) {
      long key = from[slot << shift];
      if (key != 0) {
        int to = settle(key);
        if (to == CROWDED) {
          return false;
        }
        copyValue(source, slot, to);
      }
    }
    return true;
  }

  /** Gives slot {@code to} the value that a table of this shape has in slot {@code from}. */
  private void copyValue(LongTable<V> source, int from, int to) {
    if (shift != 0) {
      setNumberAt(to, source.numberAt(from));
    } else if (values != null) {
      values[to] = source.valueAt(from);
    }
  }

  /** Takes over the arrays and the contents of a table of this shape. */
  private void adopt(LongTable<V> source) {
    cells = source.cells;
    values = source.values;
    size = source.size;
    hasZero = source.hasZero;
    seed = source.seed;
    reach = source.reach;
    totalDistance = source.totalDistance;
    occupancy = source.occupancy;
  }

  /** Removes {@code key}, and tells whether it was there. */
  public boolean remove(long key) {
    int slot = find(key);
    if (slot >= 0) {
      removeAt(slot);
    }
    return slot >= 0;
  }

  /** Removes {@code key}, and returns its value or ABSENT. */
  public @Nullable Object take(long key) {
    int slot = find(key);
    if (slot < 0) {
      return ABSENT;
    }
    V value = valueAt(slot);
    removeAt(slot);
    return value;
  }

  @Override
  public void removeAt(int slot) {
    int slots = slots();
    if (occupancy == null && slots > Occupancy.BLOCK) {
      occupancy = countSlots();
    }
    vacate(slot == slots ? slot : shiftBack(slot));
    size--;
    changed();
  }

  private Occupancy countSlots() {
    int slots = slots();
    Occupancy counted = new Occupancy(slots);
    for (int slot = 0; slot < slots; slot++) {
      if (keyAt(slot) != 0) {
        counted.add(slot);
      }
    }
    return counted;
  }

  /** Moves back over {@code slot} the keys that had to pass it, and returns the slot left over. */
  private int shiftBack(int slot) {
    long[] cells = this.cells;
    int mask = (cells.length >> shift) - 2;
    totalDistance -= (slot - Probing.home(cells[slot << shift], seed, mask)) & mask;
    int hole = slot;
    for (int next = (slot + 1) & mask; next != (slot & mask); next = (next + 1) & mask) {
      long key = cells[next << shift];
      int gap = (next - hole) & mask;
      if (key == 0 || gap > reach) {
        break;
      }
      if (((next - Probing.home(key, seed, mask)) & mask) >= gap) {
        cells[hole << shift] = key;
        copyValue(this, next, hole);
        totalDistance -= gap;
        hole = next;
      }
    }
    return hole;
  }

  private void vacate(int slot) {
    cells[slot << shift] = 0;
    if (shift != 0) {
      setNumberAt(slot, 0);
    } else if (values != null) {
      values[slot] = null;
    }
    if (slot == slots()) {
      hasZero = false;
    } else if (occupancy != null) {
      occupancy.remove(slot);
    }
  }

  /** Keeps the seed, so that a huge table is not rebuilt each time it is given the same keys. */
  @Override
  public void clear() {
    if (size == 0) {
      return;
    }
    if (isSparse()) {
      for (SlotCursor<Long, V> cursor = cursor(); cursor.hasMore(); ) {
        vacate(cursor.nextSlot());
      }
    } else {
      occupancy = slots() > Occupancy.BLOCK ? new Occupancy(slots()) : null;
      hasZero = false;
      Arrays.fill(cells, 0);
      if (values != null) {
        Arrays.fill(values, null);
      }
    }
    size = 0;
    reach = 0;
    totalDistance = 0;
    emptied();
  }

  @Override
  int top() {
    int slots = slots();
    int wrapped = 0;
    while (wrapped < Math.min(reach, slots) && keyAt(wrapped) != 0) {
      wrapped++;
    }
    return slots + wrapped - 1;
  }

  @Override
  int seek(int from, int step) {
    long[] cells = this.cells;
    int mask = (cells.length >> shift) - 2;
    int position = from;
    while (position >= 0 && position - reach <= mask) {
      int slot = position & mask;
      long key = cells[slot << shift];
      if (key != 0) {
        boolean wrapped = slot < reach && Probing.home(key, seed, mask) > slot;
        if (wrapped == (position != slot)) {
          return position;
        }
      }
      position = skipEmpty(position + step, step);
    }
    if (position != ZERO_POSITION || !hasZero) {
      throw Checks.damaged();
    }
    return position;
  }

  /** Returns a table with the same contents, whose size follows its length. */
  public LongTable<V> copy() {
    if (size == 0 || isSparse()) {
      return rebuild(slotsFor(size));
    }
    LongTable<V> copy = blank(1);
    copy.adopt(this);
    copy.cells = cells.clone();
    copy.values = values == null ? null : values.clone();
    copy.occupancy = null;
    return copy;
  }

  /** Empties this table, which keeps its arrays, and returns one with what it held. */
  public LongTable<V> drain() {
    LongTable<V> drained = copy();
    clear();
    return drained;
  }

  /** Consumes this table, and returns one that has its arrays. */
  public LongTable<V> detach() {
    LongTable<V> empty = blank(1);
    LongTable<V> detached = blank(1);
    consume();
    detached.adopt(this);
    adopt(empty);
    return detached;
  }

  /** Inserts the entries of a table of this shape, which may be this one. */
  public void putAll(LongTable<V> source) {
    // In a table that is smaller than their own, keys that come in order crowd its start.
    reserve(Math.max(0, source.size - size));
    for (SlotCursor<Long, V> cursor = source.cursor(); cursor.hasMore(); ) {
      int from = cursor.nextSlot();
      copyValue(source, from, findOrAdd(source.keyAt(from)));
    }
  }

  /** Moves the entries of another table of this shape here. */
  @SuppressWarnings("ReferenceEquality")
  public void append(LongTable<V> source) {
    if (source == this) {
      throw Checks.appendedToItself();
    }
    putAll(source);
    source.clear();
  }

  /** Returns the value of {@code key}, or ABSENT. */
  public @Nullable Object valueOf(long key) {
    int slot = find(key);
    return slot >= 0 ? valueAt(slot) : ABSENT;
  }

  /** Gives {@code key} a value, and returns the old one or ABSENT. */
  public @Nullable Object assign(long key, V value) {
    int slot = find(key);
    if (slot < 0) {
      add(key, slot, value);
      return ABSENT;
    }
    V old = valueAt(slot);
    setValueAt(slot, value);
    return old;
  }

  @Override
  public @Nullable Object lookup(@Nullable Object key) {
    return key instanceof Long number ? valueOf(number) : ABSENT;
  }

  @Override
  public @Nullable Object put(Long key, V value) {
    return assign(key, value);
  }

  @Override
  public @Nullable Object delete(@Nullable Object key) {
    return key instanceof Long number ? take(number) : ABSENT;
  }

  @Override
  public Place<Long, V> place(Long key) {
    return new LongPlace<>(this, key);
  }
}
