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

/**
 * The borrowing iterators of a {@link Table}. Each is one flat object, so that the JIT turns a
 * for-each loop into a loop over the arrays.
 */
public abstract class TableIter<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TwoEnded<T> {
  final Table<K, V> table;
  private final int expectedModCount;

  /** The positions of the first and last entries that remain. */
  private int front;

  private int back;
  private int remaining;

  /** Fixed for a whole loop, so the JIT compiles one that only counts. */
  private final boolean contiguous;

  private TableIter(Table<K, V> table) {
    this.table = table;
    this.expectedModCount = table.modCount();
    this.front = table.first();
    this.back = table.last();
    this.remaining = table.size();
    this.contiguous = table.isContiguous();
  }

  /** Returns the item for the entry at {@code position}. */
  abstract T at(int position);

  @Override
  public final int len() {
    table.checkModCount(expectedModCount);
    return remaining;
  }

  @Override
  public final boolean hasNext() {
    table.checkModCount(expectedModCount);
    return contiguous ? front <= back : remaining > 0;
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int position = front;
    front = contiguous ? position + 1 : table.after(position);
    remaining--;
    return at(position);
  }

  @Override
  protected final T nextBack() {
    int position = back;
    back = contiguous ? position - 1 : table.before(position);
    remaining--;
    return at(position);
  }

  @Override
  protected final void skipFront(int count) {
    front = count < remaining ? TableCursor.advance(table, front, count) : back + 1;
    remaining -= Math.min(count, remaining);
  }

  @Override
  protected final void skipBack(int count) {
    back = count < remaining ? TableCursor.advance(table, back, -count) : front - 1;
    remaining -= Math.min(count, remaining);
  }

  @Override
  public final Spliterator<T> spliterator() {
    TableCursor<K, V> rest = new TableCursor<>(table, front, back, len());
    skipFront(remaining);
    return new CursorSpliterator<K, V, T>(
            table,
            () -> rest,
            false,
            cursor -> at(((TableCursor<K, V>) cursor).position()),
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
      K key = Casts.cast(table.slots[2 * position]);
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
