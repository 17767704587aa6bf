package dev.reform.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.core.frameworks.NeedsModule;
import java.beans.Transient;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ConcurrentModificationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A mutable box of at most one value: what a mutable Option is in Rust.
 *
 * <p>Filling or emptying the box is a structural change, after which an older {@link Mut} throws
 * {@link ConcurrentModificationException}.
 *
 * @param <T> the type of the value
 */
public final class Slot<T extends @Nullable Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Whether there is a value. */
  @Expose private boolean full;

  /** The value; null while there is none. */
  @SuppressWarnings("serial")
  @Expose
  private @Nullable T value;

  private transient int modCount;

  /** Creates an empty slot. O(1). */
  public Slot() {}

  /** Returns a slot that holds {@code value}. O(1). */
  public static <T extends @Nullable Object> Slot<T> of(T value) {
    Slot<T> slot = new Slot<>();
    slot.replace(value);
    return slot;
  }

  /** Tells whether there is no value. O(1). */
  @Transient
  public boolean isEmpty() {
    return !full;
  }

  /** Returns the value. O(1). */
  public Option<T> get() {
    return Option.when(full, held());
  }

  /** Returns a handle that writes the value in place. O(1). */
  @Transient
  public Option<Mut<T>> getMut() {
    return Option.when(full, new Handle());
  }

  /** Empties the slot, and returns what it held. O(1). */
  public Option<T> take() {
    return exchange(false, null);
  }

  /** Stores {@code value}, and returns what the slot held. O(1). */
  public Option<T> replace(T value) {
    return exchange(true, value);
  }

  /**
   * Returns the value, first storing what {@code make} gives if there is none. O(1).
   *
   * @throws ConcurrentModificationException if {@code make} fills the slot itself
   */
  public T getOrInsertWith(Supplier<? extends T> make) {
    if (!full) {
      int expected = modCount;
      T made = make.get();
      checkModCount(expected);
      replace(made);
    }
    return held();
  }

  /** Tells whether both slots are empty, or hold equal values. Costs the values' {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot<?> that && get().equals(that.get());
  }

  /** Returns a hash of the contents. Costs the value's {@code hashCode}. */
  @Override
  public int hashCode() {
    return get().hashCode();
  }

  /** Returns {@code Slot[value]} or {@code Slot[]}. Costs the value's {@code toString}. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public String toString() {
    return "Slot[" + (!full ? "" : value == this ? "(this Slot)" : value) + "]";
  }

  private Option<T> exchange(boolean nowFull, @Nullable T newValue) {
    Option<T> old = get();
    if (full != nowFull) {
      modCount++;
    }
    full = nowFull;
    value = newValue;
    return old;
  }

  @SuppressWarnings("NullAway")
  private T held() {
    return value;
  }

  private void checkModCount(int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException("The slot was filled or emptied while borrowed");
    }
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (!full && value != null) {
      throw new InvalidObjectException("An empty Slot holds a value");
    }
  }

  private final class Handle implements Mut<T> {
    private final int expected = modCount;

    @Override
    public T get() {
      checkModCount(expected);
      return held();
    }

    @Override
    public T set(T newValue) {
      T old = get();
      value = newValue;
      return old;
    }
  }

  /** Makes Jackson throw where it would write no contents: see {@link NeedsModule}. */
  @JsonProperty
  private @Nullable NeedsModule getNeedsModule() {
    return null;
  }

  /** Makes Jackson throw where it would read an empty Slot. */
  @JsonProperty
  private void setNeedsModule(NeedsModule unused) {}
}
