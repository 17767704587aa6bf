package dev.reform.collections.tree.node;

import dev.reform.collections.tree.Order;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntFunction;

/** The kinds of key that a tree searches differently. Each gives distinct ids distinct keys. */
@SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
enum Domain {
  LONGS(id -> (id - 500) * 0x1_0000_0001L, null),
  INTEGERS(id -> id - 500, Comparator.naturalOrder()),
  /** Many lie past the range of an abbreviation, and tie. */
  INSTANTS(id -> Instant.ofEpochSecond((id / 3 - 200) * 100_000_000L, id % 3), null),
  /** Short strings over the chars where an encoding could go wrong. */
  TEXT(Domain::text, null),
  /** Prefixes within prefixes, with a few keys that share none. */
  URLS(Domain::url, null),
  REVERSED(Domain::url, Comparator.<String>reverseOrder()),
  CASELESS(
      id -> id % 2 == 0 ? url(id) : url(id).toUpperCase(Locale.ROOT),
      String.CASE_INSENSITIVE_ORDER),
  /** Two-part keys, whose abbreviations come from user code. */
  EVENTS(
      id -> new Event(id % 7 - 3, Long.MAX_VALUE - id),
      Order.byLong(Event::user).thenComparingLong(Event::time)),
  /** No abbreviations at all. */
  OPAQUE(id -> id, Comparator.<Integer>comparingInt(id -> -id));

  record Event(int user, long time) {}

  private static final String CHARS = "\0a\u007f\u0080\ud800\uffff";

  private final IntFunction<Object> keys;
  final Comparator<Object> comparator;

  @SuppressWarnings("unchecked")
  Domain(IntFunction<Object> keys, Comparator<?> comparator) {
    this.keys = keys;
    this.comparator = (Comparator<Object>) comparator;
  }

  Object key(int id) {
    return keys.apply(id);
  }

  private static String text(int id) {
    StringBuilder text = new StringBuilder();
    for (int rest = id; rest > 0; rest = (rest - 1) / CHARS.length()) {
      text.append(CHARS.charAt((rest - 1) % CHARS.length()));
    }
    return text.toString();
  }

  private static String url(int id) {
    String url = "https://example.org/" + id / 300 + "/a/long/way/down/" + id % 300;
    return id % 97 == 0 ? url.substring(0, id % 23) + "#" + id : url;
  }
}
