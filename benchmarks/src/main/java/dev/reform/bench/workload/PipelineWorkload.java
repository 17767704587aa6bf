package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.rounds;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.seq.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Carries the items of a list through adaptors to another list, beside a Stream that does. */
public final class PipelineWorkload implements Workload {
  /** The items of all the lists: too many for a branch predictor to learn which of them pass. */
  private static final int ITEMS = 100_000;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (!row.operation().equals("filter-map-list")) {
      throw row.unsupported(contender);
    }
    int size = input.size();
    SplittableRandom random = new SplittableRandom(1);
    List<List<Integer>> lists =
        Stream.<List<Integer>>generate(
                () -> new ArrayList<>(random.ints(size).mapToObj(Loops::value).toList()))
            .limit(Math.max(1, ITEMS / size))
            .toList();
    int length = lists.size() * size;
    if (contender == Contender.REFORM) {
      List<Vec<Integer>> vecs = lists.stream().map(Vec::<Integer>from).toList();
      return rounds(size, length, start -> weigh(byItems(vecs.get(start / size))));
    }
    return rounds(size, length, start -> weigh(byStream(lists.get(start / size))));
  }

  private static List<Integer> byItems(Vec<Integer> numbers) {
    return numbers.iter().filter(n -> n % 2 == 0).map(Loops::changed).toList();
  }

  private static List<Integer> byStream(List<Integer> numbers) {
    return numbers.stream().filter(n -> n % 2 == 0).map(Loops::changed).toList();
  }

  private static long weigh(List<Integer> result) {
    return keep(result, result.isEmpty() ? 0 : result.size() + result.get(result.size() / 2));
  }
}
