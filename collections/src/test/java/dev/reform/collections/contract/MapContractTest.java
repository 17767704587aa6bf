package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.collections.contract.Subject.value;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.reform.collections.Entry;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The verbs of a map, and its entries. */
@ParameterizedClass
@MethodSource("subjects")
record MapContractTest(Subject subject) {
  static List<Subject> subjects() {
    return Subject.having("entry");
  }

  private Verbs.Map filled(List<Integer> ids) {
    return subject.filled(Verbs.Map.class, ids);
  }

  private Object valueFor(Object label) {
    return subject.valueFor(label);
  }

  private void assertLookUps(Option<Object> expected, Verbs.Map map, Object key) {
    assertEquals(expected, map.get(key));
    assertEquals(expected, map.getMut(key).map(Mut::get));
    assertEquals(expected.map(value -> new KeyValue<>(key, value)), map.getEntry(key));
    assertEquals(expected, map.entry(key).get());
    assertEquals(expected.isSome(), map.containsKey(key));
    if (expected.isSome()) {
      assertEquals(expected.unwrap(), map.at(key));
    } else {
      assertRefused(NoSuchElementException.class, () -> map.at(key), String.valueOf(key));
    }
  }

  @Test
  void agreesWithJavaUtil() {
    Verbs.Map map = filled(List.of());
    Map<Object, Object> model = subject.isSorted() ? new TreeMap<>() : new LinkedHashMap<>();
    Random random = new Random(4);
    for (int step = 0; step < 1200; step++) {
      Object key = subject.key(random.nextInt(120));
      Object value = valueFor(step % 5 == 0 ? null : value(step));
      Option<Object> old = Option.when(model.containsKey(key), model.get(key));
      assertLookUps(old, map, key);
      if (random.nextInt(1200) > step) {
        assertEquals(old, step % 2 == 0 ? map.insert(key, value) : map.entry(key).insert(value));
        model.put(key, value);
      } else {
        switch (step % 4) {
          case 0 -> assertEquals(old, map.take(key));
          case 1 -> assertEquals(old.map(was -> new KeyValue<>(key, was)), map.takeEntry(key));
          case 2 -> assertEquals(old, map.entry(key).take());
          default -> assertEquals(old.isSome(), map.remove(key));
        }
        model.remove(key);
      }
      if (subject == Subject.LRU_CACHE && model.containsKey(key)) {
        model.put(key, model.remove(key));
      }
      subject.assertHolds(list(model.entrySet()), map);
    }
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void theStoredKeyStays() {
    Verbs.Map map = filled(ids(0, 20));
    Object stored = map.getEntry(subject.key(5)).unwrap().key();
    map.insert(subject.key(5), valueFor("inserted"));
    map.entry(subject.key(5)).insert(valueFor("entered"));
    map.extend(List.of(Map.entry(subject.key(5), valueFor("extended"))));
    map.append(filled(List.of(5)));
    List<Object> found =
        List.of(map.entry(subject.key(5)).key(), map.takeEntry(subject.key(5)).unwrap().key());
    for (Object key : found) {
      assertEquals(stored, key);
      assertTrue(!subject.domain.isObjects() || stored == key);
    }
  }

  @Test
  void theLastValueWinsInExtendAndAppend() {
    Verbs.Map map = filled(ids(0, 40));
    Verbs.Map other = filled(ids(30, 60));
    other.insert(subject.key(35), valueFor("appended"));
    map.append(other);
    map.extend(
        List.of(
            Map.entry(subject.key(1), valueFor("first")),
            Map.entry(subject.key(1), valueFor("last"))));
    assertEquals(60, map.len());
    assertEquals(valueFor("appended"), map.at(subject.key(35)));
    assertEquals(valueFor("last"), map.at(subject.key(1)));
    subject.assertSound(map);
  }

  @Test
  void handlesOutliveTheirIteratorAndWriteInPlace() {
    Verbs.Map map = filled(ids(0, 90));
    for (KeyMut<Object, Object> handle : map.iterMut().stream().toList()) {
      handle.set(handle.key());
    }
    for (Mut<Object> handle : map.valuesMut().rev().stream().toList()) {
      handle.update(key -> valueFor(List.of(key)));
    }
    List<Object> keys = new ArrayList<>();
    map.forEach(
        (key, value) -> {
          keys.add(key);
          assertEquals(valueFor(List.of(key)), value);
        });
    subject.assertYields(ids(0, 90).stream().map(subject::key).toList(), keys);
    assertEquals(
        valueFor(List.of(subject.key(7))),
        map.getMut(subject.key(7)).unwrap().set(valueFor("new")));
    assertEquals(valueFor("new"), map.at(subject.key(7)));
  }

  @Test
  void aVacantEntryChangesNothingUntilItIsFilled() {
    Verbs.Map map = filled(evenIds(20));
    Iter<Object> older = map.iter();
    Entry<Object, Object> entry = map.entry(subject.key(7));
    assertFalse(entry.isOccupied());
    assertEquals(subject.key(7), entry.key());
    assertEquals(none(), entry.getMut());
    assertEquals(none(), entry.take());
    assertSame(entry, entry.andModify(value -> fail("There is no value to modify")));
    subject.assertYields(subject.items(evenIds(20)), older);
    assertEquals(valueFor("made"), entry.orInsertWith(() -> valueFor("made")));
    assertEquals(valueFor("made"), map.at(subject.key(7)));
  }

  @Test
  void anEntryFollowsItsOwnChanges() {
    for (int size = 0; size < 70; size++) {
      Verbs.Map map = filled(evenIds(size));
      Object key = subject.key(size | 1);
      Entry<Object, Object> entry = map.entry(key);
      Object first = valueFor(null);
      assertEquals(first, entry.orInsert(first));
      assertEquals(first, entry.orInsert(valueFor("ignored")));
      assertEquals(first, entry.orInsertWith(() -> fail("The entry is occupied")));
      assertEquals(some(first), entry.insert(valueFor("a")));
      assertEquals(
          valueFor(valueFor("a") + "b"),
          entry.andModify(value -> valueFor(value + "b")).getMut().unwrap().set(valueFor("c")));
      assertEquals(some(valueFor("c")), entry.take());
      assertEquals(key, entry.key());
      subject.assertHolds(subject.items(evenIds(size)), map);
      assertEquals(none(), entry.insert(valueFor("again")));
      assertLookUps(some(valueFor("again")), map, key);
      subject.assertSound(map);
    }
  }
}
