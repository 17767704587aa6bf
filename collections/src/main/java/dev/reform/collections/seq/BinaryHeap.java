package dev.reform.collections.seq;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.engine.Casts.cast;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.RunIter;
import dev.reform.collections.seq.array.Slots;
import dev.reform.collections.seq.heap.Heap;
import dev.reform.collections.seq.heap.HeapStore;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.Queue;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue that gives its <em>greatest</em> element first, in natural order or by a
 * comparator. For the least first, as PriorityQueue has it, pass {@link Comparator#reverseOrder()}.
 *
 * <pre>{@code
 * BinaryHeap<Integer> heap = BinaryHeap.of(2, 7, 4);
 * heap.pop();           // Some(7)
 * heap.intoSortedVec(); // [2, 4]
 * }</pre>
 *
 * <p>Iteration is in no particular order. If a comparison throws, no element is lost or doubled and
 * the heap stays in order; a single push or pop then changes nothing. A comparator that tries to
 * change the heap causes a {@link java.util.ConcurrentModificationException}. A heap equals only
 * itself.
 *
 * <p>A heap holds at most {@code Integer.MAX_VALUE - 8} elements; adding more throws {@link
 * IllegalStateException}. If memory runs out while it grows, it stays as it was.
 *
 * @param <T> the type of the elements, which may be null if the comparator allows
 */
public final class BinaryHeap<T extends @Nullable Object>
    implements Iterable<T>, Extend<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Access.<BinaryHeap<?>>grant(
        BinaryHeap.class, heap -> heap.store, (heap, host) -> heap.moveTo(host));
  }

  /** The version of the form that stores the reverse of the comparator. */
  private static final int REVERSED_FORM = 2;

  /** A {@link Heap}, or the store of the drop-in queue that the elements belong to. */
  transient HeapStore<T> store;

  /** Creates an empty heap in natural order, which holds no array yet. O(1). */
  public BinaryHeap() {
    this((Comparator<? super T>) null);
  }

  /** Creates an empty heap ordered by {@code comparator} (null for natural order). O(1). */
  public BinaryHeap(@Nullable Comparator<? super T> comparator) {
    this(new Heap<T>(comparator, Slots.NONE, 0));
  }

  private BinaryHeap(Heap<T> store) {
    this.store = store;
  }

  /**
   * Returns an empty heap in natural order, with room for {@code capacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <T extends @Nullable Object> BinaryHeap<T> withCapacity(int capacity) {
    return BinaryHeap.<T>withCapacity(capacity, null);
  }

  /**
   * As {@link #withCapacity(int)}, ordered by {@code comparator} (null for natural). O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static <T extends @Nullable Object> BinaryHeap<T> withCapacity(
      int capacity, @Nullable Comparator<? super T> comparator) {
    @Nullable Object[] array = Slots.allocate(Capacity.requested(capacity, MAX_ARRAY));
    return new BinaryHeap<>(new Heap<T>(comparator, array, 0));
  }

  /**
   * Returns a heap of {@code elements} in natural order. O(n).
   *
   * @throws ClassCastException if they cannot be compared
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only read.
  public static <T extends @Nullable Object> BinaryHeap<T> of(T... elements) {
    return BinaryHeap.<T>from(Slice.<T>of(elements));
  }

  /**
   * Returns a heap of what {@code items} yields, in natural order whatever their own. O(n).
   *
   * @throws ClassCastException if they cannot be compared
   */
  public static <T extends @Nullable Object> BinaryHeap<T> from(Iterable<? extends T> items) {
    return BinaryHeap.<T>from(items, null);
  }

  /** As {@link #from(Iterable)}, ordered by {@code comparator} (null for natural order). O(n). */
  public static <T extends @Nullable Object> BinaryHeap<T> from(
      Iterable<? extends T> items, @Nullable Comparator<? super T> comparator) {
    ArrayRun<? extends T> source = ArraySources.<T>runOf(items);
    Heap<T> heap = new Heap<>(comparator, source.toStorage(source.len), source.len);
    heap.heapify();
    return new BinaryHeap<>(heap);
  }

  /** Returns a collector of a stream's elements, in natural order. O(n) in all. */
  public static <T extends @Nullable Object> Collector<T, ?, BinaryHeap<T>> collector() {
    return BinaryHeap.<T>collector(null);
  }

  /** As {@link #collector()}, ordered by {@code comparator} (null for natural). O(n) in all. */
  public static <T extends @Nullable Object> Collector<T, ?, BinaryHeap<T>> collector(
      @Nullable Comparator<? super T> comparator) {
    return Collectors.collectingAndThen(
        Vec.<T>collector(), items -> BinaryHeap.<T>from(items, comparator));
  }

  /** Returns a heap with the same elements and comparator. It compares nothing. O(n). */
  public BinaryHeap<T> copy() {
    return new BinaryHeap<>(store.copy());
  }

  /** Returns the comparator, or None for natural order. O(1). */
  public Option<Comparator<? super T>> comparator() {
    checkUsable();
    return Option.ofNullable(store.comparator());
  }

  /** Returns the number of elements. O(1). */
  public int len() {
    return store.len();
  }

  /** Tells whether there are no elements. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns how many elements fit before the array must grow. O(1). */
  public int capacity() {
    return store.capacity();
  }

  /**
   * Makes room for at least {@code additional} more elements. O(n), but amortised over repeats.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserve(int additional) {
    store.writable().reserve(additional);
  }

  /**
   * Makes room for {@code additional} more elements, and grows no further than that. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserveExact(int additional) {
    store.writable().reserveExact(additional);
  }

  /**
   * As {@link #reserve}, but returns the new capacity, or an Err if the limit or the memory left
   * does not allow it. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return store.writable().tryReserve(additional);
  }

  /** Gives up all spare capacity. O(n). */
  public void shrinkToFit() {
    store.writable().shrinkToFit();
  }

  /** Returns the greatest element, or None if empty. O(1). */
  public Option<T> peek() {
    boolean present = len() > 0;
    return Option.when(present, cast(present ? store.array()[0] : null));
  }

  /**
   * Adds {@code value}. Amortised O(log n), and O(1) on average for values in random order.
   *
   * @throws ClassCastException if it cannot be compared
   * @throws NullPointerException if it is null and the order is natural
   */
  public void push(T value) {
    store.push(value);
  }

  /** Takes the greatest element, or None if empty. O(log n). */
  public Option<T> pop() {
    boolean present = len() > 0;
    return Option.when(present, cast(present ? store.removeTop() : null));
  }

  /** Tells whether an element equals {@code value}. O(n). */
  public boolean contains(@Nullable Object value) {
    return store.run().indexOf(value) >= 0;
  }

  /** Does {@link #push}. Amortised O(log n). */
  @Override
  public void extendOne(T item) {
    push(item);
  }

  /**
   * Adds the k {@code items}, which may come from this heap. If a comparison throws, those added
   * before it stay. O(k log n), or O(k) if k is greater than n.
   */
  @Override
  public void extend(Iterable<? extends T> items) {
    ArraySources.<T>feed(items, store.writable().len(), store::addAll);
  }

  /**
   * Moves the k elements of {@code other} here, leaving it empty. This heap's order applies to
   * them. If a comparison throws, each element is in one heap or the other. O(k log n), or O(k) if
   * k is greater than n.
   *
   * @throws IllegalArgumentException if {@code other} is this heap
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(BinaryHeap<? extends T> other) {
    checkUsable();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    store.append(other.store);
  }

  /** Keeps the elements that pass {@code predicate}. If anything throws, nothing changes. O(n). */
  public void retain(Predicate<? super T> predicate) {
    store.retain(predicate, true);
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  public void clear() {
    store.writable().truncate(0);
  }

  /** Yields the elements in no particular order. O(1). */
  public Iter<T> iter() {
    return new RunIter<>(store.run(), 0, len());
  }

  /** Removes all elements at once, and yields them in no particular order. O(n). */
  public Drain<T> drain() {
    return store.writable().drain(Bound.unbounded(), Bound.unbounded());
  }

  /**
   * Consumes this heap, and yields its elements in no particular order. All further use of it
   * throws {@link IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    return store.writable().intoIter();
  }

  /** Consumes this heap as {@link #intoIter} does, and returns its elements in any order. O(1). */
  public Vec<T> intoVec() {
    Vec<T> heir = new Vec<>(store.array(), len());
    store.writable().consume();
    return heir;
  }

  /**
   * Consumes this heap as {@link #intoIter} does, and returns its elements, least first. If a
   * comparison throws, nothing changes. O(n log n).
   */
  public Vec<T> intoSortedVec() {
    store.writable().run().sort(store.comparator());
    return intoVec();
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<T> iterator() {
    return iter();
  }

  /** Passes each element to {@code action}, in no particular order. O(n). */
  @Override
  public void forEach(Consumer<? super T> action) {
    store.run().forEach(action);
  }

  /** Returns an unordered, sized spliterator that splits in halves. O(1). */
  @Override
  public Spliterator<T> spliterator() {
    return store.spliterator(0);
  }

  /** Returns a stream of the elements, in no particular order. O(1). */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live Queue of the elements, whose head is the greatest. O(1). */
  public Queue<T> asQueue() {
    checkUsable();
    return new HeapQueue<>(this);
  }

  /** Lists the elements in the order of {@link #iter()}, or says that they were consumed. O(n). */
  @Override
  public String toString() {
    return store.isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }

  /** Drops its own elements, and works on those of a drop-in from now on. */
  private void moveTo(Object host) {
    store.consume();
    store = Casts.cast(host);
  }

  private void checkUsable() {
    int unused = len();
  }

  private boolean isHosted() {
    return !(store instanceof Heap);
  }

  /**
   * Writes this heap.
   *
   * @serialData the version, the comparator or null, the length and the elements in any order. The
   *     version is 1, unless the heap backs a drop-in PriorityQueue. Then it is 2 and the
   *     comparator is the queue's, so that the stream names no class to reverse it
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out, isHosted() ? REVERSED_FORM : 1);
    out.writeObject(isHosted() ? store.order() : store.comparator());
    SerialForm.writeItems(out, len(), iter());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    store = new Heap<>(null, Slots.NONE, 0);
    boolean reversed = SerialForm.readHeader(in, REVERSED_FORM) == REVERSED_FORM;
    Comparator<? super T> comparator = cast(SerialForm.readNullable(in, Comparator.class));
    if (!isHosted()) { // A comparator that refers to the queue has brought that in already.
      store =
          new Heap<T>(reversed ? Collections.reverseOrder(comparator) : comparator, Slots.NONE, 0);
    }
    SerialForm.<T>readItems(in, MAX_ARRAY, element -> store.insert(store.len(), element));
    in.registerValidation(() -> store.restoreOrder(), 0);
  }
}
