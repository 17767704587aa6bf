package dev.reform.bench.report;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The runs of several JDKs, and the CSV file that keeps them. A line of it holds either the figures
 * of one contender in one row, or a note, which reads {@code #jdk,topic,text}.
 */
public final class Results {
  private static final List<Measure> MEASURES = Arrays.asList(Measure.values());
  private static final String HEADER =
      MEASURES.stream().map(Measure::id).collect(joining(",", "jdk,row,contender,", ""));

  final SortedMap<Integer, Run> runs = new TreeMap<>();

  /** Reads the file, which holds nothing if it does not exist. */
  static Results read(Path file) throws IOException {
    Results results = new Results();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      try {
        results.add(line);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new IOException(file + " has a bad line: " + line, e);
      }
    }
    return results;
  }

  /** Returns the run of a JDK, such as 17, starting it if there is none. */
  public Run run(int jdk) {
    return runs.computeIfAbsent(jdk, unused -> new Run());
  }

  /** Drops all that is known of a JDK. */
  public void forget(int jdk) {
    runs.remove(jdk);
  }

  /** Replaces the file. */
  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    runs.forEach(
        (jdk, run) -> {
          run.notes.forEach((topic, text) -> lines.add("#" + jdk + "," + topic + "," + text));
          run.figures.forEach(
              (id, row) -> row.forEach((who, figures) -> lines.add(line(jdk, id, who, figures))));
        });
    Files.write(file, lines);
  }

  private void add(String line) {
    if (line.startsWith("#")) {
      String[] fields = line.substring(1).split(",", 3);
      run(Integer.parseInt(fields[0])).note(fields[1], fields[2]);
    } else if (!line.equals(HEADER)) {
      String[] fields = line.split(",", -1);
      Map<Measure, Double> figures = new EnumMap<>(Measure.class);
      int column = 3;
      for (Measure measure : MEASURES) {
        String field = fields[column++];
        if (!field.isEmpty()) {
          figures.put(measure, Double.parseDouble(field));
        }
      }
      run(Integer.parseInt(fields[0]))
          .figures
          .computeIfAbsent(fields[1], unused -> new TreeMap<>())
          .put(Contender.parse(fields[2]), figures);
    }
  }

  private static String line(int jdk, String id, Contender who, Map<Measure, Double> figures) {
    return MEASURES.stream()
        .map(figures::get)
        .map(figure -> figure == null ? "" : Numbers.field(figure))
        .collect(joining(",", jdk + "," + id + "," + who.id() + ",", ""));
  }
}
