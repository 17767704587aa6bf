package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A run of the entries of a {@link CountTable}, with their counts boxed. */
final class CountCursor<K extends @Nullable Object> extends TableWalk<K, long[]>
    implements Cursor<K, Long> {
  private final CountTable<K> counts;

  /** The position of the current entry. */
  private int current = Table.NONE;

  CountCursor(CountTable<K> counts) {
    super(counts.table);
    this.counts = counts;
  }

  private CountCursor(CountCursor<K> run, int length) {
    super(run, length);
    this.counts = run.counts;
  }

  @Override
  public Long value() {
    return counts.countAt(current);
  }

  @Override
  public void setValue(Long count) {
    counts.setAt(current, count);
  }

  @Override
  public void remove() {
    counts.discard(current);
  }

  @Override
  public KeyMut<K, Long> handle() {
    return new CountHandle<>(counts, current);
  }

  @Override
  public LiveEntry<K, Long> liveEntry(MapStore<K, Long> store) {
    return new CountEntry<>(counts, current);
  }

  @Override
  public K key() {
    return table.keyAt(current);
  }

  @Override
  public void stepFront() {
    current = advance();
  }

  @Override
  public void stepBack() {
    current = retreat();
  }

  @Override
  public Cursor<K, Long> splitFront(int length) {
    return new CountCursor<>(this, length);
  }
}
