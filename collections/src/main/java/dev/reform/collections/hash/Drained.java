package dev.reform.collections.hash;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.Part;
import dev.reform.collections.internal.TwoEnded;
import dev.reform.core.iter.Drain;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Entries copied out of a table, which can therefore keep its arrays. */
final class Drained<T extends @Nullable Object> extends TwoEnded<T> implements Drain<T> {
  /** Laid out as the table's were, without holes. Null once yielded. */
  private final @Nullable Object[] slots;

  private final int shift;
  private int front;
  private int end;

  /** Empties {@code table}. The items are KeyValues or, from a set, its elements. */
  Drained(Table<?, ?> table) {
    shift = table.shift;
    slots = new Object[table.size << shift];
    for (Cursor<?, ?> cursor = table.cursor(); cursor.hasMore(); end++) {
      cursor.stepFront();
      // In a set these are one slot, so the key is written last.
      slots[(end << shift) + shift] = cursor.value();
      slots[end << shift] = cursor.key();
    }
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
  protected T nextBack() {
    return handOver(--end << shift);
  }

  private T handOver(int offset) {
    Object item = (shift == 0 ? Part.KEY : Part.ENTRY).of(slots[offset], slots[offset + shift]);
    slots[offset] = null;
    slots[offset + shift] = null;
    return Casts.cast(item);
  }
}
