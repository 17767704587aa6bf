package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;
import static dev.reform.collections.tree.node.Subtotals.WHOLE;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Yields the entries of a map that come before a limit in its order, and are above a threshold in a
 * second order. It skips every child that has none.
 *
 * <pre>
 *   totals   [      9      ]          Each total is the greatest key in the second order. A sieve
 *            [  4  ] [  9  ]          for "above 6" fails on the 4, so it visits neither the 4 nor
 *   keys      4   2   5   9           the 2.
 * </pre>
 *
 * <p>Finding the next entry costs O(log n) tests of {@link Subtotals totals}, once those are known.
 * Like a {@link Fold}, a sieve works out the ones that are not, and counts as a read.
 *
 * <p>A test visits a key, and that is a cache miss. So where the tree has abbreviations, the limit
 * is compared with those, and the threshold with <i>marks</i>: abbreviations in the second order.
 * Each node has an array of them, which is kept and dropped as a total is. Only a tie needs a test.
 *
 * <pre>
 *   marks of a node   [ 9 | .  4  9  . ]     The greatest, and then one for each index.
 * </pre>
 *
 * <p>All sieves of one tree must use the same second order, and its values must not be replaced.
 */
public abstract class Sieve<K, V extends @Nullable Object> implements Items<KeyValue<K, V>> {
  /** A branch keeps its own marks as its whole total, and those of a leaf as that child's total. */
  private static final Subtotals.Key MARKS = new Subtotals.Key(Sieve.class);

  /** The mark of a key that has no abbreviation. It rules nothing out, and proves nothing. */
  private static final long UNKNOWN = Long.MAX_VALUE;

  private static final int NO_CHILD = -1;

  protected final Tree<K, V> tree;
  private final int expectedModCount;
  private final long threshold;
  private final long limit;

  /** The leaf that is being scanned, its marks if they are used, and the way to it. */
  private Node leaf = Node.EMPTY;

  private long @Nullable [] leafMarks;
  private long path;

  /** The index of the first entry of the leaf that has been neither yielded nor ruled out. */
  private int index;

  /** Whether the entry at {@link #index} is known to be the next. */
  private boolean found;

  private boolean ended;

  /**
   * Creates a sieve before the first key. The two abbreviations may be NONE, and must be if the
   * tree has no abbreviator.
   */
  protected Sieve(Tree<K, V> tree, long threshold, long limit) {
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    this.threshold = threshold;
    this.limit = limit;
  }

  /** Returns what finds the greatest key in the second order. Only its identity may be null. */
  protected abstract Aggregate<K, ? super V, ? extends @Nullable K> greatest();

  /** Returns the abbreviation of a key in the second order, or NONE. Runs no user code. */
  protected abstract long markOf(K key);

  /** Tells whether a key is above the threshold in the second order. */
  protected abstract boolean passes(K key);

  /** Tells whether a key comes before the limit. */
  protected abstract boolean precedesLimit(K key);

  @Override
  public final boolean hasNext() {
    tree.checkModCount(expectedModCount);
    if (!found && !ended) {
      found = advance();
      ended = !found;
    }
    return found;
  }

  @Override
  public final KeyValue<K, V> next() {
    tree.checkModCount(expectedModCount);
    if (!found && !hasNext()) {
      throw new NoSuchElementException();
    }
    found = false;
    return leaf.entry(index++);
  }

  // In one leaf

  /** Moves to the next key that passes, and tells whether there is one before the limit. */
  private boolean advance() {
    do {
      long[] marks = leafMarks;
      int end = leaf.end;
      for (int i = firstCandidate(marks, index, end);
          i < end;
          i = firstCandidate(marks, i + 1, end)) {
        if (surelyPasses(marks, i) || test(leaf.key(i))) {
          index = i;
          long abbreviation = limit == NONE ? NONE : leaf.abbreviations()[i];
          return abbreviation == limit ? testLimit(leaf.key(i)) : abbreviation < limit;
        }
      }
    } while (enterNextLeaf());
    return false;
  }

  // From leaf to leaf

  private boolean enterNextLeaf() {
    boolean started = leaf != Node.EMPTY;
    if (tree.root instanceof Branch root) {
      return started ? enterAfterPath(root) : enterFrom(root, root.start, path);
    }
    if (started || tree.size == 0) {
      return false;
    }
    leaf = tree.root;
    index = leaf.start;
    return true;
  }

  /** Enters the first leaf below {@code branch} that passes, and comes after the current one. */
  private boolean enterAfterPath(Branch branch) {
    int taken = branch.indexIn(path);
    return (branch.child(taken) instanceof Branch below && enterAfterPath(below))
        || enterFrom(branch, taken + 1, path);
  }

  /**
   * Enters the first leaf that passes below the children from index {@code from} on. The position
   * {@code way} leads through {@code branch}.
   */
  private boolean enterFrom(Branch branch, int from, long way) {
    Subtotals marked = threshold == NONE ? null : Subtotals.of(branch, MARKS);
    int taken = firstPassing(branch, marked == null ? null : marksOf(branch, marked), from);
    if (taken == NO_CHILD) {
      return false;
    }
    Node child = branch.child(taken);
    if (child instanceof Branch below) {
      return enterFrom(below, below.start, branch.redirect(way, taken));
    }
    leafMarks = marked == null ? null : marksOfLeaf(branch, marked, taken);
    path = branch.redirect(way, taken);
    leaf = child;
    index = child.start;
    return true;
  }

  private int firstPassing(Branch branch, long @Nullable [] marks, int from) {
    int first = firstCandidate(marks, from, branch.end);
    if (first >= branch.end) {
      return NO_CHILD;
    }
    return surelyPasses(marks, first) ? first : firstPassingTest(branch, first);
  }

  // By marks

  /** Returns the first index that its mark does not rule out, or {@code to} if there is none. */
  private int firstCandidate(long @Nullable [] marks, int from, int to) {
    int candidate = from;
    while (marks != null && candidate < to && marks[1 + candidate] < threshold) {
      candidate++;
    }
    return candidate;
  }

  private boolean surelyPasses(long @Nullable [] marks, int candidate) {
    return marks != null && marks[1 + candidate] > threshold && marks[1 + candidate] != UNKNOWN;
  }

  private long[] marksOf(Branch branch, Subtotals marked) {
    return marked.get(WHOLE) instanceof long[] kept ? kept : mark(branch, marked, WHOLE);
  }

  private long[] marksOfLeaf(Branch parent, Subtotals marked, int child) {
    int segment = parent.width() + child;
    return marked.get(segment) instanceof long[] kept
        ? kept
        : mark(parent.child(child), marked, segment);
  }

  /** Works out the marks of a node, and keeps them as the total of a segment. */
  private long[] mark(Node node, Subtotals marked, int segment) {
    if (!(node instanceof Branch)) {
      Sharing.seal(node);
    }
    long[] marks = new long[1 + node.end];
    marks[0] = Long.MIN_VALUE;
    for (int i = node.start; i < node.end; i++) {
      marks[1 + i] = markAt(node, marked, i);
      marks[0] = Math.max(marks[0], marks[1 + i]);
    }
    marked.set(segment, marks);
    return marks;
  }

  private long markAt(Node node, Subtotals marked, int i) {
    if (node instanceof Branch branch) {
      return branch.child(i) instanceof Branch below
          ? marksOf(below, Subtotals.of(below, MARKS))[0]
          : marksOfLeaf(branch, marked, i)[0];
    }
    long mark = markOf(Casts.<K>cast(node.key(i)));
    return mark == NONE ? UNKNOWN : mark;
  }

  // By tests

  /** Moves right through ever larger segments until one passes, and then halves that one. */
  private int firstPassingTest(Branch branch, int from) {
    Subtotals known = Subtotals.of(branch, greatest().key);
    int width = branch.width();
    int segment = from == branch.start ? WHOLE : width + from;
    while (!test(branch, known, segment)) {
      segment = (segment + 1) >> Integer.numberOfTrailingZeros(segment + 1);
      if (segment == WHOLE) {
        return NO_CHILD;
      }
    }
    while (segment < width) {
      segment = test(branch, known, 2 * segment) ? 2 * segment : 2 * segment + 1;
    }
    // Only a test that contradicts itself leads past the last child.
    return segment - width < branch.end ? segment - width : NO_CHILD;
  }

  private boolean test(Branch branch, Subtotals known, int segment) {
    Object total = known.get(segment);
    if (Absent.isPresent(total)) {
      return test(total);
    }
    return !Subtotals.isEmpty(branch, segment)
        && test(Fold.ofSegment(tree, greatest(), branch, known, segment));
  }

  private boolean test(@Nullable Object key) {
    boolean passes = passes(Casts.<K>cast(key));
    tree.checkModCount(expectedModCount);
    return passes;
  }

  private boolean testLimit(@Nullable Object key) {
    boolean precedes = precedesLimit(Casts.<K>cast(key));
    tree.checkModCount(expectedModCount);
    return precedes;
  }
}
