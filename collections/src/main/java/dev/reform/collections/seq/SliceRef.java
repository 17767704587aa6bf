package dev.reform.collections.seq;

import dev.reform.borrow.Borrow;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive elements that can be read but not written: a {@link Vec}, any other {@link Slice}, or
 * what their {@link Slice#asRef asRef()} returns.
 *
 * <pre>{@code
 * static int median(SliceRef<Integer> sorted) {
 *   return sorted.at(sorted.len() / 2);
 * }
 * }</pre>
 *
 * <p>A slice can be passed as a SliceRef as it is. To hand one to code that must not cast it back,
 * pass its {@code asRef()}, whose windows are read-only too. Either way the owner's changes show
 * through, and the elements themselves are as mutable as they were.
 *
 * <p>A ref equals, hashes and prints as its slice does. It stands for the Vec with the same
 * elements, so it can look up a Vec key, or be the borrowed side of a {@code Cow<SliceRef<T>,
 * Vec<T>>}.
 *
 * @param <T> the type of the elements, which may be null
 */
public sealed interface SliceRef<T extends @Nullable Object>
    extends Iterable<T>, Borrow<Vec<T>>, Serializable permits Slice, ReadOnlySlice {
  /** Returns the number of elements. O(1). */
  int len();

  /** Tells whether there are no elements. O(1). */
  @Transient
  boolean isEmpty();

  /** Returns the element at {@code index}, or None if there is no such index. O(1). */
  Option<T> get(int index);

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  T at(int index);

  /** Returns the first element, or None if empty. O(1). */
  Option<T> first();

  /** Returns the last element, or None if empty. O(1). */
  Option<T> last();

  /** Tells whether an element equals {@code value}. O(n). */
  boolean contains(@Nullable Object value);

  /** Tells whether the first elements equal those of {@code prefix}. O(length of the prefix). */
  boolean startsWith(SliceRef<? extends T> prefix);

  /** Tells whether the last elements equal those of {@code suffix}. O(length of the suffix). */
  boolean endsWith(SliceRef<? extends T> suffix);

  /**
   * Searches elements in natural order, as {@link #binarySearch(Object, Comparator)} does. O(log
   * n).
   *
   * @throws ClassCastException if {@code value} and an element cannot be compared
   */
  Result<Integer, Integer> binarySearch(T value);

  /**
   * Searches elements sorted by {@code comparator} (null for natural order). Returns Ok of the
   * first index that matches, or Err of the index at which {@code value} belongs. O(log n).
   */
  Result<Integer, Integer> binarySearch(T value, @Nullable Comparator<? super T> comparator);

  /**
   * Searches sorted elements with {@code probe}, which is negative for an element before the
   * target, zero for a match and positive after it. Returns Ok of the first index that matches, or
   * Err of the index at which the target belongs. O(log n).
   */
  Result<Integer, Integer> binarySearchBy(ToIntFunction<? super T> probe);

  /**
   * Returns how many elements pass {@code predicate}, given that they all come before those that
   * fail it. O(log n).
   */
  int partitionPoint(Predicate<? super T> predicate);

  /**
   * Tells whether the elements are in natural order. Equal neighbours are allowed. O(n).
   *
   * @throws ClassCastException if two elements cannot be compared
   */
  @Transient
  boolean isSorted();

  /** Tells whether the elements are sorted by {@code comparator} (null for natural order). O(n). */
  boolean isSorted(@Nullable Comparator<? super T> comparator);

  /**
   * Returns a window from {@code from} up to but not including {@code to}, or None unless {@code 0
   * <= from <= to <= len()}. O(1).
   */
  Option<? extends SliceRef<T>> slice(int from, int to);

  /**
   * Returns windows on the elements before {@code position}, and on the rest. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position <= len()}
   */
  Pair<? extends SliceRef<T>, ? extends SliceRef<T>> splitAt(int position);

  /**
   * Yields windows of {@code size} elements that do not overlap; the last may be shorter. O(1).
   *
   * @throws IllegalArgumentException if {@code size} is not positive
   */
  Iter<? extends SliceRef<T>> chunks(int size);

  /**
   * Yields every window of {@code size} elements, each one further along than the last. O(1).
   *
   * @throws IllegalArgumentException if {@code size} is not positive
   */
  Iter<? extends SliceRef<T>> windows(int size);

  /** Yields the elements in order. O(1). */
  Iter<T> iter();

  /** Yields the elements whose indexes lie between two bounds; there may be none. O(1). */
  Iter<T> range(Bound<Integer> lower, Bound<Integer> upper);

  /** Returns {@link #iter()}. O(1). */
  @Override
  Iter<T> iterator();

  /** Returns a stream of the elements. O(1). */
  Stream<T> stream();

  /** Copies the elements to an {@code Object[]}. O(n). */
  @Nullable Object[] toArray();

  /**
   * Copies the elements to an array made by {@code generator}, such as {@code String[]::new}. O(n).
   *
   * @throws ArrayStoreException if that array cannot hold one of them
   */
  <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator);

  /**
   * Returns a live List whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  List<T> asUnmodifiableList();

  /** Copies the elements to a Vec with no spare capacity. O(n). */
  @Override
  Vec<T> toOwned();
}
