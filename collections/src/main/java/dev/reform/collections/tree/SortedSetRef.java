package dev.reform.collections.tree;

import dev.reform.collections.SetRef;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sorted set that can be read but not written: a {@link BTreeSet}, or what its {@link
 * BTreeSet#asRef asRef()} returns. It adds the queries that need an order to those of {@link
 * SetRef}, and treats elements and bounds as BTreeSet does.
 *
 * @param <T> the type of the elements
 */
public sealed interface SortedSetRef<T extends @Nullable Object> extends SetRef<T>
    permits BTreeSet, BTreeSetRef {
  /**
   * Returns a writable set with the same elements and order. O(1): the two share their nodes, as
   * {@link BTreeMap#copy} tells.
   */
  BTreeSet<T> copy();

  /** Returns the comparator, or None if the order is natural. O(1). */
  Option<Comparator<? super T>> comparator();

  /** Returns the greatest element at or below {@code element}. O(log n). */
  Option<T> floor(T element);

  /** Returns the least element at or above {@code element}. O(log n). */
  Option<T> ceiling(T element);

  /** Returns the greatest element below {@code element}. O(log n). */
  Option<T> lower(T element);

  /** Returns the least element above {@code element}. O(log n). */
  Option<T> higher(T element);

  /**
   * Returns how many elements are below {@code element}, which need not be in the set. O(log n).
   */
  int rank(T element);

  /**
   * Returns the element that has {@code index} elements below it, or None if there is none. O(log
   * n).
   */
  Option<T> nth(int index);

  /**
   * Returns the elements between two bounds, in order: none if the bounds are inverted. O(log n),
   * as is its {@code len()}; a step is amortised O(1).
   */
  Iter<T> range(Bound<T> lower, Bound<T> upper);

  /**
   * Returns the elements for which {@code side} gives 0. It must give a negative number for every
   * element before those, and a positive one for every element after. O(log n) calls of it, and
   * then as {@link #range}.
   */
  Iter<T> rangeBy(ToIntFunction<? super T> side);

  /**
   * Returns the elements that start with {@code prefix}, in order, at the costs of {@link #range}.
   * The elements must be Strings. Under {@link String#CASE_INSENSITIVE_ORDER} and its reverse, case
   * is ignored.
   *
   * @throws IllegalStateException unless the order is natural, {@link
   *     String#CASE_INSENSITIVE_ORDER}, or the reverse of either
   * @throws ClassCastException if the elements are not Strings
   */
  Iter<T> withPrefix(String prefix);

  /**
   * Returns a live Summary, which adds up the elements in any range. Its totals are shared with
   * every Summary of the same Measure object on this set and its copies. Each element is both key
   * and value. O(1): the queries do the work.
   */
  <S extends @Nullable Object> Summary<T, T, S> summary(Measure<? super T, ? super T, S> measure);

  /**
   * Returns a Summary of a new {@link Measure#of Measure}, whose totals no other Summary shares.
   * {@code combine} must be associative, with {@code identity} as its identity; it need not commute
   * or have an inverse. O(1): the queries do the work.
   */
  <S extends @Nullable Object> Summary<T, T, S> summary(
      S identity, Function<? super T, ? extends S> measure, BinaryOperator<S> combine);

  /**
   * Returns what has changed from this set to {@code newer}, in order. Each element is its own
   * value, so two that are the same in the order but not equal make a change too. The iterator is
   * lazy, and borrows both sets. It skips the nodes that they share, so d changes between copies
   * cost O(d log n); unrelated sets cost O(n + m).
   *
   * @throws IllegalArgumentException if the comparators are not equal
   */
  Items<Change<T, T>> diff(SortedSetRef<? extends T> newer);

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}, as do
   * those of every view that it gives. O(1).
   */
  @Override
  NavigableSet<T> asUnmodifiableSet();
}
