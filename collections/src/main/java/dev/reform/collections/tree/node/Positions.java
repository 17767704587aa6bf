package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import org.jspecify.annotations.Nullable;

/**
 * Moves about a tree by shape and by counts. Nothing here compares keys or writes.
 *
 * <p>A node has no parent pointer, since it may be in many trees. The way to an entry is a
 * <i>position</i> instead: the index taken at each level, packed into a long.
 *
 * <pre>
 *   ... 0 | root: 6 bits | branch: 6 bits | leaf: 8 bits |
 *         '----------- path --------------'
 * </pre>
 *
 * <p>The greatest tree has seven levels of branches, so the sign bit is free. Positions order as
 * their entries do, and stay right when a node is replaced by its copy. The gap before an entry
 * goes by that entry's position, and the gap after the last is {@link #END}. Only a search, and the
 * insertion that follows it, name a gap by the index just past the end of a leaf.
 */
final class Positions {
  static final int INDEX_BITS = 8;
  static final long END = Long.MAX_VALUE;

  /** What comes before the first entry. */
  static final long NOWHERE = -1;

  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

  private Positions() {}

  /** Returns the index in the leaf. */
  static int index(long position) {
    return (int) position & INDEX_MASK;
  }

  /** Returns the part that leads to the leaf. */
  static long path(long position) {
    return position & ~INDEX_MASK;
  }

  static Node leaf(Node root, long position) {
    Node node = root;
    while (node instanceof Branch branch) {
      node = branch.child(branch.indexIn(position));
    }
    return node;
  }

  /** Returns the parent of a node, not the root, that {@code position} leads through. */
  static Branch parent(Node root, Node node, long position) {
    Branch parent = (Branch) root;
    for (Node below; (below = parent.child(parent.indexIn(position))) != node; ) {
      parent = (Branch) below;
    }
    return parent;
  }

  /** Returns {@code part} of the entry at a position, or ABSENT if that is off either end. */
  static @Nullable Object read(Node root, long position, Part part) {
    boolean off = position == END || position == NOWHERE;
    return off ? Absent.ABSENT : leaf(root, position).read(index(position), part);
  }

  /** Returns the first leaf below {@code node} or, if {@code last}, the last. */
  static Node edgeLeaf(Node node, boolean last) {
    while (node instanceof Branch branch) {
      node = branch.child(branch.edge(last));
    }
    return node;
  }

  /** Returns the position of the first entry below {@code node}, or {@link #END} if it is empty. */
  static long first(Node node) {
    long path = 0;
    for (; node instanceof Branch branch; node = branch.child(branch.start)) {
      path |= branch.step(branch.start);
    }
    return node.size() == 0 ? END : path | node.start;
  }

  /** Returns the gap at the end of the last leaf below {@code node}. */
  static long pastLast(Node node) {
    long path = 0;
    for (; node instanceof Branch branch; node = branch.child(branch.end - 1)) {
      path |= branch.step(branch.end - 1);
    }
    return path | node.end;
  }

  /** Returns the position of the entry after a gap of {@code leaf}, or {@link #END}. */
  static long following(Node root, Node leaf, long gap) {
    return index(gap) < leaf.end ? gap : inNextLeaf(root, gap);
  }

  /** Returns the position of the first entry of the next leaf, or {@link #END}. */
  static long inNextLeaf(Node root, long position) {
    return root instanceof Branch ? inNeighbour(root, position, true) : END;
  }

  /** Returns the position of the entry before a gap, or {@link #NOWHERE}. */
  static long preceding(Node root, long gap) {
    if (gap == END) {
      return root.size() == 0 ? NOWHERE : pastLast(root) - 1;
    }
    return index(gap) > leaf(root, gap).start ? gap - 1 : inNeighbour(root, gap, false);
  }

  /** Turns off the path at the lowest branch that has another child on the side wanted. */
  private static long inNeighbour(Node root, long position, boolean after) {
    Node beside = null;
    long besidePath = 0;
    long path = 0;
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      if (index != branch.edge(after)) {
        int sibling = after ? index + 1 : index - 1;
        beside = branch.child(sibling);
        besidePath = path | branch.step(sibling);
      }
      path |= branch.step(index);
      node = branch.child(index);
    }
    if (beside == null) {
      return after ? END : NOWHERE;
    }
    return besidePath | (after ? first(beside) : pastLast(beside) - 1);
  }

  /** Returns how many keys come before a gap. */
  static int rank(Tree<?, ?> tree, long gap) {
    if (gap == END) {
      return tree.size;
    }
    int rank = 0;
    Node node = tree.root;
    while (node instanceof Branch branch) {
      int index = branch.indexIn(gap);
      rank += branch.countBefore(index);
      node = branch.child(index);
    }
    return rank + index(gap) - node.start;
  }

  /** Returns the position of the entry that has {@code rank >= 0} keys below it, or the end. */
  static long at(Tree<?, ?> tree, long rank) {
    if (rank >= tree.size) {
      return END;
    }
    int left = (int) rank;
    long path = 0;
    Node node = tree.root;
    while (node instanceof Branch branch) {
      int index = branch.start;
      for (int[] counts = branch.counts; left >= counts[index]; index++) {
        left -= counts[index];
      }
      path |= branch.step(index);
      node = branch.child(index);
    }
    return path | (node.start + left);
  }

  /** Returns the number of levels below {@code node}. */
  static int height(Node node) {
    int height = 0;
    for (; node instanceof Branch branch; node = branch.child(branch.start)) {
      height++;
    }
    return height;
  }
}
