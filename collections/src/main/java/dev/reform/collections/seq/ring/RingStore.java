package dev.reform.collections.seq.ring;

import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.Slots;
import org.jspecify.annotations.Nullable;

/**
 * The engine of a circular array: a store whose head moves, so that a gap opens and closes from
 * whichever side is shorter.
 *
 * <pre>
 *   [ c  d  e  .  a  b ]   remove b:   [ c  d  e  .  .  a ]
 *                 ^ head                                ^ head
 * </pre>
 *
 * <p>The owner of a ring keeps no length and no stamp, but two counts that only rise: of the
 * elements <i>added</i>, and of those <i>removed</i>. Their difference is the length, and their sum
 * the stamp. So a push writes one count and a pop the other, and neither waits for the other's
 * store, as both would with a length and a stamp.
 *
 * <p>Each access by index tests for the wrap, which makes a ring the worse choice for a stack.
 */
public abstract class RingStore<T extends @Nullable Object> extends ArrayStore<T> {
  /** Creates a store. */
  protected RingStore() {}

  /** Sets the head, and raises the two counts. */
  protected abstract void advance(int head, int added, int removed);

  @Override
  protected final void setRange(int head, int len) {
    int change = len - rawLen();
    int replaced = change == 0 ? 1 : 0;
    advance(head, Math.max(change, replaced), Math.max(-change, replaced));
  }

  @Override
  protected final int grown(int capacity, long needed) {
    return Slots.queueCapacity(capacity, needed);
  }

  @Override
  protected final int openGap(int index, int count) {
    if (index >= len() - index) {
      return super.openGap(index, count);
    }
    @Nullable Object[] array = array();
    int newHead = slot(array.length - count);
    Slots.copy(array, head(), array, newHead, index);
    return newHead;
  }

  @Override
  protected final int closeGap(int index, int count) {
    if (index >= len() - index - count) {
      return super.closeGap(index, count);
    }
    Slots.copyBackwards(array(), head(), slot(count), index);
    Slots.clear(array(), head(), count);
    return slot(count);
  }

  /** Removes the first element equal to {@code value}, or the last; tells if there was one. */
  public final boolean removeOccurrence(@Nullable Object value, boolean last) {
    int index = last ? run().lastIndexOf(value) : run().indexOf(value);
    if (index >= 0) {
      removeRange(index, index + 1);
    }
    return index >= 0;
  }

  /** Moves the elements into one piece, if they wrap. */
  public final void makeContiguous() {
    ArrayRun<T> run = run();
    if (run.lenBeforeWrap() < run.len) {
      @Nullable Object[] elements = run.toArray();
      Slots.clear(array(), head(), run.len);
      System.arraycopy(elements, 0, array(), 0, run.len);
      setRange(0, run.len);
    }
  }
}
