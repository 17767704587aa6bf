package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The runs of several JDKs, and the CSV file that keeps them. A line of it is either a figure or a
 * note, which reads {@code #jdk,topic,text}.
 */
public final class Results {
  private static final String HEADER = "jdk,row,contender,nanos,spread,bytes";

  final SortedMap<Integer, Run> runs = new TreeMap<>();

  /** Reads the file, which holds nothing if it does not exist. */
  public static Results read(Path file) throws IOException {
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

  /** Replaces the file. */
  public void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    runs.forEach(
        (jdk, run) -> {
          run.notes.forEach((topic, text) -> lines.add("#" + jdk + "," + topic + "," + text));
          run.figures.forEach(
              (id, row) -> row.forEach((who, figure) -> lines.add(line(jdk, id, who, figure))));
        });
    Files.write(file, lines);
  }

  boolean has(String id) {
    return runs.values().stream().anyMatch(run -> run.figures.containsKey(id));
  }

  /** Returns what each JDK's run says, side by side, or nothing if none says anything. */
  String cell(Function<Run, Optional<String>> text) {
    List<Optional<String>> texts = runs.values().stream().map(text).toList();
    return texts.stream().allMatch(Optional::isEmpty)
        ? ""
        : String.join(" / ", texts.stream().map(each -> each.orElse("–")).toList());
  }

  private void add(String line) {
    if (line.startsWith("#")) {
      String[] fields = line.substring(1).split(",", 3);
      run(Integer.parseInt(fields[0])).note(fields[1], fields[2]);
    } else if (!line.equals(HEADER)) {
      String[] fields = line.split(",", -1);
      Figure figure =
          new Figure(
              Double.parseDouble(fields[3]),
              Double.parseDouble(fields[4]),
              Double.parseDouble(fields[5]));
      run(Integer.parseInt(fields[0]))
          .figures
          .computeIfAbsent(fields[1], unused -> new TreeMap<>())
          .put(Contender.parse(fields[2]), figure);
    }
  }

  private static String line(int jdk, String id, Contender who, Figure figure) {
    return String.format(
        Locale.ROOT,
        "%d,%s,%s,%.5g,%.2f,%.2f",
        jdk,
        id,
        who.id(),
        figure.nanos(),
        figure.spread(),
        figure.bytes());
  }
}
