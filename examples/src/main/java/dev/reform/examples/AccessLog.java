package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.time.Instant;

/**
 * Answers questions about a web server's log, in the Common or the Combined Log Format:
 *
 * <pre>
 * java -cp concordance.jar dev.reform.examples.AccessLog FILE [FROM TO [PREFIX]]
 * </pre>
 *
 * <p>It prints the requests and bytes from FROM (included) to TO (excluded), such as {@code
 * 2026-03-14T09:00Z}, and then each path of the whole log that starts with PREFIX, with its number
 * of requests. Lines that it cannot count go to standard error, by number.
 *
 * <p>Lines are cut up where they lie, in a heap buffer or a mapped file. A path becomes a String
 * only the first time it is seen.
 */
public final class AccessLog {
  private static final int MOST_COMPLAINTS = 10;

  private final DenseHashMap<String, Integer> byPath = new DenseHashMap<>();
  private final BTreeMap<String, Integer> sortedByPath;
  private final BTreeMap<Instant, Traffic> byTime = new BTreeMap<>();
  private final Vec<String> malformed = new Vec<>();

  private record Traffic(int requests, long bytes) {
    static final Traffic NONE = new Traffic(0, 0);

    Traffic plus(Traffic other) {
      return new Traffic(requests + other.requests, bytes + other.bytes);
    }
  }

  /**
   * Reads a log, which may be gzipped, or UTF-16 with a byte-order mark. Blank lines are passed
   * over; nothing of the buffer is kept.
   *
   * @throws IllegalArgumentException if the gzip or the UTF-16 is damaged
   */
  public AccessLog(ByteBuffer log) {
    int number = 0;
    for (Utf8 line : Utf8.of(TextFile.unpack(log).orThrow(IllegalArgumentException::new)).lines()) {
      number++;
      if (!line.stripPrefix("\uFEFF").unwrapOr(line).trim().isEmpty()) {
        for (String cause : Request.parse(withoutColours(line)).inspect(this::count).getErr()) {
          malformed.push("line " + number + ": " + cause);
        }
      }
    }
    sortedByPath = BTreeMap.from(byPath);
  }

  private static Utf8 withoutColours(Utf8 line) {
    return line.contains(Terminal.ESCAPE) && line.validate().isOk()
        ? Utf8.of(Terminal.plain(line.toOwned()).getBytes(UTF_8))
        : line;
  }

  private void count(Request request) {
    Traffic one = new Traffic(1, request.bytes());
    byPath.entry(request.path()).andModify(n -> n + 1).orInsert(1);
    byTime.entry(request.time()).andModify(one::plus).orInsert(one);
  }

  /** Returns each path, without its query, and its number of requests, in order of first sight. */
  public Iter<KeyValue<String, Integer>> requestsByPath() {
    return byPath.iter();
  }

  /** Returns each path that starts with {@code prefix}, and its number of requests, in order. */
  public Iter<KeyValue<String, Integer>> pathsUnder(String prefix) {
    return sortedByPath.range(Bound.included(prefix), Bound.afterPrefix(prefix));
  }

  /** Returns the number of requests from {@code from}, included, to {@code to}, excluded. */
  public int requestsBetween(Instant from, Instant to) {
    return between(from, to).requests();
  }

  /** Returns the bytes sent from {@code from}, included, to {@code to}, excluded. */
  public long bytesBetween(Instant from, Instant to) {
    return between(from, to).bytes();
  }

  private Traffic between(Instant from, Instant to) {
    return byTime
        .range(Bound.included(from), Bound.excluded(to))
        .map(KeyValue::value)
        .fold(Traffic.NONE, Traffic::plus);
  }

  /** Returns the number of each line that was not counted, with the reason. */
  public Iter<String> malformedLines() {
    return malformed.iter();
  }

  /** Prints the answers, or one line that says why there are none. */
  public static void main(String[] args) {
    System.exit(run(new PrintStream(System.out, true, UTF_8), System.err, args));
  }

  /** Returns the exit status. */
  static int run(PrintStream out, PrintStream err, String... args) {
    Result<Pair<Instant, Instant>, String> period = period(args);
    if (period.isErr()) {
      err.println("access-log: " + period.unwrapErr());
      return 2;
    }
    String where = "access-log: " + args[0] + ": ";
    Result<AccessLog, String> read = TextFile.bytes(args[0]).map(AccessLog::new);
    if (read.isErr()) {
      err.println(where + read.unwrapErr());
      return 1;
    }

    AccessLog log = read.unwrap();
    log.malformedLines().take(MOST_COMPLAINTS).forEach(line -> err.println(where + line));
    if (!log.malformed.isEmpty()) {
      err.println(where + "lines not counted: " + log.malformed.len());
      if (log.byTime.isEmpty()) {
        err.println(where + "no line is in " + Request.FORMATS);
        return 1;
      }
    }
    Traffic traffic = log.between(period.unwrap().first(), period.unwrap().second());
    out.println("requests: " + traffic.requests());
    out.println("bytes: " + traffic.bytes());
    if (args.length == 4) {
      out.println("paths under " + args[3] + ", at any time:");
      log.pathsUnder(args[3]).forEach(path -> out.println(path.key() + " " + path.value()));
    }
    return 0;
  }

  /** Checks the arguments, and returns the two times that they give. */
  private static Result<Pair<Instant, Instant>, String> period(String... args) {
    if (args.length == 0 || args.length == 2 || args.length > 4) {
      return Result.err(args.length + " arguments given; usage: FILE [FROM TO [PREFIX]]");
    }
    for (String problem : Arguments.garbled(args)) {
      return Result.err(problem);
    }
    if (args.length == 1) {
      return Result.ok(new Pair<>(Instant.MIN, Instant.MAX));
    }
    return Request.parseTime(args[1])
        .andThen(from -> Request.parseTime(args[2]).map(to -> new Pair<>(from, to)))
        .mapErr(problem -> problem + "; give a date, a time and a zone, as in 2026-03-14T09:00Z");
  }
}
