package dev.reform.collections.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.chain.Chain;
import dev.reform.collections.seq.chain.Chain.Node;
import java.util.Comparator;

/** Checks the structure of this package's collections, for tests in any package. */
public final class Sequences {
  private Sequences() {}

  /** Fails unless the invariants of a Vec, RingBuf, DList or BinaryHeap hold. */
  public static void check(Object collection) {
    if (collection instanceof Vec<?> vec) {
      checkSlots(vec.store());
    } else if (collection instanceof RingBuf<?> ring) {
      checkSlots(ring.store());
    } else if (collection instanceof DList<?> list) {
      checkLinks(list.chain);
    } else {
      checkOrder((BinaryHeap<?>) collection);
    }
  }

  /** Returns an empty RingBuf whose head is at the slot {@code head}. */
  static RingBuf<Integer> emptyRing(int capacity, int head) {
    RingBuf<Integer> ring = RingBuf.withCapacity(capacity);
    for (int slot = 0; slot < head; slot++) {
      ring.pushBack(slot);
      ring.popFront();
    }
    assertEquals(head, ring.store().head());
    return ring;
  }

  private static void checkSlots(ArrayStore<?> store) {
    Object[] array = store.array();
    int head = store.head();
    int len = store.len();
    assertTrue(len >= 0 && len <= array.length, "The length does not fit the array");
    assertTrue(head >= 0 && head < Math.max(1, array.length), "The head is outside the array");
    for (int index = len; index < array.length; index++) {
      assertNull(array[(head + index) % array.length], "A spare slot holds an element");
    }
  }

  private static void checkLinks(Chain<?> chain) {
    Node<?> prev = null;
    int count = 0;
    for (Node<?> node = chain.first; node != null; node = node.next) {
      assertSame(prev, node.prev, "A link is not returned");
      prev = node;
      count++;
    }
    assertSame(prev, chain.last, "The links do not end at the last node");
    assertEquals(count, chain.len(), "The length is not the number of nodes");
  }

  @SuppressWarnings("unchecked") // Without a comparator, the elements are Comparable.
  private static <T> void checkOrder(BinaryHeap<T> heap) {
    ArrayStore<T> items = heap.store;
    checkSlots(items);
    Comparator<? super T> order =
        heap.comparator().unwrapOr((Comparator<T>) Comparator.naturalOrder());
    for (int child = 1; child < items.len(); child++) {
      assertTrue(
          order.compare(items.read((child - 1) / 2), items.read(child)) >= 0,
          "An element ranks above its parent");
    }
  }
}
