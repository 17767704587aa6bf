package dev.reform.collections.unboxed;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits a {@link LongVec} in halves, and fails fast. It takes the vector's length when it is first
 * used, as java.util's spliterators do.
 */
final class LongVecSpliterator implements Spliterator.OfLong {
  private static final int UNBOUND = -1;

  private final LongVec vec;
  private int next;
  private int end = UNBOUND;
  private int expectedModCount;

  LongVecSpliterator(LongVec vec) {
    this.vec = vec;
  }

  /** Returns how many elements are left, or throws if the vector has changed since first use. */
  private int remaining() {
    if (end == UNBOUND) {
      end = vec.len();
      expectedModCount = vec.modCount();
    }
    vec.checkModCount(expectedModCount);
    return end - next;
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action, "action");
    boolean more = remaining() > 0;
    if (more) {
      visit(1, action);
    }
    return more;
  }

  @Override
  public void forEachRemaining(LongConsumer action) {
    visit(remaining(), Objects.requireNonNull(action, "action"));
  }

  private void visit(int count, LongConsumer action) {
    LongVec source = vec;
    int expected = expectedModCount;
    int from = next;
    next += count;
    for (int i = from, to = next; i < to; i++) {
      action.accept(source.read(i));
      source.checkModCount(expected);
    }
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    int half = remaining() / 2;
    if (half == 0) {
      return null;
    }
    LongVecSpliterator front = new LongVecSpliterator(vec);
    front.expectedModCount = expectedModCount;
    front.next = next;
    next += half;
    front.end = next;
    return front;
  }

  @Override
  public long estimateSize() { // Not derived.
    return remaining();
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | SIZED | SUBSIZED;
  }
}
