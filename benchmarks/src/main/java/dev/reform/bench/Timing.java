package dev.reform.bench;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.report.Figure;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Has JMH run a {@link Race}, and works out each contender's figure. */
final class Timing {
  private Timing() {}

  /** One iteration: its operations, and the time and allocation of each. */
  private record Sample(double operations, double nanos, double bytes) {
    static Sample of(IterationResult result) {
      double nanos = secondary(result, "operations");
      double perBatch = result.getPrimaryResult().getScore() / nanos;
      return new Sample(
          result.getMetadata().getMeasuredOps() * perBatch,
          nanos,
          secondary(result, "gc.alloc.rate.norm") / perBatch);
    }

    private static double secondary(IterationResult result, String name) {
      return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getScore();
    }
  }

  static Map<Contender, Figure> measure(Row row, List<Contender> contenders, Plan plan, String book)
      throws RunnerException {
    List<List<Contender>> races =
        plan.shared() ? List.of(contenders) : contenders.stream().map(List::of).toList();
    Map<Contender, List<Sample>> samples = new EnumMap<>(Contender.class);
    for (List<Contender> race : races) {
      Runner runner = new Runner(options(row, race, plan, book));
      for (BenchmarkResult fork : runner.runSingle().getBenchmarkResults()) {
        int turn = 0;
        for (IterationResult iteration : fork.getIterationResults()) {
          Contender contender = race.get(turn++ % race.size());
          samples.computeIfAbsent(contender, unused -> new ArrayList<>()).add(Sample.of(iteration));
        }
      }
    }
    Map<Contender, Figure> figures = new EnumMap<>(Contender.class);
    samples.forEach((contender, own) -> figures.put(contender, summarize(own, plan)));
    return figures;
  }

  private static Options options(Row row, List<Contender> race, Plan plan, String book) {
    return new OptionsBuilder()
        .include(Race.class.getName())
        .param("row", row.id())
        .param("contenders", race.stream().map(Contender::id).collect(joining("+")))
        .param("book", book)
        .forks(plan.forks())
        .jvmArgs(plan.jvmFlags())
        .warmupIterations(plan.warmUps() * race.size())
        .warmupTime(TimeValue.milliseconds(plan.millis()))
        .measurementIterations(plan.turns() * race.size())
        .measurementTime(TimeValue.milliseconds(plan.millis()))
        .syncIterations(false)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  /**
   * Takes the median of short turns, among which an outlier is the machine's doing, and the mean of
   * a contender's own JVM, where it is a pause that the contender caused.
   */
  private static Figure summarize(List<Sample> samples, Plan plan) {
    ListStatistics nanos = statistics(samples, Sample::nanos);
    double median = nanos.getPercentile(50);
    double mean =
        statistics(samples, sample -> sample.nanos * sample.operations).getSum()
            / statistics(samples, Sample::operations).getSum();
    double spread = statistics(samples, s -> Math.abs(s.nanos / median - 1)).getPercentile(50);
    double bytes = statistics(samples, Sample::bytes).getPercentile(50);
    return new Figure(plan.shared() ? median : mean, spread, bytes);
  }

  private static ListStatistics statistics(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return new ListStatistics(samples.stream().mapToDouble(value).toArray());
  }
}
