package dev.reform.bench.report;

import java.util.Locale;
import java.util.Map;

/** Draws ratios as SVG: a bar for each, from 1 along an axis of doublings, with its figure. */
final class Chart {
  private static final int WIDTH = 760;
  private static final int AXIS_LEFT = 300;
  private static final int AXIS_RIGHT = 710;
  private static final int TOP = 48;
  private static final int LINE = 26;
  private static final int BAR = 16;
  private static final String AHEAD = "#1f6fb2";
  private static final String BEHIND = "#d55e00";

  private final StringBuilder svg = new StringBuilder();

  /** The ends of the axis, as powers of two. */
  private final int least;

  private final int greatest;

  private Chart(Map<String, Double> ratios) {
    double low = ratios.values().stream().reduce(0.5, Math::min);
    double high = ratios.values().stream().reduce(2.0, Math::max);
    least = (int) Math.floor(log2(low));
    greatest = (int) Math.ceil(log2(high));
  }

  /** Draws each ratio beside its title, which must need no escaping. */
  static String draw(Map<String, Double> ratios) {
    Chart chart = new Chart(ratios);
    int bottom = TOP + ratios.size() * LINE;
    chart.open(bottom + 36);
    chart.axis(bottom);
    int top = TOP;
    for (Map.Entry<String, Double> ratio : ratios.entrySet()) {
      chart.bar(top, ratio.getKey(), ratio.getValue());
      top += LINE;
    }
    return chart.svg + "</svg>\n";
  }

  private void open(int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13' fill='#222'>",
        WIDTH, height, WIDTH, height);
    rect(0, 0, WIDTH, height, "#fff");
    add(
        "<text x='16' y='28' font-size='15' font-weight='bold'>The JDK's time divided by ours: right of 1, ours is faster</text>");
  }

  private void axis(int bottom) {
    for (int power = least; power <= greatest; power++) {
      double ratio = Math.pow(2, power);
      rect(x(ratio) - 0.5, TOP, 1, bottom - TOP + 4, power == 0 ? "#555" : "#e4e4e4");
      text(x(ratio), bottom + 20, "middle", Numbers.exact(ratio));
    }
  }

  private void bar(int top, String title, double ratio) {
    double from = Math.min(x(1), x(ratio));
    double to = Math.max(x(1), x(ratio));
    int baseline = top + LINE / 2 + 5;
    text(16, baseline, "start", title);
    rect(from, top + (LINE - BAR) / 2.0, to - from, BAR, ratio < 1 ? BEHIND : AHEAD);
    text(to + 6, baseline, "start", Numbers.ratio(ratio));
  }

  private double x(double ratio) {
    return AXIS_LEFT + (AXIS_RIGHT - AXIS_LEFT) * (log2(ratio) - least) / (greatest - least);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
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
