package dev.reform.collections.seq.array;

import static dev.reform.collections.internal.engine.Casts.cast;

import dev.reform.collections.internal.check.Span;
import dev.reform.collections.internal.engine.Handle;
import dev.reform.collections.internal.view.Run;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A run that lies in the array of a store, where it may wrap. It asks the store for that array each
 * time, so a stale run keeps no element alive.
 */
public final class ArrayRun<T extends @Nullable Object> extends Run<T> {
  private final ArrayStore<T> store;
  private final int expectedModCount;

  /** The slot of the first element. */
  final int head;

  ArrayRun(ArrayStore<T> store, int expectedModCount, int head, int len) {
    super(len);
    this.store = store;
    this.expectedModCount = expectedModCount;
    this.head = head;
  }

  /** Returns a run of all of a bare array, which is never stale. */
  public static <T extends @Nullable Object> ArrayRun<T> of(@Nullable Object[] array) {
    return new Buffer<T>(array).run();
  }

  @Override
  public void check() {
    store.checkModCount(expectedModCount);
  }

  /** Tells whether the lender has been consumed. */
  public boolean isConsumed() {
    return store.isConsumed();
  }

  /** Tells whether {@link #check()} would throw. */
  public boolean isStale() {
    return store.modCount() != expectedModCount;
  }

  @Nullable Object[] array() {
    return store.array();
  }

  private int slot(int index) {
    return Slots.slot(array(), head, index);
  }

  /** Returns how many elements lie before the end of the array; the rest start at slot 0. */
  public int lenBeforeWrap() {
    return Math.min(len, array().length - head);
  }

  @Override
  public T read(int index) {
    @Nullable Object[] array = array();
    return cast(array[Slots.slot(array, head, index)]);
  }

  @Override
  public void write(int index, T value) {
    store.writeSlot(slot(index), value);
  }

  @Override
  public ArrayRun<T> sub(int from, int to) {
    return new ArrayRun<>(store, expectedModCount, slot(from), to - from);
  }

  /** Returns the elements whose indexes lie between two bounds; there may be none. */
  public ArrayRun<T> between(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len);
    return sub(span.from(), span.to());
  }

  /** Returns a handle on an element; that for a bad index must not be used. */
  public Mut<T> mut(int index) {
    return new Handle<T>() {
      @Override
      protected void check() {
        ArrayRun.this.check();
      }

      @Override
      protected T read() {
        return ArrayRun.this.read(index);
      }

      @Override
      protected void write(T value) {
        ArrayRun.this.write(index, value);
      }
    };
  }

  @Override
  protected void copyTo(@Nullable Object[] target) {
    @Nullable Object[] array = array();
    int beforeWrap = lenBeforeWrap();
    System.arraycopy(array, head, target, 0, beforeWrap);
    if (beforeWrap < len) {
      System.arraycopy(array, 0, target, beforeWrap, len - beforeWrap);
    }
  }

  @Override
  protected void rearrange(T[] elements) {
    Slots.copy(elements, 0, array(), head, len);
  }

  @Override
  protected void moveDown(long which, int from, int to) {
    if (lenBeforeWrap() < len) {
      super.moveDown(which, from, to);
      return;
    }
    @Nullable Object[] array = array();
    int target = head + to;
    for (long bits = which; bits != 0; bits &= bits - 1) {
      array[target++] = array[head + from + Long.numberOfTrailingZeros(bits)];
    }
  }

  /** Returns an array of {@code capacity} slots that starts with the elements. */
  public @Nullable Object[] toStorage(int capacity) {
    @Nullable Object[] storage = Slots.allocate(capacity);
    copyTo(storage);
    return storage;
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    int beforeWrap = lenBeforeWrap();
    forSlots(head, head + beforeWrap, action);
    if (beforeWrap < len) {
      forSlots(0, len - beforeWrap, action);
    }
  }

  private void forSlots(int from, int to, Consumer<? super T> action) {
    ArrayStore<T> lender = store;
    for (int slot = from; slot < to; slot++) {
      T element = cast(lender.array()[slot]);
      action.accept(element);
      lender.checkModCount(expectedModCount);
    }
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    @Nullable Object[] array = array();
    int beforeWrap = lenBeforeWrap();
    int index = Slots.find(array, head, head + beforeWrap, wanted) - head;
    if (index == beforeWrap && beforeWrap < len) {
      index += Slots.find(array, 0, len - beforeWrap, wanted);
    }
    check();
    return index < len ? index : -1;
  }

  @Override
  public int hash() {
    @Nullable Object[] array = array();
    int beforeWrap = lenBeforeWrap();
    int hash = Slots.hash(array, head, head + beforeWrap, 1);
    if (beforeWrap < len) {
      hash = Slots.hash(array, 0, len - beforeWrap, hash);
    }
    check();
    return hash;
  }

  /** Returns Ok of the first index at which {@code probe} is zero, or Err of where that belongs. */
  public Result<Integer, Integer> binarySearchBy(ToIntFunction<? super T> probe) {
    Objects.requireNonNull(probe, "probe");
    int index = partitionPoint(element -> probe.applyAsInt(element) < 0);
    boolean found = index < len && probe.applyAsInt(read(index)) == 0;
    check();
    return found ? Result.ok(index) : Result.err(index);
  }

  /** Tells whether no element is greater than the next. */
  public boolean isSorted(@Nullable Comparator<? super T> comparator) {
    Comparator<? super T> order = comparator != null ? comparator : cast(Comparator.naturalOrder());
    boolean sorted = true;
    for (int i = 1; sorted && i < len; i++) {
      sorted = order.compare(read(i - 1), read(i)) <= 0;
      check();
    }
    return sorted;
  }

  /** Sorts stably. Nothing moves until every key is made and the last comparison is done. */
  public <K extends Comparable<? super K>> void sortByKey(Function<? super T, ? extends K> keyOf) {
    Objects.requireNonNull(keyOf, "keyOf");
    List<Pair<K, T>> keyed = new ArrayList<>(len);
    forEach(element -> keyed.add(new Pair<K, T>(keyOf.apply(element), element)));
    keyed.sort((left, right) -> left.first().compareTo(right.first()));
    check();
    for (int i = 0; i < len; i++) {
      write(i, keyed.get(i).second());
    }
  }
}
