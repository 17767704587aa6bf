package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Borrow;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A call that is refused says why with a usual exception, and changes nothing. */
class RefusedCallTest {
  private static final List<Class<?>> USUAL =
      List.of(
          IllegalArgumentException.class,
          IllegalStateException.class,
          IndexOutOfBoundsException.class,
          NoSuchElementException.class,
          UnsupportedOperationException.class);

  @TestFactory
  Stream<DynamicTest> anyCallEitherWorksOrChangesNothing() {
    return Call.sweep(
        Face.all(),
        call -> !call.is("into.*|(add|put)All"),
        call -> {
          Specimen specimen = call.face().specimen();
          List<String> before = specimen.contents();
          Outcome outcome = call.make(specimen);
          if (outcome.thrown() != null) {
            assertTrue(USUAL.contains(outcome.thrown().getClass()), outcome::toString);
            assertEquals(before, specimen.contents());
          }
          specimen.assertSound();
        });
  }

  /** A null comparator stands for natural order, and a null element is a value. */
  @TestFactory
  Stream<DynamicTest> aNullCallbackBoundOrCollectionIsRefusedEvenWhenEmpty() {
    Set<Class<?>> nullable = Set.of(Object.class, Comparator.class);
    return Call.sweep(
        Face.collections(),
        call -> call.pick() == Call.PRESENT && !call.is("matches"),
        call -> {
          Class<?>[] types = call.method().getParameterTypes();
          for (int i = 0; i < types.length; i++) {
            // A bare null picks the Borrow overload at compile time, where it means the null key.
            if (!types[i].isPrimitive()
                && !nullable.contains(types[i])
                && types[i] != Borrow.class) {
              assertRefusesNull(call, i, List.of());
              assertRefusesNull(call, i, Specimen.IDS);
            }
          }
        });
  }

  private static void assertRefusesNull(Call call, int position, List<Integer> ids) {
    Specimen specimen = call.face().specimen(ids);
    List<String> before = specimen.contents();
    Object[] arguments = call.arguments(specimen);
    arguments[position] = null;
    assertThrows(NullPointerException.class, call.prepare(specimen, arguments)::get);
    assertEquals(before, specimen.contents());
  }

  /**
   * Where the key type is Object, Java compiles {@code map.get(null)} as a call of the Borrow
   * overload.
   */
  @TestFactory
  Stream<DynamicTest> aBareNullIsTheNullKey() {
    return Call.sweep(
        Face.collections().stream().filter(face -> !face.subject().isSorted()).toList(),
        call -> List.of(call.method().getParameterTypes()).equals(List.of(Borrow.class)),
        call -> {
          Method byKey =
              Signatures.method(call.face().api(), call.method().getName(), Object.class);
          assertEquals(withNull(new Call(call.face(), byKey, call.pick())), withNull(call));
        });
  }

  @Test
  void aBareNullIsTheNullKeyOfATreeThatOrdersIt() {
    BTreeMap<Object, Integer> map = new BTreeMap<>(Comparator.nullsFirst(Subject.natural()));
    map.entry(null).orInsert(1);
    assertEquals(some(1), map.get(null));
    BTreeSet<Object> set = new BTreeSet<>(Comparator.nullsFirst(Subject.natural()));
    assertTrue(set.insert(null) && set.contains(null) && set.remove(null));
  }

  private static Outcome withNull(Call call) {
    Specimen specimen = call.face().specimen();
    specimen.backing.extendOne(call.face().subject().item(null, 0));
    return Outcome.settled(call.prepare(specimen, new Object[] {null}));
  }

  static List<Subject> ordered() {
    return Subject.where(each -> each.domain.isObjects() && (each.isSorted() || each.isHeap()));
  }

  @ParameterizedTest
  @MethodSource("ordered")
  void aKeyThatCannotBeComparedIsRefused(Subject subject) {
    Verbs.All collection = subject.empty(Verbs.All.class);
    Object incomparable = subject.item(new Object(), 0);
    assertThrows(ClassCastException.class, () -> collection.extendOne(incomparable));
    assertThrows(NullPointerException.class, () -> collection.extendOne(subject.item(null, 0)));
    subject.assertHolds(List.of(), collection);
    List<Object> longs = ids(0, 100).stream().map(id -> subject.item((long) id, id)).toList();
    collection.extend(longs);
    for (Object foreign : List.of(5, 500, "5", 5.0)) {
      assertThrows(ClassCastException.class, () -> collection.extendOne(subject.item(foreign, 0)));
      if (subject.isKeyed()) {
        Verbs.Sorted sorted = Binding.bind(Verbs.Sorted.class, collection);
        assertThrows(ClassCastException.class, () -> sorted.get(foreign));
        assertThrows(ClassCastException.class, () -> sorted.remove(foreign));
        assertThrows(ClassCastException.class, () -> sorted.floor(foreign));
        assertThrows(ClassCastException.class, () -> sorted.splitOff(foreign));
      }
    }
    subject.assertHolds(longs, collection);
  }

  static List<Subject> indexedByKey() {
    return Subject.where(subject -> subject.domain == Domain.SMALL_INTS);
  }

  @ParameterizedTest
  @MethodSource("indexedByKey")
  void aKeyOutsideTheLimitIsRefusedOnInsertionAndAbsentOnLookUp(Subject subject) {
    Verbs.Keyed keyed = subject.filled(Verbs.Keyed.class, ids(0, 9));
    for (int bad : new int[] {Integer.MIN_VALUE, -1, Integer.MAX_VALUE}) {
      Object item = subject.item(bad, 0);
      assertRefused(IllegalArgumentException.class, () -> keyed.extendOne(item), bad, "limit");
      assertEquals(none(), keyed.get(bad).or(keyed.take(bad)));
      assertFalse(keyed.remove(bad));
    }
    subject.assertHolds(subject.items(ids(0, 9)), keyed);
  }
}
