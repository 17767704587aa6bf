package dev.reform.collections.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.tree.node.Anatomy;
import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts comparisons, to show that an operation costs what it finds or changes. */
class IntervalCostTest {
  private static final int SIZE = 30_000;

  /** A scan of one leaf, and a search of the totals above it. */
  private static final int A_HIT = 64 + 40;

  private final Fuse fuse = new Fuse();

  private Interval<Tick> from(int lower, int upper) {
    return Tick.from(lower, upper, fuse);
  }

  private void assertCosts(int most, Runnable operation) {
    long calls = fuse.callsDuring(operation);
    assertTrue(calls <= most, calls + " calls");
  }

  /** Returns short intervals, with a long one that starts among each 10,000 of them. */
  private IntervalTree<Tick, Integer> bookings() {
    IntervalTree<Tick, Integer> tree = new IntervalTree<>();
    for (int i = 0; i < SIZE; i++) {
      tree.insert(from(10 * i, i % 10_000 == 0 ? 10 * SIZE : 10 * i + 5), i);
    }
    assertCosts(2 * SIZE, () -> assertFalse(tree.overlaps(from(10 * SIZE, 11 * SIZE))));
    return tree;
  }

  @Test
  void aQueryCostsItsHitsWhateverTheLengths() {
    IntervalTree<Tick, Integer> tree = bookings();
    for (int i = 1; i < SIZE; i += 97) {
      Interval<Tick> query = from(10 * i + 1, 10 * i + 2);
      int hits = i / 10_000 + 2;
      assertCosts(hits * A_HIT, () -> assertEquals(hits, tree.overlapping(query).count()));
    }
    assertCosts(A_HIT, () -> tree.overlapping(Interval.all()).take(3).count());
    assertCosts(A_HIT, () -> tree.overlaps(from(100, 10 * SIZE)));
  }

  @Test
  void aWriteLeavesLittleToTheNextQueryOfATreeOrItsCopy() {
    IntervalTree<Tick, Integer> tree = bookings();
    for (int i = 1; i < SIZE; i += 997) {
      Interval<Tick> added = from(10 * i + 6, 10 * i + 8);
      assertCosts(30, () -> tree.insert(added, -1));
      assertCosts(8 * A_HIT, () -> assertTrue(tree.copy().overlapping(added).count() >= 2));
      assertCosts(50, () -> assertTrue(tree.remove(added, -1)));
    }
  }

  @Test
  void repeatsOfOneIntervalStayInOrderOfAgeAndCostNothingToPass() {
    IntervalTree<Tick, Integer> tree = new IntervalTree<>();
    Interval<Tick> repeated = from(1, 2);
    List<Integer> values = new ArrayList<>(IntStream.range(0, 1_000).boxed().toList());
    values.forEach(value -> assertCosts(40, () -> tree.insert(from(1, 2), value)));
    tree.insert(from(1, 3), -1);
    assertEquals(1, tree.containing(new Tick(2, fuse)).count());
    assertCosts(A_HIT, () -> tree.containing(new Tick(2, fuse)).count());
    assertTrue(tree.remove(from(1, 3), -1));

    List<Integer> leaving = new ArrayList<>(values);
    Collections.shuffle(leaving, new Random(1));
    for (Integer value : leaving) {
      if (value % 50 == 0) {
        assertEquals(values, Intervals.list(tree.overlapping(repeated).map(KeyValue::value)));
      }
      assertTrue(tree.remove(repeated, value) && values.remove((Object) value));
    }
    assertTrue(tree.isEmpty());
  }

  @Test
  void aSetOrMapCostsWhatItMeets() {
    IntervalSet<Tick> set = new IntervalSet<>();
    IntervalMap<Tick, Integer> map = new IntervalMap<>();
    for (int i = 0; i < SIZE; i++) {
      set.insert(from(10 * i, 10 * i + 5));
      map.insert(from(10 * i, 10 * i + 5), i);
    }
    Interval<Tick> few = from(50_002, 50_033);
    assertCosts(20, () -> assertTrue(map.containsKey(new Tick(50_002, fuse))));
    assertCosts(25, () -> assertTrue(set.overlaps(from(7, 10 * SIZE))));
    assertCosts(25, () -> assertFalse(set.encloses(from(1, 10 * SIZE))));
    assertCosts(40, () -> assertEquals(3, map.gaps(few).count()));
    assertCosts(70, () -> map.merge(few, 1, Integer::sum));
    assertCosts(40, () -> map.insert(few, 1));
    assertCosts(40, () -> assertTrue(map.remove(few)));
    assertCosts(0, () -> assertEquals(SIZE, IntervalSet.from(set.copy()).len()));
    assertCosts(100, () -> IntervalSet.of(few).intersectWith(set));
    assertCosts(100, () -> IntervalSet.of(few).differenceWith(set));
  }

  @Test
  void theLowerEndsAreAbbreviatedEvenIfTheFirstIsMissing() {
    IntervalSet<Long> set = IntervalSet.of(Interval.below(0L));
    IntervalTree<String, Long> tree = IntervalTree.of(Interval.all(), 0L);
    for (long i = 1; i < 100; i++) {
      set.insert(Interval.point(2 * i));
      tree.insert(Interval.atLeast("" + i), i);
    }
    assertTrue(Anatomy.isAbbreviated(set.tree));
    assertTrue(Anatomy.isAbbreviated(set.complement().tree));
    assertTrue(Anatomy.isAbbreviated(Serialized.roundTrip(set).tree));
    assertTrue(Anatomy.isAbbreviated(tree.tree));
  }
}
