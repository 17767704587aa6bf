package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Chaos;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BinaryHeapTest {
  private static final Comparator<Integer> SCRAMBLED = Comparator.comparingInt(n -> n * 37 % 101);

  enum Verb {
    PUSH,
    OFFER,
    POP,
    POLL,
    REMOVE,
    EXTEND,
    ADD_ALL,
    APPEND,
    RETAIN,
    SIEVE,
    COPY
  }

  @Provide
  Arbitrary<Option<Comparator<Integer>>> orders() {
    return Arbitraries.of(
        none(),
        some(Comparator.<Integer>naturalOrder()),
        some(Comparator.<Integer>reverseOrder()),
        some(SCRAMBLED),
        some(SCRAMBLED.reversed()));
  }

  @Property(tries = 200, seed = "6")
  void aHeapAgreesWithAPriorityQueue(
      @ForAll("orders") Option<Comparator<Integer>> order,
      @ForAll List<Verb> verbs,
      @ForAll long seed) {
    Random random = new Random(seed);
    BinaryHeap<Integer> heap = new BinaryHeap<>(order.orNull());
    Queue<Integer> model = new PriorityQueue<>(Collections.reverseOrder(order.orNull()));
    for (Verb verb : verbs) {
      apply(verb, random, heap, model);
      Sequences.check(heap);
      assertEquals(Option.ofNullable(model.peek()), heap.peek());
      assertEquals(model.peek(), heap.asQueue().peek());
      assertEquals(model.isEmpty(), heap.isEmpty());
      assertEquals(sorted(model), sorted(heap));
    }
    assertEquals(order, heap.comparator());
    List<Integer> expected = new ArrayList<>(model);
    expected.sort(order.orNull());
    assertEquals(expected, heap.intoSortedVec().asList());
    assertThrows(IllegalStateException.class, heap::len);
  }

  private static void apply(
      Verb verb, Random random, BinaryHeap<Integer> heap, Queue<Integer> model) {
    int value = random.nextInt(100);
    List<Integer> several = random.ints(random.nextInt(20), 0, 100).boxed().toList();
    switch (verb) {
      case PUSH -> {
        heap.extendOne(value);
        model.add(value);
      }
      case OFFER -> assertEquals(model.add(value), heap.asQueue().add(value));
      case POP -> assertEquals(Option.ofNullable(model.poll()), heap.pop());
      case POLL -> assertEquals(model.poll(), heap.asQueue().poll());
      case REMOVE -> {
        assertEquals(model.contains(value), heap.contains(value));
        assertEquals(model.remove(value), heap.asQueue().remove(value));
      }
      case EXTEND -> {
        heap.extend(several);
        model.addAll(several);
      }
      case ADD_ALL -> assertEquals(model.addAll(several), heap.asQueue().addAll(several));
      case APPEND -> {
        BinaryHeap<Integer> other = BinaryHeap.from(several);
        heap.append(other);
        model.addAll(several);
        assertEquals(0, other.len());
      }
      case RETAIN -> assertEquals(model.removeAll(several), heap.asQueue().removeAll(several));
      case SIEVE -> {
        List<Integer> before = sorted(heap);
        List<Integer> seen = new ArrayList<>();
        for (Iterator<Integer> walk = heap.asQueue().iterator(); walk.hasNext(); ) {
          Integer element = walk.next();
          seen.add(element);
          if (random.nextInt(3) == 0) {
            walk.remove();
            model.remove(element);
          }
        }
        assertEquals(before, sorted(seen));
      }
      case COPY -> assertEquals(heap.stream().toList(), list(heap.copy().drain()));
    }
  }

  private static List<Integer> sorted(Iterable<Integer> elements) {
    return list(elements).stream().sorted().toList();
  }

  private static BinaryHeap<Integer> watched(Fuse fuse, int len) {
    return BinaryHeap.from(Items.range(0, len).map(n -> n * 7 % len), fuse.watch(SCRAMBLED));
  }

  static List<Consumer<BinaryHeap<Integer>>> allOrNothing() {
    return List.of(
        heap -> heap.push(30),
        BinaryHeap::pop,
        heap -> heap.asQueue().remove(5),
        heap -> heap.retain(n -> n % 3 > 0),
        heap -> heap.extend(Items.range(20, 60)),
        BinaryHeap::intoSortedVec);
  }

  @ParameterizedTest
  @MethodSource("allOrNothing")
  void aComparatorThatThrowsChangesNothing(Consumer<BinaryHeap<Integer>> operation) {
    int failures =
        Fuse.atEveryCall(
            fuse -> {
              BinaryHeap<Integer> heap = watched(fuse, 20);
              List<Integer> before = list(heap);
              if (fuse.blowsDuring(() -> operation.accept(heap))) {
                assertEquals(before, list(heap));
              }
            });
    assertTrue(failures > 0);
  }

  @ParameterizedTest
  @MethodSource("allOrNothing")
  void aComparatorThatEmptiesTheHeapIsReported(Consumer<BinaryHeap<Integer>> operation) {
    Fuse.atEveryCall(
        fuse -> {
          BinaryHeap<Integer> heap = watched(fuse, 20);
          List<Integer> before = list(heap);
          try {
            fuse.interfere(() -> operation.accept(heap), heap::clear);
            assertFalse(fuse.isBlown());
          } catch (ConcurrentModificationException reported) {
            // A heap with a hole in it refuses the clear; otherwise the operation gives up.
            assertEquals(heap.isEmpty() ? List.of() : before, list(heap));
            Sequences.check(heap);
          }
        });
  }

  @Test
  void anAppendThatFailsLeavesEachElementInOneHeap() {
    for (int otherLen : new int[] {5, 30}) {
      Fuse.atEveryCall(
          fuse -> {
            BinaryHeap<Integer> heap = watched(fuse, 20);
            BinaryHeap<Integer> other = BinaryHeap.from(Items.range(20, 20 + otherLen));
            fuse.blowsDuring(() -> heap.append(other));
            assertEquals(list(Items.range(0, 20 + otherLen)), sorted(heap.iter().chain(other)));
            Sequences.check(heap);
            Sequences.check(other);
          });
    }
  }

  @Test
  void buildingIsLinearAndPoppingTakesAboutOneComparisonALevel() {
    Fuse fuse = new Fuse();
    Comparator<Integer> order = fuse.watch(Comparator.<Integer>naturalOrder());
    BinaryHeap<Integer> heap = new BinaryHeap<>(order);
    assertTrue(fuse.callsDuring(() -> heap.extend(Items.range(0, 4096))) < 2 * 4096);
    assertTrue(fuse.callsDuring(() -> heap.push(-1)) < 3);
    assertTrue(fuse.callsDuring(() -> heap.extend(List.of(-2, -3))) < 5);
    assertTrue(fuse.callsDuring(() -> Items.range(0, 1000).forEach(n -> heap.pop())) < 14_000);
  }

  @Test
  void aComparatorThatLiesLosesNothing() {
    BinaryHeap<Integer> heap = BinaryHeap.from(Items.range(0, 100), Chaos.randomOrder(1));
    Items.range(100, 200).forEach(heap::push);
    assertEquals(
        list(Items.range(0, 200)), sorted(Items.range(0, 200).map(n -> heap.pop().unwrap())));
  }

  @Test
  void anElementWithNoOrderIsRefusedEvenIfItIsTheFirst() {
    BinaryHeap<Object> heap = new BinaryHeap<>();
    assertThrows(ClassCastException.class, () -> heap.push(new Object()));
    assertThrows(NullPointerException.class, () -> heap.push(null));
    assertThrows(ClassCastException.class, () -> BinaryHeap.of(new Object()));
    assertTrue(heap.isEmpty());
  }

  @Test
  void aComparatorMayAllowNull() {
    BinaryHeap<String> heap = BinaryHeap.withCapacity(2, Comparator.nullsLast(String::compareTo));
    heap.push("a");
    heap.push(null);
    assertEquals(
        List.of(some(null), some("a"), none()), List.of(heap.pop(), heap.pop(), heap.pop()));
  }

  @Test
  void theQueueThrowsWhereAPriorityQueueDoes() {
    BinaryHeap<Integer> heap = BinaryHeap.of(1, 2);
    Queue<Integer> queue = heap.asQueue();
    Collection<Integer> itself = queue;
    Iterator<Integer> walk = queue.iterator();
    assertThrows(IllegalStateException.class, walk::remove);
    assertThrows(IllegalArgumentException.class, () -> queue.addAll(itself));
    assertThrows(IllegalArgumentException.class, () -> heap.append(heap));
    assertEquals(2, walk.next());
    assertEquals(List.of(2, 2), List.of(queue.element(), queue.remove()));
    assertThrows(ConcurrentModificationException.class, walk::next);
    assertThrows(ConcurrentModificationException.class, walk::remove);
    queue.clear();
    assertThrows(NoSuchElementException.class, queue::element);
    assertThrows(NoSuchElementException.class, queue::remove);
    assertThrows(NoSuchElementException.class, queue.iterator()::next);
    assertFalse(queue.spliterator().hasCharacteristics(Spliterator.ORDERED));
  }

  @Test
  void aHeapKeepsItsComparatorWhenCollectedOrSerialized() {
    BinaryHeap<Integer> heap =
        Stream.of(2, 1, 3).collect(BinaryHeap.<Integer>collector(Comparator.reverseOrder()));
    BinaryHeap<Integer> copy = Serialized.roundTrip(heap);
    copy.push(0);
    assertEquals(Vec.of(3, 2, 1, 0), copy.intoSortedVec());
    assertEquals(some(3), Stream.of(2, 3, 1).collect(BinaryHeap.collector()).peek());
  }

  @Test
  void readingRestoresTheOrderOrRefusesTheStream() {
    BinaryHeap<Object> heap = BinaryHeap.of(1, 2, 3);
    heap.store.run().reverse();
    assertThrows(AssertionError.class, () -> Sequences.check(heap));
    assertEquals(some(3), Serialized.roundTrip(heap).peek());
    heap.store.insert(3, "not a number");
    assertThrows(InvalidObjectException.class, () -> Serialized.read(Serialized.bytes(heap)));
  }
}
