package dev.reform.bench.workload;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import it.unimi.dsi.fastutil.objects.ObjectArrayFIFOQueue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedList;

/** RingBuf and DList beside other first-in, first-out queues. */
public final class DequeWorkload implements Workload {
  @Override
  @SuppressWarnings("JdkObsolete") // LinkedList is DList's peer.
  public Batch prepare(Row row, Contender contender, Input input) {
    boolean linked = row.group() == Group.DLIST;
    Queues<?> queues =
        switch (contender) {
          case REFORM ->
              linked
                  ? new Queues<DList<Integer>>(
                      DList::new, DList::pushBack, q -> q.popFront().unwrap())
                  : new Queues<RingBuf<Integer>>(
                      RingBuf::new, RingBuf::pushBack, q -> q.popFront().unwrap());
          case JAVA_UTIL ->
              new Queues<Deque<Integer>>(
                  linked ? LinkedList::new : ArrayDeque::new, Deque::addLast, Deque::removeFirst);
          case DROP_IN ->
              new Queues<Deque<Integer>>(
                  dev.reform.collections.dropin.ArrayDeque::new,
                  Deque::addLast,
                  Deque::removeFirst);
          case FASTUTIL ->
              new Queues<ObjectArrayFIFOQueue<Integer>>(
                  ObjectArrayFIFOQueue::new,
                  ObjectArrayFIFOQueue::enqueue,
                  ObjectArrayFIFOQueue::dequeue);
          default -> throw row.unsupported(contender);
        };
    Integer[] items = new Integer[input.size()];
    Arrays.setAll(items, Loops::value);
    return switch (row.operation()) {
      case "push" -> queues.build(items, input.size());
      case "queue" -> queues.cycle(items);
      case "for-each" -> queues.loop(items);
      default -> throw row.unsupported(contender);
    };
  }
}
