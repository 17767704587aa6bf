package dev.reform.collections.ints.bits;

/** The ways to combine two words. */
public enum BitOp {
  AND,
  OR,
  XOR,
  AND_NOT;

  public long apply(long left, long right) {
    if (this == AND || this == AND_NOT) {
      return left & (this == AND ? right : ~right);
    }
    return this == OR ? left | right : left ^ right;
  }

  /**
   * Combines the words from {@code first} up to {@code end} into {@code target}. Each way has a
   * loop of its own, so that the JIT can vectorize it.
   */
  public void applyAll(long[] target, long[] source, int first, int end) {
    if (this == AND) {
      for (int index = first; index < end; index++) {
        target[index] &= source[index];
      }
    } else if (this == OR) {
      for (int index = first; index < end; index++) {
        target[index] |= source[index];
      }
    } else if (this == XOR) {
      for (int index = first; index < end; index++) {
        target[index] ^= source[index];
      }
    } else {
      for (int index = first; index < end; index++) {
        target[index] &= ~source[index];
      }
    }
  }
}
