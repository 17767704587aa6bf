package dev.reform.bench.suite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The keys of one row, and the orders in which they are used. Each array is made on first use and
 * then shared by all contenders, who must not write to it.
 *
 * <p>An order is a run of rounds, each a new shuffle of all the keys. Keys are made in the order of
 * their first round, so that reading a probe is cheap, as it is when a program has just parsed one.
 */
public final class Input {
  /** The least length of an order: several times what a branch predictor can learn. */
  private static final int ORDER_LENGTH = 200_000;

  /** The most probes that are made. A larger collection is probed by a random sample. */
  private static final int MAX_PROBES = 1_000_000;

  private final KeyKind kind;
  private final int size;
  private final String book;
  private final Map<String, Object> made = new HashMap<>();

  /** Takes the path of a UTF-8 text for the rows that need one, or "" for the default. */
  public Input(KeyKind kind, int size, String book) {
    this.kind = kind;
    this.size = size;
    this.book = book;
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns the keys to store, in random order. */
  public Object[] keys() {
    return once("keys", Object[].class, () -> make(0, size, 1));
  }

  /** Returns rounds of the very objects in {@link #keys}, one round for each build. */
  public Object[] builds() {
    return once("builds", Object[].class, () -> rounds(keys(), 2));
  }

  /** Returns rounds of equal copies of the keys. */
  public Object[] hits() {
    return once("hits", Object[].class, () -> rounds(make(0, Math.min(size, MAX_PROBES), 3), 4));
  }

  /** Returns {@link #hits}, unboxed. */
  public long[] unboxedHits() {
    return once("unboxedHits", long[].class, () -> unbox(hits()));
  }

  /** Returns the values of keys that are numbers. */
  public static long[] unbox(Object[] keys) {
    return Arrays.stream(keys).mapToLong(key -> ((Number) key).longValue()).toArray();
  }

  /** Returns rounds of keys that are not among {@link #keys}. */
  public Object[] misses() {
    return once("misses", Object[].class, () -> rounds(make(size, size, 5), 6));
  }

  /** Returns random picks from twice as many keys, half of which are copies of {@link #keys}. */
  public Object[] mixed() {
    return once(
        "mixed",
        Object[].class,
        () -> {
          Object[] pool = IntStream.range(0, 2 * size).mapToObj(kind::key).toArray();
          IntStream picks =
              new SplittableRandom(7).ints(size * 2L * roundCount(size), 0, pool.length);
          return picks.mapToObj(i -> pool[i]).toArray();
        });
  }

  /**
   * Returns pairs of a copy of a present key, to remove, and an absent key, to insert. Each pair of
   * rounds replaces all the keys and then brings them back, so the order can start again.
   */
  public Object[] churn() {
    return once("churn", Object[].class, this::makeChurn);
  }

  /** Returns the text. */
  public Prose prose() {
    return once(
        "prose",
        Prose.class,
        () -> kind == KeyKind.MIXED ? Prose.read(book).withAccentsAndCjk() : Prose.read(book));
  }

  /** Returns the lines of the text. */
  public List<String> lines() {
    return Arrays.asList(
        once("lines", String[].class, () -> prose().lines().toArray(String[]::new)));
  }

  /** Returns the words of the text. */
  public List<String> words() {
    return Arrays.asList(
        once(
            "words",
            String[].class,
            () -> prose().words(Integer.MAX_VALUE).toArray(String[]::new)));
  }

  private Object[] makeChurn() {
    Object[][] leaving = {make(0, size, 8), make(size, size, 9)};
    Object[][] arriving = {make(size, size, 10), make(0, size, 11)};
    int rounds = Math.max(2, roundCount(size));
    SplittableRandom random = new SplittableRandom(12);
    Object[] pairs = new Object[2 * rounds * size];
    for (int round = 0, at = 0; round < rounds; round++) {
      int[] order = round < 2 ? IntStream.range(0, size).toArray() : shuffled(size, random);
      for (int i : order) {
        pairs[at++] = leaving[round % 2][i];
        pairs[at++] = arriving[round % 2][i];
      }
    }
    return pairs;
  }

  /** Makes {@code count} of the {@code size} keys from number {@code first}, in random order. */
  private Object[] make(int first, int count, long seed) {
    int[] order = shuffled(size, new SplittableRandom(seed));
    Object[] keys = new Object[count];
    Arrays.setAll(keys, i -> kind.key(first + order[i]));
    return keys;
  }

  private static Object[] rounds(Object[] keys, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] order = Arrays.copyOf(keys, keys.length * roundCount(keys.length));
    for (int at = keys.length; at < order.length; ) {
      for (int i : shuffled(keys.length, random)) {
        order[at++] = keys[i];
      }
    }
    return order;
  }

  private static int roundCount(int keys) {
    return (ORDER_LENGTH + keys - 1) / keys;
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  private <T> T once(String name, Class<T> type, Supplier<T> make) {
    // Not computeIfAbsent: one array may be made from another.
    Object value = made.get(name);
    if (value == null) {
      value = make.get();
      made.put(name, value);
    }
    return type.cast(value);
  }
}
