package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** The drop-ins have short paths of their own, and each must notice a change. */
class FailFastTest {
  private final Fuse fuse = new Fuse(1);

  private <C extends Collection<Key>> C filled(C collection) {
    List.of(1, 2, 3).forEach(id -> collection.add(new Key(id, fuse)));
    return collection;
  }

  private void assertNoticed(Runnable operation, Runnable change) {
    assertThrows(ConcurrentModificationException.class, () -> fuse.interfere(operation, change));
  }

  @Test
  void changesThatRestoreTheSizeDoNotCancelOut() {
    Key key = new Key(0, fuse);
    for (Collection<Key> sequence :
        List.<Collection<Key>>of(new ArrayList<>(), new ArrayDeque<>(), new PriorityQueue<>())) {
      Iterator<Key> iterator = filled(sequence).iterator();
      iterator.next();
      sequence.add(key);
      sequence.remove(key);
      assertThrows(ConcurrentModificationException.class, iterator::remove);
    }
    for (Queue<Key> queue : List.<Queue<Key>>of(new ArrayDeque<>(), new PriorityQueue<>())) {
      Iterator<Key> iterator = filled(queue).iterator();
      queue.add(queue.remove());
      assertThrows(ConcurrentModificationException.class, iterator::next);
    }
  }

  @Test
  void aListNoticesAnElementThatChangesIt() {
    List<Key> list = filled(new ArrayList<>());
    List<Key> peer = filled(new ArrayList<>());
    Key absent = new Key(0, fuse);
    for (Runnable read :
        List.<Runnable>of(
            () -> assertEquals(-1, list.indexOf(absent)),
            () -> assertEquals(-1, list.lastIndexOf(absent)),
            () -> assertNotEquals(0, list.hashCode()),
            () -> assertEquals(list, peer),
            () -> assertEquals(peer, list))) {
      assertNoticed(read, () -> list.add(list.remove(2)));
    }
  }

  @Test
  void aMapNoticesAValueThatChangesIt() {
    Map<Integer, Key> map = new HashMap<>(Map.of(1, new Key(1, fuse)));
    Runnable change = () -> map.put(1, map.remove(1));
    assertNoticed(() -> assertEquals(0, map.hashCode()), change);
    assertNoticed(() -> map.remove(1, new Key(1, fuse)), change);
  }

  @Test
  void aQueueRefusesAComparisonThatChangesIt() {
    PriorityQueue<Key> queue = filled(new PriorityQueue<>());
    Key key = new Key(0, fuse);
    for (Runnable change : List.<Runnable>of(() -> queue.add(key), queue::poll, queue::clear)) {
      assertNoticed(() -> queue.add(key), change);
      assertEquals("[#1, #2, #3]", queue.toString());
    }
  }

  @Test
  void anIteratorOfAListStopsAtTheEnd() {
    Iterator<Key> iterator = filled(new ArrayList<>(10)).iterator();
    assertThrows(IllegalStateException.class, iterator::remove);
    iterator.forEachRemaining(key -> {});
    assertThrows(NoSuchElementException.class, iterator::next);
  }
}
