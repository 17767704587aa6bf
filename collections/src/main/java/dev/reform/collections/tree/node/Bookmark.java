package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.node.Positions.END;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Part;
import dev.reform.core.Bound;
import org.jspecify.annotations.Nullable;

/**
 * The engine of the public cursors: a place on an entry, or off the tree between its last entry and
 * its first. An answer of type Object is {@link Absent#ABSENT} off the tree.
 */
public final class Bookmark<K extends @Nullable Object, V extends @Nullable Object> {
  private final Tree<K, V> tree;
  private final Part part;
  private int expectedModCount;
  private int epoch;

  /** {@link Positions#END} when off the tree. */
  private long position;

  /** The leaf of the position; when off the tree, one with no entries. */
  private Node leaf = Node.EMPTY;

  /** Creates a place at the first entry within a bound, which shows {@code part} of an entry. */
  public Bookmark(Tree<K, V> tree, Bound<K> lower, Part part) {
    this.tree = tree;
    this.part = part;
    this.expectedModCount = tree.modCount();
    seek(lower);
  }

  /** Moves to the first entry within a bound. */
  public void seek(Bound<K> lower) {
    tree.checkModCount(expectedModCount);
    moveTo(Search.boundary(tree, lower, false));
  }

  /** Returns how many keys are below this one, or -1. */
  public int index() {
    return isOn() ? Positions.rank(tree, position) : -1;
  }

  /** Returns the entry here. */
  public @Nullable Object get() {
    return isOn() ? leaf.read(Positions.index(position), part) : Absent.ABSENT;
  }

  /** Returns a handle on the value here. */
  public Object handle() {
    return isOn() ? new TreeHandle<>(tree, leaf, position) : Absent.ABSENT;
  }

  /** Returns the entry before this place or, if {@code after}, after it. */
  public @Nullable Object peek(boolean after) {
    long beside = beside(after);
    return inLeaf(beside)
        ? leaf.read(Positions.index(beside), part)
        : Positions.read(tree.root, beside, part);
  }

  /** Moves to the place that {@link #peek} looks at. */
  public void move(boolean after) {
    long beside = beside(after);
    if (inLeaf(beside)) {
      position = beside;
    } else {
      moveTo(beside);
    }
  }

  /** Removes the entry here, moves to the next place, and returns the entry. */
  public @Nullable Object take() {
    Object taken = get();
    if (isOn()) {
      moveTo(Removal.removeAndFollow(tree, position));
      expectedModCount = tree.modCount();
    }
    return taken;
  }

  private long beside(boolean after) {
    boolean on = isOn();
    if (after) {
      return on ? Positions.following(tree.root, leaf, position + 1) : Positions.first(tree.root);
    } else if (on && Positions.index(position) > leaf.start) {
      return position - 1;
    }
    long before = Positions.preceding(tree.root, position);
    return before == Positions.NOWHERE ? END : before;
  }

  private boolean inLeaf(long other) {
    return other != END && Positions.path(other) == Positions.path(position);
  }

  /**
   * Tells whether this is on an entry, once it has made sure that it is neither stale nor behind.
   */
  private boolean isOn() {
    if (epoch != tree.epoch) {
      tree.checkModCount(expectedModCount);
      moveTo(position);
    }
    return position != END;
  }

  private void moveTo(long target) {
    position = target;
    leaf = target == END ? Node.EMPTY : Positions.leaf(tree.root, target);
    epoch = tree.epoch;
  }
}
