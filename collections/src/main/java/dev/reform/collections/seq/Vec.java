package dev.reform.collections.seq;

import static dev.reform.collections.internal.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.Capacity;
import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Collecting;
import dev.reform.collections.internal.Owned;
import dev.reform.collections.internal.SerialForm;
import dev.reform.collections.internal.Span;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A growing array: the sequence to choose unless there is a reason for another.
 *
 * <pre>{@code
 * Vec<String> stack = Vec.of("a", "b");
 * stack.push("c");
 * stack.get(5); // None
 * stack.pop();  // Some(c)
 * }</pre>
 *
 * <p>The methods that leave the length alone are those of {@link Slice}. A change of length or
 * capacity is structural, and so are {@code sort} and {@code reverse}: older iterators, handles and
 * windows then throw {@link java.util.ConcurrentModificationException}, as does a method whose
 * callback made the change.
 *
 * <p>A Vec holds at most {@code Integer.MAX_VALUE - 8} elements; adding more throws {@link
 * IllegalStateException}. If memory runs out while it grows, it stays as it was.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class Vec<T extends @Nullable Object> extends Slice<T> implements Extend<T> {
  private static final long serialVersionUID = 1L;

  /** The length of a consumed Vec. No index is below it, so hot paths need no other check. */
  private static final int CONSUMED = -1;

  /**
   * Holds the elements in its first {@code len} slots, and null in the rest. It is an {@code
   * Object[]} exactly, unless it came from {@link #fromRawParts}.
   */
  transient @Nullable Object[] array;

  private transient int len;
  private transient int stamp;

  /** Creates an empty Vec, which holds no array yet. O(1). */
  public Vec() {
    this(Slots.NONE, 0);
  }

  Vec(ArrayRun<? extends T> source) {
    this(source.toStorage(source.len), source.len);
  }

  private Vec(@Nullable Object[] array, int len) {
    this.array = array;
    this.len = len;
  }

  /**
   * Returns an empty Vec with room for {@code capacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <T extends @Nullable Object> Vec<T> withCapacity(int capacity) {
    return new Vec<>(Slots.allocate(Capacity.requested(capacity, MAX_ARRAY)), 0);
  }

  /** Returns a Vec of {@code elements}, which are copied. O(n). */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only read.
  public static <T extends @Nullable Object> Vec<T> of(T... elements) {
    return new Vec<T>(new ArrayRun<T>(elements));
  }

  /** Returns a Vec of what {@code items} yields. O(n). */
  public static <T extends @Nullable Object> Vec<T> from(Iterable<? extends T> items) {
    return new Vec<T>(Bulk.<T>runOf(items));
  }

  /**
   * Returns a Vec that takes over {@code array}, whose first {@code len} slots are its elements.
   * Nothing is copied; the other slots are cleared. O(spare capacity).
   *
   * <p>The caller guarantees that nothing else uses the array from now on. If it cannot hold every
   * {@code T}, like a {@code String[]} under a {@code Vec<Object>}, the Vec moves to one that can
   * when it needs to.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= len <= array.length}
   */
  public static <T extends @Nullable Object> Vec<T> fromRawParts(T[] array, int len) {
    Slots.clear(array, Checks.position(len, array.length), array.length - len);
    return new Vec<>(array, len);
  }

  /** Returns a collector of a stream's elements, in order. O(n) in all. */
  public static <T extends @Nullable Object> Collector<T, ?, Vec<T>> collector() {
    return Collecting.<T, Vec<T>>items(Vec::new, Vec::append);
  }

  /** Returns a Vec of the same elements, with no spare capacity. O(n). */
  public Vec<T> copy() {
    return toOwned();
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int len() {
    checkUsable();
    return len;
  }

  /** Returns how many elements fit before the array must grow. O(1). */
  public int capacity() {
    checkUsable();
    return array.length;
  }

  /**
   * Makes room for at least {@code additional} more elements. O(n), but amortised over repeats.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserve(int additional) {
    int needed = Capacity.needed(len(), additional, MAX_ARRAY);
    if (needed > array.length) {
      reallocate(Capacity.grown(array.length, needed, MAX_ARRAY));
    }
  }

  /**
   * Makes room for {@code additional} more elements, and grows no further than that. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserveExact(int additional) {
    int needed = Capacity.needed(len(), additional, MAX_ARRAY);
    if (needed > array.length) {
      reallocate(needed);
    }
  }

  /**
   * As {@link #reserve}, but returns the new capacity, or an Err if the limit or the memory left
   * does not allow it. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return Capacity.tryReserve(
        len(),
        additional,
        () -> {
          reserve(additional);
          return array.length;
        });
  }

  /** Gives up all spare capacity. O(n). */
  public void shrinkToFit() {
    if (len() < array.length) {
      reallocate(len);
    }
  }

  /** Adds {@code value} at the end. Amortised O(1). */
  public void push(T value) {
    @Nullable Object[] slots = array;
    int end = len;
    if (end < 0 || end >= slots.length) {
      slots = roomForOne();
    }
    try {
      slots[end] = value;
    } catch (ArrayStoreException tooNarrow) {
      roomForOne()[end] = value;
    }
    len = end + 1;
    stamp++;
  }

  /** Takes the last element, or None if empty. O(1). */
  public Option<T> pop() {
    boolean present = len() > 0;
    return Option.when(present, cast(present ? removeLast() : null));
  }

  /**
   * Puts {@code value} at {@code index}, moving later elements up. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, T value) {
    openGap(index, 1);
    array[index] = value;
  }

  /** Takes the element at {@code index}, moving later ones down; None if absent. O(n − index). */
  public Option<T> take(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? removeAt(index) : null));
  }

  /** Takes the element at {@code index}, putting the last in its place; None if absent. O(1). */
  public Option<T> swapTake(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? swapRemove(index) : null));
  }

  /** Does {@link #push}. Amortised O(1). */
  @Override
  public void extendOne(T item) {
    push(item);
  }

  /** Adds the k {@code items} at the end. They may come from this Vec. Amortised O(k). */
  @Override
  public void extend(Iterable<? extends T> items) {
    checkUsable();
    Bulk.<T>feed(items, run -> insertAll(len(), run));
  }

  /**
   * Moves the k elements of {@code other} to the end, leaving it empty. Amortised O(k).
   *
   * @throws IllegalArgumentException if {@code other} is this Vec
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(Vec<? extends T> other) {
    checkUsable();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    insertAll(len, other.run());
    other.clear();
  }

  /**
   * Sets the length, by dropping elements from the end or adding {@code value} there. Amortised
   * O(change in length).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative or past the limit
   */
  public void resize(int newLen, T value) {
    int oldLen = len();
    truncate(newLen);
    if (Capacity.requested(newLen, MAX_ARRAY) > oldLen) {
      openGap(oldLen, newLen - oldLen);
      Arrays.fill(array, oldLen, newLen, value);
    }
  }

  /**
   * Keeps at most the first {@code newLen} elements. O(elements dropped).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative
   */
  public void truncate(int newLen) {
    removeRange(Math.min(Checks.count("newLen", newLen, len()), len), len);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  public void clear() {
    truncate(0);
  }

  /** Keeps the elements that pass {@code predicate}. If that throws, nothing changes. O(n). */
  public void retain(Predicate<? super T> predicate) {
    truncate(run().sift(predicate, true));
  }

  /** Keeps only the first of each stretch of equal elements. O(n). */
  public void dedup() {
    retain(new NotRepeated<T>());
  }

  /**
   * Moves the elements from {@code index} on to a new Vec. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public Vec<T> splitOff(int index) {
    Vec<T> rest = new Vec<T>(run().sub(Checks.position(index, len), len));
    truncate(index);
    return rest;
  }

  /** Removes all elements at once, and yields them. The capacity stays. O(n). */
  public Drain<T> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the elements of {@link #range} at once, and yields them. O(n − first index). */
  public Drain<T> drain(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    Drain<T> drain = Owned.drain(new Emptying<>(run().sub(span.from(), span.to())));
    removeRange(span.from(), span.to());
    return drain;
  }

  /**
   * Consumes this Vec, and yields its elements. All further use of it throws {@link
   * IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    IntoIter<T> elements = Owned.intoIter(new Emptying<T>(array, 0, len()));
    consume();
    return elements;
  }

  /** Returns a live List of the elements, which can grow and shrink. O(1). */
  @Override
  public List<T> asList() {
    checkUsable();
    return new VecList<>(this);
  }

  @Override
  ArrayRun<T> run() {
    return new ArrayRun<>(this);
  }

  @Override
  boolean isConsumed() {
    return len < 0;
  }

  @Override
  void checkUsable() {
    if (len < 0) {
      throw Checks.consumed();
    }
  }

  @Override
  int stamp() {
    return stamp;
  }

  @Override
  void checkStamp(int expected) {
    if (stamp != expected) {
      throw isConsumed() ? Checks.consumed() : Checks.stale();
    }
  }

  @Override
  T read(int index) {
    return cast(array[index]);
  }

  @Override
  void write(int index, T value) {
    try {
      array[index] = value;
    } catch (ArrayStoreException tooNarrow) {
      widen();
      array[index] = value;
    }
  }

  @Override
  void reordered() {
    stamp++;
  }

  /** Consumes this Vec, and returns a new one that has its storage. */
  Vec<T> moved() {
    Vec<T> heir = new Vec<>(array, len());
    consume();
    return heir;
  }

  private void consume() {
    array = Slots.NONE;
    len = CONSUMED;
    stamp++;
  }

  T removeLast() {
    int last = len - 1;
    T element = read(last);
    array[last] = null;
    len = last;
    stamp++;
    return element;
  }

  T removeAt(int index) {
    T element = at(index);
    int last = len - 1;
    if (index < last) {
      System.arraycopy(array, index + 1, array, index, last - index);
    }
    array[last] = null;
    len = last;
    stamp++;
    return element;
  }

  private T swapRemove(int index) {
    T element = read(index);
    array[index] = array[len - 1];
    removeLast();
    return element;
  }

  void removeRange(int from, int to) {
    if (from < to) {
      int newLen = len - (to - from);
      System.arraycopy(array, to, array, from, len - to);
      Arrays.fill(array, newLen, len, null);
      len = newLen;
      stamp++;
    }
  }

  /** The {@code source} may be borrowed from this Vec only if {@code index} is its length. */
  void insertAll(int index, ArrayRun<? extends T> source) {
    if (source.len > 0) {
      openGap(index, source.len);
      source.copyTo(array, index);
    }
  }

  private void openGap(int index, int count) {
    Checks.position(index, len());
    makeRoom(count);
    System.arraycopy(array, index, array, index + count, len - index);
    len += count;
    stamp++;
  }

  /** Makes sure that the array can take {@code count} more elements, whatever their class. */
  void makeRoom(int count) {
    if (count > array.length - len()) {
      reallocate(Slots.grown(array.length, (long) len + count));
    } else if (array.getClass() != Object[].class) {
      widen();
    }
  }

  /** Returns the array, with a free slot after the last element that can take any class. */
  @Nullable Object[] roomForOne() {
    if (len < 0 || len >= array.length || array.getClass() != Object[].class) {
      makeRoom(1);
    }
    return array;
  }

  /** Takes in the slot that {@link #roomForOne} made, which the caller fills. */
  void countOneMore() {
    len++;
    stamp++;
  }

  private void widen() {
    array = Arrays.copyOf(array, array.length, Object[].class);
  }

  private void reallocate(int capacity) {
    array = capacity == 0 ? Slots.NONE : Arrays.copyOf(array, capacity, Object[].class);
    stamp++;
  }

  /**
   * Writes this Vec.
   *
   * @serialData the version, the length and the elements in order
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeItems(out, len(), iter());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    array = Slots.NONE;
    SerialForm.readHeader(in);
    SerialForm.<T>readItems(in, MAX_ARRAY, this::push);
  }
}
