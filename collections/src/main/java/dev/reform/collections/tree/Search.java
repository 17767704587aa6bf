package dev.reform.collections.tree;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Part;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys: the only part of the engine that asks for their order. It never writes.
 *
 * <p>A search has two answers, a leaf and an index, so it is two calls, and allocates nothing. An
 * index is that of the key or, if the key is absent, {@code ~i} for the place {@code i} where it
 * belongs. User code may change the tree under a search, so the stamp is checked after each call of
 * it, before a node is read again.
 */
final class Search {
  /** The marks in a cache line. */
  private static final int STRIDE = 8;

  private Search() {}

  /** Returns the mark to search for {@code key} with. It is unused where keys are compared. */
  static long mark(Tree<?, ?> tree, @Nullable Object key) {
    return tree.abbreviates(key) ? Abbreviation.of(key, 0) : 0;
  }

  /** Returns the leaf where {@code key} is or belongs. */
  static Node leaf(Tree<?, ?> tree, @Nullable Object key, long mark) {
    Node node = tree.root;
    while (!node.isLeaf()) {
      node = childAt(node, index(tree, node, key, mark));
    }
    return node;
  }

  /** Returns the leaf where the key that {@code borrow} stands for is or belongs. */
  static Node leaf(Tree<?, ?> tree, OrderedBorrow<?> borrow) {
    Node node = tree.root;
    while (!node.isLeaf()) {
      node = childAt(node, index(tree, node, borrow));
    }
    return node;
  }

  /** Returns the index of {@code key} in {@code node}. */
  static int index(Tree<?, ?> tree, Node node, @Nullable Object key, long mark) {
    if (!tree.abbreviates(key)) {
      return byKeysAlone(tree, node, key);
    } else if (!tree.exactMarks) {
      return byMarksThenKeys(tree, node, key, mark);
    }
    long[] marks = node.marks();
    int index = countBelow(marks, node.size, mark);
    return index < node.size && marks[index] == mark ? index : ~index;
  }

  /** Returns the index in {@code node} of the key that {@code borrow} stands for. */
  static int index(Tree<?, ?> tree, Node node, OrderedBorrow<?> borrow) {
    int stamp = tree.stamp();
    int from = 0;
    int to = node.size;
    while (from < to) {
      int middle = (from + to) >>> 1;
      int order = borrow.compareToKey(Casts.cast(node.key(middle)));
      tree.checkStamp(stamp);
      if (order == 0) {
        return middle;
      } else if (order > 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return ~from;
  }

  /** Turns an index into the gap just before its key or, if {@code after}, just after it. */
  static int gap(int index, boolean after) {
    if (index < 0) {
      return ~index;
    }
    return after ? index + 1 : index;
  }

  /** Tells whether {@code key} lies strictly between the keys on either side of a gap. */
  static boolean belongsAt(Tree<?, ?> tree, Node leaf, int gap, @Nullable Object key) {
    int stamp = tree.stamp();
    Object below = Navigation.beside(leaf, gap, false, Part.KEY);
    Object above = Navigation.beside(leaf, gap, true, Part.KEY);
    boolean belongs =
        (!Absent.isPresent(below) || tree.order(key, below) > 0)
            && (!Absent.isPresent(above) || tree.order(key, above) < 0);
    tree.checkStamp(stamp);
    return belongs;
  }

  /** Throws what TreeMap would for a key that has no natural order. */
  private static void requireComparable(@Nullable Object key) {
    if (!(Objects.requireNonNull(key, "key") instanceof Comparable)) {
      throw new ClassCastException(key.getClass().getName() + " is not Comparable");
    }
  }

  /** Returns the last child whose first key is not above the one sought, or else the first. */
  private static Node childAt(Node branch, int index) {
    return branch.child(index >= 0 ? index : Math.max(0, ~index - 1));
  }

  private static int byKeysAlone(Tree<?, ?> tree, Node node, @Nullable Object key) {
    if (node.size == 0 && tree.comparator() == null) {
      requireComparable(key);
    }
    return bisect(tree, node, key, 0, node.size);
  }

  private static int byMarksThenKeys(Tree<?, ?> tree, Node node, @Nullable Object key, long mark) {
    if (node.skip > 0) {
      mark = Abbreviation.of(key, node.skip);
    }
    long[] marks = node.marks();
    int from = countBelow(marks, node.size, mark);
    int to = from;
    while (to < node.size && marks[to] == mark) {
      to++;
    }
    int index = bisect(tree, node, key, from, to);
    // The marks took the prefix on trust. Finding the key proves it, and spares a visit to another.
    if (index >= 0 || node.skip == 0 || Prefix.isSharedBy(node, key)) {
      return index;
    }
    return tree.order(key, node.key(0)) < 0 ? ~0 : ~node.size;
  }

  /**
   * Counts the marks below {@code mark}, by cache lines and then singly. Reading forwards lets the
   * processor fetch all the lines at once, where halving would wait for each in turn.
   */
  private static int countBelow(long[] marks, int size, long mark) {
    int count = 0;
    while (count + STRIDE <= size && marks[count + STRIDE - 1] < mark) {
      count += STRIDE;
    }
    while (count < size && marks[count] < mark) {
      count++;
    }
    return count;
  }

  private static int bisect(Tree<?, ?> tree, Node node, @Nullable Object key, int from, int to) {
    int stamp = tree.stamp();
    while (from < to) {
      int middle = (from + to) >>> 1;
      int order = tree.order(key, node.key(middle));
      tree.checkStamp(stamp);
      if (order == 0) {
        return middle;
      } else if (order > 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return ~from;
  }
}
