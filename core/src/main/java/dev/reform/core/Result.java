package dev.reform.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.Serial;
import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of something that a correct program can see fail: a value (Ok) or an error (Err).
 *
 * <p>A method that {@link Option} has too has the same meaning, with Ok for Some and Err for None.
 * The costs given leave out the functions that a method calls.
 *
 * @param <T> the type of the value
 * @param <E> the type of the error
 */
public final class Result<T extends @Nullable Object, E extends @Nullable Object>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Whether this is Ok. */
  @Expose private final boolean ok;

  /** The value of an Ok, or the error of an Err. */
  @SuppressWarnings("serial")
  @Expose
  private final @Nullable Object contents;

  private Result(boolean ok, @Nullable Object contents) {
    this.ok = ok;
    this.contents = contents;
  }

  /** Returns a success. O(1). */
  public static <T extends @Nullable Object, E extends @Nullable Object> Result<T, E> ok(T value) {
    return new Result<>(true, value);
  }

  /** Returns a failure. O(1). */
  public static <T extends @Nullable Object, E extends @Nullable Object> Result<T, E> err(E error) {
    return new Result<>(false, error);
  }

  static <T extends @Nullable Object, E extends @Nullable Object> Result<T, E> either(
      boolean ok, @Nullable T value, @Nullable E error) {
    return new Result<>(ok, ok ? value : error);
  }

  /**
   * Runs {@code task}, and returns its value or the exception that it threw. O(1).
   *
   * <p>An {@link Error} is not caught. If the task was interrupted, the thread stays interrupted.
   */
  public static <T extends @Nullable Object> Result<T, Exception> catching(
      Callable<? extends T> task) {
    Objects.requireNonNull(task, "task");
    try {
      return new Result<>(true, task.call());
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return err(failure);
    }
  }

  /** Gathers the values into a new collection, or stops at the first Err and returns it. O(n). */
  public static <
          T extends @Nullable Object, E extends @Nullable Object, C extends Extend<? super T>>
      Result<C, E> collect(
          Iterable<? extends Result<? extends T, ? extends E>> results, Supplier<C> factory) {
    C values = factory.get();
    for (Result<? extends T, ? extends E> result : results) {
      if (!result.ok) {
        return new Result<>(false, result.contents);
      }
      values.extendOne(result.value());
    }
    return new Result<>(true, values);
  }

  /** Tells whether this is a success. O(1). */
  @Transient
  public boolean isOk() {
    return ok;
  }

  /** Tells whether this is a failure. O(1). */
  @Transient
  public boolean isErr() {
    return !ok;
  }

  /** Returns the value, or None for an Err. O(1). */
  @Transient
  public Option<T> getOk() {
    return Option.when(ok, value());
  }

  /** Returns the error, or None for an Ok. O(1). */
  @Transient
  public Option<E> getErr() {
    return Option.when(!ok, error());
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException for an Err, with the error in its message and, if the error is a
   *     Throwable, as its cause
   */
  public T unwrap() {
    return expect("Called unwrap on Err");
  }

  /**
   * Returns the error. O(1).
   *
   * @throws NoSuchElementException for an Ok, with the value in its message
   */
  public E unwrapErr() {
    if (ok) {
      throw new NoSuchElementException("Called unwrapErr on Ok: " + contents);
    }
    return error();
  }

  /**
   * Returns the value. O(1).
   *
   * @throws NoSuchElementException for an Err, as {@link #unwrap} but starting with {@code message}
   */
  public T expect(String message) {
    if (!ok) {
      throw new NoSuchElementException(
          message + ": " + contents, contents instanceof Throwable cause ? cause : null);
    }
    return value();
  }

  /** Returns the value or, for an Err, {@code fallback}. O(1). */
  public T unwrapOr(T fallback) {
    return ok ? value() : fallback;
  }

  /** Returns the value, or what {@code fallback} makes of the error. O(1). */
  public T unwrapOrElse(Function<? super E, ? extends T> fallback) {
    return ok ? value() : fallback.apply(error());
  }

  /**
   * Returns the value. O(1).
   *
   * @throws X what {@code toException} makes of the error; {@code e -> e} throws the error itself
   */
  public <X extends Throwable> T orThrow(Function<? super E, ? extends X> toException) throws X {
    if (!ok) {
      throw toException.apply(error());
    }
    return value();
  }

  /** Applies {@code mapper} to the value, and leaves an error alone. O(1). */
  public <U extends @Nullable Object> Result<U, E> map(Function<? super T, ? extends U> mapper) {
    return new Result<>(ok, ok ? mapper.apply(value()) : contents);
  }

  /** Applies {@code mapper} to the error, and leaves a value alone. O(1). */
  public <F extends @Nullable Object> Result<T, F> mapErr(Function<? super E, ? extends F> mapper) {
    return new Result<>(ok, ok ? contents : mapper.apply(error()));
  }

  /** Returns what {@code mapper} makes of the value or, for an Err, {@code fallback}. O(1). */
  public <U extends @Nullable Object> U mapOr(U fallback, Function<? super T, ? extends U> mapper) {
    return ok ? mapper.apply(value()) : fallback;
  }

  /** Returns what {@code mapper} makes of the value, or {@code fallback} of the error. O(1). */
  public <U extends @Nullable Object> U mapOrElse(
      Function<? super E, ? extends U> fallback, Function<? super T, ? extends U> mapper) {
    return ok ? mapper.apply(value()) : fallback.apply(error());
  }

  /** Shows the value, if there is one, to {@code action}, and returns this Result. O(1). */
  public Result<T, E> inspect(Consumer<? super T> action) {
    if (ok) {
      action.accept(value());
    }
    return this;
  }

  /** Returns {@code other} if this is Ok, and otherwise this error. O(1). */
  public <U extends @Nullable Object> Result<U, E> and(Result<? extends U, ? extends E> other) {
    return new Result<>(other.ok && ok, ok ? other.contents : contents);
  }

  /** Returns what {@code next} makes of the value, or this error. O(1). */
  public <U extends @Nullable Object> Result<U, E> andThen(
      Function<? super T, ? extends Result<? extends U, ? extends E>> next) {
    Result<?, ?> outcome = ok ? next.apply(value()) : this;
    return new Result<>(outcome.ok, outcome.contents);
  }

  /** Returns this value if there is one, and otherwise {@code other}. O(1). */
  public <F extends @Nullable Object> Result<T, F> or(Result<? extends T, ? extends F> other) {
    return new Result<>(other.ok || ok, ok ? contents : other.contents);
  }

  /** Returns this value if there is one, and otherwise what {@code recover} gives. O(1). */
  public <F extends @Nullable Object> Result<T, F> orElse(
      Function<? super E, ? extends Result<? extends T, ? extends F>> recover) {
    Result<?, ?> outcome = ok ? this : recover.apply(error());
    return new Result<>(outcome.ok, outcome.contents);
  }

  /** Returns an iterator over the value, if there is one. O(1). */
  public Iter<T> iter() {
    return getOk().iter();
  }

  /** Returns a stream of the value, if there is one. O(1). */
  public Stream<T> stream() {
    return getOk().stream();
  }

  /** Tells whether both are Ok, or both Err, with equal contents. Costs their {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result<?, ?> that
        && ok == that.ok
        && Objects.equals(contents, that.contents);
  }

  /** Returns a hash of the contents. Costs their {@code hashCode}. */
  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(contents) + (ok ? 1 : 0);
  }

  /** Returns {@code Ok(value)} or {@code Err(error)}. Costs the contents' {@code toString}. */
  @Override
  public String toString() {
    return (ok ? "Ok(" : "Err(") + contents + ")";
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private T value() {
    return (T) contents;
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private E error() {
    return (E) contents;
  }

  /** Makes Jackson throw where it would write no contents: see {@link NeedsModule}. */
  @JsonProperty
  private @Nullable NeedsModule getNeedsModule() {
    return null;
  }
}
