package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every double-ended iterator of every collection, read from both ends in every pattern. */
@ParameterizedClass
@MethodSource("sources")
record IteratorContractTest(Subject subject, String verb) {
  private static final List<String> VERBS =
      List.of(
          "iter",
          "iterMut",
          "intoIter",
          "drain",
          "keys",
          "values",
          "valuesMut",
          "intoKeys",
          "intoValues");

  static Stream<Object[]> sources() {
    return VERBS.stream()
        .flatMap(verb -> Subject.having(verb).stream().map(each -> new Object[] {each, verb}));
  }

  private record Reading(DoubleEnded<?> iterator, Deque<Object> expected) {
    void step(boolean fromBack) {
      assertEquals(expected.size(), iterator.len());
      assertTrue(iterator.sizeHint() <= expected.size());
      assertTrue(iterator.hasNext());
      assertEquals(
          fromBack ? expected.removeLast() : expected.removeFirst(),
          plain((fromBack ? iterator.tryNextBack() : iterator.tryNext()).unwrap()));
    }

    void assertSpent() {
      assertEquals(0, iterator.len());
      assertFalse(iterator.hasNext());
      assertTrue(iterator.tryNext().isNone());
      assertTrue(iterator.tryNextBack().isNone());
      assertThrows(NoSuchElementException.class, iterator::next);
      assertEquals(0, iterator.len());
    }
  }

  private static Object plain(Object item) {
    return item instanceof Mut<?> handle ? handle.get() : item;
  }

  private Reading read(int size) {
    Verbs.All collection = subject.filled(Verbs.All.class, ids(0, size));
    Deque<Object> expected = new ArrayDeque<>();
    collection.forEach(item -> expected.add(part(item)));
    return new Reading((DoubleEnded<?>) Binding.call(collection, verb), expected);
  }

  private Object part(Object item) {
    if (item instanceof KeyValue<?, ?> entry) {
      return switch (verb) {
        case "keys", "intoKeys" -> entry.key();
        case "values", "valuesMut", "intoValues", "iterMut" -> entry.value();
        default -> entry;
      };
    }
    return item;
  }

  @Test
  void theEndsMeetWithoutCrossing() {
    for (int size = 0; size <= 4; size++) {
      for (int pattern = 0; pattern < 1 << size; pattern++) {
        Reading reading = read(size);
        for (int step = 0; step < size; step++) {
          reading.step(((pattern >> step) & 1) == 1);
        }
        reading.assertSpent();
      }
    }
    Random random = new Random(1);
    Reading reading = read(300);
    while (!reading.expected.isEmpty()) {
      reading.step(random.nextBoolean());
    }
    reading.assertSpent();
  }

  @Test
  void bulkReadsStartWhereTheStepsLeftOff() {
    List<Function<DoubleEnded<?>, List<Object>>> reads =
        List.of(
            Subject::list,
            iterator -> new ArrayList<>(iterator.stream().toList()),
            iterator -> {
              List<Object> seen = new ArrayList<>();
              iterator.forEachRemaining(seen::add);
              return seen;
            },
            iterator -> {
              List<Object> seen = list(iterator.rev());
              Collections.reverse(seen);
              return seen;
            });
    for (var bulk : reads) {
      Reading reading = read(140);
      reading.step(false);
      reading.step(true);
      assertEquals(
          list(reading.expected),
          bulk.apply(reading.iterator).stream().map(IteratorContractTest::plain).toList());
      reading.assertSpent();
    }
  }

  @Test
  void skippingAndCountingAgreeWithStepping() {
    List<Object> expected = list(read(140).expected);
    DoubleEnded<?> iterator = read(140).iterator;
    assertEquals(expected.get(70), plain(iterator.nth(70).unwrap()));
    assertEquals(69, iterator.len());
    assertEquals(expected.get(139), plain(iterator.last().unwrap()));
    assertEquals(140, read(140).iterator.count());
    assertTrue(read(3).iterator.nth(3).isNone());
  }

  @Test
  void isOfExactlyOneKind() {
    DoubleEnded<?> iterator = read(2).iterator;
    assertEquals(verb.endsWith("Mut"), iterator instanceof IterMut);
    assertEquals(verb.startsWith("into"), iterator instanceof IntoIter);
    assertEquals(verb.equals("drain"), iterator instanceof Drain);
    assertEquals(Set.of("iter", "keys", "values").contains(verb), iterator instanceof Iter);
    assertSame(iterator, iterator.iterator());
  }
}
