package dev.reform.collections.tree.node;

import dev.reform.collections.tree.abbreviation.Abbreviator;

/** Removes entries and restores the balance. Nothing here compares keys. */
final class Removal {
  private Removal() {}

  /** Tells whether removing an entry from {@code leaf} would move entries between leaves. */
  static boolean rebalances(Tree<?, ?> tree, Node leaf) {
    return leaf.size() <= tree.minimum() && tree.root instanceof Branch;
  }

  /**
   * Removes an entry from {@code leaf}, which the tree owns. Returns the leaf gap where the entry
   * was, which is right only if this did not rebalance.
   */
  static long remove(Tree<?, ?> tree, Node leaf, long entry) {
    boolean rebalances = rebalances(tree, leaf);
    if (rebalances && tree.owner != null) {
      copySiblings(tree, entry);
    }
    tree.addToCounts(entry, -1);
    leaf.beginWrite();
    int following = leaf.remove(Positions.index(entry), 1, tree.abbreviator != null);
    leaf.endWrite();
    if (following == leaf.start && leaf.size() > 0) {
      tree.updateSeparator(entry);
    }
    if (rebalances) {
      rebalance(tree, (Branch) tree.root, entry);
      lowerRoot(tree);
    }
    return Positions.path(entry) | following;
  }

  /** Removes an entry, and returns the gap where it was. */
  static long removeAndGetGap(Tree<?, ?> tree, long entry) {
    Node leaf = Sharing.writableLeaf(tree, entry);
    if (rebalances(tree, leaf)) {
      int rank = Positions.rank(tree, entry);
      remove(tree, leaf, entry);
      return Positions.atRank(tree, rank);
    }
    return Positions.toGap(tree.root, remove(tree, leaf, entry));
  }

  /**
   * Removes the first entry of the tree or, if {@code last}, the last; it is in {@code leaf}. That
   * leaf is not refilled until it is empty, since a queue would only use up what it was given.
   */
  static void removeEdge(Tree<?, ?> tree, Node leaf, boolean last) {
    if (leaf.size() == 1 || !Sharing.owns(tree, leaf)) {
      long entry = Positions.edge(tree.root, last);
      remove(tree, Sharing.writableLeaf(tree, entry), entry);
      return;
    }
    for (Node node = tree.root; node instanceof Branch branch; ) {
      int edge = branch.edge(last);
      branch.counts[edge]--;
      node = branch.child(edge);
    }
    tree.restructured();
    tree.size--;
    leaf.beginWrite();
    leaf.remove(leaf.edge(last), 1, tree.abbreviator != null);
    leaf.endWrite();
  }

  /** Copies now the shared nodes that {@link #rebalance} may write, so that it cannot fail. */
  private static void copySiblings(Tree<?, ?> tree, long position) {
    for (Node node = tree.root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      node = branch.child(index);
      if (node.size() <= tree.minimum()) {
        Sharing.writableChild(tree, branch, index == branch.start ? index + 1 : index - 1);
      }
    }
  }

  /** Refills the short nodes on the way to {@code position}, from the leaf upwards. */
  private static void rebalance(Tree<?, ?> tree, Branch branch, long position) {
    int index = branch.indexIn(position);
    if (branch.child(index) instanceof Branch child) {
      rebalance(tree, child, position);
    }
    refill(tree, branch, index);
  }

  /** If a child is short, gives it entries of a sibling or merges the two. */
  static void refill(Tree<?, ?> tree, Branch parent, int index) {
    if (parent.child(index).size() >= tree.minimum() || parent.size() == 1) {
      return;
    }
    assert Sharing.owns(tree, parent);
    Abbreviator abbreviator = tree.abbreviator;
    int leftIndex = Math.max(parent.start, index - 1);
    Node left = Sharing.writableChild(tree, parent, leftIndex);
    Node right = Sharing.writableChild(tree, parent, leftIndex + 1);
    assert parent.counts[leftIndex] == left.count()
        && parent.counts[leftIndex + 1] == right.count();
    boolean leftIsLarger = left.size() >= right.size();
    Node larger = leftIsLarger ? left : right;
    Node smaller = leftIsLarger ? right : left;
    parent.beginWrite();
    larger.beginWrite();
    smaller.beginWrite();
    if (left.size() + right.size() > tree.fanout()) {
      larger.moveTo(smaller, leftIsLarger, (larger.size() - smaller.size()) / 2, abbreviator);
      parent.counts[leftIndex] = left.count();
      parent.counts[leftIndex + 1] = right.count();
      parent.updateSeparator(leftIndex + 1, abbreviator);
      smaller.endWrite();
    } else {
      smaller.moveTo(larger, !leftIsLarger, smaller.size(), abbreviator);
      parent.setValue(leftIndex, larger);
      parent.counts[leftIndex] += parent.counts[leftIndex + 1];
      parent.removeChild(leftIndex + 1, abbreviator);
    }
    larger.endWrite();
    parent.endWrite();
  }

  /** Discards roots that have a single child. */
  static void lowerRoot(Tree<?, ?> tree) {
    while (tree.root instanceof Branch root && root.size() == 1) {
      tree.root = root.child(root.start);
    }
  }
}
