package dev.reform.collections.hash.table;

import static dev.reform.collections.hash.table.Table.NONE;

import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Mut;
import org.jspecify.annotations.Nullable;

/** The outcome of one search of a {@link CountTable}. */
final class CountPlace<K extends @Nullable Object> extends Place<K, Long> {
  private final CountTable<K> counts;
  private final K sought;
  private final int hash;

  /** NONE while the key is absent. */
  private int position;

  CountPlace(CountTable<K> counts, K sought) {
    super(counts);
    this.counts = counts;
    this.sought = sought;
    hash = Table.hash(sought);
    position = counts.table.find(hash, sought);
  }

  @Override
  protected boolean found() {
    return position != NONE;
  }

  @Override
  protected K readKey() {
    return found() ? counts.table.keyAt(position) : sought;
  }

  @Override
  protected Long read() {
    return counts.countAt(position);
  }

  @Override
  protected void write(Long count) {
    counts.setAt(position, count);
  }

  @Override
  protected Mut<Long> handle() {
    return new CountHandle<>(counts, position);
  }

  @Override
  protected void add(Long count) {
    position = counts.insert(hash, sought, count);
  }

  @Override
  protected void delete() {
    counts.discard(position);
    position = NONE;
  }
}
