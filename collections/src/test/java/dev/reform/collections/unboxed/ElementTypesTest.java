package dev.reform.collections.unboxed;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.DoubleOption;
import dev.reform.core.Result;
import org.junit.jupiter.api.Test;

/** What differs between the three vectors, and so cannot be in the tests that are derived. */
class ElementTypesTest {
  private static final double OTHER_NAN = Double.longBitsToDouble(0xFFF8_0000_0000_0001L);

  @Test
  void eachSumHasItsOwnArithmetic() {
    assertEquals(2L * Integer.MAX_VALUE, IntVec.of(Integer.MAX_VALUE, Integer.MAX_VALUE).sum());
    assertEquals(Long.MIN_VALUE, LongVec.of(Long.MAX_VALUE, 1).sum());
    assertEquals(0.1 + 0.2 + 0.3, DoubleVec.of(0.1, 0.2, 0.3).sum());
    assertEquals(0.0, new DoubleVec().sum());
  }

  @Test
  void vectorsOfDifferentTypesAreEqualOnlyWhenEmpty() {
    assertNotEquals((Object) IntVec.of(1), LongVec.of(1));
    assertEquals((Object) IntVec.of(), DoubleVec.of());
  }

  @Test
  void everyNaNIsEqualAndTheZerosAreNot() {
    assertEquals(DoubleVec.of(NaN), DoubleVec.of(OTHER_NAN));
    assertEquals(DoubleVec.of(NaN).hashCode(), DoubleVec.of(OTHER_NAN).hashCode());
    assertNotEquals(DoubleVec.of(0.0), DoubleVec.of(-0.0));
    assertTrue(DoubleVec.of(NaN).contains(OTHER_NAN));
    assertFalse(DoubleVec.of(0.0).contains(-0.0));
    DoubleVec vec = DoubleVec.of(NaN, OTHER_NAN, 0.0, -0.0, -0.0);
    vec.dedup();
    assertEquals(DoubleVec.of(NaN, 0.0, -0.0), vec);
  }

  @Test
  void nanIsGreatestAndNegativeZeroIsBelowZero() {
    DoubleVec vec = DoubleVec.of(OTHER_NAN, 0.0, POSITIVE_INFINITY, -0.0, NEGATIVE_INFINITY);
    assertEquals(DoubleOption.some(NEGATIVE_INFINITY), vec.min());
    assertEquals(DoubleOption.some(NaN), vec.max());
    assertEquals(DoubleOption.some(-0.0), DoubleVec.of(0.0, -0.0).min());
    vec.sort();
    assertEquals(DoubleVec.of(NEGATIVE_INFINITY, -0.0, 0.0, POSITIVE_INFINITY, NaN), vec);
    assertEquals(Result.ok(2), vec.binarySearch(0.0));
    assertEquals(Result.ok(4), vec.binarySearch(NaN));
  }
}
