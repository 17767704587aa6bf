package dev.reform.collections.ints.keys;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.IndexIter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Entries that were removed from a store one by one, in arrays that have no gaps. */
final class Taken<T extends @Nullable Object> extends IndexIter<T> {
  private final NumberStore<?, ?> store;
  private final Part part;
  private final long[] keys;
  private final @Nullable Object[] values;

  /** Removes {@code keys}, which are all in {@code store}. */
  Taken(NumberStore<?, ?> store, long[] keys, Part part) {
    super(0, keys.length);
    this.store = store;
    this.part = part;
    this.keys = keys;
    this.values = new Object[keys.length];
    Arrays.setAll(values, index -> store.remove(keys[index]));
  }

  @Override
  protected T yielded(int index) {
    Object value = values[index];
    values[index] = null;
    return Casts.cast(part.of(store.box(keys[index]), value));
  }

  @Override
  protected void skipped(int from, int to) {
    Arrays.fill(values, from, to, null);
  }
}
