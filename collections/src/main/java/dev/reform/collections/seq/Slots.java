package dev.reform.collections.seq;

import dev.reform.collections.internal.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on an array whose end is joined to its start.
 *
 * <p>A <i>slot</i> is a place in the array; an <i>index</i> counts from a head slot, and wraps.
 *
 * <pre>
 *   slot    0  1  2  3  4  5
 *         [ c  d  .  .  a  b ]
 *   index   2  3        0  1       head = 4
 * </pre>
 */
final class Slots {
  /** The array of every collection that has no capacity. */
  static final @Nullable Object[] NONE = {};

  /** Spares a short sequence the first three steps of growth, at the price of 56 bytes. */
  private static final int FIRST_CAPACITY = 10;

  private Slots() {}

  /** Returns an array of {@code capacity} empty slots. */
  static @Nullable Object[] allocate(int capacity) {
    return capacity == 0 ? NONE : new Object[capacity];
  }

  /** Returns the capacity to grow to when {@code needed} elements do not fit. */
  static int grown(int capacity, long needed) {
    return Capacity.grown(
        capacity, capacity == 0 ? Math.max(needed, FIRST_CAPACITY) : needed, Capacity.MAX_ARRAY);
  }

  /** Returns the slot of an index from 0 to the array's length. */
  static int slot(@Nullable Object[] array, int head, int index) {
    int beforeWrap = array.length - head;
    return index < beforeWrap ? head + index : index - beforeWrap;
  }

  /**
   * Copies {@code count} elements from one slot to another, first to last, so within one array they
   * may overlap if they move towards the head.
   */
  static void copy(
      @Nullable Object[] source, int from, @Nullable Object[] target, int to, int count) {
    while (count > 0) {
      int chunk = Math.min(count, Math.min(source.length - from, target.length - to));
      System.arraycopy(source, from, target, to, chunk);
      from = slot(source, from, chunk);
      to = slot(target, to, chunk);
      count -= chunk;
    }
  }

  /** As {@link #copy} within one array, but last to first: for a move away from the head. */
  static void copyBackwards(@Nullable Object[] array, int from, int to, int count) {
    while (count > 0) {
      int fromEnd = slot(array, from, count - 1) + 1;
      int toEnd = slot(array, to, count - 1) + 1;
      int chunk = Math.min(count, Math.min(fromEnd, toEnd));
      System.arraycopy(array, fromEnd - chunk, array, toEnd - chunk, chunk);
      count -= chunk;
    }
  }

  /** Empties {@code count} slots, starting at {@code from}. */
  static void clear(@Nullable Object[] array, int from, int count) {
    int beforeWrap = Math.min(count, array.length - from);
    Arrays.fill(array, from, from + beforeWrap, null);
    Arrays.fill(array, 0, count - beforeWrap, null);
  }
}
