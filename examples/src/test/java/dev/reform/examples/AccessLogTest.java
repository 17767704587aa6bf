package dev.reform.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.core.KeyValue;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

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

  private final AccessLog report = new AccessLog(UTF_8.encode(LOG));

  @Test
  void countsEachPathFromAnyBuffer() {
    byte[] crLf = LOG.replace("\n", "\r\n").getBytes(UTF_8);
    AccessLog direct = new AccessLog(ByteBuffer.allocateDirect(crLf.length).put(crLf).flip());
    for (AccessLog log : List.of(report, direct)) {
      assertEquals(
          List.of(new KeyValue<>("/search", 2), new KeyValue<>("/café", 1), new KeyValue<>("/", 1)),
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
  }

  @Test
  void reportsMalformedLinesByNumber() {
    assertEquals(
        List.of(
            "line 5: no [time]",
            "line 6: not a time: 31/Sep/2026:09:00:00 +0000",
            "line 7: no \"METHOD path\""),
        report.malformedLines().stream().toList());
    assertEquals(
        "line 2: not UTF-8 at byte offset 54",
        new AccessLog(ISO_8859_1.encode(LOG)).malformedLines().next());
  }
}
