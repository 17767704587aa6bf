package dev.reform.collections.interval;

import static dev.reform.collections.interval.Interval.closed;
import static dev.reform.collections.interval.Interval.closedOpen;
import static dev.reform.collections.interval.Intervals.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the interval collections have in common with the others: factories, equality and views. */
class IntervalVocabularyTest {
  private final IntervalSet<Integer> set = IntervalSet.of(closed(7, 9), closed(1, 2), closed(3, 4));
  private final IntervalMap<Integer, String> map =
      IntervalMap.of(closed(1, 9), "a", closed(4, 5), null, closed(8, 9), "b");
  private final IntervalTree<Integer, String> tree =
      IntervalTree.of(closed(2, 9), "a", closed(1, 5), null, closed(2, 9), "a");

  @Test
  void theyPrintAsJavaUtilDoes() {
    assertEquals("[[1, 4], [7, 9]]", set.toString());
    assertEquals("{[1, 4)=a, [4, 5]=null, (5, 8)=a, [8, 9]=b}", map.toString());
    assertEquals("{[1, 5]=null, [2, 9]=a, [2, 9]=a}", tree.toString());
    IntervalMap<Integer, Object> self = new IntervalMap<>();
    self.insert(closed(1, 2), self);
    assertEquals("{[1, 2]=(this Map)}", self.toString());
    assertTrue(self.equals(self));
  }

  @Test
  void ofInsertsItsEntriesInTurn() {
    Interval<Integer> a = closed(1, 2);
    Interval<Integer> b = closed(4, 5);
    assertEquals("{[1, 2]=3, [4, 5]=5}", "" + IntervalMap.of(a, 1, b, 2, a, 3, b, 4, b, 5));
    assertEquals(
        List.of(1, 3, 2, 4, 5),
        list(IntervalTree.of(a, 1, b, 2, a, 3, b, 4, b, 5).iter().map(KeyValue::value)));
  }

  @Test
  void eachIsRebuiltFromItsOwnItems() {
    assertEqualWithHash(set, set.iter().collect(IntervalSet<Integer>::new));
    assertEqualWithHash(map, map.iter().collect(IntervalMap<Integer, String>::new));
    assertEqualWithHash(tree, tree.iter().collect(IntervalTree<Integer, String>::new));
    assertEqualWithHash(map, IntervalMap.from(map.asMap()));
    assertEquals(list(map), list(IntervalTree.from(map.asMap())));
    assertEquals(list(set), set.stream().toList());
    assertEquals(list(map), map.stream().toList());
    assertEquals(2, tree.stream().distinct().count());
  }

  @Test
  void equalityGoesByValuesAndKind() {
    assertEqualWithHash(set, IntervalSet.of(Interval.open(0, 5), closedOpen(7, 10)));
    assertNotEquals(set, IntervalSet.of(closed(1, 4)));
    assertNotEquals(set, IntervalSet.of(closed(1, 4), closed(7, 8)));
    assertNotEquals(set, IntervalSet.of(closed("1", "4"), closed("7", "9")));
    assertNotEquals(set, set.asSet());
    assertNotEquals(IntervalMap.of(closed(1, 2), "a"), IntervalMap.of(closed(1, 2), "b"));
    assertNotEquals(IntervalTree.of(closed(1, 2), "a"), IntervalTree.of(closed(1, 2), "b"));
    assertNotEquals(map, IntervalTree.from(map));
    assertEquals(Set.copyOf(list(set)).hashCode(), set.hashCode());
    assertEquals(Set.copyOf(list(map)).hashCode(), map.hashCode());
    assertEquals(list(tree).hashCode(), tree.hashCode());
  }

  @Test
  void parallelCollectorsKeepTheOrderOfTheStream() {
    List<KeyValue<Interval<Integer>, Integer>> entries =
        IntStream.range(0, 900)
            .mapToObj(i -> new KeyValue<>(closed(i % 70 * 5, i % 70 * 5 + i % 3), i))
            .toList();
    assertEquals(
        IntervalMap.from(entries),
        entries.parallelStream().collect(IntervalMap.collector(KeyValue::key, KeyValue::value)));
    assertEquals(
        IntervalTree.from(entries),
        entries.parallelStream().collect(IntervalTree.collector(KeyValue::key, KeyValue::value)));
    assertEquals(
        70, entries.parallelStream().map(KeyValue::key).collect(IntervalSet.collector()).len());
  }

  @Test
  void drainEmptiesAtOnce() {
    List<?> before = List.of(list(set), list(map), list(tree));
    assertFalse(set.isEmpty() || map.isEmpty() || tree.isEmpty());
    List<Items<?>> drained = List.of(set.drain(), map.drain(), tree.drain());
    assertTrue(set.isEmpty() && map.isEmpty() && tree.isEmpty());
    assertEquals(before, drained.stream().map(Intervals::list).toList());
    assertFalse(tree.overlaps(Interval.all()));
    assertTrue(set.insert(closed(1, 2)));
  }

  @Test
  void atThrowsWhereGetGivesNone() {
    assertEquals("b", map.at(9));
    assertNull(map.at(4));
    assertEquals(
        "No such key: 10",
        assertThrows(NoSuchElementException.class, () -> map.at(10)).getMessage());
  }

  @Test
  void mergeAsksOnceForEachIntervalInOrder() {
    List<String> asked = new ArrayList<>();
    map.merge(
        closed(2, 12),
        "x",
        (old, value) -> {
          asked.add(old + value);
          return value;
        });
    assertEquals(List.of("ax", "nullx", "ax", "bx"), asked);
    assertEquals("{[1, 2)=a, [2, 12]=x}", map.toString());
  }

  @Test
  void aQueryThatHasEndedStaysEnded() {
    for (Items<?> query :
        List.of(set.gaps(closed(0, 5)), map.overlapping(closed(1, 2)), tree.containing(1))) {
      assertTrue(query.count() > 0);
      assertFalse(query.hasNext());
      assertThrows(NoSuchElementException.class, query::next);
    }
  }

  @Test
  void theViewOfASetFindsAndRemovesWholeIntervals() {
    Set<Interval<Integer>> view = set.asSet();
    assertEqualWithHash(Set.of(closedOpen(1, 5), closed(7, 9)), view);
    assertFalse(view.remove(closed(1, 3)) || view.remove(null) || view.contains((Object) "a"));
    assertThrows(UnsupportedOperationException.class, () -> view.add(closed(20, 21)));
    assertTrue(view.remove(closedOpen(1, 5)));
    assertEquals(List.of(closed(7, 9)), view.stream().toList());
    assertTrue(view.removeIf(interval -> interval.contains(8)) && set.isEmpty());
  }

  @Test
  void theViewOfAMapFindsAndRemovesWholeIntervals() {
    Map<Interval<Integer>, String> view = map.asMap();
    assertEquals(List.of(4, 4), List.of(view.size(), view.entrySet().size()));
    assertTrue(view.containsKey(closed(4, 5)) && !view.containsKey(closed(4, 4)));
    assertEquals("b", view.get(closedOpen(8, 10)));
    assertNull(view.remove(closed(8, 8)));
    assertTrue(view.entrySet().contains(Map.entry(closed(1, 3), "a")));
    assertFalse(view.entrySet().contains(Map.entry(closed(1, 3), "b")));
    assertThrows(UnsupportedOperationException.class, () -> view.put(closed(20, 21), "c"));
    assertThrows(UnsupportedOperationException.class, () -> view.replaceAll((k, v) -> "a"));
    assertEquals("b", view.remove(closed(8, 9)));

    Iterator<String> values = view.values().iterator();
    assertThrows(IllegalStateException.class, values::remove);
    assertEquals("a", values.next());
    values.remove();
    assertThrows(IllegalStateException.class, values::remove);
    assertNull(values.next());
    assertEquals("{[4, 5]=null, (5, 8)=a}", map.toString());
    assertEquals(list(map), view.entrySet().stream().toList());
    view.clear();
    assertTrue(map.isEmpty());
  }

  @Test
  void theViewOfATreeAddsAndRemovesEntries() {
    Collection<Map.Entry<Interval<Integer>, String>> view = tree.asCollection();
    assertTrue(view.contains(new KeyValue<>(closedOpen(1, 6), null)));
    assertFalse(view.contains(Map.entry(closed(1, 5), "a")) || view.remove((Object) "a"));
    assertTrue(view.remove(Map.entry(closed(2, 9), "a")));
    assertTrue(view.add(Map.entry(closed(0, 0), "b")) && view.addAll(tree.asCollection()));
    assertFalse(view.addAll(List.of()));
    assertTrue(view.removeIf(entry -> entry.getValue() == null));
    assertEquals("[[0, 0]=b, [0, 0]=b, [2, 9]=a, [2, 9]=a]", view.toString());
    assertEquals(list(tree), view.stream().toList());
    assertFalse(tree.overlaps(closed(1, 1)));
  }

  private static void assertEqualWithHash(Object a, Object b) {
    assertEquals(a, b);
    assertEquals(b, a);
    assertEquals(a.hashCode(), b.hashCode());
  }
}
