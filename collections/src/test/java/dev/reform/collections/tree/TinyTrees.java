package dev.reform.collections.tree;

import dev.reform.collections.tree.node.Anatomy;
import dev.reform.collections.tree.node.Tree;
import java.util.Comparator;

/** Makes trees whose nodes are so small that a few dozen keys are deep, and checks any tree. */
public final class TinyTrees {
  private static final int FANOUT = 4;

  private TinyTrees() {}

  /** Returns an empty map in natural order. */
  public static <K, V> BTreeMap<K, V> map() {
    return map(null);
  }

  /** Returns an empty map in the order of {@code comparator}, which may be null. */
  public static <K, V> BTreeMap<K, V> map(Comparator<? super K> comparator) {
    return map(comparator, FANOUT);
  }

  /** Returns an empty map whose nodes hold {@code fanout} entries. */
  public static <K, V> BTreeMap<K, V> map(Comparator<? super K> comparator, int fanout) {
    return new BTreeMap<>(Anatomy.<K, V>tree(comparator, true, fanout));
  }

  /** Returns an empty set in natural order. */
  public static <T> BTreeSet<T> set() {
    return set(null);
  }

  /** Returns an empty set in the order of {@code comparator}, which may be null. */
  public static <T> BTreeSet<T> set(Comparator<? super T> comparator) {
    return set(comparator, FANOUT);
  }

  /** Returns an empty set whose nodes hold {@code fanout} entries. */
  public static <T> BTreeSet<T> set(Comparator<? super T> comparator, int fanout) {
    return new BTreeSet<>(Anatomy.<T, Object>tree(comparator, false, fanout));
  }

  /** Throws AssertionError unless a BTreeMap or BTreeSet has a sound shape and ascending keys. */
  public static void check(Object collection) {
    checkShape(collection);
    Anatomy.checkOrder(treeOf(collection));
  }

  /** Checks all that holds even when the order lies. Calls no comparator and no key of a user's. */
  public static void checkShape(Object collection) {
    Anatomy.checkShape(treeOf(collection));
  }

  /** Returns the engine of a BTreeMap or BTreeSet. */
  public static Tree<?, ?> treeOf(Object collection) {
    return collection instanceof BTreeMap<?, ?> map ? map.tree : ((BTreeSet<?>) collection).tree;
  }
}
