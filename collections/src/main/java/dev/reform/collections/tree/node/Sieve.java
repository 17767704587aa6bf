package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.node.Subtotals.WHOLE;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.KeyValue;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in order, the keys of a map that pass a test, and skips every {@link Subtotals segment}
 * that has none.
 *
 * <pre>
 *   totals   [      9      ]          Each total is the greatest key by some second order. A test
 *            [  4  ] [  9  ]          for "above 6" fails on the 4, so it visits neither the 4 nor
 *   keys      4   2   5   9           the 2.
 * </pre>
 *
 * <p>The total of some keys must be a key that passes if any of them does. Finding the next key
 * then costs O(log n) tests, once the totals are known. Like a {@link Fold}, a sieve works out those
 * that are not, and counts as a read. The values of the map must not be replaced meanwhile.
 */
public abstract class Sieve<K, V extends @Nullable Object> {
  private static final int NO_CHILD = -1;

  private final Tree<K, V> tree;
  private final Aggregate<K, ? super V, ? extends @Nullable K> aggregate;
  private final int expectedModCount;

  /** The leaf that is being scanned, the way to it, and the index of its next entry. */
  private Node leaf = Node.EMPTY;

  private long path;
  private int index;

  /** Creates a sieve before the first key. Only the identity of the aggregate may be null. */
  protected Sieve(Tree<K, V> tree, Aggregate<K, ? super V, ? extends @Nullable K> aggregate) {
    this.tree = tree;
    this.aggregate = aggregate;
    this.expectedModCount = tree.modCount();
  }

  /** Tells whether a key, or a total, passes. */
  protected abstract boolean passes(K key);

  /** Returns the next entry whose key passes, or null. */
  public final @Nullable KeyValue<K, V> next() {
    tree.checkModCount(expectedModCount);
    do {
      Node current = leaf;
      for (int i = index; i < current.end; i++) {
        if (test(current.key(i))) {
          index = i + 1;
          return current.entry(i);
        }
      }
      index = current.end;
    } while (enterNextLeaf());
    return null;
  }

  private boolean enterNextLeaf() {
    boolean started = leaf != Node.EMPTY;
    if (tree.root instanceof Branch root) {
      return started ? enterAfterPath(root) : enterFrom(root, root.start);
    }
    return !started && tree.size > 0 && enter(tree.root);
  }

  /** Enters the first leaf below {@code branch} that passes, and comes after the current one. */
  private boolean enterAfterPath(Branch branch) {
    int taken = branch.indexIn(path);
    return (branch.child(taken) instanceof Branch below && enterAfterPath(below))
        || (taken + 1 < branch.end && enterFrom(branch, taken + 1));
  }

  /** Enters the first leaf that passes below the children from index {@code from} on. */
  private boolean enterFrom(Branch branch, int from) {
    int child = firstPassing(branch, from);
    if (child == NO_CHILD) {
      return false;
    }
    path = branch.redirect(path, child);
    return enter(branch.child(child));
  }

  private boolean enter(Node node) {
    if (node instanceof Branch branch) {
      return enterFrom(branch, branch.start);
    }
    leaf = node;
    index = node.start;
    return true;
  }

  /** Moves right through ever larger segments until one passes, and then halves that one. */
  private int firstPassing(Branch branch, int from) {
    Subtotals known = Subtotals.of(branch, aggregate.key);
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
        && test(Fold.ofSegment(tree, aggregate, branch, known, segment));
  }

  private boolean test(@Nullable Object key) {
    boolean passes = passes(Casts.<K>cast(key));
    tree.checkModCount(expectedModCount);
    return passes;
  }
}
