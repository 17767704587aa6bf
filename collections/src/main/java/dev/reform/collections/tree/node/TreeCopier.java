package dev.reform.collections.tree.node;

import com.esotericsoftware.kryo.Kryo;
import dev.reform.collections.internal.serial.EngineCopier;
import org.jspecify.annotations.Nullable;

/**
 * Copies a tree for Kryo entry by entry. Field by field, Kryo would duplicate the shared empty
 * node, and the abbreviations might not fit the copies of the keys.
 */
public final class TreeCopier extends EngineCopier<Tree<@Nullable Object, @Nullable Object>> {
  /** Called by Kryo. */
  public TreeCopier() {}

  @Override
  public Tree<@Nullable Object, @Nullable Object> copy(
      Kryo kryo, Tree<@Nullable Object, @Nullable Object> original) {
    original.checkLive();
    Tree<@Nullable Object, @Nullable Object> copy = original.emptyCopy();
    kryo.reference(copy);
    original.forEach((key, value) -> copy.put(kryo.copy(key), kryo.copy(value)));
    return copy;
  }
}
