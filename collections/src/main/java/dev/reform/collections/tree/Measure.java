package dev.reform.collections.tree;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.tree.node.Aggregate;
import dev.reform.core.frameworks.NeedsModule;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Summary} adds up, and how.
 *
 * <pre>{@code
 * static final Measure<Instant, Request, Long> BYTES =
 *     Measure.of(0L, (time, request) -> request.bytes(), Long::sum);
 *
 * long atNoon = log.snapshot().summary(BYTES).over(Bound.included(noon), Bound.excluded(one));
 * }</pre>
 *
 * <p>The totals for one Measure object are kept in the nodes of a tree, and so are shared by a map,
 * its copies and its snapshots. Make a Measure once and keep it: a second one with the same
 * functions starts from nothing. The totals of a Measure that the program has dropped do not pile
 * up.
 *
 * <p>A Measure is immutable, and may serve any number of maps and threads.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values; in a set, each element is its own value
 * @param <S> the type of the totals
 */
public final class Measure<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  final Aggregate<K, V, S> aggregate;

  private Measure(Aggregate<K, V, S> aggregate) {
    this.aggregate = aggregate;
  }

  /**
   * Returns a Measure that combines what {@code measure} gives for each entry. O(1).
   *
   * <p>{@code combine} must be associative, with {@code identity} as its identity; it need not
   * commute or have an inverse. Each function must depend on its arguments alone and leave them as
   * they are, since totals are kept and used again.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      Measure<K, V, S> of(
          S identity,
          BiFunction<? super K, ? super V, ? extends S> measure,
          BinaryOperator<S> combine) {
    return new Measure<>(new Aggregate<K, V, S>(identity, measure, combine));
  }
}
