package dev.reform.collections.tree;

/** Makes room for new entries. Nothing here compares keys. */
final class Insertion {
  /** A place between entries: just before entry {@code index} of {@code leaf}. */
  record Gap(Node leaf, int index) {}

  private Insertion() {}

  /** Makes room in a full leaf for an entry at {@code index}, and returns where that now is. */
  static Gap makeRoom(Tree<?, ?> tree, Node leaf, int index) {
    if (leaf.size < tree.fanout) {
      leaf.grow(Math.min(tree.fanout, 2 * leaf.size));
      Prefix.sharpen(leaf);
      return new Gap(leaf, index);
    }
    if (index == leaf.size && topUpSibling(tree, leaf, false)) {
      return new Gap(leaf, leaf.size);
    }
    if (index == 0 && topUpSibling(tree, leaf, true)) {
      return new Gap(leaf, 0);
    }
    Node upper = split(tree, leaf, new Spares(tree, 1, branchesToSplit(leaf)));
    return index <= leaf.size ? new Gap(leaf, index) : new Gap(upper, index - leaf.size);
  }

  /**
   * Fills the sibling before a full leaf or, if {@code after}, the one after it. Keys that arrive
   * in order never come back to the half that a split leaves behind them, so this keeps such leaves
   * full instead of half empty.
   */
  private static boolean topUpSibling(Tree<?, ?> tree, Node leaf, boolean after) {
    int position = leaf.position + (after ? 1 : -1);
    if (leaf.parent == null || position < 0 || position == leaf.parent.size) {
      return false;
    }
    Node sibling = leaf.parent.child(position);
    int room = tree.fanout - sibling.size;
    if (room == 0) {
      return false;
    }
    tree.changed();
    if (after) {
      leaf.move(leaf.size - room, room, sibling, 0);
    } else {
      leaf.move(0, room, sibling, sibling.size);
    }
    leaf.report();
    sibling.report();
    Prefix.sharpen(sibling);
    return true;
  }

  /** Returns how many branches {@link #split} needs, apart from the twin of {@code node}. */
  static int branchesToSplit(Node node) {
    int count = 0;
    for (; node.parent != null; node = node.parent) {
      if (!node.parent.isFull()) {
        return count;
      }
      count++;
    }
    return count + 1;
  }

  /** Moves the upper half of a full node to a new sibling, which it returns. */
  static Node split(Tree<?, ?> tree, Node node, Spares spares) {
    tree.changed();
    if (node.parent == null) {
      raiseRoot(tree, spares.branch());
    } else if (node.parent.isFull()) {
      split(tree, node.parent, spares);
    }
    Node upper = spares.like(node);
    int half = node.size / 2;
    node.move(half, node.size - half, upper, 0);
    Node parent = node.up();
    parent.counts()[node.position] = node.countBefore(half);
    parent.insertChild(node.position + 1, upper);
    Prefix.sharpen(node);
    Prefix.sharpen(upper);
    Prefix.sharpen(parent);
    return upper;
  }

  /** Puts an empty branch above the root. The caller gives it a second child. */
  static void raiseRoot(Tree<?, ?> tree, Node branch) {
    branch.insertChild(0, tree.root);
    tree.root = branch;
  }
}
