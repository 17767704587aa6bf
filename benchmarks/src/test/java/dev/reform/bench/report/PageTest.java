package dev.reform.bench.report;

import static dev.reform.bench.suite.Contender.DROP_IN;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String HIT = "hash/hit/String/1000";
  private static final String MISS = "hash/miss/String/500000";

  @TempDir Path folder;
  private final Results results = new Results();

  @BeforeEach
  void inventResults() {
    Run old = results.run(17);
    old.note("machine", "2 cores, Linux");
    old.put(
        HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(80), FASTUTIL, time(5), DROP_IN, time(13)));
    old.put(MISS, Map.of(REFORM, new Figure(40, 0.2, 24), JAVA_UTIL, time(20)));
    old.put("hash/memory/String", Map.of(REFORM, new Figure(0, 0, 26.5)));
    results.run(25).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(9.8)));
  }

  @Test
  void givesRatiosAndVerdictsForEachJdk() throws IOException {
    String page = write(results);
    assertHolds(
        page,
        "| 10.0 / 10.0 | 0 / 0 | 8.00 / 0.98 | **0.50** / – | **1.30** / – | 1: met / near |");
    assertHolds(page, "| 40.0† / – | **24** / – | **0.50** / – |  |  | 1.4: **missed** / – |");
    assertHolds(page, "| 26.5 / – | 26 | **missed** / – |");
  }

  @Test
  void sumsUpWinsAndLosses() throws IOException {
    String page = write(results);
    assertHolds(page, "| speed against java.util | 1 / 0 | 0 / 1 | 1 / 0 |");
    assertHolds(page, "| DenseHashMap and DenseHashSet | 2.00 / **0.98** | **0.50** / – |");
    assertHolds(page, "| `" + HIT + "` | – / 0.98 (1) |  | 0.50 / – | 1.30 / – |  |");
    assertHolds(page, "| `" + MISS + "` | 0.50 / – (1.4) | 0.50 / – |  |  | 24 / – |");
  }

  @Test
  void theFileKeepsAllThatThePageShows() throws IOException {
    Path file = folder.resolve("results.csv");
    results.write(file);
    assertEquals(write(results), write(Results.read(file)));
  }

  @Test
  void aNewRunOfARowReplacesAllOfItAndNothingElse() throws IOException {
    results.run(17).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(30)));
    String page = write(results);
    assertHolds(page, "| 3.00 / 0.98 | 1: met / near |");
    assertHolds(page, "40.0†");
    assertFalse(page.contains("**1.30**"));
  }

  @Test
  void theChartIsXml() throws Exception {
    write(results);
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var svg = parser.parse(folder.resolve("performance.svg").toFile()).getDocumentElement();
    assertHolds(svg.getTextContent(), "hash: miss, String");
  }

  @Test
  void aDamagedFileIsNamedWithItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("results.csv"), "17,hash\n");
    assertHolds(assertThrows(IOException.class, () -> Results.read(file)).getMessage(), "17,hash");
  }

  /** Fills in a copy of the real page, so that a lost mark fails here and not after a long run. */
  private String write(Results from) throws IOException {
    Path page = folder.resolve("performance.md");
    Files.writeString(page, Files.readString(Path.of("..", "docs", "performance.md")));
    Page.write(from, page);
    return Files.readString(page);
  }

  private static Figure time(double nanos) {
    return new Figure(nanos, 0.01, 0);
  }

  private static void assertHolds(String text, String part) {
    assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
  }
}
