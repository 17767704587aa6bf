package dev.reform.collections.seq;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.Casts;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of one binary heap, and the moves that keep it. No element ranks above its parent.
 *
 * <pre>
 *          0             the children of i are 2i + 1 and 2i + 2
 *       1     2
 *      3 4   5 6
 * </pre>
 *
 * <p>An element finds its place by moving a <i>hole</i> along one path. If a comparison throws, the
 * hole is moved back, which needs no comparison and leaves the heap as it was. Until the hole is
 * filled the heap is busy, and refuses a comparator that tries to change it. (Making all the
 * comparisons before any move would need neither rule, but it is much slower: the processor hides
 * each comparison behind the write barrier of the move before it.)
 *
 * <p>To sink, the hole follows the greater children all the way to a leaf and then climbs back. The
 * element that sinks came from the bottom and mostly returns there, so this takes about one
 * comparison a level rather than two. It ends where the plain method would, even among equals.
 */
final class HeapOrder<T extends @Nullable Object> {
  private static final Class<?> REVERSED_COMPARATOR =
      Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass();

  /** What the user gave; null for natural order. */
  final @Nullable Comparator<? super T> comparator;

  /** The comparator without the JDK's reversing wrapper, which would cost a call a comparison. */
  private final @Nullable Comparator<? super T> unwrapped;

  private final boolean reversed;
  private boolean busy;

  @SuppressWarnings("ReferenceEquality") // The JDK's two natural orders are singletons.
  HeapOrder(@Nullable Comparator<? super T> comparator) {
    Comparator<? super T> given = comparator != null ? comparator : cast(Comparator.naturalOrder());
    this.comparator = comparator;
    this.reversed = given == Collections.reverseOrder() || given.getClass() == REVERSED_COMPARATOR;
    Comparator<? super T> plain = reversed ? given.reversed() : given;
    this.unwrapped = (Object) plain == Comparator.naturalOrder() ? null : plain;
  }

  /** Throws if the caller is a comparison, made while the heap has a hole in it. */
  void checkIdle() {
    if (busy) {
      throw new ConcurrentModificationException("A heap cannot be changed by its own comparator");
    }
  }

  /** Tells whether {@code a} ranks strictly above {@code b}. */
  private boolean above(@Nullable Object a, @Nullable Object b) {
    // With nothing between a comparison and its test, the JIT makes one branch of the two.
    return reversed ? compare(a, b) < 0 : compare(a, b) > 0;
  }

  private int compare(@Nullable Object a, @Nullable Object b) {
    return unwrapped == null
        ? Casts.<Comparable<T>>cast(a).compareTo(cast(b))
        : unwrapped.compare(cast(a), cast(b));
  }

  /** Refuses an element that could never be compared, even if there is nothing to compare yet. */
  private void admit(T element) {
    if (unwrapped == null) {
      Comparable<T> unused = cast(Objects.requireNonNull(element, "null has no natural order"));
    }
  }

  void push(Vec<T> heap, T element) {
    admit(element);
    @Nullable Object[] array = heap.roomForOne();
    int end = heap.len();
    int hole = end;
    busy = true;
    try {
      while (hole > 0 && above(element, array[parent(hole)])) {
        array[hole] = array[parent(hole)];
        hole = parent(hole);
      }
    } catch (Throwable failure) {
      moveBack(array, hole, end, null);
      throw failure;
    } finally {
      busy = false;
    }
    heap.countOneMore();
    array[hole] = element;
  }

  /** Pushes the elements of another heap one by one, each leaving that as it arrives here. */
  void pushAll(Vec<T> heap, Vec<? extends T> source, HeapOrder<?> sourceOrder) {
    sourceOrder.busy = true;
    try {
      while (!source.isEmpty()) {
        push(heap, source.read(source.len() - 1));
        source.removeLast(); // A heap that loses its last element is still a heap.
      }
    } finally {
      sourceOrder.busy = false;
    }
  }

  /**
   * Removes the element at {@code index} and finds the last one a new place. Returns the index of
   * that place, which is below {@code index} if it had to rise.
   */
  int remove(Vec<T> heap, int index) {
    int last = heap.len() - 1;
    int place = index == last ? index : replace(heap.array, last, index, heap.read(last), 0);
    heap.removeLast();
    return place;
  }

  /** Makes a heap of any elements, in O(n). If that fails, they are left in no particular order. */
  void heapify(Vec<T> heap) {
    int len = heap.len();
    if (len == 1) {
      admit(heap.read(0));
    }
    for (int index = len / 2 - 1; index >= 0; index--) {
      replace(heap.array, len, index, heap.read(index), index);
    }
  }

  /**
   * Replaces what is at {@code start} with {@code element}, which sinks among the first {@code len}
   * slots or rises as far as {@code top}. Returns where it settled.
   */
  private int replace(@Nullable Object[] array, int len, int start, T element, int top) {
    Object replaced = array[start];
    int hole = start;
    busy = true;
    try {
      while (hole < len >>> 1) {
        int child = 2 * hole + 1;
        if (child + 1 < len && above(array[child + 1], array[child])) {
          child++;
        }
        array[hole] = array[child];
        hole = child;
      }
      while (hole > top) {
        Object over = array[parent(hole)];
        if (hole > start ? above(over, element) : !above(element, over)) {
          break;
        }
        array[hole] = over;
        hole = parent(hole);
      }
    } catch (Throwable failure) {
      moveBack(array, hole, start, replaced);
      throw failure;
    } finally {
      busy = false;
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
