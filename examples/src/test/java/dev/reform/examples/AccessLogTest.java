package dev.reform.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.KeyValue;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessLogTest {
  private static final String LOG =
      """
      192.0.2.7 - - [14/Sep/2026:09:00:00 +0000] "GET /search?q=pi HTTP/1.1" 200 5120
      192.0.2.8 - ann [14/Sep/2026:11:30:00 +0200] "GET /café HTTP/1.1" 404 -

      192.0.2.7 - - [14/Sep/2026:10:00:00 +0000] "POST /search HTTP/1.1" 200 12 "-" "curl/8"
      a line of something else
      192.0.2.9 - - [31/Sep/2026:09:00:00 +0000] "GET / HTTP/1.1" 200 1
      192.0.2.9 - - [14/Sep/2026:09:00:00 +0000] "-" 408 0
      192.0.2.9 - - [14/Sep/2026:09:00:00 +0000] "GET / HTTP/1.1" 200 1
      """;

  private static final String LINE =
      "192.0.2.7 - - [14/Sep/2026:09:00:00 +0000] \"GET /a HTTP/1.1\" 200 12";

  private static final String OTHER_FORMAT = "not in the Common or the Combined Log Format";
  private static final String NO_TIME =
      OTHER_FORMAT + ", where a quoted request follows the [time]";

  @TempDir Path folder;

  private final AccessLog report = new AccessLog(UTF_8.encode(LOG));

  @Test
  void countsEachPathFromAnyBuffer() {
    byte[] crLf = LOG.replace("\n", "\r\n").getBytes(UTF_8);
    AccessLog direct = new AccessLog(ByteBuffer.allocateDirect(crLf.length).put(crLf).flip());
    for (AccessLog log : List.of(report, direct)) {
      assertEquals(
          List.of(
              new KeyValue<>("/search", 2L), new KeyValue<>("/café", 1L), new KeyValue<>("/", 1L)),
          log.requestsByPath().stream().toList());
    }
  }

  @Test
  void countsARangeOfTimeAcrossZones() {
    Instant nine = Instant.parse("2026-09-14T09:00:00Z");
    Instant ten = Instant.parse("2026-09-14T10:00:00Z");
    assertEquals(3, report.requestsBetween(nine, ten));
    assertEquals(2, report.requestsBetween(nine.plusSeconds(1), ten.plusSeconds(1)));
    assertEquals(0, report.requestsBetween(ten, nine));
    assertEquals(5121, report.bytesBetween(nine, ten));
  }

  @Test
  void reportsMalformedLinesByNumber() {
    assertEquals(
        List.of(
            "line 5: " + NO_TIME,
            "line 6: not a time: 31/Sep/2026:09:00:00 +0000",
            "line 7: no \"METHOD path\""),
        report.malformedLines().stream().toList());
    assertEquals(
        "line 2: not UTF-8 at byte offset 54",
        new AccessLog(ISO_8859_1.encode(LOG)).malformedLines().next());
  }

  @Test
  void countsTheWholePath() {
    assertCounts("/a\"b", LINE.replace("/a", "/a\\\"b"));
    assertCounts("/a\"b", LINE.replace("/a", "/a\\x22b"));
    assertCounts("/a\\", LINE.replace("/a HTTP/1.1", "/a\\\\"));
    assertCounts("/my file.pdf", LINE.replace("/a", "/my file.pdf?a b"));
    assertCounts("/HTTP/2", LINE.replace("/a HTTP/1.1", "/HTTP/2"));
    assertCounts("/a", LINE.replace("HTTP", "http"));
    assertCounts("*", LINE.replace("GET /a", "OPTIONS *"));
    assertCounts("example.org:443", LINE.replace("GET /a", "CONNECT example.org:443"));
    assertCounts("/a[0]", LINE.replace("/a HTTP/1.1", "/a[0]"));
  }

  @Test
  void passesOverWhatItDoesNotNeed() {
    assertCounts("/a", LINE + " \"-\" \"Café/4.7 [en]\"");
    assertCounts("/a", LINE.replace("- -", "- \"\""));
    assertCounts("/a", LINE.replace("192.0.2.7", "[2001:db8::1]"));
    assertCounts("/a", "Sep 14 09:00:00 www httpd[812]: " + LINE);
    assertCounts("/a", LINE.replace(":00 +", ":00.123 +"));
    assertCounts("/a", LINE.replace("14/Sep/2026:09:00:00 +0000", "2026-09-14T11:00:00+02:00"));
  }

  @Test
  void reportsWhatIsNotOneWholeRecord() {
    assertReports("no \"METHOD path\"", LINE.replace("GET /a HTTP/1.1", "\\x16\\x03\\x01 \\x02"));
    assertReports("no \"METHOD path\"", LINE.replace("/a ", ""));
    assertReports("no \"METHOD path\"", LINE.substring(0, LINE.indexOf(" HTTP")));
    assertReports("no \"METHOD path\"", LINE.replace("GET /a HTTP/1.1", "hello world"));
    assertReports(
        "not a time: 14/S192.0.2.7 - - [14/Sep/2026:09:00:00 +0000", LINE.substring(0, 19) + LINE);
    assertReports("no status and size after the request", LINE.replace(" 12", ""));
    for (String between : List.of("", " ", " \"-\" \"Mozilla [en]\"", " \"-\" \"Mozilla [e")) {
      assertReports("two records on one line", LINE + between + LINE);
    }
  }

  @Test
  void reportsEnvoysFormat() {
    String cause = OTHER_FORMAT + ": flags follow the status, as in Envoy's format";
    String request = "[2026-03-14T09:00:03.310Z] \"GET /a HTTP/1.1\" ";
    assertReports(cause, request + "200 - 154 5000 12");
    assertReports(cause, request + "503 UH,UF 0 19 0 - \"-\" \"curl/8\"");
    assertReports(cause, "proxy-1 | " + request + "200 - via_upstream - \"-\" 0 135 4 4");
  }

  @Test
  void aDashIsStillNoBytes() {
    String apache = LINE.replace("200 12", "304 -");
    String iso = apache.replace("14/Sep/2026:09:00:00 +0000", "2026-09-14T09:00:00Z");
    for (String line : List.of(apache, apache + " 1503", iso, iso + " \"-\" \"curl/8\"")) {
      AccessLog log = new AccessLog(UTF_8.encode(line));
      assertEquals(1, log.requestsBetween(Instant.MIN, Instant.MAX), line);
      assertEquals(0, log.bytesBetween(Instant.MIN, Instant.MAX), line);
    }
  }

  @Test
  void namesItsFormatsWhereTheTimeStandsElsewhere() {
    assertReports(
        NO_TIME,
        "79a5 photos [14/Mar/2026:09:00:38 +0000] 192.0.2.3 - 3E57 REST.GET.OBJECT a"
            + " \"GET /photos/a HTTP/1.1\" 200 - 113 113 7 6");
    assertReports(
        NO_TIME,
        "haproxy[812]: 192.0.2.3:33317 [14/Mar/2026:09:00:14.655] www static/one 1/0/3/6/10"
            + " 200 2750 - - ---- 1/1/1/1/0 0/0 \"GET /a HTTP/1.1\"");
  }

  @Test
  void passesOverTheColoursOfATerminal() {
    assertCounts("/a", "\033[36mweb-1 |\033[0m " + LINE);
    assertCounts("/ab", LINE.replace("/a", "/\033[01;31m\033[Ka\033[m\033[Kb"));
  }

  @Test
  void readsUtf16AndGzip() throws IOException {
    String marked = "\uFEFF" + LOG;
    for (byte[] bytes :
        List.of(marked.getBytes(UTF_8), marked.getBytes(UTF_16LE), marked.getBytes(UTF_16BE))) {
      for (byte[] form : List.of(bytes, gzip(bytes))) {
        AccessLog log = new AccessLog(ByteBuffer.wrap(form));
        assertEquals(
            report.requestsByPath().stream().toList(), log.requestsByPath().stream().toList());
        assertEquals(3, log.malformedLines().len());
      }
    }
  }

  @Test
  void readsUtf16WhosePairsCrossItsBlocks() throws IOException {
    String path = "/" + "😀".repeat(5000);
    String log = "\uFEFF" + (LINE.replace("/a", path) + "\r\n").repeat(3);
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      byte[] bytes = log.getBytes(charset);
      assertEquals(
          List.of(new KeyValue<>(path, 3L)),
          new AccessLog(ByteBuffer.wrap(bytes)).requestsByPath().toList());
      run(write(Arrays.copyOf(bytes, bytes.length - 1)))
          .assertRefused(1, "not UTF-16 at byte offset " + (bytes.length - 2));
    }
  }

  @Test
  void readsGzipInPartsAndInLayers() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < 600; i++) {
      joined.writeBytes(gzip((LINE + "\n").getBytes(UTF_8)));
    }
    for (byte[] form : List.of(joined.toByteArray(), gzip(joined.toByteArray()))) {
      assertEquals(Outcome.report("requests: 600|bytes: 7200"), run(write(form)));
    }
  }

  @Test
  void readsPastTheHoleOfARotatedLog() throws IOException {
    String file = write(("\0".repeat(17 << 20) + LINE).getBytes(UTF_8));
    assertEquals(Outcome.report("requests: 1|bytes: 12"), run(file));
  }

  @Test
  void namesUtf32() throws IOException {
    for (String name : List.of("UTF-32LE", "UTF-32BE")) {
      run(write(("\uFEFF" + LOG).getBytes(Charset.forName(name)))).assertRefused(1, "is UTF-32");
    }
  }

  /** Each request has its own time and path, and every other line is malformed. */
  @Test
  @Tag("exhaustive")
  void readsALogLargerThanItsHeap() throws IOException, InterruptedException {
    Path log = folder.resolve("large.log");
    Instant nine = Instant.parse("2026-09-14T09:00:00Z");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(log))) {
      for (int i = 0; i < 400_000; i++) {
        String line = "[" + nine.plusMillis(i) + "] \"GET /" + i + "/ HTTP/1.1\" 200 2\nnoise\n";
        out.write(line.getBytes(UTF_8));
      }
    }
    Path report = folder.resolve("report");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx12m",
                "-cp",
                System.getProperty("java.class.path"),
                AccessLog.class.getName(),
                log.toString(),
                "2026-09-14T09:01Z",
                "2026-09-14T09:02Z",
                "/77/")
            .redirectErrorStream(true)
            .redirectOutput(report.toFile())
            .start();
    try {
      assertTrue(child.waitFor(2, TimeUnit.MINUTES));
    } finally {
      child.destroyForcibly();
    }
    String printed = String.join("|", Files.readAllLines(report));
    assertTrue(
        printed.endsWith(
            "not counted: 400000|requests: 60000|bytes: 120000|paths under /77/, at any time:|/77/ 1"),
        printed);
  }

  @Test
  void answersFromTheSampleLog() {
    assertEquals(
        Outcome.report(
            "requests: 9|bytes: 1220495|paths under /docs/, at any time:|/docs/ 3"
                + "|/docs/ranges.html 2|/docs/text.html 1|/docs/user guide.pdf 1"),
        run("access.log", "2026-03-14T09:00Z", "14/Mar/2026:11:00:00 +0100", "/docs/"));
    assertEquals(Outcome.report("requests: 14|bytes: 1244399"), run("access.log"));
  }

  @Test
  void tellsOfLinesThatItDidNotCount() throws IOException {
    String file = write((LINE + "\nnoise").getBytes(UTF_8));
    String where = "access-log: " + file + ": ";
    assertEquals(
        Outcome.report(
            "requests: 1|bytes: 12", where + "line 2: " + NO_TIME, where + "lines not counted: 1"),
        run(file));
    Outcome noLog = run(write("noise\n".repeat(50).getBytes(UTF_8)));
    assertEquals(1, noLog.status());
    assertEquals(List.of(), noLog.out());
    assertEquals(12, noLog.err().size());
  }

  @Test
  void refusesWhatItCannotAnswer() throws IOException {
    run().assertRefused(2, "usage:");
    run("access.log", "2026-03-14T09:00", "2026-03-15").assertRefused(2, "a zone");
    run("caf\uFFFD.log").assertRefused(2, "locale");
    run("absent.log").assertRefused(1, "no such file");
    run(write(Arrays.copyOf(gzip(LOG.getBytes(UTF_8)), 40))).assertRefused(1, "cut-off gzip");
  }

  private static void assertCounts(String path, String line) {
    AccessLog log = new AccessLog(ISO_8859_1.encode(line));
    assertEquals(List.of(), log.malformedLines().stream().toList());
    assertEquals(List.of(new KeyValue<>(path, 1L)), log.requestsByPath().stream().toList());
    Instant nine = Instant.parse("2026-09-14T09:00:00Z");
    assertEquals(12, log.bytesBetween(nine, nine.plusSeconds(1)));
  }

  private static void assertReports(String cause, String line) {
    AccessLog log = new AccessLog(UTF_8.encode(line));
    assertEquals(List.of("line 1: " + cause), log.malformedLines().stream().toList());
    assertEquals(0, log.requestsByPath().len());
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private String write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("log"), bytes).toString();
  }

  private static Outcome run(String... args) {
    return Outcome.of(AccessLog::run, args);
  }
}
