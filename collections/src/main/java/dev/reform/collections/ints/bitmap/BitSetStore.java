package dev.reform.collections.ints.bitmap;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.ints.bits.BitOp;
import dev.reform.collections.ints.bits.Words;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.core.iter.DoubleEnded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine of BitvSet: a {@link BitStore} with no values, and its algebra.
 *
 * <p>To count the ones in a word takes three times as long as to combine two words. So an operation
 * on two sets that rewrites much of this one leaves it uncounted, and the next insertion or removal
 * does the counting: a read may not store the result, because threads may share the set.
 */
public final class BitSetStore extends BitStore<@Nullable Object> {
  /** This many bits take 128 megabytes. */
  static final int LIMIT = 1 << 30;

  /**
   * An operation on less than one part in this many keeps the count, which a recount would dwarf.
   */
  private static final int SMALL_PART = 4;

  public BitSetStore() {
    super(false);
  }

  @Override
  public int limit() {
    return LIMIT;
  }

  @Override
  public int capacity() {
    return words.length * Long.SIZE;
  }

  @Override
  public void resize(int capacity) {
    resizeWords(capacity);
  }

  @Override
  @Nullable Object valueAt(int key) {
    return null;
  }

  @Override
  void setValueAt(int key, @Nullable Object value) {}

  public boolean add(int key) {
    if (Words.indexOf(key) >= words.length) {
      growFor(key);
    }
    return mark(key);
  }

  @Override
  public @Nullable Object find(long key) {
    return has((int) key) ? null : ABSENT;
  }

  @Override
  public @Nullable Object assign(long key, @Nullable Object value) {
    return add((int) key) ? ABSENT : null;
  }

  @Override
  public @Nullable Object remove(long key) {
    return unmark((int) key) ? null : ABSENT;
  }

  public boolean isSubset(BitSetStore other) {
    return span() <= other.span() && !meets(other, -1L);
  }

  public boolean isDisjoint(BitSetStore other) {
    return !meets(other, 0);
  }

  /** Looks, in the words that both sets reach, for a key that is also in {@code other ^ flip}. */
  private boolean meets(BitSetStore other, long flip) {
    long[] mine = words;
    long[] theirs = other.words;
    int end = Math.min(endWord(), other.endWord());
    for (int index = firstWord(); index < end; index++) {
      if ((mine[index] & (theirs[index] ^ flip)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Replaces this set by its combination with {@code other}, which may be this set. */
  public void combine(BitOp op, BitSetStore other) {
    BitSetStore reach = op == BitOp.AND ? this : other;
    int first = reach.firstWord();
    int end = reach.endWord();
    if (end > words.length && op != BitOp.AND_NOT) {
      growFor(other.span() - 1);
    }
    end = Math.min(end, words.length);
    if (first >= end) {
      return;
    }
    boolean counts = size != UNCOUNTED && (end - first) * SMALL_PART < endWord() - firstWord();
    int outside = counts ? size - countWords(first, end) : 0;
    int endOfBoth = Math.max(first, Math.min(end, other.words.length));
    op.applyAll(words, other.words, first, endOfBoth);
    Arrays.fill(words, endOfBoth, end, 0);
    if (op == BitOp.OR) {
      blocks.raiseAll(other.blocks);
    } else {
      summarize(first, end);
    }
    size = counts ? outside + countWords(first, end) : UNCOUNTED;
    changed();
  }

  private int countWords(int first, int end) {
    return Words.count(words, first * Long.SIZE, end * Long.SIZE);
  }

  /** Moves everything here from {@code other}. */
  public void append(BitSetStore other) {
    if (other == this) {
      throw Checks.appendedToItself();
    }
    combine(BitOp.OR, other);
    other.clear();
  }

  /** Removes {@code keys}, and yields them from a copy that starts at the word of the first. */
  public DoubleEnded<Integer> drain(KeyInterval keys) {
    int offset = next(keys.low()) / Long.SIZE * Long.SIZE;
    BitSetStore taken = splitOff(keys, offset);
    return Cursors.keys(taken, taken.cursor()).map(key -> key + offset);
  }

  /** Removes {@code keys}, and returns their {@link #slice}. */
  public BitSetStore splitOff(KeyInterval keys, int offset) {
    BitSetStore moved = slice(keys, offset);
    removeAll(keys);
    return moved;
  }

  /**
   * Returns a new set of those of {@code keys} that are present, each less {@code offset}: a
   * multiple of 64 that is at most the first of them.
   */
  public BitSetStore slice(KeyInterval keys, int offset) {
    int first = next(keys.low());
    int last = previous(keys.high());
    BitSetStore slice = new BitSetStore();
    if (first >= 0 && first <= last) {
      int from = Words.indexOf(first - offset);
      slice.resize(last + 1 - offset);
      long[] copy = slice.words;
      System.arraycopy(words, Words.indexOf(first), copy, from, copy.length - from);
      copy[from] &= Words.andAbove(first);
      copy[copy.length - 1] &= Words.andBelow(last);
      slice.summarize(from, copy.length);
      slice.size = count(first, last);
    }
    return slice;
  }

  /** Consumes this store, and returns a new one with its contents. */
  public BitSetStore detach() {
    BitSetStore moved = new BitSetStore();
    consume();
    swapWords(moved);
    return moved;
  }

  private void summarize(int firstWord, int endWord) {
    for (int block = firstWord / BLOCK_WORDS; block * BLOCK_WORDS < endWord; block++) {
      summarize(block);
    }
  }

  /** Returns the index at which the first block with a key starts, or 0. */
  private int firstWord() {
    return Math.max(0, blocks.next(0)) * BLOCK_WORDS;
  }

  /** Returns the index at which the last block with a key ends, or 0. */
  private int endWord() {
    return Math.min(words.length, (blocks.last() + 1) * BLOCK_WORDS);
  }
}
