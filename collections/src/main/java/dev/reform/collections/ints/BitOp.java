package dev.reform.collections.ints;

/** The ways to combine two words. Each has a loop of its own, so that the JIT can vectorize it. */
enum BitOp {
  AND {
    @Override
    void applyAll(long[] target, long[] source, int first, int end) {
      for (int index = first; index < end; index++) {
        target[index] &= source[index];
      }
    }
  },
  OR {
    @Override
    void applyAll(long[] target, long[] source, int first, int end) {
      for (int index = first; index < end; index++) {
        target[index] |= source[index];
      }
    }
  },
  XOR {
    @Override
    void applyAll(long[] target, long[] source, int first, int end) {
      for (int index = first; index < end; index++) {
        target[index] ^= source[index];
      }
    }
  },
  AND_NOT {
    @Override
    void applyAll(long[] target, long[] source, int first, int end) {
      for (int index = first; index < end; index++) {
        target[index] &= ~source[index];
      }
    }
  };

  /** Combines the words from {@code first} up to {@code end} into {@code target}. */
  abstract void applyAll(long[] target, long[] source, int first, int end);

  long apply(long left, long right) {
    return switch (this) {
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case AND_NOT -> left & ~right;
    };
  }

  /** Returns how many ones the result has, from how many each side has and how many they share. */
  int count(int left, int right, int shared) {
    return switch (this) {
      case AND -> shared;
      case OR -> (left - shared) + right;
      case XOR -> (left - shared) + (right - shared);
      case AND_NOT -> left - shared;
    };
  }

  /** Tells whether the result can have a one that the left side lacks. */
  boolean adds() {
    return this == OR || this == XOR;
  }
}
