package dev.reform.collections.internal.engine;

import dev.reform.collections.internal.check.Checks;
import dev.reform.core.Option;
import org.jspecify.annotations.Nullable;

/**
 * How an engine says "not there" when null is a value.
 *
 * <p>A search is too big to inline, so an Option made inside it would be allocated. It returns the
 * value or {@link #ABSENT} instead, and a shell small enough to inline makes the Option.
 */
public final class Absent {
  /** The answer of a search that found nothing. It never reaches a user. */
  public static final Object ABSENT = new Object();

  private Absent() {}

  /** Returns an answer as an Option. */
  public static <T extends @Nullable Object> Option<T> toOption(@Nullable Object answer) {
    return Option.when(isPresent(answer), Casts.<T>cast(answer));
  }

  /** Returns an answer as java.util gives it: null if absent. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public static <T extends @Nullable Object> @Nullable T toNullable(@Nullable Object answer) {
    return isPresent(answer) ? Casts.<T>cast(answer) : null;
  }

  /** Returns an answer, or throws the error that names the key which was {@code sought}. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public static <T extends @Nullable Object> T orThrow(
      @Nullable Object answer, @Nullable Object sought) {
    if (!isPresent(answer)) {
      throw Checks.noSuchKey(sought);
    }
    return Casts.cast(answer);
  }

  /** Tells whether an answer is a value. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isPresent(@Nullable Object answer) {
    return answer != ABSENT;
  }
}
