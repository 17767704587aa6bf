package dev.reform.collections.seq;

import static dev.reform.collections.internal.Casts.cast;

import dev.reform.collections.internal.Handle;
import dev.reform.collections.internal.Span;
import dev.reform.collections.internal.view.Run;
import dev.reform.core.Bound;
import dev.reform.core.Mut;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A run that lies in the array of a Vec, in that of a RingBuf, where it may wrap, or in a bare one.
 *
 * <p>The lender is one of two nullable fields, not an interface, so that checks are never virtual
 * and the public classes share no hidden supertype for {@code var} or a lambda to stumble on.
 */
final class ArrayRun<T extends @Nullable Object> extends Run<T> {
  private final @Nullable Vec<T> vec;
  private final @Nullable RingBuf<T> ring;

  /** Unused if a Vec lends: it may swap its array for a wider one without a structural change. */
  private final @Nullable Object[] array;

  private final int stamp;
  private final int head;

  private ArrayRun(
      @Nullable Vec<T> vec,
      @Nullable RingBuf<T> ring,
      @Nullable Object[] array,
      int stamp,
      int head,
      int len) {
    super(len);
    this.vec = vec;
    this.ring = ring;
    this.array = array;
    this.stamp = stamp;
    this.head = head;
  }

  ArrayRun(Vec<T> vec) {
    this(vec, null, Slots.NONE, vec.stamp(), 0, vec.len());
  }

  ArrayRun(RingBuf<T> ring) {
    this(null, ring, ring.array, ring.stamp(), ring.head, ring.len());
  }

  ArrayRun(@Nullable Object[] array) {
    this(null, null, array, 0, 0, array.length);
  }

  @Override
  public void check() {
    if (vec != null) {
      vec.checkStamp(stamp);
    } else if (ring != null) {
      ring.checkStamp(stamp);
    }
  }

  boolean isConsumed() {
    return vec != null ? vec.isConsumed() : ring != null && ring.isConsumed();
  }

  boolean isStale() {
    return vec != null ? vec.stamp() != stamp : ring != null && ring.stamp() != stamp;
  }

  private @Nullable Object[] array() {
    return vec != null ? vec.array : array;
  }

  private int slot(int index) {
    return Slots.slot(array(), head, index);
  }

  /** Returns how many elements lie before the end of the array; the rest start at slot 0. */
  int lenBeforeWrap() {
    return Math.min(len, array().length - head);
  }

  @Override
  public T read(int index) {
    return cast(array()[slot(index)]);
  }

  @Override
  public void write(int index, T value) {
    if (vec != null) {
      vec.write(head + index, value);
    } else {
      array[slot(index)] = value;
    }
  }

  @Override
  public ArrayRun<T> sub(int from, int to) {
    return new ArrayRun<>(vec, ring, array, stamp, slot(from), to - from);
  }

  ArrayRun<T> between(Bound<Integer> lower, Bound<Integer> upper) {
    Span span = Span.of(lower, upper, len);
    return sub(span.from(), span.to());
  }

  Mut<T> mut(int index) {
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

  /** Copies the elements to {@code target}, from slot {@code to} on, wrapping at its end. */
  void copyTo(@Nullable Object[] target, int to) {
    Slots.copy(array(), head, target, to, len);
  }

  @Override
  protected void copyTo(@Nullable Object[] target) {
    copyTo(target, 0);
  }

  @Override
  protected void rearrange(T[] elements) {
    Slots.copy(elements, 0, array(), head, len);
  }

  /** Returns an array of {@code capacity} slots that starts with the elements. */
  @Nullable Object[] toStorage(int capacity) {
    @Nullable Object[] storage = Slots.allocate(capacity);
    copyTo(storage, 0);
    return storage;
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    Objects.requireNonNull(action, "action");
    int beforeWrap = lenBeforeWrap();
    forSlots(head, head + beforeWrap, action);
    forSlots(0, len - beforeWrap, action);
  }

  private void forSlots(int from, int to, Consumer<? super T> action) {
    for (int slot = from; slot < to; slot++) {
      T element = cast(array()[slot]);
      action.accept(element);
      check();
    }
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    @Nullable Object[] slots = array();
    int beforeWrap = lenBeforeWrap();
    int index = find(slots, head, head + beforeWrap, wanted) - head;
    if (index == beforeWrap) {
      index += find(slots, 0, len - beforeWrap, wanted);
    }
    check();
    return index < len ? index : -1;
  }

  /** Returns the first slot that holds {@code wanted}, or {@code to}. */
  private static int find(@Nullable Object[] slots, int from, int to, @Nullable Object wanted) {
    for (int slot = from; slot < to; slot++) {
      if (wanted == null ? slots[slot] == null : wanted.equals(slots[slot])) {
        return slot;
      }
    }
    return to;
  }
}
