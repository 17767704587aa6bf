package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.engine.Part;
import org.jspecify.annotations.Nullable;

/**
 * Moves about a tree by its shape and counts. Nothing here compares keys or writes.
 *
 * <p>A node has no parent pointer, since it may be in many trees. A place in a tree is a
 * <i>position</i> instead: the index taken at each level, packed into a long.
 *
 * <pre>
 *   ... 0 | root: 6 bits | branch: 6 bits | leaf: 8 bits |
 *         '----------- path --------------'
 * </pre>
 *
 * <p>Positions are in the same order as the keys, and stay right when a node is replaced by its
 * copy. The name of a variable says which kind it holds:
 *
 * <ul>
 *   <li>An {@code entry} is the position of a key.
 *   <li>A {@code gap} lies between two entries, and has the position of the one after it. The gap
 *       after the last entry is {@link #END}.
 *   <li>A {@code leafGap} is a gap in one leaf, so its index may be just past that leaf's last
 *       entry. Keys are inserted at such gaps, and {@link #toGap} gives the ordinary form.
 *   <li>A {@code result} is what a search returns: the entry if the key {@link #isFound}, and
 *       otherwise the complement of the leaf gap where it belongs. The greatest tree has seven
 *       levels of branches, so the sign bit is free for this.
 * </ul>
 */
final class Positions {
  static final int INDEX_BITS = 8;

  /** The gap after the last entry. Where an entry is expected, it means that there is none. */
  static final long END = Long.MAX_VALUE;

  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

  private Positions() {}

  static boolean isFound(long result) {
    return result >= 0;
  }

  /** Returns the result of a search for an absent key that belongs at {@code leafGap}. */
  static long notFound(long leafGap) {
    return ~leafGap;
  }

  /** Returns the leaf gap just before the key of a search, or where that key belongs. */
  static long before(long result) {
    return isFound(result) ? result : ~result;
  }

  /** Returns the leaf gap just after the key of a search, or where that key belongs. */
  static long after(long result) {
    return isFound(result) ? result + 1 : ~result;
  }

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

  /** Returns {@code part} of an entry, or ABSENT for {@link #END}. */
  static @Nullable Object read(Node root, long entry, Part part) {
    return entry == END ? ABSENT : leaf(root, entry).read(index(entry), part);
  }

  /** Returns the first leaf below {@code node} or, if {@code last}, the last. */
  static Node edgeLeaf(Node node, boolean last) {
    while (node instanceof Branch branch) {
      node = branch.child(branch.edge(last));
    }
    return node;
  }

  /** Returns the first entry below {@code node} or, if {@code last}, the last; or {@link #END}. */
  static long edge(Node node, boolean last) {
    long path = 0;
    for (; node instanceof Branch branch; node = branch.child(branch.edge(last))) {
      path |= branch.step(branch.edge(last));
    }
    return node.size() == 0 ? END : path | index(node.edge(last));
  }

  /** Returns the ordinary form of a leaf gap, which is also the entry after it or {@link #END}. */
  static long toGap(Node root, long leafGap) {
    return index(leafGap) < leaf(root, leafGap).end ? leafGap : inNextLeaf(root, leafGap);
  }

  /** Returns the entry before a gap or leaf gap, or {@link #END} if there is none. */
  static long entryBefore(Node root, long gap) {
    if (gap == END) {
      return edge(root, LAST);
    }
    return index(gap) > leaf(root, gap).start ? gap - 1 : inAdjacentLeaf(root, gap, BELOW);
  }

  /** Returns the first entry of the next leaf, or {@link #END}. */
  static long inNextLeaf(Node root, long position) {
    return root instanceof Branch ? inAdjacentLeaf(root, position, ABOVE) : END;
  }

  /**
   * Returns the nearest entry of the next leaf below or, if {@code above}, above; or {@link #END}.
   * It leaves the path at the lowest branch that has another child on that side, so even in a
   * damaged tree each call makes progress.
   */
  static long inAdjacentLeaf(Node root, long position, boolean above) {
    Node sibling = null;
    long siblingPath = 0;
    long path = 0;
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      if (index != branch.edge(above)) {
        int adjacent = above ? index + 1 : index - 1;
        sibling = branch.child(adjacent);
        siblingPath = path | branch.step(adjacent);
      }
      path |= branch.step(index);
      node = branch.child(index);
    }
    return sibling == null ? END : siblingPath | edge(sibling, !above);
  }

  /** Returns how many keys come before a gap or leaf gap. */
  static int rank(Tree<?, ?> tree, long gap) {
    return gap == END ? tree.size : rankBelow(tree.root, gap);
  }

  /** Returns how many of the keys below {@code node} come before a gap that is below it too. */
  static int rankBelow(Node node, long gap) {
    int rank = 0;
    while (node instanceof Branch branch) {
      int index = branch.indexIn(gap);
      rank += branch.countBefore(index);
      node = branch.child(index);
    }
    return rank + index(gap) - node.start;
  }

  /** Returns the entry that has {@code rank >= 0} keys before it, or {@link #END}. */
  static long atRank(Tree<?, ?> tree, long rank) {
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
    return node instanceof Branch branch ? 1 + height(branch.child(branch.start)) : 0;
  }
}
