package dev.reform.bench;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

/** Has JMH run a {@link Race}, and works out each contender's figures. */
final class Timing {
  private Timing() {}

  /** One iteration: its operations, and the time and allocation of each. */
  record Sample(double operations, double nanos, double bytes) {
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

  static Map<Contender, Map<Measure, Double>> measure(
      Row row, List<Contender> contenders, Plan plan, String book) throws RunnerException {
    List<Map<Contender, Sample>> forks = new ArrayList<>();
    for (int fork = 0; fork < Math.max(1, plan.forks()); fork++) {
      // The order changes from one fork to the next.
      List<Contender> order = new ArrayList<>(contenders);
      Collections.rotate(order, fork);
      forks.add(measureOnce(row, order, plan, book));
    }
    return combine(forks);
  }

  /** Runs each contender in one JVM, its own or a shared one, and sums up its iterations. */
  private static Map<Contender, Sample> measureOnce(
      Row row, List<Contender> order, Plan plan, String book) throws RunnerException {
    Map<Contender, List<Sample>> samples = new EnumMap<>(Contender.class);
    for (List<Contender> race :
        plan.shared() ? List.of(order) : order.stream().map(List::of).toList()) {
      Runner runner = new Runner(options(row, race, plan, book));
      for (BenchmarkResult fork : runner.runSingle().getBenchmarkResults()) {
        int turn = 0;
        for (IterationResult iteration : fork.getIterationResults()) {
          Contender contender = race.get(turn++ % race.size());
          samples.computeIfAbsent(contender, unused -> new ArrayList<>()).add(Sample.of(iteration));
        }
      }
    }
    List<Sample> ours = Objects.requireNonNull(samples.get(Contender.REFORM));
    Map<Contender, Sample> typical = new EnumMap<>(Contender.class);
    samples.forEach(
        (contender, own) -> {
          double nanos = plan.shared() ? inTurns(own, ours) : alone(own);
          typical.put(contender, new Sample(1, nanos, median(own, Sample::bytes)));
        });
    return typical;
  }

  /** Gives each JVM the same weight: times by their geometric mean, and bytes by their mean. */
  static Map<Contender, Map<Measure, Double>> combine(List<Map<Contender, Sample>> forks) {
    Map<Contender, Map<Measure, Double>> figures = new EnumMap<>(Contender.class);
    for (Contender contender : forks.get(0).keySet()) {
      DoubleSummaryStatistics logNanos = new DoubleSummaryStatistics();
      DoubleSummaryStatistics bytes = new DoubleSummaryStatistics();
      DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
      for (Map<Contender, Sample> fork : forks) {
        Sample own = Objects.requireNonNull(fork.get(contender));
        logNanos.accept(Math.log(own.nanos));
        bytes.accept(own.bytes);
        ratios.accept(own.nanos / Objects.requireNonNull(fork.get(Contender.REFORM)).nanos);
      }
      Map<Measure, Double> own = new EnumMap<>(Measure.class);
      own.put(Measure.TIME, Math.exp(logNanos.getAverage()));
      own.put(Measure.ALLOCATED, bytes.getAverage());
      if (contender != Contender.REFORM && forks.size() > 1) {
        own.put(Measure.SPREAD, ratios.getMax() / ratios.getMin());
      }
      figures.put(contender, own);
    }
    return figures;
  }

  private static Options options(Row row, List<Contender> race, Plan plan, String book) {
    return new OptionsBuilder()
        .include(Race.class.getName())
        .param("row", row.id())
        .param("contenders", race.stream().map(Contender::id).collect(joining("+")))
        .param("book", book)
        .forks(Math.min(1, plan.forks()))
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
   * Returns the time of a contender that took turns with a reference: the reference's median, times
   * the mean ratio of their neighbouring turns. A shared machine changes its pace by half within a
   * second, which only neighbours see alike. A tenth of the ratios is dropped at each end.
   */
  static double inTurns(List<Sample> own, List<Sample> reference) {
    int turns = own.size();
    int dropped = Math.min((turns + 9) / 10, (turns - 1) / 2);
    double meanLog =
        IntStream.range(0, turns)
            .mapToDouble(turn -> Math.log(own.get(turn).nanos / reference.get(turn).nanos))
            .sorted()
            .skip(dropped)
            .limit(turns - 2L * dropped)
            .average()
            .orElseThrow();
    return median(reference, Sample::nanos) * Math.exp(meanLog);
  }

  /** Returns the time of a contender in its own JVM, where an outlier is a pause that it caused. */
  static double alone(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> sample.nanos * sample.operations).sum()
        / samples.stream().mapToDouble(Sample::operations).sum();
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return new ListStatistics(samples.stream().mapToDouble(value).toArray()).getPercentile(50);
  }
}
