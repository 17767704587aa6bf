package dev.reform.collections.conformance;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The elements or keys that a test draws on.
 *
 * @param nth distinct values for 0 to {@code SIZE - 1}, ascending in natural order
 */
record Domain<T>(Class<T> type, IntFunction<T> nth) {
  static final int SIZE = 4096;

  static final Domain<String> STRINGS = cached(String.class, n -> "k" + (10_000 + n));

  /** Chains of "Aa" and "BB", which all have one hash code. */
  static final Domain<String> COLLIDING =
      cached(
          String.class,
          n -> Integer.toBinaryString(SIZE + n).substring(1).replace("0", "Aa").replace("1", "BB"));

  static final Domain<Integer> SMALL_INTS = cached(Integer.class, n -> n);

  /** Dense around zero, ever sparser away from it, and with both extremes. */
  static final Domain<Long> LONGS = cached(Long.class, Domain::spread);

  /** Evenly spaced from the least int up, with 0 in the middle. */
  static final Domain<Integer> INTS = cached(Integer.class, n -> (n - SIZE / 2) << 20);

  /** Ends in NaN, and has -0.0 just below 0.0. */
  static final Domain<Double> DOUBLES = cached(Double.class, Domain::fraction);

  static final Domain<Boolean> BITS = cached(Boolean.class, n -> n % 2 == 1);

  /** An order for {@link #STRINGS} that allows null, and sorts it among testlib's samples. */
  enum NullAmongSamples implements Comparator<String> {
    INSTANCE;

    private static final String STAND_IN = STRINGS.get(64) + " and a half";

    @Override
    public int compare(String left, String right) {
      return (left == null ? STAND_IN : left).compareTo(right == null ? STAND_IN : right);
    }
  }

  T get(int n) {
    return nth.apply(n);
  }

  /** Testlib's five samples: out of order, and on both sides of word and sign boundaries. */
  List<T> samples() {
    return IntStream.of(64, SIZE / 2, 2, 3000, 63).mapToObj(nth).toList();
  }

  private static <T> Domain<T> cached(Class<T> type, IntFunction<T> nth) {
    return new Domain<>(type, IntStream.range(0, SIZE).mapToObj(nth).toList()::get);
  }

  private static double fraction(int n) {
    if (n == SIZE - 1) {
      return Double.NaN;
    }
    return n < SIZE / 2 ? -((SIZE / 2 - 1 - n) / 4.0) : (n - SIZE / 2) / 4.0;
  }

  private static long spread(int n) {
    if (n == 0 || n == SIZE - 1) {
      return n == 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    long offset = n - SIZE / 2L;
    return offset * (1L << Math.max(0, Math.abs(offset) / 32 - 12));
  }
}
