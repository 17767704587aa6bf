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
 * <p>A push or a pop is a dozen instructions, so each field that it writes shows. The owner of a
 * ring therefore keeps neither a length nor a modCount, but two numbers that give them:
 *
 * <ul>
 *   <li>The <i>end</i> is the head plus the length, not wrapped. It may pass the end of the array,
 *       and overflow, so it is only ever subtracted from.
 *   <li>The <i>modCountPlusLen</i> is what its name says. A push adds 2 to it, and a pop leaves it
 *       be.
 * </ul>
 *
 * <p>Each access by index tests for the wrap, which makes a ring the worse choice for a stack.
 */
public abstract class RingStore<T extends @Nullable Object> extends ArrayStore<T> {
  /** Creates a store. */
  protected RingStore() {}

  /** Sets the head and the end, and adds {@code change} to the modCountPlusLen. */
  protected abstract void advance(int head, int end, int change);

  @Override
  protected final void setRange(int head, int len) {
    advance(head, head + len, 1 + len - rawLen());
  }

  @Override
  protected final int grown(int capacity, long needed) {
    return Slots.queueCapacity(capacity, needed);
  }

  @Override
  protected final int openGap(int index, int count) {
    @Nullable Object[] array = array();
    int after = len() - index;
    if (index >= after) {
      Slots.copyBackwards(array, slot(index), slot(index + count), after);
      return head();
    }
    int newHead = slot(array.length - count);
    Slots.copy(array, head(), array, newHead, index);
    return newHead;
  }

  @Override
  protected final int closeGap(int index, int count) {
    @Nullable Object[] array = array();
    int after = len() - index - count;
    if (index >= after) {
      Slots.copy(array, slot(index + count), array, slot(index), after);
      Slots.clear(array, slot(index + after), count);
      return head();
    }
    Slots.copyBackwards(array, head(), slot(count), index);
    Slots.clear(array, head(), count);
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
