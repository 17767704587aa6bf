package dev.reform.collections.seq.array;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What can be done to an array without knowing whose it is. Nothing here checks its arguments.
 *
 * <p>A <i>slot</i> is a place in the array; an <i>index</i> counts from a head slot, and wraps. The
 * head of a list or a heap is always slot 0.
 *
 * <pre>
 *   slot    0  1  2  3  4  5
 *         [ c  d  .  .  a  b ]
 *   index   2  3        0  1       head = 4
 * </pre>
 *
 * <p>Most lists in a real heap hold very few elements, so a list starts with 4 slots, in 32 bytes.
 * (Starting with 2 saves 8 more, but then a list of 3 is slower to make than in java.util.) From 10
 * on, the steps are those of {@code java.util.ArrayList}, so no length takes more memory than
 * there.
 */
public final class Slots {
  /** The array of every collection that has no capacity. */
  public static final @Nullable Object[] NONE = {};

  /** The first capacity of a queue: 40 bytes. */
  private static final int FIRST_QUEUE = 6;

  /** Below this capacity a queue doubles: queues are few, and mostly grow and go. */
  private static final int SHORT_QUEUE = 64;

  private Slots() {}

  /** Returns an array of {@code capacity} empty slots. */
  public static @Nullable Object[] allocate(int capacity) {
    return capacity == 0 ? NONE : new Object[capacity];
  }

  /**
   * Returns the error for a collection whose length is negative. One that was consumed has given up
   * its array. If it still has one, racing threads have removed more elements than there were.
   */
  public static RuntimeException unusable(@Nullable Object[] array) {
    return array.length == 0 ? Checks.consumed() : Checks.damaged();
  }

  /** Returns the capacity that a list grows to when {@code needed} elements do not fit. */
  public static int listCapacity(int capacity, long needed) {
    if (needed <= 10) {
      return needed <= 4 ? 4 : 10;
    }
    long grown = Math.max(needed, capacity + (long) capacity / 2);
    return grown <= Capacity.MAX_ARRAY
        ? (int) grown
        : Capacity.grown(capacity, needed, Capacity.MAX_ARRAY);
  }

  /** The same for a queue or a heap: 6, 14, 30, 62, 126, and then by half. */
  public static int queueCapacity(int capacity, long needed) {
    long least = capacity < SHORT_QUEUE ? Math.max(FIRST_QUEUE, 2 * capacity + 2) : 0;
    return Capacity.grown(capacity, Math.max(needed, least), Capacity.MAX_ARRAY);
  }

  /**
   * Returns the array that follows the {@code full} one of a list. The first steps are spelled out
   * because a store that initializes an array needs neither a call nor a write barrier.
   */
  public static @Nullable Object[] grow(@Nullable Object[] full) {
    return switch (full.length) {
      case 0 -> new Object[4];
      case 4 ->
          new @Nullable Object[] {
            full[0], full[1], full[2], full[3], null, null, null, null, null, null
          };
      default -> copyOf(full, listCapacity(full.length, full.length + 1L));
    };
  }

  /** The same for a queue or a heap. Its elements start at {@code head} before, and at 0 after. */
  public static @Nullable Object[] growQueue(@Nullable Object[] full, int head) {
    if (full.length == 0) {
      return new Object[FIRST_QUEUE];
    }
    @Nullable Object[] array = new Object[queueCapacity(full.length, full.length + 1L)];
    System.arraycopy(full, head, array, 0, full.length - head);
    if (head > 0) {
      System.arraycopy(full, 0, array, full.length - head, head);
    }
    return array;
  }

  /** Returns an {@code Object[]} of {@code capacity} slots that starts as {@code array} does. */
  public static @Nullable Object[] copyOf(@Nullable Object[] array, int capacity) {
    return capacity == 0 ? NONE : Arrays.copyOf(array, capacity, Object[].class);
  }

  /** Returns the slot of an index from 0 to the array's length. */
  public static int slot(@Nullable Object[] array, int head, int index) {
    int beforeWrap = array.length - head;
    return index < beforeWrap ? head + index : index - beforeWrap;
  }

  /** Returns the slot of a position that has not been wrapped, and so is below twice the length. */
  public static int wrap(@Nullable Object[] array, int position) {
    int past = position - array.length;
    return past >= 0 ? past : position;
  }

  /** Returns the slot that follows {@code slot}. */
  public static int after(@Nullable Object[] array, int slot) {
    return slot + 1 < array.length ? slot + 1 : 0;
  }

  /** Returns the slot that comes before {@code slot}. */
  public static int before(@Nullable Object[] array, int slot) {
    return (slot > 0 ? slot : array.length) - 1;
  }

  /** Empties a slot, and returns what it held. */
  public static @Nullable Object take(@Nullable Object[] array, int slot) {
    Object element = array[slot];
    array[slot] = null;
    return element;
  }

  /** Puts {@code element} among the {@code len} of a list, whose array has room for it. */
  public static void insert(
      @Nullable Object[] array, int len, int index, @Nullable Object element) {
    if (index < len) {
      System.arraycopy(array, index, array, index + 1, len - index);
    }
    array[index] = element;
  }

  /** Removes one of the {@code len} elements of a list, and returns it. */
  public static @Nullable Object remove(@Nullable Object[] array, int len, int index) {
    Object element = array[index];
    int last = len - 1;
    if (index < last) {
      System.arraycopy(array, index + 1, array, index, last - index);
    }
    array[last] = null;
    return element;
  }

  /**
   * Copies {@code count} elements from one slot to another, first to last, so within one array they
   * may overlap if they move towards the head.
   */
  public static void copy(
      @Nullable Object[] source, int from, @Nullable Object[] target, int to, int count) {
    while (count > 0) {
      int chunk = Math.min(count, Math.min(source.length - from, target.length - to));
      if (chunk <= 0) {
        throw Checks.damaged();
      }
      System.arraycopy(source, from, target, to, chunk);
      from = slot(source, from, chunk);
      to = slot(target, to, chunk);
      count -= chunk;
    }
  }

  /** As {@link #copy} within one array, but last to first: for a move away from the head. */
  public static void copyBackwards(@Nullable Object[] array, int from, int to, int count) {
    while (count > 0) {
      int fromEnd = slot(array, from, count - 1) + 1;
      int toEnd = slot(array, to, count - 1) + 1;
      int chunk = Math.min(count, Math.min(fromEnd, toEnd));
      if (chunk <= 0) {
        throw Checks.damaged();
      }
      System.arraycopy(array, fromEnd - chunk, array, toEnd - chunk, chunk);
      count -= chunk;
    }
  }

  /** Empties {@code count} slots, starting at {@code from}. */
  public static void clear(@Nullable Object[] array, int from, int count) {
    int beforeWrap = Math.min(count, array.length - from);
    for (int slot = from; slot < from + beforeWrap; slot++) {
      array[slot] = null;
    }
    for (int slot = 0; slot < count - beforeWrap; slot++) {
      array[slot] = null;
    }
  }

  /** Returns the first slot from {@code from} on that holds {@code wanted}, or {@code to}. */
  public static int find(@Nullable Object[] array, int from, int to, @Nullable Object wanted) {
    for (int slot = from; slot < to; slot++) {
      if (wanted == null ? array[slot] == null : wanted.equals(array[slot])) {
        return slot;
      }
    }
    return to;
  }

  /** Returns the last slot below {@code to} that holds {@code wanted}, or -1. */
  public static int findLast(@Nullable Object[] array, int to, @Nullable Object wanted) {
    for (int slot = to - 1; slot >= 0; slot--) {
      if (wanted == null ? array[slot] == null : wanted.equals(array[slot])) {
        return slot;
      }
    }
    return -1;
  }

  /** Goes on with a List's {@code hash} over the slots from {@code from} up to {@code to}. */
  public static int hash(@Nullable Object[] array, int from, int to, int hash) {
    for (int slot = from; slot < to; slot++) {
      Object element = array[slot];
      hash = 31 * hash + (element == null ? 0 : element.hashCode());
    }
    return hash;
  }

  /** Tells whether two arrays start with {@code len} equal elements. */
  public static boolean startAlike(@Nullable Object[] left, @Nullable Object[] right, int len) {
    for (int slot = 0; slot < len; slot++) {
      if (!Objects.equals(left[slot], right[slot])) {
        return false;
      }
    }
    return true;
  }
}
