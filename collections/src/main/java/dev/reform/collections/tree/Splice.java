package dev.reform.collections.tree;

import dev.reform.collections.internal.Capacity;

/**
 * Cuts trees apart and joins them, in O(log n), by moving whole nodes. Nothing here compares keys,
 * and every node that a change needs is made before it begins.
 */
final class Splice {
  private Splice() {}

  /** Moves the keys of rank {@code from} up to {@code to} into {@code target}, which is empty. */
  static void extract(Tree<?, ?> tree, int from, int to, Tree<?, ?> target) {
    int height = Navigation.height(tree.root);
    if (from == to) {
      return;
    } else if (to - from == tree.size) {
      target.takeAll(tree);
    } else if (to - from <= tree.fanout) {
      extractFew(tree, from, to - from, target);
    } else if (to == tree.size) {
      cut(tree, from, target, new Spares(tree, 1, height));
    } else {
      Tree<?, ?> tail = tree.emptyCopy();
      Spares spares = new Spares(tree, 2, 3 * height + 1);
      cut(tree, to, tail, spares);
      if (from == 0) {
        target.takeAll(tree);
        tree.takeAll(tail);
      } else {
        cut(tree, from, target, spares);
        join(tree, tail, spares);
      }
    }
  }

  /** Moves keys that fit in one leaf singly, which is cheaper than the nodes that a cut takes. */
  private static void extractFew(Tree<?, ?> tree, int from, int count, Tree<?, ?> target) {
    Node few = tree.newLeaf(count, tree.markedClass != null);
    while (few.size < count) {
      Node leaf = Navigation.leafAt(tree.root, from);
      int index = from - Navigation.rankOf(leaf);
      few.insert(few.size, leaf.key(index), leaf.value(index));
      Removal.remove(tree, leaf, index);
    }
    Prefix.sharpen(few);
    target.install(few, count, tree.markedClass);
  }

  /** Moves all of {@code high} to the end of {@code low}. Neither is empty. */
  static void concatenate(Tree<?, ?> low, Tree<?, ?> high) {
    if (low.size > Tree.MAX_SIZE - high.size) {
      throw Capacity.full((long) low.size + high.size, Tree.MAX_SIZE);
    }
    if (low.markedClass != high.markedClass) {
      low.dropMarks();
      high.dropMarks();
    }
    widenRoot(low);
    widenRoot(high);
    int heightGap = Math.abs(Navigation.height(low.root) - Navigation.height(high.root));
    join(low, high, new Spares(low, 0, heightGap + 1));
  }

  private static void widenRoot(Tree<?, ?> tree) {
    if (tree.root.capacity() < tree.fanout) {
      tree.root.grow(tree.fanout);
    }
  }

  /**
   * Moves the keys from {@code rank} on to {@code high}, leaving some on each side. Takes a leaf,
   * and a branch for each level above it.
   *
   * <pre>
   *        [a   e   i]                [a   e]      [g   i]
   *        /    |    \        -&gt;      /    |       |    \
   *    abcd   ef|gh   ijkl         abcd    ef      gh    ijkl
   * </pre>
   */
  private static void cut(Tree<?, ?> low, int rank, Tree<?, ?> high, Spares spares) {
    // Cutting after the last key that stays leaves no node of the lower tree empty.
    Node node = Navigation.leafAt(low.root, rank - 1);
    int kept = rank - Navigation.rankOf(node);
    Node upper = spares.leaf();
    node.move(kept, node.size - kept, upper, 0);
    while (node.parent != null) {
      Node parent = node.parent;
      Node branch = spares.branch();
      parent.counts()[node.position] = node.countBefore(node.size);
      parent.move(node.position + 1, parent.size - node.position - 1, branch, 0);
      if (upper.size > 0) {
        branch.insertChild(0, upper);
      }
      node = parent;
      upper = branch;
    }
    high.install(upper, low.size - rank, low.markedClass);
    low.install(node, rank, low.markedClass);
    mendEdge(low, true);
    mendEdge(high, false);
  }

  /** Refills, from the top down, the nodes that a cut left short on the first or last edge. */
  private static void mendEdge(Tree<?, ?> tree, boolean last) {
    Removal.lowerRoot(tree);
    Node node = tree.root;
    while (!node.isLeaf()) {
      node = Removal.refill(tree, node.edgeChild(last));
    }
  }

  /**
   * Hangs the root of the shorter tree on the facing edge of the taller, and leaves the result in
   * {@code low}. Takes a branch for each level by which the heights differ, and one more.
   */
  private static void join(Tree<?, ?> low, Tree<?, ?> high, Spares spares) {
    int heightGap = Navigation.height(low.root) - Navigation.height(high.root);
    boolean atEnd = heightGap >= 0;
    Tree<?, ?> tall = atEnd ? low : high;
    Tree<?, ?> other = atEnd ? high : low;
    Node host = tall.root;
    if (heightGap == 0) {
      Insertion.raiseRoot(tall, spares.branch());
      host = tall.root;
    }
    for (int level = Math.abs(heightGap); level > 1; level--) {
      host = host.edgeChild(atEnd);
    }
    if (host.isFull()) {
      Node upper = Insertion.split(tall, host, spares);
      host = atEnd ? upper : host;
    }
    Node guest = other.root;
    Node neighbour = host.edgeChild(atEnd);
    host.insertChild(atEnd ? host.size : 0, guest);
    host.addToCounts(other.size);
    host.publishFirstKey();
    low.install(tall.root, low.size + high.size, low.markedClass);
    high.clear();
    // Either may have been a root, which can be short. One refill mends both.
    Removal.refill(low, guest.size < neighbour.size ? guest : neighbour);
  }
}
