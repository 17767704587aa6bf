package dev.reform.collections.tree;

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
    return new BTreeMap<>(comparator, FANOUT);
  }

  /** Returns an empty set in natural order. */
  public static <T> BTreeSet<T> set() {
    return set(null);
  }

  /** Returns an empty set in the order of {@code comparator}, which may be null. */
  public static <T> BTreeSet<T> set(Comparator<? super T> comparator) {
    return new BTreeSet<>(comparator, FANOUT);
  }

  /** Throws AssertionError unless a BTreeMap or BTreeSet has a sound shape and ascending keys. */
  public static void check(Object collection) {
    checkShape(collection);
    Tree<?, ?> tree = treeOf(collection);
    TreeCursor<?, ?> cursor = tree.cursor();
    Object previous = null;
    for (int index = 0; cursor.hasMore(); index++) {
      cursor.stepFront();
      require(index == 0 || tree.order(previous, cursor.key()) < 0, "keys out of order");
      previous = cursor.key();
    }
  }

  /** Checks all that holds even when the order lies. Calls no comparator and no key of a user's. */
  public static void checkShape(Object collection) {
    Tree<?, ?> tree = treeOf(collection);
    Node root = tree.root;
    require(root.parent == null, "the root has a parent");
    require(root.isLeaf() || root.size >= 2, "the root has one child");
    require(Node.EMPTY.size == 0 && Node.EMPTY.capacity() == 0, "the shared root was written");
    require(
        tree.markedClass == null || tree.exactMarks == Abbreviation.isExact(tree.markedClass),
        "wrong exactness");
    require(countKeys(tree, root, Navigation.height(root)) == tree.size, "wrong size");
  }

  static Tree<?, ?> treeOf(Object collection) {
    return collection instanceof BTreeMap<?, ?> map ? map.tree : ((BTreeSet<?>) collection).tree;
  }

  @SuppressWarnings("ReferenceEquality")
  private static int countKeys(Tree<?, ?> tree, Node node, int height) {
    require(node.isLeaf() == (height == 0), "leaves at two depths");
    require(node.size <= node.capacity() && node.capacity() <= tree.fanout, "a node is too wide");
    if (node != tree.root) {
      require(node.size >= tree.minimum(), "a node is short of entries");
      require(node.capacity() == tree.fanout, "a node is too narrow");
    }
    int width = node.isLeaf() && !tree.valued ? 1 : 2;
    require(node.slots.length == width * node.capacity(), "wrong number of slots");
    for (int slot = width * node.size; slot < node.slots.length; slot++) {
      require(node.slots[slot] == null, "a stale slot");
    }
    checkMarks(tree, node);
    if (node.isLeaf()) {
      return node.size;
    }
    int total = 0;
    for (int i = 0; i < node.size; i++) {
      Node child = node.child(i);
      require(child.parent == node && child.position == i, "a child has lost its place");
      require(node.key(i) == child.key(0), "a stale separator");
      require(node.counts()[i] == countKeys(tree, child, height - 1), "wrong count");
      total += node.counts()[i];
    }
    return total;
  }

  private static void checkMarks(Tree<?, ?> tree, Node node) {
    require((node.marks != null) == (tree.markedClass != null), "marks on only some nodes");
    require(node.skip == 0 || (tree.markedClass == String.class && node.size > 0), "a stray skip");
    for (int i = 0; node.marks != null && i < node.size; i++) {
      Object key = node.key(i);
      require(key.getClass() == tree.markedClass, "a key of another class");
      require(node.skip == 0 || Prefix.isSharedBy(node, key), "a key lacks the prefix");
      require(node.marks[i] == Abbreviation.of(key, node.skip), "wrong mark");
    }
  }

  private static void require(boolean invariant, String fault) {
    if (!invariant) {
      throw new AssertionError("Broken tree: " + fault);
    }
  }
}
