package dev.reform.core;

import java.util.Comparator;

/** What {@link Pair#order} returns. The names here are part of the serialized form. */
enum PairOrder implements Comparator<Pair<Comparable<Object>, Comparable<Object>>> {
  LEXICOGRAPHIC;

  @Override
  public int compare(
      Pair<Comparable<Object>, Comparable<Object>> left,
      Pair<Comparable<Object>, Comparable<Object>> right) {
    int byFirst = left.first().compareTo(right.first());
    return byFirst != 0 ? byFirst : left.second().compareTo(right.second());
  }
}
