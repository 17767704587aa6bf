package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.bench.suite.Targets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The table of each row in which ours misses a target, is behind a peer, or allocates. */
record Shortfalls(Results results) {
  /** The operations that allocate by their nature, and not for a wrapper. */
  private static final List<String> GROWING =
      List.of("*/build,push,mixed,CowStr-dirty", "dlist/queue");

  String table() {
    Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
    columns.put("short of its (target)", this::shortOfTarget);
    for (Contender peer : Contender.peers()) {
      columns.put(
          peer.title() + " is ahead",
          row -> ratioIf(row, peer, run -> Verdict.isAhead(run, row, peer)));
    }
    columns.put(
        "the drop-in lags",
        row -> ratioIf(row, Contender.DROP_IN, run -> Verdict.fails(Verdict.dropIn(run, row))));
    columns.put("bytes allocated", row -> results.cell(run -> wrapperBytes(run, row)));
    List<Row> rows =
        Suite.full().stream()
            .filter(row -> columns.values().stream().anyMatch(cell -> !cell.apply(row).isEmpty()))
            .toList();
    Table<Row> table = new Table<>(rows).column("row", row -> "`" + row.id() + "`");
    columns.forEach(table::column);
    return table.markdown();
  }

  private String shortOfTarget(Row row) {
    String ratios =
        ratioIf(row, Contender.JAVA_UTIL, run -> Verdict.fails(Verdict.speed(run, row)));
    return ratios.isEmpty()
        ? ""
        : ratios + " (" + Numbers.exact(Targets.speed(row).orElseThrow()) + ")";
  }

  private String ratioIf(Row row, Contender other, Predicate<Run> falls) {
    return results.cell(
        run -> run.ratio(row, other).filter(unused -> falls.test(run)).map(Numbers::measured));
  }

  private static Optional<String> wrapperBytes(Run run, Row row) {
    return run.ours(row)
        .map(Figure::bytes)
        .filter(bytes -> Math.rint(bytes) > 0 && !row.matchesAny(GROWING))
        .map(Numbers::whole);
  }
}
