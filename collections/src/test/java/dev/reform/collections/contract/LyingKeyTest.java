package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Chaos;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Iter;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys that break their contract get wrong answers, but cannot hang or tear a collection. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LyingKeyTest {
  /** Compares as it is told to, and collides with one in three of its kind. */
  private record Liar(int id, Comparator<Object> order) implements Comparable<Liar> {
    @Override
    public int compareTo(Liar other) {
      return order.compare(this, other);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Liar liar && liar.id == id;
    }

    @Override
    public int hashCode() {
      return id % 3;
    }
  }

  static List<Subject> comparing() {
    return ThrowingCallbackTest.comparing();
  }

  static List<Subject> sortable() {
    return Subject.where(subject -> subject.has("sort") && subject.domain.isObjects());
  }

  private static List<Comparator<Object>> lies() {
    return List.of(
        Chaos.randomOrder(1),
        Chaos.randomOrder(2),
        Chaos.constantOrder(-1),
        Chaos.constantOrder(0),
        Chaos.constantOrder(1));
  }

  @ParameterizedTest
  @MethodSource("comparing")
  void lenAgreesWithIterationWhateverCompareToAnswers(Subject subject) {
    for (Comparator<Object> lie : lies()) {
      churn(subject, subject.empty(Verbs.All.class), id -> new Liar(id, lie));
    }
  }

  @ParameterizedTest
  @MethodSource("comparing")
  void lenAgreesWithIterationAfterKeysChange(Subject subject) {
    Fuse fuse = new Fuse();
    Verbs.All collection = subject.empty(Verbs.All.class);
    List<Key> keys = ids(0, 200).stream().map(id -> new Key(id, id % 4, fuse)).toList();
    keys.forEach(key -> collection.extendOne(subject.item(key, 0)));
    Random random = new Random(9);
    keys.forEach(key -> key.become(random.nextInt(100)));
    churn(subject, collection, id -> new Key(id, id % 2 == 0 ? id : id % 4, fuse));
  }

  private static void churn(Subject subject, Verbs.All collection, IntFunction<Object> keys) {
    Random random = new Random(10);
    Supplier<Object> key = () -> keys.apply(random.nextInt(300));
    for (int step = 1; step <= 600; step++) {
      collection.extendOne(subject.item(key.get(), 0));
      if (step % 3 == 0 && subject.isHeap()) {
        Binding.bind(Verbs.Heap.class, collection).pop();
      } else if (step % 3 == 0) {
        Binding.bind(Verbs.Keyed.class, collection).remove(key.get());
      }
      if (step % 20 == 0 && subject.isSorted()) {
        cutAndJoin(Binding.bind(Verbs.Sorted.class, collection), key);
      }
      if (step % 20 == 0) {
        assertCounted(collection.len(), collection.iter());
      }
    }
    Verbs.All copy = collection.copy();
    assertCounted(copy.len(), copy.intoIter());
    for (int len = collection.len(); len > 0; len--) {
      if (subject.isCounter()) {
        Iterator<?> first = ((Map<?, ?>) Binding.call(collection, "asMap")).keySet().iterator();
        first.next();
        first.remove();
      } else {
        String verb = subject.isHeap() ? "pop" : "popFirst";
        assertTrue(((Option<?>) Binding.call(collection, verb)).isSome());
      }
    }
    subject.assertHolds(List.of(), collection);
  }

  private static void cutAndJoin(Verbs.Sorted sorted, Supplier<Object> key) {
    Iter<Object> range = sorted.range(Bound.included(key.get()), Bound.excluded(key.get()));
    assertCounted(range.len(), range);
    int len = sorted.len();
    Verbs.Sorted upper = sorted.splitOff(key.get());
    assertEquals(len, sorted.len() + upper.len());
    Drain<Object> drain = upper.drain(Bound.excluded(key.get()), Bound.included(key.get()));
    assertCounted(len - sorted.len() - upper.len(), drain);
    sorted.append(upper);
  }

  private static void assertCounted(int len, Iterable<?> items) {
    List<Object> list = list(items);
    assertEquals(len, list.size());
    assertFalse(list.contains(null));
  }

  @ParameterizedTest
  @MethodSource("sortable")
  void aSortWithALyingComparatorKeepsEveryElement(Subject subject) {
    for (Comparator<Object> lie : lies()) {
      Verbs.Indexed indexed = subject.filled(Verbs.Indexed.class, ids(0, 500));
      Outcome outcome =
          Outcome.of(
              () -> {
                indexed.sort(lie);
                return indexed.binarySearch(0, lie);
              });
      assertTrue(outcome.thrown() == null || outcome.thrown() instanceof IllegalArgumentException);
      indexed.sort();
      subject.assertHolds(subject.items(ids(0, 500)), indexed);
    }
  }
}
