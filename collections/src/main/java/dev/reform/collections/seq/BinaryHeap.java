package dev.reform.collections.seq;

import static dev.reform.collections.internal.Capacity.MAX_ARRAY;
import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.SerialForm;
import dev.reform.collections.internal.Text;
import dev.reform.collections.internal.view.RunSpliterator;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Iter;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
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
  private static final long serialVersionUID = 1L;

  /** The elements, laid out as {@link HeapOrder} draws. */
  transient Vec<T> items;

  transient HeapOrder<T> order;

  /** Creates an empty heap in natural order, which holds no array yet. O(1). */
  public BinaryHeap() {
    this(null);
  }

  /** Creates an empty heap ordered by {@code comparator} (null for natural order). O(1). */
  public BinaryHeap(@Nullable Comparator<? super T> comparator) {
    this(new Vec<T>(), comparator);
  }

  private BinaryHeap(Vec<T> items, @Nullable Comparator<? super T> comparator) {
    this.items = items;
    this.order = new HeapOrder<>(comparator);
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
    return new BinaryHeap<>(Vec.<T>withCapacity(capacity), comparator);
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
    BinaryHeap<T> heap = new BinaryHeap<>(Vec.<T>from(items), comparator);
    heap.order.heapify(heap.items);
    return heap;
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
    return new BinaryHeap<>(items.copy(), order.comparator);
  }

  /** Returns the comparator, or None for natural order. O(1). */
  public Option<Comparator<? super T>> comparator() {
    items.checkUsable();
    return Option.ofNullable(order.comparator);
  }

  /** Returns the number of elements. O(1). */
  public int len() {
    return items.len();
  }

  /** Tells whether there are no elements. O(1). */
  public boolean isEmpty() {
    return items.isEmpty();
  }

  /** Returns how many elements fit before the array must grow. O(1). */
  public int capacity() {
    return items.capacity();
  }

  /**
   * Makes room for at least {@code additional} more elements. O(n), but amortised over repeats.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserve(int additional) {
    writable().reserve(additional);
  }

  /**
   * Makes room for {@code additional} more elements, and grows no further than that. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserveExact(int additional) {
    writable().reserveExact(additional);
  }

  /**
   * As {@link #reserve}, but returns the new capacity, or an Err if the limit or the memory left
   * does not allow it. O(n).
   *
   * @throws IllegalArgumentException if {@code additional} is negative
   */
  public Result<Integer, Throwable> tryReserve(int additional) {
    return writable().tryReserve(additional);
  }

  /** Gives up all spare capacity. O(n). */
  public void shrinkToFit() {
    writable().shrinkToFit();
  }

  /** Returns the greatest element, or None if empty. O(1). */
  public Option<T> peek() {
    return items.first();
  }

  /**
   * Adds {@code value}. Amortised O(log n), and O(1) on average for values in random order.
   *
   * @throws ClassCastException if it cannot be compared
   * @throws NullPointerException if it is null and the order is natural
   */
  public void push(T value) {
    order.push(writable(), value);
  }

  /** Takes the greatest element, or None if empty. O(log n). */
  public Option<T> pop() {
    boolean present = items.len() > 0;
    return Option.when(present, cast(present ? removeGreatest() : null));
  }

  T removeGreatest() {
    T greatest = items.read(0);
    order.remove(writable(), 0);
    return greatest;
  }

  /** Tells whether an element equals {@code value}. O(n). */
  public boolean contains(@Nullable Object value) {
    return items.contains(value);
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
    writable().checkUsable();
    Bulk.<T>feed(items, run -> addAll(new Vec<T>(run)));
  }

  private void addAll(Vec<T> added) {
    if (added.len() > len()) {
      rebuildWith(added.run());
    } else {
      added.forEach(this::push);
    }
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
    writable().checkUsable();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    if (other.writable().len() > len()) {
      rebuildWith(other.items.run());
      other.clear();
    } else {
      order.pushAll(items, other.items, other.order);
    }
  }

  private void rebuildWith(ArrayRun<? extends T> added) {
    ArrayRun<T> old = items.run();
    Vec<T> merged = items.copy();
    merged.insertAll(old.len, added);
    order.heapify(merged);
    added.check();
    replace(old, merged);
  }

  /** Keeps the elements that pass {@code predicate}. If anything throws, nothing changes. O(n). */
  public void retain(Predicate<? super T> predicate) {
    Objects.requireNonNull(predicate, "predicate");
    ArrayRun<T> old = writable().run();
    Vec<T> kept = items.copy();
    kept.retain(
        element -> {
          boolean keep = predicate.test(element);
          old.check();
          return keep;
        });
    if (kept.len() < old.len) {
      order.heapify(kept);
      replace(old, kept);
    }
  }

  /** Puts a heap that was built aside in the place of the {@code old} elements. */
  private void replace(ArrayRun<T> old, Vec<T> built) {
    old.check();
    items.makeRoom(Math.max(0, built.len() - old.len));
    writable().clear();
    items.insertAll(0, built.run());
  }

  /** Removes all elements, and keeps the capacity. O(n). */
  public void clear() {
    writable().clear();
  }

  /** Yields the elements in no particular order. O(1). */
  public Iter<T> iter() {
    return items.iter();
  }

  /** Removes all elements at once, and yields them in no particular order. O(n). */
  public Drain<T> drain() {
    return writable().drain();
  }

  /**
   * Consumes this heap, and yields its elements in no particular order. All further use of it
   * throws {@link IllegalStateException}. O(1).
   */
  public IntoIter<T> intoIter() {
    return writable().intoIter();
  }

  /** Consumes this heap as {@link #intoIter} does, and returns its elements in any order. O(1). */
  public Vec<T> intoVec() {
    return writable().moved();
  }

  /**
   * Consumes this heap as {@link #intoIter} does, and returns its elements, least first. If a
   * comparison throws, nothing changes. O(n log n).
   */
  public Vec<T> intoSortedVec() {
    writable().sort(order.comparator);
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
    items.forEach(action);
  }

  /** Returns an unordered, sized spliterator that splits in halves. O(1). */
  @Override
  public Spliterator<T> spliterator() {
    items.checkUsable();
    return new RunSpliterator<>(items::run, 0);
  }

  /** Returns a stream of the elements, in no particular order. O(1). */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live Queue of the elements, whose head is the greatest. O(1). */
  public Queue<T> asQueue() {
    items.checkUsable();
    return new HeapQueue<>(this);
  }

  /** Lists the elements in the order of {@link #iter()}, or says that they were consumed. O(n). */
  @Override
  public String toString() {
    return items.isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }

  /** Returns the elements to a method that will change them. */
  Vec<T> writable() {
    order.checkIdle();
    return items;
  }

  /**
   * Writes this heap.
   *
   * @serialData the version, the comparator or null, the length and the elements in any order
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    out.writeObject(order.comparator);
    SerialForm.writeItems(out, len(), iter());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    items = new Vec<>();
    order = new HeapOrder<>(null);
    SerialForm.readHeader(in);
    order = new HeapOrder<T>(cast(SerialForm.readNullable(in, Comparator.class)));
    SerialForm.<T>readItems(in, MAX_ARRAY, items::push);
    // An element that refers to this heap may be only half read, and so not yet fit to compare.
    in.registerValidation(this::restoreOrder, 0);
  }

  private void restoreOrder() throws InvalidObjectException {
    if (!items.isConsumed()) {
      SerialForm.refusingBadContents(() -> order.heapify(items));
    }
  }
}
