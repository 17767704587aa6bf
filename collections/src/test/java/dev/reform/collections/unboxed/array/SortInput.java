package dev.reform.collections.unboxed.array;

import java.util.SplittableRandom;

/** Shapes of input for a sort, each for all three types of element. */
enum SortInput {
  RANDOM,
  TIME_STAMPS,
  CLUSTERS,
  EVERY_MAGNITUDE,
  EXTREMES,
  SORTED,
  REVERSED,
  NEARLY_SORTED,
  SAWTOOTH,
  EQUAL,
  FEW_VALUES;

  /** As doubles, these bits are the zeros, the infinities, and NaNs of both signs. */
  private static final long[] EXTREME_BITS = {
    0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0x7FF0L << 48, 0xFFF0L << 48, 0x7FF8L << 48
  };

  private long value(int index, SplittableRandom random) {
    return switch (this) {
      case RANDOM -> random.nextLong();
      case TIME_STAMPS -> 1_700_000_000 + random.nextInt(86_400);
      case CLUSTERS -> random.nextInt(-1, 2) * 1_000_000_000L + random.nextInt(100_000);
      case EVERY_MAGNITUDE -> random.nextLong() >> random.nextInt(64);
      case EXTREMES -> EXTREME_BITS[random.nextInt(EXTREME_BITS.length)];
      case SORTED -> index;
      case REVERSED -> -index;
      case NEARLY_SORTED -> 4L * index + random.nextInt(16);
      case SAWTOOTH -> index % 101;
      case EQUAL -> 5;
      case FEW_VALUES -> 1000L * random.nextInt(6);
    };
  }

  private long[] values(int len) {
    SplittableRandom random = new SplittableRandom(len);
    long[] values = new long[len];
    for (int i = 0; i < len; i++) {
      values[i] = value(i, random);
    }
    return values;
  }

  long[] fill(long[] array) {
    System.arraycopy(values(array.length), 0, array, 0, array.length);
    return array;
  }

  int[] fill(int[] array) {
    long[] values = values(array.length);
    for (int i = 0; i < array.length; i++) {
      array[i] = (int) (this == EXTREMES ? values[i] >> 32 : values[i]);
    }
    return array;
  }

  double[] fill(double[] array) {
    long[] values = values(array.length);
    boolean asBits = this == RANDOM || this == EXTREMES;
    for (int i = 0; i < array.length; i++) {
      array[i] = asBits ? Double.longBitsToDouble(values[i]) : (double) values[i];
    }
    return array;
  }
}
