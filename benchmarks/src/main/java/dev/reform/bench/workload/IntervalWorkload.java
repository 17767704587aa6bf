package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeMap;
import com.google.common.collect.TreeRangeSet;
import com.google.common.math.LongMath;
import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.core.KeyValue;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The interval collections, beside Guava's range collections and htsjdk's interval tree. */
public final class IntervalWorkload implements Workload {
  /** The length of the run of random queries. */
  private static final int QUERIES = 1 << 20;

  /** In the tree, one interval starts in each so many ints, and a query is as long. */
  private static final int SPACING = 100;

  /** The intervals of the tree are up to this long, so that a query has three hits on average. */
  private static final int LONGEST = 4 * SPACING;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    boolean ours = contender == Contender.REFORM;
    return switch (row.operation()) {
      case "get" -> get(ours, input);
      case "insert" -> insert(ours, input);
      case "overlapping" -> overlapping(ours, input);
      default -> throw row.unsupported(contender);
    };
  }

  /** Weighs a map with its intervals, but not with their ends and values. */
  @Override
  public Specimen specimen(Row row, Contender contender, Input input) {
    Object[] starts = input.keys();
    Long[] ends = endsOf(starts);
    return new Specimen(
        () -> contender == Contender.REFORM ? ourMap(starts, ends) : guavaMap(starts, ends),
        input.size());
  }

  /** Looks up random keys, of which three in four have a value. */
  private static Batch get(boolean ours, Input input) {
    Object[] starts = input.keys();
    Object[] probes = input.misses();
    if (ours) {
      IntervalMap<Long, Integer> map = ourMap(starts, endsOf(starts));
      return steps(probes.length, i -> map.get((Long) probes[i]).unwrapOr(MISSING));
    }
    RangeMap<Long, Integer> map = guavaMap(starts, endsOf(starts));
    return steps(probes.length, i -> orMissing(map.get((Long) probes[i])));
  }

  /** Returns, for each start, the key that is three quarters of the way to the next one. */
  private static Long[] endsOf(Object[] starts) {
    long[] sorted = Input.unbox(starts);
    Arrays.sort(sorted);
    Long[] ends = new Long[starts.length];
    for (int i = 0; i < ends.length; i++) {
      long start = (Long) starts[i];
      int following = Arrays.binarySearch(sorted, start) + 1;
      long next = following < sorted.length ? sorted[following] : Long.MAX_VALUE;
      ends[i] = next - ((next - start) >>> 2);
    }
    return ends;
  }

  private static IntervalMap<Long, Integer> ourMap(Object[] starts, Long[] ends) {
    IntervalMap<Long, Integer> map = new IntervalMap<>();
    for (int i = 0; i < starts.length; i++) {
      map.insert(Interval.closedOpen((Long) starts[i], ends[i]), value(i));
    }
    return map;
  }

  private static RangeMap<Long, Integer> guavaMap(Object[] starts, Long[] ends) {
    RangeMap<Long, Integer> map = TreeRangeMap.create();
    for (int i = 0; i < starts.length; i++) {
      map.put(Range.closedOpen((Long) starts[i], ends[i]), value(i));
    }
    return map;
  }

  /** Builds a set from random intervals, of which about one in nine joins another. */
  private static Batch insert(boolean ours, Input input) {
    Object[] starts = input.builds();
    int size = input.size();
    long length = Long.MAX_VALUE / size / 4;
    if (ours) {
      return rounds(
          size,
          starts.length,
          from -> {
            IntervalSet<Long> set = new IntervalSet<>();
            for (int i = from; i < from + size; i++) {
              Long start = (Long) starts[i];
              set.insert(Interval.closedOpen(start, LongMath.saturatedAdd(start, length)));
            }
            return keep(set, set.len());
          });
    }
    return rounds(
        size,
        starts.length,
        from -> {
          RangeSet<Long> set = TreeRangeSet.create();
          for (int i = from; i < from + size; i++) {
            Long start = (Long) starts[i];
            set.add(Range.closedOpen(start, LongMath.saturatedAdd(start, length)));
          }
          return keep(set, set.asRanges().size());
        });
  }

  /** Adds up the values of the intervals that overlap a random one. Ours boxes each query. */
  private static Batch overlapping(boolean ours, Input input) {
    SplittableRandom random = new SplittableRandom(1);
    int[] starts =
        Arrays.stream(input.keys())
            .mapToInt(key -> (Integer) key * SPACING + random.nextInt(SPACING))
            .toArray();
    int[] ends = Arrays.stream(starts).map(start -> start + random.nextInt(LONGEST)).toArray();
    int[] queries = random.ints(QUERIES, 0, starts.length * SPACING).toArray();
    return ours ? ourOverlaps(starts, ends, queries) : htsjdkOverlaps(starts, ends, queries);
  }

  private static Batch ourOverlaps(int[] starts, int[] ends, int[] queries) {
    IntervalTree<Integer, Integer> tree = new IntervalTree<>();
    for (int i = 0; i < starts.length; i++) {
      tree.insert(Interval.closed(starts[i], ends[i]), value(i));
    }
    return steps(
        queries.length,
        i -> {
          long sum = 0;
          for (KeyValue<Interval<Integer>, Integer> hit :
              tree.overlapping(Interval.closed(queries[i], queries[i] + SPACING))) {
            sum += hit.value();
          }
          return sum;
        });
  }

  private static Batch htsjdkOverlaps(int[] starts, int[] ends, int[] queries) {
    var tree = new htsjdk.samtools.util.IntervalTree<Integer>();
    for (int i = 0; i < starts.length; i++) {
      tree.put(starts[i], ends[i], value(i));
    }
    return steps(
        queries.length,
        i -> {
          long sum = 0;
          for (var hits = tree.overlappers(queries[i], queries[i] + SPACING); hits.hasNext(); ) {
            sum += hits.next().getValue();
          }
          return sum;
        });
  }
}
