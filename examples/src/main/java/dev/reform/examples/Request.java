package dev.reform.examples;

import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Utf8;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Items;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

/**
 * One line of an access log, cut up where it lies. Whatever precedes the time or follows the size
 * is passed over, so a prefix from syslog, a virtual host or a user agent does no harm.
 *
 * <pre>
 * ... [14/Mar/2026:09:26:53 +0100] "GET /search?q=pi HTTP/1.1" 200 5120 ...
 * </pre>
 *
 * @param path the path without its query: a view of the line, unless it had to be unescaped
 * @param bytes the size of the response
 */
record Request(Instant time, CowStr path, long bytes) {
  static final String FORMATS = "the Common or the Combined Log Format";

  /** The most chars of a line that a complaint repeats. */
  private static final int MOST_QUOTED = 100;

  private static final DateTimeFormatter LOG_TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("d/MMM/uuuu:HH:mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .appendPattern(" Z")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);

  /** A quote and a backslash, as Apache and as nginx write them. */
  private static final Replacer UNESCAPE =
      Replacer.of("\\\"", "\"", "\\\\", "\\", "\\x22", "\"", "\\x5C", "\\");

  /** Returns the request on a line, or what is wrong with the line. */
  static Result<Request, String> parse(Utf8 line) {
    return timeAndRest(line)
        .okOr("not in " + FORMATS + ", where a quoted request follows the [time]")
        .andThen(cut -> parseTime(cut.first().toOwned()).andThen(time -> parse(line, time, cut)));
  }

  private static Result<Request, String> parse(Utf8 line, Instant time, Pair<Utf8, Utf8> cut) {
    Utf8 rest = cut.second();
    if (holdsATime(rest)) {
      return Result.err("two records on one line");
    }
    Option<Pair<Utf8, Utf8>> quoted = atClosingQuote(rest);
    Option<Utf8> path = quoted.map(Pair::first).andThen(Request::path);
    if (path.isNone()) {
      return Result.err("no \"METHOD path\"");
    }
    if (path.unwrap().validate().isErr()) {
      return Result.err("not UTF-8 at byte offset " + line.validate().unwrapErr());
    }
    if (!cut.first().contains('/') && hasFlags(quoted.unwrap().second())) {
      return Result.err("not in " + FORMATS + ": flags follow the status, as in Envoy's format");
    }
    return size(quoted.unwrap().second())
        .okOr("no status and size after the request")
        .map(
            size -> new Request(time, CowStr.fromUtf8Lossy(path.unwrap()).replace(UNESCAPE), size));
  }

  /** Reads a time as Apache writes it, or as ISO 8601 does. Either must give its zone. */
  static Result<Instant, String> parseTime(String text) {
    DateTimeFormatter format =
        text.contains("/") ? LOG_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
    return Result.catching(() -> format.parse(text, Instant::from))
        .mapErr(failure -> "not a time: " + CowStr.borrowed(text).truncate(MOST_QUOTED));
  }

  /** Returns what is in the first brackets that a quote follows, and what follows that quote. */
  private static Option<Pair<Utf8, Utf8>> timeAndRest(Utf8 text) {
    Option<Pair<Utf8, Utf8>> cut = text.splitOnce(']');
    while (cut.isSome()) {
      Option<Utf8> field = cut.unwrap().first().splitOnce('[').map(Pair::second);
      Utf8 rest = cut.unwrap().second();
      Option<Pair<Utf8, Utf8>> found = field.zip(rest.trim().stripPrefix("\""));
      if (found.isSome()) {
        return found;
      }
      cut = rest.splitOnce(']');
    }
    return Option.none();
  }

  private static boolean holdsATime(Utf8 text) {
    Option<Pair<Utf8, Utf8>> cut = timeAndRest(text);
    while (cut.isSomeAnd(found -> parseTime(innermost(found.first()).toOwned()).isErr())) {
      cut = timeAndRest(cut.unwrap().second());
    }
    return cut.isSome();
  }

  /** Passes over any bracket that a cut-off record left open. */
  private static Utf8 innermost(Utf8 field) {
    return field.rsplitOnce('[').mapOr(field, Pair::second);
  }

  /** Returns what precedes and what follows the first quote that no backslash escapes. */
  private static Option<Pair<Utf8, Utf8>> atClosingQuote(Utf8 text) {
    int i = 0;
    while (text.get(i).isSomeAnd(unit -> unit != '"')) {
      i += text.get(i).unwrap() == '\\' ? 2 : 1;
    }
    return text.slice(0, i).zip(text.slice(i + 1, text.len()));
  }

  /** The path runs from the method to the protocol, if there is one, and may hold spaces. */
  private static Option<Utf8> path(Utf8 request) {
    return request
        .splitOnce(' ')
        .filter(cut -> isMethod(cut.first()))
        .map(cut -> withoutProtocol(cut.second()).trim())
        .map(target -> target.splitOnce('?').mapOr(target, Pair::first))
        .filter(Request::isTarget);
  }

  /** A path, the {@code *} of OPTIONS, or the URL or host and port that a proxy is asked for. */
  private static boolean isTarget(Utf8 text) {
    return text.startsWith("/") || text.matches("*") || text.contains(":");
  }

  private static boolean isMethod(Utf8 word) {
    return !word.isEmpty()
        && word.codePoints().allMatch(c -> c == '-' || (c < 0x80 && Character.isLetter(c)));
  }

  private static Utf8 withoutProtocol(Utf8 text) {
    return text.rsplitOnce("HTTP/")
        .orElse(() -> text.rsplitOnce("http/"))
        .map(Pair::first)
        .filter(before -> before.isEmpty() || before.endsWith(" "))
        .unwrapOr(text);
  }

  /**
   * Tells whether the status is followed by something other than a number, and then by a field
   * without quotes. Envoy puts its flags there, usually a dash, and the sizes after them. Apache
   * too may put a duration after a dash, so this is asked only where the time is in ISO 8601.
   */
  private static boolean hasFlags(Utf8 text) {
    Items<Utf8> fields = text.splitWhitespace();
    return fields.nth(1).isSomeAnd(field -> field.parseLong().isErr())
        && fields.tryNext().isSomeAnd(field -> !field.startsWith("\""));
  }

  /** Reads a status and a size, and returns the size. A dash stands for none. */
  private static Option<Long> size(Utf8 text) {
    Items<Utf8> fields = text.splitWhitespace();
    return fields
        .tryNext()
        .filter(status -> status.len() == 3 && status.parseInt().isOk())
        .and(fields.tryNext())
        .andThen(size -> size.matches("-") ? Option.some(0L) : size.parseLong().getOk())
        .filter(size -> size >= 0);
  }
}
