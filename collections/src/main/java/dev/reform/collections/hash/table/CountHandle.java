package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on the count at one position of a {@link CountTable}. */
final class CountHandle<K extends @Nullable Object> extends Handle<Long>
    implements KeyMut<K, Long> {
  private final CountTable<K> counts;
  private final int position;
  private final int expectedModCount;

  CountHandle(CountTable<K> counts, int position) {
    this.counts = counts;
    this.position = position;
    this.expectedModCount = counts.modCount();
  }

  @Override
  public K key() {
    check();
    return counts.table.keyAt(position);
  }

  @Override
  protected void check() {
    counts.checkModCount(expectedModCount);
  }

  @Override
  protected Long read() {
    return counts.countAt(position);
  }

  @Override
  protected void write(Long count) {
    counts.setAt(position, count);
  }
}
