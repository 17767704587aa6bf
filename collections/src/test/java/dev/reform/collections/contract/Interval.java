package dev.reform.collections.contract;

import dev.reform.core.Bound;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A pair of bounds on ids or indexes, with the plainest possible reading of them. */
record Interval(Bound<Integer> lower, Bound<Integer> upper) {
  /** Returns every pair of every kind of bound on these points, inverted ones included. */
  static List<Interval> allOver(int... points) {
    List<Bound<Integer>> bounds = new ArrayList<>(List.of(Bound.unbounded()));
    for (int point : points) {
      bounds.add(Bound.included(point));
      bounds.add(Bound.excluded(point));
    }
    return bounds.stream()
        .flatMap(lower -> bounds.stream().map(upper -> new Interval(lower, upper)))
        .toList();
  }

  /** Returns the intervals worth trying on {@code len} indexes. */
  static List<Interval> overIndexes(int len) {
    return allOver(Integer.MIN_VALUE, -1, 0, 1, len / 2, len - 1, len, Integer.MAX_VALUE);
  }

  boolean contains(int point) {
    return admits(lower, point, 1) && admits(upper, point, -1);
  }

  List<Integer> inside(List<Integer> points) {
    return points.stream().filter(this::contains).toList();
  }

  List<Integer> outside(List<Integer> points) {
    return points.stream().filter(point -> !contains(point)).toList();
  }

  Bound<Object> lowerKey(IntFunction<Object> keys) {
    return onKeys(lower, keys);
  }

  Bound<Object> upperKey(IntFunction<Object> keys) {
    return onKeys(upper, keys);
  }

  private static boolean admits(Bound<Integer> bound, int point, int side) {
    if (bound instanceof Bound.Included<Integer> included) {
      return ((long) point - included.value()) * side >= 0;
    }
    return !(bound instanceof Bound.Excluded<Integer> excluded)
        || ((long) point - excluded.value()) * side > 0;
  }

  private static Bound<Object> onKeys(Bound<Integer> bound, IntFunction<Object> keys) {
    if (bound instanceof Bound.Included<Integer> included) {
      return Bound.included(keys.apply(included.value()));
    }
    return bound instanceof Bound.Excluded<Integer> excluded
        ? Bound.excluded(keys.apply(excluded.value()))
        : Bound.unbounded();
  }
}
