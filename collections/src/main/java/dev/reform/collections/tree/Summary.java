package dev.reform.collections.tree;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.tree.node.Aggregate;
import dev.reform.collections.tree.node.Fold;
import dev.reform.collections.tree.node.Tree;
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
 * <p>The totals are kept in the nodes of the map, for each {@link Measure}. A query works out those
 * that it lacks, and calls the measure only on entries inside its range. So the first query of a
 * range of k entries costs O(k + log n). A later one, also on a copy or a snapshot, costs O(log n),
 * plus O(log n) for each write in its range since the last. A write drops the totals that include
 * its entry, so none keeps a removed entry alive.
 *
 * <p>Taking a value from an {@link dev.reform.collections.Entry} or a {@link dev.reform.core.Mut}
 * counts as a write, so {@code map.entry(k).orInsertWith(Vec::new).push(x)} is seen by the next
 * query of that map. Any other change of a value in place is not seen, and neither is this one by a
 * copy that holds the same value: insert the value again.
 *
 * <p>Entries are combined in key order, but grouped by the shape of the tree. A sum of doubles may
 * therefore round differently in two equal maps.
 *
 * <p>A query is a read: any number of threads may query a map that none is changing, through one
 * Summary or several. It throws {@link java.util.ConcurrentModificationException} if a function
 * adds or removes a key, and {@link IllegalStateException} once the map is consumed. A function
 * that throws spoils nothing.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values; in the Summary of a set, each element is its own value
 * @param <S> the type of the totals
 */
public final class Summary<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  private final Tree<K, V> tree;
  private final Aggregate<? super K, ? super V, S> aggregate;

  Summary(Tree<K, V> tree, Measure<? super K, ? super V, S> measure) {
    this.tree = tree;
    this.aggregate = Objects.requireNonNull(measure, "measure").aggregate;
  }

  /**
   * Returns the measures of the entries between two bounds, combined in key order: the identity if
   * there are none. O(log n), once the writes since the last query are paid for.
   */
  public S over(Bound<K> lower, Bound<K> upper) {
    return Fold.<K, V, S>over(tree, aggregate, lower, upper);
  }

  /**
   * Returns the first entry at which the running total, its own measure included, passes {@code
   * test}. Once a running total passes, all later ones must. O(log n), as {@link #over}.
   */
  public Option<KeyValue<K, V>> firstReaching(Predicate<? super S> test) {
    return firstReaching(Bound.unbounded(), test);
  }

  /**
   * Does what {@link #firstReaching(Predicate)} does, with a running total that starts at {@code
   * from}. The running total at an entry is exactly what {@link #over} gives from that bound to
   * that entry, and the range of this query is all that follows the bound. O(log n), as {@code
   * over}.
   */
  public Option<KeyValue<K, V>> firstReaching(Bound<K> from, Predicate<? super S> test) {
    Objects.requireNonNull(test, "test");
    return Absent.toOption(Fold.<K, V, S>firstReaching(tree, aggregate, from, test));
  }
}
