package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on one entry. It keeps no leaf, so a stale one keeps no removed entry alive. */
final class TreeHandle<K extends @Nullable Object, V extends @Nullable Object> extends Handle<V>
    implements KeyMut<K, V> {
  private final Tree<K, V> tree;
  private final int expectedModCount;
  private final long entry;

  TreeHandle(Tree<K, V> tree, long entry) {
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    this.entry = entry;
  }

  @Override
  public K key() {
    check();
    return tree.keyAt(entry);
  }

  @Override
  protected void check() {
    tree.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return tree.lendValueAt(entry);
  }

  @Override
  protected void write(V value) {
    tree.setValueAt(entry, value);
  }
}
