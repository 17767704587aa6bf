package dev.reform.collections.unboxed;

import dev.reform.core.LongOption;
import java.util.Arrays;

/** A growable array of {@code long} values, which it holds without boxes. */
public final class LongVec {
  private long[] elements = {};
  private int len;

  /** Makes an empty vector. O(1). */
  public LongVec() {}

  /** Adds {@code value} at the end. Amortised O(1). */
  public void push(long value) {
    if (len == elements.length) {
      elements = Arrays.copyOf(elements, Math.max(4, 2 * len));
    }
    elements[len++] = value;
  }

  /** Removes the last element and returns it, or None if there is none. O(1). */
  public LongOption pop() {
    boolean present = len > 0;
    return LongOption.when(present, present ? elements[--len] : 0);
  }
}
