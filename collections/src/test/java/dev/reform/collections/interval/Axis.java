package dev.reform.collections.interval;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Bound;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * A small domain of one type, in which a model can know an interval by the probes that it holds.
 *
 * @param ends the values that bounds are made of, ascending
 * @param probes the ends, and a value from each stretch of the type between or beyond them
 */
record Axis<T extends Comparable<? super T>>(String name, List<T> ends, List<T> probes) {
  /** The probes from index {@code from} up to {@code to}. All empty runs are equal. */
  record Run(int from, int to) {
    Run {
      if (from >= to) {
        from = 0;
        to = 0;
      }
    }

    boolean isEmpty() {
      return from == to;
    }

    boolean has(int probe) {
      return from <= probe && probe < to;
    }

    Run and(Run other) {
      return new Run(Math.max(from, other.from), Math.min(to, other.to));
    }
  }

  /** Returns an axis of each kind, with about {@code 3 * third} ends. */
  static List<Axis<?>> all(int third) {
    BigInteger wrap = BigInteger.ONE.shiftLeft(64);
    return List.of(
        longs(third),
        Axis.<Integer>discrete(
            "Integer", Integer.MIN_VALUE, Integer.MAX_VALUE, third, n -> (int) n),
        Axis.<Short>discrete("Short", Short.MIN_VALUE, Short.MAX_VALUE, third, n -> (short) n),
        Axis.<Byte>discrete("Byte", Byte.MIN_VALUE, Byte.MAX_VALUE, third, n -> (byte) n),
        Axis.<Character>discrete("Character", 0, Character.MAX_VALUE, third, n -> (char) n),
        Axis.<LocalDate>discrete(
            "LocalDate",
            LocalDate.MIN.toEpochDay(),
            LocalDate.MAX.toEpochDay(),
            third,
            LocalDate::ofEpochDay),
        new Axis<BigInteger>(
            "BigInteger",
            values(-third, 2 * third, n -> wrap.add(BigInteger.valueOf(n))),
            values(-third - 1, 2 * third + 1, n -> wrap.add(BigInteger.valueOf(n)))),
        doubles(third),
        Axis.<String>dense("String", third, n -> "a long shared prefix " + (20_000 + n)),
        Axis.<BigDecimal>dense("BigDecimal", third, n -> BigDecimal.valueOf(n, 1)),
        Axis.<Instant>dense("Instant", third, Instant::ofEpochMilli));
  }

  static Axis<Long> longs(int third) {
    return Axis.<Long>discrete("Long", Long.MIN_VALUE, Long.MAX_VALUE, third, n -> n);
  }

  static Axis<Double> doubles(int third) {
    return Axis.<Double>dense("Double", third, n -> n / 2.0);
  }

  /** The ends are the least values of the type, some from its middle, and the greatest. */
  private static <T extends Comparable<? super T>> Axis<T> discrete(
      String name, long least, long greatest, int third, LongFunction<T> value) {
    List<T> ends = new ArrayList<>();
    List<T> probes = new ArrayList<>();
    for (long start : new long[] {least, least / 2 + greatest / 2, greatest - third + 1}) {
      if (start != least) {
        probes.add(value.apply(start - 1));
      }
      List<T> cluster = values(0, third, n -> value.apply(start + n));
      ends.addAll(cluster);
      probes.addAll(cluster);
    }
    return new Axis<>(name, ends, probes);
  }

  static <T extends Comparable<? super T>> Axis<T> dense(
      String name, int third, IntFunction<T> value) {
    return new Axis<>(
        name, values(0, 3 * third, n -> value.apply(2 * n)), values(-1, 6 * third, value));
  }

  private static <T> List<T> values(int from, int to, IntFunction<T> value) {
    return IntStream.range(from, to).mapToObj(value).toList();
  }

  /** Returns the probes of an interval, going only by its bounds. */
  Run run(Interval<T> interval) {
    return new Run(edge(interval.lower(), false), edge(interval.upper(), true));
  }

  private int edge(Bound<T> bound, boolean upper) {
    if (bound instanceof Bound.Included<T> included) {
      return indexOf(included.value()) + (upper ? 1 : 0);
    } else if (bound instanceof Bound.Excluded<T> excluded) {
      return indexOf(excluded.value()) + (upper ? 0 : 1);
    }
    return upper ? probes.size() : 0;
  }

  private int indexOf(T value) {
    int index = Collections.binarySearch(probes, value);
    assertTrue(index >= 0, "an end that nobody gave");
    return index;
  }

  /** Returns an interval with any kind of bounds. Most are short, and some are empty. */
  Interval<T> random(Random random) {
    int from = random.nextInt(ends.size());
    int length = random.nextInt(random.nextInt(ends.size() / 3) == 0 ? ends.size() : 4);
    int to = Math.min(ends.size() - 1, from + length);
    return Interval.of(bound(from, from, random), bound(to, ends.size() - 1 - to, random));
  }

  /** An end is missing more often near the edge, so that few intervals cover everything. */
  private Bound<T> bound(int index, int distanceToEdge, Random random) {
    if (random.nextInt(3 + 4 * distanceToEdge) == 0) {
      return Bound.unbounded();
    }
    return random.nextBoolean() ? Bound.included(ends.get(index)) : Bound.excluded(ends.get(index));
  }

  /** Returns every interval that can be made of the ends. */
  List<Interval<T>> everyInterval() {
    List<Interval<T>> all = new ArrayList<>();
    for (int from = -1; from < ends.size(); from++) {
      for (int to = Math.max(from, 0); to <= ends.size(); to++) {
        for (Bound<T> lower : boundsAt(from)) {
          for (Bound<T> upper : boundsAt(to)) {
            all.add(Interval.of(lower, upper));
          }
        }
      }
    }
    return all;
  }

  private List<Bound<T>> boundsAt(int index) {
    return index < 0 || index == ends.size()
        ? List.of(Bound.unbounded())
        : List.of(Bound.included(ends.get(index)), Bound.excluded(ends.get(index)));
  }

  @Override
  public String toString() {
    return name;
  }
}
