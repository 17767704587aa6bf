package dev.reform.bench.report;

import dev.reform.bench.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The project's files that hold figures: the results, and all that is written from them. */
public final class Publication {
  private static final String RESULTS = "benchmarks/results.csv";
  private static final String TARGETS = "benchmarks/targets.csv";
  private static final String PAGE = "docs/performance.md";
  private static final String README = "README.md";

  private final Path top;

  private Publication(Path top) {
    this.top = top;
  }

  /** Returns the files under the project's top folder. */
  public static Publication in(Path top) throws IOException {
    if (!Files.exists(top.resolve(PAGE))) {
      throw new IOException("there is no " + PAGE + ": run this in the project's top folder");
    }
    return new Publication(top);
  }

  /** Returns the recorded results. */
  public Results read() throws IOException {
    return Results.read(top.resolve(RESULTS));
  }

  /** Replaces the recorded results. */
  public void record(Results results) throws IOException {
    results.write(top.resolve(RESULTS));
  }

  /** Writes the other files from the recorded results, and returns those. */
  public Results report() throws IOException {
    Results results = read();
    if (!results.runs.containsKey(Suite.MAIN_JDK)) {
      throw new IOException(RESULTS + " holds no results for JDK " + Suite.MAIN_JDK);
    }
    Page page = new Page(results);
    Files.write(top.resolve(TARGETS), targets(results));
    fill(top.resolve(PAGE), page.regions());
    fill(top.resolve(README), Map.of("headline", page.headline()));
    return results;
  }

  private static List<String> targets(Results results) {
    List<String> lines = new ArrayList<>(List.of("area,rows,target,figure,verdict"));
    Targets.all().forEach(target -> lines.add(line(target, results.run(Suite.MAIN_JDK))));
    return lines;
  }

  private static String line(Target target, Run run) {
    String verdict = target.isMissed(run) ? ",missed" : ",met";
    return String.join(
        ",",
        target.area(),
        target.rows().contains(",") ? '"' + target.rows() + '"' : target.rows(),
        target.condition(),
        target.figure(run).map(it -> Numbers.field(it) + verdict).orElse(",not measured"));
  }

  /** Replaces what stands between the two marks of each region. */
  private static void fill(Path file, Map<String, String> regions) throws IOException {
    String text = Files.readString(file);
    for (Map.Entry<String, String> region : regions.entrySet()) {
      String begin = "<!-- begin " + region.getKey() + " -->";
      int from = text.indexOf(begin);
      int to = text.indexOf("<!-- end " + region.getKey() + " -->", from);
      if (from < 0 || to < 0) {
        throw new IOException(file + " lacks the marks of the region " + region.getKey());
      }
      String body = "\n\n" + region.getValue().strip() + "\n\n";
      text = text.substring(0, from) + begin + body + text.substring(to);
    }
    Files.writeString(file, text);
  }
}
