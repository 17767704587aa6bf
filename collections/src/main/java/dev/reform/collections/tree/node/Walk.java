package dev.reform.collections.tree.node;

import dev.reform.collections.internal.check.Checks;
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
 * <p>The entries that are left are those of the current leaf from {@link #index} to {@link #stop},
 * and then all between the gaps {@link #front} and {@link #back}. Working through a leaf at a time
 * lets the JIT turn a for-each loop into a loop over that leaf's array.
 */
abstract class Walk<K extends @Nullable Object, V extends @Nullable Object> {
  final Tree<K, V> tree;
  private int expectedModCount;

  /** The tree's nodeModCount when the leaves were found. */
  int nodeModCount;

  /** The leaf of the last step from the front, and the way to it. */
  Node leaf = Node.EMPTY;

  private long path;
  private int index;
  private int stop;
  private long front;
  private long back;

  /** The leaf of the last step from the back. */
  Node backLeaf = Node.EMPTY;

  /** Creates a walk between two gaps. It is empty if they are the wrong way round. */
  Walk(Tree<K, V> tree, long front, long back) {
    this.tree = tree;
    this.expectedModCount = tree.modCount();
    this.nodeModCount = tree.nodeModCountBeforeDescent();
    this.front = front;
    this.back = Math.max(front, back);
  }

  /** Creates a walk over what is left of another. */
  Walk(Walk<K, V> run) {
    this(run.tree, run.frontGap(), run.back);
  }

  /** Throws if the structure has changed, and finds again a leaf that a write has replaced. */
  final void catchUp() {
    if (nodeModCount != tree.nodeModCount) {
      findLeaves();
    }
  }

  private void findLeaves() {
    tree.checkModCount(expectedModCount);
    nodeModCount = tree.nodeModCountBeforeDescent();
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
   * Takes the first entry, and returns its index in {@link #leaf}. The step to the next leaf is
   * written out here: as a method too seldom called to be inlined, it would force the JIT to
   * allocate the iterator.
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
      back = Positions.entryBefore(tree.root, back);
      if (back == Positions.END) {
        throw Checks.damaged();
      }
      backLeaf = Positions.leaf(tree.root, back);
    }
    return Positions.index(back);
  }

  /** Returns the position of the entry that the last step from the front took. */
  final long frontEntry() {
    return path | (index - 1);
  }

  /** Returns the position of the entry that the last step from the back took. */
  final long backEntry() {
    return back;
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
      long target = Positions.atRank(tree, (long) Positions.rank(tree, frontGap()) + count);
      restart(Math.min(target, back), back);
    }
  }

  /** The same, from the back. */
  public final void skipBack(int count) {
    catchUp();
    long target = Positions.atRank(tree, Math.max(0, Positions.rank(tree, back) - count));
    restart(frontGap(), Math.max(target, frontGap()));
  }

  /** Removes from the tree an entry next to those that are left, which a step has just taken. */
  final void removeTaken(long entry) {
    catchUp();
    boolean fromBack = entry == back;
    // The gap at the other end has a new position if entries move. Its rank finds it again.
    long far = fromBack ? frontGap() : back;
    boolean farMoves =
        far != Positions.END
            && (Positions.path(far) == Positions.path(entry)
                || Removal.rebalances(tree, fromBack ? backLeaf : leaf));
    int farRank = farMoves ? Positions.rank(tree, far) - (fromBack ? 0 : 1) : 0;
    long near = Removal.removeAndGetGap(tree, entry);
    if (farMoves) {
      far = Positions.atRank(tree, farRank);
    }
    restart(fromBack ? far : near, fromBack ? near : far);
  }

  private void restart(long newFront, long newBack) {
    expectedModCount = tree.modCount();
    nodeModCount = tree.nodeModCount;
    leaf = Node.EMPTY;
    backLeaf = Node.EMPTY;
    index = 0;
    stop = 0;
    front = newFront;
    back = newBack;
  }
}
