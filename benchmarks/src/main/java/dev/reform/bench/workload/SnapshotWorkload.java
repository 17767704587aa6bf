package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.changed;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.singleSteps;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Measure;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.tree.Summary;
import dev.reform.core.Bound;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Sums and differences across the copies of a sorted map, and reads through a ref. */
public final class SnapshotWorkload implements Workload {
  /** The length of each run of random choices. */
  private static final int CHOICES = 1 << 18;

  private static final int CHANGES = 3;

  private static final Measure<Long, Integer, Long> TOTAL =
      Measure.of(0L, (key, value) -> (long) value, Long::sum);

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    return switch (row.operation()) {
      case "write-and-sum" -> writeAndSum(contender, input);
      case "sum-of-copy" -> sumOfCopy(contender, input);
      case "diff" -> diff(contender, input);
      case "get-by-ref" -> getByRef(contender, input);
      default -> throw row.unsupported(contender);
    };
  }

  /** Replaces a random value, and adds up a third of the entries from a random key. */
  private static Batch writeAndSum(Contender contender, Input input) {
    Object[] probes = input.hits();
    Thirds thirds = new Thirds(input);
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = ours(input);
      Summary<Long, Integer, Long> totals = map.summary(TOTAL);
      return singleSteps(
          Math.min(CHOICES, probes.length),
          i -> {
            map.insert((Long) probes[i], value(i));
            return totals.over(Bound.included(thirds.from(i)), Bound.excluded(thirds.to(i)));
          });
    }
    NavigableMap<Long, Integer> map = peer(input);
    return singleSteps(
        Math.min(CHOICES, probes.length),
        i -> {
          map.put((Long) probes[i], value(i));
          return Loops.sum(map.subMap(thirds.from(i), thirds.to(i)).values());
        });
  }

  /** Adds up a third of a new copy. java.util is spared the copying. */
  private static Batch sumOfCopy(Contender contender, Input input) {
    Thirds thirds = new Thirds(input);
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> map = ours(input);
      return singleSteps(
          CHOICES,
          i ->
              map.copy()
                  .summary(TOTAL)
                  .over(Bound.included(thirds.from(i)), Bound.excluded(thirds.to(i))));
    }
    NavigableMap<Long, Integer> map = peer(input);
    return singleSteps(CHOICES, i -> Loops.sum(map.subMap(thirds.from(i), thirds.to(i)).values()));
  }

  /** Finds the three values that differ between a map and its copy. */
  private static Batch diff(Contender contender, Input input) {
    Long[] keys = Arrays.copyOf(input.keys(), CHANGES, Long[].class);
    if (contender == Contender.REFORM) {
      BTreeMap<Long, Integer> older = ours(input);
      BTreeMap<Long, Integer> newer = older.copy();
      Arrays.stream(keys).forEach(key -> newer.insert(key, changed(older.at(key))));
      return singleSteps(
          Loops.ENDLESS, i -> older.diff(newer).fold(0L, (sum, change) -> sum + change.key()));
    }
    NavigableMap<Long, Integer> older = peer(input);
    NavigableMap<Long, Integer> newer = new TreeMap<>(older);
    Arrays.stream(keys).forEach(key -> newer.computeIfPresent(key, (same, old) -> changed(old)));
    return singleSteps(Loops.ENDLESS, i -> sumOfChangedKeys(older, newer));
  }

  /** Walks two maps in step, knowing that they have the same keys. */
  private static long sumOfChangedKeys(Map<Long, Integer> older, Map<Long, Integer> newer) {
    long sum = 0;
    Iterator<Integer> values = newer.values().iterator();
    for (Map.Entry<Long, Integer> entry : older.entrySet()) {
      sum += entry.getValue().equals(values.next()) ? 0 : entry.getKey();
    }
    return sum;
  }

  /** Looks up through a ref, beside the owner itself and java.util's read-only wrapper. */
  private static Batch getByRef(Contender contender, Input input) {
    Object[] probes = input.hits();
    if (contender == Contender.JAVA_UTIL) {
      Map<Long, Integer> map = Collections.unmodifiableNavigableMap(peer(input));
      return steps(probes.length, i -> orMissing(map.get((Long) probes[i])));
    }
    BTreeMap<Long, Integer> owner = ours(input);
    if (contender == Contender.BTREE) {
      return steps(probes.length, i -> owner.get((Long) probes[i]).unwrapOr(MISSING));
    }
    SortedMapRef<Long, Integer> ref = owner.asRef();
    return steps(probes.length, i -> ref.get((Long) probes[i]).unwrapOr(MISSING));
  }

  private static BTreeMap<Long, Integer> ours(Input input) {
    return RangeWorkload.ours(null, input);
  }

  private static NavigableMap<Long, Integer> peer(Input input) {
    return RangeWorkload.peer(null, input);
  }

  /** Random ranges, each of a third of the keys. */
  private static final class Thirds {
    private final Long[] from = new Long[CHOICES];
    private final Long[] to = new Long[CHOICES];

    Thirds(Input input) {
      long[] sorted = Input.unbox(input.keys());
      Arrays.sort(sorted);
      int span = sorted.length / 3;
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < CHOICES; i++) {
        int start = random.nextInt(sorted.length - span);
        from[i] = sorted[start];
        to[i] = sorted[start + span];
      }
    }

    Long from(int choice) {
      return from[choice];
    }

    Long to(int choice) {
      return to[choice];
    }
  }
}
