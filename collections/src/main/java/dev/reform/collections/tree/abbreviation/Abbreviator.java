package dev.reform.collections.tree.abbreviation;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key an <i>abbreviation</i>: a long that sorts as the key does, but may tie.
 *
 * <p>If {@code of(a) < of(b)}, then {@code a} comes before {@code b} in the order that the
 * abbreviator was chosen for. A search therefore reads an array of longs, and pays the cache miss
 * of reading a key only on a tie. Equal abbreviators give the same abbreviations.
 *
 * <p>No abbreviator is a record or holds a lambda or Class of its own, because tools that measure
 * the memory of a map, such as JOL, cannot read those.
 */
public interface Abbreviator {
  /**
   * Means that a key has no abbreviation. Such a key is found by comparisons, and a tree that
   * inserts it stops using abbreviations. That also happens, at a cost in speed only, if a key's
   * abbreviation is this number by chance, so it is one that no program is likely to use.
   */
  long NONE = 0x8000_0000_5EED_1E55L;

  // What an abbreviation is XORed with, to keep its order or to reverse it.
  long ASCENDING = 0;
  long DESCENDING = -1;

  /**
   * Returns the abbreviation of {@code key}, or {@link #NONE}. Under an Order, this runs user code.
   */
  long of(@Nullable Object key);

  /** Tells whether equal abbreviations mean equal keys. */
  boolean isExact();

  /** Returns the abbreviator for keys like {@code sample} in an order, or null if there is none. */
  @SuppressWarnings("ReferenceEquality") // The JDK's orders are singletons.
  static @Nullable Abbreviator choose(@Nullable Comparator<?> order, @Nullable Object sample) {
    if (order == null || order == Comparator.naturalOrder()) {
      return sample instanceof String
          ? TextAbbreviator.NATURAL
          : ScalarAbbreviator.choose(sample, ASCENDING);
    } else if (order == Comparator.reverseOrder()) {
      return sample instanceof String
          ? TextAbbreviator.REVERSED
          : ScalarAbbreviator.choose(sample, DESCENDING);
    } else if (order == String.CASE_INSENSITIVE_ORDER) {
      return TextAbbreviator.CASELESS;
    } else if (String.CASE_INSENSITIVE_ORDER.reversed().equals(order)) {
      return TextAbbreviator.CASELESS_REVERSED;
    } else if (order instanceof AbbreviatedOrder<?> own) {
      return own.abbreviatorFor(sample);
    }
    Criterion[] criteria = Criterion.allOf(order);
    return criteria == null ? null : OrderAbbreviator.choose(criteria, sample);
  }
}
