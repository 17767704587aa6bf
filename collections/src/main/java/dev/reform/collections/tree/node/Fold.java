package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.tree.node.Subtotals.WHOLE;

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

  /** Works out the total of a segment that has children, and keeps it in {@code known}. */
  static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      S ofSegment(
          Tree<K, V> tree,
          Aggregate<? super K, ? super V, S> aggregate,
          Branch branch,
          Subtotals known,
          int segment) {
    return new Fold<K, V, S>(tree, aggregate, null).total(branch, known, segment);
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
    return (first < end && addChildren(branch, totalsOf(branch), WHOLE, first, end))
        || (to > 0 && addRanks(branch.child(end), 0, to));
  }

  /** Adds the children of a segment that lie from index {@code from} up to {@code to}. */
  private boolean addChildren(Branch branch, Subtotals known, int segment, int from, int to) {
    int start = Subtotals.start(branch, segment);
    int end = Subtotals.end(branch, segment);
    if (Math.max(start, from) >= Math.min(end, to)) {
      return false;
    } else if (from <= start && end <= to) {
      return !addUnlessPassing(total(branch, known, segment)) && searchIn(branch, known, segment);
    }
    return addChildren(branch, known, 2 * segment, from, to)
        || addChildren(branch, known, 2 * segment + 1, from, to);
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

  // Searching a piece that passes

  /** Finds the answer in a segment whose total passes. At the latest, that is its last entry. */
  private boolean searchIn(Branch branch, Subtotals known, int segment) {
    while (segment < branch.width()) {
      int left = 2 * segment;
      boolean inRight =
          Subtotals.isEmpty(branch, left)
              || (!Subtotals.isEmpty(branch, left + 1)
                  && addUnlessPassing(total(branch, known, left)));
      segment = inRight ? left + 1 : left;
    }
    Node child = branch.child(Subtotals.start(branch, segment));
    return child instanceof Branch below
        ? searchIn(below, totalsOf(below), WHOLE)
        : addEntries(child, child.start, child.end - 1) || stopAt(child, child.end - 1);
  }

  private boolean stopAt(Node leaf, int index) {
    found = new KeyValue<@Nullable Object, @Nullable Object>(leaf.key(index), leaf.payload(index));
    return true;
  }

  // Working out totals

  private Subtotals totalsOf(Branch branch) {
    return Subtotals.of(branch, aggregate.key);
  }

  /** Returns the total of a segment that has children, and keeps it. */
  private S total(Branch branch, Subtotals known, int segment) {
    Object kept = known.get(segment);
    if (Absent.isPresent(kept)) {
      return Casts.cast(kept);
    }
    S total =
        segment < branch.width()
            ? joinHalves(branch, known, segment)
            : addUp(branch.child(Subtotals.start(branch, segment)));
    if (tree.nodeModCount == nodeModCount) {
      known.set(segment, total);
    }
    return total;
  }

  private S joinHalves(Branch branch, Subtotals known, int segment) {
    int left = 2 * segment;
    if (Subtotals.isEmpty(branch, left)) {
      return total(branch, known, left + 1);
    }
    S total = total(branch, known, left);
    return Subtotals.isEmpty(branch, left + 1)
        ? total
        : combine(total, total(branch, known, left + 1));
  }

  private S addUp(Node node) {
    if (node instanceof Branch branch) {
      return total(branch, totalsOf(branch), WHOLE);
    }
    Sharing.seal(node);
    S total = aggregate.identity;
    for (int index = node.start; index < node.end; index++) {
      total = combine(total, measure(node, index));
    }
    return total;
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
