package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Cursor;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The ascending iterators of a java.util view. Like a {@link TreeIter}, they go leaf by leaf. */
abstract class TreeViewIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  final Tree<K, V> tree;
  private final TreeCursor<K, V> rest;
  private int stamp;
  private boolean removable;

  /** What is left is the entries of this from {@link #index} to {@link #end}, then the rest. */
  Node leaf = Node.EMPTY;

  private int index;
  private int end;

  private TreeViewIterator(Tree<K, V> tree, Cursor<K, V> run) {
    this.tree = tree;
    this.stamp = tree.stamp();
    this.rest = (TreeCursor<K, V>) run;
  }

  @Override
  public final boolean hasNext() {
    tree.checkLive();
    return index < end || rest.hasMore();
  }

  /** Moves past one entry, and returns its index in {@link #leaf}. */
  final int step() {
    tree.checkStamp(stamp);
    if (index >= end) {
      if (!rest.hasMore()) {
        throw new NoSuchElementException();
      }
      leaf = rest.frontLeaf();
      index = rest.frontIndex();
      end = rest.skipFrontLeaf();
    }
    removable = true;
    return index++;
  }

  @Override
  public final void remove() {
    tree.checkLive();
    if (!removable) {
      throw Checks.nothingToRemove();
    }
    tree.checkStamp(stamp);
    rest.unskip(end - index);
    end = index;
    rest.remove();
    stamp = tree.stamp();
    removable = false;
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, K> {
    Keys(Tree<K, V> tree, Cursor<K, V> run) {
      super(tree, run);
    }

    @Override
    public K next() {
      int at = step();
      return Casts.cast(leaf.key(at));
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, V> {
    Values(Tree<K, V> tree, Cursor<K, V> run) {
      super(tree, run);
    }

    @Override
    public V next() {
      int at = step();
      return Casts.cast(leaf.value(at));
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends TreeViewIterator<K, V, Map.Entry<K, V>> {
    Entries(Tree<K, V> tree, Cursor<K, V> run) {
      super(tree, run);
    }

    @Override
    public Map.Entry<K, V> next() {
      int at = step();
      return TreeEntry.<K, V>at(tree, leaf, at);
    }
  }
}
