package dev.reform.collections.seq.array;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.internal.view.Run;
import dev.reform.collections.internal.view.RunSpliterator;
import dev.reform.core.Bound;
import dev.reform.core.Result;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine of a growing array, written over fields that belong to someone else.
 *
 * <p>Most sequences are tiny, so an object between a collection and its array would cost more than
 * the elements do. A Vec, a RingBuf and each drop-in therefore hold the array, the length and the
 * modCount themselves, and do their few one-step operations there. For the rest they make a store:
 * an object with no state but its owner, which the JIT mostly removes.
 *
 * <pre>
 *   Vec ---&gt; array          ArrayList ---&gt; array
 *    ^                         ^
 *   store                    store &lt;--- the Vec that backing() gives
 * </pre>
 *
 * <p>The facade of a drop-in is <i>hosted</i>: it has no elements of its own, and does everything
 * through the store of its host. So a drop-in is the same with a facade as without.
 *
 * <p>The elements lie from the head on, as {@link Slots} draws, and every other slot is null. An
 * array is the worse choice where elements come and go far from its ends.
 */
public abstract class ArrayStore<T extends @Nullable Object>
    implements Supplier<Run<T>>, Host<ArrayStore<T>> {
  /** The length of a consumed collection. No index is below it, so hot paths need no other test. */
  public static final int CONSUMED = -1;

  /** Creates a store. */
  protected ArrayStore() {}

  /** Returns the array. It is an {@code Object[]} exactly, unless the user supplied it. */
  public abstract @Nullable Object[] array();

  /** Returns the slot of the first element. */
  public int head() {
    return 0;
  }

  /** Returns the number of elements, or {@link #CONSUMED}. */
  protected abstract int rawLen();

  /** Returns a number that every structural change alters. */
  public abstract int modCount();

  /** Replaces the array. By itself that is no structural change. */
  protected abstract void setArray(@Nullable Object[] array);

  /** Records a structural change, after which {@code len} elements lie from {@code head} on. */
  protected abstract void setRange(int head, int len);

  /** Returns the number of elements, or throws if they have been consumed. */
  public final int len() {
    int len = rawLen();
    if (len < 0) {
      throw Slots.unusable(array());
    }
    return len;
  }

  @Override
  public final boolean isConsumed() {
    return rawLen() == CONSUMED && array().length == 0;
  }

  /** Throws unless the structure is as it was when {@link #modCount()} gave {@code expected}. */
  public final void checkModCount(int expected) {
    if (modCount() != expected) {
      throw isConsumed() ? Checks.consumed() : Checks.stale();
    }
  }

  /** Records that elements have changed places. */
  public final void reordered() {
    setRange(head(), len());
  }

  /** Returns the slot of an index from 0 to the capacity. */
  protected final int slot(int index) {
    return Slots.slot(array(), head(), index);
  }

  /** Reads an element, unchecked. */
  public final T read(int index) {
    return cast(array()[slot(index)]);
  }

  /** Writes an element, unchecked. */
  public final void write(int index, T value) {
    writeSlot(slot(index), value);
  }

  /** Writes to a slot of the array. */
  protected void writeSlot(int slot, T value) {
    array()[slot] = value;
  }

  /** Borrows the elements, or throws if they have been consumed. */
  public final ArrayRun<T> run() {
    return new ArrayRun<>(this, modCount(), head(), len());
  }

  /** Returns {@link #run()}, to a spliterator that binds late. */
  @Override
  public final Run<T> get() {
    return run();
  }

  /** Returns a spliterator that is sized, and has the given {@code characteristics} too. */
  public final Spliterator<T> spliterator(int characteristics) {
    int unused = len();
    return new RunSpliterator<>(this, characteristics);
  }

  /** Returns the length of the array. */
  public final int capacity() {
    int unused = len();
    return array().length;
  }

  /** The body of {@code reserve}. */
  public final void reserve(int additional) {
    int needed = Capacity.needed(len(), additional, MAX_ARRAY);
    if (needed > capacity()) {
      reallocate(Capacity.grown(capacity(), needed, MAX_ARRAY));
    }
  }

  /** The body of {@code reserveExact}. */
  public final void reserveExact(int additional) {
    int needed = Capacity.needed(len(), additional, MAX_ARRAY);
    if (needed > capacity()) {
      reallocate(needed);
    }
  }

  /** The body of {@code tryReserve}. */
  public final Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(
        len(),
        additional,
        () -> {
          reserve(additional);
          return capacity();
        });
  }

  /** Gives up all spare capacity. */
  public final void shrinkToFit() {
    if (len() < capacity()) {
      reallocate(len());
    }
  }

  /** Makes sure that the array can take {@code count} more elements, whatever their class. */
  public final void makeRoom(int count) {
    @Nullable Object[] array = array();
    if (count > array.length - len()) {
      reallocate(grown(array.length, (long) len() + count));
    } else if (array.getClass() != Object[].class) {
      widen();
    }
  }

  /** Returns the capacity to grow to when {@code needed} elements do not fit. */
  protected int grown(int capacity, long needed) {
    return Slots.listCapacity(capacity, needed);
  }

  /** Moves from an array that the user supplied to one that can hold anything. */
  protected final void widen() {
    setArray(Slots.copyOf(array(), array().length));
  }

  private void reallocate(int capacity) {
    int len = len();
    setArray(head() == 0 ? Slots.copyOf(array(), capacity) : run().toStorage(capacity));
    setRange(0, len);
  }

  /** Puts {@code value} at {@code index}, or throws if that is no position. */
  public final void insert(int index, T value) {
    int head = makeGap(index, 1);
    array()[Slots.slot(array(), head, index)] = value;
    setRange(head, len() + 1);
  }

  /** The {@code source} may be borrowed from this store only if {@code index} is its length. */
  public final void insertAll(int index, ArrayRun<? extends T> source) {
    insertAll(index, source.array(), source.head, source.len);
  }

  /**
   * Inserts the {@code count} elements that lie in {@code source} from the slot {@code from} on.
   */
  public final void insertAll(int index, @Nullable Object[] source, int from, int count) {
    if (count > 0) {
      int head = makeGap(index, count);
      Slots.copy(source, from, array(), Slots.slot(array(), head, index), count);
      setRange(head, len() + count);
    }
  }

  /** Appends {@code count} copies of {@code value} to a store whose head is slot 0. */
  public final void fill(int count, T value) {
    int len = len();
    makeRoom(count);
    Arrays.fill(array(), len, len + count, value);
    setRange(0, len + count);
  }

  /**
   * Frees {@code count} slots at {@code index}, and returns the new head. The caller fills them
   * before it sets the length, so that a reader in another thread meets no null.
   */
  private int makeGap(int index, int count) {
    Checks.position(index, len());
    makeRoom(count);
    return openGap(index, count);
  }

  /** Moves elements aside to free {@code count} slots at {@code index}. Returns the new head. */
  protected int openGap(int index, int count) {
    int after = len() - index;
    if (after > 0) {
      System.arraycopy(array(), index, array(), index + count, after);
    }
    return 0;
  }

  /** Moves elements over the {@code count} at {@code index}. Returns the new head. */
  protected int closeGap(int index, int count) {
    @Nullable Object[] array = array();
    int newLen = len() - count;
    if (index < newLen) {
      System.arraycopy(array, index + count, array, index, newLen - index);
    }
    Arrays.fill(array, newLen, newLen + count, null);
    return 0;
  }

  /** Removes a valid range, which may be empty. */
  public final void removeRange(int from, int to) {
    if (from < to) {
      setRange(closeGap(from, to - from), len() - (to - from));
    }
  }

  /** Removes an element and returns it, or throws if there is no such index. */
  public final T removeIndex(int index) {
    T element = read(Checks.index(index, len()));
    removeRange(index, index + 1);
    return element;
  }

  /** The body of {@code truncate}. */
  public final void truncate(int newLen) {
    int len = len();
    removeRange(Math.min(Checks.count("newLen", newLen, len), len), len);
  }

  /**
   * Keeps the elements for which {@code predicate} answers {@code keep}, and tells whether any
   * left. If it throws, nothing changes.
   */
  public boolean retain(Predicate<? super T> predicate, boolean keep) {
    Objects.requireNonNull(predicate, "predicate");
    int len = len();
    int kept = run().sift(predicate, keep);
    removeRange(kept, len);
    return kept < len;
  }

  /** The body of {@code drain}. */
  public final Drain<T> drain(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    @Nullable Object[] taken = run().sub(span.from(), span.to()).toArray();
    Drain<T> drain = Owned.drain(new ArrayDrain<T>(taken, 0, taken.length));
    removeRange(span.from(), span.to());
    return drain;
  }

  /** The body of {@code intoIter}. */
  public final IntoIter<T> intoIter() {
    IntoIter<T> elements = Owned.intoIter(new ArrayDrain<T>(array(), head(), len()));
    consume();
    return elements;
  }

  /** Lets go of the array, for good. */
  public final void consume() {
    setArray(Slots.NONE);
    setRange(0, CONSUMED);
  }

  /** Only the store of a drop-in has a facade. */
  @Override
  public @Nullable Object facade() {
    return null;
  }

  @Override
  public void setFacade(Object facade) {
    throw new UnsupportedOperationException("Only the store of a drop-in has a facade");
  }

  /** Takes the facade's elements, since a facade that is still being read will add the rest. */
  @Override
  public final ArrayStore<T> unite(ArrayStore<T> facades, boolean filled) {
    setArray(facades.array());
    setRange(facades.head(), facades.len());
    return this;
  }

  @Override
  public final void copyFrom(ArrayStore<T> source) {
    insertAll(len(), source.run());
  }

  /** Writes the length and the elements to a stream. */
  public final void writeElements(ObjectOutputStream out) throws IOException {
    SerialForm.writeItems(out, len(), new RunIter<>(run(), 0, len()));
  }

  /** Appends what {@link #writeElements} wrote. */
  public final void readElements(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.<T>readItems(in, MAX_ARRAY, element -> insert(len(), element));
  }

  /** Refuses a stream that has put null into a queue. */
  public final void refuseNull() throws InvalidObjectException {
    if (run().indexOf(null) >= 0) {
      throw new InvalidObjectException("A queue cannot hold null");
    }
  }
}
