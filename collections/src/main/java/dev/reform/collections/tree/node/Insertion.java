package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Inserts entries, and makes room for them: a lone leaf widens, and any other splits. */
final class Insertion {
  /** Up to this many keys, comparing them costs less than keeping their abbreviations. */
  static final int MAX_UNABBREVIATED = 32;

  private static final int SECOND_CAPACITY = 8;

  /** A split at either end of the tree leaves one entry in this many free, for late keys. */
  private static final int SLACK = 16;

  private Insertion() {}

  /** Gives {@code key} a value, and returns the old one or ABSENT. */
  static @Nullable Object put(Tree<?, ?> tree, @Nullable Object key, @Nullable Object value) {
    long abbreviation = Search.abbreviate(tree, key);
    long result = Search.locate(tree, key, tree.comparator, abbreviation);
    long position = Positions.before(result);
    Node leaf = Positions.leaf(tree.root, position);
    if (!Positions.isFound(result)) {
      insert(tree, leaf, position, key, value, abbreviation);
      return ABSENT;
    }
    Object old = leaf.value(Positions.index(position));
    Sharing.setValue(tree, leaf, position, value);
    return old;
  }

  /** Inserts a key at a gap of {@code leaf}, and returns the position of the new entry. */
  static long insert(
      Tree<?, ?> tree,
      Node leaf,
      long leafGap,
      @Nullable Object key,
      @Nullable Object value,
      long abbreviation) {
    if (tree.size == 0) {
      leaf = prepareEmpty(tree, key, abbreviation);
      leafGap = leaf.end;
    } else if (!Sharing.owns(tree, leaf)
        || leaf.isFull()
        || tree.size == Tree.MAX_SIZE
        || (abbreviation == NONE && tree.abbreviator != null)) {
      abbreviation = prepare(tree, leaf, key, abbreviation);
      leaf = Sharing.writableLeaf(tree, leafGap);
      if (leaf.isFull()) {
        leafGap = split(tree, leaf, leafGap);
        leaf = Positions.leaf(tree.root, leafGap);
      }
    }
    tree.addToCounts(leafGap, 1);
    leaf.beginWrite();
    int index = leaf.insert(Positions.index(leafGap), key, value, abbreviation, tree.abbreviator);
    leaf.endWrite();
    if (index == leaf.start) {
      tree.updateSeparator(leafGap);
    }
    return Positions.path(leafGap) | index;
  }

  /** Returns the leaf for a first key: the old one, unless it abbreviates another class of key. */
  private static Node prepareEmpty(Tree<?, ?> tree, @Nullable Object key, long abbreviation) {
    tree.checkFirstKey(key);
    if (!Sharing.owns(tree, tree.root) || (abbreviation == NONE && tree.abbreviator != null)) {
      tree.install(firstLeaf(tree), 0, null, null);
    }
    return tree.root;
  }

  /** Returns the widest leaf that keeps a tree of one key within a cache line of java.util's. */
  static Node firstLeaf(Tree<?, ?> tree) {
    int capacity = Math.min(tree.hasValues ? 3 : 4, tree.fanout() - 1);
    return new Node(null, capacity, tree.hasValues, /* abbreviated= */ false);
  }

  /** Returns the capacity that a lone leaf grows to. */
  static int nextCapacity(Tree<?, ?> tree, int capacity) {
    return Math.min(tree.fanout(), Math.max(SECOND_CAPACITY, 2 * capacity));
  }

  /** Tells whether a leaf of this capacity should have abbreviations, if its keys allow. */
  static boolean isWorthAbbreviating(Tree<?, ?> tree, int capacity) {
    return capacity > MAX_UNABBREVIATED || capacity == tree.fanout();
  }

  /** Does the rare steps that may run user code, and returns the key's abbreviation after them. */
  private static long prepare(Tree<?, ?> tree, Node leaf, @Nullable Object key, long abbreviation) {
    if (tree.size == Tree.MAX_SIZE) {
      throw Capacity.full(tree.size + 1L, Tree.MAX_SIZE);
    } else if (leaf.isFull() && leaf.size() < tree.fanout()) {
      widen(tree, nextCapacity(tree, leaf.size()));
    }
    if (abbreviation == NONE) {
      abbreviation = Search.abbreviate(tree, key);
    }
    if (abbreviation == NONE) {
      tree.abbreviator = null;
    }
    return abbreviation;
  }

  /** Widens the lone leaf of a tree, and abbreviates its keys if it is time. No entry moves. */
  static void widen(Tree<?, ?> tree, int capacity) {
    Abbreviator abbreviator = tree.abbreviator;
    long[] abbreviations = null;
    if (abbreviator != null) {
      abbreviations = Arrays.copyOf(tree.root.abbreviations(), capacity);
    } else if (isWorthAbbreviating(tree, capacity)) {
      int expected = tree.modCount();
      abbreviator = Abbreviator.choose(tree.comparator, tree.root.key(tree.root.edge(LAST)));
      tree.checkModCount(expected);
      abbreviations = abbreviateAll(tree, tree.root, abbreviator, capacity);
    }
    Node leaf = Sharing.writableRoot(tree);
    leaf.widen(capacity, abbreviations);
    if (tree.abbreviator == null) {
      leaf.prefixLength = 0;
      tree.abbreviator = abbreviations == null ? null : abbreviator;
    }
    Prefix.lengthenIfTied(leaf, tree.abbreviator);
  }

  /** Returns the abbreviations of the keys of a leaf, or null unless each has one. */
  static long @Nullable [] abbreviateAll(
      Tree<?, ?> tree, Node leaf, @Nullable Abbreviator abbreviator, int capacity) {
    if (abbreviator == null) {
      return null;
    }
    int expected = tree.modCount();
    long[] abbreviations = new long[capacity];
    for (int i = leaf.start; i < leaf.end; i++) {
      abbreviations[i] = abbreviator.of(leaf.key(i));
      tree.checkModCount(expected);
      if (abbreviations[i] == NONE) {
        return null;
      }
    }
    return abbreviations;
  }

  /**
   * Splits a full node on the way to {@code position}, and returns what that position has become.
   * Each level makes its new node before it splits its parent, so all exist before the first write.
   */
  static long split(Tree<?, ?> tree, Node node, long position) {
    assert node.isFull() && Sharing.owns(tree, node);
    Abbreviator abbreviator = tree.abbreviator;
    Node upper = node.newSibling(abbreviator);
    int index = node.indexIn(position);
    int middle = splitPoint(tree, node, index);
    if (node == tree.root) {
      raiseRoot(tree);
    } else if (Positions.parent(tree.root, node, position).isFull()) {
      position = split(tree, Positions.parent(tree.root, node, position), position);
    }
    Branch parent = Positions.parent(tree.root, node, position);
    int lowerIndex = parent.indexIn(position);
    parent.beginWrite();
    node.beginWrite();
    node.moveTo(upper, LAST, node.end - middle, abbreviator);
    parent.counts[lowerIndex] -= upper.count();
    int upperIndex = parent.insertChild(lowerIndex + 1, upper, abbreviator);
    Prefix.lengthenIfTied(node, abbreviator);
    Prefix.lengthenIfTied(upper, abbreviator);
    Prefix.lengthenIfTied(parent, abbreviator);
    node.endWrite();
    parent.endWrite();
    assert node.size() > 0 && upper.size() > 0 && parent.counts[upperIndex - 1] == node.count();
    if (node instanceof Branch ? index < middle : index <= middle) {
      return parent.redirect(position, upperIndex - 1);
    }
    return node.redirect(parent.redirect(position, upperIndex), upper.start + index - middle);
  }

  /**
   * Returns the index of the first entry that goes to the new node. At either end of the tree the
   * split is uneven, because keys that arrive in order would never fill the inner half again.
   */
  private static int splitPoint(Tree<?, ?> tree, Node node, int index) {
    int slack = Math.max(1, node.size() / SLACK);
    if (index > node.end - 2 * slack && node == Positions.edgeLeaf(tree.root, LAST)) {
      return node.end - slack;
    } else if (index < node.start + 2 * slack && node == Positions.edgeLeaf(tree.root, FIRST)) {
      return node.start + slack;
    }
    return node.start + node.size() / 2;
  }

  /** Puts a branch above the root. The caller gives it a second child. */
  static void raiseRoot(Tree<?, ?> tree) {
    Branch root = new Branch(tree.owner, tree.fanout(), tree.abbreviator, tree.root);
    root.insertChild(0, tree.root, tree.abbreviator);
    VarHandle.releaseFence();
    tree.root = root;
  }
}
