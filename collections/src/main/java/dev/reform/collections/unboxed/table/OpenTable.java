package dev.reform.collections.unboxed.table;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Result;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of numbers, with open addressing and linear probing. This class is the part that
 * does not depend on the type of the keys; {@link LongTable} and its sibling hold and search them.
 *
 * <pre>
 *   slot      0    1    2    3    4    5    6    7  | 8
 *   key      29    .    .   10   47    .    8   21  | 0
 *   home      7              3    3         6    7
 *   distance  1              0    1         0    0       reach 1, total distance 2
 * </pre>
 *
 * <p>There is a power of two of slots, of which at most three quarters are in use. A key lies in
 * its home slot or after it, with no empty slot between; past the last slot comes the first. A
 * removal shifts the keys after it back, so there are no tombstones. The key 0 marks an empty slot.
 * The real key 0 therefore has an extra slot at the end, and a flag that says whether it is there.
 *
 * <p><b>Chosen keys.</b> A table starts with Fibonacci hashing, which gives consecutive numbers
 * almost no collisions, but which anyone can defeat. So does copying a table in its own order. The
 * table therefore keeps the total and the greatest of its keys' distances from home. If either
 * passes what {@link Probing} allows, it is rebuilt with a random hash function, and tries the
 * plain one again when its size next changes. Keys that all sit at home can still form one huge
 * run, so no search or removal looks further than the greatest distance, the <i>reach</i>.
 *
 * <p><b>Sparse tables.</b> A table shrinks only when it is asked to. So that a walk or a {@code
 * clear} still costs the length, one that may have large gaps keeps an {@link Occupancy}: any table
 * that is built less than a quarter full, or has lost a key since it was built.
 *
 * <p><b>Walks</b> go from the last slot down, so that removing the current key shifts only keys
 * that have been seen. That must also hold for a key that has wrapped round, such as 29 above. Its
 * <i>position</i> is therefore its slot plus the number of slots. The key 0 has position -1, and
 * any other key its slot. The order above is 29, 21, 8, 47, 10, 0.
 *
 * <p>It is the worse choice where order matters, and just after it has doubled, when five eighths
 * of its memory are empty.
 */
public abstract class OpenTable<K, V extends @Nullable Object> extends MapStore<K, V> {
  /** The most keys: the capacity of the greatest power of two that an array's length can be. */
  public static final int LIMIT = capacityOf(1 << 30);

  /** The fewest slots that are allocated. A table with no array of its own has one slot. */
  private static final int FEWEST_SLOTS = 8;

  /** The position of the key 0. */
  static final int ZERO_POSITION = -1;

  /** The number of slots, less one. */
  int mask;

  /** The number of keys, the key 0 included. */
  int size;

  boolean hasZero;

  /** Chooses the hash function: see {@link Probing#home}. */
  int seed;

  /** No key is further from home than this. Removals do not lower it. */
  int reach;

  /** The sum of the keys' distances from home. */
  long totalDistance;

  @Nullable Occupancy occupancy;

  OpenTable() {}

  /** Returns the number of slots, apart from that of the key 0. That one has this number. */
  final int slots() {
    return mask + 1;
  }

  /** Moves the keys to new arrays with room for this many. If it fails, nothing has changed. */
  abstract void resize(int room);

  /** Returns a position that no key is above, and that is close to those that have wrapped. */
  abstract int top();

  /** Returns the first of {@code from}, {@code from + step} and so on at which there is a key. */
  abstract int seek(int from, int step);

  /** Returns the key in an occupied slot. */
  abstract K boxedKeyAt(int slot);

  /** Returns the value in an occupied slot: null in a set, and boxed in a map of numbers. */
  public abstract V valueAt(int slot);

  /** Replaces the value in an occupied slot. */
  abstract void setValueAt(int slot, V value);

  /** Removes the key in an occupied slot. Other keys may move, but only to lower positions. */
  public abstract void removeAt(int slot);

  @Override
  public final int size() {
    return size;
  }

  /** Returns how many keys fit before the table must grow. */
  public final int capacity() {
    return capacityOf(slots());
  }

  private static int capacityOf(int slots) {
    return (slots >> 2) * 3;
  }

  /** Returns the slots that {@code keys} need, or throws if they are too many. */
  static int slotsFor(int keys) {
    Capacity.checkRoom(keys, LIMIT);
    int slots = keys == 0 ? 1 : FEWEST_SLOTS;
    while (capacityOf(slots) < keys) {
      slots *= 2;
    }
    return slots;
  }

  /** Tells whether the keys are so few that a walk should not visit every slot. */
  final boolean isSparse() {
    return slots() > Occupancy.BLOCK && size < slots() / 4;
  }

  /** Makes room for {@code additional} more keys. */
  public final void reserve(int additional) {
    int needed = Capacity.needed(size, additional, LIMIT);
    if (needed > capacity()) {
      resize(needed);
    }
  }

  /** Does what {@link #reserve} does, and returns the capacity or the refusal. */
  public final Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(
        size,
        additional,
        () -> {
          reserve(additional);
          return capacity();
        });
  }

  /** Takes the fewest slots that hold the keys. */
  public final void shrinkToFit() {
    if (slotsFor(size) < slots()) {
      resize(size);
    }
  }

  /**
   * Returns {@code slot}, or a later one in the direction of {@code step} if those between are
   * empty.
   */
  final int skipEmpty(int slot, int step) {
    return occupancy == null ? slot : occupancy.skipEmpty(slot, step);
  }

  /** Returns the slot of the key at {@code position}. */
  final int slotAt(int position) {
    return position == ZERO_POSITION ? slots() : position & mask;
  }

  @Override
  public final SlotCursor<K, V> cursor() {
    return new SlotCursor<>(this, top() + 1, hasZero ? ZERO_POSITION - 1 : ZERO_POSITION, size);
  }

  /** Removes the keys whose slots {@code keep} refuses, and fails if it changes the structure. */
  public final void retainSlots(IntPredicate keep) {
    for (SlotCursor<K, V> cursor = cursor(); cursor.hasMore(); ) {
      int expected = modCount();
      boolean kept = keep.test(cursor.nextSlot());
      checkModCount(expected);
      if (!kept) {
        cursor.remove();
      }
    }
  }

  /** Returns a handle on the value in {@code slot}, or None if a search gave a negative one. */
  public final Option<Mut<V>> handleAt(int slot) {
    return Option.when(slot >= 0, new SlotHandle<>(this, slot));
  }

  /** A number has no identity, so an entry follows its key through a removal and a return. */
  @Override
  protected final @Nullable Mut<V> findAgain(K key, int hint) {
    return place(key).getMut().orNull();
  }
}
