package dev.reform.bench.report;

import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Contender;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A Markdown table with one figure in each cell. What was not measured is left out. */
final class Table {
  /** A ratio under this is a loss that noise does not explain. */
  private static final double BEHIND = 0.9;

  private final String corner;
  private final List<Column> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  /**
   * A reading of one run.
   *
   * @param suffix what it adds to the pattern of each line, such as a size
   */
  private record Column(String title, Run run, Reading reading, String suffix) {
    Optional<Double> figure(Line line) {
      return (line.ofDropIn ? reading.of(Contender.DROP_IN) : reading).in(run, line.rows + suffix);
    }

    String cell(Line line) {
      return figure(line).map(this::write).orElse("");
    }

    private String write(double figure) {
      if (reading.form() != Reading.Form.RATIO) {
        return Numbers.whole(figure);
      }
      return figure < BEHIND ? "**" + Numbers.ratio(figure) + "**" : Numbers.ratio(figure);
    }
  }

  private record Line(String title, String rows, boolean ofDropIn) {}

  Table(String corner) {
    this.corner = corner;
  }

  Table column(String title, Run run, Reading reading, String suffix) {
    columns.add(new Column(title, run, reading, suffix));
    return this;
  }

  /** Adds a line for the rows that fit a pattern, which shows their mean if there are several. */
  Table line(String title, String rows) {
    lines.add(new Line(title, rows, false));
    return this;
  }

  /** Adds a line for the drop-in, where the row's own contender is its collection. */
  Table dropInLine(String title, String rows) {
    lines.add(new Line(title, rows, true));
    return this;
  }

  String markdown() {
    List<Column> shown =
        columns.stream()
            .filter(it -> lines.stream().anyMatch(line -> it.figure(line).isPresent()))
            .toList();
    if (shown.isEmpty()) {
      return "Not measured.\n";
    }
    StringBuilder text = new StringBuilder(row(corner, shown.stream().map(Column::title)));
    text.append("|---").append("|--:".repeat(shown.size())).append("|\n");
    for (Line line : lines) {
      if (shown.stream().anyMatch(column -> column.figure(line).isPresent())) {
        text.append(row(line.title, shown.stream().map(column -> column.cell(line))));
      }
    }
    return text.toString();
  }

  private static String row(String title, Stream<String> cells) {
    return cells.collect(joining(" | ", "| " + title + " | ", " |\n"));
  }
}
