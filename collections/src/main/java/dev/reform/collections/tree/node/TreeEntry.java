package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.RemovalRecord;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a map's java.util view. The name of this class is in Kryo's stored bytes. */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
final class TreeEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Tree<K, V> tree;
  private final long entry;

  /** Spares a loop a descent for each value. It is right while the nodeModCount is the same. */
  private final Node leaf;

  private final int nodeModCount;

  /**
   * Does every read and null check before it allocates. The JIT can then leave the collector's
   * barriers out of the constructor, which keeps an iterator's {@code next} small enough to inline.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> TreeEntry<K, V> at(
      Walk<K, V> walk, Node leaf, long entry, @Nullable RemovalRecord removal, int number) {
    Tree<K, V> tree = Objects.requireNonNull(walk.tree);
    int index = Positions.index(entry);
    V value = Casts.cast(leaf.slots[2 * index + 1]);
    K key = Casts.cast(leaf.slots[2 * index]);
    return new TreeEntry<>(tree, entry, leaf, walk.nodeModCount, key, value, removal, number);
  }

  private TreeEntry(
      Tree<K, V> tree,
      long entry,
      Node leaf,
      int nodeModCount,
      K key,
      V value,
      @Nullable RemovalRecord removal,
      int number) {
    super(tree, key, value, removal, number);
    this.tree = tree;
    this.entry = entry;
    this.leaf = leaf;
    this.nodeModCount = nodeModCount;
  }

  @Override
  protected V read() {
    Node current = nodeModCount == tree.nodeModCount ? leaf : Positions.leaf(tree.root, entry);
    return Casts.cast(current.slots[2 * Positions.index(entry) + 1]);
  }

  @Override
  protected void write(V value) {
    Sharing.setValue(tree, leaf, entry, value);
  }
}
