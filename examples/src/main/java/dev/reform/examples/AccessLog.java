package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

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
 * <p>The log is read as a stream, and each line is cut up where it lies. A path becomes a String
 * only the first time it is seen. The program keeps only the totals that it will print, so the size
 * of the log does not matter.
 */
public final class AccessLog {
  private static final int MOST_COMPLAINTS = 10;

  /** The hole that a rotated log may start with is a very long line, so allow what the heap can. */
  private static final int LONGEST_LINE =
      (int) Math.min(Runtime.getRuntime().maxMemory() / 5, Integer.MAX_VALUE);

  private final DenseHashMap<String, Long> byPath = new DenseHashMap<>();
  private final BTreeMap<String, Long> sortedByPath;
  private final BTreeMap<Instant, Traffic> byTime = new BTreeMap<>();
  private final Vec<String> complaints = new Vec<>();
  private long notCounted;

  private record Traffic(long requests, long bytes) {
    static final Traffic NONE = new Traffic(0, 0);

    Traffic plus(Traffic other) {
      return new Traffic(requests + other.requests, bytes + other.bytes);
    }
  }

  /** Which totals to keep: the time under which a request is counted, and the paths that are. */
  private record Detail(UnaryOperator<Instant> rounding, Predicate<Str> paths) {
    static final Detail FULL = new Detail(time -> time, path -> true);

    /** Keeps one total for a period and one for all other times, and any paths under a prefix. */
    static Detail justFor(Instant from, Instant to, Option<String> prefix) {
      return new Detail(
          time -> !time.isBefore(from) && time.isBefore(to) ? from : Instant.MAX,
          path -> prefix.isSomeAnd(path::startsWith));
    }
  }

  /**
   * Reads a log, which may be gzipped, or UTF-16 with a byte-order mark, and keeps a total for each
   * path and each time. Blank lines are passed over; nothing of the buffer is kept.
   *
   * @throws IllegalArgumentException if the log cannot be read, as when its gzip is damaged
   */
  public AccessLog(ByteBuffer log) {
    TextFile.read(new BufferStream(log), in -> countLines(in, Detail.FULL))
        .orThrow(IllegalArgumentException::new);
    sortedByPath = BTreeMap.from(byPath);
  }

  private AccessLog(InputStream text, Detail detail) {
    countLines(text, detail);
    sortedByPath = BTreeMap.from(byPath);
  }

  /** Returns the number of lines. */
  private long countLines(InputStream text, Detail detail) {
    long number = 0;
    for (Utf8 line : Utf8.readLines(text, LONGEST_LINE)) {
      number++;
      // Logs that were joined have byte-order marks further on too.
      if (!line.stripPrefix("\uFEFF").unwrapOr(line).trim().isEmpty()) {
        Result<Request, String> request = Request.parse(withoutColours(line));
        if (request.isOk()) {
          count(request.unwrap(), detail);
        } else if (notCounted++ < MOST_COMPLAINTS) {
          complaints.push("line " + number + ": " + request.unwrapErr());
        }
      }
    }
    return number;
  }

  private static Utf8 withoutColours(Utf8 line) {
    return line.contains(Terminal.ESCAPE) && line.validate().isOk()
        ? Utf8.of(Terminal.plain(line.toOwned()).getBytes(UTF_8))
        : line;
  }

  private void count(Request request, Detail detail) {
    Traffic one = new Traffic(1, request.bytes());
    byTime.entry(detail.rounding().apply(request.time())).andModify(one::plus).orInsert(one);
    if (detail.paths().test(request.path().asStr())) {
      byPath.entry(request.path()).andModify(n -> n + 1).orInsert(1L);
    }
  }

  /** Returns each path, without its query, and its number of requests, in order of first sight. */
  public Iter<KeyValue<String, Long>> requestsByPath() {
    return byPath.iter();
  }

  /** Returns each path that starts with {@code prefix}, and its number of requests, in order. */
  public Iter<KeyValue<String, Long>> pathsUnder(String prefix) {
    return sortedByPath.range(Bound.included(prefix), Bound.afterPrefix(prefix));
  }

  /** Returns the number of requests from {@code from}, included, to {@code to}, excluded. */
  public long requestsBetween(Instant from, Instant to) {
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

  /** Returns the first ten lines that were not counted, by number and with the reason. */
  public Iter<String> malformedLines() {
    return complaints.iter();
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
    Instant from = period.unwrap().first();
    Instant to = period.unwrap().second();
    Option<String> prefix = Slice.of(args).get(3);
    Detail detail = Detail.justFor(from, to, prefix);
    Result<AccessLog, String> read = TextFile.read(args[0], in -> new AccessLog(in, detail));
    if (read.isErr()) {
      err.println(where + read.unwrapErr());
      return 1;
    }

    AccessLog log = read.unwrap();
    log.malformedLines().forEach(line -> err.println(where + line));
    if (log.notCounted > 0) {
      err.println(where + "lines not counted: " + log.notCounted);
      if (log.byTime.isEmpty()) {
        err.println(where + "no line is in " + Request.FORMATS);
        return 1;
      }
    }
    Traffic traffic = log.between(from, to);
    out.println("requests: " + traffic.requests());
    out.println("bytes: " + traffic.bytes());
    for (String start : prefix) {
      out.println("paths under " + start + ", at any time:");
      log.pathsUnder(start).forEach(path -> out.println(path.key() + " " + path.value()));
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
