package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.tree.abbreviation.Abbreviator;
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
    assert 0 <= from && from <= to && to <= tree.size && target.size == 0;
    boolean few = to - from <= tree.fanout();
    if (from == to) {
      return;
    } else if (to - from == tree.size) {
      target.takeAll(tree);
    } else if (few && tree.owner == null) {
      extractFew(tree, from, to - from, target); // With no shared node, a removal cannot fail.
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

  /** Moves at most a leaf of keys one by one, which allocates less than cutting the tree would. */
  private static void extractFew(Tree<?, ?> tree, int from, int count, Tree<?, ?> target) {
    Abbreviator abbreviator = tree.abbreviator;
    Node few = new Node(tree.owner, count, tree.hasValues, abbreviator != null);
    for (long entry = Positions.atRank(tree, from); !few.isFull(); ) {
      Node leaf = Positions.leaf(tree.root, entry);
      int index = Positions.index(entry);
      few.insert(
          few.end,
          leaf.key(index),
          leaf.value(index),
          leaf.wholeAbbreviation(index, abbreviator),
          abbreviator);
      entry = Removal.removeAndGetGap(tree, entry);
    }
    Prefix.lengthenIfTied(few, abbreviator);
    target.install(few, count, abbreviator, tree.owner);
  }

  /**
   * Moves all of {@code other} to the start of {@code tree} or, if {@code atEnd}, to its end.
   * Neither is empty, and a lone leaf has been widened to the full.
   */
  @SuppressWarnings("ReferenceEquality")
  static void concatenate(Tree<?, ?> tree, Tree<?, ?> other, boolean atEnd) {
    assert tree.size > 0 && other.size > 0;
    assert tree.root.capacity() == tree.fanout() && other.root.capacity() == tree.fanout();
    if (tree.size > Tree.MAX_SIZE - other.size) {
      throw Capacity.full((long) tree.size + other.size, Tree.MAX_SIZE);
    }
    // Unless the tokens are the same, neither is safe: it may be on a node that a third tree has.
    Object owner = tree.owner == other.owner ? tree.owner : new Object();
    Object token = new Object();
    Tree<?, ?> low = Sharing.draft(atEnd ? tree : other, token);
    Tree<?, ?> high = Sharing.draft(atEnd ? other : tree, token);
    if (!Objects.equals(low.abbreviator, high.abbreviator)) {
      low.abbreviator = null;
      high.abbreviator = null;
    }
    join(low, high);
    Sharing.commit(low, tree, owner);
    other.giveUpNodes();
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
      long lastKept = Positions.atRank(low, rank - 1);
      Sharing.writableLeaf(low, lastKept);
      high.install(
          cutAfter(low.root, lastKept, low.abbreviator),
          low.size - rank,
          low.abbreviator,
          low.owner);
      low.size = rank;
      rebalanceEdge(low, LAST);
      rebalanceEdge(high, FIRST);
      assert low.root.count() == low.size && high.root.count() == high.size;
    }
  }

  /**
   * Moves all that follows {@code position} to a new node of the same level, which may be empty.
   */
  private static Node cutAfter(Node node, long position, @Nullable Abbreviator abbreviator) {
    Node upper = node.newSibling(abbreviator);
    node.moveTo(upper, LAST, node.edge(LAST) - node.indexIn(position), abbreviator);
    if (node instanceof Branch branch) {
      Node below = cutAfter(branch.child(branch.edge(LAST)), position, abbreviator);
      branch.counts[branch.edge(LAST)] -= below.count();
      if (below.size() > 0) {
        ((Branch) upper).insertChild(upper.start, below, abbreviator);
      }
    }
    return upper;
  }

  /** Refills the short nodes on the first or last edge of a tree. */
  private static void rebalanceEdge(Tree<?, ?> tree, boolean last) {
    Removal.lowerRoot(tree);
    if (tree.root instanceof Branch) {
      rebalanceEdge(tree, (Branch) Sharing.writableRoot(tree), last);
      Removal.lowerRoot(tree);
    }
  }

  /**
   * Refills the edge child twice: first so that its own edge child has a sibling to take entries
   * from, and again in case a merge below has left it short.
   */
  private static void rebalanceEdge(Tree<?, ?> tree, Branch branch, boolean last) {
    Removal.refill(tree, branch, branch.edge(last));
    if (branch.child(branch.edge(last)) instanceof Branch) {
      rebalanceEdge(tree, (Branch) Sharing.writableChild(tree, branch, branch.edge(last)), last);
      Removal.refill(tree, branch, branch.edge(last));
    }
  }

  /** Moves all of {@code high} to the end of {@code low}. The two are drafts with one token. */
  @SuppressWarnings("ReferenceEquality")
  private static void join(Tree<?, ?> low, Tree<?, ?> high) {
    if (low.size == 0) {
      low.takeAll(high);
    } else if (high.size > 0) {
      assert low.owner == high.owner;
      // Only the first and last leaves may be short, and the two that meet will be neither.
      rebalanceEdge(low, LAST);
      rebalanceEdge(high, FIRST);
      if (Positions.height(low.root) >= Positions.height(high.root)) {
        graft(low, high, LAST);
      } else {
        graft(high, low, FIRST);
        low.takeAll(high);
      }
      assert low.root.count() == low.size;
    }
  }

  /** Attaches the root of {@code guest} to the first or last edge of a tree at least as tall. */
  private static void graft(Tree<?, ?> tree, Tree<?, ?> guest, boolean last) {
    int levels = Positions.height(tree.root) - Positions.height(guest.root);
    assert levels >= 0;
    if (levels == 0) {
      Insertion.raiseRoot(tree);
    }
    long edge = Positions.edge(tree.root, last);
    Branch host = (Branch) Sharing.writableRoot(tree);
    for (int level = levels; level > 1; level--) {
      host = (Branch) Sharing.writableChild(tree, host, host.edge(last));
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
    host.insertChild(last ? host.end : host.start, guest.root, tree.abbreviator);
    tree.size += guest.size;
    // The guest's root may be short, and so may the tree's old root if it is now a child.
    rebalanceEdge(tree, last);
    if (levels == 0) {
      rebalanceEdge(tree, !last);
    }
  }
}
