package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What goes wrong with java.util views: removal while iterating, kept entries, nulls, bounds. */
class ViewFaultTest {
  private static Stream<Face> maps() {
    return Face.wholeViews().stream().filter(face -> face.is(Map.class));
  }

  static List<Face> mapsOfObjects() {
    return maps().filter(face -> face.subject().holdsAnyObject()).toList();
  }

  static List<Face> mapsOfNumbers() {
    return maps().filter(face -> face.subject().hasNumberValues()).toList();
  }

  static List<Face> mapsAndSubMaps() {
    return Face.views().stream().filter(face -> face.is(Map.class)).toList();
  }

  static List<Face> collections() {
    return Face.views().stream()
        .filter(face -> face.is(Collection.class) && face.subject().domain != Domain.BITS)
        .toList();
  }

  static List<Face> navigable() {
    return Face.wholeViews().stream().filter(face -> face.subject().isSorted()).toList();
  }

  @SuppressWarnings("unchecked")
  private static Map<Object, Object> map(Specimen specimen) {
    return (Map<Object, Object>) specimen.target;
  }

  @ParameterizedTest
  @MethodSource("collections")
  void removingWhileIteratingSeesEachElementOnce(Face face) {
    for (int percent : new int[] {10, 50, 90, 100}) {
      Random random = new Random(percent);
      List<Integer> ids = new ArrayList<>(ids(0, percent == 10 ? 45 : 200));
      Collections.shuffle(ids, random);
      Specimen specimen = face.specimen(ids);
      Collection<?> view = (Collection<?>) specimen.target;
      List<String> before = Specimen.texts(view);
      List<String> seen = new ArrayList<>();
      List<String> kept = new ArrayList<>();
      for (Iterator<?> iterator = view.iterator(); iterator.hasNext(); ) {
        String element = String.valueOf(iterator.next());
        seen.add(element);
        if (!iterator.hasNext() || random.nextInt(100) < percent) {
          iterator.remove();
          assertThrows(IllegalStateException.class, iterator::remove);
        } else {
          kept.add(element);
        }
      }
      face.subject().assertYields(before, seen);
      face.subject().assertYields(kept, Specimen.texts(view));
      assertEquals(ids.size() - (seen.size() - kept.size()), specimen.backing.len());
      specimen.assertSound();
    }
  }

  @ParameterizedTest
  @MethodSource("mapsAndSubMaps")
  void everyWriteLandsAmidRemovals(Face face) {
    Specimen specimen = face.specimen(ids(0, 200));
    Map<Object, Object> map = map(specimen);
    Subject subject = face.subject();
    Map<Object, Object> model = new LinkedHashMap<>();
    Random random = new Random(8);
    Map.Entry<Object, Object> earlier = null;
    for (var iterator = map.entrySet().iterator(); iterator.hasNext(); ) {
      Map.Entry<Object, Object> entry = iterator.next();
      entry.setValue(subject.valueFor("first"));
      if (random.nextInt(3) > 0) {
        iterator.remove();
      } else {
        model.put(entry.getKey(), subject.valueFor("first"));
        earlier = entry;
      }
      if (earlier != null) {
        model.put(earlier.getKey(), subject.valueFor(model.size()));
        earlier.setValue(subject.valueFor(model.size()));
      }
    }
    subject.assertYields(list(model.entrySet()), map.entrySet());
    Predicate<Map.Entry<Object, Object>> writeThenJudge =
        entry -> ((Number) entry.setValue(subject.valueFor("second"))).intValue() % 2 == 0;
    model.entrySet().removeIf(writeThenJudge);
    map.entrySet().removeIf(writeThenJudge);
    subject.assertYields(list(model.entrySet()), map.entrySet());
    specimen.assertSound();
  }

  @ParameterizedTest
  @MethodSource("mapsAndSubMaps")
  void aKeptEntryStaysWithItsKey(Face face) {
    Specimen specimen = face.specimen(ids(0, 200));
    Map<Object, Object> map = map(specimen);
    List<Map.Entry<Object, Object>> entries = new ArrayList<>(map.entrySet());
    List<Object> keys = new ArrayList<>(map.keySet());
    List<Object> values = new ArrayList<>(map.values());
    ids(0, keys.size()).stream().filter(i -> i % 4 != 3).forEach(i -> map.remove(keys.get(i)));
    specimen.add(ids(200, 500));
    int len = specimen.backing.len();
    for (int i = 0; i < entries.size(); i++) {
      Map.Entry<Object, Object> entry = entries.get(i);
      assertEquals(keys.get(i), entry.getKey());
      assertEquals(values.get(i), entry.getValue());
      entry.setValue(face.subject().valueFor(i));
    }
    assertEquals(len, specimen.backing.len());
    for (int i = 0; i < entries.size(); i++) {
      assertEquals(i % 4 == 3 ? face.subject().valueFor(i) : null, map.get(keys.get(i)));
    }
    assertTrue(
        specimen.contents().containsAll(Specimen.texts(face.subject().items(ids(200, 500)))));
    map.put(keys.get(3), face.subject().valueFor("through the map"));
    assertEquals(face.subject().valueFor("through the map"), entries.get(3).getValue());
  }

  @ParameterizedTest
  @MethodSource("mapsOfObjects")
  void aKeyMappedToNullBehavesAsInJavaUtil(Face face) {
    List<BiFunction<Map<Object, Object>, Object, Object>> calls =
        List.of(
            (map, key) -> map.putIfAbsent(key, "new"),
            (map, key) -> map.computeIfAbsent(key, k -> "new"),
            (map, key) -> map.computeIfAbsent(key, k -> null),
            (map, key) -> map.computeIfPresent(key, (k, v) -> "new"),
            (map, key) -> map.computeIfPresent(key, (k, v) -> null),
            (map, key) -> map.compute(key, (k, v) -> v + "!"),
            (map, key) -> map.compute(key, (k, v) -> null),
            (map, key) -> map.merge(key, "new", (old, given) -> "merged"),
            (map, key) -> map.merge(key, "new", (old, given) -> null),
            (map, key) -> map.getOrDefault(key, "default"),
            (map, key) -> map.replace(key, "new"),
            (map, key) -> map.replace(key, null, "new"),
            (map, key) -> map.remove(key, null),
            (map, key) -> map.keySet().remove(key),
            (map, key) -> map.entrySet().contains(new KeyValue<>(key, null)),
            (map, key) -> map.entrySet().remove(new KeyValue<>(key, null)),
            (map, key) -> map.values().remove(null));
    for (int i = 0; i < calls.size(); i++) {
      for (int id : new int[] {2, 4, 5}) {
        Specimen specimen = face.specimen();
        map(specimen).put(specimen.key(4), null);
        Map<Object, Object> model = new HashMap<>(map(specimen));
        Object key = specimen.key(id);
        String label = "call " + i + " with id " + id;
        assertEquals(calls.get(i).apply(model, key), calls.get(i).apply(map(specimen), key), label);
        assertEquals(model, new HashMap<>(map(specimen)), label);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mapsOfNumbers")
  void aMapOfNumbersRefusesAnyOtherValueAndChangesNothing(Face face) {
    Specimen specimen = face.specimen();
    Map<Object, Object> map = map(specimen);
    List<String> before = specimen.contents();
    for (Object key : List.of(specimen.key(Call.PRESENT), specimen.key(Call.ABSENT))) {
      assertThrows(NullPointerException.class, () -> map.put(key, null));
      assertThrows(ClassCastException.class, () -> map.put(key, "text"));
      assertThrows(ClassCastException.class, () -> map.compute(key, (k, old) -> "text"));
      assertFalse(map.remove(key, null) || map.containsValue(null));
    }
    assertThrows(NullPointerException.class, () -> map.entrySet().iterator().next().setValue(null));
    assertThrows(NullPointerException.class, () -> map.replaceAll((key, old) -> null));
    assertEquals(before, specimen.contents());
    specimen.assertSound();
  }

  @ParameterizedTest
  @MethodSource("navigable")
  void aSubViewOfASubViewIsRefusedExactlyWhenJavaUtilRefusesIt(Face face) {
    Specimen specimen = face.specimen();
    NavigableSet<Object> ours =
        face.is(Map.class) ? Face.asMap(specimen).navigableKeySet() : Face.asSet(specimen);
    List<UnaryOperator<NavigableSet<Object>>> cuts = new ArrayList<>();
    for (boolean inclusive : new boolean[] {false, true}) {
      for (int id : new int[] {10, 11, 20}) {
        Object key = specimen.key(id);
        cuts.add(set -> set.headSet(key, inclusive));
        cuts.add(set -> set.descendingSet().tailSet(key, inclusive));
        cuts.add(set -> set.subSet(key, inclusive, specimen.key(11), !inclusive));
        cuts.add(set -> set.subSet(specimen.key(10), inclusive, key, inclusive));
      }
    }
    NavigableSet<Object> model = new TreeSet<>(list(ours));
    for (var outer : cuts) {
      for (var inner : cuts) {
        Outcome expected = Outcome.settled(() -> inner.apply(outer.apply(model)));
        Outcome actual = Outcome.settled(() -> inner.apply(outer.apply(ours)));
        assertEquals(expected.result(), actual.result());
        assertTrue(actual.thrown() == null || actual.thrown() instanceof IllegalArgumentException);
      }
    }
  }
}
