package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.fixtures.Garbage;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.DoubleEnded;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What has left a collection can be collected. */
class ReachabilityTest {
  @TestFactory
  Stream<DynamicTest> noCallLeavesAStaleReference() {
    return Call.sweep(
        Face.all().stream().filter(face -> holdsObjects(face.subject())).toList(),
        // A tree keeps totals, and the made-up functions of a summary give values as totals.
        call -> !(call.is("summary") && call.takesCallback()),
        call -> {
          Specimen specimen = call.face().specimen();
          call.make(specimen);
          assertReachesOnly(
              specimen.isConsumed() ? List.of() : specimen.backing, specimen.backing, specimen);
          if (specimen.other != null) {
            assertReachesOnly(specimen.other, specimen.other, specimen);
          }
        });
  }

  /** A new collection must not share the slots of its source. */
  @TestFactory
  Stream<DynamicTest> aPartThatIsSplitOffReachesOnlyItself() {
    return Call.sweep(
        subjects().stream().map(Face::of).toList(),
        call -> call.is("splitOff"),
        call -> {
          Specimen specimen = call.face().specimen();
          Iterable<?> part = (Iterable<?>) call.prepare(specimen).get();
          assertReachesOnly(part, part, specimen);
        });
  }

  static List<Subject> subjects() {
    return Subject.where(ReachabilityTest::holdsObjects);
  }

  private static boolean holdsObjects(Subject subject) {
    return subject.domain.isObjects() || subject.holdsAnyObject();
  }

  @TestFactory
  Stream<DynamicTest> anOwningIteratorLetsGoOfWhatItYields() {
    return Call.sweep(
        subjects().stream().map(Face::of).toList(),
        call -> call.is("intoIter"),
        call -> {
          Specimen specimen = call.face().specimen();
          Deque<Object> left = new ArrayDeque<>(list(specimen.backing));
          DoubleEnded<?> iterator = (DoubleEnded<?>) call.prepare(specimen).get();
          while (iterator.hasNext()) {
            left.remove(
                (left.size() % 3 == 0 ? iterator.tryNextBack() : iterator.tryNext()).unwrap());
            assertReachesOnly(left, iterator, specimen);
          }
        });
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void noSeparatorOrHoleKeepsAKeyAsALargeCollectionEmpties(Subject subject) {
    Specimen specimen = Face.of(subject).specimen(ids(0, 300));
    Random random = new Random(7);
    while (!specimen.backing.isEmpty()) {
      if (subject.isKeyed()) {
        Verbs.Keyed keyed = Binding.bind(Verbs.Keyed.class, specimen.backing);
        ids(0, 60).forEach(i -> keyed.remove(subject.key(random.nextInt(300))));
        keyed.iter().tryNext().ifSome(first -> removeFirst(subject, keyed, first));
      } else {
        Binding.bind(Verbs.Elements.class, specimen.backing).retain(any -> random.nextInt(4) > 0);
      }
      assertReachesOnly(specimen.backing, specimen.backing, specimen);
    }
  }

  private static void removeFirst(Subject subject, Verbs.Keyed keyed, Object first) {
    if (subject.has("popFirst")) {
      keyed.popFirst();
    } else {
      keyed.remove(((KeyValue<?, ?>) first).key());
    }
  }

  private static void assertReachesOnly(Iterable<?> items, Object holder, Specimen specimen) {
    Set<Object> held = Snapshot.identitySet();
    for (Object item : items) {
      held.addAll(item instanceof KeyValue<?, ?> e ? List.of(e.key(), e.value()) : List.of(item));
    }
    Snapshot snapshot = Snapshot.of(holder);
    assertEquals(
        List.of(),
        specimen.made.stream().filter(o -> snapshot.reaches(o) && !held.contains(o)).toList(),
        "still reachable");
  }

  /** The collector sees what reflection might not, such as a static cache. */
  @Test
  void weakReferencesToRemovedElementsAreCleared() {
    Garbage garbage = new Garbage();
    List<Object> survivors = new ArrayList<>();
    for (Face face : Face.wholeViews()) {
      if (holdsObjects(face.subject())) {
        Specimen specimen = face.specimen(ids(30, 130));
        specimen.made.forEach(made -> garbage.watch(face.name(), made));
        specimen.made.clear();
        Object view = specimen.target;
        Iterator<?> iterator =
            (view instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) view).iterator();
        while (iterator.hasNext()) {
          iterator.next();
          iterator.remove();
        }
        survivors.add(view);
      }
    }
    garbage.assertCollected(survivors);
  }

  @Test
  void aKeyFromASmallSliceDoesNotKeepItsBuffer() {
    Garbage garbage = new Garbage();
    List<Verbs.Map> maps = new ArrayList<>();
    for (Subject subject : Subject.where(each -> each.isMap() && each.domain.isObjects())) {
      maps.add(keyedFromBuffers(subject, garbage));
    }
    garbage.assertCollected(maps);
    maps.forEach(map -> assertEquals(List.of("xx", "xxx", "xxxx"), list(map.keys())));
  }

  private static Verbs.Map keyedFromBuffers(Subject subject, Garbage garbage) {
    String text = garbage.watch(subject + " String", "x".repeat(10_000));
    char[] chars = garbage.watch(subject + " char[]", text.toCharArray());
    byte[] bytes = garbage.watch(subject + " byte[]", text.getBytes(StandardCharsets.UTF_8));
    Verbs.Map map = subject.empty(Verbs.Map.class);
    for (Borrow<?> key : List.of(Str.of(text, 5, 7), Str.of(chars, 5, 8), Utf8.of(bytes, 5, 9))) {
      if (subject.isCounter()) {
        Binding.bind(Verbs.Counting.class, map).add(key);
      } else {
        map.entry(key).orInsert(1);
      }
    }
    return map;
  }
}
