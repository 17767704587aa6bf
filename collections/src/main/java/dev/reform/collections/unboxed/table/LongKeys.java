package dev.reform.collections.unboxed.table;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A spliterator over the unboxed keys of a {@link LongTable}, which splits into exact halves. */
public final class LongKeys implements Spliterator.OfLong {
  private static final int CHARACTERISTICS = ORDERED | DISTINCT | NONNULL | SIZED | SUBSIZED;

  private final LongTable<?> table;
  private final SlotCursor<Long, ?> cursor;
  private final int expectedModCount;

  /** Creates a spliterator over the keys that the table has now. */
  public LongKeys(LongTable<?> table) {
    this(table, table.cursor());
  }

  private LongKeys(LongTable<?> table, SlotCursor<Long, ?> cursor) {
    table.checkLive();
    this.table = table;
    this.cursor = cursor;
    this.expectedModCount = table.modCount();
  }

  /** Returns a stream of the keys that the table has when the stream is run. */
  public static LongStream stream(LongTable<?> table) {
    return StreamSupport.longStream(() -> new LongKeys(table), CHARACTERISTICS, false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    Objects.requireNonNull(action, "action");
    boolean more = estimateSize() > 0;
    if (more) {
      action.accept(table.keyAt(cursor.nextSlot()));
      table.checkModCount(expectedModCount);
    }
    return more;
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    table.checkModCount(expectedModCount);
    int half = cursor.remaining() / 2;
    return half == 0 ? null : new LongKeys(table, cursor.splitFront(half));
  }

  @Override
  public long estimateSize() { // Not derived.
    table.checkModCount(expectedModCount);
    return cursor.remaining();
  }

  @Override
  public int characteristics() {
    return CHARACTERISTICS;
  }
}
