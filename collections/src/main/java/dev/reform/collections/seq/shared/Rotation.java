package dev.reform.collections.seq.shared;

import dev.reform.collections.internal.check.Checks;

/** What a count means to {@code rotateLeft} and {@code rotateRight}. */
public final class Rotation {
  private Rotation() {}

  /**
   * Returns the fewest steps to the left that equal {@code count} of them, on {@code len} elements.
   * A negative number stands for steps to the right.
   */
  public static int left(int count, int len) {
    int steps = Checks.count("count", count, len) % Math.max(len, 1);
    return steps <= len - steps ? steps : steps - len;
  }
}
