package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The verbs of a set, and its algebra. */
@ParameterizedClass
@MethodSource("subjects")
record SetContractTest(Subject subject) {
  /** Empty, equal, nested, overlapping, disjoint, and of very different sizes. */
  private static final List<List<Integer>> OPERANDS =
      List.of(
          List.of(),
          List.of(4),
          List.of(3, 4, 299),
          ids(0, 9),
          evenIds(20),
          ids(30, 60),
          ids(0, 200));

  static List<Subject> subjects() {
    return Subject.having("asSet");
  }

  private Verbs.Set filled(List<Integer> ids) {
    return subject.filled(Verbs.Set.class, ids);
  }

  @Test
  void agreesWithJavaUtil() {
    Verbs.Set set = filled(List.of());
    Set<Object> model = subject.isSorted() ? new TreeSet<>() : new LinkedHashSet<>();
    Random random = new Random(5);
    for (int step = 0; step < 1200; step++) {
      Object element = subject.key(random.nextInt(120));
      Option<Object> stored = Option.when(model.contains(element), element);
      assertEquals(stored, set.get(element));
      assertEquals(stored.isSome(), set.contains(element));
      if (random.nextInt(1200) > step) {
        assertEquals(
            model.add(element),
            step % 2 == 0 ? set.insert(element) : set.replace(element).isNone());
      } else {
        assertEquals(
            model.remove(element),
            step % 2 == 0 ? set.remove(element) : set.take(element).equals(some(element)));
      }
      subject.assertHolds(list(model), set);
    }
  }

  @Test
  void insertKeepsTheStoredElementAndReplaceDoesNot() {
    Verbs.Set set = filled(ids(0, 40));
    for (int id = 0; id < 40; id++) {
      Object stored = set.get(subject.key(id)).unwrap();
      Object twin = subject.key(id);
      assertFalse(set.insert(twin));
      assertStored(stored, set.replace(twin).unwrap());
      assertStored(twin, set.get(stored).unwrap());
    }
    subject.assertHolds(subject.items(ids(0, 40)), set);
  }

  @SuppressWarnings("ReferenceEquality")
  private void assertStored(Object expected, Object actual) {
    assertEquals(expected, actual);
    assertTrue(!subject.domain.isObjects() || expected == actual);
  }

  @Test
  void comparesWithOtherSets() {
    for (List<Integer> left : OPERANDS) {
      for (List<Integer> right : OPERANDS) {
        assertEquals(Set.copyOf(right).containsAll(left), filled(left).isSubset(filled(right)));
        assertEquals(Set.copyOf(left).containsAll(right), filled(left).isSuperset(filled(right)));
        assertEquals(Collections.disjoint(left, right), filled(left).isDisjoint(filled(right)));
      }
    }
  }

  @Test
  void union() {
    assertAlgebra(Verbs.Set::union, Verbs.Set::unionWith, (left, right) -> left || right);
  }

  @Test
  void intersection() {
    assertAlgebra(Verbs.Set::intersection, Verbs.Set::intersectWith, (l, r) -> l && r);
  }

  @Test
  void difference() {
    assertAlgebra(Verbs.Set::difference, Verbs.Set::differenceWith, (l, r) -> l && !r);
  }

  @Test
  void symmetricDifference() {
    assertAlgebra(
        Verbs.Set::symmetricDifference, Verbs.Set::symmetricDifferenceWith, (l, r) -> l ^ r);
  }

  private void assertAlgebra(
      BiFunction<Verbs.Set, Verbs.Set, Items<Object>> lazy,
      BiConsumer<Verbs.Set, Verbs.Set> inPlace,
      BiPredicate<Boolean, Boolean> wanted) {
    for (List<Integer> leftIds : OPERANDS) {
      for (List<Integer> rightIds : OPERANDS) {
        Stream<Integer> ids =
            Stream.concat(leftIds.stream(), rightIds.stream())
                .distinct()
                .filter(id -> wanted.test(leftIds.contains(id), rightIds.contains(id)));
        List<Object> expected = subject.items((subject.isSorted() ? ids.sorted() : ids).toList());
        Verbs.Set left = filled(leftIds);
        Verbs.Set right = filled(rightIds);
        Items<Object> items = lazy.apply(left, right);
        assertTrue(items.sizeHint() <= expected.size());
        subject.assertYields(expected, items);
        assertEquals(none(), items.tryNext());
        inPlace.accept(left, right);
        subject.assertHolds(expected, left);
        subject.assertHolds(subject.items(rightIds), right);
      }
    }
  }
}
