package dev.reform.examples;

import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;

/**
 * A report on a web server's log in the Common Log Format:
 *
 * <pre>
 * 192.0.2.7 - - [14/Mar/2026:09:26:53 +0100] "GET /search?q=pi HTTP/1.1" 200 5120
 * </pre>
 *
 * <p>Lines are cut up where they lie, in a heap buffer or a mapped file. A path becomes a String
 * only the first time it is seen.
 */
public final class AccessLog {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd/MMM/uuuu:HH:mm:ss Z", Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);

  private final DenseHashMap<String, Integer> byPath = new DenseHashMap<>();
  private final BTreeMap<Instant, Integer> bySecond = new BTreeMap<>();
  private final Vec<String> malformed = new Vec<>();

  private record Request(Instant time, Utf8 path) {}

  /** Reads a log. Blank lines are passed over; nothing of the buffer is kept. */
  public AccessLog(ByteBuffer log) {
    int number = 0;
    for (Utf8 line : Utf8.of(log).lines()) {
      number++;
      if (!line.trim().isEmpty()) {
        for (String cause : parse(line).inspect(this::count).getErr()) {
          malformed.push("line " + number + ": " + cause);
        }
      }
    }
  }

  /** Returns each path, without its query, and its number of requests, in order of first sight. */
  public Iter<KeyValue<String, Integer>> requestsByPath() {
    return byPath.iter();
  }

  /** Returns the number of requests from {@code from}, included, to {@code to}, excluded. */
  public int requestsBetween(Instant from, Instant to) {
    return bySecond
        .range(Bound.included(from), Bound.excluded(to))
        .map(KeyValue::value)
        .fold(0, Integer::sum);
  }

  /** Returns the number of each line that was not counted, with the reason. */
  public Iter<String> malformedLines() {
    return malformed.iter();
  }

  private void count(Request request) {
    byPath.entry(request.path()).andModify(n -> n + 1).orInsert(1);
    bySecond.entry(request.time()).andModify(n -> n + 1).orInsert(1);
  }

  private static Result<Request, String> parse(Utf8 line) {
    return line.validate()
        .mapErr(offset -> "not UTF-8 at byte offset " + offset)
        .and(time(line))
        .andThen(time -> path(line).map(path -> new Request(time, path)));
  }

  private static Result<Instant, String> time(Utf8 line) {
    return between(line, '[', ']')
        .okOr("no [time]")
        .andThen(
            field ->
                Result.catching(() -> TIME.parse(field.toOwned(), Instant::from))
                    .mapErr(failure -> "not a time: " + field));
  }

  private static Result<Utf8, String> path(Utf8 line) {
    return between(line, '"', '"')
        .andThen(request -> request.split(' ').nth(1))
        .map(target -> target.splitOnce('?').mapOr(target, Pair::first))
        .filter(path -> !path.isEmpty())
        .okOr("no \"METHOD path\"");
  }

  private static Option<Utf8> between(Utf8 line, char open, char close) {
    return line.splitOnce(open).andThen(cut -> cut.second().splitOnce(close)).map(Pair::first);
  }
}
