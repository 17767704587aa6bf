package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.key;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;
import static dev.reform.bench.workload.Loops.weigh;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Input;
import java.util.Map;
import java.util.function.Supplier;

/** Operations on any {@link Map}: the peers and the drop-ins, hashed or sorted. */
final class Maps {
  private Maps() {}

  static <M extends Map<Object, Integer>> M fill(M map, Input input) {
    return fill(map, input.keys(), 0, input.size());
  }

  private static <M extends Map<Object, Integer>> M fill(M map, Object[] keys, int from, int size) {
    for (int i = 0; i < size; i++) {
      map.put(key(keys, from + i), value(i));
    }
    return map;
  }

  static Batch build(Supplier<? extends Map<Object, Integer>> empty, Input input) {
    Object[] keys = input.builds();
    int size = input.size();
    return rounds(
        size,
        keys.length,
        from -> {
          Map<Object, Integer> map = fill(empty.get(), keys, from, size);
          return keep(map, map.size());
        });
  }

  static Batch get(Map<Object, Integer> map, Object[] probes) {
    return steps(probes.length, i -> orMissing(map.get(key(probes, i))));
  }

  /** The nearest to changing a value through an entry. */
  static Batch merge(Map<Object, Integer> map, Object[] probes) {
    return steps(
        probes.length,
        i -> orMissing(map.merge(key(probes, i), value(0), (old, unused) -> Loops.changed(old))));
  }

  /** The nearest to changing a value through a handle. */
  static Batch computeIfPresent(Map<Object, Integer> map, Object[] probes) {
    return steps(
        probes.length,
        i -> orMissing(map.computeIfPresent(key(probes, i), (unused, old) -> Loops.changed(old))));
  }

  static Batch loop(Iterable<? extends Map.Entry<Object, Integer>> entries, int size) {
    return passes(
        size,
        () -> {
          long sum = 0;
          for (Map.Entry<Object, Integer> entry : entries) {
            sum += weigh(entry.getKey(), entry.getValue());
          }
          return sum;
        });
  }
}
