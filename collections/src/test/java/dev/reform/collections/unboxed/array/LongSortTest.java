package dev.reform.collections.unboxed.array;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

class LongSortTest {
  private static final int SPARE = 3;

  /** The radix sort is also called by itself, since it is otherwise given only input that suits. */
  @Test
  void sortsEveryShapeAndLeavesTheSpareSlots() {
    for (SortInput shape : SortInput.values()) {
      for (int len : new int[] {1, 2, 25, 511, 512, 3000, 66_000}) {
        long[] input = shape.fill(new long[len + SPARE]);
        long[] expected = input.clone();
        Arrays.sort(expected, 0, len);
        long[] byRadix = input.clone();
        assertTrue(LongSort.tryRadixSort(byRadix, len));
        assertArrayEquals(expected, byRadix, shape + " of " + len);
        LongSort.sort(input, len);
        assertArrayEquals(expected, input, shape + " of " + len);
      }
    }
  }

  @Test
  void spreadKeysSuitTheRadixSort() {
    for (int len : new int[] {512, 1000, 66_000}) {
      assertTrue(suits(SortInput.RANDOM, len));
      assertTrue(suits(SortInput.TIME_STAMPS, len));
    }
  }

  @Test
  void clusteredKeysSuitItOnlyIfThereAreMany() {
    assertFalse(suits(SortInput.CLUSTERS, 1000));
    assertTrue(suits(SortInput.CLUSTERS, 66_000));
  }

  @Test
  void orderedOrFewValuedKeysNeverSuitIt() {
    for (SortInput shape : EnumSet.range(SortInput.EXTREMES, SortInput.FEW_VALUES)) {
      assertFalse(suits(shape, 1000), shape.name());
      assertFalse(suits(shape, 66_000), shape.name());
    }
  }

  private static boolean suits(SortInput shape, int len) {
    return LongSample.suitsRadixSort(shape.fill(new long[len]), len);
  }
}
