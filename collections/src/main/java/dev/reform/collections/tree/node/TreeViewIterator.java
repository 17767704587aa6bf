package dev.reform.collections.tree.node;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.RemovalRecord;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ascending iterators of a java.util view. */
abstract class TreeViewIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends Walk<K, V> implements Iterator<T> {
  private boolean removable;

  private TreeViewIterator(Cursor<K, V> run) {
    super((TreeCursor<K, V>) run);
  }

  @Override
  public final boolean hasNext() {
    tree.checkLive();
    return hasMore();
  }

  /** Moves past one entry, and returns its index in {@link #leaf}. */
  final int step() {
    int index = advance();
    removable = true;
    return index;
  }

  @Override
  public final void remove() {
    tree.checkLive();
    if (!removable) {
      throw Checks.nothingToRemove();
    }
    removeLast();
    removable = false;
  }

  void removeLast() {
    removeTaken(frontEntry());
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, K> {
    Keys(Cursor<K, V> run) {
      super(run);
    }

    @Override
    public K next() {
      int at = step();
      return Casts.cast(leaf.key(at));
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, V> {
    Values(Cursor<K, V> run) {
      super(run);
    }

    @Override
    public V next() {
      int at = step();
      return Casts.cast(leaf.value(at));
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, Map.Entry<K, V>> {
    private RemovalRecord removal = new RemovalRecord();
    private int yielded;

    Entries(Cursor<K, V> run) {
      super(run);
    }

    @Override
    public Map.Entry<K, V> next() {
      step();
      return TreeEntry.<K, V>at(this, leaf, frontEntry(), removal, ++yielded);
    }

    @Override
    void removeLast() {
      catchUp();
      Object value = leaf.value(Positions.index(frontEntry()));
      super.removeLast();
      removal = removal.record(yielded, value);
    }
  }
}
