package dev.reform.collections.seq;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.core.Bound;
import dev.reform.core.iter.Items;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each way to rearrange a sequence ends its iterators, even where the array stays the same. */
class StructuralChangeTest {
  private static <C extends Iterable<Integer>> void assertEndsIterators(
      C sequence, Consumer<C> change) {
    Iterator<Integer> older = sequence.iterator();
    change.accept(sequence);
    assertThrows(ConcurrentModificationException.class, older::next);
  }

  @Test
  void vec() {
    Vec<Integer> vec = Vec.from(Items.range(0, 8));
    assertEndsIterators(vec, it -> it.take(3));
    assertEndsIterators(vec, it -> it.swapTake(3));
    assertEndsIterators(vec, Vec::reverse);
    assertEndsIterators(vec, it -> it.sort(Comparator.naturalOrder()));
  }

  @Test
  void ringBuf() {
    RingBuf<Integer> ring = RingBuf.from(Items.range(0, 8));
    assertEndsIterators(ring, it -> it.drain(Bound.included(2), Bound.included(3)));
    assertEndsIterators(ring, RingBuf::reverse);
    assertEndsIterators(ring, it -> it.sort(Comparator.naturalOrder()));
  }

  @Test
  void binaryHeap() {
    BinaryHeap<Integer> heap = BinaryHeap.from(Items.range(0, 8));
    assertEndsIterators(heap, BinaryHeap::pop);
    assertEndsIterators(heap, it -> it.push(9));
  }
}
