package dev.reform.core;

import com.google.gson.annotations.Expose;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Two values, either of which may be null.
 *
 * @param first the first value
 * @param second the second value
 * @param <A> the type of the first value
 * @param <B> the type of the second value
 */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(
    @Expose A first, @Expose B second) implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /**
   * Returns the order by first values, and then by second ones, neither of which may be null. It is
   * always the same object, and is serializable. O(1).
   *
   * <p>Pair is not Comparable, because {@code java.util.HashMap} would then compare colliding pairs
   * even if their values cannot be compared.
   */
  @SuppressWarnings("unchecked") // It asks no more of the values than that they are Comparable.
  public static <A extends Comparable<? super A>, B extends Comparable<? super B>>
      Comparator<Pair<A, B>> order() {
    return (Comparator<Pair<A, B>>) (Comparator<?>) PairOrder.LEXICOGRAPHIC;
  }
}
