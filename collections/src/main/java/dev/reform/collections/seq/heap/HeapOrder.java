package dev.reform.collections.seq.heap;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.engine.Casts;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The moves that keep a binary heap in order. No element ranks above its parent.
 *
 * <pre>
 *          0             the children of i are 2i + 1 and 2i + 2
 *       1     2
 *      3 4   5 6
 * </pre>
 *
 * <p>An order is a comparator, or null for the natural one, and a flag that says whether the least
 * or the greatest ranks highest.
 *
 * <p>An element finds its place by moving a <i>hole</i> along one path. If a comparison throws, the
 * hole is moved back, which needs no comparison and leaves the heap as it was. Until the hole is
 * filled the heap's owner is <i>busy</i>, and refuses a comparator that tries to change it. (Making
 * all the comparisons before any move would need neither rule, but it is much slower: the processor
 * hides each comparison behind the write barrier of the move before it.)
 *
 * <p>To sink, the hole follows the higher children all the way to a leaf and then climbs back. The
 * element that sinks came from the bottom and mostly returns there, so this takes about one
 * comparison a level rather than two, for a few more moves. It ends where the plain method would,
 * even among equals.
 *
 * <p>A heap knows only its top: to find or remove any other element, a tree is the better choice.
 */
public final class HeapOrder {
  private HeapOrder() {}

  /** Throws if the caller is a comparison, made while the heap has a hole in it. */
  public static void checkIdle(boolean busy) {
    if (busy) {
      throw new ConcurrentModificationException(
          "A heap cannot be changed by its own comparator, or by two threads at once");
    }
  }

  /** Tells whether {@code a} ranks strictly above {@code b}. */
  private static boolean above(
      @Nullable Object a, @Nullable Object b, @Nullable Comparator<?> order, boolean leastFirst) {
    // With nothing between a comparison and its test, the JIT makes one branch of the two.
    return leastFirst ? compare(a, b, order) < 0 : compare(b, a, order) < 0;
  }

  private static int compare(
      @Nullable Object a, @Nullable Object b, @Nullable Comparator<?> order) {
    return order == null
        ? Casts.<Comparable<Object>>cast(a).compareTo(cast(b))
        : Casts.<Comparator<Object>>cast(order).compare(cast(a), cast(b));
  }

  /** Refuses an element that could never be compared, even if there is nothing to compare yet. */
  private static void admit(@Nullable Object element, @Nullable Comparator<?> order) {
    if (order == null) {
      Comparable<?> unused = cast(Objects.requireNonNull(element, "null has no natural order"));
    }
  }

  /** Adds {@code element} to a heap of {@code len}, whose array has room for it. */
  public static void push(
      @Nullable Object[] array,
      int len,
      @Nullable Object element,
      @Nullable Comparator<?> order,
      boolean leastFirst) {
    admit(element, order);
    rise(array, len, element, order, leastFirst);
  }

  /**
   * Removes the element at {@code index} from a heap of {@code len}, and finds the last one a new
   * place. Returns the index of that place, which is below {@code index} if it had to rise.
   */
  public static int remove(
      @Nullable Object[] array,
      int len,
      int index,
      @Nullable Comparator<?> order,
      boolean leastFirst) {
    int last = len - 1;
    int place = index;
    if (index < last) {
      Object moved = array[last];
      place =
          index > 0 && above(moved, array[parent(index)], order, leastFirst)
              ? rise(array, index, moved, order, leastFirst)
              : sink(array, last, index, moved, order, leastFirst);
    }
    array[last] = null;
    return place;
  }

  /** Makes a heap of any elements, in O(n). If that fails, they are left in no particular order. */
  static void heapify(
      @Nullable Object[] array, int len, @Nullable Comparator<?> order, boolean leastFirst) {
    if (len == 1) {
      admit(array[0], order);
    }
    for (int index = len / 2 - 1; index >= 0; index--) {
      sink(array, len, index, array[index], order, leastFirst);
    }
  }

  /**
   * Replaces what is at {@code start} with {@code element}, and returns where that has risen to.
   */
  private static int rise(
      @Nullable Object[] array,
      int start,
      @Nullable Object element,
      @Nullable Comparator<?> order,
      boolean leastFirst) {
    Object replaced = array[start];
    int hole = start;
    try {
      while (hole > 0) {
        Object over = array[parent(hole)];
        if (!above(element, over, order, leastFirst)) {
          break;
        }
        array[hole] = over;
        hole = parent(hole);
      }
    } catch (Throwable failure) {
      moveBack(array, hole, start, replaced);
      throw failure;
    }
    array[hole] = element;
    return hole;
  }

  /** The same for an element that sinks, among the first {@code len} slots. */
  private static int sink(
      @Nullable Object[] array,
      int len,
      int start,
      @Nullable Object element,
      @Nullable Comparator<?> order,
      boolean leastFirst) {
    Object replaced = array[start];
    int firstLeaf = len >>> 1;
    int hole = start;
    try {
      while (hole < firstLeaf) {
        int child = 2 * hole + 1;
        Object higher = array[child];
        if (child + 1 < len) {
          Object right = array[child + 1];
          if (above(right, higher, order, leastFirst)) {
            higher = right;
            child++;
          }
        }
        array[hole] = higher;
        hole = child;
      }
      while (hole > start) {
        Object over = array[parent(hole)];
        if (above(over, element, order, leastFirst)) {
          break;
        }
        array[hole] = over;
        hole = parent(hole);
      }
    } catch (Throwable failure) {
      moveBack(array, hole, start, replaced);
      throw failure;
    }
    array[hole] = element;
    return hole;
  }

  /**
   * Returns the hole to {@code start}, which lies above or under it, and puts {@code old} there.
   */
  private static void moveBack(
      @Nullable Object[] array, int hole, int start, @Nullable Object old) {
    for (; hole > start; hole = parent(hole)) {
      array[hole] = array[parent(hole)];
    }
    Object carried = old;
    for (int index = start; index > hole; index = parent(index)) {
      Object displaced = array[index];
      array[index] = carried;
      carried = displaced;
    }
    array[hole] = carried;
  }

  private static int parent(int index) {
    return (index - 1) >>> 1;
  }
}
