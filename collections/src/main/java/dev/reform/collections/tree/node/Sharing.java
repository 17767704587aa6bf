package dev.reform.collections.tree.node;

import org.jspecify.annotations.Nullable;

/**
 * Decides which nodes a tree may write, and copies the others when it must.
 *
 * <pre>
 *   map: a     copy: b               map: a      copy: b      A tree writes only the nodes that
 *        \     /                       |           |          carry its token, and first copies
 *        [ - ]            write      [ a ]       [ - ]        any other on the way down.
 *        /   \            ----&gt;      /    \     /     \
 *    [ - ]   [ - ]                [ a ]    [ - ]      [ - ]
 * </pre>
 *
 * <ul>
 *   <li>A node that carries a tree's token is in no other tree, and so do all nodes above it. Two
 *       trees can have one token, as the halves of a split do; they then have no such node in
 *       common.
 *   <li>The token of a tree that shares nothing is null, and costs no object.
 *   <li>A tree gives up its nodes by taking a new token. Readers may race to do that, since any new
 *       token serves; whatever lets a writer follow those readers also shows it one of their
 *       tokens. A node that has been given up is never written again.
 * </ul>
 */
@SuppressWarnings("ReferenceEquality")
final class Sharing {
  private Sharing() {}

  static boolean owns(Tree<?, ?> tree, Node node) {
    return node.owner == tree.owner;
  }

  /** Makes all nodes of {@code tree} immutable, and returns its root. Counts as a read. */
  static Node freeze(Tree<?, ?> tree) {
    if (owns(tree, tree.root)) {
      tree.owner = new Object();
    }
    return tree.root;
  }

  /** Gives {@code target} the contents of {@code source}, in O(1). */
  static void share(Tree<?, ?> source, Tree<?, ?> target) {
    if (source.root instanceof Branch) {
      Object token = new Object();
      target.install(freeze(source), source.size, source.scheme, token);
    } else if (source.size > 0) {
      // A lone leaf is as cheap to copy now as later, and then neither tree needs a token.
      target.install(source.root.copy(null), source.size, source.scheme, null);
    }
  }

  /** Returns the leaf at {@code position}, once it and all above it may be written. */
  static Node claim(Tree<?, ?> tree, long position) {
    Node leaf = Positions.leaf(tree.root, position);
    return owns(tree, leaf) ? leaf : copyPath(tree, position);
  }

  private static Node copyPath(Tree<?, ?> tree, long position) {
    Node node = claimRoot(tree);
    while (node instanceof Branch branch) {
      node = claimChild(tree, branch, branch.indexIn(position));
    }
    return node;
  }

  static Node claimRoot(Tree<?, ?> tree) {
    if (!owns(tree, tree.root)) {
      tree.root = tree.root.copy(tree.owner);
      tree.epoch++;
    }
    return tree.root;
  }

  /** Returns a child of a branch that the tree owns, once that may be written too. */
  static Node claimChild(Tree<?, ?> tree, Branch parent, int index) {
    if (!owns(tree, parent.child(index))) {
      parent.setValue(index, parent.child(index).copy(tree.owner));
      tree.epoch++;
    }
    return parent.child(index);
  }

  /**
   * Returns a tree with the same nodes that owns none of them. A long change is made to such a
   * draft, which copies what it writes, so that running out of memory leaves no trace. The original
   * must stay as it is until the draft is dropped or {@link #commit committed}.
   */
  static Tree<?, ?> draft(Tree<?, ?> tree, Object token) {
    Tree<?, ?> draft = tree.emptyCopy();
    draft.install(tree.root, tree.size, tree.scheme, token);
    return draft;
  }

  /** Gives {@code tree} a token, the contents of a draft, and the nodes that the draft has made. */
  static void commit(Tree<?, ?> draft, Tree<?, ?> tree, @Nullable Object token) {
    handOver(draft, draft.root, token);
    tree.install(draft.root, draft.size, draft.scheme, token);
  }

  private static void handOver(Tree<?, ?> draft, Node node, @Nullable Object token) {
    if (owns(draft, node)) {
      node.owner = token;
      if (node instanceof Branch branch) {
        for (int i = branch.start; i < branch.end; i++) {
          handOver(draft, branch.child(i), token);
        }
      }
    }
  }
}
