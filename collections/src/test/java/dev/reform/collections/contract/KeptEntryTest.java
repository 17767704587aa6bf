package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.fixtures.Fuse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An entry that has left its map keeps the value that it left with. */
class KeptEntryTest {
  static List<Face> maps() {
    return Face.views().stream().filter(face -> face.is(Map.class)).toList();
  }

  static List<Face> mapsOfObjects() {
    return maps().stream().filter(face -> face.subject().holdsAnyObject()).toList();
  }

  /** To write a key of a cache is to reorder it, which no iterator survives. */
  static List<Face> mapsThatKeepTheirOrder() {
    return maps().stream().filter(face -> face.subject() != Subject.LRU_CACHE).toList();
  }

  @SuppressWarnings("unchecked")
  private static Map<Object, Object> mapOf(Specimen specimen) {
    return (Map<Object, Object>) specimen.target;
  }

  @ParameterizedTest
  @MethodSource("mapsThatKeepTheirOrder")
  void anIteratorRemovesTheLatestValue(Face face) {
    Subject subject = face.subject();
    Map<Object, Object> map = mapOf(face.specimen());
    List<Map.Entry<Object, Object>> removed = new ArrayList<>();
    List<Object> expected = new ArrayList<>();
    for (Iterator<Map.Entry<Object, Object>> it = map.entrySet().iterator(); it.hasNext(); ) {
      Map.Entry<Object, Object> entry = it.next();
      expected.add(
          map.merge(
              entry.getKey(), subject.valueFor("!"), (old, mark) -> subject.valueFor(old + "!")));
      it.remove();
      removed.add(entry);
    }
    removed.forEach(entry -> map.put(entry.getKey(), subject.valueFor("other")));
    assertEquals(expected, removed.stream().map(Map.Entry::getValue).toList());
  }

  @ParameterizedTest
  @MethodSource("maps")
  void readingWhatAnIteratorRemovedRunsNoUserCode(Face face) {
    Fuse fuse = new Fuse();
    Map<Object, Object> map = mapOf(face.ticking(fuse));
    for (Iterator<Map.Entry<Object, Object>> it = map.entrySet().iterator(); it.hasNext(); ) {
      Map.Entry<Object, Object> entry = it.next();
      Object value = entry.getValue();
      it.remove();
      assertEquals(
          0,
          fuse.callsDuring(
              () -> assertEquals(value, entry.setValue(face.subject().valueFor("detached")))));
      assertEquals(
          0,
          fuse.callsDuring(
              () -> assertEquals(face.subject().valueFor("detached"), entry.getValue())));
    }
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aCopyOfTheEntriesOutlivesClear(Face face) {
    Specimen specimen = face.specimen();
    Map<Object, Object> map = mapOf(specimen);
    for (Runnable empty : List.<Runnable>of(specimen.backing::clear, specimen.backing::drain)) {
      List<Map.Entry<Object, Object>> copy = new ArrayList<>(map.entrySet());
      List<Object> values = new ArrayList<>(map.values());
      Object other = face.subject().valueFor("other");
      empty.run();
      copy.forEach(entry -> map.put(entry.getKey(), other));
      assertEquals(values, copy.stream().map(Map.Entry::getValue).toList());
      copy.forEach(entry -> entry.setValue(face.subject().valueFor("detached")));
      assertEquals(List.of(other), map.values().stream().distinct().toList());
    }
  }

  @ParameterizedTest
  @MethodSource("mapsOfObjects")
  void anEntryKeepsNoOtherValueAliveOnceTheMapIsCleared(Face face) {
    Specimen specimen = face.specimen();
    Map<Object, Object> map = mapOf(specimen);
    map.replaceAll((key, value) -> new Object());
    Map.Entry<Object, Object> kept = map.entrySet().iterator().next();
    List<Object> values = new ArrayList<>(map.values());
    specimen.backing.clear();
    assertEquals(values.subList(0, 1), values.stream().filter(Snapshot.of(kept)::reaches).toList());
  }

  @Test
  void theComparatorMayForgetAKeyThatHasLeft() {
    Map<String, Integer> ranks = new HashMap<>(Map.of("a", 3, "b", 2, "c", 1));
    Map<String, String> map = new TreeMap<>(Comparator.comparing(ranks::get));
    ranks.keySet().forEach(key -> map.put(key, key + key));
    List<Map.Entry<String, String>> entries = new ArrayList<>(map.entrySet());
    map.remove("b");
    ranks.remove("b");
    map.put("a", "new");
    assertEquals(List.of("cc", "bb", "new"), entries.stream().map(Map.Entry::getValue).toList());
  }
}
