package dev.reform.bench.report;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.bench.suite.Targets;
import java.util.List;
import java.util.Locale;

/**
 * Draws, as SVG, java.util's time divided by ours for each row that has a speed target: a line for
 * each operation, a panel each for small and large collections, and a bar for each JDK.
 */
final class Chart {
  private static final List<String> COLOURS = List.of("#1f6fb2", "#e69f00", "#009e73", "#cc79a7");
  private static final int LABEL_WIDTH = 200;
  private static final int PANEL_WIDTH = 320;
  private static final int GAP = 30;
  private static final int TOP = 96;
  private static final int LINE = 16;
  private static final int BARS_HEIGHT = 12;

  /** The ends of the axis, as powers of two. A longer bar is cut off there. */
  private static final int LEAST = -2;

  private static final int GREATEST = 6;

  private final Results results;
  private final List<Row> rows;
  private final List<String> labels;
  private final StringBuilder svg = new StringBuilder();

  private Chart(Results results) {
    this.results = results;
    this.rows =
        Suite.full().stream()
            .filter(row -> results.has(row.id()) && Targets.speed(row).isPresent())
            .toList();
    this.labels = rows.stream().map(Chart::label).distinct().toList();
  }

  static String draw(Results results) {
    return new Chart(results).draw();
  }

  private String draw() {
    int width = LABEL_WIDTH + 2 * (PANEL_WIDTH + GAP);
    int height = top(labels.size()) + LINE;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' font-family='sans-serif' font-size='11'>",
        width, height, width, height);
    rect(0, 0, width, height, "#fff");
    add(
        "<text x='10' y='22' font-size='14' font-weight='bold'>java.util's time divided by ours: right of 1, ours is faster</text>");
    legend();
    for (int line = 0; line < labels.size(); line++) {
      if (line % 2 == 0) {
        rect(0, top(line), width, LINE, "#f4f4f4");
      }
      text(10, top(line) + 12, "start", labels.get(line));
    }
    axis(0, "1,000 entries");
    axis(1, "500,000 entries, the text, or 32,768 colliding keys");
    rows.forEach(this::bars);
    add("</svg>");
    return svg.toString();
  }

  private void legend() {
    int x = 10;
    int index = 0;
    for (int jdk : results.runs.keySet()) {
      rect(x, 36, 18, 8, colour(index++));
      text(x + 23, 44, "start", "JDK " + jdk);
      x += 80;
    }
    rect(x, 33, 2, 14, "#000");
    text(x + 8, 44, "start", "target");
  }

  private void axis(int panel, String title) {
    text(x(panel, Math.pow(2, (LEAST + GREATEST) / 2.0)), TOP - 26, "middle", title);
    for (int power = LEAST; power <= GREATEST; power++) {
      double ratio = Math.pow(2, power);
      rect(
          x(panel, ratio) - 0.5,
          TOP - 4,
          1,
          labels.size() * LINE + 4,
          power == 0 ? "#777" : "#ddd");
      text(x(panel, ratio), TOP - 9, "middle", Numbers.exact(ratio));
    }
  }

  private void bars(Row row) {
    int panel = row.size() <= 1_000 ? 0 : 1;
    int top = top(labels.indexOf(label(row)));
    double height = (double) BARS_HEIGHT / results.runs.size();
    double level = x(panel, 1);
    int index = 0;
    for (Run run : results.runs.values()) {
      double end = x(panel, run.ratio(row, Contender.JAVA_UTIL).orElse(1.0));
      rect(
          Math.min(level, end),
          top + 2 + index * height,
          Math.abs(end - level),
          height,
          colour(index));
      index++;
    }
    rect(x(panel, Targets.speed(row).orElseThrow()) - 1, top + 1, 2, LINE - 2, "#000");
  }

  private static String label(Row row) {
    return row.group().id() + ": " + row.operation() + ", " + row.keysId();
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private static int top(int line) {
    return TOP + line * LINE;
  }

  private static double x(int panel, double ratio) {
    double power = Math.max(LEAST, Math.min(GREATEST, Math.log(ratio) / Math.log(2)));
    return LABEL_WIDTH
        + panel * (PANEL_WIDTH + GAP)
        + PANEL_WIDTH * (power - LEAST) / (GREATEST - LEAST);
  }

  private void rect(double x, double y, double width, double height, String fill) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
        x, y, width, height, fill);
  }

  private void text(double x, int y, String anchor, String text) {
    add("<text x='%.1f' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a new dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
