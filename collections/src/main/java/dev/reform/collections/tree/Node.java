package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Part;
import dev.reform.core.KeyValue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A leaf or a branch: a short run of entries. An entry of a leaf is a key and its value; an entry
 * of a branch is a child and the first key below that child. Since the two have one shape, one set
 * of moves serves every level. Nothing here compares keys.
 */
final class Node {
  /** The root of every tree that has no storage. It is never written. */
  static final Node EMPTY = leaf(0, false, false);

  /** Each key, followed by its value or child if there is one. Null past the last entry. */
  @Nullable Object[] slots;

  /** The {@link Abbreviation} of each key, or null if the tree keeps none. */
  long @Nullable [] marks;

  /** The number of keys below each child. Null in a leaf. */
  private final int @Nullable [] counts;

  /** Log2 of the slots that an entry takes: 0 in the leaf of a set, otherwise 1. */
  private final int shift;

  /** The number of entries. Only a root leaf has none. */
  int size;

  /** How many leading chars all keys here share and the marks leave out: see {@link Prefix}. */
  int skip;

  /** The branch above, whose child number {@link #position} this is. Null in a root. */
  @Nullable Node parent;

  int position;

  private Node(
      @Nullable Object[] slots, long @Nullable [] marks, int @Nullable [] counts, int shift) {
    this.slots = slots;
    this.marks = marks;
    this.counts = counts;
    this.shift = shift;
  }

  static Node leaf(int capacity, boolean valued, boolean marked) {
    int shift = valued ? 1 : 0;
    return new Node(new Object[capacity << shift], marked ? new long[capacity] : null, null, shift);
  }

  static Node branch(int capacity, boolean marked) {
    return new Node(
        new Object[2 * capacity], marked ? new long[capacity] : null, new int[capacity], 1);
  }

  boolean isLeaf() {
    return counts == null;
  }

  int capacity() {
    return slots.length >> shift;
  }

  boolean isFull() {
    return size == capacity();
  }

  @Nullable Object key(int index) {
    return slots[index << shift];
  }

  /** Returns a value of this leaf: null in a set. */
  @Nullable Object value(int index) {
    return shift == 0 ? null : slots[2 * index + 1];
  }

  /** Returns what a look-up in this leaf is after: in a map the value, in a set the stored key. */
  @Nullable Object payload(int index) {
    return slots[(index << shift) + shift];
  }

  /** Returns an entry of this leaf of a map. */
  <K extends @Nullable Object, V extends @Nullable Object> KeyValue<K, V> entry(int index) {
    V value = Casts.cast(slots[2 * index + 1]);
    K key = Casts.cast(slots[2 * index]);
    return new KeyValue<>(key, value);
  }

  /** Returns {@code part} of an entry of this leaf. */
  @Nullable Object read(int index, Part part) {
    return part.of(key(index), value(index));
  }

  /** Replaces a value of this leaf, unless it is a set's. */
  void setValue(int index, @Nullable Object value) {
    if (shift != 0) {
      slots[2 * index + 1] = value;
    }
  }

  Node child(int index) {
    return Casts.cast(slots[2 * index + 1]);
  }

  /** Returns the first child or, if {@code last}, the last. */
  Node edgeChild(boolean last) {
    return child(last ? size - 1 : 0);
  }

  /** Returns the parent of a node that is not a root. */
  Node up() {
    return Casts.cast(parent);
  }

  /** Returns the marks of a node that has them. */
  long[] marks() {
    return Casts.cast(marks);
  }

  /** Returns the counts of a branch. */
  int[] counts() {
    return Casts.cast(counts);
  }

  /** Returns how many keys lie below the first {@code entries} entries. */
  int countBefore(int entries) {
    if (counts == null) {
      return entries;
    }
    int count = 0;
    for (int i = 0; i < entries; i++) {
      count += counts[i];
    }
    return count;
  }

  /** Tells every ancestor that this node has gained {@code delta} keys. */
  void addToCounts(int delta) {
    for (Node node = this; node.parent != null; node = node.parent) {
      node.parent.counts()[node.position] += delta;
    }
  }

  /** Brings the parent's entry up to date after entries moved between this node and a sibling. */
  void report() {
    up().counts()[position] = countBefore(size);
    publishFirstKey();
  }

  /** Copies the first key to each ancestor that names it. */
  void publishFirstKey() {
    for (Node node = this; node.parent != null; node = node.parent) {
      node.parent.setKey(node.position, key(0));
      if (node.position > 0) {
        return;
      }
    }
  }

  void setKey(int index, @Nullable Object key) {
    boolean fits = skip == 0 || Prefix.isSharedBy(this, key);
    slots[index << shift] = key;
    mark(index, key, fits);
  }

  /** Inserts an entry into a node that has room. */
  void insert(int index, @Nullable Object key, @Nullable Object valueOrChild) {
    boolean fits = skip == 0 || Prefix.isSharedBy(this, key);
    open(index, 1);
    slots[index << shift] = key;
    setValue(index, valueOrChild);
    mark(index, key, fits);
  }

  private void mark(int index, @Nullable Object key, boolean fitsPrefix) {
    if (!fitsPrefix) {
      Prefix.refit(this);
    } else if (marks != null) {
      marks[index] = Abbreviation.of(key, skip);
    }
  }

  /** Inserts a child into a branch that has room. The ancestors are not told. */
  void insertChild(int index, Node child) {
    insert(index, child.key(0), child);
    counts()[index] = child.countBefore(child.size);
    adopt(index, index + 1);
  }

  /** Removes {@code count} entries. */
  void remove(int index, int count) {
    slide(index + count, index);
    size -= count;
    Arrays.fill(slots, size << shift, (size + count) << shift, null);
    if (size == 0) {
      skip = 0;
    }
  }

  /** Moves {@code count} entries to another node of the same level, which has room. */
  void move(int index, int count, Node target, int targetIndex) {
    if (count == 0) {
      return;
    }
    boolean samePrefix = target.size == 0 || Prefix.isSame(this, target);
    target.open(targetIndex, count);
    copyEntries(index, count, target, targetIndex);
    if (samePrefix) {
      target.skip = skip;
    } else {
      Prefix.refit(target);
    }
    remove(index, count);
  }

  /** Widens this leaf to {@code capacity} entries. */
  void grow(int capacity) {
    long[] wider = marks == null ? null : Arrays.copyOf(marks, capacity);
    slots = Arrays.copyOf(slots, capacity << shift);
    marks = wider;
  }

  /** Returns a copy of this node and of all below it. */
  Node copy() {
    Node copy =
        new Node(
            slots.clone(),
            marks == null ? null : marks.clone(),
            counts == null ? null : counts.clone(),
            shift);
    copy.size = size;
    copy.skip = skip;
    if (!isLeaf()) {
      for (int i = 0; i < size; i++) {
        copy.setValue(i, child(i).copy());
      }
      copy.adopt(0, size);
    }
    return copy;
  }

  /** Discards the marks of this node and of all below it. */
  void dropMarks() {
    marks = null;
    skip = 0;
    if (!isLeaf()) {
      for (int i = 0; i < size; i++) {
        child(i).dropMarks();
      }
    }
  }

  /** Lets go of an entry of this leaf, in a tree that will never be searched again. */
  void forget(int index) {
    setValue(index, null);
    slots[index << shift] = null;
    for (Node node = this; index == 0 && node.parent != null; node = node.parent) {
      index = node.position;
      node.parent.slots[2 * index] = null;
    }
  }

  private void open(int index, int count) {
    slide(index, index + count);
    size += count;
  }

  /** Slides the entries from {@code index} to the end, so that they start at {@code newIndex}. */
  private void slide(int index, int newIndex) {
    if (index < size) {
      copyEntries(index, size - index, this, newIndex);
    }
  }

  private void copyEntries(int index, int count, Node target, int targetIndex) {
    System.arraycopy(slots, index << shift, target.slots, targetIndex << shift, count << shift);
    if (marks != null) {
      System.arraycopy(marks, index, target.marks(), targetIndex, count);
    }
    if (counts != null) {
      System.arraycopy(counts, index, target.counts(), targetIndex, count);
      target.adopt(targetIndex, targetIndex + count);
    }
  }

  private void adopt(int from, int to) {
    for (int i = from; i < to; i++) {
      Node child = child(i);
      if (child.parent != this) { // Storing a reference is dear under a collector's barriers.
        child.parent = this;
      }
      child.position = i;
    }
  }
}
