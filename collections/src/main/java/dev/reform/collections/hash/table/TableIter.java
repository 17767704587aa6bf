package dev.reform.collections.hash.table;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.iter.CursorSpliterator;
import dev.reform.collections.internal.iter.TwoEnded;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The borrowing iterators of a {@link Table}. */
public abstract class TableIter<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TableWalk<K, V> implements TwoEnded<T> {
  private final int expectedModCount;

  private TableIter(Table<K, V> table) {
    super(table);
    expectedModCount = table.modCount();
  }

  /** Returns the item for the entry at {@code position}. */
  abstract T at(int position);

  @Override
  public final int len() {
    table.checkModCount(expectedModCount);
    return remaining();
  }

  @Override
  public final boolean hasNext() {
    table.checkModCount(expectedModCount);
    return hasMore();
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return at(advance());
  }

  @Override
  public final T nextBack() {
    return at(retreat());
  }

  @Override
  public final Spliterator<T> spliterator() {
    TableCursor<K, V> rest = new TableCursor<>(this, len());
    return new CursorSpliterator<K, V, T>(
            table,
            () -> rest,
            false,
            cursor -> at(((TableCursor<K, V>) cursor).current),
            Spliterator.ORDERED,
            null)
        .boundNow();
  }

  /** Yields the keys. */
  public static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIter<K, V, K> implements Iter<K> {
    /** Starts at both ends of {@code table}. */
    public Keys(Table<K, V> table) {
      super(table);
    }

    @Override
    K at(int position) {
      return table.keyAt(position);
    }
  }

  /** Yields the values. */
  public static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIter<K, V, V> implements Iter<V> {
    /** Starts at both ends of {@code table}. */
    public Values(Table<K, V> table) {
      super(table);
    }

    @Override
    V at(int position) {
      return table.valueAt(position);
    }
  }

  /** Yields each key with its value. */
  public static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIter<K, V, KeyValue<K, V>> implements Iter<KeyValue<K, V>> {
    /** Starts at both ends of {@code table}. */
    public Entries(Table<K, V> table) {
      super(table);
    }

    @Override
    KeyValue<K, V> at(int position) {
      V value = table.valueAt(position);
      K key = Casts.cast(table.slot(2 * position));
      return new KeyValue<>(key, value);
    }
  }

  /** Yields a handle on each value. */
  public static final class ValuesMut<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIter<K, V, Mut<V>> implements IterMut<Mut<V>> {
    /** Starts at both ends of {@code table}. */
    public ValuesMut(Table<K, V> table) {
      super(table);
    }

    @Override
    Mut<V> at(int position) {
      return new TableHandle<>(table, position);
    }
  }

  /** Yields a handle on each entry. */
  public static final class EntriesMut<K extends @Nullable Object, V extends @Nullable Object>
      extends TableIter<K, V, KeyMut<K, V>> implements IterMut<KeyMut<K, V>> {
    /** Starts at both ends of {@code table}. */
    public EntriesMut(Table<K, V> table) {
      super(table);
    }

    @Override
    KeyMut<K, V> at(int position) {
      return new TableHandle<>(table, position);
    }
  }
}
