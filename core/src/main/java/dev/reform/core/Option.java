package dev.reform.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A value (Some) or its absence (None). Null is a value, so {@code Some(null)} and None differ.
 *
 * <p>Users of {@link Optional}, take care: {@link #or} and {@link #orElse} have Rust's meaning and
 * give an Option. Optional's {@code orElse} is {@link #unwrapOr} here.
 *
 * <p>Every method is O(1), apart from the functions that it calls. Compare options with {@code
 * equals}, never with {@code ==}: there is no shared None.
 *
 * @param <T> the type of the value
 */
public final class Option<T extends @Nullable Object> implements Iterable<T>, Serializable {
  // The JIT removes an allocation only if it never merges with another object. That is why this is
  // one class with a flag, and why each method that makes an Option ends in a single `new`.

  @Serial private static final long serialVersionUID = 1L;

  /** Whether there is a value. */
  @Expose private final boolean some;

  /** The value; null in a None. */
  @SuppressWarnings("serial")
  @Expose
  private final @Nullable T value;

  private Option(boolean some, @Nullable T value) {
    this.some = some;
    this.value = some ? value : null;
  }

  /** Returns an Option that holds {@code value}. O(1). */
  public static <T extends @Nullable Object> Option<T> some(T value) {
    return new Option<>(true, value);
  }

  /** Returns an Option that holds nothing. O(1). */
  public static <T extends @Nullable Object> Option<T> none() {
    return new Option<>(false, null);
  }

  /**
   * Returns Some of {@code value} if {@code present}, and otherwise None. O(1).
   *
   * <p>Prefer this to {@code present ? some(value) : none()} in hot code: the JIT can remove one
   * allocation, but JDK 17's cannot remove a choice between two.
   */
  public static <T extends @Nullable Object> Option<T> when(boolean present, T value) {
    return new Option<>(present, value);
  }

  /** Returns None for null, and Some of anything else. O(1). */
  public static <T> Option<T> ofNullable(@Nullable T value) {
    return new Option<>(value != null, value);
  }

  /** Returns the contents of {@code optional} as an Option. O(1). */
  public static <T> Option<T> from(Optional<? extends T> optional) {
    return new Option<>(optional.isPresent(), optional.orElse(null));
  }

  /** Removes one level of nesting. O(1). */
  public static <T extends @Nullable Object> Option<T> flatten(
      Option<? extends Option<? extends T>> nested) {
    return nested.<T>andThen(inner -> inner);
  }

  /** Turns None into Ok(None), Some(Ok(v)) into Ok(Some(v)), and Some(Err(e)) into Err(e). O(1). */
  public static <T extends @Nullable Object, E extends @Nullable Object>
      Result<Option<T>, E> transpose(Option<Result<T, E>> option) {
    return option.some ? option.held().map(Option::some) : Result.ok(Option.<T>none());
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
  public boolean isSomeAnd(Predicate<? super T> test) {
    return some && test.test(held());
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException if this is None
   */
  public T unwrap() {
    return expect("Called unwrap on None");
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException with {@code message}, if this is None
   */
  public T expect(String message) {
    if (!some) {
      throw new NoSuchElementException(message);
    }
    return held();
  }

  /**
   * Returns the value. O(1).
   *
   * @throws X what {@code exception} gives, if this is None
   */
  public <X extends Throwable> T orThrow(Supplier<? extends X> exception) throws X {
    if (!some) {
      throw exception.get();
    }
    return held();
  }

  /** Returns the value or, for None, {@code fallback}. O(1). */
  public T unwrapOr(T fallback) {
    return some ? held() : fallback;
  }

  /** Returns the value or, for None, what {@code fallback} gives. O(1). */
  public T unwrapOrElse(Supplier<? extends T> fallback) {
    return some ? held() : fallback.get();
  }

  /** Returns the value or, for None, null. O(1). */
  public @Nullable T orNull() {
    return value;
  }

  /** Applies {@code mapper} to the value. A null result is kept, as {@code Some(null)}. O(1). */
  public <U extends @Nullable Object> Option<U> map(Function<? super T, ? extends U> mapper) {
    return new Option<>(some, some ? mapper.apply(held()) : null);
  }

  /** Returns what {@code mapper} makes of the value or, for None, {@code fallback}. O(1). */
  public <U extends @Nullable Object> U mapOr(U fallback, Function<? super T, ? extends U> mapper) {
    return some ? mapper.apply(held()) : fallback;
  }

  /** Returns what {@code mapper} makes of the value, or what {@code fallback} gives. O(1). */
  public <U extends @Nullable Object> U mapOrElse(
      Supplier<? extends U> fallback, Function<? super T, ? extends U> mapper) {
    return some ? mapper.apply(held()) : fallback.get();
  }

  /** Keeps the value only if it passes {@code test}. O(1). */
  public Option<T> filter(Predicate<? super T> test) {
    return new Option<>(isSomeAnd(test), value);
  }

  /** Shows the value, if there is one, to {@code action}, and returns this Option. O(1). */
  public Option<T> inspect(Consumer<? super T> action) {
    ifSome(action);
    return this;
  }

  /** Gives the value, if there is one, to {@code action}. O(1). */
  public void ifSome(Consumer<? super T> action) {
    if (some) {
      action.accept(held());
    }
  }

  /** Returns {@code other} if this is Some, and otherwise None. O(1). */
  public <U extends @Nullable Object> Option<U> and(Option<? extends U> other) {
    return new Option<>(other.some && some, other.value);
  }

  /** Returns what {@code next} makes of the value, or None: Optional's {@code flatMap}. O(1). */
  public <U extends @Nullable Object> Option<U> andThen(
      Function<? super T, ? extends Option<? extends U>> next) {
    boolean present = false;
    U result = null;
    if (some) {
      Option<? extends U> outcome = next.apply(held());
      present = outcome.some;
      result = outcome.value;
    }
    return new Option<>(present, result);
  }

  /**
   * Returns this if it is Some, and otherwise {@code other}. O(1).
   *
   * <p>Unlike {@link Optional#or}, this takes the alternative itself, not a supplier of it.
   */
  public Option<T> or(Option<? extends T> other) {
    return new Option<>(other.some || some, some ? value : other.value);
  }

  /**
   * Returns this if it is Some, and otherwise what {@code other} gives. O(1).
   *
   * <p>This is {@link Optional#or}. For {@link Optional#orElse}, use {@link #unwrapOr}.
   */
  public Option<T> orElse(Supplier<? extends Option<? extends T>> other) {
    boolean present = some;
    T result = value;
    if (!some) {
      Option<? extends T> outcome = other.get();
      present = outcome.some;
      result = outcome.value;
    }
    return new Option<>(present, result);
  }

  /** Returns whichever of the two is Some, or None if both are or neither is. O(1). */
  public Option<T> xor(Option<? extends T> other) {
    return new Option<>(some != other.some, some ? value : other.value);
  }

  /** Returns both values if there are two, and otherwise None. O(1). */
  public <U extends @Nullable Object> Option<Pair<T, U>> zip(Option<? extends U> other) {
    boolean both = other.some && some;
    return new Option<>(both, both ? new Pair<T, U>(held(), other.held()) : null);
  }

  /** Turns Some into Ok, and None into an Err of {@code error}. O(1). */
  public <E extends @Nullable Object> Result<T, E> okOr(E error) {
    return Result.either(some, value, error);
  }

  /** Turns Some into Ok, and None into an Err of what {@code error} gives. O(1). */
  public <E extends @Nullable Object> Result<T, E> okOrElse(Supplier<? extends E> error) {
    return Result.<T, E>either(some, value, some ? null : error.get());
  }

  /** Returns an iterator over the value, if there is one. O(1). */
  public Iter<T> iter() {
    return new OptionIter<>(this);
  }

  /** Returns {@link #iter()}, so that for-each takes an Option. O(1). */
  @Override
  public Iterator<T> iterator() {
    return iter();
  }

  /** Returns a stream of the value, if there is one. O(1). */
  public Stream<T> stream() {
    return iter().stream();
  }

  /** Returns the value as an Optional, which is empty for {@code Some(null)} too. O(1). */
  public Optional<@NonNull T> toOptional() {
    return Optional.ofNullable(value);
  }

  /** Tells whether both are None, or both hold equal values. Costs the values' {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Option<?> that
        && some == that.some
        && Objects.equals(value, that.value);
  }

  /** Returns a hash of the contents. Costs the value's {@code hashCode}. */
  @Override
  public int hashCode() {
    return some ? 31 * Objects.hashCode(value) + 1 : 0;
  }

  /** Returns {@code Some(value)} or {@code None}. Costs the value's {@code toString}. */
  @Override
  public String toString() {
    return some ? "Some(" + value + ")" : "None";
  }

  /** The value of a Some, which is null only if T allows that. */
  @SuppressWarnings("NullAway")
  private T held() {
    return value;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (!some && value != null) {
      throw new InvalidObjectException("A None holds a value");
    }
  }

  /** Makes Jackson throw where it would write no contents: see {@link NeedsModule}. */
  @JsonProperty
  private @Nullable NeedsModule getNeedsModule() {
    return null;
  }
}
