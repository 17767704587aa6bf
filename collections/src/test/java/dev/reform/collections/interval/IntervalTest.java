package dev.reform.collections.interval;

import static dev.reform.collections.interval.Interval.above;
import static dev.reform.collections.interval.Interval.atLeast;
import static dev.reform.collections.interval.Interval.atMost;
import static dev.reform.collections.interval.Interval.below;
import static dev.reform.collections.interval.Interval.closed;
import static dev.reform.collections.interval.Interval.closedOpen;
import static dev.reform.collections.interval.Interval.open;
import static dev.reform.collections.interval.Interval.openClosed;
import static dev.reform.collections.interval.Interval.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.interval.Axis.Run;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class IntervalTest {
  @Test
  void everyPairOfIntervalsActsAsTheSetsOfItsValues() {
    Axis.all(2).forEach(IntervalTest::checkPairs);
  }

  private static <T extends Comparable<? super T>> void checkPairs(Axis<T> axis) {
    List<Interval<T>> all = axis.everyInterval();
    for (Interval<T> a : all) {
      Run x = axis.run(a);
      assertEquals(x.isEmpty(), a.isEmpty(), a::toString);
      for (int i = 0; i < axis.probes().size(); i++) {
        assertEquals(x.has(i), a.contains(axis.probes().get(i)), a::toString);
      }
      for (Interval<T> b : all) {
        Run y = axis.run(b);
        Run both = x.and(y);
        Run span =
            x.isEmpty() || y.isEmpty()
                ? (x.isEmpty() ? y : x)
                : new Run(Math.min(x.from(), y.from()), Math.max(x.to(), y.to()));
        assertEquals(
            List.of(
                x.equals(y),
                !both.isEmpty(),
                both.equals(y),
                Option.when(!both.isEmpty(), both),
                span),
            List.of(
                a.equals(b),
                a.overlaps(b),
                a.encloses(b),
                a.intersection(b).map(axis::run),
                axis.run(a.span(b))),
            () -> axis + ": " + a + " and " + b);
        assertTrue(!x.equals(y) || a.hashCode() == b.hashCode(), () -> a + " and " + b);
      }
    }
  }

  @Test
  void theEndsAreShownAsTheyWereWritten() {
    List<Interval<Integer>> all =
        List.of(
            closedOpen(1, 5),
            closed(1, 5),
            open(1, 5),
            openClosed(1, 5),
            atLeast(3),
            above(3),
            atMost(3),
            below(3),
            point(3),
            Interval.all(),
            open(3, 3));
    assertEquals(
        "[[1, 5), [1, 5], (1, 5), (1, 5], [3, +∞), (3, +∞), (-∞, 3], (-∞, 3), [3, 3], (-∞, +∞),"
            + " (3, 3)]",
        all.toString());
    all.forEach(each -> assertEquals("" + each, "" + Interval.of(each.lower(), each.upper())));
    assertEquals(Bound.excluded(1), openClosed(1, 5).lower());
    assertEquals(Bound.included(Long.MAX_VALUE), atMost(Long.MAX_VALUE).upper());
    assertEquals(Bound.unbounded(), atMost(1).lower());
  }

  @Test
  void ofTwoSpellingsOfAnEndTheReceiversIsKept() {
    assertEquals("[1, 4]", closed(1, 4).span(open(0, 5)).toString());
    assertEquals("[1, 4]", closed(1, 4).intersection(open(0, 5)).unwrap().toString());
  }

  @Test
  void anInvertedIntervalIsRefusedWithBothEnds() {
    for (Executable inverted :
        List.<Executable>of(
            () -> closed(5, 4),
            () -> open(5, 4),
            () -> closedOpen(5, 4),
            () -> openClosed(5, 4),
            () -> Interval.of(Bound.included(5), Bound.excluded(4)))) {
      assertEquals(
          "The lower end 5 is above the upper end 4",
          assertThrows(IllegalArgumentException.class, inverted).getMessage());
    }
  }

  @Test
  void nullIsNoEndAndNoValue() {
    String none = null;
    for (Executable call :
        List.<Executable>of(
            () -> closed(none, "a"),
            () -> closed("a", none),
            () -> atLeast(none),
            () -> above(none),
            () -> atMost(none),
            () -> below(none),
            () -> point(none),
            () -> Interval.of(Bound.included(none), Bound.included("a")),
            () -> Interval.of(Bound.included("a"), Bound.excluded(none)),
            () -> Interval.of(null, Bound.included("a")),
            () -> Interval.<String>all().contains(none))) {
      assertThrows(NullPointerException.class, call);
    }
  }

  @Test
  void intervalsOfDifferentTypesAreEqualOnlyIfEmptyOrWhole() {
    assertNotEquals(closed(1, 2), closed(1L, 2L));
    assertNotEquals(atMost(1), below(2L));
    assertNotEquals(closed(1, 2), closed("1", "2"));
    assertNotEquals(closed(1, 2), "[1, 2]");
    assertEqualWithHash(open(1, 2), closedOpen("a", "a"));
    assertEqualWithHash(atMost(Integer.MAX_VALUE), atLeast(Long.MIN_VALUE));
  }

  @Test
  void theScaleOfABigDecimalDoesNotCount() {
    Interval<BigDecimal> plain = closedOpen(new BigDecimal("0"), new BigDecimal("20"));
    assertEqualWithHash(plain, closedOpen(new BigDecimal("-0.00"), new BigDecimal("2E+1")));
    assertFalse(plain.contains(new BigDecimal("20.0")));
    assertEquals(1, IntervalSet.of(plain, atLeast(new BigDecimal("20.00"))).len());
  }

  @Test
  void otherEndsAreEqualOnlyIfTheyHashAlike() {
    record Word(String text) implements Comparable<Word> {
      @Override
      public int compareTo(Word other) {
        return text.compareToIgnoreCase(other.text);
      }
    }
    Interval<Word> lower = point(new Word("a"));
    Interval<Word> upper = point(new Word("A"));
    assertTrue(lower.encloses(upper) && upper.encloses(lower));
    assertNotEquals(lower, upper);
  }

  @Test
  void doublesAreInTheOrderOfCompareTo() {
    assertFalse(atLeast(0.0).contains(-0.0));
    assertFalse(open(-0.0, 0.0).isEmpty());
    assertTrue(above(Double.POSITIVE_INFINITY).contains(Double.NaN));
    assertEqualWithHash(point(Double.NaN), point(0.0 / 0.0));
    assertThrows(IllegalArgumentException.class, () -> closed(Double.NaN, 1.0));
  }

  @Test
  void bigIntegersAreNotAdjacentByTheirLowBits() {
    assertFalse(open(BigInteger.ZERO, BigInteger.ONE.setBit(64)).isEmpty());
    assertFalse(above(BigInteger.valueOf(Long.MAX_VALUE)).isEmpty());
  }

  @Test
  void shortIntervalsHashApart() {
    long hashes =
        IntStream.range(0, 10_000)
            .map(i -> closed(i / 100, i / 100 + i % 100).hashCode())
            .distinct()
            .count();
    assertEquals(10_000, hashes);
    assertNotEquals(closed("a", "b").hashCode(), closed("a", "c").hashCode());
    assertNotEquals(atLeast("a").hashCode(), atMost("a").hashCode());
  }

  private static void assertEqualWithHash(Object a, Object b) {
    assertEquals(a, b);
    assertEquals(b, a);
    assertEquals(a.hashCode(), b.hashCode());
  }
}
