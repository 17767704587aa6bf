package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Drain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sorted map and set can hand over the part of a range that passes a test. */
@ParameterizedClass
@MethodSource("subjects")
record DrainIfTest(Subject subject) {
  private static final List<Integer> IDS = evenIds(71);

  static List<Subject> subjects() {
    return Subject.having("drainIf");
  }

  private Drain<Object> drainIf(
      Verbs.All sorted, Bound<?> lower, Bound<?> upper, Predicate<Object> test) {
    return subject.isMap()
        ? Binding.bind(Verbs.SortedMap.class, sorted)
            .drainIf(lower, upper, (key, value) -> test.test(new KeyValue<>(key, value)))
        : Binding.bind(Verbs.SortedSet.class, sorted).drainIf(lower, upper, test);
  }

  @Test
  void asksAboutTheRangeOnceAndRemovesWhatPassesAtOnce() {
    for (int every : List.of(2, 6, 1000)) {
      List<Object> wanted = subject.items(IDS.stream().filter(id -> id % every == 0).toList());
      for (Interval interval : Interval.allOver(0, 17, 18, 140, 141)) {
        Verbs.All sorted = subject.filled(Verbs.All.class, IDS);
        List<Object> asked = new ArrayList<>();
        Drain<Object> drain =
            drainIf(
                sorted,
                interval.lowerKey(subject::key),
                interval.upperKey(subject::key),
                item -> asked.add(item) && wanted.contains(item));
        assertEquals(subject.items(interval.inside(IDS)), asked);
        List<Object> taken = asked.stream().filter(wanted::contains).toList();
        List<Object> kept = subject.items(IDS);
        kept.removeAll(taken);
        subject.assertHolds(kept, sorted);
        sorted.extendOne(subject.item(19));
        assertEquals(taken.size(), drain.len());
        assertEquals(taken, list(drain));
      }
    }
  }

  @Test
  void aTestThatThrowsLosesNothing() {
    Verbs.All sorted = subject.filled(Verbs.All.class, IDS);
    Predicate<Object> failsHalfway =
        item -> {
          if (item.equals(subject.item(70))) {
            throw new ArithmeticException();
          }
          return true;
        };
    assertThrows(
        ArithmeticException.class,
        () -> drainIf(sorted, Bound.unbounded(), Bound.unbounded(), failsHalfway));
    subject.assertHolds(subject.items(IDS), sorted);
  }
}
