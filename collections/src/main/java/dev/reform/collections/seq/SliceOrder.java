package dev.reform.collections.seq;

import java.util.Comparator;
import java.util.Iterator;

/** What {@link Slice#order} returns. The names here are part of the serialized form. */
enum SliceOrder implements Comparator<SliceRef<Comparable<Object>>> {
  LEXICOGRAPHIC;

  @Override
  public int compare(SliceRef<Comparable<Object>> left, SliceRef<Comparable<Object>> right) {
    Iterator<Comparable<Object>> lefts = left.iter();
    Iterator<Comparable<Object>> rights = right.iter();
    while (lefts.hasNext() && rights.hasNext()) {
      int order = lefts.next().compareTo(rights.next());
      if (order != 0) {
        return order;
      }
    }
    return Boolean.compare(lefts.hasNext(), rights.hasNext());
  }
}
