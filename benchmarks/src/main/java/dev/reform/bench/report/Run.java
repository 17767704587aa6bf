package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Row;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The figures of one JDK, and notes on how they were taken. */
public final class Run {
  final SortedMap<String, String> notes = new TreeMap<>();
  final SortedMap<String, Map<Contender, Figure>> figures = new TreeMap<>();

  /** Records a circumstance, such as the machine, in place of an earlier note on that topic. */
  public void note(String topic, String text) {
    notes.put(topic, text);
  }

  /** Replaces all the figures of a row or footprint, so that a ratio never mixes two runs. */
  public void put(String id, Map<Contender, Figure> measured) {
    figures.put(id, new TreeMap<>(measured));
  }

  Optional<Figure> figure(String id, Contender contender) {
    return Optional.ofNullable(figures.getOrDefault(id, Map.of()).get(contender));
  }

  Optional<Figure> ours(Row row) {
    return figure(row.id(), Contender.REFORM);
  }

  /** Returns the other's time divided by ours. */
  Optional<Double> ratio(Row row, Contender other) {
    return ours(row).flatMap(ours -> figure(row.id(), other).map(it -> it.nanos() / ours.nanos()));
  }
}
