package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Access by index: sequences that have it, and windows into the middle of something larger. */
@ParameterizedClass
@MethodSource("sources")
record IndexedContractTest(String name, Function<List<Object>, Object> factory) {
  private static final int LEN = 11;

  static Stream<Object[]> sources() {
    Stream<Object[]> whole =
        Subject.having("binarySearch").stream()
            .filter(subject -> subject.domain.isObjects())
            .map(subject -> source(subject.name(), elements -> whole(subject, elements)));
    return Stream.concat(
        whole,
        Stream.of(
            source("slice of an array", elements -> Slice.of(elements.toArray())),
            source("slice of a Vec", IndexedContractTest::middle)));
  }

  private static Object[] source(String name, Function<List<Object>, Object> factory) {
    return new Object[] {name, factory};
  }

  private static Object whole(Subject subject, List<Object> elements) {
    Verbs.All collection = subject.empty(Verbs.All.class);
    collection.extend(elements);
    return collection;
  }

  private static Object middle(List<Object> elements) {
    Vec<Object> vec = Vec.of("before", "before");
    vec.extend(elements);
    vec.push("after");
    return vec.slice(1, vec.len()).unwrap().slice(1, elements.size() + 1).unwrap();
  }

  private Verbs.Indexed of(List<?> elements) {
    return Binding.bind(Verbs.Indexed.class, factory.apply(list(elements)));
  }

  @Test
  void readsAndWritesEachIndex() {
    Verbs.Indexed indexed = of(ids(0, LEN));
    for (int i = 0; i < LEN; i++) {
      assertEquals(some(i), indexed.get(i));
      assertEquals(i, indexed.set(i, null));
      assertEquals(some(null), indexed.get(i));
      assertTrue(indexed.contains(null));
      assertNull(indexed.getMut(i).unwrap().set(i + 99));
      assertEquals(i + 100, indexed.getMut(i).unwrap().update(old -> (Integer) old + 1));
      assertEquals(i + 100, indexed.at(i));
    }
    assertEquals(ids(100, 100 + LEN), list(indexed));
    assertFalse(indexed.contains("before") || indexed.contains("after") || indexed.contains(null));
  }

  @Test
  void anIndexOutsideIsAbsentOrRefused() {
    Verbs.Indexed indexed = of(ids(0, LEN));
    for (int bad : new int[] {Integer.MIN_VALUE, -1, LEN, LEN + 1, Integer.MAX_VALUE}) {
      assertEquals(none(), indexed.get(bad));
      assertEquals(none(), indexed.getMut(bad));
      assertRefused(IndexOutOfBoundsException.class, () -> indexed.at(bad), bad, LEN);
      assertRefused(IndexOutOfBoundsException.class, () -> indexed.set(bad, 0), bad, LEN);
      assertRefused(IndexOutOfBoundsException.class, () -> indexed.swap(0, bad), bad, LEN);
      assertRefused(IndexOutOfBoundsException.class, () -> indexed.swap(bad, 0), bad, LEN);
    }
    assertEquals(ids(0, LEN), list(indexed));
  }

  @Test
  void rangesYieldWhatLiesBetweenTheirBounds() {
    for (Interval interval : Interval.overIndexes(LEN)) {
      Verbs.Indexed indexed = of(ids(0, LEN));
      List<Integer> inside = interval.inside(ids(0, LEN));
      Iter<Object> range = indexed.range(interval.lower(), interval.upper());
      assertEquals(inside.size(), range.len(), interval::toString);
      assertEquals(inside, list(range), interval::toString);
      indexed.rangeMut(interval.lower(), interval.upper()).rev().forEach(each -> each.set(-1));
      assertEquals(
          ids(0, LEN).stream().map(i -> interval.contains(i) ? -1 : i).toList(), list(indexed));
    }
  }

  @Test
  void binarySearchGivesTheIndexOrThePlaceToInsert() {
    for (int len = 0; len <= LEN; len++) {
      Verbs.Indexed indexed = of(evenIds(len));
      for (int sought = -1; sought < 2 * len; sought++) {
        var expected = sought % 2 == 0 ? Result.ok(sought / 2) : Result.err((sought + 1) / 2);
        assertEquals(expected, indexed.binarySearch(sought));
        assertEquals(expected, indexed.binarySearch(sought, Subject.natural()));
      }
    }
  }

  @Test
  void sortIsStable() {
    for (int len : new int[] {0, 1, 2, LEN, 40, 300}) {
      List<Integer> expected = new ArrayList<>(ids(0, len));
      Collections.shuffle(expected, new Random(len));
      Verbs.Indexed indexed = of(expected);
      Comparator<Integer> byLastDigit = Comparator.comparingInt(number -> number % 10);
      expected.sort(byLastDigit);
      indexed.sort(byLastDigit);
      assertEquals(expected, list(indexed));
      indexed.sort();
      assertEquals(ids(0, len), list(indexed));
    }
  }

  @Test
  void rearranges() {
    Verbs.Indexed indexed = of(ids(0, 5));
    indexed.swap(0, 3);
    indexed.swap(2, 2);
    assertEquals(List.of(3, 1, 2, 0, 4), list(indexed));
    indexed.reverse();
    assertEquals(List.of(4, 0, 2, 1, 3), list(indexed));
    indexed.fill(7);
    assertEquals(Collections.nCopies(5, 7), list(indexed));
  }

  @Test
  void toArrayCopiesAndAsListDoesNot() {
    Verbs.Indexed indexed = of(ids(0, 4));
    indexed.toArray()[0] = "lost";
    indexed.asList().set(1, 9);
    Object[] typed = indexed.toArray(Integer[]::new);
    assertEquals(Integer[].class, typed.getClass());
    assertArrayEquals(new Object[] {0, 9, 2, 3}, typed);
    assertEquals(List.of(0, 9, 2, 3), indexed.asList());
  }
}
