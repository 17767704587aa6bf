package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the drop-ins have that their namesakes lack, so that no comparison can test it. */
class BackingTest {
  private final ArrayList<Integer> list = new ArrayList<>(List.of(2, 1));
  private final ArrayDeque<Integer> deque = new ArrayDeque<>(list);
  private final PriorityQueue<Integer> queue = new PriorityQueue<>(list);
  private final HashSet<Integer> hashSet = new HashSet<>(list);
  private final TreeSet<Integer> treeSet = new TreeSet<>(list);
  private final HashMap<Integer, String> hashMap = new HashMap<>(Map.of(2, "b"));
  private final TreeMap<Integer, String> treeMap = new TreeMap<>(hashMap);
  private final List<Collection<Integer>> all =
      List.of(list, deque, queue, hashSet, treeSet, hashMap.keySet(), treeMap.keySet());

  @Test
  void aChangeToTheBackingShowsAndStopsIterators() {
    List<Iterator<Integer>> iterators = all.stream().map(Collection::iterator).toList();
    list.backing().push(0);
    deque.backing().pushFront(0);
    queue.backing().push(0);
    hashSet.backing().insert(0);
    treeSet.backing().insert(0);
    hashMap.backing().insert(0, "z");
    treeMap.backing().insert(0, "z");

    all.forEach(numbers -> assertTrue(numbers.contains(0)));
    iterators.forEach(stale -> assertThrows(ConcurrentModificationException.class, stale::next));
    assertEquals(0, queue.peek());
  }

  @Test
  void aChangeShowsInTheBacking() {
    all.forEach(numbers -> numbers.remove(2));
    assertEquals(Vec.of(1), list.backing());
    assertEquals(RingBuf.of(1), deque.backing());
    assertEquals(1, queue.backing().len());
    assertEquals(Option.some(1), hashSet.backing().first());
    assertEquals(Option.some(1), treeSet.backing().last());
    assertTrue(hashMap.backing().isEmpty() && treeMap.backing().isEmpty());
  }

  @Test
  void theHeapUnderAQueuePopsWhatPollWould() {
    assertEquals(Option.some(1), queue.backing().pop());
  }

  @Test
  void aQueueCanBeGivenAViewOfItsBacking() {
    queue.addAll(queue.backing().asQueue());
    deque.addAll(deque.backing().asDeque());
    assertEquals(Vec.of(2, 2, 1, 1), queue.backing().intoSortedVec());
    assertEquals(RingBuf.of(2, 1, 2, 1), deque.backing());
  }

  @Test
  void aSubclassesIteratorDoesNotWriteAfterTheBackingChanged() {
    ArrayList<Integer> subclass =
        new ArrayList<>(list) {
          private static final long serialVersionUID = 1L;
        };
    ListIterator<Integer> forwards = subclass.listIterator();
    ListIterator<Integer> backwards = subclass.listIterator(1);
    forwards.next();
    backwards.previous();
    subclass.backing().insert(0, 3);

    assertThrows(ConcurrentModificationException.class, forwards::remove);
    assertThrows(ConcurrentModificationException.class, () -> backwards.set(9));
    assertEquals(List.of(3, 2, 1), subclass);
  }

  @Test
  @SuppressWarnings("ReturnValueIgnored") // The calls throw.
  void consumingTheBackingLeavesOnlyToString() {
    List<Iterator<?>> owners =
        List.of(
            list.backing().intoIter(),
            deque.backing().intoIter(),
            queue.backing().intoIter(),
            hashSet.backing().intoIter(),
            treeSet.backing().intoIter(),
            hashMap.backing().intoIter(),
            treeMap.backing().intoIter());
    for (Collection<Integer> numbers : all) {
      for (Executable use :
          List.<Executable>of(
              numbers::size, numbers::iterator, numbers::clear, () -> numbers.add(1))) {
        assertTrue(
            assertThrows(IllegalStateException.class, use).getMessage().contains("intoIter"));
      }
      assertTrue(numbers.toString().contains("intoIter"));
    }
    assertTrue(hashMap.toString().contains("intoIter") && treeMap.toString().contains("intoIter"));
    owners.forEach(owner -> assertTrue(owner.hasNext()));
  }

  @Test
  void aPriorityQueueCanBeCloned() {
    PriorityQueue<Integer> reversed = new PriorityQueue<>(Comparator.reverseOrder());
    reversed.addAll(list);
    PriorityQueue<?> clone = (PriorityQueue<?>) reversed.clone();
    reversed.clear();
    assertSame(reversed.comparator(), clone.comparator());
    assertEquals(List.of(2, 1), List.of(clone.remove(), clone.remove()));
  }

  @Test
  void theMethodsOfLaterJdksWorkOnEveryJdk() {
    list.addFirst(3);
    list.addLast(0);
    assertEquals(List.of(3, 0), List.of(list.getFirst(), list.getLast()));
    assertEquals(List.of(3, 0), List.of(list.removeFirst(), list.removeLast()));
    assertEquals(List.of(2, 1), list);
    assertThrows(NoSuchElementException.class, new ArrayList<>()::getLast);
    assertTrue(HashMap.newHashMap(9).backing().capacity() >= 9);
    assertTrue(HashSet.newHashSet(9).backing().capacity() >= 9);
  }

  @Test
  void aStreamWithTheWrongBackingIsRefused() throws IOException {
    assertRefused(forged(list, list.backing(), "no collection"));
    assertRefused(forged(list, list.backing(), deque.backing()));
    assertRefused(forged(treeMap, treeMap.backing(), hashMap.backing()));
    assertRefused(forged(deque, deque.backing(), RingBuf.of(1, null)));
  }

  private static void assertRefused(byte[] stream) {
    assertThrows(InvalidObjectException.class, () -> Serialized.read(stream));
  }

  private static byte[] forged(Object dropIn, Object backing, Object substitute)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          @SuppressWarnings("ReferenceEquality")
          protected Object replaceObject(Object object) {
            return object == backing ? substitute : object;
          }
        }) {
      out.writeObject(dropIn);
    }
    return bytes.toByteArray();
  }
}
