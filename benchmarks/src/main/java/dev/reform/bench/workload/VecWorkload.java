package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.seq.Vec;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.FastList;

/** Vec beside other array lists. */
public final class VecWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    return contender == Contender.REFORM ? ours(row, input) : peer(row, contender, input);
  }

  private static Batch ours(Row row, Input input) {
    int size = input.size();
    long[] indexes = input.unboxedHits();
    Vec<Integer> vec = fill(new Vec<>(), size);
    return switch (row.operation()) {
      case "push" -> passes(size, () -> keep(fill(new Vec<>(), size), size));
      case "get" -> steps(indexes.length, i -> vec.get((int) indexes[i]).unwrapOr(MISSING));
      case "pop" -> passes(size, () -> popAndRefill(vec, size));
      case "for-each" -> passes(size, () -> Loops.sum(vec));
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch peer(Row row, Contender contender, Input input) {
    int size = input.size();
    long[] indexes = input.unboxedHits();
    List<Integer> list = fill(emptyPeer(row, contender), size);
    return switch (row.operation()) {
      case "push" -> passes(size, () -> keep(fill(emptyPeer(row, contender), size), size));
      case "get" -> steps(indexes.length, i -> list.get((int) indexes[i]));
      case "pop" -> passes(size, () -> popAndRefill(list, size));
      case "for-each" -> passes(size, () -> Loops.sum(list));
      default -> throw row.unsupported(contender);
    };
  }

  private static List<Integer> emptyPeer(Row row, Contender contender) {
    return switch (contender) {
      case JAVA_UTIL -> new ArrayList<>();
      case ECLIPSE -> new FastList<>();
      case FASTUTIL -> new ObjectArrayList<>();
      case DROP_IN -> new dev.reform.collections.dropin.ArrayList<>();
      default -> throw row.unsupported(contender);
    };
  }

  private static Vec<Integer> fill(Vec<Integer> vec, int size) {
    for (int i = 0; i < size; i++) {
      vec.push(value(i));
    }
    return vec;
  }

  private static List<Integer> fill(List<Integer> list, int size) {
    for (int i = 0; i < size; i++) {
      list.add(value(i));
    }
    return list;
  }

  private static long popAndRefill(Vec<Integer> vec, int size) {
    long sum = 0;
    while (!vec.isEmpty()) {
      sum += vec.pop().unwrap();
    }
    return sum + fill(vec, size).len();
  }

  private static long popAndRefill(List<Integer> list, int size) {
    long sum = 0;
    while (!list.isEmpty()) {
      sum += list.remove(/* index */ list.size() - 1);
    }
    return sum + fill(list, size).size();
  }
}
