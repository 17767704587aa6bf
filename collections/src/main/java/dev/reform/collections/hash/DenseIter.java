package dev.reform.collections.hash;

import dev.reform.collections.internal.CursorSpliterator;
import dev.reform.collections.internal.TwoEnded;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The borrowing iterators of a {@link DenseTable}. Each is one flat object, so that the JIT turns a
 * for-each loop into a loop over the arrays.
 */
abstract class DenseIter<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TwoEnded<T> {
  final DenseTable<K, V> table;
  private final int stamp;

  /** Each end is on an entry or on the near end of a run of holes. */
  private int front;

  private int back;
  private int remaining;

  /** Fixed for a whole loop, so the JIT compiles one that never looks for a hole. */
  private final boolean hasHoles;

  private DenseIter(DenseTable<K, V> table) {
    this.table = table;
    this.stamp = table.stamp();
    this.back = table.last();
    this.remaining = table.size;
    this.hasHoles = table.end != table.size;
  }

  /** Returns the item for the entry at {@code position}. */
  abstract T at(int position);

  @Override
  public final int len() {
    table.checkStamp(stamp);
    return remaining;
  }

  @Override
  public final boolean hasNext() {
    table.checkStamp(stamp);
    return hasHoles ? remaining > 0 : front <= back;
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int position = hasHoles ? table.atOrAfter(front) : front;
    front = position + 1;
    remaining--;
    return at(position);
  }

  @Override
  protected final T nextBack() {
    int position = table.atOrBefore(back);
    back = position - 1;
    remaining--;
    return at(position);
  }

  @Override
  public final Spliterator<T> spliterator() {
    TableCursor<K, V> rest =
        hasNext()
            ? new TableCursor<>(table, table.atOrAfter(front), table.atOrBefore(back), remaining)
            : new TableCursor<>(table, Index.NONE, Index.NONE, 0);
    remaining = 0;
    front = back + 1;
    return new CursorSpliterator<K, V, T>(
            table,
            () -> rest,
            false,
            cursor -> at(((TableCursor<K, V>) cursor).position()),
            Spliterator.ORDERED,
            null)
        .boundNow();
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseIter<K, V, K> implements Iter<K> {
    Keys(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    K at(int position) {
      return table.keyAt(position);
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseIter<K, V, V> implements Iter<V> {
    Values(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    V at(int position) {
      return table.valueAt(position);
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseIter<K, V, KeyValue<K, V>> implements Iter<KeyValue<K, V>> {
    Entries(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    KeyValue<K, V> at(int position) {
      return table.entryAt(position);
    }
  }

  static final class ValuesMut<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseIter<K, V, Mut<V>> implements IterMut<Mut<V>> {
    ValuesMut(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    Mut<V> at(int position) {
      return new TableHandle<>(table, position);
    }
  }

  static final class EntriesMut<K extends @Nullable Object, V extends @Nullable Object>
      extends DenseIter<K, V, KeyMut<K, V>> implements IterMut<KeyMut<K, V>> {
    EntriesMut(DenseTable<K, V> table) {
      super(table);
    }

    @Override
    KeyMut<K, V> at(int position) {
      return new TableHandle<>(table, position);
    }
  }
}
