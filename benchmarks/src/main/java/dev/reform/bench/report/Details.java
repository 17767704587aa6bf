package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.KeyKind;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.bench.suite.Targets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The tables that hold every figure. */
record Details(Results results) {
  /** A row with a wider spread than this is marked. */
  private static final double UNSTEADY = 0.10;

  String times() {
    StringBuilder text = new StringBuilder();
    for (Group group : Group.values()) {
      List<Row> rows =
          Suite.full().stream()
              .filter(row -> row.group() == group && results.has(row.id()))
              .toList();
      if (!rows.isEmpty()) {
        text.append("### ").append(group.title()).append("\n\n").append(table(rows)).append('\n');
      }
    }
    return text.toString();
  }

  String memory() {
    Table<Footprint> table =
        new Table<>(Footprint.all().stream().filter(it -> results.has(it.id())).toList())
            .column("collection", Footprint::collection)
            .column("keys", it -> it.keys().id());
    for (Contender each : Contender.values()) {
      table.column(
          each.title(),
          it ->
              results.cell(run -> run.figure(it.id(), each).map(f -> Numbers.measured(f.bytes()))));
    }
    return table
        .column(
            "at most",
            it -> it.limit().isEmpty() ? "java.util's" : Numbers.exact(it.limit().getAsDouble()))
        .column("verdict", it -> verdicts(run -> Verdict.memory(run, it)))
        .markdown();
  }

  private String table(List<Row> rows) {
    Table<Row> table =
        new Table<>(rows)
            .column("operation", Row::operation)
            .column("keys", Row::keysId)
            .column("size", row -> row.keys() == KeyKind.WORDS ? "" : Numbers.whole(row.size()))
            .column("our ns", row -> results.cell(run -> nanos(run, row)))
            .column("our bytes", row -> results.cell(run -> bytes(run, row)));
    for (Contender other : Contender.values()) {
      if (other != Contender.REFORM) {
        table.column(other.title(), row -> results.cell(run -> ratio(run, row, other)));
      }
    }
    return table.column("target", this::target).markdown();
  }

  private String target(Row row) {
    OptionalDouble least = Targets.speed(row);
    return least.isEmpty()
        ? ""
        : Numbers.exact(least.getAsDouble()) + ": " + verdicts(run -> Verdict.speed(run, row));
  }

  private String verdicts(Function<Run, Optional<Verdict>> verdict) {
    return results.cell(run -> verdict.apply(run).map(Verdict::markdown));
  }

  private static Optional<String> nanos(Run run, Row row) {
    boolean unsteady =
        Suite.contenders(row).stream()
            .flatMap(each -> run.figure(row.id(), each).stream())
            .anyMatch(figure -> figure.spread() > UNSTEADY);
    return run.ours(row).map(ours -> Numbers.measured(ours.nanos()) + (unsteady ? "†" : ""));
  }

  private static Optional<String> bytes(Run run, Row row) {
    boolean over = Verdict.fails(Verdict.bytes(run, row));
    return run.ours(row).map(ours -> Table.boldIf(over, Numbers.whole(ours.bytes())));
  }

  private static Optional<String> ratio(Run run, Row row, Contender other) {
    boolean against =
        other == Contender.DROP_IN
            ? Verdict.fails(Verdict.dropIn(run, row))
            : Contender.peers().contains(other) && Verdict.isAhead(run, row, other);
    return run.ratio(row, other).map(ratio -> Table.boldIf(against, Numbers.measured(ratio)));
  }
}
