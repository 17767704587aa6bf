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
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@code long} (Some) or its absence (None): an {@link Option} that does not box its value. Every
 * {@code long} is a value, and none stands for absence. For the rest of Option's methods, call
 * {@link #boxed}.
 *
 * <p>Every method is O(1), apart from the functions that it calls. Compare options with {@code
 * equals}, never with {@code ==}: there is no shared None.
 */
public final class LongOption implements Serializable {
  // As in Option, each method that makes one ends in a single `new`, so that the JIT can remove it.

  @Serial private static final long serialVersionUID = 1L;

  /** Whether there is a value. */
  @Expose private final boolean some;

  /** The value; zero in a None. */
  @Expose private final long value;

  private LongOption(boolean some, long value) {
    this.some = some;
    this.value = some ? value : 0;
  }

  /** Returns a LongOption that holds {@code value}. O(1). */
  public static LongOption some(long value) {
    return new LongOption(true, value);
  }

  /** Returns a LongOption that holds nothing. O(1). */
  public static LongOption none() {
    return new LongOption(false, 0);
  }

  /**
   * Returns Some of {@code value} if {@code present}, and otherwise None. O(1).
   *
   * <p>Prefer this to {@code present ? some(value) : none()} in hot code: the JIT can remove one
   * allocation, but JDK 17's cannot remove a choice between two.
   */
  public static LongOption when(boolean present, long value) {
    return new LongOption(present, value);
  }

  /** Tells whether there is a value. O(1). */
  @Transient
  public boolean isSome() {
    return some;
  }

  /** Tells whether there is no value. O(1). */
  @Transient
  public boolean isNone() {
    return !some;
  }

  /** Tells whether there is a value and it passes {@code test}. O(1). */
  public boolean isSomeAnd(LongPredicate test) {
    return some && test.test(value);
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException if this is None
   */
  public long unwrap() {
    return expect("Called unwrap on None");
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException with {@code message}, if this is None
   */
  public long expect(String message) {
    if (!some) {
      throw new NoSuchElementException(message);
    }
    return value;
  }

  /** Returns the value or, for None, {@code fallback}. O(1). */
  public long unwrapOr(long fallback) {
    return some ? value : fallback;
  }

  /** Returns the value or, for None, what {@code fallback} gives. O(1). */
  public long unwrapOrElse(LongSupplier fallback) {
    return some ? value : fallback.getAsLong();
  }

  /** Applies {@code mapper} to the value. O(1). */
  public LongOption map(LongUnaryOperator mapper) {
    return when(some, some ? mapper.applyAsLong(value) : 0);
  }

  /** Keeps the value only if it passes {@code test}. O(1). */
  public LongOption filter(LongPredicate test) {
    return when(isSomeAnd(test), value);
  }

  /** Gives the value, if there is one, to {@code action}. O(1). */
  public void ifSome(LongConsumer action) {
    if (some) {
      action.accept(value);
    }
  }

  /** Returns an Option of the boxed value, or None. O(1). */
  public Option<Long> boxed() {
    return Option.when(some, value);
  }

  /**
   * Tells whether {@code other} is a LongOption, and both are None or hold values that {@link
   * Long#equals} takes to be equal. O(1).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LongOption that
        && some == that.some
        && Long.compare(value, that.value) == 0;
  }

  /** Returns the hash that {@link #boxed} has. O(1). */
  @Override
  public int hashCode() {
    return some ? 31 * Long.hashCode(value) + 1 : 0;
  }

  /** Returns {@code Some(value)} or {@code None}. O(1). */
  @Override
  public String toString() {
    return some ? "Some(" + value + ")" : "None";
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (!some && !equals(none())) {
      throw new InvalidObjectException("A None holds the value " + value);
    }
  }

  /** Makes Jackson throw where it would write no contents: see {@link NeedsModule}. */
  @JsonProperty
  private @Nullable NeedsModule getNeedsModule() {
    return null;
  }
}
