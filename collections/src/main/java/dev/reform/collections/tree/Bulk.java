package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Part;
import dev.reform.collections.internal.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations on many keys at once: each moves or copies nodes where it can. */
final class Bulk {
  private Bulk() {}

  /** Inserts the entries of {@code source}, which may be {@code tree} itself. */
  static <K extends @Nullable Object, V extends @Nullable Object> void extend(
      Tree<K, V> tree, Tree<? extends K, ? extends V> source) {
    if (tree.size == 0 && source.size > 0 && canShareNodes(tree, source)) {
      tree.install(source.root.copy(), source.size, source.markedClass);
    } else if (tree != source) {
      source.forEach(tree::put);
    }
  }

  /** Moves {@code key} and all above it to {@code target}, which is empty. */
  static <K extends @Nullable Object, V extends @Nullable Object> void splitOff(
      Tree<K, V> tree, K key, Tree<K, V> target) {
    Splice.extract(tree, tree.rank(key), tree.size, target);
  }

  /** Removes the entries of {@code run}, and returns them as a tree. */
  static <K extends @Nullable Object, V extends @Nullable Object> Tree<K, V> drain(
      Tree<K, V> tree, TreeCursor<K, V> run) {
    Tree<K, V> drained = tree.emptyCopy();
    int from = run.frontRank();
    Splice.extract(tree, from, from + run.remaining(), drained);
    return drained;
  }

  /** Moves the entries of {@code other} into {@code tree}; the values of {@code other} win. */
  static <K extends @Nullable Object, V extends @Nullable Object> void append(
      Tree<K, V> tree, Tree<K, V> other) {
    if (tree == other) {
      throw Checks.appendedToItself();
    } else if (other.size == 0) {
      return;
    }
    if (!canShareNodes(tree, other)) {
      moveSingly(tree, other);
    } else if (tree.size == 0) {
      tree.takeAll(other);
    } else if (isWhollyBelow(tree, other)) {
      Splice.concatenate(tree, other);
    } else if (isWhollyBelow(other, tree)) {
      Splice.concatenate(other, tree);
      tree.takeAll(other);
    } else {
      moveSingly(tree, other);
    }
  }

  private static boolean canShareNodes(Tree<?, ?> a, Tree<?, ?> b) {
    return a.fanout == b.fanout && Objects.equals(a.comparator(), b.comparator());
  }

  private static boolean isWhollyBelow(Tree<?, ?> low, Tree<?, ?> high) {
    int lowStamp = low.stamp();
    int highStamp = high.stamp();
    int order = low.order(low.end(true, Part.KEY), high.end(false, Part.KEY));
    low.checkStamp(lowStamp);
    high.checkStamp(highStamp);
    return order < 0;
  }

  /** Each entry leaves {@code other} only once it is in {@code tree}, so a failure loses none. */
  private static <K extends @Nullable Object, V extends @Nullable Object> void moveSingly(
      Tree<K, V> tree, Tree<K, V> other) {
    while (other.size > 0) {
      int stamp = other.stamp();
      Node leaf = Navigation.edgeLeaf(other.root, false);
      Place<K, V> place = tree.place(Casts.cast(leaf.key(0)));
      other.checkStamp(stamp);
      place.put(Casts.cast(leaf.value(0)));
      other.checkStamp(stamp);
      Removal.remove(other, leaf, 0);
    }
  }
}
