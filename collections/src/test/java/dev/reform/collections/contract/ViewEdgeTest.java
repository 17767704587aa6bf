package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;

/** Corners of the shared views that random operations seldom reach. */
class ViewEdgeTest {
  private final NavigableMap<Integer, Integer> map = BTreeMap.of(1, 1, 2, 2, 3, 3).asMap();

  @Test
  void theEntriesOfAStreamAreSortedAsTheViewIs() {
    Map.Entry<Integer, Integer> low = Map.entry(1, 9);
    Map.Entry<Integer, Integer> high = Map.entry(2, 0);
    assertTrue(map.entrySet().spliterator().getComparator().compare(low, high) < 0);
    assertTrue(map.descendingMap().entrySet().spliterator().getComparator().compare(low, high) > 0);
  }

  @Test
  void anEmptyPartHasNothingToPoll() {
    assertNull(map.headMap(1, false).pollFirstEntry());
    assertNull(map.tailMap(3, false).navigableKeySet().pollLast());
    assertEquals(3, map.size());
  }

  @Test
  void aFunctionThatChangesTheMapIsNoticedEvenIfItAnswersNull() {
    assertThrows(
        ConcurrentModificationException.class, () -> map.computeIfAbsent(4, key -> map.put(5, 5)));
  }

  @Test
  void aPartOfAPartIsClearedWhereItLies() {
    for (List<Integer> list :
        List.of(
            new Vec<Integer>().asList(),
            new RingBuf<Integer>().asList(),
            new ArrayList<Integer>())) {
      list.addAll(List.of(0, 1, 2, 3, 4, 5, 6));
      list.subList(1, 6).subList(1, 3).clear();
      assertTrue(list.subList(1, 5).removeIf(n -> n == 4));
      assertEquals(List.of(0, 1, 5, 6), list);
    }
  }

  @Test
  void aListOfFixedSizeRefusesARemovalBeforeItMovesAnything() {
    List<Integer> list = Slice.of(new Integer[] {1, 2, 3}).asList();
    for (List<Integer> part : List.of(list, list.subList(0, 2))) {
      assertThrows(UnsupportedOperationException.class, () -> part.removeIf(n -> n == 1));
      assertEquals(List.of(1, 2, 3), list);
    }
  }

  @Test
  void removingNothingIsNoChange() {
    List<Integer> list = Vec.of(1, 2).asList();
    Iterator<Integer> iterator = list.iterator();
    assertFalse(list.removeIf(n -> n > 2));
    assertEquals(1, iterator.next());
  }

  @Test
  void aListNoticesAnElementThatChangesIt() {
    Fuse fuse = new Fuse(1);
    Key key = new Key(1, fuse);
    List<Key> list = RingBuf.of(key).asList();
    for (Runnable read :
        List.<Runnable>of(
            () -> assertEquals(0, list.lastIndexOf(new Key(1, fuse))),
            () -> assertEquals(list, List.of(new Key(1, fuse))),
            () -> assertEquals(32, list.hashCode()))) {
      assertThrows(
          ConcurrentModificationException.class,
          () -> fuse.interfere(read, () -> list.add(list.remove(0))));
    }
  }
}
