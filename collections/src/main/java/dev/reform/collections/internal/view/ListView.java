package dev.reform.collections.internal.view;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.internal.check.Checks;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The List contract for a sequence with O(1) access by index.
 *
 * <p>A subclass supplies the hooks below, and {@code size}, {@code get}, {@code set}, {@code add}
 * and {@code remove} by index, each with its own checks.
 */
public abstract class ListView<T extends @Nullable Object> extends RunView<T>
    implements List<T>, RandomAccess {
  /** Creates a view. */
  protected ListView() {}

  /** Returns a number that every structural change alters. */
  protected abstract int modCount();

  /** Throws unless the structure is as it was when {@link #modCount()} gave {@code expected}. */
  protected abstract void checkModCount(int expected);

  /** Inserts {@code elements}, of which there may be none, at a valid position. */
  protected abstract void insertAll(int index, Collection<? extends T> elements);

  /** Removes a valid range, which may be empty. */
  protected abstract void removeRange(int from, int to);

  /** Throws if the size is fixed. */
  protected void checkResizable() {}

  // A subclass of the drop-in list hears of some writes and not of others, as in java.util. For
  // any other list, the next three are the plain operations.

  /** Replaces an element for a list iterator. */
  protected void setByIterator(int index, T element) {
    set(index, element);
  }

  /** Removes the valid range that {@code removeIf} and its like have left over. */
  protected void removeSifted(int from, int to) {
    removeRange(from, to);
  }

  /** Sorts {@code part}, a sub-list of this list. */
  protected void sortPart(ListView<T> part, @Nullable Comparator<? super T> comparator) {
    part.run().sort(comparator);
  }

  /** Returns the size, or for a stale sub-list the one that it last had. */
  int lastKnownSize() {
    return size();
  }

  /** Returns what {@code elements} holds now, or throws if asking for that changes this list. */
  protected final @Nullable Object[] snapshotOf(Collection<? extends T> elements) {
    int expectedModCount = modCount();
    @Nullable Object[] snapshot = Capacity.toArray(elements, size());
    checkModCount(expectedModCount);
    return snapshot;
  }

  /** Borrows the elements through {@code get} and {@code set}. Override to do so in bulk. */
  @Override
  public Run<T> run() {
    return new ByIndex(modCount(), 0, size());
  }

  @Override
  protected final void retain(Predicate<? super T> predicate) {
    checkResizable();
    int kept = run().sift(predicate, true);
    if (kept < size()) {
      removeSifted(kept, size());
    }
  }

  @Override
  public boolean add(T element) {
    add(size(), element);
    return true;
  }

  @Override
  public final boolean addAll(Collection<? extends T> elements) {
    return addAll(size(), elements);
  }

  @Override
  public final boolean addAll(int index, Collection<? extends T> elements) {
    int before = size();
    insertAll(Checks.position(index, before), elements);
    return size() > before;
  }

  @Override
  public final boolean remove(@Nullable Object value) {
    int index = indexOf(value);
    if (index >= 0) {
      remove(index);
    }
    return index >= 0;
  }

  @Override
  public final void clear() {
    removeRange(0, size());
  }

  @Override
  public final int indexOf(@Nullable Object value) {
    return run().indexOf(value);
  }

  @Override
  public final int lastIndexOf(@Nullable Object value) {
    return run().lastIndexOf(value);
  }

  @Override
  public final void replaceAll(UnaryOperator<T> operator) {
    run().replaceAll(operator);
  }

  @Override
  public void sort(@Nullable Comparator<? super T> comparator) {
    run().sort(comparator);
  }

  @Override
  public Iterator<T> iterator() {
    return listIterator();
  }

  @Override
  public final ListIterator<T> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<T> listIterator(int index) {
    return new ListViewIterator<>(this, null, 0, Checks.position(index, size()));
  }

  @Override
  public final Spliterator<T> spliterator() {
    checkUsable();
    return new RunSpliterator<>(this::run, Spliterator.ORDERED);
  }

  @Override
  public final List<T> subList(int from, int to) {
    int size = lastKnownSize();
    if (from < 0 || to > size) {
      throw new IndexOutOfBoundsException(
          "Range [" + from + ", " + to + ") out of bounds for length " + size);
    }
    if (from > to) {
      throw new IllegalArgumentException("Range [" + from + ", " + to + ") is inverted");
    }
    return new SubList<>(this, from, to);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean equals(@Nullable Object other) {
    Run<T> run = run();
    return other == this || (other instanceof List<?> list && run.matches(list.iterator()));
  }

  @Override
  public final int hashCode() {
    return run().hash();
  }

  private final class ByIndex extends Run<T> {
    private final int expectedModCount;
    private final int offset;

    ByIndex(int expectedModCount, int offset, int len) {
      super(len);
      this.expectedModCount = expectedModCount;
      this.offset = offset;
    }

    @Override
    public void check() {
      checkModCount(expectedModCount);
    }

    @Override
    public T read(int index) {
      return get(offset + index);
    }

    @Override
    public void write(int index, T value) {
      set(offset + index, value);
    }

    @Override
    public Run<T> sub(int from, int to) {
      return new ByIndex(expectedModCount, offset + from, to - from);
    }
  }
}
