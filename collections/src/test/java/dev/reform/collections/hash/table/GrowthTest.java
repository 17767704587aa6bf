package dev.reform.collections.hash.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ladder of capacities, and the rules that choose among them. */
class GrowthTest {
  @Test
  void theLadderRisesByAtMostHalfOnceItIsPastTheFirstSteps() {
    assertEquals(
        List.of(0, 2, 4, 8, 12, 20, 32, 48, 64, 96),
        IntStream.range(0, 10).mapToObj(Growth::capacityAt).toList());
    for (int step = 6; Growth.capacityAt(step) < Table.LIMIT; step++) {
      long capacity = Growth.capacityAt(step);
      int next = Growth.capacityAt(step + 1);
      assertTrue(capacity < next && next <= (capacity + 4) * 3 / 2, "step " + step);
    }
  }

  @Test
  void theStepForACapacityIsTheFirstThatHoldsIt() {
    for (int step = 0; Growth.capacityAt(step) < Table.LIMIT; step++) {
      assertEquals(step, Growth.stepFor(Growth.capacityAt(step)));
      assertEquals(step + 1, Growth.stepFor(Growth.capacityAt(step) + 1));
    }
  }

  @Test
  void onlyATableOfMiddlingSizeDoubles() {
    assertEquals(48, Growth.next(32, 33, 0));
    assertEquals(96, Growth.next(48, 49, 0));
    assertEquals(8192, Growth.next(4096, 4097, 0));
    assertEquals(12288, Growth.next(8192, 8193, 0));
    assertEquals(1024, Growth.next(8, 1000, 0));
  }

  @Test
  void aHintIsBelievedByDegrees() {
    assertEquals(2, Growth.next(0, 1, 2));
    assertEquals(4, Growth.next(0, 1, 1024));
    assertEquals(128, Growth.next(8, 9, 1024));
    assertEquals(512, Growth.next(128, 129, 1024));
    assertEquals(1024, Growth.next(512, 513, 1024));
  }

  @Test
  void everyPositionFitsBelowTheNumberOfBuckets() {
    for (int capacity : new int[] {1, 9, 12, 13, 4096, 4097, 65532, Table.LIMIT}) {
      int buckets = Growth.bucketsFor(capacity);
      assertEquals(1, Integer.bitCount(buckets));
      assertTrue(buckets >= capacity && buckets < 3L * capacity, "capacity " + capacity);
    }
    assertEquals(List.of(16, 32), List.of(Growth.bucketsFor(12), Growth.bucketsFor(13)));
  }

  @Test
  void aTableThatCannotGrowAlwaysPacks() {
    assertFalse(Growth.isWorthPacking(8191, 8192));
    assertTrue(Growth.isWorthPacking(Table.LIMIT - 1, Table.LIMIT));
  }
}
