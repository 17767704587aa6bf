package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.mark.Abbreviation;
import org.jspecify.annotations.Nullable;

/**
 * A node whose entries are children. Each but the first is <i>named</i> by the first key below it.
 * A search needs no name for the first, and without one, taking the least key of the tree writes no
 * key into a branch.
 */
final class Branch extends Node {
  /** The number of keys below each child. */
  final int[] counts;

  /** Where this level's index lies in a {@link Positions position}. */
  private final int offset;

  private final int mask;

  /** Creates an empty branch for the level above that of {@code child}. */
  Branch(@Nullable Object owner, int capacity, boolean marked, Node child) {
    this(owner, capacity, marked, offsetAbove(child));
  }

  private Branch(@Nullable Object owner, int capacity, boolean marked, int offset) {
    super(owner, capacity, true, marked);
    this.counts = new int[capacity];
    this.offset = offset;
    this.mask = 2 * Integer.highestOneBit(capacity - 1) - 1;
  }

  private Branch(@Nullable Object owner, Branch original) {
    super(owner, original);
    this.counts = original.counts.clone();
    this.offset = original.offset;
    this.mask = original.mask;
  }

  private static int offsetAbove(Node child) {
    return child instanceof Branch below
        ? below.offset + Integer.bitCount(below.mask)
        : Positions.INDEX_BITS;
  }

  @Override
  Branch copy(@Nullable Object newOwner) {
    return new Branch(newOwner, this);
  }

  @Override
  Branch twin(boolean marked) {
    return new Branch(owner, capacity(), marked, offset);
  }

  @Override
  int firstKeyed() {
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

  Node child(int index) {
    return Casts.cast(slots[2 * index + 1]);
  }

  /** Returns the index of the first child or, if {@code last}, of the last. */
  int edge(boolean last) {
    return last ? end - 1 : start;
  }

  /** Names a child, not the first, afresh. */
  void name(int index, @Nullable Abbreviation scheme) {
    Node leaf = Positions.edgeLeaf(child(index), false);
    setKey(index, leaf.key(leaf.start), leaf.wholeMark(leaf.start, scheme), scheme);
  }

  /** Inserts a child before {@code index}, and returns its own index. No ancestor is told. */
  int insertChild(int index, Node child, @Nullable Abbreviation scheme) {
    int at;
    if (size() == 0) {
      at = insert(index, null, child, Abbreviation.NONE, scheme);
    } else if (index == start) {
      at = insertChild(start + 1, child(start), scheme) - 1;
      setValue(at, child);
    } else {
      Node leaf = Positions.edgeLeaf(child, false);
      at = insert(index, leaf.key(leaf.start), child, leaf.wholeMark(leaf.start, scheme), scheme);
    }
    counts[at] = child.count();
    return at;
  }

  @Override
  void give(int count, boolean last, Node target, @Nullable Abbreviation scheme) {
    if (count == 0) {
      return;
    }
    boolean prefixed = scheme != null && (skip != 0 || target.skip != 0);
    int hole = transfer(count, last, target, scheme != null);
    int seam = last ? hole + count : hole;
    target.skip = 0;
    if (seam > target.start && seam < target.end) {
      ((Branch) target).name(seam, scheme);
    }
    target.slots[2 * target.start] = null;
    if (size() > 0) {
      slots[2 * start] = null;
    }
    if (prefixed && target.size() > 1) {
      Prefix.refit(target, scheme);
    }
  }

  @Override
  void copyEntries(int from, Node target, int to, int count, boolean marked) {
    super.copyEntries(from, target, to, count, marked);
    System.arraycopy(counts, from, ((Branch) target).counts, to, count);
  }
}
