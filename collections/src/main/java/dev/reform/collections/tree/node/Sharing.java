package dev.reform.collections.tree.node;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Copy-on-write: decides which nodes a tree may write, and copies the others when it must.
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
 *   <li>A tree <i>owns</i> the nodes that carry its token. Such a node is in no other tree, and the
 *       tree owns all nodes above it too. Two trees can have the same token, as the halves of a
 *       split do; they then have no owned node in common.
 *   <li>The token of a tree that shares nothing is null, and costs no object.
 *   <li>A tree gives up its nodes by taking a new token. They are never written again.
 *   <li>Threads may copy a tree, or replace its values, without a lock of their own. Those two
 *       steps, freezing and copying a path for a new value, therefore hold the monitor of the tree.
 * </ul>
 *
 * <p>The same check keeps the {@link Subtotals} right. A query <i>seals</i> each leaf that it adds
 * up, by wrapping the leaf's token. No tree owns a sealed leaf, so the next write to it comes down
 * from the root through {@link #writableChild}, which drops the totals on the way. The tree whose
 * token is inside the seal then takes the leaf back without copying it. So no total includes a leaf
 * that a tree owns, and a write to such a leaf need not look for any.
 */
@SuppressWarnings("ReferenceEquality")
final class Sharing {
  /** Takes the place of the token of a leaf that a total may include. */
  private static final class Seal {
    final @Nullable Object token;

    Seal(@Nullable Object token) {
      this.token = token;
    }
  }

  private Sharing() {}

  static boolean owns(Tree<?, ?> tree, Node node) {
    return node.owner == tree.owner;
  }

  /** Returns the token of a node, sealed or not. */
  static @Nullable Object tokenOf(Node node) {
    Object owner = node.owner;
    return owner instanceof Seal seal ? seal.token : owner;
  }

  /** Seals a leaf that is about to be added up. Counts as a read: any racing seal is as good. */
  static void seal(Node leaf) {
    Object owner = leaf.owner;
    if (!(owner instanceof Seal)) {
      leaf.owner = new Seal(owner);
    }
  }

  /** Makes all nodes of a tree that has a branch immutable, and returns its root. */
  private static Node freeze(Tree<?, ?> tree) {
    synchronized (tree) {
      if (owns(tree, tree.root)) {
        tree.owner = new Object();
      }
      return tree.root;
    }
  }

  /** Gives {@code target} the contents of {@code source}, in O(1). */
  static void share(Tree<?, ?> source, Tree<?, ?> target) {
    if (source.root instanceof Branch) {
      Object token = new Object();
      target.install(freeze(source), source.size, source.abbreviator, token);
    } else if (source.size > 0) {
      // A lone leaf is as cheap to copy now as later, and then neither tree needs a token.
      Node leaf = source.root.copy();
      leaf.owner = null;
      target.install(leaf, source.size, source.abbreviator, null);
    }
  }

  /**
   * Replaces the value of an entry that was found in {@code leaf}. That leaf may be out of date: if
   * the tree does not own it, this finds the current one. In a set, does nothing.
   */
  static void setValue(Tree<?, ?> tree, Node leaf, long entry, @Nullable Object value) {
    if (!tree.hasValues) {
      return;
    } else if (owns(tree, leaf)) {
      leaf.setValue(Positions.index(entry), value);
      // If another thread has just frozen the leaf, a third may have copied it without this value.
      VarHandle.acquireFence();
      if (owns(tree, leaf)) {
        return;
      }
    }
    synchronized (tree) {
      writableLeaf(tree, entry).setValue(Positions.index(entry), value);
    }
  }

  /** Returns a value that the caller may change in place, and drops the totals that include it. */
  static @Nullable Object lendValue(Tree<?, ?> tree, long entry) {
    Node leaf = Positions.leaf(tree.root, entry);
    if (leaf.owner instanceof Seal) {
      synchronized (tree) {
        leaf = writableLeaf(tree, entry);
        // The caller may only be reading, beside a query that is about to store a total.
        seal(leaf);
      }
    }
    return leaf.value(Positions.index(entry));
  }

  /** Returns the leaf at {@code position}, after copying any shared node on the way to it. */
  static Node writableLeaf(Tree<?, ?> tree, long position) {
    Node node = writableRoot(tree);
    while (node instanceof Branch branch) {
      node = writableChild(tree, branch, branch.indexIn(position));
    }
    return node;
  }

  static Node writableRoot(Tree<?, ?> tree) {
    if (!owns(tree, tree.root)) {
      Node root = copyIfShared(tree, tree.root);
      VarHandle.releaseFence();
      tree.root = root;
      takeOwnership(tree, root);
    }
    return tree.root;
  }

  /**
   * Returns a child of a branch that the tree owns, after copying it if it is shared, and dropping
   * the totals of that branch that include it.
   */
  static Node writableChild(Tree<?, ?> tree, Branch parent, int index) {
    Node child = parent.child(index);
    parent.dropTotals(index);
    if (!owns(tree, child)) {
      child = copyIfShared(tree, child);
      VarHandle.releaseFence();
      parent.setValue(index, child);
      takeOwnership(tree, child);
    }
    return child;
  }

  private static Node copyIfShared(Tree<?, ?> tree, Node node) {
    return tokenOf(node) == tree.owner ? node : node.copy();
  }

  /**
   * Makes a copy writable once it is in the tree. The order matters: no thread can write the copy
   * until every iterator can tell that the original is out of date.
   */
  private static void takeOwnership(Tree<?, ?> tree, Node copy) {
    VarHandle.releaseFence();
    tree.nodeModCount++;
    VarHandle.releaseFence();
    copy.owner = tree.owner;
  }

  /**
   * Empties the leaves below {@code node} that carry the token of a tree that has dropped them,
   * since a stale iterator may still refer to one.
   */
  static void discard(Node node, @Nullable Object token) {
    if (tokenOf(node) != token) {
      return;
    } else if (node instanceof Branch branch) {
      for (int i = branch.start; i < branch.end; i++) {
        discard(branch.child(i), token);
      }
    } else {
      node.beginWrite();
      node.slots = Node.EMPTY.slots;
    }
  }

  /**
   * Returns a tree with the same nodes that owns none of them. A long change is made to such a
   * draft, which copies what it writes, so that running out of memory leaves no trace. The original
   * must stay as it is until the draft is dropped or {@link #commit committed}.
   */
  static Tree<?, ?> draft(Tree<?, ?> tree, Object token) {
    Tree<?, ?> draft = tree.emptyCopy();
    draft.install(tree.root, tree.size, tree.abbreviator, token);
    return draft;
  }

  /** Gives {@code tree} a token, the contents of a draft, and the nodes that the draft has made. */
  static void commit(Tree<?, ?> draft, Tree<?, ?> tree, @Nullable Object token) {
    handOver(draft, draft.root, token);
    tree.install(draft.root, draft.size, draft.abbreviator, token);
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
