package dev.reform.bench.report;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A Markdown table of figures. What was not measured is left out. */
final class Table {
  /** A ratio under this is a loss that noise does not explain. */
  private static final double BEHIND = 0.9;

  /** A ratio whose JVMs were further apart than this is marked as rough. */
  private static final double UNSTEADY = 4.0 / 3;

  private final String corner;
  private final List<Column> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  private record Column(String title, Function<Line, Optional<String>> cell) {}

  private record Line(String title, String rows, Contender subject) {
    /** Returns a reading of this line's subject, unless it is of another contender already. */
    Reading apply(Reading reading) {
      return reading.subject() == Contender.REFORM ? reading.of(subject) : reading;
    }
  }

  Table(String corner) {
    this.corner = corner;
  }

  /** Adds a reading of one run. The suffix completes the pattern of each line, as a size does. */
  Table column(String title, Run run, Reading reading, String suffix) {
    columns.add(new Column(title, line -> cell(run, line.apply(reading), line.rows + suffix)));
    return this;
  }

  /** Adds our speed beside whichever other library was fastest in each row, and names that. */
  Table fastestLibrary(String title, Run run, String suffix) {
    columns.add(new Column(title, line -> besideFastest(run, line.rows + suffix)));
    return this;
  }

  /** Adds a line. If several rows fit the pattern, it shows their lowest and highest ratio. */
  Table line(String title, String rows) {
    lines.add(new Line(title, rows, Contender.REFORM));
    return this;
  }

  /** Adds a line for the drop-in, where the row's own contender is its collection. */
  Table dropInLine(String title, String rows) {
    lines.add(new Line(title, rows, Contender.DROP_IN));
    return this;
  }

  String markdown() {
    List<Column> shown =
        columns.stream()
            .filter(it -> lines.stream().anyMatch(line -> it.cell.apply(line).isPresent()))
            .toList();
    if (shown.isEmpty()) {
      return "Not measured.\n";
    }
    StringBuilder text = new StringBuilder(row(corner, shown.stream().map(Column::title)));
    text.append("|---").append("|--:".repeat(shown.size())).append("|\n");
    for (Line line : lines) {
      if (shown.stream().anyMatch(column -> column.cell.apply(line).isPresent())) {
        text.append(row(line.title, shown.stream().map(it -> it.cell.apply(line).orElse(""))));
      }
    }
    return text.toString();
  }

  private static Optional<String> cell(Run run, Reading reading, String pattern) {
    return reading.form() == Reading.Form.RATIO
        ? ratios(run, reading, pattern)
        : reading.in(run, pattern).map(Numbers::whole);
  }

  private static Optional<String> ratios(Run run, Reading reading, String pattern) {
    List<Double> figures =
        run.ids(pattern).stream().flatMap(id -> reading.in(run, id).stream()).sorted().toList();
    if (figures.size() > 1) {
      return Optional.of(ratio(figures.get(0)) + " to " + ratio(figures.get(figures.size() - 1)));
    }
    boolean rough =
        reading.measure() == Measure.TIME
            && Reading.own(Measure.SPREAD).of(reading.peer()).in(run, pattern).orElse(1.0)
                > UNSTEADY;
    return figures.stream().findFirst().map(figure -> (rough ? "≈" : "") + ratio(figure));
  }

  private static Optional<String> besideFastest(Run run, String id) {
    return Arrays.stream(Contender.values())
        .filter(
            peer -> peer.library() != null && Reading.SPEED.against(peer).in(run, id).isPresent())
        .min(Comparator.comparing(peer -> Reading.SPEED.against(peer).in(run, id).orElseThrow()))
        .flatMap(
            peer ->
                ratios(run, Reading.SPEED.against(peer), id).map(it -> it + " " + peer.library()));
  }

  private static String ratio(double figure) {
    return figure < BEHIND ? "**" + Numbers.ratio(figure) + "**" : Numbers.ratio(figure);
  }

  private static String row(String title, Stream<String> cells) {
    return cells.collect(joining(" | ", "| " + title + " | ", " |\n"));
  }
}
