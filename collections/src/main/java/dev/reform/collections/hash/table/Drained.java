package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.core.iter.Drain;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Entries copied out of a table, which can therefore keep its arrays. */
public final class Drained<T extends @Nullable Object> implements TwoEnded<T>, Drain<T> {
  /** Laid out as the table's were, without holes. Null once yielded. */
  private @Nullable Object[] slots;

  private final int shift;
  private int front;
  private int end;

  /** Empties {@code table}. The items are KeyValues or, from a set, its elements. */
  public Drained(Table<?, ?> table) {
    shift = table.shift();
    end = table.size();
    slots = new Object[end << shift];
    table.copyEntries(slots, shift);
    table.clear();
  }

  @Override
  public int len() {
    return end - front;
  }

  @Override
  public boolean hasNext() {
    return front < end;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return handOver(front++ << shift);
  }

  @Override
  public T nextBack() {
    return handOver(--end << shift);
  }

  @Override
  public void skipFront(int count) {
    front += Math.min(count, len());
    releaseIfExhausted();
  }

  @Override
  public void skipBack(int count) {
    end -= Math.min(count, len());
    releaseIfExhausted();
  }

  /** Lets go of the entries that a jump passed over. */
  private void releaseIfExhausted() {
    if (front == end) {
      slots = Table.NO_SLOTS;
    }
  }

  private T handOver(int offset) {
    Object item = (shift == 0 ? Part.KEY : Part.ENTRY).of(slots[offset], slots[offset + shift]);
    slots[offset] = null;
    slots[offset + shift] = null;
    releaseIfExhausted();
    return Casts.cast(item);
  }
}
