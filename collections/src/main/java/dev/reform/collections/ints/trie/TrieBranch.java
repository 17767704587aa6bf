package dev.reform.collections.ints.trie;

import dev.reform.collections.ints.keys.KeyInterval;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An inner node of the trie. It covers the keys that share all digits above one, and has a child
 * for each value that this digit takes: at least two.
 */
public final class TrieBranch extends TrieNode {
  /**
   * A branch with fewer keys becomes a bucket. This is half of what bursts one, so that inserting
   * and removing one key cannot do both over and over.
   */
  static final int MIN_SIZE = Bucket.MAX_SIZE / 2;

  private static final int DIGIT_BITS = 4;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  /** The least key covered. Digits are taken from the distance to it, which gives signed order. */
  final long low;

  /** The position of the digit's lowest bit. */
  final int shift;

  public final @Nullable TrieNode[] children = new TrieNode[1 << DIGIT_BITS];

  /** Bit {@code d} is set where {@code children[d]} is not null. */
  int occupied;

  private TrieBranch(long low, int shift) {
    this.low = low;
    this.shift = shift;
  }

  /** Returns a childless branch on the first digit in which two keys differ. */
  static TrieBranch parting(long one, long other) {
    int highestBit = Long.SIZE - 1 - Long.numberOfLeadingZeros(one ^ other);
    int shift = highestBit / DIGIT_BITS * DIGIT_BITS;
    long distance = one - Long.MIN_VALUE;
    return new TrieBranch(Long.MIN_VALUE + (distance & ~width(shift)), shift);
  }

  /** Returns the distance from the least key covered to the greatest, unsigned. */
  private static long width(int shift) {
    return -1L >>> (Long.SIZE - DIGIT_BITS - shift);
  }

  /** Returns the greatest key covered. */
  long high() {
    return low + width(shift);
  }

  /** Returns the child's index for a key that is covered, and some index for any other. */
  int digit(long key) {
    return (int) ((key - low) >>> shift) & DIGIT_MASK;
  }

  /** Puts {@code child} in a place that is free. */
  void adopt(int digit, TrieNode child) {
    children[digit] = child;
    occupied |= 1 << digit;
    size += child.size;
  }

  @Override
  TrieNode add(long key, @Nullable Object value, boolean valued) {
    if (key < low || key > high()) {
      TrieBranch parent = parting(low, key);
      parent.adopt(parent.digit(low), this);
      return parent.add(key, value, valued);
    }
    int digit = digit(key);
    TrieNode child = children[digit];
    if (child == null) {
      adopt(digit, Bucket.of(key, value, valued));
    } else {
      replace(digit, child.add(key, value, valued));
      size++;
    }
    return this;
  }

  @Override
  @Nullable TrieNode remove(long key) {
    if (size == MIN_SIZE) {
      return flatten().remove(key);
    }
    int digit = digit(key);
    replace(digit, child(digit).remove(key));
    size--;
    return simplest();
  }

  @Override
  @Nullable Bucket seek(long key, boolean above) {
    if (above ? key > high() : key < low) {
      return null;
    }
    int digit = digit(Math.max(low, Math.min(high(), key)));
    TrieNode child = children[digit];
    Bucket found = child == null ? null : child.seek(key, above);
    int beyond = occupied & (above ? -2 << digit : (1 << digit) - 1);
    if (found != null || beyond == 0) {
      return found;
    }
    return child(lowest(above ? beyond : Integer.highestOneBit(beyond))).seek(key, above);
  }

  @Override
  int rank(long key, boolean inclusive) {
    if (key < low || key > high()) {
      return key < low ? 0 : size;
    }
    int digit = digit(key);
    TrieNode child = children[digit];
    int rank = child == null ? 0 : child.rank(key, inclusive);
    for (int below = occupied & ((1 << digit) - 1); below != 0; below &= below - 1) {
      rank += child(lowest(below)).size;
    }
    return rank;
  }

  @Override
  long keyAt(int rank) {
    int rest = rank;
    for (int digits = occupied; ; digits &= digits - 1) {
      TrieNode child = child(lowest(digits));
      if (rest < child.size) {
        return child.keyAt(rest);
      }
      rest -= child.size;
    }
  }

  @Override
  @Nullable TrieNode part(KeyInterval keys, boolean inside) {
    if (keys.high() < low || keys.low() > high()) {
      return inside ? null : this;
    }
    if (keys.low() <= low && keys.high() >= high()) {
      return inside ? this : null;
    }
    TrieBranch part = new TrieBranch(low, shift);
    for (int digits = occupied; digits != 0; digits &= digits - 1) {
      TrieNode child = child(lowest(digits)).part(keys, inside);
      if (child != null) {
        part.adopt(lowest(digits), child);
      }
    }
    return part.simplest();
  }

  @Override
  TrieNode copy() {
    TrieBranch copy = new TrieBranch(low, shift);
    for (int digits = occupied; digits != 0; digits &= digits - 1) {
      copy.adopt(lowest(digits), child(lowest(digits)).copy());
    }
    return copy;
  }

  /** Returns what should stand for this branch, now that it may have lost keys or children. */
  private @Nullable TrieNode simplest() {
    if (Integer.bitCount(occupied) < 2) {
      return occupied == 0 ? null : child(lowest(occupied));
    }
    return size < MIN_SIZE ? flatten() : this;
  }

  /** Joins the children, which are all too small to be branches. */
  private Bucket flatten() {
    Bucket joined = new Bucket(size, ((Bucket) child(lowest(occupied))).isValued());
    for (int digits = occupied; digits != 0; digits &= digits - 1) {
      Bucket child = (Bucket) child(lowest(digits));
      joined.append(child, 0, child.size);
    }
    return joined;
  }

  /** Stores a child only if it is a new one, which spares the garbage collector's write barrier. */
  private void replace(int digit, @Nullable TrieNode child) {
    if (children[digit] != child) {
      children[digit] = child;
      if (child == null) {
        occupied &= ~(1 << digit);
      }
    }
  }

  private TrieNode child(int digit) {
    return Objects.requireNonNull(children[digit]);
  }

  private static int lowest(int digits) {
    return Integer.numberOfTrailingZeros(digits);
  }
}
