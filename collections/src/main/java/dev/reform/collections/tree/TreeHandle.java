package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Handle;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A handle on one entry of a leaf. */
final class TreeHandle<K extends @Nullable Object, V extends @Nullable Object> extends Handle<V>
    implements KeyMut<K, V> {
  private final Tree<K, V> tree;
  private final int stamp;
  private final Node leaf;
  private final int index;

  TreeHandle(Tree<K, V> tree, Node leaf, int index) {
    this.tree = tree;
    this.stamp = tree.stamp();
    this.leaf = leaf;
    this.index = index;
  }

  @Override
  public K key() {
    check();
    return Casts.cast(leaf.key(index));
  }

  @Override
  protected void check() {
    tree.checkStamp(stamp);
  }

  @Override
  protected V read() {
    return Casts.cast(leaf.value(index));
  }

  @Override
  protected void write(V value) {
    leaf.setValue(index, value);
  }
}
