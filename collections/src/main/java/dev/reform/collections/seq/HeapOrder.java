package dev.reform.collections.seq;

import static dev.reform.collections.internal.Casts.cast;

import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of a binary heap, and the moves that keep it. No element ranks above its parent.
 *
 * <pre>
 *          0             the children of i are 2i + 1 and 2i + 2
 *       1     2
 *      3 4   5 6
 * </pre>
 *
 * <p>Each operation has two phases. The first only compares, and finds the index where an element
 * belongs; the second only moves, along the one path between that index and the starting point. So
 * a comparator that throws leaves the heap as it was.
 *
 * <p>Sinking follows the greater children all the way to a leaf and then climbs back. The element
 * that sinks came from the bottom and mostly returns there, so this takes about one comparison a
 * level rather than two.
 */
final class HeapOrder<T extends @Nullable Object> {
  private static final Class<?> REVERSED_COMPARATOR =
      Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass();

  private static final HeapOrder<?> NATURAL = new HeapOrder<Object>(null, null, false);

  /** What the user gave; null for natural order. */
  final @Nullable Comparator<? super T> comparator;

  /** The comparator without the JDK's reversing wrapper, which would cost a call a comparison. */
  private final @Nullable Comparator<? super T> unwrapped;

  private final boolean reversed;

  private HeapOrder(
      @Nullable Comparator<? super T> comparator,
      @Nullable Comparator<? super T> unwrapped,
      boolean reversed) {
    this.comparator = comparator;
    this.unwrapped = unwrapped;
    this.reversed = reversed;
  }

  @SuppressWarnings("ReferenceEquality")
  static <T extends @Nullable Object> HeapOrder<T> of(@Nullable Comparator<? super T> comparator) {
    if (comparator == null) {
      return cast(NATURAL);
    }
    boolean reversed =
        comparator == Collections.reverseOrder() || comparator.getClass() == REVERSED_COMPARATOR;
    Comparator<? super T> unwrapped = reversed ? comparator.reversed() : comparator;
    boolean natural = (Object) unwrapped == Comparator.naturalOrder();
    return new HeapOrder<T>(comparator, natural ? null : unwrapped, reversed);
  }

  /** Tells whether {@code a} ranks strictly above {@code b}. */
  private boolean above(T a, T b) {
    if (unwrapped == null) {
      int sign = comparable(a).compareTo(b);
      return reversed ? sign < 0 : sign > 0;
    }
    int sign = unwrapped.compare(a, b);
    return reversed ? sign < 0 : sign > 0;
  }

  private Comparable<T> comparable(T element) {
    return cast(Objects.requireNonNull(element, "null has no natural order"));
  }

  /** Refuses an element that could never be compared, even if there is nothing to compare yet. */
  private void admit(T element) {
    if (unwrapped == null) {
      Comparable<T> unused = comparable(element);
    }
  }

  void push(Vec<T> heap, T element) {
    insert(heap, placeOfNew(heap, element), element);
  }

  /** Pushes the last element of {@code source}, and removes it there: both, or neither. */
  void moveLast(Vec<? extends T> source, Vec<T> heap) {
    int stamp = source.stamp();
    T element = source.read(source.len() - 1);
    int target = placeOfNew(heap, element);
    source.checkStamp(stamp);
    insert(heap, target, element);
    source.removeLast();
  }

  private int placeOfNew(Vec<T> heap, T element) {
    int end = heap.len();
    admit(element);
    return rise(heap, end, element);
  }

  private void insert(Vec<T> heap, int target, T element) {
    int end = heap.len();
    heap.push(element);
    if (target < end) {
      shiftDown(heap.array, target, end, element);
    }
  }

  /**
   * Removes the element at {@code index} and finds the last one a new place. Returns the index of
   * that place, which is below {@code index} if it had to rise.
   */
  int remove(Vec<T> heap, int index) {
    int last = heap.len() - 1;
    if (index == last) {
      heap.removeLast();
      return index;
    }
    T moved = heap.read(last);
    int target = sink(heap, index, last, moved);
    if (target == index) {
      target = rise(heap, index, moved);
    }
    heap.removeLast();
    if (target < index) {
      shiftDown(heap.array, target, index, moved);
    } else {
      shiftUp(heap.array, index, target, moved);
    }
    return target;
  }

  /** Makes a heap of any elements, in O(n). If that fails, they are left in no particular order. */
  void heapify(Vec<T> heap) {
    int len = heap.len();
    if (len == 1) {
      admit(heap.read(0));
    }
    for (int index = len / 2 - 1; index >= 0; index--) {
      T element = heap.read(index);
      shiftUp(heap.array, index, sink(heap, index, len, element), element);
    }
  }

  /** Returns where {@code element} belongs on the path from {@code index} to the root. */
  private int rise(Vec<T> heap, int index, T element) {
    int stamp = heap.stamp();
    while (index > 0) {
      boolean rises = above(element, heap.read(parent(index)));
      heap.checkStamp(stamp);
      if (!rises) {
        break;
      }
      index = parent(index);
    }
    return index;
  }

  /** Returns where {@code element} belongs at or under {@code top}, in a heap of {@code len}. */
  private int sink(Vec<T> heap, int top, int len, T element) {
    int stamp = heap.stamp();
    int index = top;
    while (index < len / 2) {
      index = 2 * index + 1;
      if (index + 1 < len && above(heap.read(index + 1), heap.read(index))) {
        index++;
      }
      heap.checkStamp(stamp);
    }
    while (index > top) {
      boolean settled = above(heap.read(index), element);
      heap.checkStamp(stamp);
      if (settled) {
        break;
      }
      index = parent(index);
    }
    return index;
  }

  /** Puts {@code element} at {@code top}; the path moves down a level, over {@code bottom}. */
  private static void shiftDown(
      @Nullable Object[] array, int top, int bottom, @Nullable Object element) {
    for (int index = bottom; index > top; index = parent(index)) {
      array[index] = array[parent(index)];
    }
    array[top] = element;
  }

  /** Puts {@code element} at {@code bottom}; the path moves up a level, over {@code top}. */
  private static void shiftUp(
      @Nullable Object[] array, int top, int bottom, @Nullable Object element) {
    Object carried = element;
    for (int index = bottom; index > top; index = parent(index)) {
      Object displaced = array[index];
      array[index] = carried;
      carried = displaced;
    }
    array[top] = carried;
  }

  private static int parent(int index) {
    return (index - 1) >>> 1;
  }
}
