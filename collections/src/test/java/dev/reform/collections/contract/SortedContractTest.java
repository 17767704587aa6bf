package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Iter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Ranges and neighbours, in sorted maps and sets. */
@ParameterizedClass
@MethodSource("subjects")
record SortedContractTest(Subject subject) {
  /** Ids 2, 4, … 140: there is room below, between and above them. */
  private static final List<Integer> IDS = evenIds(71).subList(1, 71);

  private static final List<Interval> INTERVALS = Interval.allOver(0, 2, 17, 18, 128, 140, 141);

  static List<Subject> subjects() {
    return Subject.where(Subject::isSorted);
  }

  private Verbs.Sorted filled() {
    return subject.filled(Verbs.Sorted.class, IDS);
  }

  @Test
  void rangesYieldWhatLiesBetweenTheirBoundsFromBothEnds() {
    Verbs.Sorted sorted = filled();
    for (Interval interval : INTERVALS) {
      List<Object> inside = subject.items(interval.inside(IDS));
      Supplier<Iter<Object>> range =
          () -> sorted.range(interval.lowerKey(subject::key), interval.upperKey(subject::key));
      assertEquals(inside.size(), range.get().len(), interval::toString);
      assertEquals(inside, list(range.get()), interval::toString);
      Iter<Object> pinched = range.get();
      Deque<Object> left = new ArrayDeque<>(inside);
      while (pinched.hasNext()) {
        assertEquals(Option.ofNullable(left.pollLast()), pinched.tryNextBack());
        assertEquals(Option.ofNullable(left.pollFirst()), pinched.tryNext());
        assertEquals(left.size(), pinched.len());
      }
      assertEquals(List.of(), list(left));
      if (subject.isMap()) {
        assertEquals(
            inside,
            list(
                Binding.bind(Verbs.Map.class, sorted)
                    .rangeMut(interval.lowerKey(subject::key), interval.upperKey(subject::key))
                    .map(handle -> new KeyValue<>(handle.key(), handle.get()))));
      }
    }
  }

  @Test
  void drainsWhatLiesBetweenTwoBounds() {
    for (Interval interval : INTERVALS) {
      Verbs.Sorted sorted = filled();
      Drain<Object> drain =
          sorted.drain(interval.lowerKey(subject::key), interval.upperKey(subject::key));
      subject.assertHolds(subject.items(interval.outside(IDS)), sorted);
      sorted.extendOne(subject.item(19));
      assertEquals(subject.items(interval.inside(IDS)), list(drain), interval::toString);
    }
  }

  @Test
  void theGreatestAndLeastKeysMakeBoundsThatDoNotOverflow() {
    List<Object> extremes =
        switch (subject.domain) {
          case LONGS -> List.of(Long.MIN_VALUE, Long.MAX_VALUE);
          case INTEGERS, SMALL_INTS -> List.of(Integer.MIN_VALUE, Integer.MAX_VALUE);
          default -> List.of("", "\uFFFF".repeat(20));
        };
    Object least = extremes.get(0);
    Object greatest = extremes.get(1);
    Verbs.Sorted sorted = filled();
    assertEquals(0, sorted.range(Bound.excluded(greatest), Bound.unbounded()).count());
    assertEquals(0, sorted.range(Bound.unbounded(), Bound.excluded(least)).count());
    assertEquals(IDS.size(), sorted.range(Bound.included(least), Bound.included(greatest)).len());
    assertEquals(none(), sorted.higher(greatest).or(sorted.ceiling(greatest)));
    assertEquals(none(), sorted.lower(least).or(sorted.floor(least)));
    assertEquals(none(), sorted.get(least).or(sorted.take(greatest)));
    assertEquals(sorted.last(), sorted.floor(greatest));
    assertEquals(sorted.first(), sorted.ceiling(least));
    assertTrue(sorted.splitOff(greatest).isEmpty());
    assertEquals(IDS.size(), sorted.splitOff(least).len());
  }

  @Test
  void findsTheNeighboursOfEveryKeyAndGap() {
    for (List<Integer> ids : List.of(List.<Integer>of(), List.of(4), IDS)) {
      Verbs.Sorted sorted = subject.filled(Verbs.Sorted.class, ids);
      NavigableSet<Integer> model = new TreeSet<>(ids);
      for (int id = 0; id <= 142; id++) {
        Object key = subject.key(id);
        assertEquals(item(model.floor(id)), sorted.floor(key));
        assertEquals(item(model.ceiling(id)), sorted.ceiling(key));
        assertEquals(item(model.lower(id)), sorted.lower(key));
        assertEquals(item(model.higher(id)), sorted.higher(key));
        if (subject.has("rank")) {
          Verbs.Counted counted = Binding.bind(Verbs.Counted.class, sorted);
          assertEquals(model.headSet(id).size(), counted.rank(key));
          assertEquals(item(model.ceiling(id)), counted.nth(counted.rank(key)));
          assertEquals(none(), counted.nth(-1 - id));
        }
      }
    }
  }

  private Option<Object> item(Integer id) {
    return id == null ? none() : some(subject.item(id));
  }

  @Test
  void splitsAtEveryKeyAndGapAndJoinsEitherWay() {
    for (int id = 0; id <= 142; id++) {
      Interval above = new Interval(Bound.included(id), Bound.unbounded());
      Verbs.Sorted low = filled();
      Verbs.Sorted high = low.splitOff(subject.key(id));
      subject.assertHolds(subject.items(above.outside(IDS)), low);
      subject.assertHolds(subject.items(above.inside(IDS)), high);
      Verbs.Sorted joined = id % 2 == 0 ? low : high;
      joined.append(id % 2 == 0 ? high : low);
      subject.assertHolds(subject.items(IDS), joined);
    }
  }

  @Test
  void appendMergesKeysThatInterleave() {
    Verbs.Sorted sorted = filled();
    sorted.append(subject.filled(Verbs.Sorted.class, ids(0, 139)));
    sorted.extendOne(subject.item(139));
    subject.assertHolds(subject.items(ids(0, 141)), sorted);
  }
}
