package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Targets;
import java.util.Locale;
import java.util.Optional;

/** The line that is printed as each row or footprint is measured. */
public final class Console {
  /** Explains the lines. */
  public static final String LEGEND =
      "ours: time, spread and bytes allocated for each operation; others: their time / ours";

  private Console() {}

  /** Returns the line of a measured row. */
  public static String line(Run run, Row row) {
    Figure ours = run.ours(row).orElseThrow();
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-34s %6s ns ~%2.0f%% %5.1f B",
                row.id(),
                Numbers.measured(ours.nanos()),
                100 * ours.spread(),
                ours.bytes()));
    for (Contender other : Contender.values()) {
      if (other != Contender.REFORM) {
        run.ratio(row, other)
            .ifPresent(ratio -> line.append("  " + other.id() + " " + Numbers.measured(ratio)));
      }
    }
    Targets.speed(row).ifPresent(least -> line.append("  | target " + Numbers.exact(least)));
    return line
        + verdict("", Verdict.speed(run, row))
        + verdict("drop-in ", Verdict.dropIn(run, row).filter(it -> it != Verdict.MET))
        + verdict("bytes ", Verdict.bytes(run, row).filter(it -> it != Verdict.MET));
  }

  /** Returns the line of a measured footprint. */
  public static String line(Run run, Footprint footprint) {
    StringBuilder line = new StringBuilder(String.format("%-34s bytes an entry:", footprint.id()));
    for (Contender each : footprint.contenders()) {
      run.figure(footprint.id(), each)
          .ifPresent(it -> line.append("  " + each.id() + " " + Numbers.measured(it.bytes())));
    }
    return line + verdict("| target ", Verdict.memory(run, footprint));
  }

  private static String verdict(String label, Optional<Verdict> verdict) {
    return verdict.map(it -> "  " + label + it).orElse("");
  }
}
