package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.passes;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.borrow.Str;
import dev.reform.collections.hash.Counter;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the words of a text where they lie, beside merging their substrings into a HashMap. Each
 * pass starts from an empty table, so it pays for the new words and for growth too.
 */
public final class CounterWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    String text = input.prose().text();
    int[] bounds = input.prose().wordBounds();
    return switch (contender) {
      case REFORM -> passes(bounds.length / 2, () -> count(text, bounds));
      case JAVA_UTIL -> passes(bounds.length / 2, () -> merge(text, bounds));
      default -> throw row.unsupported(contender);
    };
  }

  private static long count(String text, int[] bounds) {
    Counter<String> counts = new Counter<>();
    long sum = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      sum += counts.add(Str.of(text, bounds[i], bounds[i + 1]));
    }
    return sum + keep(counts, counts.len());
  }

  private static long merge(String text, int[] bounds) {
    Map<String, Integer> counts = new HashMap<>();
    long sum = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      sum += counts.merge(text.substring(bounds[i], bounds[i + 1]), 1, Integer::sum);
    }
    return sum + keep(counts, counts.size());
  }
}
