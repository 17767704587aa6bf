package dev.reform.collections.interval;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.WholeTree;
import dev.reform.core.KeyValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way that one kind of collection inserts an entry, and the bulk operations built on that. */
@SuppressWarnings("ReferenceEquality")
interface Inserter<K extends Comparable<?>, V extends @Nullable Object> {
  void insert(Tree<Interval<K>, V> tree, Interval<K> interval, V value);

  /**
   * Inserts each of {@code entries} in turn. They may be reading {@code tree}, and the first
   * insertion would make them stale, so they are gathered in a tree of their own. If they throw,
   * those before are inserted.
   */
  default void insertAll(
      Tree<Interval<K>, V> tree, Iterable<? extends Map.Entry<Interval<K>, ? extends V>> entries) {
    Tree<Interval<K>, V> gathered = tree.emptyCopy();
    try {
      for (Map.Entry<Interval<K>, ? extends V> entry : entries) {
        insert(gathered, entry.getKey(), entry.getValue());
      }
    } finally {
      tree.checkLive();
      moveAll(tree, gathered);
    }
  }

  /** Inserts the entries of a collection of the same kind, which may be {@code tree} itself. */
  default void copyAll(Tree<Interval<K>, V> tree, Tree<Interval<K>, ? extends V> source) {
    if (tree.size() == 0) {
      WholeTree.extend(tree, source);
    } else {
      Tree<Interval<K>, ? extends V> steady = source == tree ? source.copy() : source;
      steady.forEach((interval, value) -> insert(tree, interval, value));
    }
  }

  /** Moves all entries. Each leaves {@code source} only once it is in {@code tree}. */
  default void moveAll(Tree<Interval<K>, V> tree, Tree<Interval<K>, V> source) {
    if (tree == source) {
      throw Checks.appendedToItself();
    } else if (tree.size() == 0) {
      WholeTree.append(tree, source);
    }
    while (source.size() > 0) {
      int expected = source.modCount();
      KeyValue<Interval<K>, V> first = Casts.cast(source.end(FIRST, Part.ENTRY));
      insert(tree, first.key(), first.value());
      source.checkModCount(expected);
      source.pop(FIRST, Part.KEY);
    }
  }
}
