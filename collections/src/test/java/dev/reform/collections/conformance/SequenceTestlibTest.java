package dev.reform.collections.conformance;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_QUERIES;
import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static dev.reform.collections.conformance.Contents.added;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceTestlibTest {
  private static final List<String> LEAST_FIRST = List.of("a", "d", "b", "e", "c");
  private static final List<String> GREATEST_FIRST = List.of("e", "b", "d", "a", "c");

  @Test
  void vec() {
    Testlib.list("Vec.asList", items -> Vec.from(items).asList());
  }

  @Test
  void subListOfVec() {
    Testlib.subList("Vec.asList.subList", items -> middle(padded(items).asList()));
  }

  @Test
  void sliceOfVec() {
    Testlib.fixedSizeList(
        "Slice.asList, of a Vec",
        items -> padded(items).slice(2, 2 + items.size()).unwrap().asList());
  }

  @Test
  void sliceOfArray() {
    Testlib.fixedSizeList(
        "Slice.asList, of an array", items -> Slice.of(items.toArray(new String[0])).asList());
  }

  @Test
  void ringBufAsList() {
    Testlib.list("RingBuf.asList", items -> wrapped(items).asList());
  }

  @Test
  void subListOfRingBuf() {
    Testlib.subList(
        "RingBuf.asList.subList", items -> middle(wrapped(padded(items).asList()).asList()));
  }

  @Test
  void ringBufAsDeque() {
    Testlib.queue(
        "RingBuf.asDeque",
        LEAST_FIRST,
        items -> wrapped(items).asDeque(),
        KNOWN_ORDER,
        ALLOWS_NULL_VALUES);
  }

  @Test
  void dList() {
    Testlib.queue(
        "DList.asDeque",
        LEAST_FIRST,
        items -> DList.from(items).asDeque(),
        KNOWN_ORDER,
        ALLOWS_NULL_VALUES);
  }

  @Test
  void binaryHeap() {
    Testlib.queue(
        "BinaryHeap.asQueue",
        GREATEST_FIRST,
        items -> added(new BinaryHeap<String>().asQueue(), items),
        ALLOWS_NULL_QUERIES);
  }

  @Test
  void binaryHeapThatAllowsNull() {
    Comparator<String> order = Comparator.nullsFirst(Comparator.naturalOrder());
    Testlib.queue(
        "BinaryHeap.asQueue, with a comparator",
        GREATEST_FIRST,
        items -> BinaryHeap.from(items, order).asQueue(),
        ALLOWS_NULL_VALUES);
  }

  @Test
  void arrayList() {
    Testlib.list("ArrayList", ArrayList::new);
  }

  @Test
  void subclassOfArrayList() {
    Testlib.list("A subclass of ArrayList", items -> added(new ListSubclass<>(), items));
  }

  @Test
  void subListOfSubclass() {
    Testlib.subList(
        "subList of a subclass",
        items -> middle(added(new ListSubclass<>(), padded(items).asList())));
  }

  @Test
  void arrayDeque() {
    Testlib.queue("ArrayDeque", LEAST_FIRST, ArrayDeque::new, KNOWN_ORDER, ALLOWS_NULL_QUERIES);
  }

  @Test
  void priorityQueue() {
    Testlib.queue("PriorityQueue", LEAST_FIRST, PriorityQueue::new, ALLOWS_NULL_QUERIES);
  }

  /** Returns the items with two more at each end. */
  private static Vec<String> padded(List<String> items) {
    Vec<String> padded = Vec.of("<", "<<");
    padded.extend(items);
    padded.extend(List.of(">>", ">"));
    return padded;
  }

  /** Cuts off the padding, in two steps so that the sub-list is nested. */
  private static List<String> middle(List<String> padded) {
    return padded.subList(1, padded.size() - 1).subList(1, padded.size() - 3);
  }

  /** Returns a ring whose array ends in the middle of the items. */
  private static RingBuf<String> wrapped(List<String> items) {
    RingBuf<String> ring = RingBuf.withCapacity(items.size() + 1);
    int half = items.size() / 2;
    ring.extend(items.subList(half, items.size()));
    for (int index = half - 1; index >= 0; index--) {
      ring.pushFront(items.get(index));
    }
    return ring;
  }
}
