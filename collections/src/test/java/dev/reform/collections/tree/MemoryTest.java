package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.fixtures.Garbage;
import dev.reform.core.Bound;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a tree, and what is borrowed from it, keep alive. */
class MemoryTest {
  /** The key that is borrowed. An entry keeps its own value, so that one is not watched. */
  private static final int KEPT = 100;

  private interface Borrower extends Function<BTreeMap<Integer, Object>, Object> {}

  private static final List<Borrower> HOLD_A_POSITION =
      List.of(
          map -> map.getMut(KEPT).unwrap(),
          map -> map.rangeMut(Bound.included(KEPT), Bound.unbounded()).next(),
          map -> map.entry(KEPT),
          map -> map.entry(-1));

  private static final List<Borrower> HOLD_A_LEAF =
      List.of(
          map -> map.asMap().tailMap(KEPT).entrySet().iterator().next(),
          map -> map.asMap().headMap(KEPT, true).descendingMap().entrySet().iterator().next(),
          map -> map.asMap().tailMap(KEPT).entrySet().stream().findFirst().orElseThrow(),
          map -> started(map.iter()),
          map -> started(map.keys().rev()),
          map -> started(map.asMap().values().iterator()),
          map -> started(map.asMap().descendingKeySet().iterator()),
          map -> map.cursor(Bound.included(KEPT)));

  private final Garbage garbage = new Garbage();
  private final List<Object> survivors = new ArrayList<>();

  private static Iterator<?> started(Iterator<?> iterator) {
    iterator.next();
    return iterator;
  }

  private BTreeMap<Integer, Object> watched(String label, int size) {
    BTreeMap<Integer, Object> map = new BTreeMap<>();
    IntStream.range(0, size).forEach(key -> map.insert(key, garbage.watch(label, new Object())));
    map.insert(KEPT, "kept");
    survivors.add(map);
    return map;
  }

  private void keepEach(List<Borrower> borrowers, Consumer<BTreeMap<Integer, Object>> empty) {
    for (int i = 0; i < borrowers.size(); i++) {
      for (int size : new int[] {20, 5_000}) {
        BTreeMap<Integer, Object> map = watched("borrower " + i + " of " + size, size);
        survivors.add(borrowers.get(i).apply(map));
        empty.accept(map);
        assertTrue(map.len() <= 1);
      }
    }
  }

  @Test
  void clearReleasesTheValuesWhateverIsStillBorrowed() {
    keepEach(HOLD_A_POSITION, BTreeMap::clear);
    keepEach(HOLD_A_LEAF, BTreeMap::clear);
    garbage.assertCollected(survivors);
  }

  @Test
  void removingKeysOneByOneReleasesTheValuesWhateverIsStillBorrowed() {
    keepEach(HOLD_A_LEAF, map -> map.retain((key, value) -> false));
    garbage.assertCollected(survivors);
  }

  @Test
  void aHandleOrPlaceKeepsNoValueByAnyRouteOfRemoval() {
    keepEach(HOLD_A_POSITION, map -> map.drain());
    keepEach(HOLD_A_POSITION, map -> map.splitOff(0));
    keepEach(HOLD_A_POSITION, map -> map.retain((key, value) -> false));
    keepEach(
        HOLD_A_POSITION,
        map -> {
          map.asMap().headMap(KEPT).clear();
          map.asMap().tailMap(KEPT, false).clear();
        });
    keepEach(
        HOLD_A_POSITION,
        map -> {
          assertEquals(map, map.copy());
          map.clear();
        });
    garbage.assertCollected(survivors);
  }

  @Test
  void clearLeavesACopyItsEntries() {
    BTreeMap<Integer, Object> map = watched("copied", 5_000);
    BTreeMap<Integer, Object> copy = map.copy();
    List<Object> values = copy.values().stream().toList();
    map.insert(7, "written");
    map.clear();
    TinyTrees.check(copy);
    assertEquals(values, copy.values().stream().toList());
  }

  @Test
  void noTotalKeepsARemovedValue() {
    List<Consumer<BTreeMap<Integer, Object>>> removals =
        List.of(
            BTreeMap::clear,
            map -> map.retain((key, value) -> key == KEPT),
            map -> map.asMap().replaceAll((key, value) -> "replaced"),
            map -> {
              map.drain(Bound.unbounded(), Bound.excluded(KEPT));
              map.splitOff(KEPT + 1);
            });
    for (int i = 0; i < removals.size(); i++) {
      BTreeMap<Integer, Object> map = watched("removal " + i, 5_000);
      Summary<Integer, Object, Object> latest = map.summary("", (key, value) -> value, (a, b) -> b);
      latest.over(Bound.unbounded(), Bound.unbounded());
      removals.get(i).accept(map);
      survivors.add(latest);
    }
    garbage.assertCollected(survivors);
  }

  @Test
  void clearReleasesTheValuesOfLeavesThatWereAddedUp() {
    keepEach(
        HOLD_A_LEAF,
        map -> {
          map.summary(0, (key, value) -> 1, Integer::sum)
              .over(Bound.unbounded(), Bound.unbounded());
          map.clear();
        });
    garbage.assertCollected(survivors);
  }

  @Test
  void aLaterQueryReleasesTheTotalsOfADroppedMeasure() {
    BTreeMap<Integer, Object> map = new BTreeMap<>();
    IntStream.range(0, 20_000).forEach(key -> map.insert(key, ""));
    Summary<Integer, Object, Integer> count = map.summary(0, (key, value) -> 1, Integer::sum);
    count.over(Bound.unbounded(), Bound.unbounded());
    map.<Object>summary("", (key, value) -> "", (a, b) -> garbage.watch("total", new Object()))
        .over(Bound.unbounded(), Bound.unbounded());
    System.gc();
    assertEquals(20_000, count.over(Bound.unbounded(), Bound.unbounded()));
    garbage.assertCollected(map, count);
  }

  /** JOL cannot find the fields of a record or hidden class, and would count all about a Class. */
  @Test
  void aDropInHoldsNothingThatToolsCannotMeasure() throws IllegalAccessException {
    List<Object> dropIns = new ArrayList<>();
    for (IntFunction<Object> kind :
        List.<IntFunction<Object>>of(
            id -> (long) id,
            id -> "k" + id,
            Instant::ofEpochSecond,
            List.of(Character.UnicodeScript.values())::get)) {
      for (Comparator<Object> order :
          Arrays.<Comparator<Object>>asList(null, Collections.reverseOrder())) {
        TreeMap<Object, Object> map = new TreeMap<>(order);
        IntStream.range(0, 150).forEach(id -> map.put(kind.apply(id), id));
        TreeSet<Object> set = new TreeSet<>(map.navigableKeySet());
        dropIns.addAll(List.of(map, map.clone(), map.backing(), set, set.clone(), set.backing()));
      }
    }
    TreeSet<String> caseless = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    IntStream.range(0, 150).forEach(id -> caseless.add("k" + id));
    dropIns.add(caseless);

    Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    reach(dropIns.toArray(), reached);
    assertTrue(reached.contains(Character.UnicodeScript.LATIN));
    for (Object object : reached) {
      Class<?> type = object.getClass();
      assertFalse(type.isRecord() || type.isHidden() || type == Class.class, type.getName());
    }
  }

  private static void reach(Object object, Set<Object> reached) throws IllegalAccessException {
    if (object == null || !reached.add(object)) {
      return;
    }
    for (Object element : object instanceof Object[] array ? array : new Object[0]) {
      reach(element, reached);
    }
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.reform.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          field.setAccessible(true);
          reach(field.get(object), reached);
        }
      }
    }
  }
}
