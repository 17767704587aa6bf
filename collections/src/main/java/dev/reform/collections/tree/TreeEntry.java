package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.LiveEntry;
import org.jspecify.annotations.Nullable;

/** An entry of a map's java.util view. */
final class TreeEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Node leaf;
  private final int index;

  /** Reads before it allocates, which spares the constructor the collector's barriers. */
  static <K extends @Nullable Object, V extends @Nullable Object> TreeEntry<K, V> at(
      Tree<K, V> tree, Node leaf, int index) {
    V value = Casts.cast(leaf.slots[2 * index + 1]);
    K key = Casts.cast(leaf.slots[2 * index]);
    return new TreeEntry<>(tree, leaf, index, key, value);
  }

  private TreeEntry(Tree<K, V> tree, Node leaf, int index, K key, V value) {
    super(tree, key, value);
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
