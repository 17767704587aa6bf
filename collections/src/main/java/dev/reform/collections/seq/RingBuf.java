package dev.reform.collections.seq;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.engine.Casts.cast;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.RunIter;
import dev.reform.collections.seq.array.Slots;
import dev.reform.collections.seq.ring.RingStore;
import dev.reform.collections.seq.shared.NotRepeated;
import dev.reform.collections.seq.shared.Rotation;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A double-ended queue in a circular array that grows. It has O(1) access by index too.
 *
 * <pre>{@code
 * RingBuf<String> queue = RingBuf.of("b");
 * queue.pushFront("a");
 * queue.pushBack("c");
 * queue.popFront(); // Some(a)
 * }</pre>
 *
 * <p>A change of length or capacity is structural, and so are sorting, reversing, rotating and
 * making contiguous: older iterators, handles and slices then throw {@link
 * java.util.ConcurrentModificationException}, as does a method whose callback made the change.
 *
 * <p>A RingBuf holds at most {@code Integer.MAX_VALUE - 8} elements; adding more throws {@link
 * IllegalStateException}. If memory runs out while it grows, it stays as it was.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class RingBuf<T extends @Nullable Object>
    implements Iterable<T>, Extend<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SEQUENCE.register(RingBuf.class, ring -> ring.iter());
    Access.<RingBuf<?>>grant(
        RingBuf.class, ring -> ring.store(), (ring, host) -> ring.moveTo(host));
  }

  /** Holds the elements from {@code head} on, as {@link Slots} draws; the rest is null. */
  transient @Nullable Object[] array;

  /** A slot of the array, or 0 if it has none. */
  private transient int head;

  /**
   * As {@link RingStore} defines it. It is below the head if this is hosted or consumed, so that
   * one test sends both off the hot paths.
   */
  private transient int end;

  private transient int modCountPlusLen;

  /** The store of the drop-in deque that the elements belong to, if they do. */
  private transient @Nullable RingStore<T> host;

  /** Creates an empty RingBuf, which holds no array yet. O(1). */
  public RingBuf() {
    array = Slots.NONE;
  }

  private RingBuf(ArrayRun<? extends T> source) {
    array = source.toStorage(source.len);
    end = source.len;
  }

  /**
   * Returns an empty RingBuf with room for {@code capacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <T extends @Nullable Object> RingBuf<T> withCapacity(int capacity) {
    RingBuf<T> ring = new RingBuf<>();
    ring.array = Slots.allocate(Capacity.requested(capacity, MAX_ARRAY));
    return ring;
  }

  /** Returns a RingBuf of {@code elements}, front first. O(n). */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only read.
  public static <T extends @Nullable Object> RingBuf<T> of(T... elements) {
    return new RingBuf<T>(ArrayRun.<T>of(elements));
  }

  /** Returns a RingBuf of what {@code items} yields, front first. O(n). */
  public static <T extends @Nullable Object> RingBuf<T> from(Iterable<? extends T> items) {
    return new RingBuf<T>(ArraySources.<T>runOf(items));
  }

  /** Returns a collector of a stream's elements, in order. O(n) in all. */
  public static <T extends @Nullable Object> Collector<T, ?, RingBuf<T>> collector() {
    return Collecting.<T, RingBuf<T>>items(RingBuf::new, RingBuf::append);
  }

  /** Returns a RingBuf of the same elements, with no spare capacity. O(n). */
  public RingBuf<T> copy() {
    return new RingBuf<T>(run());
  }

  /** Returns the number of elements. O(1). */
  public int len() {
    int len = ownLen();
    return len >= 0 ? len : store().len();
  }

  /** Tells whether there are no elements. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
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

  /** Returns the element at {@code index}, or None if there is no such index. O(1). */
  public Option<T> get(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? read(index) : null));
  }

  /** Returns a handle on the element at {@code index}, or None if there is no such index. O(1). */
  @Transient
  public Option<Mut<T>> getMut(int index) {
    return Option.when(has(index), run().mut(index));
  }

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  public T at(int index) {
    return read(Checks.index(index, len()));
  }

  /**
   * Replaces the element at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  public T set(int index, T value) {
    T old = at(index);
    store().write(index, value);
    return old;
  }

  /** Returns the first element, or None if empty. O(1). */
  public Option<T> front() {
    return get(0);
  }

  /** Returns the last element, or None if empty. O(1). */
  public Option<T> back() {
    return get(len() - 1);
  }

  /** Returns a handle on the first element, or None if empty. O(1). */
  public Option<Mut<T>> frontMut() {
    return getMut(0);
  }

  /** Returns a handle on the last element, or None if empty. O(1). */
  public Option<Mut<T>> backMut() {
    return getMut(len() - 1);
  }

  /** Adds {@code value} before the first element. Amortised O(1). */
  public void pushFront(T value) {
    int len = ownLen();
    if (len < 0 || len >= array.length) {
      store().insert(0, value);
      return;
    }
    @Nullable Object[] slots = array;
    int first = head - 1;
    if (first < 0) {
      first = slots.length - 1;
      end += slots.length;
    }
    slots[first] = value;
    head = first;
    modCountPlusLen += 2;
  }

  /** Adds {@code value} after the last element. Amortised O(1). */
  public void pushBack(T value) {
    int len = ownLen();
    if (len < 0 || len >= array.length) {
      store().insert(len(), value);
      return;
    }
    @Nullable Object[] slots = array;
    int last = end;
    slots[Slots.wrap(slots, last)] = value;
    end = last + 1;
    modCountPlusLen += 2;
  }

  /** Takes the first element, or None if empty. O(1). */
  public Option<T> popFront() {
    boolean present = ownLen() > 0 || len() > 0;
    return Option.when(present, cast(present ? removeFront() : null));
  }

  /** Takes the last element, or None if empty. O(1). */
  public Option<T> popBack() {
    boolean present = ownLen() > 0 || len() > 0;
    return Option.when(present, cast(present ? removeBack() : null));
  }

  /**
   * Puts {@code value} at {@code index}, moving the shorter side. O(distance to the nearer end).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, T value) {
    store().insert(index, value);
  }

  /** Takes the element at {@code index}, or None if absent. O(distance to the nearer end). */
  public Option<T> take(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? store().removeIndex(index) : null));
  }

  /** Does {@link #pushBack}. Amortised O(1). */
  @Override
  public void extendOne(T item) {
    pushBack(item);
  }

  /** Adds the k {@code items} at the back. They may come from this RingBuf. Amortised O(k). */
  @Override
  public void extend(Iterable<? extends T> items) {
    ArraySources.<T>feed(items, len(), run -> store().insertAll(len(), run));
  }

  /**
   * Moves the k elements of {@code other} to the back, leaving it empty. Amortised O(k).
   *
   * @throws IllegalArgumentException if {@code other} is this RingBuf
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(RingBuf<? extends T> other) {
    checkUsable();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    store().insertAll(len(), other.run());
    other.clear();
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
   * Moves the elements from {@code index} on to a new RingBuf. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public RingBuf<T> splitOff(int index) {
    RingBuf<T> rest = new RingBuf<T>(run().sub(Checks.position(index, len()), len()));
    truncate(index);
    return rest;
  }

  /**
   * Moves the first element to the back {@code count} times, so a multiple of the length changes
   * nothing. O(min(k, n − k)), where k is {@code count} modulo the length.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public void rotateLeft(int count) {
    rotate(Rotation.left(count, len()));
  }

  /**
   * Moves the last element to the front {@code count} times. Costs as {@link #rotateLeft}: O(min(k,
   * n − k)).
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public void rotateRight(int count) {
    rotate(-Rotation.left(count, len()));
  }

  private void rotate(int left) {
    for (int i = 0; i < left; i++) {
      pushBack(removeFront());
    }
    for (int i = 0; i < -left; i++) {
      pushFront(removeBack());
    }
  }

  /**
   * Exchanges two elements. O(1).
   *
   * @throws IndexOutOfBoundsException if either index is not that of an element
   */
  public void swap(int first, int second) {
    run().swap(first, second);
  }

  /** Replaces every element with {@code value}. O(n). */
  public void fill(T value) {
    run().fill(value);
  }

  /** Reverses the order of the elements. O(n). */
  public void reverse() {
    run().reverse();
    store().reordered();
  }

  /**
   * Sorts in natural order, as {@link #sort(Comparator)} does. O(n log n).
   *
   * @throws ClassCastException if two elements cannot be compared
   */
  public void sort() {
    sort(null);
  }

  /**
   * Sorts by {@code comparator} (null for natural order), keeping equal elements in order. If the
   * comparator throws, nothing changes. O(n log n) time and O(n) space.
   */
  public void sort(@Nullable Comparator<? super T> comparator) {
    run().sort(comparator);
    store().reordered();
  }

  /** Tells whether an element equals {@code value}. O(n). */
  public boolean contains(@Nullable Object value) {
    return run().indexOf(value) >= 0;
  }

  /**
   * Searches elements in natural order, as {@link #binarySearch(Object, Comparator)} does. O(log
   * n).
   *
   * @throws ClassCastException if {@code value} and an element cannot be compared
   */
  public Result<Integer, Integer> binarySearch(T value) {
    return binarySearch(value, null);
  }

  /**
   * Searches elements sorted by {@code comparator} (null for natural order). Returns Ok of the
   * first index that matches, or Err of the index at which {@code value} belongs. O(log n).
   */
  public Result<Integer, Integer> binarySearch(
      T value, @Nullable Comparator<? super T> comparator) {
    return run().binarySearch(value, comparator);
  }

  /** Returns two windows that hold the elements in order; the second is often empty. O(1). */
  public Pair<Slice<T>, Slice<T>> asSlices() {
    ArrayRun<T> run = run();
    int wrap = run.lenBeforeWrap();
    return new Pair<>(new Window<>(run.sub(0, wrap)), new Window<>(run.sub(wrap, run.len)));
  }

  /** Moves the elements into one piece, and returns a window on it. O(n); O(1) if they are. */
  public Slice<T> makeContiguous() {
    store().makeContiguous();
    return new Window<>(run());
  }

  /** Yields the elements, front first. O(1). */
  public Iter<T> iter() {
    return iter(0, len());
  }

  /** Yields a handle on each element. O(1). */
  public IterMut<Mut<T>> iterMut() {
    return new RunIter.OfMuts<>(run());
  }

  /** Yields the elements whose indexes lie between two bounds; there may be none. O(1). */
  public Iter<T> range(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return iter(span.from(), span.to());
  }

  /** Yields a handle on each element of {@link #range}. O(1). */
  public IterMut<Mut<T>> rangeMut(Bound<Integer> lower, Bound<Integer> upper) {
    return new RunIter.OfMuts<>(run().between(lower, upper));
  }

  /** Removes all elements at once, and yields them. The capacity stays. O(n). */
  public Drain<T> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /**
   * Removes the k elements of {@link #range} at once, and yields them. O(k + distance to the nearer
   * end).
   */
  public Drain<T> drain(Bound<Integer> lower, Bound<Integer> upper) {
    return store().drain(lower, upper);
  }

  /**
   * Consumes this RingBuf, and yields its elements. All further use of it throws {@link
   * IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    return store().intoIter();
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<T> iterator() {
    return iter();
  }

  /** Passes each element to {@code action}, front first. O(n). */
  @Override
  public void forEach(Consumer<? super T> action) {
    run().forEach(action);
  }

  /** Returns an ordered, sized spliterator that splits in halves. O(1). */
  @Override
  public Spliterator<T> spliterator() {
    return store().spliterator(Spliterator.ORDERED);
  }

  /** Returns a stream of the elements. O(1). */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Copies the elements to an {@code Object[]}. O(n). */
  public @Nullable Object[] toArray() {
    return run().toArray();
  }

  /**
   * Copies the elements to an array made by {@code generator}, such as {@code String[]::new}. O(n).
   *
   * @throws ArrayStoreException if that array cannot hold one of them
   */
  public <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator) {
    A[] target = generator.apply(len());
    return run().toArray(target);
  }

  /** Returns a live List of the elements, which can grow and shrink. O(1). */
  public List<T> asList() {
    checkUsable();
    return new RingList<>(this);
  }

  /** Returns a live Deque of the elements. Like LinkedList, it accepts null. O(1). */
  public Deque<T> asDeque() {
    checkUsable();
    return new RingDeque<>(this);
  }

  /** Tells whether {@code other} is one of our sequences, with the same elements. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return Shape.SEQUENCE.equal(this, other);
  }

  /** Returns the hash code of a List with the same elements. O(n). */
  @Override
  public int hashCode() {
    return run().hash();
  }

  /** Lists the elements as a List does, or says that they were consumed. O(n). */
  @Override
  public String toString() {
    return isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }

  /** The drop-in calls this by reflection. */
  boolean isConsumed() {
    return store().isConsumed();
  }

  RingStore<T> store() {
    return host != null ? host : new Fields<>(this);
  }

  /** Drops its own elements, and works on those of a drop-in from now on. */
  private void moveTo(Object newHost) {
    store().consume();
    host = Casts.cast(newHost);
  }

  ArrayRun<T> run() {
    return store().run();
  }

  private int ownLen() {
    return end - head;
  }

  private void checkUsable() {
    int unused = len();
  }

  private boolean has(int index) {
    return index < len() && index >= 0;
  }

  private Iter<T> iter(int from, int to) {
    return host == null ? new Elements<>(this, from, to) : new RunIter<>(run(), from, to);
  }

  T read(int index) {
    return ownLen() >= 0 ? cast(array[Slots.slot(array, head, index)]) : store().read(index);
  }

  T removeFront() {
    if (ownLen() <= 0) {
      return store().removeIndex(0);
    }
    @Nullable Object[] slots = array;
    int next = head + 1;
    T element = cast(Slots.take(slots, head));
    if (next >= slots.length) {
      end -= next;
      next = 0;
    }
    head = next;
    return element;
  }

  T removeBack() {
    return ownLen() <= 0
        ? store().removeIndex(len() - 1)
        : cast(Slots.take(array, Slots.wrap(array, --end)));
  }

  /**
   * Writes this RingBuf.
   *
   * @serialData the version, the length and the elements, front first
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeItems(out, len(), iter());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    array = Slots.NONE;
    SerialForm.readHeader(in);
    SerialForm.<T>readItems(in, MAX_ARRAY, this::pushBack);
  }

  /** The store of a RingBuf that has no host. */
  private static final class Fields<T extends @Nullable Object> extends RingStore<T> {
    private final RingBuf<T> ring;

    Fields(RingBuf<T> ring) {
      this.ring = ring;
    }

    @Override
    public @Nullable Object[] array() {
      return ring.array;
    }

    @Override
    public int head() {
      return ring.head;
    }

    @Override
    protected int rawLen() {
      return ring.ownLen();
    }

    @Override
    public int modCount() {
      return ring.modCountPlusLen - rawLen();
    }

    @Override
    protected void setArray(@Nullable Object[] array) {
      ring.array = array;
    }

    @Override
    protected void advance(int head, int end, int change) {
      ring.head = head;
      ring.end = end;
      ring.modCountPlusLen += change;
    }
  }

  /** The elements of a RingBuf that has no host, with no virtual call in a for-each loop. */
  private static final class Elements<T extends @Nullable Object> extends IndexIter<T>
      implements Iter<T> {
    private final Fields<T> store;
    private final int expectedModCount;

    Elements(RingBuf<T> ring, int from, int to) {
      super(from, to);
      this.store = new Fields<>(ring);
      this.expectedModCount = store.modCount();
    }

    @Override
    protected void check() {
      store.checkModCount(expectedModCount);
    }

    @Override
    protected T yielded(int index) {
      return store.read(index);
    }
  }
}
