package dev.reform.collections.tree.node;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.tree.mark.Abbreviation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts trees apart and joins them, in O(log n), by moving whole nodes. Nothing here compares keys.
 * The work is done on {@link Sharing#draft drafts}, so it may allocate as it goes.
 */
final class Splice {
  private Splice() {}

  /** Moves the keys of rank {@code from} up to {@code to} into {@code target}, which is empty. */
  static void extract(Tree<?, ?> tree, int from, int to, Tree<?, ?> target) {
    boolean few = to - from <= tree.fanout();
    if (from == to) {
      return;
    } else if (to - from == tree.size) {
      target.takeAll(tree);
    } else if (few && tree.owner == null) {
      extractFew(tree, from, to - from, target); // Needs no draft: its removals copy nothing.
    } else {
      Tree<?, ?> rest = Sharing.draft(tree, new Object());
      Tree<?, ?> part = tree.emptyCopy();
      if (few) {
        extractFew(rest, from, to - from, part);
      } else {
        Tree<?, ?> tail = tree.emptyCopy();
        cut(rest, to, tail);
        cut(rest, from, part);
        join(rest, tail);
      }
      Sharing.commit(part, target, tree.owner);
      Sharing.commit(rest, tree, tree.owner);
    }
  }

  /** Moves keys that fit in one leaf singly, which is cheaper than the nodes that a cut takes. */
  private static void extractFew(Tree<?, ?> tree, int from, int count, Tree<?, ?> target) {
    Abbreviation scheme = tree.scheme;
    Node few = new Node(tree.owner, count, tree.valued, scheme != null);
    for (long position = Positions.at(tree, from); !few.isFull(); ) {
      Node leaf = Positions.leaf(tree.root, position);
      int index = Positions.index(position);
      few.insert(
          few.end, leaf.key(index), leaf.value(index), leaf.wholeMark(index, scheme), scheme);
      position = Removal.removeAndFollow(tree, position);
    }
    Prefix.sharpen(few, scheme);
    target.install(few, count, scheme, tree.owner);
  }

  /**
   * Moves all of {@code other} to the start of {@code tree} or, if {@code atEnd}, to its end.
   * Neither is empty, and a lone leaf has been widened to the full.
   */
  @SuppressWarnings("ReferenceEquality")
  static void concatenate(Tree<?, ?> tree, Tree<?, ?> other, boolean atEnd) {
    if (tree.size > Tree.MAX_SIZE - other.size) {
      throw Capacity.full((long) tree.size + other.size, Tree.MAX_SIZE);
    }
    // One tree's token may be on nodes that the other shares with a third.
    Object owner = tree.owner == other.owner ? tree.owner : new Object();
    Object token = new Object();
    Tree<?, ?> low = Sharing.draft(atEnd ? tree : other, token);
    Tree<?, ?> high = Sharing.draft(atEnd ? other : tree, token);
    if (!Objects.equals(low.scheme, high.scheme)) {
      low.scheme = null;
      high.scheme = null;
    }
    join(low, high);
    Sharing.commit(low, tree, owner);
    other.clear();
  }

  /**
   * Moves the keys from {@code rank} on to {@code high}, which is empty.
   *
   * <pre>
   *        [    e   i]                [    e]      [    i]
   *        /    |    \        -&gt;      /    |       |    \
   *    abcd   ef|gh   ijkl         abcd    ef      gh    ijkl
   * </pre>
   */
  private static void cut(Tree<?, ?> low, int rank, Tree<?, ?> high) {
    if (rank == 0) {
      high.takeAll(low);
    } else if (rank < low.size) {
      // Cutting after the last key that stays leaves no node of the lower tree empty.
      long lastKept = Positions.at(low, rank - 1);
      Sharing.claim(low, lastKept);
      high.install(
          cutAfter(low.root, lastKept, low.scheme), low.size - rank, low.scheme, low.owner);
      low.size = rank;
      mendEdge(low, true);
      mendEdge(high, false);
    }
  }

  /** Returns a node of the same level, perhaps empty, with all that follows {@code position}. */
  private static Node cutAfter(Node node, long position, @Nullable Abbreviation scheme) {
    int index = node.indexIn(position);
    Node upper = node.twin(scheme != null);
    if (node instanceof Branch branch) {
      Node below = cutAfter(branch.child(index), position, scheme);
      branch.counts[index] -= below.count();
      branch.give(branch.end - index - 1, true, upper, scheme);
      if (below.size() > 0) {
        ((Branch) upper).insertChild(upper.start, below, scheme);
      }
    } else {
      node.give(node.end - index - 1, true, upper, scheme);
    }
    return upper;
  }

  /** Refills the short nodes on the first or last edge of a tree. */
  private static void mendEdge(Tree<?, ?> tree, boolean last) {
    Removal.lowerRoot(tree);
    if (tree.root instanceof Branch) {
      mendEdge(tree, (Branch) Sharing.claimRoot(tree), last);
      Removal.lowerRoot(tree);
    }
  }

  /** A child is refilled first so that its own child has a sibling, and then for what that cost. */
  private static void mendEdge(Tree<?, ?> tree, Branch branch, boolean last) {
    Removal.refill(tree, branch, branch.edge(last));
    if (branch.child(branch.edge(last)) instanceof Branch) {
      mendEdge(tree, (Branch) Sharing.claimChild(tree, branch, branch.edge(last)), last);
      Removal.refill(tree, branch, branch.edge(last));
    }
  }

  /** Moves all of {@code high} to the end of {@code low}. The two are drafts with one token. */
  private static void join(Tree<?, ?> low, Tree<?, ?> high) {
    if (low.size == 0) {
      low.takeAll(high);
    } else if (high.size > 0) {
      // The end leaves that meet may be short, and will be end leaves no longer.
      mendEdge(low, true);
      mendEdge(high, false);
      if (Positions.height(low.root) >= Positions.height(high.root)) {
        hang(low, high, true);
      } else {
        hang(high, low, false);
        low.takeAll(high);
      }
    }
  }

  /** Hangs the root of {@code guest} on the first or last edge of a tree that is no lower. */
  private static void hang(Tree<?, ?> tree, Tree<?, ?> guest, boolean last) {
    int levels = Positions.height(tree.root) - Positions.height(guest.root);
    if (levels == 0) {
      Insertion.raiseRoot(tree);
    }
    long edge = last ? Positions.pastLast(tree.root) : Positions.first(tree.root);
    Branch host = (Branch) Sharing.claimRoot(tree);
    for (int level = levels; level > 1; level--) {
      host = (Branch) Sharing.claimChild(tree, host, host.edge(last));
    }
    Node neighbour = host.child(host.edge(last));
    if (host.isFull()) {
      edge = Insertion.split(tree, host, edge);
      host = Positions.parent(tree.root, neighbour, edge);
    }
    for (Node node = tree.root; node != host; ) {
      Branch above = (Branch) node;
      above.counts[above.edge(last)] += guest.size;
      node = above.child(above.edge(last));
    }
    host.insertChild(last ? host.end : host.start, guest.root, tree.scheme);
    tree.size += guest.size;
    // A root may be short, and either may have been one.
    mendEdge(tree, last);
    if (levels == 0) {
      mendEdge(tree, !last);
    }
  }
}
