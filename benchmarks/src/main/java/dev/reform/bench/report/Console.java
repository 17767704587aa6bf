package dev.reform.bench.report;

import static dev.reform.bench.suite.Contender.REFORM;
import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Suite;
import java.util.Arrays;

/** What is printed while rows are measured, and after. */
public final class Console {
  /** Explains the lines. */
  public static final String LEGEND =
      "each measure: our figure for one operation (each other's divided by ours; allocated: theirs)";

  private Console() {}

  /** Returns the line of a measured row, and one for each target that it misses. */
  public static String line(Run run, String id) {
    StringBuilder line = new StringBuilder(String.format("%-34s", id));
    for (Measure measure : Measure.values()) {
      run.figure(id, REFORM, measure).ifPresent(ours -> line.append(part(run, id, measure, ours)));
    }
    Arrays.stream(Contender.values())
        .flatMap(peer -> run.figure(id, peer, Measure.SPREAD).stream())
        .max(Double::compare)
        .ifPresent(spread -> line.append("  spread ").append(Numbers.measured(spread)));
    for (Target target : Targets.all()) {
      if (target.rows().equals(id) && target.isMissed(run)) {
        line.append("\n    misses ").append(verdict(target, run));
      }
    }
    return line.toString();
  }

  /** Returns a line for each target that is on a mean, over the rows that were measured. */
  public static String means(Run run) {
    return Targets.all().stream()
        .filter(target -> run.ids(target.rows()).size() > 1)
        .map(
            target ->
                "mean of "
                    + String.join(" ", run.ids(target.rows()))
                    + "\n    "
                    + verdict(target, run)
                    + "\n")
        .collect(joining());
  }

  /** Returns the targets that are missed. */
  public static String misses(Results results) {
    Run run = results.run(Suite.MAIN_JDK);
    return Targets.all().stream()
        .filter(target -> target.isMissed(run))
        .map(it -> String.format("missed: %-34s %s%n", it.rows(), verdict(it, run)))
        .collect(joining());
  }

  private static String verdict(Target target, Run run) {
    return target.condition() + " with " + Numbers.measured(target.figure(run).orElseThrow());
  }

  private static String part(Run run, String id, Measure measure, double ours) {
    StringBuilder others = new StringBuilder();
    for (Contender other : Contender.values()) {
      Reading reading =
          measure == Measure.ALLOCATED
              ? Reading.own(measure).of(other)
              : Reading.ratio(measure).against(other);
      if (other != REFORM) {
        reading
            .in(run, id)
            .ifPresent(it -> others.append(", " + other.id() + " " + Numbers.measured(it)));
      }
    }
    String own = "  " + measure.id() + " " + Numbers.measured(ours);
    return others.isEmpty() ? own : own + " (" + others.substring(2) + ")";
  }
}
