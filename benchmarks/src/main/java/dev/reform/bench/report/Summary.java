package dev.reform.bench.report;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Suite;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What the figures add up to: the targets met, and the means. */
record Summary(Results results) {
  String circumstances() {
    StringBuilder text = new StringBuilder();
    results.runs.forEach(
        (jdk, run) ->
            text.append("- JDK " + jdk + ": " + String.join("; ", run.notes.values()) + ".\n"));
    if (results.runs.size() > 1) {
      String order =
          results.runs.keySet().stream().map(jdk -> "JDK " + jdk).collect(joining(" / "));
      text.append("\nEach cell below gives ").append(order).append(".\n");
    }
    return text.toString();
  }

  String targets() {
    Map<String, Function<Run, List<Verdict>>> kinds = new LinkedHashMap<>();
    kinds.put("speed against java.util", run -> all(run, Suite.full(), Verdict::speed));
    kinds.put(
        "a drop-in within 15% of its collection", run -> all(run, Suite.full(), Verdict::dropIn));
    kinds.put("allocation", run -> all(run, Suite.full(), Verdict::bytes));
    kinds.put("memory", run -> all(run, Footprint.all(), Verdict::memory));
    Table<Map.Entry<String, Function<Run, List<Verdict>>>> table =
        new Table<>(List.copyOf(kinds.entrySet())).column("targets for", Map.Entry::getKey);
    for (Verdict verdict : Verdict.values()) {
      table.column(
          verdict.markdown(),
          kind ->
              results.cell(
                  run ->
                      Optional.of(
                          "" + Collections.frequency(kind.getValue().apply(run), verdict))));
    }
    return table.markdown();
  }

  String means() {
    List<Group> groups =
        Arrays.stream(Group.values())
            .filter(group -> !results.cell(run -> mean(run, group, Contender.JAVA_UTIL)).isEmpty())
            .toList();
    Table<Group> table = new Table<>(groups).column("group", Group::title);
    Contender.peers()
        .forEach(
            peer ->
                table.column(peer.title(), group -> results.cell(run -> mean(run, group, peer))));
    return table.markdown();
  }

  /** Returns the geometric mean of the peer's time divided by ours. */
  private static Optional<String> mean(Run run, Group group, Contender peer) {
    return Suite.full().stream()
        .filter(row -> row.group() == group)
        .flatMap(row -> run.ratio(row, peer).stream())
        .mapToDouble(Math::log)
        .average()
        .stream()
        .mapToObj(log -> Table.boldIf(log < 0, Numbers.measured(Math.exp(log))))
        .findFirst();
  }

  private static <T> List<Verdict> all(
      Run run, List<T> items, BiFunction<Run, T, Optional<Verdict>> judge) {
    return items.stream().flatMap(item -> judge.apply(run, item).stream()).toList();
  }
}
