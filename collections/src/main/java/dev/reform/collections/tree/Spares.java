package dev.reform.collections.tree;

/** Nodes made before a change begins, so that running out of memory cannot leave it half done. */
final class Spares {
  private final Node[] leaves;
  private final Node[] branches;
  private int leavesTaken;
  private int branchesTaken;

  Spares(Tree<?, ?> tree, int leafCount, int branchCount) {
    leaves = new Node[leafCount];
    branches = new Node[branchCount];
    for (int i = 0; i < leafCount; i++) {
      leaves[i] = tree.newLeaf(tree.fanout, tree.markedClass != null);
    }
    for (int i = 0; i < branchCount; i++) {
      branches[i] = tree.newBranch();
    }
  }

  /** Returns an empty node of the same level as {@code node}. */
  Node like(Node node) {
    return node.isLeaf() ? leaf() : branch();
  }

  Node leaf() {
    return leaves[leavesTaken++];
  }

  Node branch() {
    return branches[branchesTaken++];
  }
}
