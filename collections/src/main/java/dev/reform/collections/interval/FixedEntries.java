package dev.reform.collections.interval;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeCursor;
import dev.reform.core.KeyValue;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a view's entries. It can remove one, but the entries cannot be written, since a
 * new value could call for joining an interval with its neighbours.
 */
final class FixedEntries<K, V extends @Nullable Object> implements Iterator<Map.Entry<K, V>> {
  private final Tree<K, V> tree;
  private final TreeCursor<K, V> cursor;
  private boolean removable;

  FixedEntries(Tree<K, V> tree) {
    this.tree = tree;
    this.cursor = tree.cursor();
  }

  /** Tells whether two trees have equal entries in the same order. */
  @SuppressWarnings("ReferenceEquality")
  static boolean equal(Tree<?, ?> a, Tree<?, ?> b) {
    if (a == b || a.size() != b.size()) {
      return a == b;
    }
    Iterator<?> theirs = new FixedEntries<>(b);
    for (Iterator<?> ours = new FixedEntries<>(a); ours.hasNext(); ) {
      if (!ours.next().equals(theirs.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean hasNext() {
    tree.checkLive();
    return cursor.hasMore();
  }

  @Override
  public Map.Entry<K, V> next() {
    cursor.stepFront();
    removable = true;
    return new KeyValue<K, V>(cursor.key(), cursor.value());
  }

  @Override
  public void remove() {
    tree.checkLive();
    if (!removable) {
      throw Checks.nothingToRemove();
    }
    cursor.remove();
    removable = false;
  }
}
