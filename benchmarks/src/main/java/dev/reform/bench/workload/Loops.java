package dev.reform.bench.workload;

import dev.reform.bench.suite.Batch;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loops around every measured operation, and what they do with its result. Each copy of this
 * class is given one lambda in its life, which the JIT therefore inlines.
 */
final class Loops {
  /** Stands for an absent value in a sum. */
  static final Integer MISSING = -1;

  /** The length to give {@link #steps} for an operation that reads no order. */
  static final int ENDLESS = Integer.MAX_VALUE / 2;

  private static final int BATCH = 1_000;

  /** Few enough to stay in the cache, so that a figure is the collection's and not the values'. */
  private static final Integer[] VALUES = IntStream.range(0, 256).boxed().toArray(Integer[]::new);

  /** The collection last built. It is never read. */
  static @Nullable Object built;

  private Loops() {}

  /** Calls {@code step}, one operation, with each index of an order in turn, and starts again. */
  static Batch steps(int length, IntToLongFunction step) {
    return steps(BATCH, length, step);
  }

  /** The same for an operation that takes one of the contenders milliseconds. */
  static Batch singleSteps(int length, IntToLongFunction step) {
    return steps(1, length, step);
  }

  private static Batch steps(int count, int length, IntToLongFunction step) {
    return new Batch() {
      private int next;

      @Override
      public int operations() {
        return count;
      }

      @Override
      public long run() {
        int from = next + count <= length ? next : 0;
        int to = from + count;
        long sum = 0;
        for (int i = from; i < to; i++) {
          sum += step.applyAsLong(i);
        }
        next = to;
        return sum;
      }
    };
  }

  /** Calls {@code round}, {@code size} operations, with the start of each round of an order. */
  static Batch rounds(int size, int length, IntToLongFunction round) {
    int count = Math.max(1, BATCH / size);
    return new Batch() {
      private int next;

      @Override
      public int operations() {
        return count * size;
      }

      @Override
      public long run() {
        long sum = 0;
        for (int i = 0; i < count; i++) {
          sum += round.applyAsLong(next);
          next = next + size < length ? next + size : 0;
        }
        return sum;
      }
    };
  }

  /** Repeats {@code pass}, which is {@code size} operations and needs no order. */
  static Batch passes(int size, LongSupplier pass) {
    return rounds(size, size, unused -> pass.getAsLong());
  }

  /**
   * Reads a key. From the profile of the cast the JIT learns the key's class, as it would from the
   * declared type in a program that has only one.
   */
  static Comparable<?> key(Object[] keys, int index) {
    return (Comparable<?>) keys[index];
  }

  /** Returns a value to store, without allocating. */
  static Integer value(int index) {
    return VALUES[index & (VALUES.length - 1)];
  }

  /** Returns another value, without allocating. */
  static Integer changed(Integer old) {
    return value(old + 1);
  }

  static int orMissing(@Nullable Integer value) {
    return value == null ? MISSING : value;
  }

  /** Uses both halves of an entry, without following the key's reference. */
  static int weigh(@Nullable Object key, int value) {
    return key == null ? 0 : value;
  }

  /** The for-each loop over any sequence. */
  static long sum(Iterable<Integer> items) {
    long sum = 0;
    for (int item : items) {
      sum += item;
    }
    return sum;
  }

  /** Lets a new collection escape, so that the JIT must really build it, and returns its size. */
  static int keep(Object collection, int size) {
    built = collection;
    return size;
  }
}
