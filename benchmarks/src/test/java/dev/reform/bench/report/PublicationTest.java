package dev.reform.bench.report;

import static dev.reform.bench.suite.Contender.DROP_IN;
import static dev.reform.bench.suite.Contender.ECLIPSE;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;
import static dev.reform.bench.suite.Measure.ALLOCATED;
import static dev.reform.bench.suite.Measure.RETAINED;
import static dev.reform.bench.suite.Measure.SPREAD;
import static dev.reform.bench.suite.Measure.TIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Works on copies of the real files, so that a lost mark fails here and not after a long run. */
class PublicationTest {
  private static final Path PROJECT = Path.of("..");
  private static final String PAGE = "docs/performance.md";
  private static final String README = "README.md";
  private static final String RESULTS = "benchmarks/results.csv";
  private static final String TARGETS = "benchmarks/targets.csv";
  private static final String HIT = "tree/get/Long/500000";

  @TempDir Path top;
  private final Results results = new Results();

  @BeforeEach
  void copyFilesAndInventResults() throws IOException {
    for (String name : List.of(PAGE, README, RESULTS)) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.copy(PROJECT.resolve(name), top.resolve(name));
    }
    Run old = results.run(17);
    old.note("machine", "2 cores, Linux");
    old.put(
        HIT,
        Map.of(
            REFORM,
            time(10),
            JAVA_UTIL,
            time(80),
            ECLIPSE,
            time(30),
            FASTUTIL,
            Map.of(TIME, 8.0, SPREAD, 1.5)));
    old.put(
        "range/order-book/Long/100",
        Map.of(REFORM, time(10), JAVA_UTIL, time(20), DROP_IN, time(25)));
    old.put("programs/gson", Map.of(REFORM, program(10, 100), JAVA_UTIL, program(20, 100)));
    old.put("programs/jsoup", Map.of(REFORM, program(10, 100), JAVA_UTIL, program(80, 225)));
    old.put("bytes/HashMap/String/3", Map.of(REFORM, program(0, 184), JAVA_UTIL, program(0, 160)));
    old.put("text/escape-clean/ascii", Map.of(REFORM, Map.of(ALLOCATED, 0.3)));
    results.run(25).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(9.8)));
  }

  @Test
  void theProjectQuotesItsRecordedResults() throws IOException {
    Publication.in(top).report();
    for (String name : List.of(PAGE, README, TARGETS)) {
      assertEquals(
          Files.readAllLines(top.resolve(name)),
          Files.readAllLines(PROJECT.resolve(name)),
          name + " is out of date: run the benchmarks' `report`");
    }
  }

  @Test
  void theFastestLibraryIsNamedAndALossIsBold() throws IOException {
    String page = report(PAGE);
    assertHolds(page, "| 500,000: java.util | fastest library | 500,000: java.util, JDK 25 |");
    assertHolds(page, "| BTreeMap: look up a Long | 8.0 | ≈**0.80** fastutil | 0.98 |");
    assertHolds(page, "| Keep an order book of 100 prices in the drop-in | **0.80** |");
    assertHolds(page, "- JDK 17: 2 cores, Linux.");
    assertFalse(page.contains("| look up an absent"));
  }

  @Test
  void severalRowsShowTheirRangeAndNoMean() throws IOException {
    assertHolds(report(README), "imports swapped | 2.0 to 8.0 | 1.00 to 2.3 |");
  }

  @Test
  void eachTargetHasItsFigureAndVerdict() throws IOException {
    String targets = report(TARGETS);
    assertHolds(targets, "engines,range/order-book/Long/100,ns: jdk / dropin >= 0.85,0.8,missed");
    assertHolds(targets, "floor," + HIT + ",ns: jdk / reform >= 3,8,met");
    assertHolds(targets, "bytes/HashMap/String/3,retained: jdk / reform >= 2,0.87,missed");
    assertHolds(targets, "streams,text/escape-clean/ascii,allocated: reform <= 0,0,met");
    assertHolds(targets, "streams,text/stations/ascii,allocated: reform <= 64,,not measured");
    assertEquals(2, Console.misses(results).lines().count());
  }

  @Test
  void theDefaultSetFillsEveryTargetAndTable() throws IOException {
    results.forget(25);
    Map<Measure, Double> ones = new EnumMap<>(Measure.class);
    List.of(Measure.values()).forEach(measure -> ones.put(measure, 1.0));
    for (Row row : Suite.byDefault(17)) {
      Map<Contender, Map<Measure, Double>> figures = new EnumMap<>(Contender.class);
      Suite.contenders(row).forEach(each -> figures.put(each, ones));
      results.run(17).put(row.id(), figures);
    }
    assertFalse(report(TARGETS).contains("not measured"));
    assertFalse(report(PAGE).contains("Not measured"));
  }

  @Test
  void aNewRunOfARowReplacesAllOfItAndNothingElse() throws IOException {
    results.run(17).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(30)));
    String page = report(PAGE);
    assertHolds(page, "| BTreeMap: look up a Long | 3.0 | 0.98 |");
    assertHolds(page, "| Gson");
    assertFalse(page.contains("**0.80** fastutil"));
  }

  @Test
  void aDamagedFileIsNamedWithItsLine() throws IOException {
    Files.writeString(top.resolve(RESULTS), "17,hash\n");
    assertHolds(assertThrows(IOException.class, Publication.in(top)::read).getMessage(), "17,hash");
  }

  private String report(String name) throws IOException {
    Publication publication = Publication.in(top);
    publication.record(results);
    publication.report();
    return Files.readString(top.resolve(name));
  }

  private static Map<Measure, Double> time(double nanos) {
    return Map.of(TIME, nanos);
  }

  private static Map<Measure, Double> program(double nanos, double bytes) {
    return Map.of(TIME, nanos, RETAINED, bytes);
  }

  private static void assertHolds(String text, String part) {
    assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
  }
}
