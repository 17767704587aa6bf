package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.google.gson.annotations.JsonAdapter;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.LiveEntry;
import dev.reform.collections.internal.engine.RemovalRecord;
import dev.reform.core.frameworks.EntryInKryo;
import dev.reform.core.frameworks.NeedsModule;
import org.jspecify.annotations.Nullable;

/** An entry of a map's java.util view. */
@DefaultSerializer(EntryInKryo.class)
@JsonAdapter(NeedsModule.InGson.class)
final class TreeEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final Tree<K, V> tree;
  private final int epoch;
  private final Node leaf;
  private final long position;

  /** Reads before it allocates, which spares the constructor the collector's barriers. */
  static <K extends @Nullable Object, V extends @Nullable Object> TreeEntry<K, V> at(
      Tree<K, V> tree, Node leaf, long position, @Nullable RemovalRecord removal, int number) {
    int epoch = tree.epoch;
    int index = Positions.index(position);
    V value = Casts.cast(leaf.slots[2 * index + 1]);
    K key = Casts.cast(leaf.slots[2 * index]);
    return new TreeEntry<>(tree, epoch, leaf, position, key, value, removal, number);
  }

  private TreeEntry(
      Tree<K, V> tree,
      int epoch,
      Node leaf,
      long position,
      K key,
      V value,
      @Nullable RemovalRecord removal,
      int number) {
    super(tree, key, value, removal, number);
    this.tree = tree;
    this.epoch = epoch;
    this.leaf = leaf;
    this.position = position;
  }

  @Override
  protected V read() {
    return Casts.cast(tree.leafNow(leaf, epoch, position).slots[2 * Positions.index(position) + 1]);
  }

  @Override
  protected void write(V value) {
    tree.write(leaf, position, value);
  }
}
