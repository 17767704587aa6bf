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
 * <p>It has three shapes: a set has only the array of keys, and a map has a parallel one of either
 * numbers or objects. A search reads the keys alone, so it is the same for all three.
 *
 * <p>{@link WholeLongTable} rebuilds and copies it. A search answers with the slot of its key or,
 * if that is absent, with the complement of the slot at which it stopped. An insertion carries on
 * from there.
 */
public final class LongTable<V extends @Nullable Object> extends OpenTable<Long, V> {
  /** What {@link #settle} answers for a key that would lie too far from home. */
  static final int CROWDED = -1;

  /** The slots from which a table is taken not to fit in the cache. */
  private static final int CACHED_SLOTS = 1 << 17;

  // The arrays of tables that have one slot, and so no capacity. They are never written.
  private static final long[] NO_NUMBERS = new long[2];
  private static final @Nullable Object[] NO_OBJECTS = new Object[2];

  long[] keys;

  /** Null unless this is a map of numbers. An empty slot has 0. */
  long @Nullable [] numbers;

  /** Null unless this is a map of objects. An empty slot has null. */
  @Nullable Object @Nullable [] objects;

  private LongTable(int slots, boolean withNumbers, boolean withObjects) {
    mask = slots - 1;
    keys = slots == 1 ? NO_NUMBERS : new long[slots + 1];
    if (withNumbers) {
      numbers = slots == 1 ? NO_NUMBERS : new long[slots + 1];
    } else if (withObjects) {
      objects = slots == 1 ? NO_OBJECTS : new Object[slots + 1];
    }
  }

  /** Returns the empty table of a set. */
  public static LongTable<@Nullable Void> ofKeys() {
    return new LongTable<>(1, false, false);
  }

  /** Returns the empty table of a map whose values are numbers. */
  public static LongTable<Long> ofNumbers() {
    return new LongTable<>(1, true, false);
  }

  /** Returns the empty table of a map whose values are objects. */
  public static <V extends @Nullable Object> LongTable<V> ofObjects() {
    return new LongTable<>(1, false, true);
  }

  /** Returns an empty table of this shape. */
  LongTable<V> blank(int slots) {
    return new LongTable<>(slots, numbers != null, objects != null);
  }

  /** Returns the key in {@code slot}. */
  public long keyAt(int slot) {
    return keys[slot];
  }

  /** Returns the value in a slot of a map of numbers. */
  public long numberAt(int slot) {
    return Objects.requireNonNull(numbers)[slot];
  }

  /** Replaces the value in an occupied slot of a map of numbers. */
  public void setNumberAt(int slot, long value) {
    Objects.requireNonNull(numbers)[slot] = value;
  }

  @Override
  Long boxedKeyAt(int slot) {
    return keyAt(slot);
  }

  @Override
  public V valueAt(int slot) {
    if (objects != null) {
      return Casts.cast(objects[slot]);
    }
    return Casts.cast(numbers == null ? null : Long.valueOf(numbers[slot]));
  }

  @Override
  void setValueAt(int slot, V value) {
    if (objects != null) {
      objects[slot] = value;
    } else if (numbers != null) {
      numbers[slot] = Casts.<Long>cast(value);
    }
  }

  /** Searches for {@code key}. */
  public int find(long key) {
    int mask = this.mask;
    if (key == 0) {
      return hasZero ? mask + 1 : ~(mask + 1);
    }
    int home = Probing.home(key, seed, mask);
    if (keys[home] == key) {
      return home;
    }
    return mask < CACHED_SLOTS ? findByFours(home, key) : findByOnes(home, key);
  }

  /** Reads no more slots than it must, since in a large table each may be a cache miss. */
  private int findByOnes(int home, long key) {
    long[] keys = this.keys;
    int mask = this.mask;
    int last = (home + reach) & mask;
    for (int slot = home; ; slot = (slot + 1) & mask) {
      long stored = keys[slot];
      if (stored == key) {
        return slot;
      } else if (stored == 0 || slot == last) {
        return ~slot;
      }
    }
  }

  /**
   * Searches a table that is in the cache. The cost there is the branch on whether a slot is empty,
   * which the processor often mispredicts. So this asks that of four slots at once.
   */
  private int findByFours(int home, long key) {
    long[] keys = this.keys;
    int mask = this.mask;
    for (int start = home; ; start = (start + 4) & mask) {
      long first = keys[start];
      if (first == key) {
        return start;
      }
      long second = keys[(start + 1) & mask];
      if (second == key) {
        return (start + 1) & mask;
      }
      long third = keys[(start + 2) & mask];
      if (third == key) {
        return (start + 2) & mask;
      }
      long fourth = keys[(start + 3) & mask];
      if (fourth == key) {
        return (start + 3) & mask;
      }
      int one = Probing.isTaken(first);
      int two = one & Probing.isTaken(second);
      int three = two & Probing.isTaken(third);
      int four = three & Probing.isTaken(fourth);
      if (four == 0 || ((start - home) & mask) + 3 >= Math.min(reach, mask)) {
        return ~((start + one + two + three) & mask);
      }
    }
  }

  /** Returns the slot of {@code key}, which it first adds, with 0 or null, if it is absent. */
  public int findOrAdd(long key) {
    int found = find(key);
    return found >= 0 ? found : add(key, found);
  }

  /** Adds {@code key}, for which a search has just answered {@code miss}, and returns its slot. */
  public int add(long key, int miss) {
    boolean fits = size < capacity();
    int slot = fits ? settle(key, ~miss) : CROWDED;
    if (slot == CROWDED) {
      slot = WholeLongTable.rebuild(this, size + 1, fits, key);
    }
    if (key == 0) {
      hasZero = true;
    }
    size++;
    changed();
    return slot;
  }

  /** Does the same with a value. One that cannot be unboxed is refused before any change. */
  int add(long key, int miss, V value) {
    if (numbers != null) {
      Objects.requireNonNull((Long) value, "value");
    }
    int slot = add(key, miss);
    setValueAt(slot, value);
    return slot;
  }

  /**
   * Writes an absent key in the first empty slot at or after {@code from}, and returns that slot;
   * or changes nothing and answers CROWDED. The caller counts the key, and flags the key 0.
   */
  int settle(long key, int from) {
    int mask = this.mask;
    if (key == 0) {
      return mask + 1;
    }
    int home = Probing.home(key, seed, mask);
    int limit = Probing.greatestDistance(mask);
    int distance = (from - home) & mask;
    while (distance <= limit && keyAt((home + distance) & mask) != 0) {
      distance++;
    }
    if (distance > limit || Probing.isCrowded(totalDistance + distance, size)) {
      return CROWDED;
    }
    int slot = (home + distance) & mask;
    totalDistance += distance;
    reach = Math.max(reach, distance);
    keys[slot] = key;
    if (occupancy != null) {
      occupancy.add(slot);
    }
    return slot;
  }

  @Override
  void resize(int room) {
    WholeLongTable.rebuild(this, room, false, 0);
    changed();
  }

  /** Gives slot {@code to} the value that a table of this shape has in slot {@code from}. */
  void copyValue(LongTable<V> source, int from, int to) {
    if (numbers != null) {
      numbers[to] = source.numberAt(from);
    } else if (objects != null) {
      objects[to] = Objects.requireNonNull(source.objects)[from];
    }
  }

  /** Takes over the arrays and the contents of a table of this shape. */
  void adopt(LongTable<V> source) {
    keys = source.keys;
    numbers = source.numbers;
    objects = source.objects;
    mask = source.mask;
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

  Occupancy countSlots() {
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
    long[] keys = this.keys;
    int mask = this.mask;
    totalDistance -= (slot - Probing.home(keys[slot], seed, mask)) & mask;
    int hole = slot;
    for (int next = (slot + 1) & mask; next != (slot & mask); next = (next + 1) & mask) {
      long key = keys[next];
      int gap = (next - hole) & mask;
      if (key == 0 || gap > reach) {
        break;
      }
      if (((next - Probing.home(key, seed, mask)) & mask) >= gap) {
        keys[hole] = key;
        copyValue(this, next, hole);
        totalDistance -= gap;
        hole = next;
      }
    }
    return hole;
  }

  private void vacate(int slot) {
    keys[slot] = 0;
    if (numbers != null) {
      numbers[slot] = 0;
    } else if (objects != null) {
      objects[slot] = null;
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
      Arrays.fill(keys, 0);
      if (numbers != null) {
        Arrays.fill(numbers, 0);
      } else if (objects != null) {
        Arrays.fill(objects, null);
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
    long[] keys = this.keys;
    int mask = this.mask;
    int position = from;
    while (position >= 0 && position - reach <= mask) {
      int slot = position & mask;
      long key = keys[slot];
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

  /**
   * Does what {@link #assign} does in a map of numbers, and returns 0 for no old value. The caller
   * tells that from the size, and so stays small enough for the JIT to remove its Option.
   */
  public long assignNumber(long key, long value) {
    int slot = find(key);
    long old = slot >= 0 ? numberAt(slot) : 0;
    setNumberAt(slot >= 0 ? slot : add(key, slot), value);
    return old;
  }

  /** Does the same for {@link #take}. */
  public long takeNumber(long key) {
    int slot = find(key);
    if (slot < 0) {
      return 0;
    }
    long value = numberAt(slot);
    removeAt(slot);
    return value;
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
