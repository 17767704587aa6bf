package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.call;
import static dev.reform.collections.seq.Operation.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.PriorityQueue;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A facade that works on the fields of a drop-in. */
class HostedTest {
  private static final List<Integer> ELEMENTS = List.of(1, 2, 3);

  static List<Supplier<Collection<Integer>>> dropIns() {
    return List.of(
        () -> new ArrayList<>(ELEMENTS),
        () -> new ArrayDeque<>(ELEMENTS),
        () -> new PriorityQueue<>(ELEMENTS));
  }

  @ParameterizedTest
  @MethodSource("dropIns")
  void askingForTheFacadeIsNoChange(Supplier<Collection<Integer>> factory) {
    Collection<Integer> dropIn = factory.get();
    Iterator<Integer> older = dropIn.iterator();
    assertEquals(1, older.next());
    Object facade = call(dropIn, "backing");
    assertEquals(2, older.next());
    older.remove();
    assertEquals("[1, 3]", facade.toString());
    assertSame(facade, call(dropIn, "backing"));
  }

  @ParameterizedTest
  @MethodSource("dropIns")
  void aChangeToTheDropInEndsTheFacadesIterators(Supplier<Collection<Integer>> factory) {
    Collection<Integer> dropIn = factory.get();
    Iterator<?> older = ((Iterable<?>) call(dropIn, "backing")).iterator();
    dropIn.add(4);
    assertThrows(ConcurrentModificationException.class, older::next);
  }

  @ParameterizedTest
  @MethodSource("dropIns")
  void aCloneHasAFacadeOfItsOwn(Supplier<Collection<Integer>> factory) {
    Collection<Integer> dropIn = factory.get();
    Object facade = call(dropIn, "backing");
    Object clone = call(dropIn, "clone");
    assertNotSame(facade, call(clone, "backing"));
    call(call(clone, "backing"), "clear");
    assertEquals(ELEMENTS + "[]", facade.toString() + clone);
  }

  @ParameterizedTest
  @MethodSource("dropIns")
  void readersThatRaceGetOneFacadeAndAllTheElements(Supplier<Collection<Integer>> factory) {
    List<Collection<Integer>> dropIns = Stream.generate(factory).limit(5_000).toList();
    Supplier<List<Object>> reader =
        () ->
            dropIns.stream()
                .map(
                    dropIn -> {
                      Object facade = call(dropIn, "backing");
                      assertEquals(ELEMENTS, list(dropIn));
                      return facade;
                    })
                .toList();
    var other = CompletableFuture.supplyAsync(reader, task -> new Thread(task).start());
    List<Object> mine = reader.get();
    for (int i = 0; i < mine.size(); i++) {
      assertSame(mine.get(i), other.join().get(i));
    }
  }

  @Test
  void theHeapOfAQueueKeepsItsOrderInACopyAndGivesUpItsArray() {
    PriorityQueue<Integer> queue = new PriorityQueue<>(ELEMENTS);
    BinaryHeap<Integer> copy = queue.backing().copy();
    copy.push(0);
    queue.backing().append(copy);
    assertEquals(0, queue.peek());
    assertEquals(Vec.of(3, 3, 2, 2, 1, 1, 0), queue.backing().intoSortedVec());
    assertThrows(IllegalStateException.class, queue::poll);
  }

  @Test
  void aComparatorCannotChangeItsQueueThroughEitherFace() {
    Slice<Runnable> meddling = Vec.of(() -> {});
    PriorityQueue<Integer> queue =
        new PriorityQueue<>(
            (left, right) -> {
              meddling.at(0).run();
              return left - right;
            });
    queue.addAll(ELEMENTS);
    for (Runnable change : List.<Runnable>of(queue::poll, queue::clear, queue.backing()::pop)) {
      meddling.set(0, change);
      assertThrows(ConcurrentModificationException.class, () -> queue.add(0));
      assertThrows(ConcurrentModificationException.class, () -> queue.backing().push(0));
      assertEquals(ELEMENTS, list(queue));
    }
  }
}
