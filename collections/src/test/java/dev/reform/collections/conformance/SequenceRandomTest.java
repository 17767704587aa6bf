package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Domain.BITS;
import static dev.reform.collections.conformance.Domain.DOUBLES;
import static dev.reform.collections.conformance.Domain.INTS;
import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongVec;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // LinkedList is java.util's only deque that takes null.
class SequenceRandomTest {
  private static final Duel<List<String>, String> LISTS =
      new Duel<>(CollectionMoves.list(), STRINGS);
  private static final Duel<Deque<String>, String> DEQUES =
      new Duel<>(CollectionMoves.deque(), STRINGS);
  private static final Duel<Queue<String>, String> HEAPS =
      new Duel<>(CollectionMoves.heap(), CollectionMoves::sorted, STRINGS, true);

  @Test
  void vec() {
    LISTS.play(() -> new Vec<String>().asList(), java.util.ArrayList::new);
  }

  @Test
  void ringBufAsList() {
    LISTS.play(() -> new RingBuf<String>().asList(), java.util.ArrayList::new);
  }

  @Test
  void bitv() {
    new Duel<List<Boolean>, Boolean>(CollectionMoves.list(), BITS)
        .withoutNull()
        .play(() -> new Bitv().asList(), java.util.ArrayList::new);
  }

  @Test
  void intVec() {
    numbers(INTS).play(() -> new IntVec().asList(), java.util.ArrayList::new);
  }

  @Test
  void longVec() {
    numbers(LONGS).play(() -> new LongVec().asList(), java.util.ArrayList::new);
  }

  @Test
  void doubleVec() {
    numbers(DOUBLES).play(() -> new DoubleVec().asList(), java.util.ArrayList::new);
  }

  private static <N extends Comparable<N>> Duel<List<N>, N> numbers(Domain<N> domain) {
    return new Duel<List<N>, N>(CollectionMoves.list(), domain).withoutNull();
  }

  @Test
  void arrayList() {
    LISTS.play(ArrayList::new, java.util.ArrayList::new);
  }

  @Test
  void subclassOfArrayList() {
    LISTS.play(ListSubclass::new, java.util.ArrayList::new);
  }

  @Test
  void ringBufAsDeque() {
    DEQUES.play(() -> new RingBuf<String>().asDeque(), LinkedList::new);
  }

  @Test
  void dList() {
    DEQUES.play(() -> new DList<String>().asDeque(), LinkedList::new);
  }

  @Test
  void arrayDeque() {
    DEQUES.play(ArrayDeque::new, java.util.ArrayDeque::new);
  }

  @Test
  void binaryHeap() {
    HEAPS
        .withoutNull()
        .play(
            () -> new BinaryHeap<String>().asQueue(),
            () -> new java.util.PriorityQueue<>(Comparator.reverseOrder()));
  }

  @Test
  void priorityQueue() {
    HEAPS.play(PriorityQueue::new, java.util.PriorityQueue::new);
  }

  @Test
  void priorityQueueWithComparator() {
    Comparator<String> order = Comparator.nullsFirst(Comparator.reverseOrder());
    HEAPS.play(() -> new PriorityQueue<>(order), () -> new java.util.PriorityQueue<>(order));
  }
}
