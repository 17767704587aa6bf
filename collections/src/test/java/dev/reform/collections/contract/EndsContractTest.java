package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pushing and popping: stacks, deques and heaps. */
class EndsContractTest {
  static List<Subject> stacks() {
    return Subject.having("resize");
  }

  static List<Subject> deques() {
    return Subject.having("pushFront");
  }

  static List<Subject> heaps() {
    return Subject.where(Subject::isHeap);
  }

  @ParameterizedTest
  @MethodSource("stacks")
  void aStackPopsWhatWasPushedLast(Subject subject) {
    Verbs.Stack stack = subject.empty(Verbs.Stack.class);
    subject.items(ids(0, 150)).forEach(stack::push);
    for (int id = 149; id >= 0; id--) {
      assertEquals(some(subject.key(id)), stack.pop());
    }
    assertEquals(none(), stack.pop());
    subject.assertHolds(List.of(), stack);
  }

  @ParameterizedTest
  @MethodSource("stacks")
  void swapTakeFillsTheGapWithTheLast(Subject subject) {
    Verbs.Stack stack = subject.filled(Verbs.Stack.class, ids(0, 5));
    assertEquals(some(subject.key(0)), stack.swapTake(0));
    assertEquals(some(subject.key(3)), stack.swapTake(3));
    assertEquals(none(), stack.swapTake(3));
    assertEquals(none(), stack.swapTake(-1));
    subject.assertHolds(subject.items(List.of(4, 1, 2)), stack);
  }

  @ParameterizedTest
  @MethodSource("stacks")
  void resizeCutsOrPads(Subject subject) {
    Verbs.Stack stack = subject.filled(Verbs.Stack.class, ids(0, 5));
    stack.resize(2, subject.key(7));
    stack.resize(4, subject.key(7));
    assertRefused(IllegalArgumentException.class, () -> stack.resize(-9, subject.key(7)), -9, 4);
    subject.assertHolds(subject.items(List.of(0, 1, 7, 7)), stack);
  }

  @ParameterizedTest
  @MethodSource("deques")
  void aDequeAgreesWithAListAtBothEnds(Subject subject) {
    Verbs.Deque deque = subject.empty(Verbs.Deque.class);
    List<Object> model = new ArrayList<>();
    Random random = new Random(2);
    for (int step = 0; step < 1500; step++) {
      Object element = step % 7 == 0 ? null : subject.key(step);
      boolean front = random.nextBoolean();
      int end = front ? 0 : model.size() - 1;
      Option<Object> expected = model.isEmpty() ? none() : some(model.get(end));
      assertEquals(expected, front ? deque.front() : deque.back());
      assertEquals(expected, (front ? deque.frontMut() : deque.backMut()).map(Mut::get));
      if (random.nextInt(1500) > step) {
        model.add(front ? 0 : model.size(), element);
        (front ? (Consumer<Object>) deque::pushFront : (Consumer<Object>) deque::pushBack)
            .accept(element);
      } else {
        assertEquals(expected, front ? deque.popFront() : deque.popBack());
        expected.ifSome(popped -> model.remove(end));
      }
      subject.assertHolds(model, deque);
    }
  }

  @ParameterizedTest
  @MethodSource("deques")
  void aDequeRotates(Subject subject) {
    Verbs.Deque deque = subject.filled(Verbs.Deque.class, ids(0, 9));
    for (int count = 0; count <= 9; count++) {
      List<Object> model = subject.items(ids(0, 9));
      Collections.rotate(model, -count);
      deque.rotateLeft(count);
      subject.assertHolds(model, deque);
      deque.rotateRight(count);
      subject.assertHolds(subject.items(ids(0, 9)), deque);
    }
    assertRefused(RuntimeException.class, () -> deque.rotateLeft(-2), -2, 9);
    assertRefused(RuntimeException.class, () -> deque.rotateRight(-2), -2, 9);
    deque.frontMut().unwrap().set("front");
    deque.backMut().unwrap().set("back");
    assertEquals(List.of(some("front"), some("back")), List.of(deque.front(), deque.back()));
  }

  @ParameterizedTest
  @MethodSource("heaps")
  void aHeapGivesTheGreatestFirst(Subject subject) {
    List<Integer> ids = new ArrayList<>(ids(0, 100));
    ids.addAll(ids(0, 100));
    Collections.shuffle(ids, new Random(3));
    Verbs.Heap heap = subject.empty(Verbs.Heap.class);
    subject.items(ids).forEach(heap::push);
    Collections.sort(ids);
    assertEquals(
        subject.items(ids), list(Binding.bind(Verbs.Heap.class, heap.copy()).intoSortedVec()));
    for (int i = ids.size() - 1; i >= 0; i--) {
      Object greatest = subject.key(ids.get(i));
      assertEquals(some(greatest), heap.peek());
      assertEquals(some(greatest), heap.pop());
      assertEquals(i % 2 == 1, heap.contains(greatest));
      subject.assertSound(heap);
    }
    assertEquals(none(), heap.peek());
    assertEquals(none(), heap.pop());
  }
}
