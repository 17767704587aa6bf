package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;

import dev.reform.collections.internal.engine.Part;
import dev.reform.core.Bound;
import org.jspecify.annotations.Nullable;

/**
 * The engine of the public cursors. It is on an entry, or off the tree, which counts as lying
 * between the last entry and the first. Off the tree, an answer of type Object is ABSENT.
 */
public final class Bookmark<K extends @Nullable Object, V extends @Nullable Object> {
  private final Tree<K, V> tree;
  private final Part part;
  private int expectedModCount;

  /** The tree's nodeModCount when the leaf was found. */
  private int nodeModCount;

  /** The position of the entry, or {@link Positions#END} when off the tree. */
  private long entry;

  /** The leaf of the entry; when off the tree, one with no entries. */
  private Node leaf = Node.EMPTY;

  /** Creates a bookmark at the first entry within a bound. It shows {@code part} of an entry. */
  public Bookmark(Tree<K, V> tree, Bound<K> lower, Part part) {
    this.tree = tree;
    this.part = part;
    this.expectedModCount = tree.modCount();
    seek(lower);
  }

  /** Moves to the first entry within a bound. */
  public void seek(Bound<K> lower) {
    tree.checkModCount(expectedModCount);
    moveTo(Search.lowerGap(tree, lower));
  }

  /** Returns how many keys are below this one, or -1. */
  public int index() {
    return isOnEntry() ? Positions.rank(tree, entry) : -1;
  }

  /** Returns the entry here. */
  public @Nullable Object get() {
    return isOnEntry() ? leaf.read(Positions.index(entry), part) : ABSENT;
  }

  /** Returns a handle on the value here. */
  public Object handle() {
    return isOnEntry() ? new TreeHandle<>(tree, entry) : ABSENT;
  }

  /** Returns the adjacent entry below this one or, if {@code above}, above it. */
  public @Nullable Object peek(boolean above) {
    return hasInLeaf(above)
        ? leaf.read(Positions.index(entry) + (above ? 1 : -1), part)
        : Positions.read(tree.root, beyondLeaf(above), part);
  }

  /** Moves to the entry that {@link #peek} returns, or off the tree. */
  public void move(boolean above) {
    if (hasInLeaf(above)) {
      entry += above ? 1 : -1;
    } else {
      moveTo(beyondLeaf(above));
    }
  }

  /** Removes the entry here, moves to the next, and returns what was removed. */
  public @Nullable Object take() {
    Object taken = get();
    if (isOnEntry()) {
      moveTo(Removal.removeAndGetGap(tree, entry));
      expectedModCount = tree.modCount();
    }
    return taken;
  }

  private boolean hasInLeaf(boolean above) {
    return isOnEntry() && Positions.index(entry) != leaf.edge(above);
  }

  private long beyondLeaf(boolean above) {
    if (!above) {
      return Positions.entryBefore(tree.root, entry);
    }
    return isOnEntry() ? Positions.inNextLeaf(tree.root, entry) : Positions.edge(tree.root, FIRST);
  }

  /** Also throws if the structure has changed, and finds the leaf again if it has been copied. */
  private boolean isOnEntry() {
    if (nodeModCount != tree.nodeModCount) {
      tree.checkModCount(expectedModCount);
      moveTo(entry);
    }
    return entry != Positions.END;
  }

  private void moveTo(long target) {
    nodeModCount = tree.nodeModCountBeforeDescent();
    entry = target;
    leaf = target == Positions.END ? Node.EMPTY : Positions.leaf(tree.root, target);
  }
}
