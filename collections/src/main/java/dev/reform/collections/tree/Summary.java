package dev.reform.collections.tree;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.tree.node.Totals;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers a sum, a maximum or any other associative fold over a range of a map without a walk. It
 * is live: it follows every later write to its map.
 *
 * <pre>{@code
 * Summary<Instant, Request, Long> bytes = log.summary(0L, (time, r) -> r.bytes(), Long::sum);
 * long atNoon = bytes.over(Bound.included(noon), Bound.excluded(one));
 * }</pre>
 *
 * <p>A Summary keeps the total under each node of the tree. The first query works them all out, in
 * O(n). A later one costs O(log n), plus O(log n) for each write since the last. The map knows
 * nothing of its Summaries; but after a query, as after {@link BTreeMap#copy}, its first write to
 * each node copies that node.
 *
 * <p>A value that is changed in place, behind the map's back, is not seen by the totals that are
 * kept: insert it again. The functions must leave their arguments as they are, since totals are
 * used again. A removed entry is held only by a total that is made of it, until the next query.
 *
 * <p>A query is a read of the map but a write to the Summary, so each thread needs its own. It
 * throws {@link java.util.ConcurrentModificationException} if a function adds or removes a key, and
 * {@link IllegalStateException} once the map is consumed. A function that throws spoils nothing.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values; in the Summary of a set, each element is its own value
 * @param <S> the type of the totals
 */
public final class Summary<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  private final Totals<K, V, S> totals;

  Summary(Totals<K, V, S> totals) {
    this.totals = totals;
  }

  /**
   * Returns the measures of the entries between two bounds, combined in key order: the identity if
   * there are none. O(log n), once the writes since the last query are paid for.
   */
  public S over(Bound<K> lower, Bound<K> upper) {
    return totals.over(lower, upper);
  }

  /**
   * Returns the first entry at which the running total, its own measure included, passes {@code
   * test}. Once a running total passes, all later ones must. O(log n), as {@link #over}.
   */
  public Option<KeyValue<K, V>> firstReaching(Predicate<? super S> test) {
    return Absent.toOption(totals.firstReaching(Objects.requireNonNull(test, "test")));
  }
}
