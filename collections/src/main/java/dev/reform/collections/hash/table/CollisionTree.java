package dev.reform.collections.hash.table;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import org.jspecify.annotations.Nullable;

/**
 * Keys that share a hash and a {@code compareTo} method, in an AVL tree. This class keeps the
 * balance and calls no user code; {@link Collisions} does the comparing.
 */
final class CollisionTree {
  /** One key of a tree. */
  static final class Node {
    final CollisionTree tree;
    Object key;

    /** Where the table keeps the entry. */
    int position;

    @Nullable Node parent;
    @Nullable Node left;
    @Nullable Node right;
    byte height = 1;

    /**
     * The side of {@link #parent} that this node is to take. Read only by {@link
     * CollisionTree#attach}.
     */
    private final boolean goesLeft;

    Node(CollisionTree tree, Object key, @Nullable Node parent, boolean goesLeft) {
      this.tree = tree;
      this.key = key;
      this.parent = parent;
      this.goesLeft = goesLeft;
    }

    /**
     * Returns a child, or null. A child that is no lower than its parent counts as missing, so that
     * a search ends even if another thread is rotating the tree or has damaged it.
     */
    @Nullable Node child(boolean onLeft) {
      Node child = onLeft ? left : right;
      return child != null && child.height < height ? child : null;
    }
  }

  final int hash;

  /** The class that declares the keys' {@code compareTo}. */
  final Class<?> family;

  @Nullable Node root;

  /** The tree of another family with the same hash, or null. */
  final @Nullable CollisionTree next;

  CollisionTree(int hash, Class<?> family, @Nullable CollisionTree next) {
    this.hash = hash;
    this.family = family;
    this.next = next;
  }

  /** Hangs a new node where it was made to go. */
  void attach(Node node) {
    Node parent = node.parent;
    if (parent == null) {
      root = node;
    } else if (node.goesLeft) {
      parent.left = node;
    } else {
      parent.right = node;
    }
    rebalance(parent);
  }

  /** Takes a node out of the tree. */
  void detach(Node node) {
    Node left = node.left;
    Node right = node.right;
    if (left == null || right == null) {
      replace(node, left == null ? right : left);
      rebalance(node.parent);
      return;
    }
    Node successor = right;
    for (Node lower = right; lower != null; lower = lower.child(true)) {
      successor = lower;
    }
    Node shortened = successor == right ? successor : successor.parent;
    replace(successor, successor.right);
    replace(node, successor);
    setLeft(successor, left);
    setRight(successor, node.right);
    successor.height = node.height;
    rebalance(shortened);
  }

  /** Restores heights and balance from {@code lowest} up, until a subtree keeps its height. */
  private void rebalance(@Nullable Node lowest) {
    int levels = 0;
    for (Node node = lowest; node != null; node = node.parent) {
      if (++levels > Byte.MAX_VALUE) {
        throw Checks.damaged();
      }
      int before = node.height;
      int lean = lean(node);
      if (Math.abs(lean) < 2) {
        measure(node);
      } else {
        Node child = tallerChild(node);
        node = lift(lean * lean(child) < 0 ? lift(tallerChild(child)) : child);
      }
      if (node.height == before) {
        return;
      }
    }
  }

  /** Rotates {@code node} above its parent, and returns it. */
  private Node lift(Node node) {
    Node parent = Casts.cast(node.parent);
    boolean wasLeft = parent.left == node;
    replace(parent, node);
    if (wasLeft) {
      setLeft(parent, node.right);
      setRight(node, parent);
    } else {
      setRight(parent, node.left);
      setLeft(node, parent);
    }
    measure(parent);
    measure(node);
    return node;
  }

  /** Hangs {@code successor} where {@code node} hangs. */
  private void replace(Node node, @Nullable Node successor) {
    Node parent = node.parent;
    if (parent == null) {
      root = successor;
    } else if (parent.left == node) {
      parent.left = successor;
    } else {
      parent.right = successor;
    }
    adopt(parent, successor);
  }

  private static void setLeft(Node parent, @Nullable Node child) {
    parent.left = child;
    adopt(parent, child);
  }

  private static void setRight(Node parent, @Nullable Node child) {
    parent.right = child;
    adopt(parent, child);
  }

  private static void adopt(@Nullable Node parent, @Nullable Node child) {
    if (child != null) {
      child.parent = parent;
    }
  }

  private static Node tallerChild(Node node) {
    return Casts.cast(lean(node) < 0 ? node.left : node.right);
  }

  private static int lean(Node node) {
    return height(node.right) - height(node.left);
  }

  private static void measure(Node node) {
    node.height = (byte) (1 + Math.max(height(node.left), height(node.right)));
  }

  static int height(@Nullable Node node) {
    return node == null ? 0 : node.height;
  }
}
