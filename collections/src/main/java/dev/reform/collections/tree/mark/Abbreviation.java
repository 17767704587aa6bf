package dev.reform.collections.tree.mark;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Boils a key down to a <i>mark</i>: a long that orders as the key does, but may tie.
 *
 * <p>If {@code of(a) < of(b)}, then {@code a} comes before {@code b} in the order that the
 * abbreviation was chosen for. A search therefore reads an array of marks, and pays the cache miss
 * of visiting a key only on a tie. Two abbreviations are equal if they give the same marks.
 */
public sealed interface Abbreviation permits ScalarMarks, TextMarks, OrderMarks {
  /**
   * Stands for the mark of a key that has none. Such a key is found by comparisons, and a tree that
   * takes it in gives up its marks. The same befalls a key whose mark is this by chance, which
   * costs only speed, so it is a number that no program is likely to use.
   */
  long NONE = 0x8000_0000_5EED_1E55L;

  /** Returns the mark of {@code key}, or {@link #NONE}. Under an Order, this runs user code. */
  long of(@Nullable Object key);

  /** Tells whether equal marks mean equal keys. */
  boolean isExact();

  /**
   * Returns the abbreviation for keys like {@code sample} in an order, or null if there is none.
   */
  @SuppressWarnings("ReferenceEquality") // The JDK's orders are singletons.
  static @Nullable Abbreviation choose(@Nullable Comparator<?> order, @Nullable Object sample) {
    if (order == null || order == Comparator.naturalOrder()) {
      return sample instanceof String ? TextMarks.NATURAL : ScalarMarks.choose(sample, false);
    } else if (order == Comparator.reverseOrder()) {
      return sample instanceof String ? TextMarks.REVERSED : ScalarMarks.choose(sample, true);
    } else if (order == String.CASE_INSENSITIVE_ORDER) {
      return TextMarks.CASELESS;
    } else if (String.CASE_INSENSITIVE_ORDER.reversed().equals(order)) {
      return TextMarks.CASELESS_REVERSED;
    }
    Criterion[] criteria = Criterion.allOf(order);
    return criteria == null ? null : OrderMarks.choose(criteria, sample);
  }
}
