package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.unboxed.LongVec;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** LongVec beside other lists of unboxed numbers, and its sort beside {@code Arrays.sort}. */
public final class UnboxedVecWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (row.operation().equals("sort")) {
      return sort(row, contender, input);
    }
    long[] values = Input.unbox(input.keys());
    Operations list =
        switch (contender) {
          case REFORM -> ours(values);
          case FASTUTIL -> fastutil(values);
          case ECLIPSE -> eclipse(values);
          case HPPC -> hppc(values);
          default -> throw row.unsupported(contender);
        };
    int size = values.length;
    return switch (row.operation()) {
      case "push" -> passes(size, list.push(size));
      case "get" -> list.get(input.unboxedHits(), size);
      case "sum" -> passes(size, list.sum());
      default -> throw row.unsupported(contender);
    };
  }

  /** A contender's code: to build a list from empty, to read one element, and to add them all. */
  private record Operations(Supplier<Object> build, IntToLongFunction read, LongSupplier sum) {
    LongSupplier push(int size) {
      Supplier<Object> list = build;
      return () -> keep(list.get(), size);
    }

    /** Reads at random indexes. */
    Batch get(long[] random, int size) {
      int[] indexes = Arrays.stream(random).mapToInt(bits -> Math.floorMod(bits, size)).toArray();
      IntToLongFunction element = read;
      return steps(indexes.length, i -> element.applyAsLong(indexes[i]));
    }
  }

  private static Operations ours(long[] values) {
    LongVec vec = LongVec.of(values);
    return new Operations(
        () -> {
          LongVec built = new LongVec();
          for (long value : values) {
            built.push(value);
          }
          return built;
        },
        index -> vec.get(index).unwrapOr(0),
        vec::sum);
  }

  private static Operations fastutil(long[] values) {
    LongArrayList list = new LongArrayList(values);
    return new Operations(
        () -> {
          LongArrayList built = new LongArrayList();
          for (long value : values) {
            built.add(value);
          }
          return built;
        },
        list::getLong,
        () -> sum(list.elements(), list.size()));
  }

  private static Operations eclipse(long[] values) {
    var list =
        org.eclipse.collections.impl.list.mutable.primitive.LongArrayList.newListWith(values);
    return new Operations(
        () -> {
          var built = new org.eclipse.collections.impl.list.mutable.primitive.LongArrayList();
          for (long value : values) {
            built.add(value);
          }
          return built;
        },
        list::get,
        list::sum);
  }

  private static Operations hppc(long[] values) {
    var list = com.carrotsearch.hppc.LongArrayList.from(values);
    return new Operations(
        () -> {
          var built = new com.carrotsearch.hppc.LongArrayList();
          for (long value : values) {
            built.add(value);
          }
          return built;
        },
        list::get,
        () -> sum(list.buffer, list.size()));
  }

  /** A list that has no sum of its own is quickest through its array. */
  private static long sum(long[] array, int size) {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += array[i];
    }
    return sum;
  }

  /** Sorts a copy of a new shuffle each time, so that no branch predictor learns the input. */
  private static Batch sort(Row row, Contender contender, Input input) {
    Consumer<long[]> sort =
        switch (contender) {
          case REFORM -> array -> LongVec.fromRawParts(array, array.length).sort();
          case JAVA_UTIL -> Arrays::sort;
          default -> throw row.unsupported(contender);
        };
    int size = input.size();
    long[] shuffles = input.unboxedHits();
    return rounds(
        size,
        shuffles.length,
        from -> {
          long[] array = Arrays.copyOfRange(shuffles, from, from + size);
          sort.accept(array);
          return array[size / 3];
        });
  }
}
