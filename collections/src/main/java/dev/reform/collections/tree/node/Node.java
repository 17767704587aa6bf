package dev.reform.collections.tree.node;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.mark.Abbreviation;
import dev.reform.core.KeyValue;
import org.jspecify.annotations.Nullable;

/**
 * A short run of entries: a leaf, unless it is a {@link Branch}. The two have one shape, so one set
 * of moves serves every level. Nothing here compares keys or runs user code.
 *
 * <pre>
 *   slots  [ .  .  k2 v2 k3 v3 k4 v4 .  . ]      An index counts entries from the start of the
 *   marks  [ .     m2    m3    m4    .    ]      arrays. There is room at both ends, so a change
 *                  ^ start           ^ end       at either slides nothing.
 * </pre>
 *
 * <p>A method that takes a {@code scheme} is given the tree's. If that is null, the marks and the
 * skip mean nothing.
 */
sealed class Node permits Branch {
  /** The root of every tree that has no storage. No tree owns it. */
  static final Node EMPTY = new Node(new Object(), 0, false, false);

  /**
   * A change is near an end if that side is this many times shorter than the other. Elsewhere the
   * later entries slide, even if they are more: to choose would cost a mispredicted branch, which
   * is dearer than the longer slide.
   */
  private static final int NEAR_END = 8;

  /** Up to this many entries, a loop beats the fixed cost of arraycopy and its barrier. */
  private static final int FEW = 4;

  /** Each key, followed by its value or child if there is one. Null outside the entries. */
  @Nullable Object[] slots;

  /** The {@link Abbreviation} of each key. */
  long @Nullable [] marks;

  /** The token of the tree that may write this node: see {@link Sharing}. */
  @Nullable Object owner;

  // These three are bytes so that a leaf takes 32.
  byte start;
  byte end;

  /** Log2 of the slots that an entry takes: 0 in the leaf of a set, otherwise 1. */
  private final byte shift;

  /** How many leading chars all keys here share and the marks leave out: see {@link Prefix}. */
  int skip;

  Node(@Nullable Object owner, int capacity, boolean valued, boolean marked) {
    this.slots = new Object[valued ? 2 * capacity : capacity];
    this.marks = marked ? new long[capacity] : null;
    this.owner = owner;
    this.shift = (byte) (valued ? 1 : 0);
  }

  Node(@Nullable Object owner, Node original) {
    this.slots = original.slots.clone();
    this.marks = original.marks == null ? null : original.marks.clone();
    this.owner = owner;
    this.start = original.start;
    this.end = original.end;
    this.shift = original.shift;
    this.skip = original.skip;
  }

  /** Returns a node with the same entries at the same indexes. */
  Node copy(@Nullable Object newOwner) {
    return new Node(newOwner, this);
  }

  /** Returns an empty node of the same level, width and owner. */
  Node twin(boolean marked) {
    return new Node(owner, capacity(), shift != 0, marked);
  }

  // Reading

  final int size() {
    return end - start;
  }

  final int capacity() {
    return slots.length >> shift;
  }

  final boolean isFull() {
    return size() == capacity();
  }

  /** Returns the index of the first entry that has a key. */
  int firstKeyed() {
    return start;
  }

  /** Returns how many keys of the tree are in or below this node. */
  int count() {
    return size();
  }

  /** Returns the index of the entry of this node that {@code position} leads through. */
  int indexIn(long position) {
    return Positions.index(position);
  }

  /** Returns {@code position}, changed to lead through entry {@code index} of this node. */
  long redirect(long position, int index) {
    return Positions.path(position) | index;
  }

  final @Nullable Object key(int index) {
    return slots[index << shift];
  }

  /** Returns a value of this leaf: null in a set. */
  final @Nullable Object value(int index) {
    return shift == 0 ? null : slots[2 * index + 1];
  }

  /** Returns what a look-up in this leaf is after: in a map the value, in a set the stored key. */
  final @Nullable Object payload(int index) {
    return slots[(index << shift) + shift];
  }

  /** Returns an entry of this leaf of a map. */
  final <K extends @Nullable Object, V extends @Nullable Object> KeyValue<K, V> entry(int index) {
    V value = Casts.cast(slots[2 * index + 1]);
    K key = Casts.cast(slots[2 * index]);
    return new KeyValue<>(key, value);
  }

  /** Returns {@code part} of an entry of this leaf. */
  final @Nullable Object read(int index, Part part) {
    return part.of(key(index), value(index));
  }

  /** Returns the marks of a node that has them. */
  final long[] marks() {
    return Casts.cast(marks);
  }

  /** Returns the mark of a whole key, with no prefix left out. */
  final long wholeMark(int index, @Nullable Abbreviation scheme) {
    if (scheme == null) {
      return Abbreviation.NONE;
    }
    return skip == 0 ? marks()[index] : scheme.of(key(index));
  }

  // Writing

  /** Replaces a value or a child. In the leaf of a set, does nothing. */
  final void setValue(int index, @Nullable Object valueOrChild) {
    if (shift != 0) {
      slots[2 * index + 1] = valueOrChild;
    }
  }

  final void setKey(int index, @Nullable Object key, long mark, @Nullable Abbreviation scheme) {
    boolean fits = Prefix.fits(this, key, scheme);
    slots[index << shift] = key;
    mark(index, mark, fits, scheme);
  }

  /** Inserts an entry before {@code index} in a node that has room, and returns its own index. */
  final int insert(
      int index,
      @Nullable Object key,
      @Nullable Object valueOrChild,
      long mark,
      @Nullable Abbreviation scheme) {
    boolean fits = Prefix.fits(this, key, scheme);
    boolean nudges = end - index <= FEW && end < capacity() && !(this instanceof Branch);
    int hole = nudges ? nudge(index, scheme != null) : open(index, 1, scheme != null);
    slots[hole << shift] = key;
    setValue(hole, valueOrChild);
    mark(hole, mark, fits, scheme);
    return hole;
  }

  private void mark(int index, long mark, boolean fitsPrefix, @Nullable Abbreviation scheme) {
    if (scheme == null) {
      return;
    } else if (skip == 0) {
      marks()[index] = mark;
    } else {
      Prefix.mark(this, index, fitsPrefix, scheme);
    }
  }

  /** Removes the first entry of a leaf that has more or, if {@code last}, the last. */
  final void removeEnd(boolean last) {
    int index = last ? --end : start++;
    slots[index << shift] = null;
    setValue(index, null);
  }

  /** Removes {@code count} entries, and returns the index of the one that followed them. */
  final int remove(int index, int count, boolean marked) {
    int before = index - start;
    int after = end - index - count;
    int following = index;
    if (isNear(before, after)) {
      slide(start, start + count, before, marked);
      clear(start, start + count);
      start = (byte) (start + count);
      following += count;
    } else {
      slide(index + count, index, after, marked);
      clear(end - count, end);
      end = (byte) (end - count);
    }
    if (skip != 0 && firstKeyed() >= end) {
      skip = 0;
    }
    return following;
  }

  /**
   * Moves the first {@code count} entries to the end of the node before this one or, if {@code
   * last}, the last to the start of the node after it. That node has room.
   */
  void give(int count, boolean last, Node target, @Nullable Abbreviation scheme) {
    if (count == 0) {
      return;
    }
    boolean samePrefix = target.size() == 0 || Prefix.isSame(this, target, scheme);
    target.skip = skip;
    transfer(count, last, target, scheme != null);
    if (!samePrefix) {
      Prefix.refit(target, scheme);
    }
  }

  /** Does the moving for {@link #give}, and returns the index of the first entry moved. */
  final int transfer(int count, boolean last, Node target, boolean marked) {
    int from = last ? end - count : start;
    int hole = target.open(last ? target.start : target.end, count, marked);
    copyEntries(from, target, hole, count, marked);
    remove(from, count, marked);
    return hole;
  }

  /** Widens this leaf to {@code capacity} entries, which keep their indexes. */
  final void widen(int capacity, long @Nullable [] widerMarks) {
    @Nullable Object[] wider = new Object[capacity << shift];
    System.arraycopy(slots, 0, wider, 0, slots.length);
    slots = wider;
    marks = widerMarks;
  }

  /** Makes a hole before {@code index} by moving the few later entries of a leaf one by one. */
  private int nudge(int index, boolean marked) {
    for (int i = end++; i > index; i--) {
      slots[i << shift] = key(i - 1);
      setValue(i, value(i - 1));
      if (marked) {
        marks()[i] = marks()[i - 1];
      }
    }
    return index;
  }

  /** Makes a hole for {@code count} entries before {@code index}, and returns where it starts. */
  private int open(int index, int count, boolean marked) {
    int before = index - start;
    int after = end - index;
    if (start >= count && isNear(before, after)) {
      slide(start, start - count, before, marked);
      start = (byte) (start - count);
      return index - count;
    } else if (before == 0 && after > 0) {
      return shunt(index, count, capacity() - size() - count, marked);
    } else if (end + count > capacity()) {
      return shunt(index, count, 0, marked);
    }
    slide(index, index + count, after, marked);
    end = (byte) (end + count);
    return index;
  }

  /** Tells whether a change that has so many entries before and after it is near the start. */
  private static boolean isNear(int before, int after) {
    return before < after / NEAR_END;
  }

  /** Makes the hole by moving both sides, so that all the spare room ends up at one end. */
  private int shunt(int index, int count, int newStart, boolean marked) {
    int hole = newStart + index - start;
    int newEnd = newStart + size() + count;
    if (newStart < start) {
      slide(start, newStart, index - start, marked);
      slide(index, hole + count, end - index, marked);
    } else {
      slide(index, hole + count, end - index, marked);
      slide(start, newStart, index - start, marked);
    }
    clear(start, Math.min(end, newStart));
    clear(Math.max(start, newEnd), end);
    start = (byte) newStart;
    end = (byte) newEnd;
    return hole;
  }

  private void slide(int from, int to, int count, boolean marked) {
    if (count > 0) {
      copyEntries(from, this, to, count, marked);
    }
  }

  void copyEntries(int from, Node target, int to, int count, boolean marked) {
    System.arraycopy(slots, from << shift, target.slots, to << shift, count << shift);
    if (marked) {
      System.arraycopy(marks(), from, target.marks(), to, count);
    }
  }

  private void clear(int from, int to) {
    for (int slot = from << shift; slot < to << shift; slot++) {
      slots[slot] = null;
    }
  }
}
