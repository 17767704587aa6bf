package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on one entry of a leaf. */
final class TreeHandle<K extends @Nullable Object, V extends @Nullable Object> extends Handle<V>
    implements KeyMut<K, V> {
  private final Tree<K, V> tree;
  private final int expectedModCount;
  private final int epoch;
  private final Node leaf;
  private final long position;

  TreeHandle(Tree<K, V> tree, Node leaf, long position) {
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    this.epoch = tree.epoch;
    this.leaf = leaf;
    this.position = position;
  }

  @Override
  public K key() {
    check();
    return Casts.cast(tree.leafNow(leaf, epoch, position).key(Positions.index(position)));
  }

  @Override
  protected void check() {
    tree.checkModCount(expectedModCount);
  }

  @Override
  protected V read() {
    return Casts.cast(tree.leafNow(leaf, epoch, position).value(Positions.index(position)));
  }

  @Override
  protected void write(V value) {
    tree.write(leaf, position, value);
  }
}
