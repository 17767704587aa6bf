package dev.reform.collections.ints.bitmap;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.ints.bits.Words;
import dev.reform.collections.ints.keys.KeyInterval;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Mut;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the engines of BitvSet and VecMap share: a bit for each small key.
 *
 * <pre>
 *   blocks   1              0              1               a flag for each 16 words
 *   words    0 0 9 0 ... 0  0 0 0 0 ... 0  4 0 0 0 ... 0   the keys 128, 131 and 2050
 * </pre>
 *
 * <p>The summary lets a search jump over empty stretches. Without it, finding an end, stepping and
 * clearing would cost the capacity, and emptying a set from one end would be quadratic.
 */
public abstract class BitStore<V extends @Nullable Object> extends NumberStore<Integer, V> {
  /** Two cache lines: quick to scan, and enough that bulk changes spend little on the summary. */
  static final int BLOCK_WORDS = 16;

  /** Stands in {@link #size} for a number that has not been worked out. */
  public static final int UNCOUNTED = -1;

  private static final int BLOCK_KEYS = BLOCK_WORDS * Long.SIZE;

  /** Bit {@code k} is set where {@code k} is a key. */
  public long[] words = Words.NONE;

  /** Flag {@code b} is raised where block {@code b} of the words is not all zero. */
  public Flags blocks = Flags.NONE;

  /** The number of ones in the words, or UNCOUNTED until a key is next added or removed. */
  public int size;

  BitStore(boolean valued) {
    super(valued);
  }

  /** Returns the greatest capacity, which is one more than the greatest key. */
  public abstract int limit();

  /** Returns the least key that would make the store grow. */
  abstract int capacity();

  /** Moves to arrays that hold the keys below {@code capacity}, as all present keys are. */
  abstract void resize(int capacity);

  /** Returns the value of a key that is present. */
  abstract V valueAt(int key);

  /** Replaces the value of a key that is present. */
  abstract void setValueAt(int key, V value);

  @Override
  public final Integer box(long key) {
    return (int) key;
  }

  @Override
  public final long unbox(Object key) {
    return (Integer) key;
  }

  @Override
  public final int size() {
    return size != UNCOUNTED ? size : count(next(0), span() - 1);
  }

  public final boolean has(int key) {
    return (Words.at(words, Words.indexOf(key)) & (1L << key)) != 0;
  }

  /**
   * Records a key that is below the capacity, and tells whether it is new. That cannot be
   * predicted, so nothing here branches on it.
   */
  final boolean mark(int key) {
    int index = Words.indexOf(key);
    long word = words[index];
    int added = (int) (~word >>> key) & 1;
    size = size() + added;
    words[index] = word | (1L << key);
    if (word == 0) {
      blocks.set(index / BLOCK_WORDS, true);
    }
    changed(added);
    return added != 0;
  }

  /**
   * Forgets any key, and tells whether it was there. As {@link #mark}, it does not branch on that.
   */
  public final boolean unmark(int key) {
    int index = Words.indexOf(key);
    if (index >= words.length) {
      return false;
    }
    long word = words[index];
    int removed = (int) (word >>> key) & 1;
    size = size() - removed;
    words[index] = word & ~(1L << key);
    if (word == 1L << key) {
      summarize(index / BLOCK_WORDS);
    }
    changed(removed);
    return removed != 0;
  }

  /** Brings the flag of a block up to date. */
  final void summarize(int block) {
    blocks.set(block, scanUp(block * BLOCK_WORDS) >= 0);
  }

  /** Makes room for {@code key}, or refuses it. */
  public final void growFor(int key) {
    if (key < 0 || key >= limit()) {
      throw new IllegalArgumentException(
          "Key " + key + " is not between 0 and the limit of " + (limit() - 1));
    }
    if (key >= capacity()) {
      resize(Capacity.grown(capacity(), key + 1L, limit()));
    }
  }

  /** Makes room for {@code additional} keys above the greatest, and returns the capacity. */
  public final int reserve(int additional, boolean exact) {
    int needed = Capacity.needed(span(), additional, limit());
    if (needed > capacity()) {
      resize(exact ? needed : Capacity.grown(capacity(), needed, limit()));
    }
    return capacity();
  }

  /** Makes room for the keys below {@code len}. */
  public final void reserveLen(int len) {
    if (Capacity.requested(len, limit()) > capacity()) {
      resize(len);
    }
  }

  /** The part of {@link #resize} that concerns the keys. It allocates before it writes. */
  final void resizeWords(int capacity) {
    int length = Words.needed(capacity);
    if (length == 0) {
      words = Words.NONE;
      blocks = Flags.NONE;
    } else if (length != words.length) {
      Flags resized = blocks.resized((length + BLOCK_WORDS - 1) / BLOCK_WORDS);
      words = Arrays.copyOf(words, length);
      blocks = resized;
    }
  }

  /** Exchanges keys with {@code other}. */
  final void swapWords(BitStore<V> other) {
    long[] theirWords = other.words;
    Flags theirBlocks = other.blocks;
    int theirSize = other.size;
    other.words = words;
    other.blocks = blocks;
    other.size = size;
    words = theirWords;
    blocks = theirBlocks;
    size = theirSize;
    changed();
    other.changed();
  }

  /** Returns one more than the greatest key, or 0. */
  public final int span() {
    return previous(Long.MAX_VALUE) + 1;
  }

  /** Returns the least key from {@code from} on, or -1. */
  public final int next(long from) {
    int bit = (int) Math.max(0, Math.min(from, Integer.MAX_VALUE));
    int index = Words.indexOf(bit);
    if (index >= words.length) {
      return -1;
    }
    long rest = words[index] & Words.andAbove(bit);
    if (rest != 0) {
      return Words.lowest(index, rest);
    }
    index = nextWord(index + 1);
    return index < 0 ? -1 : Words.lowest(index, words[index]);
  }

  /** Returns the greatest key up to {@code from}, or -1. */
  final int previous(long from) {
    if (from < 0 || words.length == 0) {
      return -1;
    }
    int bit = (int) Math.min(from, (long) words.length * Long.SIZE - 1);
    int index = Words.indexOf(bit);
    long rest = words[index] & Words.andBelow(bit);
    if (rest != 0) {
      return Words.highest(index, rest);
    }
    index = previousWord(index - 1);
    return index < 0 ? -1 : Words.highest(index, words[index]);
  }

  /** Returns the least index from {@code from} on of a word that is not zero, or -1. */
  final int nextWord(int from) {
    int index = scanUp(from);
    if (index >= 0) {
      return index;
    }
    int block = blocks.next(from / BLOCK_WORDS + 1);
    return block < 0 ? -1 : scanUp(block * BLOCK_WORDS);
  }

  private int previousWord(int from) {
    int index = scanDown(from);
    if (index >= 0) {
      return index;
    }
    int block = blocks.previous(from / BLOCK_WORDS - 1);
    return block < 0 ? -1 : scanDown(block * BLOCK_WORDS + BLOCK_WORDS - 1);
  }

  /** Looks for a word that is not zero, from {@code from} to the end of its block. */
  private int scanUp(int from) {
    int end = Math.min(words.length, (from / BLOCK_WORDS + 1) * BLOCK_WORDS);
    for (int index = from; index < end; index++) {
      if (words[index] != 0) {
        return index;
      }
    }
    return -1;
  }

  /** Looks for a word that is not zero, from {@code from} back to the start of its block. */
  private int scanDown(int from) {
    int start = from / BLOCK_WORDS * BLOCK_WORDS;
    for (int index = from; index >= start; index--) {
      if (words[index] != 0) {
        return index;
      }
    }
    return -1;
  }

  /** Counts the keys from {@code first} to {@code last}, which are both present or both -1. */
  final int count(int first, int last) {
    if (size != UNCOUNTED && isWhole(first, last)) {
      return size;
    }
    int count = 0;
    for (int from = first; from >= 0 && from <= last; from = next(endOfRun(from, last))) {
      count += Words.count(words, from, endOfRun(from, last));
    }
    return count;
  }

  /** Tells whether two keys are the least and the greatest. */
  final boolean isWhole(int first, int last) {
    return first == next(0) && last == span() - 1;
  }

  /** Returns where a run ends that stays in one block and does not pass {@code last}. */
  private static int endOfRun(int from, int last) {
    return Math.min(last + 1, (from / BLOCK_KEYS + 1) * BLOCK_KEYS);
  }

  @Override
  protected void removeAll(KeyInterval keys) {
    int last = previous(keys.high());
    for (int from = next(keys.low()); from >= 0 && from <= last; from = next(from)) {
      int to = endOfRun(from, last);
      size = size() - Words.count(words, from, to);
      Words.fill(words, from, to, false);
      summarize(from / BLOCK_KEYS);
      changed();
    }
  }

  @Override
  public final long endKey(boolean last) {
    return last ? span() - 1 : next(0);
  }

  @Override
  public final @Nullable Object seek(long key, boolean above, Part part) {
    int found = above ? next(key) : previous(key);
    return found < 0 ? ABSENT : part.of(found, valueAt(found));
  }

  @Override
  public final BitCursor<V> cursor(KeyInterval keys) {
    return new BitCursor<>(this, next(keys.low()), previous(keys.high()));
  }

  @Override
  public final boolean cheapToCount(Supplier<? extends Cursor<?, ?>> run) {
    return run.get().cheapToCount();
  }

  @Override
  public final Place<Integer, V> place(Integer key) {
    return placeOf(key);
  }

  public final Place<Integer, V> placeOf(int key) {
    return new BitPlace(key);
  }

  private final class BitPlace extends Place<Integer, V> {
    private final int key;

    BitPlace(int key) {
      super(BitStore.this);
      this.key = key;
    }

    @Override
    protected boolean found() {
      return has(key);
    }

    @Override
    protected Integer readKey() {
      return key;
    }

    @Override
    protected V read() {
      return valueAt(key);
    }

    @Override
    protected void write(V value) {
      setValueAt(key, value);
    }

    @Override
    protected Mut<V> handle() {
      return new KeyHandle<>(BitStore.this, key);
    }

    @Override
    protected void add(V value) {
      assign(key, value);
    }

    @Override
    protected void delete() {
      BitStore.this.remove(key);
    }
  }
}
