package dev.reform.collections.ints.trie;

import dev.reform.collections.ints.keys.KeyInterval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A leaf of the trie: up to {@link #MAX_SIZE} whole keys in ascending order, and their values. */
final class Bucket extends TrieNode {
  /**
   * A full bucket bursts into at most 16, which at this size still average four keys each: enough
   * to keep the object headers from outweighing the contents.
   */
  static final int MAX_SIZE = 64;

  /** Arrays grow by this many slots. An insertion shifts them anyway, so doubling gains nothing. */
  private static final int GROWTH = 4;

  /** Ascending below {@code size}. */
  long[] keys;

  /** As long as {@code keys}, and null from {@code size} on. A set has no such array. */
  @Nullable Object @Nullable [] values;

  Bucket(int capacity, boolean valued) {
    keys = new long[capacity];
    values = valued ? new Object[capacity] : null;
  }

  static Bucket of(long key, @Nullable Object value, boolean valued) {
    Bucket bucket = new Bucket(2, valued);
    bucket.keys[0] = key;
    bucket.setValue(0, value);
    bucket.size = 1;
    return bucket;
  }

  boolean isValued() {
    return values != null;
  }

  @Nullable Object value(int index) {
    return values == null ? null : values[index];
  }

  void setValue(int index, @Nullable Object value) {
    if (values != null) {
      values[index] = value;
    }
  }

  /** Returns the index of {@code key}, or -1. */
  int indexOf(long key) {
    int index = floorOrFirst(key);
    return keys[index] == key ? index : -1;
  }

  /** A binary search whose one decision the JIT turns into a conditional move. */
  private int floorOrFirst(long key) {
    long[] sorted = keys;
    int index = 0;
    for (int left = size; left > 1; left -= left >>> 1) {
      int middle = index + (left >>> 1);
      index = sorted[middle] <= key ? middle : index;
    }
    return index;
  }

  /** Returns the index of the key that {@link #seek} chose this bucket for. */
  int indexNear(long key, boolean above) {
    return above ? rank(key, false) : floorOrFirst(key);
  }

  @Override
  int rank(long key, boolean inclusive) {
    int index = floorOrFirst(key);
    return keys[index] < key || (inclusive && keys[index] == key) ? index + 1 : index;
  }

  @Override
  long keyAt(int rank) {
    return keys[rank];
  }

  @Override
  @Nullable Bucket seek(long key, boolean above) {
    return (above ? keys[size - 1] >= key : keys[0] <= key) ? this : null;
  }

  @Override
  TrieNode add(long key, @Nullable Object value, boolean valued) {
    if (size == MAX_SIZE) {
      return burst().add(key, value, valued);
    }
    if (size == keys.length) {
      resize((size / GROWTH + 1) * GROWTH);
    }
    int index = rank(key, false);
    copyTo(this, index + 1, index, size);
    keys[index] = key;
    setValue(index, value);
    size++;
    return this;
  }

  @Override
  @Nullable TrieNode remove(long key) {
    if (size == 1) {
      return null;
    }
    if (size * 4 <= keys.length) {
      resize(size);
    }
    int index = floorOrFirst(key);
    copyTo(this, index, index + 1, size);
    size--;
    setValue(size, null);
    return this;
  }

  @Override
  @Nullable TrieNode part(KeyInterval interval, boolean inside) {
    int from = rank(interval.low(), false);
    int to = rank(interval.high(), true);
    int count = inside ? to - from : size - (to - from);
    if (count == 0) {
      return null;
    }
    if (count == size) {
      return this;
    }
    if (inside) {
      return slice(from, to);
    }
    Bucket rest = new Bucket(count, isValued());
    rest.append(this, 0, from);
    rest.append(this, to, size);
    return rest;
  }

  @Override
  TrieNode copy() {
    return slice(0, size);
  }

  /** Adds a run of greater keys, for which there is room. */
  void append(Bucket source, int from, int to) {
    source.copyTo(this, size, from, to);
    size += to - from;
  }

  /** Deals the keys out by the first digit in which they differ. */
  private TrieBranch burst() {
    TrieBranch branch = TrieBranch.parting(keys[0], keys[size - 1]);
    int from = 0;
    for (int to = 1; to <= size; to++) {
      int digit = branch.digit(keys[from]);
      if (to == size || branch.digit(keys[to]) != digit) {
        branch.adopt(digit, slice(from, to));
        from = to;
      }
    }
    return branch;
  }

  private Bucket slice(int from, int to) {
    Bucket slice = new Bucket(to - from, isValued());
    slice.append(this, from, to);
    return slice;
  }

  private void resize(int capacity) {
    long[] resized = Arrays.copyOf(keys, capacity);
    if (values != null) {
      values = Arrays.copyOf(values, capacity);
    }
    keys = resized;
  }

  private void copyTo(Bucket target, int at, int from, int to) {
    System.arraycopy(keys, from, target.keys, at, to - from);
    if (values != null && target.values != null) {
      System.arraycopy(values, from, target.values, at, to - from);
    }
  }
}
