package dev.reform.collections.tree;

/** Removes entries and restores the balance. Nothing here compares keys or allocates. */
final class Removal {
  private Removal() {}

  /** Tells whether removing an entry from {@code leaf} would move entries between leaves. */
  static boolean rebalances(Tree<?, ?> tree, Node leaf) {
    return leaf.parent != null && leaf.size == tree.minimum();
  }

  static void remove(Tree<?, ?> tree, Node leaf, int index) {
    tree.changed();
    tree.size--;
    leaf.remove(index, 1);
    leaf.addToCounts(-1);
    if (index == 0) {
      leaf.publishFirstKey();
    }
    refill(tree, leaf);
  }

  /**
   * Brings {@code node} up to the minimum with entries of a sibling, and returns the node that then
   * holds its entries. Its ancestors and their other children must be sound.
   */
  static Node refill(Tree<?, ?> tree, Node node) {
    Node parent = node.parent;
    if (parent == null || node.size >= tree.minimum()) {
      return node;
    }
    Node left = parent.child(Math.max(0, node.position - 1));
    Node right = parent.child(left.position + 1);
    if (left.size + right.size > tree.fanout) {
      evenOut(left, right);
      return node;
    }
    merge(left, right);
    if (parent.parent == null) {
      lowerRoot(tree);
    } else {
      refill(tree, parent);
    }
    return left;
  }

  /** Discards roots that have a single child. */
  static void lowerRoot(Tree<?, ?> tree) {
    while (!tree.root.isLeaf() && tree.root.size == 1) {
      tree.root = tree.root.child(0);
      tree.root.parent = null;
    }
  }

  private static void evenOut(Node left, Node right) {
    int half = (left.size + right.size) / 2;
    if (left.size > half) {
      left.move(half, left.size - half, right, 0);
    } else {
      right.move(0, half - left.size, left, left.size);
    }
    left.report();
    right.report();
  }

  private static void merge(Node left, Node right) {
    right.move(0, right.size, left, left.size);
    left.up().remove(right.position, 1);
    left.report();
  }
}
