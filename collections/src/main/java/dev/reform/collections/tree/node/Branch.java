package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import org.jspecify.annotations.Nullable;

/**
 * A node whose entries are children. Each child but the first has a <i>separator key</i>: the least
 * key below it. A search needs none for the first child, and leaving it out means that removing the
 * least key of the tree writes no key into a branch.
 */
final class Branch extends Node {
  /** The number of keys below each child. */
  final int[] counts;

  /** The totals that queries have left here, or null if there are none. */
  @Nullable Subtotals subtotals;

  /** The lowest bit of this level's index in a {@link Positions position}. */
  private final int offset;

  private final int mask;

  /** Creates an empty branch for the level above that of {@code child}. */
  Branch(@Nullable Object owner, int capacity, @Nullable Abbreviator abbreviator, Node child) {
    this(owner, capacity, abbreviator != null, offsetAbove(child));
  }

  private Branch(@Nullable Object owner, int capacity, boolean abbreviated, int offset) {
    super(owner, capacity, /* hasValues= */ true, abbreviated);
    this.counts = new int[capacity];
    this.offset = offset;
    this.mask = 2 * Integer.highestOneBit(capacity - 1) - 1;
  }

  private Branch(Branch original) {
    super(original);
    this.counts = original.counts.clone();
    this.offset = original.offset;
    this.mask = original.mask;
    Subtotals theirs = original.subtotals;
    this.subtotals = theirs == null ? null : theirs.copy(/* blank= */ false);
  }

  private static int offsetAbove(Node child) {
    return child instanceof Branch below
        ? below.offset + Integer.bitCount(below.mask)
        : Positions.INDEX_BITS;
  }

  @Override
  Branch copy() {
    return new Branch(this);
  }

  @Override
  Branch newSibling(@Nullable Abbreviator abbreviator) {
    Branch sibling = new Branch(owner, capacity(), abbreviator != null, offset);
    sibling.subtotals = subtotals == null ? null : subtotals.copy(/* blank= */ true);
    return sibling;
  }

  /** Returns the capacity, rounded up to a power of two. */
  int width() {
    return mask + 1;
  }

  @Override
  int firstWithKey() {
    return start + 1;
  }

  @Override
  int count() {
    return countBefore(end);
  }

  /** Returns how many keys lie below the children before {@code index}. */
  int countBefore(int index) {
    int count = 0;
    for (int i = start; i < index; i++) {
      count += counts[i];
    }
    return count;
  }

  @Override
  int indexIn(long position) {
    return (int) (position >>> offset) & mask;
  }

  @Override
  long redirect(long position, int index) {
    return (position & ~step(mask)) | step(index);
  }

  /** Returns the part of a position that leads through child {@code index}. */
  long step(int index) {
    return (long) index << offset;
  }

  /**
   * Returns a child, and throws unless there is one of a lower level. Every descent goes through
   * here, so none can loop, whatever racing writers have linked together.
   */
  Node child(int index) {
    Node child = (Node) slots[2 * index + 1];
    if (child == null || (child instanceof Branch below && below.offset >= offset)) {
      throw Checks.damaged();
    }
    return child;
  }

  /** Sets the separator key of a child, not the first, to the least key that is now below it. */
  void updateSeparator(int index, @Nullable Abbreviator abbreviator) {
    Node leaf = Positions.edgeLeaf(child(index), FIRST);
    long abbreviation = leaf.wholeAbbreviation(leaf.start, abbreviator);
    setKey(index, leaf.key(leaf.start), abbreviation, abbreviator);
  }

  /**
   * Inserts a child before {@code index}, and returns its own index. The caller updates the counts
   * of the ancestors.
   */
  int insertChild(int index, Node child, @Nullable Abbreviator abbreviator) {
    boolean first = index == start;
    int hole = open(index, 1, abbreviator != null);
    setValue(hole, child);
    counts[hole] = child.count();
    slots[2 * start] = null;
    dropTotals(hole);
    childrenMoved();
    if (size() > 1) {
      updateSeparator(first ? hole + 1 : hole, abbreviator);
    }
    return hole;
  }

  /** Removes a child, not the first. */
  void removeChild(int index, @Nullable Abbreviator abbreviator) {
    remove(index, 1, abbreviator != null);
    childrenMoved();
  }

  /** Drops the totals that include a child. */
  void dropTotals(int index) {
    if (subtotals != null) {
      subtotals.drop(index);
    }
  }

  /** Drops the totals of runs of children, and those that moving children have left behind. */
  private void childrenMoved() {
    if (subtotals != null) {
      subtotals.keepOnly(start, end);
    }
  }

  @Override
  void moveTo(Node target, boolean last, int count, @Nullable Abbreviator abbreviator) {
    if (count == 0) {
      return;
    }
    boolean prefixed = abbreviator != null && (prefixLength != 0 || target.prefixLength != 0);
    int hole = transfer(target, last, count, abbreviator != null);
    childrenMoved();
    ((Branch) target).childrenMoved();
    // Where the two runs meet, a child that was first in its branch now needs a separator key.
    int seam = last ? hole + count : hole;
    target.prefixLength = 0;
    if (seam > target.start && seam < target.end) {
      ((Branch) target).updateSeparator(seam, abbreviator);
    }
    target.slots[2 * target.start] = null;
    if (size() > 0) {
      slots[2 * start] = null;
    }
    if (prefixed && target.size() > 1) {
      Prefix.recompute(target, abbreviator);
    }
  }

  @Override
  void copyEntries(int from, Node target, int to, int count, boolean abbreviated) {
    super.copyEntries(from, target, to, count, abbreviated);
    Branch branch = (Branch) target;
    System.arraycopy(counts, from, branch.counts, to, count);
    if (branch.subtotals != null) {
      branch.subtotals.receive(subtotals, from, to, count);
    }
  }
}
