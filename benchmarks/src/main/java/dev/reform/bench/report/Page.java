package dev.reform.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The performance page, whose marked regions are written from the results. */
public final class Page {
  private static final String CHART = "performance.svg";

  private Page() {}

  /** Rewrites each region of the page, and draws the chart beside it. */
  public static void write(Results results, Path page) throws IOException {
    if (results.runs.isEmpty()) {
      throw new IOException("there are no results to write to " + page);
    }
    Summary summary = new Summary(results);
    Details details = new Details(results);
    Map<String, String> regions =
        Map.of(
            "circumstances", summary.circumstances(),
            "chart", "![java.util's time divided by ours, for each target](" + CHART + ")",
            "targets", summary.targets(),
            "means", summary.means(),
            "shortfalls", new Shortfalls(results).table(),
            "memory", details.memory(),
            "times", details.times());
    String text = Files.readString(page);
    for (Map.Entry<String, String> region : regions.entrySet()) {
      String begin = "<!-- begin " + region.getKey() + " -->";
      int from = text.indexOf(begin);
      int to = text.indexOf("<!-- end " + region.getKey() + " -->", from);
      if (from < 0 || to < 0) {
        throw new IOException(page + " lacks the marks of the region " + region.getKey());
      }
      String body = "\n\n" + region.getValue().strip() + "\n\n";
      text = text.substring(0, from) + begin + body + text.substring(to);
    }
    Files.writeString(page, text);
    Files.writeString(page.resolveSibling(CHART), Chart.draw(results));
  }
}
