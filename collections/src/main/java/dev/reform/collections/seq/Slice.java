package dev.reform.collections.seq;

import static dev.reform.collections.internal.engine.Casts.cast;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.view.RunSpliterator;
import dev.reform.collections.internal.view.UnmodifiableList;
import dev.reform.collections.seq.array.ArrayRun;
import dev.reform.collections.seq.array.RunIter;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Iter;
import dev.reform.core.iter.IterMut;
import java.beans.Transient;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A window on consecutive elements of a {@link Vec}, a {@link RingBuf} or an array. Writes go
 * through to the owner. A Vec is a slice of itself.
 *
 * <pre>{@code
 * Vec<Integer> numbers = Vec.of(9, 3, 2, 1);
 * numbers.slice(1, 4).unwrap().sort(); // numbers is now [9, 1, 2, 3]
 * }</pre>
 *
 * <p>After a structural change to the owner, every method but {@code toString} throws {@link
 * java.util.ConcurrentModificationException}; after the owner's {@code intoIter}, {@link
 * IllegalStateException}. Nothing done through a window is structural, so windows on one owner can
 * be used side by side.
 *
 * <p>A slice stands for the Vec with the same elements, so it can look up a Vec key. As a {@link
 * SliceRef} it can be the borrowed side of a {@code Cow<SliceRef<T>, Vec<T>>}. Serializing a window
 * stores its elements only.
 *
 * @param <T> the type of the elements, which may be null
 */
public abstract sealed class Slice<T extends @Nullable Object>
    implements SliceRef<T>, Iterable<T>, Borrow<Vec<T>>, Serializable permits Vec, Window {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SEQUENCE.register(Slice.class, slice -> slice.iter());
  }

  Slice() {}

  /**
   * Returns a window on all of {@code array}, which is not copied. O(1).
   *
   * <p>Writing a value that the array cannot hold throws {@link ArrayStoreException} and changes
   * nothing. Copies of the slice have no such limit.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only ever used as an Object[].
  public static <T extends @Nullable Object> Slice<T> of(T... array) {
    return new Window<>(ArrayRun.<T>of(array));
  }

  /**
   * Returns the order of a dictionary: the first elements that differ decide, by their natural
   * order, and a slice comes before any longer one that starts with it. It is always the same
   * object, and is serializable. O(1), and O(n) for a comparison.
   */
  public static <T extends Comparable<? super T>> Comparator<SliceRef<T>> order() {
    return cast(SliceOrder.LEXICOGRAPHIC);
  }

  /** Borrows the elements, or throws if they can no longer be used. */
  abstract ArrayRun<T> run();

  abstract boolean isConsumed();

  /** Throws if the owner has been consumed, or has left this window stale. */
  final void checkUsable() {
    int unused = len();
  }

  abstract int modCount();

  abstract void checkModCount(int expected);

  /** Reads an element, unchecked. */
  abstract T read(int index);

  /** Writes an element, unchecked. */
  abstract void write(int index, T value);

  /** Records that elements have changed places. */
  abstract void reordered();

  /** Yields a valid range of the elements. */
  abstract Iter<T> iter(int from, int to);

  /** Returns the number of elements. O(1). */
  @Override
  public int len() {
    return run().len;
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  @Transient
  public final boolean isEmpty() {
    return len() == 0;
  }

  final boolean has(int index) {
    return index < len() && index >= 0;
  }

  /** Returns the element at {@code index}, or None if there is no such index. O(1). */
  @Override
  public final Option<T> get(int index) {
    boolean present = has(index);
    return Option.when(present, cast(present ? read(index) : null));
  }

  /** Returns a handle on the element at {@code index}, or None if there is no such index. O(1). */
  @Transient
  public final Option<Mut<T>> getMut(int index) {
    return Option.when(has(index), run().mut(index));
  }

  /**
   * Returns the element at {@code index}. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  @Override
  public final T at(int index) {
    return read(Checks.index(index, len()));
  }

  /**
   * Replaces the element at {@code index}, and returns the old one. O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such index
   */
  public final T set(int index, T value) {
    T old = at(index);
    write(index, value);
    return old;
  }

  /** Returns the first element, or None if empty. O(1). */
  @Override
  public final Option<T> first() {
    return get(0);
  }

  /** Returns the last element, or None if empty. O(1). */
  @Override
  public final Option<T> last() {
    return get(len() - 1);
  }

  /** Returns a handle on the first element, or None if empty. O(1). */
  public final Option<Mut<T>> firstMut() {
    return getMut(0);
  }

  /** Returns a handle on the last element, or None if empty. O(1). */
  public final Option<Mut<T>> lastMut() {
    return getMut(len() - 1);
  }

  /**
   * Exchanges two elements. O(1).
   *
   * @throws IndexOutOfBoundsException if either index is not that of an element
   */
  public final void swap(int first, int second) {
    run().swap(first, second);
  }

  /** Replaces every element with {@code value}. O(n). */
  public final void fill(T value) {
    run().fill(value);
  }

  /** Reverses the order of the elements. O(n). */
  public final void reverse() {
    run().reverse();
    reordered();
  }

  /**
   * Sorts in natural order, as {@link #sort(Comparator)} does. O(n log n).
   *
   * @throws ClassCastException if two elements cannot be compared
   */
  public final void sort() {
    sort(null);
  }

  /**
   * Sorts by {@code comparator} (null for natural order), keeping equal elements in order. If the
   * comparator throws, nothing changes. O(n log n) time and O(n) space.
   */
  public final void sort(@Nullable Comparator<? super T> comparator) {
    run().sort(comparator);
    reordered();
  }

  /**
   * Sorts by the natural order of a key, keeping elements with equal keys in order. Calls {@code
   * keyOf} once an element, so it may be costly. If that or a comparison throws, nothing changes.
   * O(n log n) time and O(n) space.
   */
  public final <K extends Comparable<? super K>> void sortByKey(
      Function<? super T, ? extends K> keyOf) {
    run().<K>sortByKey(keyOf);
    reordered();
  }

  /** Tells whether an element equals {@code value}. O(n). */
  @Override
  public final boolean contains(@Nullable Object value) {
    return run().indexOf(value) >= 0;
  }

  /** Tells whether the first elements equal those of {@code prefix}. O(length of the prefix). */
  public final boolean startsWith(Slice<? extends T> prefix) {
    return startsWith((SliceRef<? extends T>) prefix);
  }

  /** Tells whether the first elements equal those of {@code prefix}. O(length of the prefix). */
  @Override
  public final boolean startsWith(SliceRef<? extends T> prefix) {
    return prefix.len() <= len() && run().sub(0, prefix.len()).matches(prefix.iter());
  }

  /** Tells whether the last elements equal those of {@code suffix}. O(length of the suffix). */
  public final boolean endsWith(Slice<? extends T> suffix) {
    return endsWith((SliceRef<? extends T>) suffix);
  }

  /** Tells whether the last elements equal those of {@code suffix}. O(length of the suffix). */
  @Override
  public final boolean endsWith(SliceRef<? extends T> suffix) {
    int from = len() - suffix.len();
    return from >= 0 && run().sub(from, len()).matches(suffix.iter());
  }

  /**
   * Searches elements in natural order, as {@link #binarySearch(Object, Comparator)} does. O(log
   * n).
   *
   * @throws ClassCastException if {@code value} and an element cannot be compared
   */
  @Override
  public final Result<Integer, Integer> binarySearch(T value) {
    return binarySearch(value, null);
  }

  /**
   * Searches elements sorted by {@code comparator} (null for natural order). Returns Ok of the
   * first index that matches, or Err of the index at which {@code value} belongs. O(log n).
   */
  @Override
  public final Result<Integer, Integer> binarySearch(
      T value, @Nullable Comparator<? super T> comparator) {
    return run().binarySearch(value, comparator);
  }

  /**
   * Searches sorted elements with {@code probe}, which is negative for an element before the
   * target, zero for a match and positive after it. Returns Ok of the first index that matches, or
   * Err of the index at which the target belongs. O(log n).
   */
  @Override
  public final Result<Integer, Integer> binarySearchBy(ToIntFunction<? super T> probe) {
    return run().binarySearchBy(probe);
  }

  /**
   * Returns how many elements pass {@code predicate}, given that they all come before those that
   * fail it. O(log n).
   */
  @Override
  public final int partitionPoint(Predicate<? super T> predicate) {
    return run().partitionPoint(predicate);
  }

  /**
   * Tells whether the elements are in natural order. Equal neighbours are allowed. O(n).
   *
   * @throws ClassCastException if two elements cannot be compared
   */
  @Override
  @Transient
  public final boolean isSorted() {
    return isSorted(null);
  }

  /** Tells whether the elements are sorted by {@code comparator} (null for natural order). O(n). */
  @Override
  public final boolean isSorted(@Nullable Comparator<? super T> comparator) {
    return run().isSorted(comparator);
  }

  /**
   * Returns a window from {@code from} up to but not including {@code to}, or None unless {@code 0
   * <= from <= to <= len()}. O(1).
   */
  @Override
  public final Option<Slice<T>> slice(int from, int to) {
    boolean present = to <= len() && from <= to && from >= 0;
    return Option.when(present, window(from, to));
  }

  /**
   * Returns windows on the elements before {@code position}, and on the rest. O(1).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position <= len()}
   */
  @Override
  public final Pair<Slice<T>, Slice<T>> splitAt(int position) {
    Checks.position(position, len());
    return new Pair<>(window(0, position), window(position, len()));
  }

  private Slice<T> window(int from, int to) {
    return new Window<>(run().sub(from, to));
  }

  /**
   * Yields windows of {@code size} elements that do not overlap; the last may be shorter. O(1).
   *
   * @throws IllegalArgumentException if {@code size} is not positive
   */
  @Override
  public final Iter<Slice<T>> chunks(int size) {
    checkSize(size);
    return new Window.Series<>(run(), size, size, -Math.floorDiv(-len(), size));
  }

  /**
   * Yields every window of {@code size} elements, each one further along than the last. O(1).
   *
   * @throws IllegalArgumentException if {@code size} is not positive
   */
  @Override
  public final Iter<Slice<T>> windows(int size) {
    checkSize(size);
    return new Window.Series<>(run(), size, 1, Math.max(0, len() - size + 1));
  }

  private void checkSize(int size) {
    if (size <= 0) {
      throw new IllegalArgumentException(
          "size is not positive: " + size + " (the length is " + len() + ")");
    }
  }

  /** Yields the elements in order. O(1). */
  @Override
  public final Iter<T> iter() {
    return iter(0, len());
  }

  /** Yields a handle on each element. O(1). */
  public final IterMut<Mut<T>> iterMut() {
    return new RunIter.OfMuts<>(run());
  }

  /** Yields the elements whose indexes lie between two bounds; there may be none. O(1). */
  @Override
  public final Iter<T> range(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len());
    return iter(span.from(), span.to());
  }

  /** Yields a handle on each element of {@link #range}. O(1). */
  public final IterMut<Mut<T>> rangeMut(Bound<Integer> lower, Bound<Integer> upper) {
    return new RunIter.OfMuts<>(run().between(lower, upper));
  }

  /** Returns {@link #iter()}. O(1). */
  @Override
  public final Iter<T> iterator() {
    return iter();
  }

  /** Passes each element to {@code action}, in order. O(n). */
  @Override
  public final void forEach(Consumer<? super T> action) {
    run().forEach(action);
  }

  /** Returns an ordered, sized spliterator that splits in halves. O(1). */
  @Override
  public final Spliterator<T> spliterator() {
    checkUsable();
    return new RunSpliterator<>(this::run, Spliterator.ORDERED);
  }

  /** Returns a stream of the elements. O(1). */
  @Override
  public final Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Copies the elements to an {@code Object[]}. O(n). */
  @Override
  public final @Nullable Object[] toArray() {
    return run().toArray();
  }

  /**
   * Copies the elements to an array made by {@code generator}, such as {@code String[]::new}. O(n).
   *
   * @throws ArrayStoreException if that array cannot hold one of them
   */
  @Override
  public final <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator) {
    A[] target = generator.apply(len());
    return run().toArray(target);
  }

  /** Returns a live List of the elements. That of a window has a fixed size. O(1). */
  public List<T> asList() {
    checkUsable();
    return new SliceList<>(this);
  }

  /**
   * Returns a live List whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  @Override
  public final List<T> asUnmodifiableList() {
    return new UnmodifiableList<>(asList());
  }

  /**
   * Returns a live view that can only read. No cast of it, and nothing that it returns, can change
   * the elements' owner. That of a Vec follows its length; that of a window goes stale when the
   * window does. O(1).
   */
  public final SliceRef<T> asRef() {
    checkUsable();
    return new ReadOnlySlice<>(this);
  }

  /** Copies the elements to a Vec with no spare capacity. O(n). */
  @Override
  public final Vec<T> toOwned() {
    return new Vec<T>(run());
  }

  /** Returns {@link #hashCode()}, which is also that of {@link #toOwned()}. O(n). */
  @Override
  public final int keyHash() {
    return hashCode();
  }

  /** Tells whether {@code key} has the same elements. O(n). */
  @Override
  public final boolean matches(@Nullable Vec<T> key) {
    return equals(key);
  }

  /** Tells whether {@code other} is one of our sequences, with the same elements. O(n). */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean equals(@Nullable Object other) {
    if (Ref.unwrap(other) instanceof Slice<?> slice) {
      return len() == slice.len() && (slice == this || run().matches(slice.iter()));
    }
    return Shape.SEQUENCE.equal(this, other);
  }

  /** Returns the hash code of a List with the same elements. O(n). */
  @Override
  public final int hashCode() {
    return run().hash();
  }

  /** Lists the elements as a List does, or says why they can no longer be used. O(n). */
  @Override
  public String toString() {
    return isConsumed() ? Text.CONSUMED : Text.ofItems(this, this);
  }
}
