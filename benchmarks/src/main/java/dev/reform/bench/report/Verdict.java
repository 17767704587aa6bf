package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Targets;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** How a figure stands to its target. Each factory gives nothing if either is lacking. */
enum Verdict {
  MET("met"),
  /** Short of the target, by less than two runs differ. */
  NEAR("near"),
  MISSED("**missed**");

  /** A time that is off by a smaller factor than this may be noise. */
  private static final double NOISE = 1.05;

  private final String markdown;

  Verdict(String markdown) {
    this.markdown = markdown;
  }

  static Optional<Verdict> speed(Run run, Row row) {
    return judge(
        run.ratio(row, Contender.JAVA_UTIL),
        Targets.speed(row),
        (ratio, least) -> time(least / ratio));
  }

  static Optional<Verdict> dropIn(Run run, Row row) {
    return judge(
        run.ratio(row, Contender.DROP_IN),
        Targets.dropIn(row),
        (ratio, most) -> time(ratio / most));
  }

  /** Rounds to whole bytes, because JMH itself allocates a little in each iteration. */
  static Optional<Verdict> bytes(Run run, Row row) {
    return judge(
        run.ours(row).map(ours -> Math.rint(ours.bytes())), Targets.bytes(row), Verdict::atMost);
  }

  static Optional<Verdict> memory(Run run, Footprint footprint) {
    OptionalDouble limit = footprint.limit();
    if (limit.isEmpty()) {
      limit =
          run.figure(footprint.id(), Contender.JAVA_UTIL).stream().mapToDouble(Figure::bytes).min();
    }
    return judge(
        run.figure(footprint.id(), Contender.REFORM).map(Figure::bytes), limit, Verdict::atMost);
  }

  static boolean fails(Optional<Verdict> verdict) {
    return verdict.orElse(MET) != MET;
  }

  /** Tells whether the other contender beats ours by more than noise. */
  static boolean isAhead(Run run, Row row, Contender other) {
    return run.ratio(row, other).filter(ratio -> ratio * NOISE < 1).isPresent();
  }

  String markdown() {
    return markdown;
  }

  private static Optional<Verdict> judge(
      Optional<Double> figure, OptionalDouble target, BiFunction<Double, Double, Verdict> rule) {
    return figure
        .filter(unused -> target.isPresent())
        .map(it -> rule.apply(it, target.getAsDouble()));
  }

  private static Verdict time(double timesTheTarget) {
    if (timesTheTarget <= 1) {
      return MET;
    }
    return timesTheTarget < NOISE ? NEAR : MISSED;
  }

  private static Verdict atMost(double bytes, double most) {
    return bytes <= most ? MET : MISSED;
  }
}
