package dev.reform.collections.seq;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.ArrayStore;
import dev.reform.collections.seq.array.RunIter;
import dev.reform.collections.seq.array.Slots;
import dev.reform.collections.seq.shared.NotRepeated;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
 * capacity is structural, and so are the sorts and {@code reverse}: older iterators, handles and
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

  static {
    Access.<Vec<?>>grant(Vec.class, vec -> vec.store(), (vec, host) -> vec.moveTo(host));
  }

  /**
   * Holds the elements in its first {@code len} slots, and null in the rest. It is an {@code
   * Object[]} exactly, unless it came from {@link #fromRawParts}.
   */
  transient @Nullable Object[] array;

  /** Negative if hosted or consumed, so that one test sends both off the hot paths. */
  private transient int len;

  private transient int modCount;

  /** The store of the drop-in list that the elements belong to, if they do. */
  private transient @Nullable ArrayStore<T> host;

  /** Creates an empty Vec, which holds no array yet. O(1). */
  public Vec() {
    this(Slots.NONE, 0);
  }

  Vec(ArrayRun<? extends T> source) {
    this(source.toStorage(source.len), source.len);
  }

  Vec(@Nullable Object[] array, int len) {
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
    return new Vec<T>(ArrayRun.<T>of(elements));
  }

  /** Returns a Vec of what {@code items} yields. O(n). */
  public static <T extends @Nullable Object> Vec<T> from(Iterable<? extends T> items) {
    return new Vec<T>(ArraySources.<T>runOf(items));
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
    return len >= 0 ? len : store().len();
  }

  /** Returns how many elements fit before the array must grow. O(1). */
  public int capacity() {
    return store().capacity();
  }

  /**
   * Makes room for at least {@code additional} more elements. O(n), but amortised over repeats.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserve(int additional) {
    store().reserve(additional);
  }

  /**
   * Makes room for {@code additional} more elements, and grows no further than that. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserveExact(int additional) {
    store().reserveExact(additional);
  }

  /**
   * As {@link #reserve}, but returns the new capacity, or an Err if the limit or the memory left
   * does not allow it. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return store().tryReserve(additional);
  }

  /** Gives up all spare capacity. O(n). */
  public void shrinkToFit() {
    store().shrinkToFit();
  }

  /** Adds {@code value} at the end. Amortised O(1). */
  public void push(T value) {
    @Nullable Object[] slots = array;
    int end = len;
    if (end < 0) {
      insert(len(), value);
      return;
    }
    if (end >= slots.length) {
      slots = Slots.grow(slots);
      array = slots;
    }
    try {
      slots[end] = value;
    } catch (ArrayStoreException tooNarrow) {
      write(end, value);
    }
    len = end + 1;
    modCount++;
  }

  /** Takes the last element, or None if empty. O(1). */
  public Option<T> pop() {
    int last = len() - 1;
    boolean present = last >= 0;
    return Option.when(present, cast(present ? removeIndex(last) : null));
  }

  /**
   * Puts {@code value} at {@code index}, moving later elements up. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, T value) {
    store().insert(index, value);
  }

  /** Takes the element at {@code index}, moving later ones down; None if absent. O(n − index). */
  public Option<T> take(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? removeIndex(index) : null));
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
    ArraySources.<T>feed(items, len(), run -> store().insertAll(len(), run));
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
    store().insertAll(len(), other.run());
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
      store().fill(newLen - oldLen, value);
    }
  }

  /**
   * As {@link #resize}, but calls {@code make} for each new element, in order. If that throws,
   * nothing changes. Amortised O(change in length).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative or past the limit
   */
  public void resizeWith(int newLen, Supplier<? extends T> make) {
    int oldLen = len();
    Objects.requireNonNull(make, "make");
    if (newLen <= oldLen) {
      truncate(newLen);
      return;
    }
    @Nullable Object[] made = Slots.allocate(Capacity.requested(newLen, MAX_ARRAY) - oldLen);
    int expected = modCount();
    for (int i = 0; i < made.length; i++) {
      made[i] = make.get();
      checkModCount(expected);
    }
    store().insertAll(oldLen, made, 0, made.length);
  }

  /**
   * Keeps at most the first {@code newLen} elements. O(elements dropped).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative
   */
  public void truncate(int newLen) {
    store().truncate(newLen);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  public void clear() {
    truncate(0);
  }

  /** Keeps the elements that pass {@code predicate}. If that throws, nothing changes. O(n). */
  public void retain(Predicate<? super T> predicate) {
    store().retain(predicate, true);
  }

  /** Keeps only the first of each stretch of equal elements. O(n). */
  public void dedup() {
    retain(new NotRepeated<T>());
  }

  /**
   * Keeps only the first of each stretch of elements that have equal keys. Calls {@code keyOf} once
   * an element; if that throws, nothing changes. O(n).
   */
  public void dedupBy(Function<? super T, ? extends @Nullable Object> keyOf) {
    checkUsable();
    Objects.requireNonNull(keyOf, "keyOf");
    NotRepeated<@Nullable Object> keys = new NotRepeated<>();
    retain(element -> keys.test(keyOf.apply(element)));
  }

  /**
   * Moves the elements from {@code index} on to a new Vec. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public Vec<T> splitOff(int index) {
    Vec<T> rest = new Vec<T>(run().sub(Checks.position(index, len()), len()));
    truncate(index);
    return rest;
  }

  /** Removes all elements at once, and yields them. The capacity stays. O(n). */
  public Drain<T> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the elements of {@link #range} at once, and yields them. O(n − first index). */
  public Drain<T> drain(Bound<Integer> lower, Bound<Integer> upper) {
    return store().drain(lower, upper);
  }

  /**
   * Consumes this Vec, and yields its elements. All further use of it throws {@link
   * IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    return store().intoIter();
  }

  /** Returns a live List of the elements, which can grow and shrink. O(1). */
  @Override
  public List<T> asList() {
    checkUsable();
    return new VecList<>(this);
  }

  ArrayStore<T> store() {
    return host != null ? host : new Fields<>(this);
  }

  /** Drops its own elements, and works on those of a drop-in from now on. */
  private void moveTo(Object newHost) {
    store().consume();
    host = Casts.cast(newHost);
  }

  @Override
  ArrayRun<T> run() {
    return store().run();
  }

  @Override
  boolean isConsumed() {
    return len < 0 && store().isConsumed();
  }

  @Override
  int modCount() {
    return len >= 0 ? modCount : store().modCount();
  }

  @Override
  void checkModCount(int expected) {
    if (modCount != expected || len < 0) {
      store().checkModCount(expected);
    }
  }

  @Override
  T read(int index) {
    return len >= 0 ? cast(array[index]) : store().read(index);
  }

  @Override
  void write(int index, T value) {
    if (len >= 0 && array.getClass() == Object[].class) {
      array[index] = value;
    } else {
      store().write(index, value);
    }
  }

  @Override
  void reordered() {
    store().reordered();
  }

  @Override
  Iter<T> iter(int from, int to) {
    return len >= 0 ? new Elements<>(this, from, to) : new RunIter<>(run(), from, to);
  }

  /** Removes the element at a valid index, and returns it. */
  T removeIndex(int index) {
    int oldLen = len;
    if (oldLen < 0) {
      return store().removeIndex(index);
    }
    len = oldLen - 1;
    modCount++;
    return cast(Slots.remove(array, oldLen, index));
  }

  private T swapRemove(int index) {
    int last = len() - 1;
    T element = read(index);
    write(index, read(last));
    removeIndex(last);
    return element;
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

  /** The store of a Vec that has no host. */
  private static final class Fields<T extends @Nullable Object> extends ArrayStore<T> {
    private final Vec<T> vec;

    Fields(Vec<T> vec) {
      this.vec = vec;
    }

    @Override
    public @Nullable Object[] array() {
      return vec.array;
    }

    @Override
    protected int rawLen() {
      return vec.len;
    }

    @Override
    public int modCount() {
      return vec.modCount;
    }

    @Override
    protected void setArray(@Nullable Object[] array) {
      vec.array = array;
    }

    @Override
    protected void setRange(int head, int len) {
      vec.len = len;
      vec.modCount++;
    }

    @Override
    protected void writeSlot(int slot, T value) {
      try {
        vec.array[slot] = value;
      } catch (ArrayStoreException tooNarrow) {
        widen();
        vec.array[slot] = value;
      }
    }
  }

  /** The elements of a Vec that has no host, with no virtual call in a for-each loop. */
  private static final class Elements<T extends @Nullable Object> extends IndexIter<T>
      implements Iter<T> {
    private final Vec<T> vec;
    private final int expectedModCount;

    Elements(Vec<T> vec, int from, int to) {
      super(from, to);
      this.vec = vec;
      this.expectedModCount = vec.modCount;
    }

    @Override
    protected void check() {
      if (vec.modCount != expectedModCount) {
        throw vec.isConsumed() ? Checks.consumed() : Checks.stale();
      }
    }

    @Override
    protected T yielded(int index) {
      return cast(vec.array[index]);
    }
  }
}
