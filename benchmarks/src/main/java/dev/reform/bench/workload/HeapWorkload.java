package dev.reform.bench.workload;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.seq.BinaryHeap;
import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * BinaryHeap beside other heaps, all in natural order. Ours gives the greatest first and the others
 * the least, so ours is given the mirror image of each number and makes the same moves.
 */
public final class HeapWorkload implements Workload {
  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    int size = input.size();
    int last = size - 1;
    Queues<?> heaps =
        switch (contender) {
          case REFORM ->
              new Queues<BinaryHeap<Integer>>(
                  BinaryHeap::new, BinaryHeap::push, heap -> last - heap.pop().unwrap());
          case JAVA_UTIL ->
              new Queues<Queue<Integer>>(PriorityQueue::new, Queue::add, Queue::remove);
          case DROP_IN ->
              new Queues<Queue<Integer>>(
                  dev.reform.collections.dropin.PriorityQueue::new, Queue::add, Queue::remove);
          case FASTUTIL ->
              new Queues<ObjectHeapPriorityQueue<Integer>>(
                  ObjectHeapPriorityQueue::new,
                  ObjectHeapPriorityQueue::enqueue,
                  ObjectHeapPriorityQueue::dequeue);
          default -> throw row.unsupported(contender);
        };
    // Each contender boxes its own numbers, in the order of their first use.
    long[] order = input.unboxedHits();
    Integer[] boxes = new Integer[size];
    for (int i = 0; i < size; i++) {
      int number = (int) order[i];
      boxes[number] = contender == Contender.REFORM ? last - number : number;
    }
    Integer[] items = new Integer[order.length];
    Arrays.setAll(items, i -> boxes[(int) order[i]]);
    return switch (row.operation()) {
      case "push" -> heaps.build(items, size);
      case "pop" -> heaps.fillAndEmpty(items, size);
      default -> throw row.unsupported(contender);
    };
  }
}
