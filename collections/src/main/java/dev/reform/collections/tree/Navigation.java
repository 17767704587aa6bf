package dev.reform.collections.tree;

import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Part;
import org.jspecify.annotations.Nullable;

/** Moves about a tree by shape and by counts. Nothing here compares keys or writes. */
final class Navigation {
  private Navigation() {}

  /** Returns the first leaf below {@code node} or, if {@code last}, the last. */
  static Node edgeLeaf(Node node, boolean last) {
    while (!node.isLeaf()) {
      node = node.edgeChild(last);
    }
    return node;
  }

  /** Returns the leaf before {@code leaf} or, if {@code after}, after it. Amortised O(1). */
  static @Nullable Node neighbour(Node leaf, boolean after) {
    for (Node node = leaf; node.parent != null; node = node.parent) {
      int sibling = node.position + (after ? 1 : -1);
      if (sibling >= 0 && sibling < node.parent.size) {
        return edgeLeaf(node.parent.child(sibling), !after);
      }
    }
    return null;
  }

  /** Returns {@code part} of the entry before a gap or, if {@code after}, after it. */
  static @Nullable Object beside(Node leaf, int gap, boolean after, Part part) {
    int index = after ? gap : gap - 1;
    if (index >= 0 && index < leaf.size) {
      return leaf.read(index, part);
    }
    Node next = neighbour(leaf, after);
    return next == null ? Absent.ABSENT : next.read(after ? 0 : next.size - 1, part);
  }

  /** Returns how many keys of the tree come before those of {@code leaf}. */
  static int rankOf(Node leaf) {
    int rank = 0;
    for (Node node = leaf; node.parent != null; node = node.parent) {
      rank += node.parent.countBefore(node.position);
    }
    return rank;
  }

  /** Returns the leaf that holds the key of the given rank; for the tree's size, the last leaf. */
  static Node leafAt(Node root, int rank) {
    Node node = root;
    while (!node.isLeaf()) {
      int[] counts = node.counts();
      int child = 0;
      while (child < node.size - 1 && rank >= counts[child]) {
        rank -= counts[child++];
      }
      node = node.child(child);
    }
    return node;
  }

  /** Tells whether leaf {@code a} comes before {@code b}, another leaf of the same tree. */
  static boolean precedes(Node a, Node b) {
    while (a.parent != b.parent) {
      a = a.up();
      b = b.up();
    }
    return a.position < b.position;
  }

  /** Returns the number of levels below {@code node}. */
  static int height(Node node) {
    int height = 0;
    for (; !node.isLeaf(); node = node.child(0)) {
      height++;
    }
    return height;
  }
}
