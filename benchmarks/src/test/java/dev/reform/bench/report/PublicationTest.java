package dev.reform.bench.report;

import static dev.reform.bench.suite.Contender.DROP_IN;
import static dev.reform.bench.suite.Contender.JAVA_UTIL;
import static dev.reform.bench.suite.Contender.REFORM;
import static dev.reform.bench.suite.Measure.ALLOCATED;
import static dev.reform.bench.suite.Measure.RETAINED;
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
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Works on copies of the real files, so that a lost mark fails here and not after a long run. */
class PublicationTest {
  private static final Path PROJECT = Path.of("..");
  private static final String PAGE = "docs/performance.md";
  private static final String CHART = "docs/performance.svg";
  private static final String README = "README.md";
  private static final String RESULTS = "benchmarks/results.csv";
  private static final String TARGETS = "benchmarks/targets.csv";
  private static final String HIT = "hash/hit/String/1000";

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
    old.put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(80), DROP_IN, time(100)));
    old.put("programs/gson", Map.of(REFORM, program(10, 100), JAVA_UTIL, program(20, 100)));
    old.put("programs/jsoup", Map.of(REFORM, program(10, 100), JAVA_UTIL, program(80, 225)));
    old.put("bytes/HashMap/String/1", Map.of(REFORM, program(0, 184), JAVA_UTIL, program(0, 160)));
    old.put("scan/get-Str/ascii", Map.of(REFORM, Map.of(ALLOCATED, 0.3)));
    results.run(25).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(9.8)));
  }

  @Test
  void theProjectQuotesItsRecordedResults() throws IOException {
    Publication.in(top).report();
    for (String name : List.of(PAGE, CHART, README, TARGETS)) {
      assertEquals(
          Files.readAllLines(top.resolve(name)),
          Files.readAllLines(PROJECT.resolve(name)),
          name + " is out of date: run the benchmarks' `report`");
    }
  }

  @Test
  void eachCellHoldsOneFigureAndALossIsBold() throws IOException {
    String page = report(PAGE);
    assertHolds(page, "| DenseHashMap | 1,000 entries | 1,000 entries, JDK 25 |");
    assertHolds(page, "| Look up a String | 8.0 | 0.98 |");
    assertHolds(page, "| The drop-in HashMap: look up a String | **0.80** |  |");
    assertHolds(page, "- JDK 17: 2 cores, Linux.");
    assertFalse(page.contains("| Look up an absent"));
  }

  @Test
  void aMeanOfRatiosIsGeometric() throws IOException {
    assertHolds(report(README), "five published libraries, mean | 4.0 | 1.50 |");
  }

  @Test
  void eachTargetHasItsFigureAndVerdict() throws IOException {
    String targets = report(TARGETS);
    assertHolds(targets, "17,drop-in," + HIT + ",ns: jdk / dropin >= 0.95,0.8,missed");
    assertHolds(targets, "17,engines," + HIT + ",ns: jdk / reform >= 1,8,met");
    assertHolds(targets, "25,engines," + HIT + ",ns: jdk / reform >= 1,0.98,missed");
    assertHolds(targets, "bytes/HashMap/String/1,retained: reform - jdk <= 16,24,missed");
    assertHolds(targets, "17,text,scan/get-Str/ascii,allocated: reform <= 0,0,met");
    assertHolds(targets, "25,text,scan/get-Str/ascii,allocated: reform <= 0,,not measured");
    assertEquals(3, Console.misses(results).lines().count());
  }

  @Test
  void theDefaultSetFillsEveryTargetAndEveryBar() throws Exception {
    results.forget(25);
    Map<Measure, Double> ones = new EnumMap<>(Measure.class);
    List.of(Measure.values()).forEach(measure -> ones.put(measure, 1.0));
    for (Row row : Suite.byDefault()) {
      Map<Contender, Map<Measure, Double>> figures = new EnumMap<>(Contender.class);
      Suite.contenders(row).forEach(each -> figures.put(each, ones));
      results.run(17).put(row.id(), figures);
    }
    assertFalse(report(TARGETS).contains("not measured"));
    assertFalse(report(PAGE).contains("Not measured"));
    assertEquals(12, new Page(results).chart().size());
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var svg = parser.parse(top.resolve(CHART).toFile()).getDocumentElement();
    assertHolds(svg.getTextContent(), "sliding window");
  }

  @Test
  void aNewRunOfARowReplacesAllOfItAndNothingElse() throws IOException {
    results.run(17).put(HIT, Map.of(REFORM, time(10), JAVA_UTIL, time(30)));
    String page = report(PAGE);
    assertHolds(page, "| Look up a String | 3.0 | 0.98 |");
    assertHolds(page, "| Gson");
    assertFalse(page.contains("**0.80**"));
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
