package dev.reform.collections.unboxed;

import static dev.reform.collections.internal.check.Capacity.MAX_ARRAY;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.collections.internal.iter.Owned;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.unboxed.array.Arithmetic;
import dev.reform.collections.unboxed.array.LongElements;
import dev.reform.collections.unboxed.array.LongSort;
import dev.reform.core.Bound;
import dev.reform.core.LongOption;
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
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.Collector;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of {@code long} values: a {@code Vec<Long>} without the boxes.
 *
 * <pre>{@code
 * LongVec readings = LongVec.of(30, 10);
 * readings.push(20);
 * readings.sort();
 * readings.get(5).unwrapOr(0);                  // the fallback: there is no such index
 * readings.stream().filter(x -> x > 15).count(); // 2, and nothing is boxed
 * }</pre>
 *
 * <p>Elements are equal and ordered as {@link Long#equals} and {@link Long#compare} say, in every
 * method. {@link #iter}, for-each and {@link #asList} give boxes; {@link #forEachLong} and {@link
 * #stream} do not. A method that takes boxes throws NullPointerException for a null.
 *
 * <p>A change of length or capacity is structural, and so are {@code sort} and {@code reverse}:
 * older iterators then throw {@link java.util.ConcurrentModificationException}, as does a method
 * whose callback made the change. Any number of threads may read a vector that none is changing.
 *
 * <p>A LongVec holds at most 2,147,483,639 elements; adding more throws {@link
 * IllegalStateException}. If memory runs out while it grows, it stays as it was.
 */
public final class LongVec implements Iterable<Long>, Extend<Long>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  private static final long[] NO_ELEMENTS = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SEQUENCE.register(LongVec.class, LongVec::iter);
  }

  /** Holds the elements in its first {@code len} slots. */
  private transient long[] array;

  private transient int len;

  /** The modCount minus the length, so that {@link #push} has only the length to raise. */
  private transient int modCountBase;

  /** A consumed vector has no elements and no room, so the hot paths need not test this. */
  private transient boolean consumed;

  /** Creates an empty vector, which holds no array yet. O(1). */
  public LongVec() {
    this(NO_ELEMENTS, 0);
  }

  private LongVec(long[] array, int len) {
    this.array = array;
    this.len = len;
  }

  /**
   * Returns an empty vector with room for {@code capacity} elements. O(capacity).
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or past the limit
   */
  public static LongVec withCapacity(int capacity) {
    return new LongVec(new long[Capacity.requested(capacity, MAX_ARRAY)], 0);
  }

  /** Returns a vector of {@code elements}, which are copied. O(n). */
  public static LongVec of(long... elements) {
    return new LongVec(elements.clone(), elements.length);
  }

  /** Returns a vector of what {@code items} yields. O(n). */
  public static LongVec from(Iterable<? extends Long> items) {
    if (items instanceof LongVec other) {
      return other.copy();
    }
    LongVec vec = new LongVec();
    vec.gather(items, 0);
    return vec;
  }

  /**
   * Returns a vector that takes over {@code array}, whose first {@code len} slots are its elements.
   * The caller guarantees that nothing else uses the array from now on. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= len <= array.length}
   */
  public static LongVec fromRawParts(long[] array, int len) {
    return new LongVec(array, Checks.position(len, array.length));
  }

  /** Returns a collector of a stream's elements, in order. O(n) in all. */
  public static Collector<Long, ?, LongVec> collector() {
    return Collecting.<Long, LongVec>items(LongVec::new, LongVec::append);
  }

  /** Returns a vector of the same elements, with no spare capacity. O(n). */
  public LongVec copy() {
    return copyOfRange(0, len());
  }

  /** Returns the number of elements. O(1). */
  public int len() {
    checkLive();
    return len;
  }

  /** Tells whether there are no elements. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Returns how many elements fit before the array must grow. O(1). */
  public int capacity() {
    checkLive();
    return array.length;
  }

  /**
   * Makes room for at least {@code additional} more elements. O(n), but amortised over repeats.
   *
   * @throws IllegalArgumentException if {@code additional} is negative or passes the limit
   */
  public void reserve(int additional) {
    makeRoom(Capacity.needed(len(), additional, MAX_ARRAY) - len);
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

  /** Returns the element at {@code index}, or None if there is no such index. O(1). */
  public LongOption get(int index) {
    long[] slots = array;
    boolean present = has(index);
    return LongOption.when(present, present ? slots[index] : 0);
  }

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  public long at(int index) {
    return array[has(index) ? index : Checks.index(index, len)];
  }

  /** Returns the first element, or None if empty. O(1). */
  public LongOption first() {
    return get(0);
  }

  /** Returns the last element, or None if empty. O(1). */
  public LongOption last() {
    return get(len - 1);
  }

  /**
   * Replaces the element at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  public long set(int index, long value) {
    long old = at(index);
    array[index] = value;
    return old;
  }

  /**
   * Exchanges two elements. O(1).
   *
   * @throws IndexOutOfBoundsException if either index is not that of an element
   */
  public void swap(int first, int second) {
    array[first] = set(second, at(first));
  }

  /** Replaces every element with {@code value}. O(n). */
  public void fill(long value) {
    Arrays.fill(array, 0, len(), value);
  }

  /** Adds {@code value} at the end. Amortised O(1). */
  public void push(long value) {
    int end = len;
    if (end == array.length) {
      makeRoom(1);
    }
    array[end] = value;
    len = end + 1;
  }

  /** Takes the last element, or None if empty. O(1). */
  public LongOption pop() {
    return swapTake(len - 1);
  }

  /**
   * Puts {@code value} at {@code index}, moving later elements up. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public void insert(int index, long value) {
    openGap(Checks.position(index, len()), 1);
    array[index] = value;
  }

  /** Takes the element at {@code index}, moving later ones down; None if absent. O(n − index). */
  public LongOption take(int index) {
    LongOption taken = get(index);
    if (taken.isSome()) {
      removeRange(index, index + 1);
    }
    return taken;
  }

  /** Takes the element at {@code index}, putting the last in its place; None if absent. O(1). */
  public LongOption swapTake(int index) {
    LongOption taken = get(index);
    if (taken.isSome()) {
      array[index] = array[len - 1];
      changeTo(len - 1);
    }
    return taken;
  }

  /** Does {@link #push}. Amortised O(1). */
  @Override
  public void extendOne(Long item) {
    push(item);
  }

  /**
   * Adds the k {@code items} at the end. They may come from this vector. If their iterator throws,
   * those that came first are added. Amortised O(k).
   *
   * @throws NullPointerException if an item is null, in which case none is added
   */
  @Override
  public void extend(Iterable<? extends Long> items) {
    checkLive();
    if (items instanceof LongVec other) {
      insertAll(len, other);
      return;
    }
    LongVec gathered = new LongVec();
    try {
      gathered.gather(items, len);
    } catch (RuntimeException failure) {
      insertAll(len(), gathered);
      throw failure;
    }
    insertAll(len(), gathered);
  }

  /** Fills this new vector with items that are to join {@code others}. A null leaves it empty. */
  private void gather(Iterable<? extends Long> items, int others) {
    Iterator<? extends Long> iterator = items.iterator();
    int expected = Capacity.hint(items, iterator);
    Capacity.checkRoom((long) others + expected, MAX_ARRAY); // Not derived.
    reserveExact(expected);
    while (iterator.hasNext()) {
      Long item = iterator.next();
      if (item == null) {
        int index = len;
        clear();
        throw new NullPointerException("A LongVec cannot hold null, which is item " + index);
      }
      push(item);
    }
  }

  /**
   * Moves the k elements of {@code other} to the end, leaving it empty. Amortised O(k).
   *
   * @throws IllegalArgumentException if {@code other} is this vector
   */
  @SuppressWarnings("ReferenceEquality")
  public void append(LongVec other) {
    checkLive();
    if (other == this) {
      throw Checks.appendedToItself();
    }
    insertAll(len, other);
    other.clear();
  }

  /**
   * Sets the length, by dropping elements from the end or adding {@code value} there. Amortised
   * O(elements added).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative or past the limit
   */
  public void resize(int newLen, long value) {
    truncate(newLen);
    int oldLen = len;
    if (Capacity.requested(newLen, MAX_ARRAY) > oldLen) {
      openGap(oldLen, newLen - oldLen);
      Arrays.fill(array, oldLen, newLen, value);
    }
  }

  /**
   * Keeps at most the first {@code newLen} elements. O(1).
   *
   * @throws IllegalArgumentException if {@code newLen} is negative
   */
  public void truncate(int newLen) {
    if (Checks.count("newLen", newLen, len()) < len) {
      changeTo(newLen);
    }
  }

  /** Removes all elements, and keeps the capacity. O(1). */
  public void clear() {
    truncate(0);
  }

  /** Keeps the elements that pass {@code predicate}. If that throws, nothing changes. O(n). */
  public void retain(LongPredicate predicate) {
    boolean[] kept = new boolean[len()];
    Objects.requireNonNull(predicate, "predicate");
    int expected = modCount();
    for (int i = 0; i < kept.length; i++) {
      kept[i] = predicate.test(array[i]);
      checkModCount(expected);
    }
    truncate(LongElements.sift(array, kept));
  }

  /** Keeps only the first of each stretch of equal elements. O(n). */
  public void dedup() {
    truncate(LongElements.dedup(array, len()));
  }

  /**
   * Moves the elements from {@code index} on to a new vector. O(n − index).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= len()}
   */
  public LongVec splitOff(int index) {
    LongVec rest = copyOfRange(Checks.position(index, len()), len);
    truncate(index);
    return rest;
  }

  /** Reverses the order of the elements. O(n). */
  public void reverse() {
    LongElements.reverse(array, len());
    reordered();
  }

  /**
   * Sorts the elements, least first. O(n log n) at worst. It may use a second array of n elements,
   * and does without if there is no memory for one.
   */
  public void sort() {
    reordered();
    LongSort.sort(array, len);
  }

  /**
   * Searches sorted elements. Returns Ok of the first index that holds {@code value}, or Err of the
   * index at which it belongs. O(log n).
   */
  public Result<Integer, Integer> binarySearch(long value) {
    int index = LongElements.countBelow(array, len(), value);
    boolean found = index < len && Long.compare(array[index], value) == 0;
    return found ? Result.ok(index) : Result.err(index);
  }

  /** Tells whether an element equals {@code value}. O(n). */
  public boolean contains(long value) {
    return LongElements.contains(array, len(), value);
  }

  /**
   * Returns the sum of the elements, or zero if there are none. They are added from first to last,
   * exactly as {@code +} adds numbers of the result's type, so no overflow throws. O(n).
   */
  public long sum() { // Not derived for int.
    return Arithmetic.sum(array, len());
  }

  /** Returns the element that {@link #sort} would put first, or None if empty. O(n). */
  public LongOption min() {
    boolean present = has(0);
    return LongOption.when(present, present ? LongElements.min(array, len) : 0);
  }

  /** Returns the element that {@link #sort} would put last, or None if empty. O(n). */
  public LongOption max() {
    boolean present = has(0);
    return LongOption.when(present, present ? LongElements.max(array, len) : 0);
  }

  /** Yields the elements in order, boxed. O(1). */
  public Iter<Long> iter() {
    return new Boxes(this, 0, len());
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public Iter<Long> iterator() {
    return iter();
  }

  /** Yields the elements whose indexes lie between two bounds; there may be none. O(1). */
  public Iter<Long> range(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return new Boxes(this, span.from(), span.to());
  }

  /** Removes all elements at once, and yields them. The capacity stays. O(n). */
  public Drain<Long> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Removes the elements of {@link #range} at once, and yields them. O(n − first index). */
  public Drain<Long> drain(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    Drain<Long> drained = Owned.drain(copyOfRange(span.from(), span.to()).iter());
    removeRange(span.from(), span.to());
    return drained;
  }

  /**
   * Consumes this vector, and yields its elements. All further use of it, apart from {@code
   * toString}, throws {@link IllegalStateException}. O(1).
   */
  public IntoIter<Long> intoIter() {
    IntoIter<Long> elements = Owned.intoIter(new LongVec(array, len()).iter());
    changeTo(0);
    array = NO_ELEMENTS;
    consumed = true;
    return elements;
  }

  /** Passes each element to {@code action}, in order, without boxing it. O(n). */
  public void forEachLong(LongConsumer action) {
    spliterator().forEachRemaining(action);
  }

  /** Returns an ordered, sized spliterator that splits in halves. O(1). */
  @Override
  public Spliterator.OfLong spliterator() {
    checkLive();
    return new LongVecSpliterator(this);
  }

  /** Returns a stream of the elements, which does not box them. O(1). */
  public LongStream stream() {
    return StreamSupport.longStream(spliterator(), false);
  }

  /** Copies the elements to an array. O(n). */
  public long[] toArray() {
    return Arrays.copyOf(array, len());
  }

  /** Returns a live List of the elements, which can grow and shrink, and refuses null. O(1). */
  public List<Long> asList() {
    checkLive();
    return new LongVecList(this);
  }

  /** Tells whether {@code other} is one of our sequences, with the same elements. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LongVec that
        ? Arrays.equals(array, 0, len(), that.array, 0, that.len())
        : Shape.SEQUENCE.equal(this, other);
  }

  /** Returns the hash code of a List with the same elements. O(n). */
  @Override
  public int hashCode() {
    return LongElements.hash(array, len());
  }

  /** Lists the elements as a List does, or says that they have been consumed. O(n). */
  @Override
  public String toString() {
    return consumed ? Text.CONSUMED : Text.ofItems(this, this);
  }

  /** Reads an element, unchecked. */
  long read(int index) {
    return array[index];
  }

  /** Inserts at a valid position. The source may be this vector only if that is its end. */
  void insertAll(int index, LongVec source) {
    int count = source.len();
    if (count > 0) {
      openGap(index, count);
      System.arraycopy(source.array, 0, array, index, count);
    }
  }

  /** Removes a valid range, which may be empty. */
  void removeRange(int from, int to) {
    if (from < to) {
      System.arraycopy(array, to, array, from, len - to);
      changeTo(len - (to - from));
    }
  }

  /** Records that elements have changed places. */
  void reordered() {
    changeTo(len());
  }

  /** Returns a number that every structural change raises. */
  int modCount() {
    return modCountBase + len;
  }

  void checkModCount(int expected) {
    if (modCount() != expected) {
      throw consumed ? Checks.consumed() : Checks.stale();
    }
  }

  boolean isConsumed() {
    return consumed;
  }

  private void checkLive() {
    if (consumed) {
      throw Checks.consumed();
    }
  }

  private boolean has(int index) {
    // The mask shows the JIT that the length is not negative, so it makes the two tests one.
    if (index >= 0 && index < (len & Integer.MAX_VALUE)) {
      return true;
    }
    checkLive();
    return false;
  }

  /** Records a structural change, after which there are {@code newLen} elements. */
  private void changeTo(int newLen) {
    modCountBase = modCount() + 1 - newLen;
    len = newLen;
  }

  /** Lengthens the vector by {@code count} slots at a valid position. The caller fills them. */
  private void openGap(int index, int count) {
    makeRoom(count);
    System.arraycopy(array, index, array, index + count, len - index);
    changeTo(len + count);
  }

  private void makeRoom(int count) {
    if (count > array.length - len()) {
      reallocate(Capacity.grown(array.length, (long) len + count, MAX_ARRAY)); // Not derived.
    }
  }

  private void reallocate(int capacity) {
    array = Arrays.copyOf(array, capacity);
    changeTo(len);
  }

  private LongVec copyOfRange(int from, int to) {
    return new LongVec(Arrays.copyOfRange(array, from, to), to - from);
  }

  /**
   * Writes this vector.
   *
   * @serialData a version byte, the length as an {@code int}, and each element as a {@code long}
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    checkLive();
    SerialForm.writeHeader(out);
    out.writeInt(len);
    for (int i = 0; i < len; i++) {
      out.writeLong(array[i]);
    }
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    array = NO_ELEMENTS;
    SerialForm.readHeader(in);
    for (int left = SerialForm.readLength(in, MAX_ARRAY); left > 0; left--) {
      push(in.readLong());
    }
  }

  private static final class Boxes extends IndexIter<Long> implements Iter<Long> {
    private final LongVec vec;
    private final int expectedModCount;

    Boxes(LongVec vec, int from, int to) {
      super(from, to);
      this.vec = vec;
      this.expectedModCount = vec.modCount();
    }

    @Override
    protected void check() {
      vec.checkModCount(expectedModCount);
    }

    @Override
    protected Long yielded(int index) {
      return vec.array[index];
    }
  }
}
