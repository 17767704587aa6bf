package dev.reform.collections.ints.bitmap;

import dev.reform.collections.ints.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of flags that finds the next raised one in a few steps, however far away it is.
 * Flags that take more than a word have a summary of their own, with a flag for each word.
 */
public final class Flags {
  /** The summary of every store that has no words. */
  public static final Flags NONE = new Flags(0);

  final long[] flags;

  /** Flag {@code i} of the parent is raised where {@code flags[i]} is not zero. */
  final @Nullable Flags parent;

  Flags(int capacity) {
    flags = new long[Words.needed(capacity)];
    parent = flags.length > 1 ? new Flags(flags.length) : null;
  }

  /** Returns a summary of another capacity with the same flags raised, which must fit. */
  Flags resized(int capacity) {
    Flags resized = new Flags(capacity);
    resized.raiseAll(this);
    return resized;
  }

  /** Raises the flags that are raised in {@code other}, which must fit. */
  void raiseAll(Flags other) {
    for (int index = Math.min(flags.length, other.flags.length) - 1; index >= 0; index--) {
      flags[index] |= other.flags[index];
      if (parent != null) {
        parent.set(index, flags[index] != 0);
      }
    }
  }

  /** Returns the greatest raised flag, or -1. */
  int last() {
    return previous(flags.length * Long.SIZE - 1);
  }

  void set(int flag, boolean raised) {
    if (Words.get(flags, flag) != raised) {
      Words.set(flags, flag, raised);
      if (parent != null) {
        parent.set(Words.indexOf(flag), flags[Words.indexOf(flag)] != 0);
      }
    }
  }

  /** Returns the least raised flag from {@code from} on, or -1. */
  int next(int from) {
    int index = Words.indexOf(from);
    if (index >= flags.length) {
      return -1;
    }
    long rest = flags[index] & Words.andAbove(from);
    if (rest != 0) {
      return Words.lowest(index, rest);
    }
    index = parent == null ? -1 : parent.next(index + 1);
    return index < 0 ? -1 : Words.lowest(index, flags[index]);
  }

  /** Returns the greatest raised flag up to {@code from}, which is below the capacity, or -1. */
  int previous(int from) {
    if (from < 0) {
      return -1;
    }
    int index = Words.indexOf(from);
    long rest = flags[index] & Words.andBelow(from);
    if (rest != 0) {
      return Words.highest(index, rest);
    }
    index = parent == null ? -1 : parent.previous(index - 1);
    return index < 0 ? -1 : Words.highest(index, flags[index]);
  }
}
