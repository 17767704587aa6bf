package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.key;
import static dev.reform.bench.workload.Loops.steps;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Input;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** Fills any set, given its two verbs, and looks up its elements. */
final class Sets {
  private Sets() {}

  static Batch contains(Input input, Set<Object> set) {
    return contains(input, set::add, set::contains);
  }

  static Batch contains(Input input, Consumer<Object> insert, Predicate<Object> contains) {
    Arrays.stream(input.keys()).forEach(insert);
    Object[] probes = input.hits();
    return steps(probes.length, i -> contains.test(key(probes, i)) ? i : 0);
  }

  static Batch containsUnboxed(Input input, LongConsumer insert, LongPredicate contains) {
    Arrays.stream(Input.unbox(input.keys())).forEach(insert);
    long[] probes = input.unboxedHits();
    return steps(probes.length, i -> contains.test(probes[i]) ? i : 0);
  }
}
