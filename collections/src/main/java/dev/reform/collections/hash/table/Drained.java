package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.core.iter.Drain;
import org.jspecify.annotations.Nullable;

/** Entries copied out of a table, which can therefore keep its arrays. */
public final class Drained<T extends @Nullable Object> extends IndexIter<T> implements Drain<T> {
  /** Laid out as the table's were, without holes. Null once yielded. */
  private @Nullable Object[] slots;

  private final int shift;

  /** Empties {@code table}. The items are KeyValues or, from a set, its elements. */
  public Drained(Table<?, ?> table) {
    super(0, table.size());
    shift = table.shift();
    slots = new Object[len() << shift];
    table.copyEntries(slots, shift);
    table.clear();
  }

  @Override
  protected T yielded(int index) {
    int offset = index << shift;
    Object item = (shift == 0 ? Part.KEY : Part.ENTRY).of(slots[offset], slots[offset + shift]);
    slots[offset] = null;
    slots[offset + shift] = null;
    skipped(index, index);
    return Casts.cast(item);
  }

  /** The entries that a jump has passed go with the array, once nothing is left to yield. */
  @Override
  protected void skipped(int from, int to) {
    if (!hasNext()) {
      slots = Table.NO_SLOTS;
    }
  }
}
