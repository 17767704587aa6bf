package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.LiveEntry;
import org.jspecify.annotations.Nullable;

/** An entry of a map's java.util view. */
final class TreeEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Node leaf;
  private final int index;

  TreeEntry(Tree<K, V> tree, Node leaf, int index) {
    super(tree, Casts.<K>cast(leaf.slots[2 * index]), Casts.<V>cast(leaf.slots[2 * index + 1]));
    this.leaf = leaf;
    this.index = index;
  }

  @Override
  protected V read() {
    return Casts.cast(leaf.slots[2 * index + 1]);
  }

  @Override
  protected void write(V value) {
    leaf.setValue(index, value);
  }
}
