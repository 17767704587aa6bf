package dev.reform.collections.internal.engine;

import dev.reform.collections.internal.check.Checks;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator of a java.util view: it can remove, and fails fast in {@code next}. */
public abstract class ViewIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  private final Store store;
  private final Cursor<K, V> cursor;
  private final boolean backwards;
  private int expectedModCount;
  private boolean removable;

  private ViewIterator(Store store, Cursor<K, V> cursor, boolean backwards) {
    this.store = store;
    this.cursor = cursor;
    this.backwards = backwards;
    this.expectedModCount = store.modCount();
  }

  /** Returns an iterator over the keys of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Iterator<K> keys(
      MapStore<K, V> store, Cursor<K, V> cursor, boolean backwards) {
    return new ViewIterator<K, V, K>(store, cursor, backwards) {
      @Override
      public K next() {
        return step().key();
      }
    };
  }

  /** Returns an iterator over the values of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Iterator<V> values(
      MapStore<K, V> store, Cursor<K, V> cursor, boolean backwards) {
    return new ViewIterator<K, V, V>(store, cursor, backwards) {
      @Override
      public V next() {
        return step().value();
      }
    };
  }

  /** Returns an iterator over the live entries of a run. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Iterator<Map.Entry<K, V>> entries(
          MapStore<K, V> store, Cursor<K, V> cursor, boolean backwards) {
    return new ViewIterator<K, V, Map.Entry<K, V>>(store, cursor, backwards) {
      private RemovalRecord removal = new RemovalRecord();
      private int yielded;

      @Override
      public Map.Entry<K, V> next() {
        return step().liveEntry(store).watching(removal, ++yielded);
      }

      @Override
      void removeCurrent() {
        V value = cursor.value();
        cursor.remove();
        removal = removal.record(yielded, value);
      }
    };
  }

  final Cursor<K, V> step() {
    store.checkModCount(expectedModCount);
    if (!cursor.hasMore()) {
      throw new NoSuchElementException();
    }
    cursor.step(backwards);
    removable = true;
    return cursor;
  }

  void removeCurrent() {
    cursor.remove();
  }

  @Override
  public final boolean hasNext() {
    store.checkLive();
    return cursor.hasMore();
  }

  @Override
  public final void remove() {
    store.checkLive();
    if (!removable) {
      throw Checks.nothingToRemove();
    }
    store.checkModCount(expectedModCount);
    removeCurrent();
    expectedModCount = store.modCount();
    removable = false;
  }
}
