package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.mark.Abbreviation.NONE;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.mark.Abbreviation;
import dev.reform.collections.tree.mark.TextMarks;
import dev.reform.core.Bound;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys: the only part of the engine that asks for their order. It never writes.
 *
 * <p>An answer is the index or {@link Positions position} of the key or, if the key is absent,
 * {@code ~gap} for the gap where it belongs. User code may change the tree under a search, so the
 * modCount is checked after each call of it, before a node is read again.
 */
final class Search {
  /** The marks in a cache line. */
  private static final int STRIDE = 8;

  private static final Comparator<@Nullable Object> BY_BORROW =
      new Comparator<>() {
        @Override
        public int compare(@Nullable Object borrow, @Nullable Object key) {
          return Casts.<OrderedBorrow<@Nullable Object>>cast(borrow).compareToKey(key);
        }
      };

  private Search() {}

  /** Returns the mark to search for {@code key} with. */
  static long mark(Tree<?, ?> tree, @Nullable Object key) {
    Abbreviation scheme = tree.scheme;
    if (scheme == null) {
      return NONE;
    }
    int expected = tree.modCount();
    long mark = scheme.of(key);
    tree.checkModCount(expected);
    return mark;
  }

  /** Returns the {@link Node#payload} of {@code key}. */
  static @Nullable Object find(Tree<?, ?> tree, @Nullable Object key) {
    long mark = mark(tree, key);
    for (Node node = tree.root; ; ) {
      int index = index(tree, node, key, mark);
      if (!(node instanceof Branch branch)) {
        return index < 0 ? Absent.ABSENT : node.payload(index);
      }
      node = branch.child(childFor(index));
    }
  }

  /** Returns the position of {@code key}. */
  static long locate(Tree<?, ?> tree, @Nullable Object key, long mark) {
    long path = 0;
    for (Node node = tree.root; ; ) {
      int index = index(tree, node, key, mark);
      if (!(node instanceof Branch branch)) {
        return path ^ index; // Complements the path if the index is a complement.
      }
      path |= branch.step(childFor(index));
      node = branch.child(childFor(index));
    }
  }

  /**
   * Returns the gap for a new key, if its mark alone shows that to be the last of a branch or among
   * the last few of a leaf. Otherwise returns 0, which no such gap is.
   */
  static int gapNearEnd(Node node, long mark) {
    int first = Math.max(node.firstKeyed(), node.end - (node instanceof Branch ? 1 : STRIDE));
    if (mark == NONE || node.skip != 0 || first >= node.end || node.marks()[first] >= mark) {
      return 0;
    }
    long[] marks = node.marks();
    int gap = node.end;
    while (marks[gap - 1] > mark) {
      gap--;
    }
    return marks[gap - 1] < mark ? gap : 0;
  }

  /** Returns the position of the key that {@code borrow} stands for, in natural order. */
  static long locateBorrowed(Tree<?, ?> tree, OrderedBorrow<?> borrow) {
    int expected = tree.modCount();
    long whole = tree.scheme instanceof TextMarks ? TextMarks.ofBorrowed(borrow, "", 0) : NONE;
    tree.checkModCount(expected);
    long path = 0;
    for (Node node = tree.root; ; ) {
      long mark = whole;
      if (whole != NONE && node.skip > 0) {
        mark = TextMarks.ofBorrowed(borrow, Prefix.sample(node), node.skip);
        tree.checkModCount(expected);
      }
      int index =
          mark == NONE
              ? bisect(tree, node, borrow, BY_BORROW, node.firstKeyed(), node.end)
              : amongTies(tree, node, borrow, BY_BORROW, mark);
      if (!(node instanceof Branch branch)) {
        return path ^ index;
      }
      path |= branch.step(childFor(index));
      node = branch.child(childFor(index));
    }
  }

  /** Returns {@code part} of the entry nearest to {@code key} on one side of it. */
  static @Nullable Object nearest(
      Tree<?, ?> tree, @Nullable Object key, boolean above, boolean inclusive, Part part) {
    long mark = mark(tree, key);
    long path = 0;
    for (Node node = tree.root; ; ) {
      int index = index(tree, node, key, mark);
      if (!(node instanceof Branch branch)) {
        return beside(tree.root, node, path | gap(index, above != inclusive), above, part);
      }
      path |= branch.step(childFor(index));
      node = branch.child(childFor(index));
    }
  }

  private static @Nullable Object beside(Node root, Node leaf, long gap, boolean above, Part part) {
    int index = Positions.index(gap) - (above ? 0 : 1);
    if (index >= leaf.start && index < leaf.end) {
      return leaf.read(index, part);
    }
    long beyond = above ? Positions.inNextLeaf(root, gap) : Positions.preceding(root, gap);
    return Positions.read(root, beyond, part);
  }

  /** Returns the gap where a range starts or, if {@code upper}, where it ends. */
  static long boundary(Tree<?, ?> tree, Bound<?> bound, boolean upper) {
    if (bound instanceof Bound.Included<?> included) {
      return boundary(tree, included.value(), upper);
    } else if (bound instanceof Bound.Excluded<?> excluded) {
      return boundary(tree, excluded.value(), !upper);
    }
    Objects.requireNonNull(bound, upper ? "upper" : "lower");
    return upper ? Positions.END : Positions.first(tree.root);
  }

  private static long boundary(Tree<?, ?> tree, @Nullable Object key, boolean afterKey) {
    long gap = gap(locate(tree, key, mark(tree, key)), afterKey);
    return Positions.following(tree.root, Positions.leaf(tree.root, gap), gap);
  }

  /** Returns the gap before the first key for which {@code side} gives {@code least} or more. */
  static <K extends @Nullable Object> long partition(
      Tree<K, ?> tree, ToIntFunction<? super K> side, int least) {
    Comparator<K> order = (unused, key) -> side.applyAsInt(key) < least ? 1 : -1;
    long path = 0;
    for (Node node = tree.root; ; ) {
      int index = bisect(tree, node, null, order, node.firstKeyed(), node.end);
      if (!(node instanceof Branch branch)) {
        return Positions.following(tree.root, node, path | ~index);
      }
      path |= branch.step(childFor(index));
      node = branch.child(childFor(index));
    }
  }

  /** Turns an answer into the gap just before its key or, if {@code after}, just after it. */
  static long gap(long answer, boolean after) {
    if (answer < 0) {
      return ~answer;
    }
    return after ? answer + 1 : answer;
  }

  /** Tells whether {@code key} lies strictly between the keys on either side of a gap. */
  static boolean belongsAt(Tree<?, ?> tree, long gap, @Nullable Object key) {
    int expected = tree.modCount();
    Node root = tree.root;
    long next = Positions.following(root, Positions.leaf(root, gap), gap);
    Object below = Positions.read(root, Positions.preceding(root, gap), Part.KEY);
    Object above = Positions.read(root, next, Part.KEY);
    boolean belongs =
        (!Absent.isPresent(below) || tree.order(key, below) > 0)
            && (!Absent.isPresent(above) || tree.order(key, above) < 0);
    tree.checkModCount(expected);
    return belongs;
  }

  /** Returns the last child whose name is not above the key sought, or else the first. */
  static int childFor(int answer) {
    return answer >= 0 ? answer : ~answer - 1;
  }

  /** Returns the index of {@code key} in one node. */
  static int index(Tree<?, ?> tree, Node node, @Nullable Object key, long mark) {
    Abbreviation scheme = tree.scheme;
    if (mark == NONE || scheme == null) {
      return byKeysAlone(tree, node, key);
    } else if (!scheme.isExact()) {
      return byMarksThenKeys(tree, node, key, mark, scheme);
    }
    long[] marks = node.marks();
    int index = firstNotBelow(marks, node.firstKeyed(), node.end, mark);
    return index < node.end && marks[index] == mark ? index : ~index;
  }

  private static int byKeysAlone(Tree<?, ?> tree, Node node, @Nullable Object key) {
    Comparator<?> order = tree.comparator();
    if (tree.size == 0 && order == null) {
      requireComparable(key);
    }
    return bisect(tree, node, key, order, node.firstKeyed(), node.end);
  }

  /** Throws what TreeMap would for a key that has no natural order. */
  private static void requireComparable(@Nullable Object key) {
    if (!(Objects.requireNonNull(key, "key") instanceof Comparable)) {
      throw new ClassCastException(key.getClass().getName() + " is not Comparable");
    }
  }

  private static int byMarksThenKeys(
      Tree<?, ?> tree, Node node, @Nullable Object key, long mark, Abbreviation scheme) {
    if (node.skip > 0) {
      mark = ((TextMarks) scheme).of(Casts.cast(key), node.skip);
    }
    int index = amongTies(tree, node, key, tree.comparator(), mark);
    // The marks took the prefix on trust. Finding the key proves it, and spares a visit to another.
    if (index >= 0 || Prefix.fits(node, key, scheme)) {
      return index;
    }
    return tree.order(key, Prefix.sample(node)) < 0 ? ~node.firstKeyed() : ~node.end;
  }

  private static int amongTies(
      Tree<?, ?> tree, Node node, @Nullable Object key, @Nullable Comparator<?> order, long mark) {
    long[] marks = node.marks();
    int from = firstNotBelow(marks, node.firstKeyed(), node.end, mark);
    int to = from;
    while (to < node.end && marks[to] == mark) {
      to++;
    }
    return bisect(tree, node, key, order, from, to);
  }

  /**
   * Passes the marks below {@code mark}, by cache lines and then singly. Reading forwards lets the
   * processor fetch all the lines at once, where halving would wait for each in turn.
   */
  private static int firstNotBelow(long[] marks, int from, int to, long mark) {
    int index = from;
    while (index + STRIDE <= to && marks[index + STRIDE - 1] < mark) {
      index += STRIDE;
    }
    while (index < to && marks[index] < mark) {
      index++;
    }
    return index;
  }

  private static int bisect(
      Tree<?, ?> tree,
      Node node,
      @Nullable Object key,
      @Nullable Comparator<?> order,
      int from,
      int to) {
    int expected = tree.modCount();
    while (from < to) {
      int middle = (from + to) >>> 1;
      int side = Tree.compare(order, key, node.key(middle));
      tree.checkModCount(expected);
      if (side == 0) {
        return middle;
      } else if (side > 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return ~from;
  }
}
