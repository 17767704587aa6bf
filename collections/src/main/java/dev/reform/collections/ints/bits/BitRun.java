package dev.reform.collections.ints.bits;

import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Handle;
import dev.reform.core.KeyMut;

/**
 * A run of a bit sequence, as a cursor from index to bit, so that the shared iterators serve it.
 */
public final class BitRun implements Cursor<Integer, Boolean> {
  private final BitSequence bits;
  private int from;
  private int to;
  private int current;

  public BitRun(BitSequence bits, int from, int to) {
    this.bits = bits;
    this.from = from;
    this.to = to;
  }

  @Override
  public boolean hasMore() {
    return from < to;
  }

  @Override
  public int remaining() {
    return to - from;
  }

  @Override
  public void stepFront() {
    current = from++;
  }

  @Override
  public void stepBack() {
    current = --to;
  }

  @Override
  public void skipFront(int count) {
    from += Math.min(count, remaining());
  }

  @Override
  public void skipBack(int count) {
    to -= Math.min(count, remaining());
  }

  @Override
  public Integer key() {
    return current;
  }

  @Override
  public Boolean value() {
    return bits.get(current);
  }

  @Override
  public void setValue(Boolean value) {
    bits.set(current, value);
  }

  @Override
  public KeyMut<Integer, Boolean> handle() {
    return new BitHandle(bits, current);
  }

  @Override
  public void remove() {
    bits.remove(current);
    if (current < from) {
      from--;
      to--;
    }
  }

  @Override
  public Cursor<Integer, Boolean> splitFront(int count) {
    from += count;
    return new BitRun(bits, from - count, from);
  }

  /** A handle on one bit. */
  public static final class BitHandle extends Handle<Boolean> implements KeyMut<Integer, Boolean> {
    private final BitSequence bits;
    private final int expectedModCount;
    private final int index;

    public BitHandle(BitSequence bits, int index) {
      this.bits = bits;
      this.expectedModCount = bits.modCount();
      this.index = index;
    }

    @Override
    public Integer key() {
      check();
      return index;
    }

    @Override
    protected void check() {
      bits.checkModCount(expectedModCount);
    }

    @Override
    protected Boolean read() {
      return bits.get(index);
    }

    @Override
    protected void write(Boolean value) {
      bits.set(index, value);
    }
  }
}
