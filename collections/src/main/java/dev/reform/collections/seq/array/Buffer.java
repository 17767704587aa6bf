package dev.reform.collections.seq.array;

import org.jspecify.annotations.Nullable;

/** A store that holds its own fields: for a bare array, and for elements on their way elsewhere. */
public final class Buffer<T extends @Nullable Object> extends ArrayStore<T> {
  private @Nullable Object[] array;
  private int len;
  private int modCount;

  /** Takes all of {@code array} as its elements. */
  public Buffer(@Nullable Object[] array) {
    this.array = array;
    this.len = array.length;
  }

  /** Appends an element. */
  public void push(T element) {
    if (len == array.length) {
      array = Slots.grow(array);
    }
    array[len++] = element;
    modCount++;
  }

  @Override
  public @Nullable Object[] array() {
    return array;
  }

  @Override
  protected int rawLen() {
    return len;
  }

  @Override
  public int modCount() {
    return modCount;
  }

  @Override
  protected void setArray(@Nullable Object[] array) {
    this.array = array;
  }

  @Override
  protected void setRange(int head, int len) {
    this.len = len;
    modCount++;
  }
}
