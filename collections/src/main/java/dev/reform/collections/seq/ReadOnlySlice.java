package dev.reform.collections.seq;

import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.iter.IndexIter;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link Slice#asRef} returns. The name of this class is part of the serialized form. */
final class ReadOnlySlice<T extends @Nullable Object> extends Ref implements SliceRef<T> {
  @Serial private static final long serialVersionUID = 1L;

  private final Slice<T> slice;

  ReadOnlySlice(Slice<T> slice) {
    this.slice = slice;
  }

  @Override
  protected Object owner() {
    return slice;
  }

  @Override
  public int len() {
    return slice.len();
  }

  @Override
  @Transient
  public boolean isEmpty() {
    return slice.isEmpty();
  }

  @Override
  public Option<T> get(int index) {
    return slice.get(index);
  }

  @Override
  public T at(int index) {
    return slice.at(index);
  }

  @Override
  public Option<T> first() {
    return slice.first();
  }

  @Override
  public Option<T> last() {
    return slice.last();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return slice.contains(value);
  }

  @Override
  public boolean startsWith(SliceRef<? extends T> prefix) {
    return slice.startsWith(prefix);
  }

  @Override
  public boolean endsWith(SliceRef<? extends T> suffix) {
    return slice.endsWith(suffix);
  }

  @Override
  public Result<Integer, Integer> binarySearch(T value) {
    return slice.binarySearch(value);
  }

  @Override
  public Result<Integer, Integer> binarySearch(
      T value, @Nullable Comparator<? super T> comparator) {
    return slice.binarySearch(value, comparator);
  }

  @Override
  public Result<Integer, Integer> binarySearchBy(ToIntFunction<? super T> probe) {
    return slice.binarySearchBy(probe);
  }

  @Override
  public int partitionPoint(Predicate<? super T> predicate) {
    return slice.partitionPoint(predicate);
  }

  @Override
  @Transient
  public boolean isSorted() {
    return slice.isSorted();
  }

  @Override
  public boolean isSorted(@Nullable Comparator<? super T> comparator) {
    return slice.isSorted(comparator);
  }

  @Override
  public Option<SliceRef<T>> slice(int from, int to) {
    return slice.slice(from, to).<SliceRef<T>>map(ReadOnlySlice::new);
  }

  @Override
  public Pair<SliceRef<T>, SliceRef<T>> splitAt(int position) {
    Pair<Slice<T>, Slice<T>> halves = slice.splitAt(position);
    return new Pair<>(halves.first().asRef(), halves.second().asRef());
  }

  @Override
  public Iter<SliceRef<T>> chunks(int size) {
    return new Series<>((Window.Series<T>) slice.chunks(size));
  }

  @Override
  public Iter<SliceRef<T>> windows(int size) {
    return new Series<>((Window.Series<T>) slice.windows(size));
  }

  @Override
  public Iter<T> iter() {
    return slice.iter();
  }

  @Override
  public Iter<T> range(Bound<Integer> lower, Bound<Integer> upper) {
    return slice.range(lower, upper);
  }

  @Override
  public Iter<T> iterator() {
    return slice.iterator();
  }

  @Override
  public Stream<T> stream() {
    return slice.stream();
  }

  @Override
  public @Nullable Object[] toArray() {
    return slice.toArray();
  }

  @Override
  public <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator) {
    return slice.toArray(generator);
  }

  @Override
  public List<T> asUnmodifiableList() {
    return slice.asUnmodifiableList();
  }

  @Override
  public Vec<T> toOwned() {
    return slice.toOwned();
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    slice.forEach(action);
  }

  @Override
  public Spliterator<T> spliterator() {
    return slice.spliterator();
  }

  @Override
  public int keyHash() {
    return slice.keyHash();
  }

  @Override
  public boolean matches(@Nullable Vec<T> key) {
    return slice.matches(key);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.required(slice, "slice");
  }

  /** A ref to each of a series of windows. */
  private static final class Series<T extends @Nullable Object> extends IndexIter<SliceRef<T>>
      implements Iter<SliceRef<T>> {
    private final Window.Series<T> windows;

    Series(Window.Series<T> windows) {
      super(0, windows.len());
      this.windows = windows;
    }

    @Override
    protected void check() {
      windows.check();
    }

    @Override
    protected SliceRef<T> yielded(int index) {
      return new ReadOnlySlice<>(windows.yielded(index));
    }
  }
}
