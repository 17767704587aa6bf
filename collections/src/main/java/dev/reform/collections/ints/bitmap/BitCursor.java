package dev.reform.collections.ints.bitmap;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.ints.bits.Words;
import dev.reform.core.KeyMut;
import org.jspecify.annotations.Nullable;

/** A run of the entries of a {@link BitStore}. */
final class BitCursor<V extends @Nullable Object> implements Cursor<Integer, V> {
  /** A run that spans fewer numbers than this is counted in 64 steps at most. */
  private static final int SHORT = 64 * Long.SIZE;

  private final BitStore<V> store;

  /** The first and last keys of the run. It is empty once they have crossed. */
  private int front;

  private int back;

  /** Keys that are known to follow {@code front} in its word, or zero to ask the store. */
  private long ahead;

  private int current;

  /** Negative until it is counted. */
  private int remaining = -1;

  /** Creates a run between two present keys: an empty one if either is -1. */
  BitCursor(BitStore<V> store, int first, int last) {
    this.store = store;
    this.front = first < 0 ? Integer.MAX_VALUE : first;
    this.back = last;
  }

  @Override
  public boolean hasMore() {
    return front <= back;
  }

  @Override
  public int remaining() {
    if (remaining < 0) {
      remaining = hasMore() ? store.count(front, back) : 0;
    }
    return remaining;
  }

  @Override
  public boolean cheapToCount() {
    return remaining >= 0 || (long) back - front < SHORT || store.isWhole(front, back);
  }

  /** Passes over a word at a time, and reads no further than it goes. */
  @Override
  public void skipFront(int count) {
    int left = count;
    while (left > 0 && hasMore()) {
      int inWord = Long.bitCount(ahead);
      if (0 < inWord && inWord < left && Words.indexOf(front) < Words.indexOf(back)) {
        front = Words.highest(Words.indexOf(front), ahead);
        ahead = 0;
        remaining -= inWord;
        left -= inWord;
      }
      stepFront();
      left--;
    }
  }

  @Override
  public void stepFront() {
    current = front;
    remaining--;
    if (ahead != 0) {
      front = Words.lowest(Words.indexOf(front), ahead);
      ahead &= ahead - 1;
    } else if (front == back) {
      front++;
    } else {
      front = store.next(front + 1L);
      ahead = store.words[Words.indexOf(front)] & (Words.andAbove(front) << 1);
    }
  }

  @Override
  public void stepBack() {
    current = back;
    remaining--;
    back = store.previous(back - 1L);
  }

  int intKey() {
    return current;
  }

  @Override
  public Integer key() {
    return current;
  }

  @Override
  public V value() {
    return store.valueAt(current);
  }

  @Override
  public void setValue(V value) {
    store.setValueAt(current, value);
  }

  @Override
  public KeyMut<Integer, V> handle() {
    return new KeyHandle<>(store, current);
  }

  @Override
  public void remove() {
    store.remove(current);
  }

  @Override
  public Cursor<Integer, V> splitFront(int count) {
    int first = front;
    remaining = remaining() - count;
    front = Words.select(store.words, first, count);
    ahead = 0;
    BitCursor<V> taken = new BitCursor<>(store, first, store.previous(front - 1L));
    taken.remaining = count;
    return taken;
  }
}
