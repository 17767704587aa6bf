package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.singleSteps;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Event;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Order;
import dev.reform.collections.tree.Summary;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToLongBiFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The jobs for which people choose a sorted map. */
public final class RangeWorkload implements Workload {
  /** The length of each run of random choices, a power of two. */
  private static final int CHOICES = 1 << 18;

  private static final int PAGE_LENGTH = 20;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    return switch (row.operation()) {
      case "window" -> window(contender, input.size());
      case "order-book" -> orderBook(contender, input.size());
      case "floor" -> floor(contender, null, input);
      case "floor-reversed" -> floor(contender, Comparator.reverseOrder(), input);
      case "get" -> getEvent(contender, input);
      case "page" -> page(contender, input);
      case "sum" -> sum(contender, input);
      case "copy" -> copy(contender, input);
      default -> throw row.unsupported(contender);
    };
  }

  /** Inserts a time stamp that may be a few places late, and takes the oldest. */
  private static Batch window(Contender contender, int size) {
    Clock clock = new Clock();
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = new BTreeMap<>();
      LongStream.generate(clock::next).limit(size).forEach(time -> map.insert(time, value(0)));
      return steps(
          Loops.ENDLESS,
          i -> {
            map.insert(clock.next(), value(i));
            return map.popFirst().unwrap().key();
          });
    }
    NavigableMap<Long, Integer> map = emptyPeer(contender, null);
    LongStream.generate(clock::next).limit(size).forEach(time -> map.put(time, value(0)));
    return steps(
        Loops.ENDLESS,
        i -> {
          map.put(clock.next(), value(i));
          return map.pollFirstEntry().getKey();
        });
  }

  /** Adds or removes one of twice {@code size} prices, and reads the highest. */
  private static Batch orderBook(Contender contender, int size) {
    Long[] levels = LongStream.range(10_000, 10_000 + 2L * size).boxed().toArray(Long[]::new);
    Long[] prices = new Long[CHOICES];
    int[] choices = choices(levels.length);
    Arrays.setAll(prices, i -> levels[choices[i]]);
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> bids = new BTreeMap<>(Comparator.<Long>reverseOrder());
      bids.insert(0L, value(0));
      return steps(
          CHOICES,
          i -> {
            if (!bids.remove(prices[i])) {
              bids.insert(prices[i], value(i));
            }
            KeyValue<Long, Integer> best = bids.first().unwrap();
            return best.key() + best.value();
          });
    }
    NavigableMap<Long, Integer> bids = emptyPeer(contender, Comparator.reverseOrder());
    bids.put(0L, value(0));
    return steps(
        CHOICES,
        i -> {
          if (bids.remove(prices[i]) == null) {
            bids.put(prices[i], value(i));
          }
          Map.Entry<Long, Integer> best = bids.firstEntry();
          return best.getKey() + best.getValue();
        });
  }

  private static Batch floor(Contender contender, @Nullable Comparator<Long> order, Input input) {
    Object[] probes = input.misses();
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = ours(order, input);
      return steps(probes.length, i -> map.floor((Long) probes[i]).mapOr(MISSING, KeyValue::value));
    }
    NavigableMap<Long, Integer> map = peer(order, input);
    return steps(
        probes.length,
        i -> {
          Map.Entry<Long, Integer> floor = map.floorEntry((Long) probes[i]);
          return floor == null ? MISSING : floor.getValue();
        });
  }

  private static Batch getEvent(Contender contender, Input input) {
    Object[] probes = input.hits();
    if (contender == Contender.REFORM) {
      BTreeMap<Event, Integer> map =
          new BTreeMap<>(Order.byLong(Event::user).thenComparingLong(Event::time));
      fill(input, Event.class, map::insert);
      return steps(probes.length, i -> map.get((Event) probes[i]).unwrapOr(MISSING));
    }
    Map<Event, Integer> map =
        new TreeMap<>(Comparator.comparingLong(Event::user).thenComparingLong(Event::time));
    fill(input, Event.class, map::put);
    return steps(probes.length, i -> orMissing(map.get((Event) probes[i])));
  }

  /** Reads one of the pages that lie about a third of the way through the keys. */
  private static Batch page(Contender contender, Input input) {
    int pages = input.size() / PAGE_LENGTH;
    int[] skips =
        Arrays.stream(choices(1 + pages / 50))
            .map(choice -> (pages / 3 - pages / 100 + choice) * PAGE_LENGTH)
            .toArray();
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = ours(null, input);
      return singleSteps(
          CHOICES,
          i -> {
            long sum = 0;
            for (long key : map.keys().skip(skips[i]).take(PAGE_LENGTH)) {
              sum += key;
            }
            return sum;
          });
    }
    NavigableMap<Long, Integer> map = peer(null, input);
    return singleSteps(
        CHOICES,
        i -> map.keySet().stream().skip(skips[i]).limit(PAGE_LENGTH).mapToLong(key -> key).sum());
  }

  /** Adds up the values of a third of the entries, from a random key. */
  private static Batch sum(Contender contender, Input input) {
    Object[] sorted = input.keys().clone();
    Arrays.sort(sorted);
    int span = sorted.length / 3;
    int[] starts = choices(sorted.length - span);
    ToLongBiFunction<Long, Long> between =
        contender == Contender.REFORM ? bySummary(ours(null, input)) : byLoop(peer(null, input));
    return singleSteps(
        CHOICES,
        i -> between.applyAsLong((Long) sorted[starts[i]], (Long) sorted[starts[i] + span]));
  }

  private static ToLongBiFunction<Long, Long> bySummary(BTreeMap<Long, Integer> map) {
    Summary<Long, Integer, Long> totals = map.summary(0L, (key, value) -> (long) value, Long::sum);
    return (from, to) -> totals.over(Bound.included(from), Bound.excluded(to));
  }

  private static ToLongBiFunction<Long, Long> byLoop(NavigableMap<Long, Integer> map) {
    return (from, to) -> Loops.sum(map.subMap(from, to).values());
  }

  /** Copies the map, and inserts a new key into the copy. */
  private static Batch copy(Contender contender, Input input) {
    Object[] absent = input.misses();
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = ours(null, input);
      return singleSteps(
          absent.length,
          i -> {
            BTreeMap<Long, Integer> copy = map.copy();
            copy.insert((Long) absent[i], value(i));
            return keep(copy, copy.len());
          });
    }
    NavigableMap<Long, Integer> map = peer(null, input);
    return singleSteps(
        absent.length,
        i -> {
          NavigableMap<Long, Integer> copy = new TreeMap<>(map);
          copy.put((Long) absent[i], value(i));
          return keep(copy, copy.size());
        });
  }

  static BTreeMap<Long, Integer> ours(@Nullable Comparator<Long> order, Input input) {
    BTreeMap<Long, Integer> map = new BTreeMap<>(order);
    fill(input, Long.class, map::insert);
    return map;
  }

  static NavigableMap<Long, Integer> peer(@Nullable Comparator<Long> order, Input input) {
    NavigableMap<Long, Integer> map = new TreeMap<>(order);
    fill(input, Long.class, map::put);
    return map;
  }

  private static NavigableMap<Long, Integer> emptyPeer(
      Contender contender, @Nullable Comparator<Long> order) {
    return contender == Contender.DROP_IN
        ? new dev.reform.collections.dropin.TreeMap<>(order)
        : new TreeMap<>(order);
  }

  private static <K> void fill(Input input, Class<K> type, BiConsumer<K, Integer> insert) {
    Object[] keys = input.keys();
    for (int i = 0; i < keys.length; i++) {
      insert.accept(type.cast(keys[i]), value(i));
    }
  }

  private static int[] choices(int bound) {
    return new SplittableRandom(1).ints(CHOICES, 0, bound).toArray();
  }

  /** Gives distinct time stamps, each of which may be older than the three before it. */
  private static final class Clock {
    private static final int DELAYS = 4;

    private final int[] delays = choices(DELAYS);
    private long tick = 100_000_000_000L;

    long next() {
      tick++;
      return (tick - delays[(int) tick & (CHOICES - 1)]) * DELAYS + tick % DELAYS;
    }
  }
}
