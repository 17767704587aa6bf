package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.mark.Abbreviation.NONE;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.tree.mark.Abbreviation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Inserts entries, and makes room for them: a lone leaf widens, and any other splits. */
final class Insertion {
  /** Up to this many keys, visiting them costs less than keeping their marks. */
  static final int UNMARKED = 32;

  private static final int SECOND_CAPACITY = 8;

  /** The fraction of an end leaf that a split leaves free for keys that come a little late. */
  private static final int SLACK = 16;

  private Insertion() {}

  /**
   * Gives {@code key} a value, and returns the old one or ABSENT. While the way down keeps to the
   * end of the tree, it looks there first: that is where keys go that arrive almost in order.
   */
  static @Nullable Object put(Tree<?, ?> tree, @Nullable Object key, @Nullable Object value) {
    long mark = Search.mark(tree, key);
    long path = 0;
    boolean atEnd = true;
    for (Node node = tree.root; ; ) {
      int gap = atEnd ? Search.gapNearEnd(node, mark) : 0;
      int index = gap != 0 ? ~gap : Search.index(tree, node, key, mark);
      if (node instanceof Branch branch) {
        atEnd = gap != 0;
        path |= branch.step(Search.childFor(index));
        node = branch.child(Search.childFor(index));
      } else if (index < 0) {
        insert(tree, node, path | ~index, key, value, mark);
        return Absent.ABSENT;
      } else {
        Object old = node.value(index);
        tree.write(node, path | index, value);
        return old;
      }
    }
  }

  /** Inserts an entry at a gap of {@code leaf} that a search has given; returns its position. */
  static long insert(
      Tree<?, ?> tree,
      Node leaf,
      long gap,
      @Nullable Object key,
      @Nullable Object value,
      long mark) {
    boolean ready =
        Sharing.owns(tree, leaf)
            && !leaf.isFull()
            && tree.size != 0
            && tree.size != Tree.MAX_SIZE
            && (mark != NONE || tree.scheme == null);
    if (!ready) {
      if (tree.size == 0) {
        return insertFirst(tree, key, value, mark);
      }
      mark = prepare(tree, leaf, key, mark);
      leaf = Sharing.claim(tree, gap);
      if (leaf.isFull()) {
        gap = split(tree, leaf, gap);
        leaf = Positions.leaf(tree.root, gap);
      }
    }
    tree.resized(gap, 1);
    int index = leaf.insert(Positions.index(gap), key, value, mark, tree.scheme);
    if (index == leaf.start) {
      tree.rename(gap);
    }
    return Positions.path(gap) | index;
  }

  /** An emptied tree keeps its leaf, unless the marks there are for another class of key. */
  private static long insertFirst(
      Tree<?, ?> tree, @Nullable Object key, @Nullable Object value, long mark) {
    tree.checkFirstKey(key);
    Node leaf = tree.root;
    if (!Sharing.owns(tree, leaf) || (mark == NONE && tree.scheme != null)) {
      leaf = new Node(null, firstCapacity(tree), tree.valued, false);
      tree.install(leaf, 0, null, null);
    }
    tree.resized(0, 1);
    return leaf.insert(leaf.end, key, value, mark, tree.scheme);
  }

  /** The most that keeps a tree of one key within a cache line of java.util's. */
  static int firstCapacity(Tree<?, ?> tree) {
    return Math.min(tree.valued ? 3 : 4, tree.fanout() - 1);
  }

  /** Returns the capacity that a lone leaf grows to. */
  static int nextCapacity(Tree<?, ?> tree, int capacity) {
    return Math.min(tree.fanout(), Math.max(SECOND_CAPACITY, 2 * capacity));
  }

  /** Tells whether a leaf of this capacity should have marks, if its keys allow. */
  static boolean deservesMarks(Tree<?, ?> tree, int capacity) {
    return capacity > UNMARKED || capacity == tree.fanout();
  }

  /** Does the rare steps that may run user code, and returns the mark that the key then has. */
  private static long prepare(Tree<?, ?> tree, Node leaf, @Nullable Object key, long mark) {
    if (tree.size == Tree.MAX_SIZE) {
      throw Capacity.full(tree.size + 1L, Tree.MAX_SIZE);
    } else if (leaf.isFull() && leaf.size() < tree.fanout()) {
      widen(tree, nextCapacity(tree, leaf.size()));
    }
    if (mark == NONE) {
      mark = Search.mark(tree, key);
    }
    if (mark == NONE) {
      tree.scheme = null;
    }
    return mark;
  }

  /** Widens the lone leaf of a tree, and marks its keys when it is time. No position changes. */
  static void widen(Tree<?, ?> tree, int capacity) {
    Abbreviation scheme = tree.scheme;
    long[] marks = null;
    if (scheme != null) {
      marks = Arrays.copyOf(tree.root.marks(), capacity);
    } else if (deservesMarks(tree, capacity)) {
      int expected = tree.modCount();
      scheme = Abbreviation.choose(tree.comparator(), tree.root.key(tree.root.start));
      tree.checkModCount(expected);
      marks = marksOf(tree, tree.root, scheme, capacity);
    }
    Node leaf = Sharing.claimRoot(tree);
    leaf.widen(capacity, marks);
    if (tree.scheme == null) {
      leaf.skip = 0;
      tree.scheme = marks == null ? null : scheme;
    }
    Prefix.sharpen(leaf, tree.scheme);
  }

  /** Returns the marks for the keys of a leaf, or null unless each has one. */
  static long @Nullable [] marksOf(
      Tree<?, ?> tree, Node leaf, @Nullable Abbreviation scheme, int capacity) {
    if (scheme == null) {
      return null;
    }
    int expected = tree.modCount();
    long[] marks = new long[capacity];
    for (int i = leaf.start; i < leaf.end; i++) {
      marks[i] = scheme.of(leaf.key(i));
      tree.checkModCount(expected);
      if (marks[i] == NONE) {
        return null;
      }
    }
    return marks;
  }

  /**
   * Splits a full node on a path that the tree owns, and returns what {@code position} has become.
   * Each level makes its new node before it calls the next, so all exist before the first write.
   */
  static long split(Tree<?, ?> tree, Node node, long position) {
    Abbreviation scheme = tree.scheme;
    Node upper = node.twin(scheme != null);
    int index = node.indexIn(position);
    int middle = splitPoint(tree, node, index);
    if (node == tree.root) {
      raiseRoot(tree);
    } else if (Positions.parent(tree.root, node, position).isFull()) {
      position = split(tree, Positions.parent(tree.root, node, position), position);
    }
    Branch parent = Positions.parent(tree.root, node, position);
    int lowerIndex = parent.indexIn(position);
    node.give(node.end - middle, true, upper, scheme);
    parent.counts[lowerIndex] -= upper.count();
    int upperIndex = parent.insertChild(lowerIndex + 1, upper, scheme);
    Prefix.sharpen(node, scheme);
    Prefix.sharpen(upper, scheme);
    Prefix.sharpen(parent, scheme);
    if (node instanceof Branch ? index < middle : index <= middle) {
      return parent.redirect(position, upperIndex - 1);
    }
    return node.redirect(parent.redirect(position, upperIndex), upper.start + index - middle);
  }

  /**
   * Returns the index of the first entry that leaves. Keys that arrive in order never come back to
   * the part that a split leaves behind them, so at either end of the tree that stays almost full.
   */
  private static int splitPoint(Tree<?, ?> tree, Node node, int index) {
    int slack = Math.max(1, node.size() / SLACK);
    if (index > node.end - 2 * slack && node == Positions.edgeLeaf(tree.root, true)) {
      return node.end - slack;
    } else if (index < node.start + 2 * slack && node == Positions.edgeLeaf(tree.root, false)) {
      return node.start + slack;
    }
    return node.start + node.size() / 2;
  }

  /** Puts a branch above the root, and returns it. The caller gives it a second child. */
  static Branch raiseRoot(Tree<?, ?> tree) {
    Branch root = new Branch(tree.owner, tree.fanout(), tree.scheme != null, tree.root);
    root.insertChild(0, tree.root, tree.scheme);
    tree.root = root;
    return root;
  }
}
