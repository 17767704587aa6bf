package dev.reform.collections.tree;

import static dev.reform.core.Bound.excluded;
import static dev.reform.core.Bound.included;
import static dev.reform.core.Bound.unbounded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.node.Anatomy;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a query costs and sees. The random operations of the engine's tests check its answers. */
class SummaryTest {
  private final Fuse calls = new Fuse();
  private final Measure<Integer, Integer, Long> counted = sumThatTicks(calls);

  private static Measure<Integer, Integer, Long> sumThatTicks(Fuse fuse) {
    return Measure.of(
        0L,
        (key, value) -> {
          fuse.tick();
          return (long) value;
        },
        (left, right) -> {
          fuse.tick();
          return left + right;
        });
  }

  private static <V> BTreeMap<Integer, V> filled(
      BTreeMap<Integer, V> map, int size, IntFunction<V> value) {
    IntStream.range(0, size).forEach(key -> map.insert(key, value.apply(key)));
    return map;
  }

  private static BTreeMap<Integer, Integer> ones(int size) {
    return BTreeMap.fromSortedUnchecked(Items.range(0, size).map(key -> new KeyValue<>(key, 1)));
  }

  private static <S> S all(Summary<?, ?, S> summary) {
    return summary.over(unbounded(), unbounded());
  }

  private void assertCheapSum(long expected, SortedMapRef<Integer, Integer> map) {
    long count = calls.callsDuring(() -> assertEquals(expected, all(map.summary(counted))));
    assertTrue(count < 600, count + " calls");
  }

  @Test
  void copiesSnapshotsAndPartsShareTheTotalsOfAMillionEntries() {
    BTreeMap<Integer, Integer> map = ones(1_000_000);
    BTreeMap<Integer, Integer> earlier = map.copy();
    assertEquals(1_000_000, all(map.summary(counted)));
    assertCheapSum(1_000_000, earlier);
    assertCheapSum(1_000_000, map.copy().asRef());

    map.insert(500_000, 3);
    assertCheapSum(1_000_002, map);
    map.insert(-1, 1); // Splits a node at each of three levels.
    assertCheapSum(1_000_003, map);
    assertCheapSum(1_000_000, earlier);

    ConcurrentBTreeMap<Integer, Integer> shared = ConcurrentBTreeMap.from(map);
    shared.remove(7);
    assertCheapSum(1_000_002, shared.snapshot());

    BTreeMap<Integer, Integer> upper = earlier.splitOff(333_333);
    assertCheapSum(333_333, earlier);
    assertCheapSum(666_667, upper);
  }

  @Test
  void aQueryMeasuresOnlyEntriesInsideItsRange() {
    Random random = new Random(1);
    BTreeMap<Integer, Integer> map = filled(TinyTrees.map(), 300, key -> 1);
    for (int round = 0; round < 500; round++) {
      int from = random.nextInt(300);
      int to = from + random.nextInt(300 - from + 1);
      List<Integer> seen = new ArrayList<>();
      Measure<Integer, Integer, Integer> noting =
          Measure.of(0, (key, value) -> seen.add(key) ? value : 0, Integer::sum);
      assertEquals(to - from, map.summary(noting).over(included(from), excluded(to)));
      assertEquals(IntStream.range(from, to).boxed().toList(), seen);
      map.summary(noting).firstReaching(included(from), total -> total > to);
      assertTrue(seen.stream().allMatch(key -> key >= from));
    }
  }

  @Test
  void anOverflowOutsideTheRangeIsNotMet() {
    BTreeMap<Integer, Long> map = BTreeMap.of(1, 1L, 2, Long.MAX_VALUE);
    Summary<Integer, Long, Long> exact = map.summary(0L, (key, value) -> value, Math::addExact);
    assertEquals(1, exact.over(included(1), included(1)));
    assertThrows(ArithmeticException.class, () -> all(exact));
  }

  @Test
  void aSearchFindsEachEntryByItsOwnRoundedTotal() {
    for (BTreeMap<Integer, Double> map :
        List.of(
            filled(new BTreeMap<Integer, Double>(), 170, key -> 0.1),
            filled(TinyTrees.<Integer, Double>map(), 170, key -> 0.1))) {
      Summary<Integer, Double, Double> sum = map.summary(0.0, (key, value) -> value, Double::sum);
      double whole = all(sum);
      assertEquals(map.last(), sum.firstReaching(total -> total >= whole));
      for (int from = 0; from < 170; from++) {
        for (int to = from; to < 170; to++) {
          double part = sum.over(included(from), included(to));
          assertEquals(map.getEntry(to), sum.firstReaching(included(from), total -> total >= part));
        }
      }
    }
  }

  @Test
  void aValueThatIsHandedOutForWritingIsMeasuredAgain() {
    List<BiConsumer<BTreeMap<Integer, Vec<String>>, Integer>> pushes =
        List.of(
            (map, key) -> map.entry(key).orInsertWith(Vec::new).push("x"),
            (map, key) -> map.entry(key).get().unwrap().push("x"),
            (map, key) -> map.getMut(key).unwrap().get().push("x"),
            (map, key) -> map.cursor(included(key)).getMut().unwrap().get().push("x"),
            (map, key) -> map.rangeMut(included(key), unbounded()).next().get().push("x"),
            (map, key) -> map.asMap().computeIfAbsent(key, absent -> new Vec<>()).push("x"));
    for (BiConsumer<BTreeMap<Integer, Vec<String>>, Integer> push : pushes) {
      BTreeMap<Integer, Vec<String>> map = filled(new BTreeMap<>(), 1_000, key -> new Vec<>());
      Summary<Integer, Vec<String>, Integer> lengths =
          map.summary(0, (key, value) -> value.len(), Integer::sum);
      for (int key = 0; key < 1_000; key++) {
        assertEquals(key, all(lengths));
        if (key % 3 == 0) {
          map.copy();
        }
        push.accept(map, key);
      }
      TinyTrees.check(map);
    }
  }

  @Test
  void aHandleFromBeforeAQueryStillDropsItsTotals() {
    BTreeMap<Integer, Vec<String>> map = filled(TinyTrees.map(), 100, key -> new Vec<>());
    Summary<Integer, Vec<String>, Integer> lengths =
        map.summary(0, (key, value) -> value.len(), Integer::sum);
    Mut<Vec<String>> handle = map.getMut(50).unwrap();
    assertEquals(0, all(lengths));
    handle.get().push("x");
    for (KeyMut<Integer, Vec<String>> each : map.iterMut()) {
      assertEquals(1 + each.key(), all(lengths));
      each.get().push("x");
    }
  }

  @Test
  void replacingAnElementOfASetIsAWrite() {
    BTreeSet<String> set = TinyTrees.set(String.CASE_INSENSITIVE_ORDER);
    "abcdefghijklmnopqrstuvwxyz".chars().forEach(c -> set.insert(Character.toString(c)));
    Summary<String, String, String> joined = set.summary("", element -> element, String::concat);
    assertEquals("abcdefghijklmnopqrstuvwxyz", all(joined));
    set.replace("M");
    assertEquals("abcdefghijklMnopqrstuvwxyz", all(joined));
  }

  @Test
  void nullIsATotalLikeAnyOther() {
    Summary<Integer, Integer, Object> nothing =
        ones(5_000).summary(null, (key, value) -> null, (left, right) -> tick());
    assertNull(all(nothing));
    assertEquals(1, calls.callsDuring(() -> assertNull(all(nothing))));
  }

  private Object tick() {
    calls.tick();
    return null;
  }

  @Test
  void aFunctionThatThrowsOrWritesSpoilsNothing() {
    Fuse.atEveryCall(
        fuse -> {
          BTreeMap<Integer, Integer> map = filled(TinyTrees.map(), 40, key -> 1);
          Summary<Integer, Integer, Long> sum = map.summary(sumThatTicks(fuse));
          fuse.blowsDuring(() -> all(sum));
          assertEquals(40, all(sum));
        });
    Fuse.atEveryCall(
        fuse -> {
          BTreeMap<Integer, Integer> map = filled(TinyTrees.map(), 40, key -> 1);
          Summary<Integer, Integer, Long> sum = map.summary(sumThatTicks(fuse));
          fuse.interfere(() -> all(sum), () -> map.asMap().replaceAll((key, value) -> 2));
          TinyTrees.check(map);
          assertEquals(fuse.isBlown() ? 80 : 40, all(sum));
        });
    Fuse.atEveryCall(
        fuse -> {
          BTreeMap<Integer, Integer> map = filled(TinyTrees.map(), 40, key -> 1);
          Summary<Integer, Integer, Long> sum = map.summary(sumThatTicks(fuse));
          try {
            fuse.interfere(
                () -> sum.firstReaching(included(3), total -> total > 30),
                () -> map.retain((key, value) -> key % 4 == 0));
            assertEquals(40, map.len());
          } catch (ConcurrentModificationException expected) {
            assertEquals(10, map.len());
          }
          assertEquals(map.len(), all(sum));
        });
  }

  @Test
  void aTestThatEmptiesTheMapAndPassesIsCaught() {
    BTreeMap<Integer, Integer> map = ones(3);
    Summary<Integer, Integer, Long> sum = map.summary(counted);
    assertThrows(
        ConcurrentModificationException.class,
        () -> sum.firstReaching(total -> map.drain().len() > 0));
  }

  @Test
  void theSummaryOfAConsumedMapThrows() {
    BTreeMap<Integer, Integer> map = ones(3);
    Summary<Integer, Integer, Long> sum = map.summary(counted);
    map.intoIter();
    assertThrows(IllegalStateException.class, () -> all(sum));
  }

  /** The query leaves totals in the branches on its side of the cut, and none on the other. */
  @Test
  void aChildThatMovesFromABranchWithNoTotalsInheritsNone() {
    Random random = new Random(1);
    for (int round = 0; round < 1_000; round++) {
      BTreeMap<Integer, Integer> map = TinyTrees.map(null, 9);
      random.ints(600, 0, 600).forEach(key -> map.insert(key, key));
      Summary<Integer, Integer, Long> sum = map.summary(counted);
      int from = random.nextInt(600);
      sum.over(included(from), unbounded());
      map.drain(included(from - random.nextInt(50)), included(from + random.nextInt(50)));
      assertEquals(map.values().sumLong(value -> value), all(sum));
    }
  }

  @Test
  void theTotalsOfMeasuresThatAreUsedOnceDoNotPileUp() {
    BTreeMap<Integer, Integer> map = ones(5_000);
    // They are kept alive here, as they would be until the collector next runs.
    List<Summary<Integer, Integer, Long>> used = new ArrayList<>();
    for (int round = 0; round < 200; round++) {
      used.add(map.summary(sumThatTicks(calls)));
      assertEquals(5_000, all(used.get(round)));
    }
    assertEquals(32, Anatomy.mostAggregatesInABranch(TinyTrees.treeOf(map)));
  }

  @Test
  void anyNumberOfMeasuresInUseKeepTheirTotals() {
    BTreeMap<Integer, Integer> map = ones(5_000);
    List<Summary<Integer, Integer, Long>> summaries =
        IntStream.range(0, 100).mapToObj(i -> map.summary(sumThatTicks(calls))).toList();
    Runnable round = () -> summaries.forEach(each -> assertEquals(5_000, all(each)));
    round.run();
    round.run();
    assertEquals(100, calls.callsDuring(round));
  }

  @Test
  void threadsQueryOneMapAndItsCopiesAtOnce() {
    List<Measure<Integer, Integer, Long>> measures =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                weight ->
                    Measure.<Integer, Integer, Long>of(0L, (k, v) -> (long) weight * v, Long::sum))
            .toList();
    BTreeMap<Integer, Integer> map = filled(TinyTrees.map(), 2_000, key -> 1);
    for (int round = 2; round < 40; round++) {
      int value = round;
      map.asMap().replaceAll((key, old) -> value);
      Threads.together(
          3,
          thread -> {
            Random random = new Random(thread + 3L * value);
            for (int query = 0; query < 100; query++) {
              int which = random.nextInt(3);
              int from = random.nextInt(2_000);
              long expected = (2_000L - from) * value;
              BTreeMap<Integer, Integer> source = map;
              if (value % 2 == 0 && query % 10 == 0) {
                source = map.copy();
                source.insert(from, value + 1);
                expected++;
              }
              assertEquals(
                  (which + 1) * expected,
                  source.summary(measures.get(which)).over(included(from), unbounded()));
            }
          });
      TinyTrees.check(map);
    }
  }
}
