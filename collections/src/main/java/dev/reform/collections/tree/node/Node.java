package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;

import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.abbreviation.TextAbbreviator;
import dev.reform.core.KeyValue;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A short run of entries: a leaf, unless it is a {@link Branch}. Both have the same layout, so the
 * same moves serve every level. Nothing here compares keys or runs user code.
 *
 * <pre>
 *   slots          [ .  .  k2 v2 k3 v3 k4 v4 .  . ]    An index counts entries from the start of
 *   abbreviations  [ .     a2    a3    a4    .    ]    the arrays. There is room at both ends, so
 *                          ^ start           ^ end     a change at either end slides nothing.
 * </pre>
 *
 * <p>A method that takes an {@code abbreviator} is given the tree's. If that is null, the
 * abbreviations and the prefix length are not kept up to date.
 *
 * <p>Each node has a sequence lock for the sake of {@link Search#find}, which programs call without
 * a lock while another thread writes. Code that moves the entries of a reachable node does so
 * between {@link #beginWrite} and {@link #endWrite}, and a look-up that overlapped it starts again.
 * The lock does not keep two writers apart.
 */
sealed class Node permits Branch {
  /** The root of every tree that has no storage. No tree owns it. */
  static final Node EMPTY = new Node(new Object(), 0, false, false);

  /**
   * A change slides the entries before it only if they are this many times fewer than those after
   * it. Always sliding the shorter side would cost a mispredicted branch, which takes longer than
   * the extra copying.
   */
  private static final int NEAR_START = 8;

  /** Up to this many entries, a loop beats the fixed cost of arraycopy and its barrier. */
  private static final int FEW = 4;

  /** Each key, followed by its value or child if there is one. Null outside the entries. */
  @Nullable Object[] slots;

  /** What the tree's {@link Abbreviator} gave for each key. */
  long @Nullable [] abbreviations;

  /** The token of the tree that may write this node: see {@link Sharing}. */
  @Nullable Object owner;

  // These four are bytes so that a leaf takes 32 bytes.
  byte start;
  byte end;

  /** Log2 of the slots that an entry takes: 0 in the leaf of a set, otherwise 1. */
  private final byte shift;

  /** How many leading chars the abbreviations leave out: see {@link Prefix}. */
  byte prefixLength;

  /** The sequence lock: odd while entries are moving, and higher after each move. */
  private int version;

  Node(@Nullable Object owner, int capacity, boolean hasValues, boolean abbreviated) {
    this.slots = new Object[hasValues ? 2 * capacity : capacity];
    this.abbreviations = abbreviated ? new long[capacity] : null;
    this.owner = owner;
    this.shift = (byte) (hasValues ? 1 : 0);
  }

  Node(Node original) {
    this.slots = original.slots.clone();
    this.abbreviations = original.abbreviations == null ? null : original.abbreviations.clone();
    this.owner = original.owner;
    this.start = original.start;
    this.end = original.end;
    this.shift = original.shift;
    this.prefixLength = original.prefixLength;
  }

  /** Returns a node with the same owner, and the same entries at the same indexes. */
  Node copy() {
    return new Node(this);
  }

  /** Returns an empty node of the same level, capacity and owner. */
  Node newSibling(@Nullable Abbreviator abbreviator) {
    return new Node(owner, capacity(), shift != 0, abbreviator != null);
  }

  // The sequence lock

  /** Returns the version to give to {@link #isUnchangedSince}, after reading the node. */
  final int beginRead() {
    int seen = version & ~1;
    VarHandle.acquireFence();
    return seen;
  }

  final boolean isUnchangedSince(int seen) {
    VarHandle.acquireFence();
    return version == seen;
  }

  final void beginWrite() {
    version |= 1;
    VarHandle.storeStoreFence();
  }

  /**
   * Ends a write. A node that has left its tree gets no such call, so that no look-up trusts it.
   */
  final void endWrite() {
    VarHandle.storeStoreFence();
    version = (version | 1) + 1;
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

  /** Returns the index of the first entry or, if {@code last}, of the last. */
  final int edge(boolean last) {
    return last ? end - 1 : start;
  }

  /** Returns the index of the first entry that has a key. */
  int firstWithKey() {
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

  /** Returns the abbreviations of a node that has them. */
  final long[] abbreviations() {
    return Casts.cast(abbreviations);
  }

  /** Returns the abbreviation of a whole key, with no prefix left out. */
  final long wholeAbbreviation(int index, @Nullable Abbreviator abbreviator) {
    if (abbreviator == null) {
      return NONE;
    }
    return prefixLength == 0 ? abbreviations()[index] : abbreviator.of(key(index));
  }

  // Writing

  /** Replaces a value or a child. In the leaf of a set, does nothing. */
  final void setValue(int index, @Nullable Object valueOrChild) {
    if (shift != 0) {
      slots[2 * index + 1] = valueOrChild;
    }
  }

  /** Replaces a key, given the abbreviation of the whole of the new one. */
  final void setKey(
      int index, @Nullable Object key, long abbreviation, @Nullable Abbreviator abbreviator) {
    slots[index << shift] = key;
    if (abbreviator == null) {
      return;
    } else if (prefixLength == 0) {
      abbreviations()[index] = abbreviation;
    } else {
      Prefix.abbreviate(this, index, (TextAbbreviator) abbreviator);
    }
  }

  /** Inserts an entry before {@code index} in a node that has room, and returns its own index. */
  final int insert(
      int index,
      @Nullable Object key,
      @Nullable Object valueOrChild,
      long abbreviation,
      @Nullable Abbreviator abbreviator) {
    boolean abbreviated = abbreviator != null;
    boolean few = end - index <= FEW && end < capacity() && !(this instanceof Branch);
    int hole = few ? openByLoop(index, abbreviated) : open(index, 1, abbreviated);
    setValue(hole, valueOrChild);
    setKey(hole, key, abbreviation, abbreviator);
    return hole;
  }

  /** Removes {@code count} entries, and returns the index of the one that followed them. */
  final int remove(int index, int count, boolean abbreviated) {
    int before = index - start;
    int after = end - index - count;
    int following = index;
    if (before <= after / NEAR_START) {
      slide(start, start + count, before, abbreviated);
      clear(start, start + count);
      start = (byte) (start + count);
      following += count;
    } else {
      slide(index + count, index, after, abbreviated);
      clear(end - count, end);
      end = (byte) (end - count);
    }
    if (prefixLength != 0 && firstWithKey() >= end) {
      prefixLength = 0;
    }
    return following;
  }

  /**
   * Moves the first {@code count} entries to the end of the node before this one or, if {@code
   * last}, the last {@code count} to the start of the node after it.
   */
  void moveTo(Node target, boolean last, int count, @Nullable Abbreviator abbreviator) {
    if (count == 0) {
      return;
    }
    boolean samePrefix = target.size() == 0 || Prefix.isSame(this, target, abbreviator);
    target.prefixLength = prefixLength;
    transfer(target, last, count, abbreviator != null);
    if (!samePrefix) {
      Prefix.recompute(target, abbreviator);
    }
  }

  /** Does the moving for {@link #moveTo}, and returns the new index of the first entry moved. */
  final int transfer(Node target, boolean last, int count, boolean abbreviated) {
    assert count <= size() && target.size() + count <= target.capacity();
    int from = last ? end - count : start;
    int hole = target.open(last ? target.start : target.end, count, abbreviated);
    copyEntries(from, target, hole, count, abbreviated);
    remove(from, count, abbreviated);
    return hole;
  }

  /** Widens this leaf to {@code capacity} entries, which keep their indexes. */
  final void widen(int capacity, long @Nullable [] widerAbbreviations) {
    @Nullable Object[] wider = new Object[capacity << shift];
    System.arraycopy(slots, 0, wider, 0, slots.length);
    beginWrite();
    slots = wider;
    abbreviations = widerAbbreviations;
    endWrite();
  }

  /** Makes a hole before {@code index} by moving the few later entries of a leaf one by one. */
  private int openByLoop(int index, boolean abbreviated) {
    for (int i = end++; i > index; i--) {
      slots[i << shift] = key(i - 1);
      setValue(i, value(i - 1));
      if (abbreviated) {
        abbreviations()[i] = abbreviations()[i - 1];
      }
    }
    return index;
  }

  /** Makes a hole for {@code count} entries before {@code index}, and returns where it starts. */
  final int open(int index, int count, boolean abbreviated) {
    int before = index - start;
    int after = end - index;
    if (start >= count && before < after / NEAR_START) {
      slide(start, start - count, before, abbreviated);
      start = (byte) (start - count);
      return index - count;
    } else if (before == 0 && after > 0) {
      return openAndRealign(index, count, capacity() - size() - count, abbreviated);
    } else if (end + count > capacity()) {
      return openAndRealign(index, count, 0, abbreviated);
    }
    slide(index, index + count, after, abbreviated);
    end = (byte) (end + count);
    return index;
  }

  /** Makes the hole by moving both sides, so that all the spare room ends up at one end. */
  private int openAndRealign(int index, int count, int newStart, boolean abbreviated) {
    int hole = newStart + index - start;
    int newEnd = newStart + size() + count;
    if (newStart < start) {
      slide(start, newStart, index - start, abbreviated);
      slide(index, hole + count, end - index, abbreviated);
    } else {
      slide(index, hole + count, end - index, abbreviated);
      slide(start, newStart, index - start, abbreviated);
    }
    clear(start, Math.min(end, newStart));
    clear(Math.max(start, newEnd), end);
    start = (byte) newStart;
    end = (byte) newEnd;
    return hole;
  }

  private void slide(int from, int to, int count, boolean abbreviated) {
    if (count > 0) {
      copyEntries(from, this, to, count, abbreviated);
    }
  }

  void copyEntries(int from, Node target, int to, int count, boolean abbreviated) {
    System.arraycopy(slots, from << shift, target.slots, to << shift, count << shift);
    if (abbreviated) {
      System.arraycopy(abbreviations(), from, target.abbreviations(), to, count);
    }
  }

  private void clear(int from, int to) {
    for (int slot = from << shift; slot < to << shift; slot++) {
      slots[slot] = null;
    }
  }
}
