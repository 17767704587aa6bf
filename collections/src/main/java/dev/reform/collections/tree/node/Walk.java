package dev.reform.collections.tree.node;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The entries between two gaps, used up from either end: the base of every cursor and iterator.
 *
 * <pre>
 *   [ a  b  c  d ]   [ e  f  g ]   [ h  i  j ]
 *        ^ index ^ stop ^ front            ^ back
 * </pre>
 *
 * <p>It takes what is left of a leaf at a time off the front, so that the JIT turns a for-each loop
 * into a loop over that leaf's array. What is left is those entries, and then all from {@link
 * #front} to {@link #back}.
 */
abstract class Walk<K extends @Nullable Object, V extends @Nullable Object> {
  final Tree<K, V> tree;
  private int expectedModCount;

  /** The tree's epoch when the leaves were found. It moves whenever the modCount does. */
  private int epoch;

  /** The leaf of the last step from the front, and the way to it. */
  Node leaf = Node.EMPTY;

  private long path;
  private int index;
  private int stop;
  private long front;
  private long back;

  /** The leaf of the last step from the back. */
  Node backLeaf = Node.EMPTY;

  /** Positions, not the comparator, tell whether the gaps are inverted: it may be lying. */
  Walk(Tree<K, V> tree, long front, long back) {
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    this.epoch = tree.epoch;
    this.front = front;
    this.back = Math.max(front, back);
  }

  /** Creates a walk over what is left of another. */
  Walk(Walk<K, V> run) {
    this(run.tree, run.frontGap(), run.back);
  }

  /** Throws if the structure has changed, and finds again a leaf that a write has replaced. */
  final void catchUp() {
    if (epoch != tree.epoch) {
      findLeaves();
    }
  }

  private void findLeaves() {
    tree.checkModCount(expectedModCount);
    epoch = tree.epoch;
    if (leaf != Node.EMPTY) {
      leaf = Positions.leaf(tree.root, path);
    }
    if (backLeaf != Node.EMPTY) {
      backLeaf = Positions.leaf(tree.root, back);
    }
  }

  /** Tells whether any entry is left, without a look at the tree. */
  public final boolean hasMore() {
    return index < stop || front < back;
  }

  /** Returns how many entries are left. */
  public final int remaining() {
    catchUp();
    int beyond = front < back ? Positions.rank(tree, back) - Positions.rank(tree, front) : 0;
    return stop - index + beyond;
  }

  /**
   * Takes the first entry, and returns its index in {@link #leaf}. The rare part is not a method of
   * its own, because a call that is too rare to inline would make the JIT allocate the iterator.
   */
  final int advance() {
    catchUp();
    if (index >= stop) {
      if (front >= back) {
        throw new NoSuchElementException();
      }
      leaf = Positions.leaf(tree.root, front);
      path = Positions.path(front);
      index = Positions.index(front);
      boolean endsHere = Positions.path(back) == path;
      stop = endsHere ? Positions.index(back) : leaf.end;
      front = endsHere ? back : Positions.inNextLeaf(tree.root, path);
    }
    return index++;
  }

  /** Takes the last of the entries that are left, and returns its index in {@link #backLeaf}. */
  final int retreat() {
    catchUp();
    if (front >= back) {
      back = path | --stop;
      front = back;
      backLeaf = leaf;
    } else if (backLeaf != Node.EMPTY && Positions.index(back) > backLeaf.start) {
      back--;
    } else {
      back = Positions.preceding(tree.root, back);
      backLeaf = Positions.leaf(tree.root, back);
    }
    return Positions.index(back);
  }

  /** Returns the position of the entry that the last step from one end took. */
  final long taken(boolean fromBack) {
    return fromBack ? back : path | (index - 1);
  }

  /** Returns the gap before the entries that are left. */
  final long frontGap() {
    return index < stop ? path | index : front;
  }

  /** Passes over {@code count} entries, or all if there are no more. */
  public final void skipFront(int count) {
    catchUp();
    if (count <= stop - index) {
      index += count;
    } else {
      long target = Positions.at(tree, (long) Positions.rank(tree, frontGap()) + count);
      restart(Math.min(target, back), back);
    }
  }

  /** The same, from the back. */
  public final void skipBack(int count) {
    catchUp();
    long target = Positions.at(tree, Math.max(0, Positions.rank(tree, back) - count));
    restart(frontGap(), Math.max(target, frontGap()));
  }

  /** Removes from the tree the entry that the last step from one end took. */
  final void removeTaken(boolean fromBack) {
    catchUp();
    long position = taken(fromBack);
    long far = fromBack ? frontGap() : back;
    boolean farMoves =
        far != Positions.END
            && (Positions.path(far) == Positions.path(position)
                || Removal.rebalances(tree, fromBack ? backLeaf : leaf));
    int farRank = farMoves ? Positions.rank(tree, far) - (fromBack ? 0 : 1) : 0;
    long near = Removal.removeAndFollow(tree, position);
    if (farMoves) {
      far = Positions.at(tree, farRank);
    }
    restart(fromBack ? far : near, fromBack ? near : far);
  }

  private void restart(long newFront, long newBack) {
    expectedModCount = tree.modCount();
    epoch = tree.epoch;
    leaf = Node.EMPTY;
    backLeaf = Node.EMPTY;
    index = 0;
    stop = 0;
    front = newFront;
    back = newBack;
  }
}
