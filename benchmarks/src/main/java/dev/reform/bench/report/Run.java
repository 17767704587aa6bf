package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The figures of one JDK, by row, contender and measure, and notes on how they were taken. */
public final class Run {
  final SortedMap<String, String> notes = new TreeMap<>();
  final Map<String, Map<Contender, Map<Measure, Double>>> figures = new LinkedHashMap<>();

  /** Records a circumstance, such as the machine, in place of an earlier note on that topic. */
  public void note(String topic, String text) {
    notes.put(topic, text);
  }

  /** Replaces all the figures of a row, so that a ratio never mixes two runs. */
  public void put(String id, Map<Contender, Map<Measure, Double>> measured) {
    figures.put(id, new TreeMap<>(measured));
  }

  Optional<Double> figure(String id, Contender contender, Measure measure) {
    return Optional.ofNullable(
        figures.getOrDefault(id, Map.of()).getOrDefault(contender, Map.of()).get(measure));
  }

  /** Returns the ids of the measured rows that fit a pattern. */
  List<String> ids(String pattern) {
    return figures.keySet().stream().filter(id -> Row.matches(id, pattern)).toList();
  }
}
