package dev.reform.collections.internal.view;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Checks;
import dev.reform.core.Result;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive elements borrowed from a sequence, and every algorithm that needs no more than to
 * read and write them by index. The sequences, their windows and their views all delegate here.
 *
 * <p>A run remembers its lender's modCount. Methods assume that the run is fresh when they are
 * called, and {@link #check()} it again after they have called the user's code.
 */
public abstract class Run<T extends @Nullable Object> {
  /** The longest run that is sorted by {@link #sortShort}: its indexes fill an int, 4 bits each. */
  private static final int SHORT = 8;

  /** The number of elements. */
  public final int len;

  /** Creates a run of {@code len} elements. */
  protected Run(int len) {
    this.len = len;
  }

  /** Throws if the lender has been structurally changed or consumed. */
  public abstract void check();

  /** Reads an element, unchecked. */
  public abstract T read(int index);

  /** Writes an element, unchecked. */
  public abstract void write(int index, T value);

  /** Returns a valid range of this run. */
  public abstract Run<T> sub(int from, int to);

  /** Copies the elements to the start of {@code target}. */
  protected void copyTo(@Nullable Object[] target) {
    for (int i = 0; i < len; i++) {
      target[i] = read(i);
    }
  }

  /** Overwrites the elements with the same ones in another order. */
  protected void rearrange(T[] elements) {
    for (int i = 0; i < len; i++) {
      write(i, elements[i]);
    }
  }

  /** Copies the elements to an {@code Object[]}. */
  public final @Nullable Object[] toArray() {
    @Nullable Object[] copy = new Object[len];
    copyTo(copy);
    return copy;
  }

  /** As {@link java.util.Collection#toArray(Object[])}. */
  public final <A extends @Nullable Object> A[] toArray(A[] target) {
    if (target.length < len) {
      target = cast(Array.newInstance(target.getClass().getComponentType(), len));
    } else if (target.length > len) {
      target[len] = cast(null);
    }
    copyTo(target);
    return target;
  }

  /** Passes each element to {@code action}, in order. */
  public void forEach(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    for (int i = 0; i < len; i++) {
      action.accept(read(i));
      check();
    }
  }

  /** As {@link java.util.List#indexOf}. */
  public int indexOf(@Nullable Object wanted) {
    for (int i = 0; i < len; i++) {
      if (holds(i, wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** As {@link java.util.List#lastIndexOf}. */
  public final int lastIndexOf(@Nullable Object wanted) {
    int index = len - 1;
    while (index >= 0 && !holds(index, wanted)) {
      index--;
    }
    return index;
  }

  private boolean holds(int index, @Nullable Object wanted) {
    boolean same = Objects.equals(wanted, read(index));
    check();
    return same;
  }

  /** Tells whether {@code others} yields just these elements. */
  public final boolean matches(Iterator<?> others) {
    for (int i = 0; i < len; i++) {
      boolean same = others.hasNext() && Objects.equals(read(i), others.next());
      check();
      if (!same) {
        return false;
      }
    }
    return !others.hasNext();
  }

  /** As {@link java.util.List#hashCode()}. */
  public int hash() {
    int hash = 1;
    for (int i = 0; i < len; i++) {
      hash = 31 * hash + Objects.hashCode(read(i));
      check();
    }
    return hash;
  }

  /** Returns how many elements pass {@code isBefore}, given that those come first. */
  public final int partitionPoint(Predicate<? super T> isBefore) {
    Objects.requireNonNull(isBefore, "predicate");
    int low = 0;
    int high = len;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore.test(read(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
      check();
    }
    return low;
  }

  /** Returns Ok of the first match, or Err of the index where one belongs. */
  public final Result<Integer, Integer> binarySearch(
      T wanted, @Nullable Comparator<? super T> comparator) {
    Comparator<? super T> order = comparator != null ? comparator : Run.<T>naturalOrder();
    int index = partitionPoint(element -> order.compare(element, wanted) < 0);
    boolean found = index < len && order.compare(read(index), wanted) == 0;
    check();
    return found ? Result.ok(index) : Result.err(index);
  }

  private static <T extends @Nullable Object> Comparator<T> naturalOrder() {
    return cast(Comparator.naturalOrder());
  }

  /** Exchanges two elements, or throws if either index is bad. */
  public final void swap(int first, int second) {
    T held = read(Checks.index(first, len));
    write(first, read(Checks.index(second, len)));
    write(second, held);
  }

  /** Reverses the order. */
  public final void reverse() {
    for (int i = 0; i < len / 2; i++) {
      swap(i, len - 1 - i);
    }
  }

  /** Replaces every element with {@code value}. */
  public final void fill(T value) {
    for (int i = 0; i < len; i++) {
      write(i, value);
    }
  }

  /** As {@link java.util.List#replaceAll}. */
  public final void replaceAll(UnaryOperator<T> change) {
    Objects.requireNonNull(change, "operator");
    for (int i = 0; i < len; i++) {
      T changed = change.apply(read(i));
      check();
      write(i, changed);
    }
  }

  /**
   * Sorts stably. Nothing moves until the last comparison is made, so one that throws is harmless.
   */
  public final void sort(@Nullable Comparator<? super T> comparator) {
    if (len <= SHORT) {
      sortShort(comparator != null ? comparator : Run.<T>naturalOrder());
      return;
    }
    T[] sorted = cast(toArray());
    Arrays.sort(sorted, comparator);
    check();
    rearrange(sorted);
  }

  /** Sorts the indexes by insertion, where a copy of the elements would cost more than the sort. */
  private void sortShort(Comparator<? super T> comparator) {
    int sources = 0; // Digit i, in base 16, is the index of the element that belongs at i.
    for (int index = 1; index < len; index++) {
      T element = read(index);
      int place = index;
      while (place > 0 && isBefore(element, read(digit(sources, place - 1)), comparator)) {
        place--;
      }
      int below = (1 << (4 * place)) - 1;
      sources = ((sources & ~below) << 4) | (index << (4 * place)) | (sources & below);
    }
    for (int index = 0; index < len - 1; index++) {
      int source = digit(sources, index);
      while (source < index) { // An earlier swap has moved it to where that one's element was.
        source = digit(sources, source);
      }
      if (source != index) {
        T held = read(index);
        write(index, read(source));
        write(source, held);
      }
    }
  }

  private boolean isBefore(T left, T right, Comparator<? super T> comparator) {
    boolean before = comparator.compare(left, right) < 0;
    check();
    return before;
  }

  private static int digit(int digits, int place) {
    return (digits >>> (4 * place)) & 0xF;
  }

  /**
   * Moves the elements for which {@code predicate} answers {@code keep} to the front, and returns
   * how many there are; the caller must remove the rest of the run. Nothing moves until the last
   * answer is in, so the predicate may read the collection, or throw.
   */
  public final int sift(Predicate<? super T> predicate, boolean keep) {
    Objects.requireNonNull(predicate, "predicate");
    int kept = 0;
    while (kept < len && answer(predicate, kept) == keep) {
      kept++;
    }
    if (kept == len) {
      return len;
    }
    int rest = kept + 1;
    long[] survivors = new long[(len - rest) / Long.SIZE + 1];
    for (int word = 0; word < survivors.length; word++) {
      int from = rest + word * Long.SIZE;
      int count = Math.min(Long.SIZE, len - from);
      long bits = 0;
      for (int i = 0; i < count; i++) {
        bits |= (answer(predicate, from + i) == keep ? 1L : 0L) << i;
      }
      survivors[word] = bits;
    }
    for (int word = 0; word < survivors.length; word++) {
      moveDown(survivors[word], rest + word * Long.SIZE, kept);
      kept += Long.bitCount(survivors[word]);
    }
    return kept;
  }

  /**
   * Moves the element at {@code from + i}, for each bit i of {@code which}, to {@code to} and on.
   */
  protected void moveDown(long which, int from, int to) {
    for (long bits = which; bits != 0; bits &= bits - 1) {
      write(to++, read(from + Long.numberOfTrailingZeros(bits)));
    }
  }

  private boolean answer(Predicate<? super T> predicate, int index) {
    boolean answer = predicate.test(read(index));
    check();
    return answer;
  }
}
