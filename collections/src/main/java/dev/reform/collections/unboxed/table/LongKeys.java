package dev.reform.collections.unboxed.table;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator over the unboxed keys of a {@link LongTable}, which splits into exact halves. It
 * takes the table's keys when it is first used, as java.util's spliterators do.
 */
public final class LongKeys implements Spliterator.OfLong {
  private final LongTable<?> table;
  private @Nullable SlotCursor<Long, ?> cursor;
  private int expectedModCount;

  /** Creates a spliterator over all the keys. */
  public LongKeys(LongTable<?> table) {
    table.checkLive();
    this.table = table;
  }

  /** Returns the keys that are left, or throws if the table has changed since first use. */
  private SlotCursor<Long, ?> rest() {
    if (cursor == null) {
      table.checkLive();
      cursor = table.cursor();
      expectedModCount = table.modCount();
    }
    table.checkModCount(expectedModCount);
    return cursor;
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action, "action");
    SlotCursor<Long, ?> rest = rest();
    boolean more = rest.hasMore();
    if (more) {
      action.accept(table.keyAt(rest.nextSlot()));
      table.checkModCount(expectedModCount);
    }
    return more;
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    SlotCursor<Long, ?> rest = rest();
    int half = rest.remaining() / 2;
    if (half == 0) {
      return null;
    }
    LongKeys front = new LongKeys(table);
    front.cursor = rest.splitFront(half);
    front.expectedModCount = expectedModCount;
    return front;
  }

  @Override
  public long estimateSize() { // Not derived.
    return rest().remaining();
  }

  @Override
  public int characteristics() {
    return ORDERED | DISTINCT | NONNULL | SIZED | SUBSIZED;
  }
}
