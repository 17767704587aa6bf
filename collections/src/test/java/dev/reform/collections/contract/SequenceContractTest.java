package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.reform.core.iter.Drain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Growing and shrinking a sequence anywhere. */
@ParameterizedClass
@MethodSource("subjects")
record SequenceContractTest(Subject subject) {
  /** More than one word of bits. */
  private static final int LEN = 70;

  static List<Subject> subjects() {
    return Subject.having("truncate");
  }

  private Verbs.Sequence filled() {
    return subject.filled(Verbs.Sequence.class, ids(0, LEN));
  }

  @Test
  void insertsAndTakesAtEveryPosition() {
    Verbs.Sequence sequence = filled();
    List<Object> model = list(sequence);
    for (int i = 0; i <= LEN; i++) {
      sequence.insert(i, subject.key(100 + i));
      model.add(i, subject.key(100 + i));
      subject.assertHolds(model, sequence);
      assertEquals(some(model.remove(LEN - i)), sequence.take(LEN - i));
      subject.assertHolds(model, sequence);
    }
  }

  @Test
  void splitsAndTruncatesAtEveryPosition() {
    for (int i = 0; i <= LEN; i++) {
      Verbs.Sequence front = filled();
      Verbs.Sequence back = front.splitOff(i);
      subject.assertHolds(subject.items(ids(0, i)), front);
      subject.assertHolds(subject.items(ids(i, LEN)), back);
      front.append(back);
      front.truncate(Integer.MAX_VALUE);
      subject.assertHolds(subject.items(ids(0, LEN)), front);
      front.truncate(i);
      subject.assertHolds(subject.items(ids(0, i)), front);
    }
  }

  @Test
  void drainsWhatLiesBetweenTwoBounds() {
    for (Interval interval : Interval.overIndexes(LEN)) {
      Verbs.Sequence sequence = filled();
      Drain<Object> drain = sequence.drain(interval.lower(), interval.upper());
      subject.assertHolds(subject.items(interval.outside(ids(0, LEN))), sequence);
      sequence.extend(subject.items(ids(200, 210)));
      assertEquals(subject.items(interval.inside(ids(0, LEN))), list(drain), interval::toString);
    }
  }

  @Test
  void dedupKeepsTheFirstOfEachRun() {
    Verbs.Sequence sequence = subject.filled(Verbs.Sequence.class, List.of(0, 0, 1, 0, 1, 1, 1));
    Object first = sequence.iter().next();
    sequence.dedup();
    subject.assertHolds(subject.items(List.of(0, 1, 0, 1)), sequence);
    if (subject.holdsAnyObject()) {
      assertSame(first, sequence.iter().next());
    }
  }

  @Test
  void handlesOutliveTheirIteratorAndWriteInPlace() {
    Verbs.Sequence sequence = filled();
    List<UnaryOperator<Object>> writers = new ArrayList<>();
    if (subject.has("iterMut")) {
      sequence.iterMut().forEach(handle -> writers.add(handle::set));
    } else { // An unboxed vector lends no handles, and is written by index.
      Verbs.Indexed indexed = Binding.bind(Verbs.Indexed.class, sequence);
      ids(0, LEN).forEach(i -> writers.add(element -> indexed.set(i, element)));
    }
    for (int i = 0; i < LEN; i++) {
      assertEquals(subject.key(i), writers.get(i).apply(subject.key(i + 1)));
    }
    subject.assertHolds(subject.items(ids(1, LEN + 1)), sequence);
  }

  @Test
  void aBadIndexOrCountChangesNothing() {
    Verbs.Sequence sequence = filled();
    Object element = subject.key(0);
    for (int bad : new int[] {Integer.MIN_VALUE, -1, LEN + 1, Integer.MAX_VALUE}) {
      assertEquals(none(), sequence.take(bad));
      assertRefused(IndexOutOfBoundsException.class, () -> sequence.insert(bad, element), bad, LEN);
      assertRefused(IndexOutOfBoundsException.class, () -> sequence.splitOff(bad), bad, LEN);
    }
    assertEquals(none(), sequence.take(LEN));
    assertRefused(IllegalArgumentException.class, () -> sequence.truncate(-3), -3, LEN);
    subject.assertHolds(subject.items(ids(0, LEN)), sequence);
  }
}
