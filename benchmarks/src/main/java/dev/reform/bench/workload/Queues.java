package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Operations on any queue or heap, given its three verbs. */
record Queues<Q>(Supplier<Q> empty, BiConsumer<Q, Integer> push, ToIntFunction<Q> pop) {
  /** Pushes each round of {@code items} onto a new queue. */
  Batch build(Integer[] items, int size) {
    return rounds(
        size,
        items.length,
        from -> {
          Q queue = fill(empty.get(), items, from, size);
          return (long) keep(queue, size) + pop.applyAsInt(queue);
        });
  }

  /** Pushes each round of {@code items} onto the same queue, and pops them all. */
  Batch fillAndEmpty(Integer[] items, int size) {
    Q queue = empty.get();
    return rounds(size, items.length, from -> popAll(fill(queue, items, from, size), size));
  }

  /** Pops one item and pushes another, on a queue that holds {@code items} at first. */
  Batch cycle(Integer[] items) {
    Q queue = fill(empty.get(), items, 0, items.length);
    return steps(
        Loops.ENDLESS,
        i -> {
          int first = pop.applyAsInt(queue);
          push.accept(queue, value(i));
          return first;
        });
  }

  /** Loops over a queue, which must be Iterable. */
  Batch loop(Integer[] items) {
    @SuppressWarnings("unchecked") // It holds the Integers just pushed.
    Iterable<Integer> queue = (Iterable<Integer>) fill(empty.get(), items, 0, items.length);
    return passes(items.length, () -> Loops.sum(queue));
  }

  private Q fill(Q queue, Integer[] items, int from, int size) {
    for (int i = 0; i < size; i++) {
      push.accept(queue, items[from + i]);
    }
    return queue;
  }

  private long popAll(Q queue, int size) {
    long digest = 0;
    for (int i = 0; i < size; i++) {
      digest = 31 * digest + pop.applyAsInt(queue);
    }
    return digest;
  }
}
