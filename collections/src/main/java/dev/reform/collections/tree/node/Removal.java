package dev.reform.collections.tree.node;

import dev.reform.collections.tree.mark.Abbreviation;

/** Removes entries and restores the balance. Nothing here compares keys. */
final class Removal {
  private Removal() {}

  /** Tells whether removing an entry from {@code leaf} would move entries between leaves. */
  static boolean rebalances(Tree<?, ?> tree, Node leaf) {
    return leaf.size() <= tree.minimum() && tree.root instanceof Branch;
  }

  /** Removes an entry, and returns the gap that it leaves, which holds unless it rebalanced. */
  static long remove(Tree<?, ?> tree, long position) {
    return remove(tree, Sharing.claim(tree, position), position);
  }

  /** The same, given the leaf at {@code position}, which the tree owns. */
  static long remove(Tree<?, ?> tree, Node leaf, long position) {
    boolean rebalances = rebalances(tree, leaf);
    if (rebalances && tree.owner != null) {
      claimSiblings(tree, position);
    }
    tree.resized(position, -1);
    int following = leaf.remove(Positions.index(position), 1, tree.scheme != null);
    if (following == leaf.start && leaf.size() > 0) {
      tree.rename(position);
    }
    if (rebalances) {
      mend(tree, (Branch) tree.root, position);
      lowerRoot(tree);
    }
    return Positions.path(position) | following;
  }

  /** Removes an entry, and returns the position that the next one then has, or the end. */
  static long removeAndFollow(Tree<?, ?> tree, long position) {
    if (rebalances(tree, Positions.leaf(tree.root, position))) {
      int rank = Positions.rank(tree, position);
      remove(tree, position);
      return Positions.at(tree, rank);
    }
    long gap = remove(tree, position);
    return Positions.following(tree.root, Positions.leaf(tree.root, gap), gap);
  }

  /**
   * Removes the first entry of the tree or, if {@code last}, the last; it is in {@code leaf}. That
   * is left to run dry, since refilling a leaf that is being used up would be wasted.
   */
  static void removeEnd(Tree<?, ?> tree, Node leaf, boolean last) {
    if (leaf.size() == 1 || !Sharing.owns(tree, leaf)) {
      remove(tree, last ? Positions.pastLast(tree.root) - 1 : Positions.first(tree.root));
      return;
    }
    for (Node node = tree.root; node instanceof Branch branch; ) {
      int edge = branch.edge(last);
      branch.counts[edge]--;
      node = branch.child(edge);
    }
    tree.restructured();
    tree.size--;
    leaf.removeEnd(last);
  }

  /** Copies now the nodes that {@link #mend} may write, so that it cannot run out of memory. */
  private static void claimSiblings(Tree<?, ?> tree, long position) {
    for (Node node = tree.root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      node = branch.child(index);
      if (node.size() <= tree.minimum()) {
        Sharing.claimChild(tree, branch, index == branch.start ? index + 1 : index - 1);
      }
    }
  }

  private static void mend(Tree<?, ?> tree, Branch branch, long position) {
    int index = branch.indexIn(position);
    if (branch.child(index) instanceof Branch child) {
      mend(tree, child, position);
    }
    refill(tree, branch, index);
  }

  /** If a child is short, gives it entries of a sibling or merges the two. */
  static void refill(Tree<?, ?> tree, Branch parent, int index) {
    if (parent.child(index).size() >= tree.minimum() || parent.size() == 1) {
      return;
    }
    Abbreviation scheme = tree.scheme;
    int leftIndex = Math.max(parent.start, index - 1);
    Node left = Sharing.claimChild(tree, parent, leftIndex);
    Node right = Sharing.claimChild(tree, parent, leftIndex + 1);
    boolean leftIsLarger = left.size() >= right.size();
    Node larger = leftIsLarger ? left : right;
    Node smaller = leftIsLarger ? right : left;
    if (left.size() + right.size() > tree.fanout()) {
      larger.give((larger.size() - smaller.size()) / 2, leftIsLarger, smaller, scheme);
      parent.counts[leftIndex] = left.count();
      parent.counts[leftIndex + 1] = right.count();
      parent.name(leftIndex + 1, scheme);
    } else {
      smaller.give(smaller.size(), !leftIsLarger, larger, scheme);
      parent.setValue(leftIndex, larger);
      parent.counts[leftIndex] += parent.counts[leftIndex + 1];
      parent.remove(leftIndex + 1, 1, scheme != null);
    }
  }

  /** Discards roots that have a single child. */
  static void lowerRoot(Tree<?, ?> tree) {
    while (tree.root instanceof Branch root && root.size() == 1) {
      tree.root = root.child(root.start);
    }
  }
}
