package dev.reform.collections.ints.bits;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Store;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;

/** The engine of Bitv. Callers check positions; a run is as {@link Words} defines it. */
public final class BitSequence extends Store {
  /** The greatest number of bits that is an int and fills whole words. */
  public static final int LIMIT = Integer.MAX_VALUE - (Long.SIZE - 1);

  /** Zero from bit {@code len} on, so that whole words can be counted and compared. */
  public long[] words;

  public int len;

  public BitSequence() {
    this(Words.NONE, 0);
  }

  public BitSequence(long[] words, int len) {
    this.words = words;
    this.len = len;
  }

  public static BitSequence of(Iterable<? extends Boolean> values) {
    BitSequence bits = new BitSequence();
    Iterator<? extends Boolean> iterator = values.iterator();
    Capacity.checkRoom(Capacity.hint(values, iterator), LIMIT);
    while (iterator.hasNext()) {
      bits.push(iterator.next());
    }
    return bits;
  }

  public int capacity() {
    return words.length * Long.SIZE;
  }

  public boolean has(int index) {
    return index >= 0 && index < len;
  }

  public boolean get(int index) {
    return Words.get(words, index);
  }

  /** Writes a bit, and returns the old one. */
  public boolean set(int index, boolean value) {
    boolean old = get(index);
    Words.set(words, index, value);
    return old;
  }

  /** Moves to the shortest array of {@code capacity} bits, which is not below the length. */
  public void resize(int capacity) {
    int length = Words.needed(capacity);
    if (length != words.length) {
      words = length == 0 ? Words.NONE : Arrays.copyOf(words, length);
    }
  }

  /** Makes room for {@code additional} more bits, and returns the capacity. */
  public int reserve(int additional, boolean exact) {
    int needed = Capacity.needed(len, additional, LIMIT);
    if (needed > capacity()) {
      resize(exact ? needed : Capacity.grown(capacity(), needed, LIMIT));
    }
    return capacity();
  }

  private void makeRoom(int count) {
    if (count > capacity() - len) {
      resize(Capacity.grown(capacity(), (long) len + count, LIMIT));
    }
  }

  public void push(boolean value) {
    makeRoom(1);
    words[Words.indexOf(len)] |= (value ? 1L : 0L) << len;
    len++;
    changed();
  }

  public boolean pop() {
    len--;
    changed();
    return set(len, false);
  }

  /** Inserts {@code count} copies of {@code value}. */
  public void insert(int at, int count, boolean value) {
    if (count > 0) {
      makeRoom(count);
      Words.copy(words, at, len, words, at + count);
      Words.fill(words, at, at + count, value);
      len += count;
      changed();
    }
  }

  /** Inserts all of {@code source}, which may be this sequence only if {@code at} is its end. */
  public void insertAll(int at, BitSequence source) {
    int count = source.len;
    insert(at, count, false);
    Words.copy(source.words, 0, count, words, at);
  }

  public boolean remove(int index) {
    boolean old = get(index);
    remove(index, index + 1);
    return old;
  }

  public void remove(int from, int to) {
    if (from < to) {
      int newLen = len - (to - from);
      Words.copy(words, to, len, words, from);
      Words.fill(words, newLen, len, false);
      len = newLen;
      changed();
    }
  }

  /** Returns a copy of a run. */
  public BitSequence slice(int from, int to) {
    BitSequence slice = new BitSequence();
    slice.resize(to - from);
    Words.copy(words, from, to, slice.words, 0);
    slice.len = to - from;
    return slice;
  }

  /** Removes a run, and returns it. */
  public BitSequence splitOff(int from, int to) {
    BitSequence run = slice(from, to);
    remove(from, to);
    return run;
  }

  /**
   * Removes the bits that {@code keep} refuses. Nothing is written until it has judged them all.
   */
  public void retain(Predicate<? super Boolean> keep) {
    Objects.requireNonNull(keep, "keep");
    BitSequence kept = new BitSequence();
    int expected = modCount();
    for (int index = 0; index < len; index++) {
      boolean passes = keep.test(get(index));
      checkModCount(expected);
      if (passes) {
        kept.push(get(index));
      }
    }
    Words.copy(kept.words, 0, kept.len, words, 0);
    remove(kept.len, len);
  }

  public void dedup() {
    int kept = Math.min(len, 1);
    for (int index = 1; index < len; index++) {
      if (get(index) != get(kept - 1)) {
        set(kept++, get(index));
      }
    }
    remove(kept, len);
  }

  /** Returns how many bits pass {@code test}, given that they precede those that fail it. */
  public int partitionPoint(Predicate<? super Boolean> test) {
    Objects.requireNonNull(test, "test");
    int expected = modCount();
    int low = 0;
    int high = len;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
      checkModCount(expected);
    }
    return low;
  }

  public int countOnes() {
    return Words.count(words, 0, len);
  }

  public boolean contains(boolean value) {
    long none = value ? 0 : -1L;
    int full = Words.indexOf(len);
    for (int index = 0; index < full; index++) {
      if (words[index] != none) {
        return true;
      }
    }
    int ones = Words.count(words, full * Long.SIZE, len);
    return ones != (value ? 0 : len % Long.SIZE);
  }

  public void sort() {
    int zeros = len - countOnes();
    Words.fill(words, 0, zeros, false);
    Words.fill(words, zeros, len, true);
    changed();
  }

  public void reverse() {
    int used = Words.needed(len);
    for (int low = 0, high = used - 1; low <= high; low++, high--) {
      long lowWord = words[low];
      words[low] = Long.reverse(words[high]);
      words[high] = Long.reverse(lowWord);
    }
    int end = used * Long.SIZE;
    Words.copy(words, end - len, end, words, 0);
    clearTail();
    changed();
  }

  public void invert() {
    long[] bits = words;
    for (int index = 0, used = Words.needed(len); index < used; index++) {
      bits[index] = ~bits[index];
    }
    clearTail();
  }

  private void clearTail() {
    Words.fill(words, len, Words.needed(len) * Long.SIZE, false);
  }

  public void combine(BitOp op, BitSequence other) {
    if (other.len != len) {
      throw new IllegalArgumentException("The lengths differ: " + len + " and " + other.len);
    }
    op.applyAll(words, other.words, 0, Words.needed(len));
  }

  /** Tells whether all of {@code other} is found from bit {@code at} on, which may be negative. */
  public boolean matchesAt(int at, BitSequence other) {
    if (at < 0 || other.len > len - at) {
      return false;
    }
    for (int bit = 0; bit < other.len; bit += Long.SIZE) {
      long mask = Words.andBelow(Math.min(other.len - bit, Long.SIZE) - 1);
      if ((Words.read(words, at + bit) & mask) != other.words[Words.indexOf(bit)]) {
        return false;
      }
    }
    return true;
  }

  /** Consumes this sequence, and returns a new one with its contents. */
  public BitSequence detach() {
    BitSequence moved = new BitSequence(words, len);
    consume();
    words = Words.NONE;
    len = 0;
    return moved;
  }
}
