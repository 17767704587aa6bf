package dev.reform.collections.hash;

import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Selects the greatest of the counts that it is shown. The best so far are in a heap with the worst
 * of them on top, so most keys are turned away by one comparison.
 */
final class MostCommon<K extends @Nullable Object> implements ObjLongConsumer<K> {
  /** Is greater than another if it comes later in the answer. */
  private record Candidate<K extends @Nullable Object>(K key, long count, int arrival)
      implements Comparable<Candidate<K>> {
    @Override
    public int compareTo(Candidate<K> other) {
      return count != other.count
          ? Long.compare(other.count, count)
          : Integer.compare(arrival, other.arrival);
    }
  }

  private final int wanted;
  private final BinaryHeap<Candidate<K>> best = new BinaryHeap<>();
  private int arrivals;

  MostCommon(int wanted) {
    this.wanted = wanted;
  }

  @Override
  public void accept(K key, long count) {
    if (best.len() == wanted) {
      if (wanted == 0 || count <= best.peek().unwrap().count()) {
        return;
      }
      best.pop();
    }
    best.push(new Candidate<K>(key, count, arrivals++));
  }

  /** Returns the selection, greatest count first. This is the selector's last use. */
  Vec<KeyValue<K, Long>> intoVec() {
    Vec<KeyValue<K, Long>> entries = Vec.withCapacity(best.len());
    for (Candidate<K> candidate : best.intoSortedVec()) {
      entries.push(new KeyValue<K, Long>(candidate.key(), candidate.count()));
    }
    return entries;
  }
}
