package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.tree.abbreviation.TextAbbreviator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The invariants of a tree, and trees with nodes of other widths. */
@SuppressWarnings("ReferenceEquality")
public final class Anatomy {
  private Anatomy() {}

  private static final class Narrow<K, V> extends Tree<K, V> {
    private final int fanout;

    Narrow(Comparator<? super K> comparator, boolean hasValues, int fanout) {
      super(comparator, hasValues);
      this.fanout = fanout;
    }

    @Override
    int fanout() {
      return fanout;
    }

    @Override
    public Tree<K, V> emptyCopy() {
      return new Narrow<>(comparator, hasValues, fanout);
    }
  }

  /** Returns an empty tree whose nodes hold {@code fanout} entries. */
  public static <K, V> Tree<K, V> tree(
      Comparator<? super K> comparator, boolean hasValues, int fanout) {
    return new Narrow<>(comparator, hasValues, fanout);
  }

  /** Tells whether a tree searches by abbreviations. */
  public static boolean isAbbreviated(Tree<?, ?> tree) {
    return tree.abbreviator != null;
  }

  /** Returns a node and all below it, in order. */
  static List<Node> nodes(Node node) {
    List<Node> nodes = new ArrayList<>(List.of(node));
    for (int i = node.start; node instanceof Branch branch && i < node.end; i++) {
      nodes.addAll(nodes(branch.child(i)));
    }
    return nodes;
  }

  /** Throws AssertionError unless the keys ascend. */
  public static void checkOrder(Tree<?, ?> tree) {
    TreeCursor<?, ?> cursor = tree.cursor();
    Object previous = null;
    for (int index = 0; cursor.hasMore(); index++) {
      cursor.stepFront();
      require(index == 0 || tree.compare(previous, cursor.key()) < 0, "keys out of order");
      previous = cursor.key();
    }
  }

  /** Throws AssertionError unless the nodes are as the engine says they are. */
  public static void checkShape(Tree<?, ?> tree) {
    Node root = tree.root;
    require(!(root instanceof Branch) || root.size() >= 2, "the root has one child");
    require(Node.EMPTY.size() == 0 && Node.EMPTY.capacity() == 0, "the empty root was written");
    require(root != Node.EMPTY || tree.abbreviator == null, "an abbreviator without abbreviations");
    require(countKeys(tree, root, Positions.height(root)) == tree.size, "wrong size");
  }

  private static int countKeys(Tree<?, ?> tree, Node node, int height) {
    require((node instanceof Branch) == (height > 0), "leaves at two depths");
    require(node.start >= 0 && node.end <= node.capacity(), "entries outside a node");
    require(node.capacity() <= tree.fanout(), "a node is too wide");
    if (node != tree.root) {
      require(
          node.size() >= tree.minimum() || (node.size() > 0 && isEndLeaf(tree, node)),
          "a node is short of entries");
      require(node.capacity() == tree.fanout(), "a node is too narrow");
    }
    require(
        tree.owner != null || node == Node.EMPTY || Sharing.tokenOf(node) == null,
        "a tree with no token shares a node");
    int width = height == 0 && !tree.hasValues ? 1 : 2;
    require(node.slots.length == width * node.capacity(), "wrong number of slots");
    for (int slot = 0; slot < node.slots.length; slot++) {
      boolean used = slot >= width * node.start && slot < width * node.end;
      require(used || node.slots[slot] == null, "a stale slot");
    }
    checkAbbreviations(tree, node);
    if (!(node instanceof Branch branch)) {
      return node.size();
    }
    checkTotals(tree, branch);
    int total = 0;
    for (int i = node.start; i < node.end; i++) {
      Node child = branch.child(i);
      Node leaf = Positions.edgeLeaf(child, FIRST);
      require(node.key(i) == (i == node.start ? null : leaf.key(leaf.start)), "a stale separator");
      require(
          Sharing.owns(tree, node) || Sharing.tokenOf(child) != tree.owner,
          "an own node under a shared one");
      require(branch.counts[i] == countKeys(tree, child, height - 1), "wrong count");
      total += branch.counts[i];
    }
    return total;
  }

  /**
   * Makes any read fail of a leaf that is in all of the trees, unless it is the first under its
   * parent or follows one that is not shared. Returns how many leaves that spoils.
   */
  public static int spoilSharedLeaves(Tree<?, ?> first, Tree<?, ?>... others) {
    Set<Node> shared = new HashSet<>(nodes(first.root));
    for (Tree<?, ?> other : others) {
      shared.retainAll(new HashSet<>(nodes(other.root)));
    }
    int spoiled = 0;
    Node previous = first.root;
    for (Node node : nodes(first.root)) {
      boolean afterSharedLeaf = shared.contains(previous) && !(previous instanceof Branch);
      if (afterSharedLeaf && shared.contains(node) && !(node instanceof Branch)) {
        node.slots = Node.EMPTY.slots;
        spoiled++;
      }
      previous = node;
    }
    return spoiled;
  }

  /** Returns the most aggregates whose totals any one branch keeps. */
  public static int mostAggregatesInABranch(Tree<?, ?> tree) {
    int most = 0;
    for (Node node : nodes(tree.root)) {
      int count = 0;
      for (Subtotals each = subtotalsOf(node); each != null; each = each.next) {
        count++;
      }
      most = Math.max(most, count);
    }
    return most;
  }

  private static Subtotals subtotalsOf(Node node) {
    return node instanceof Branch branch ? branch.subtotals : null;
  }

  /** A write to a leaf that the tree owns drops no total, so none may include such a leaf. */
  private static void checkTotals(Tree<?, ?> tree, Branch branch) {
    for (Subtotals each = branch.subtotals; each != null; each = each.next) {
      for (int segment = Subtotals.WHOLE; segment < 2 * branch.width(); segment++) {
        if (Absent.isPresent(each.get(segment))) {
          require(!Subtotals.isEmpty(branch, segment), "a total of no children");
          for (int i = Subtotals.start(branch, segment); i < Subtotals.end(branch, segment); i++) {
            require(!ownsALeaf(tree, branch.child(i)), "a total above an own leaf");
          }
        }
      }
    }
  }

  private static boolean ownsALeaf(Tree<?, ?> tree, Node node) {
    if (!Sharing.owns(tree, node) || !(node instanceof Branch branch)) {
      return Sharing.owns(tree, node);
    }
    return IntStream.range(node.start, node.end).anyMatch(i -> ownsALeaf(tree, branch.child(i)));
  }

  private static boolean isEndLeaf(Tree<?, ?> tree, Node node) {
    return node == Positions.edgeLeaf(tree.root, FIRST)
        || node == Positions.edgeLeaf(tree.root, LAST);
  }

  private static void checkAbbreviations(Tree<?, ?> tree, Node node) {
    if (tree.abbreviator == null) {
      return;
    }
    require(node.abbreviations != null, "abbreviations on only some nodes");
    require(
        node.prefixLength == 0
            || (tree.abbreviator instanceof TextAbbreviator && node.firstWithKey() < node.end),
        "a stray prefix");
    for (int i = node.firstWithKey(); i < node.end; i++) {
      Object key = node.key(i);
      require(Prefix.fits(node, key, tree.abbreviator), "a key lacks the prefix");
      long abbreviation =
          node.prefixLength == 0
              ? tree.abbreviator.of(key)
              : ((TextAbbreviator) tree.abbreviator).of((String) key, node.prefixLength);
      require(node.abbreviations[i] == abbreviation, "wrong abbreviation");
    }
  }

  private static void require(boolean invariant, String fault) {
    if (!invariant) {
      throw new AssertionError("Broken tree: " + fault);
    }
  }
}
