package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One query of a Summary. It cuts a range into <i>pieces</i>, and adds them to a running total from
 * left to right.
 *
 * <pre>
 *   [ a b c d ] [ e f g ] [ h i j ] [ k l m ]     The pieces of c to l are c, d, the two leaves
 *         - -   -------------------   - -         in the middle, k and l.
 * </pre>
 *
 * <p>A piece is a single entry, or a greatest {@link Subtotals segment} of children that lies
 * wholly inside the range. So no function ever sees an entry outside it. A search cuts the same
 * pieces as a sum does, and then halves the first one that passes its test. The running total that
 * it shows the test at an entry is therefore exactly the sum up to that entry, however the
 * functions round.
 *
 * <p>A method here that returns a boolean tells whether the search is over.
 */
public final class Fold<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  private final Tree<K, V> tree;
  private final Aggregate<? super K, ? super V, S> aggregate;
  private final int expectedModCount;

  /** Changes if a function replaces a value that has been measured, after which nothing is kept. */
  private final int nodeModCount;

  /** What a search looks for; null in a sum. */
  private final @Nullable Predicate<? super S> test;

  private S running;
  private Object found = ABSENT;

  private Fold(
      Tree<K, V> tree,
      Aggregate<? super K, ? super V, S> aggregate,
      @Nullable Predicate<? super S> test) {
    tree.checkLive();
    this.tree = tree;
    this.aggregate = aggregate;
    this.expectedModCount = tree.modCount();
    this.nodeModCount = tree.nodeModCount;
    this.test = test;
    this.running = aggregate.identity;
  }

  /** Returns the total between two bounds. */
  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      S over(
          Tree<K, V> tree,
          Aggregate<? super K, ? super V, S> aggregate,
          Bound<K> lower,
          Bound<K> upper) {
    Fold<K, V, S> fold = new Fold<>(tree, aggregate, null);
    fold.addBetween(lower, upper);
    return fold.running;
  }

  /** Returns the first entry at which the total from {@code lower} passes a test, or ABSENT. */
  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      Object firstReaching(
          Tree<K, V> tree,
          Aggregate<? super K, ? super V, S> aggregate,
          Bound<K> lower,
          Predicate<? super S> test) {
    Fold<K, V, S> fold = new Fold<>(tree, aggregate, test);
    fold.addBetween(lower, Bound.unbounded());
    return fold.found;
  }

  // Cutting a range into pieces

  private void addBetween(Bound<K> lower, Bound<K> upper) {
    int from = Positions.rank(tree, Search.lowerGap(tree, lower));
    int to = Positions.rank(tree, Search.upperGap(tree, upper));
    if (from < to) {
      addRanks(tree.root, from, to);
    }
  }

  /** Adds the entries of rank {@code from} up to {@code to} among those below {@code node}. */
  private boolean addRanks(Node node, int from, int to) {
    if (!(node instanceof Branch branch)) {
      return addEntries(node, node.start + from, node.start + to);
    }
    int[] counts = branch.counts;
    int first = branch.start;
    for (; from >= counts[first]; first++) {
      from -= counts[first];
      to -= counts[first];
    }
    if (from > 0) {
      if (addRanks(branch.child(first), from, Math.min(to, counts[first]))) {
        return true;
      }
      to -= counts[first++];
    }
    int end = first;
    while (to > 0 && to >= counts[end]) {
      to -= counts[end++];
    }
    return (first < end && new Segments(branch).add(Subtotals.WHOLE, first, end))
        || (to > 0 && addRanks(branch.child(end), 0, to));
  }

  private boolean addEntries(Node leaf, int from, int to) {
    for (int index = from; index < to; index++) {
      if (!addUnlessPassing(measure(leaf, index))) {
        return stopAt(leaf, index);
      }
    }
    return false;
  }

  /** Adds a piece to the running total and returns true, unless the test would then pass. */
  private boolean addUnlessPassing(S piece) {
    S sum = combine(running, piece);
    if (test != null) {
      boolean passes = test.test(sum);
      tree.checkModCount(expectedModCount);
      if (passes) {
        return false;
      }
    }
    running = sum;
    return true;
  }

  private boolean stopAt(Node leaf, int index) {
    found = new KeyValue<@Nullable Object, @Nullable Object>(leaf.key(index), leaf.payload(index));
    return true;
  }

  // Whole nodes

  /** Finds the answer below a node whose total passes. At the latest, that is its last entry. */
  private boolean searchIn(Node node) {
    return node instanceof Branch branch
        ? new Segments(branch).searchIn(Subtotals.WHOLE)
        : addEntries(node, node.start, node.end - 1) || stopAt(node, node.end - 1);
  }

  private S totalOf(Node node) {
    if (node instanceof Branch branch) {
      return new Segments(branch).total(Subtotals.WHOLE);
    }
    Sharing.seal(node);
    S total = aggregate.identity;
    for (int index = node.start; index < node.end; index++) {
      total = combine(total, measure(node, index));
    }
    return total;
  }

  /** The segments of one branch. Each covers those of its indexes at which there is a child. */
  private final class Segments {
    private final Branch branch;
    private final Subtotals known;

    Segments(Branch branch) {
      this.branch = branch;
      this.known = Subtotals.of(branch, aggregate.key);
    }

    /** Adds the children of a segment that lie from index {@code from} up to {@code to}. */
    boolean add(int segment, int from, int to) {
      int start = start(segment);
      int end = end(segment);
      if (Math.max(start, from) >= Math.min(end, to)) {
        return false;
      } else if (from <= start && end <= to) {
        return !addUnlessPassing(total(segment)) && searchIn(segment);
      }
      return add(2 * segment, from, to) || add(2 * segment + 1, from, to);
    }

    /** Finds the answer in a segment whose total passes. */
    boolean searchIn(int segment) {
      while (segment < branch.width()) {
        int left = 2 * segment;
        boolean inRight = isEmpty(left) || (!isEmpty(left + 1) && addUnlessPassing(total(left)));
        segment = inRight ? left + 1 : left;
      }
      return Fold.this.searchIn(branch.child(start(segment)));
    }

    /** Returns the total of a segment that has children, and keeps it. */
    S total(int segment) {
      Object kept = known.get(segment);
      if (Absent.isPresent(kept)) {
        return Casts.cast(kept);
      }
      S total =
          segment < branch.width() ? joinHalves(segment) : totalOf(branch.child(start(segment)));
      if (tree.nodeModCount == nodeModCount) {
        known.set(segment, total);
      }
      return total;
    }

    private S joinHalves(int segment) {
      int left = 2 * segment;
      if (isEmpty(left)) {
        return total(left + 1);
      }
      return isEmpty(left + 1) ? total(left) : combine(total(left), total(left + 1));
    }

    private boolean isEmpty(int segment) {
      return start(segment) >= end(segment);
    }

    private int start(int segment) {
      return Math.max(branch.start, (segment << height(segment)) - branch.width());
    }

    private int end(int segment) {
      return Math.min(branch.end, ((segment + 1) << height(segment)) - branch.width());
    }

    /** Returns how often a segment must be halved to reach single children. */
    private int height(int segment) {
      return Integer.numberOfLeadingZeros(segment) - Integer.numberOfLeadingZeros(branch.width());
    }
  }

  // User code

  private S measure(Node leaf, int index) {
    K key = Casts.cast(leaf.key(index));
    V value = Casts.cast(leaf.payload(index));
    S measured = aggregate.measure.apply(key, value);
    tree.checkModCount(expectedModCount);
    return measured;
  }

  private S combine(S left, S right) {
    S combined = aggregate.combine.apply(left, right);
    tree.checkModCount(expectedModCount);
    return combined;
  }
}
