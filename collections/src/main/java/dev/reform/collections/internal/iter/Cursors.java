package dev.reform.collections.internal.iter;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.engine.Store;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the public iterators of a map or set from a {@link Cursor}. */
public final class Cursors {
  private Cursors() {}

  /** Returns the current entry of {@code cursor}: the projection that maps iterate by. */
  public static <K extends @Nullable Object, V extends @Nullable Object> KeyValue<K, V> keyValue(
      Cursor<K, V> cursor) {
    return new KeyValue<>(cursor.key(), cursor.value());
  }

  /** Returns a borrowing iterator over the entries of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Iter<KeyValue<K, V>> entries(Store store, Cursor<K, V> cursor) {
    return new Reading<K, V, KeyValue<K, V>>(store, cursor, Cursors::keyValue);
  }

  /** Returns a borrowing iterator over the keys of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Iter<K> keys(
      Store store, Cursor<K, V> cursor) {
    return new Reading<K, V, K>(store, cursor, Cursor::key);
  }

  /** Returns a borrowing iterator over the values of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Iter<V> values(
      Store store, Cursor<K, V> cursor) {
    return new Reading<K, V, V>(store, cursor, Cursor::value);
  }

  /** Returns an iterator over handles on the entries of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      IterMut<KeyMut<K, V>> entriesMut(Store store, Cursor<K, V> cursor) {
    return new Writing<K, V, KeyMut<K, V>>(store, cursor, Cursor::handle);
  }

  /** Returns an iterator over handles on the values of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object> IterMut<Mut<V>> valuesMut(
      Store store, Cursor<K, V> cursor) {
    return new Writing<K, V, Mut<V>>(store, cursor, Cursor::handle);
  }

  /** Returns an iterator that removes each entry as it yields it, from a store nobody else has. */
  public static <K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      DoubleEnded<T> removing(Cursor<K, V> cursor, Function<Cursor<K, V>, T> projection) {
    return new Stepping<K, V, T>(cursor) {
      @Override
      T current() {
        T item = projection.apply(cursor);
        cursor.remove();
        return item;
      }
    };
  }

  /** The same where keys are numbers, so that to let go of an entry is to forget its value. */
  public static <K extends Number, V extends @Nullable Object, T extends @Nullable Object>
      DoubleEnded<T> releasing(Cursor<K, V> cursor, Function<Cursor<K, V>, T> projection) {
    return new Stepping<K, V, T>(cursor) {
      @Override
      T current() {
        T item = projection.apply(cursor);
        cursor.setValue(Casts.<V>cast(null));
        return item;
      }
    };
  }

  /** Returns the spliterator of a map: late-binding, sized and evenly splitting. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Spliterator<KeyValue<K, V>> entrySpliterator(MapStore<K, V> store) {
    int characteristics = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
    return new CursorSpliterator<K, V, KeyValue<K, V>>(
        store, store::cursor, false, Cursors::keyValue, characteristics, null);
  }

  /** Returns the spliterator of a set: late-binding, sized and evenly splitting. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Spliterator<K> keySpliterator(MapStore<K, V> store) {
    return new CursorSpliterator<K, V, K>(
        store,
        store::cursor,
        false,
        Cursor::key,
        store.keyCharacteristics(),
        store instanceof SortedStore<K, V> sorted ? sorted.comparator() : null);
  }

  private abstract static class Stepping<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      implements TwoEnded<T> {
    final Cursor<K, V> cursor;

    Stepping(Cursor<K, V> cursor) {
      this.cursor = cursor;
    }

    abstract T current();

    @Override
    public boolean hasNext() {
      return cursor.hasMore();
    }

    @Override
    public int len() {
      return cursor.remaining();
    }

    @Override
    public final T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      cursor.stepFront();
      return current();
    }

    @Override
    public final T nextBack() {
      cursor.stepBack();
      return current();
    }
  }

  private abstract static class Borrowing<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      extends Stepping<K, V, T> {
    private final Store store;
    private final int expectedModCount;
    private final Function<Cursor<K, V>, T> projection;

    Borrowing(Store store, Cursor<K, V> cursor, Function<Cursor<K, V>, T> projection) {
      super(cursor);
      this.store = store;
      this.expectedModCount = store.modCount();
      this.projection = projection;
    }

    @Override
    final T current() {
      return projection.apply(cursor);
    }

    @Override
    public final boolean hasNext() {
      store.checkModCount(expectedModCount);
      return cursor.hasMore();
    }

    @Override
    public final int len() {
      store.checkModCount(expectedModCount);
      return cursor.remaining();
    }

    @Override
    public final int sizeHint() {
      return cursor.cheapToCount() ? len() : hasNext() ? 1 : 0;
    }

    @Override
    public final void skipFront(int count) {
      cursor.skipFront(count);
    }

    @Override
    public final void skipBack(int count) {
      cursor.skipBack(count);
    }

    /** Splits the run itself, so that a parallel stream of a range need not buffer it. */
    @Override
    public final Spliterator<T> spliterator() {
      store.checkModCount(expectedModCount);
      return new CursorSpliterator<K, V, T>(
              store, () -> cursor, false, projection, Spliterator.ORDERED, null)
          .boundNow();
    }
  }

  private static final class Reading<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      extends Borrowing<K, V, T> implements Iter<T> {
    Reading(Store store, Cursor<K, V> cursor, Function<Cursor<K, V>, T> projection) {
      super(store, cursor, projection);
    }
  }

  private static final class Writing<K extends @Nullable Object, V extends @Nullable Object, M>
      extends Borrowing<K, V, M> implements IterMut<M> {
    Writing(Store store, Cursor<K, V> cursor, Function<Cursor<K, V>, M> projection) {
      super(store, cursor, projection);
    }
  }
}
