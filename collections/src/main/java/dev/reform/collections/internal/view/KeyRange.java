package dev.reform.collections.internal.view;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.core.Bound;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a navigable view shows, and its direction.
 *
 * <p>The bounds, and the words "upper" and "above", are always in the store's order. Each rule is
 * written once for both sides, and a descending view swaps the sides before it asks.
 */
record KeyRange<K extends @Nullable Object>(Bound<K> lower, Bound<K> upper, boolean descending) {
  /** The priority at which a stream should {@link #validate} a range. */
  static final int AFTER_THE_STORE = -1;

  private static final KeyRange<Object> ALL =
      new KeyRange<>(Bound.unbounded(), Bound.unbounded(), false);

  /**
   * Whose rule a narrower view follows. They differ on {@code tailMap(k, false).headMap(k, true)}
   * and its mirror image: a TreeMap refuses that, and a skip list gives an empty view.
   */
  enum Rule {
    TREE_MAP,
    SKIP_LIST
  }

  static <K extends @Nullable Object> KeyRange<K> all() {
    return Casts.cast(ALL);
  }

  /** Tells whether no key is left out, in whichever direction. */
  boolean isUnbounded() {
    return lower instanceof Bound.Unbounded<K> && upper instanceof Bound.Unbounded<K>;
  }

  KeyRange<K> reversed() {
    return new KeyRange<>(lower, upper, !descending);
  }

  /** Returns the part from {@code from} on, in the view's direction. */
  KeyRange<K> tail(SortedStore<K, ?> store, K from, boolean inclusive, Rule rule) {
    return cut(store, descending, from, inclusive, rule);
  }

  /** Returns the part up to {@code to}, in the view's direction. */
  KeyRange<K> head(SortedStore<K, ?> store, K to, boolean inclusive, Rule rule) {
    return cut(store, !descending, to, inclusive, rule);
  }

  /** Returns the part between two keys, which are in the view's direction. */
  KeyRange<K> between(
      SortedStore<K, ?> store,
      K from,
      boolean fromInclusive,
      K to,
      boolean toInclusive,
      Rule rule) {
    KeyRange<K> tail = tail(store, from, fromInclusive, rule);
    KeyRange<K> head = head(store, to, toInclusive, rule);
    if ((descending ? store.compare(to, from) : store.compare(from, to)) > 0) {
      throw new IllegalArgumentException("fromKey " + from + " comes after toKey " + to);
    }
    return descending
        ? new KeyRange<>(head.lower, tail.upper, true)
        : new KeyRange<>(tail.lower, head.upper, false);
  }

  /** Moves one bound inwards. A new excluded bound may sit on an old excluded one. */
  private KeyRange<K> cut(
      SortedStore<K, ?> store, boolean upperSide, K key, boolean inclusive, Rule rule) {
    if (isUnbounded()) {
      // Refuses a key that cannot be compared now, rather than at the view's first use.
      checkComparable(store, key);
    } else if (beyond(store, key, upperSide, !inclusive)
        || beyond(store, key, !upperSide, !inclusive || rule == Rule.SKIP_LIST)) {
      throw outside(key);
    }
    Bound<K> bound = inclusive ? Bound.included(key) : Bound.excluded(key);
    return new KeyRange<>(upperSide ? lower : bound, upperSide ? bound : upper, descending);
  }

  private static <K extends @Nullable Object> void checkComparable(SortedStore<K, ?> store, K key) {
    var unused = store.compare(key, key);
  }

  boolean contains(SortedStore<K, ?> store, K key) {
    return !beyond(store, key, false, false) && !beyond(store, key, true, false);
  }

  /** Tells whether {@code key} lies past one bound, which counts as included if {@code closed}. */
  private boolean beyond(SortedStore<K, ?> store, K key, boolean upperSide, boolean closed) {
    Bound<K> bound = upperSide ? upper : lower;
    if (bound instanceof Bound.Unbounded<K>) {
      return false;
    }
    int order = store.compare(key, keyOf(bound));
    if (order == 0) {
      return !closed && bound instanceof Bound.Excluded<K>;
    }
    return (order > 0) == upperSide;
  }

  /** Returns {@code part} of the least entry in the range, or of the greatest. */
  @Nullable Object end(SortedStore<K, ?> store, boolean upperSide, Part part) {
    Bound<K> bound = upperSide ? upper : lower;
    Object found =
        bound instanceof Bound.Unbounded<K>
            ? store.end(upperSide, part)
            : store.nearest(keyOf(bound), !upperSide, bound instanceof Bound.Included<K>, part);
    return unlessBeyond(store, found, !upperSide, part);
  }

  /** Returns {@code part} of the entry in the range that is nearest to {@code key} on one side. */
  @Nullable Object nearest(
      SortedStore<K, ?> store, K key, boolean above, boolean inclusive, Part part) {
    return beyond(store, key, !above, false)
        ? end(store, !above, part)
        : unlessBeyond(store, store.nearest(key, above, inclusive, part), above, part);
  }

  private @Nullable Object unlessBeyond(
      SortedStore<K, ?> store, @Nullable Object found, boolean upperSide, Part part) {
    boolean beyond =
        Absent.isPresent(found)
            && beyond(store, Casts.<K>cast(part.keyIn(found)), upperSide, false);
    return beyond ? Absent.ABSENT : found;
  }

  private static <K extends @Nullable Object> K keyOf(Bound<K> bound) {
    return bound instanceof Bound.Included<K> included
        ? included.value()
        : ((Bound.Excluded<K>) bound).value();
  }

  static IllegalArgumentException outside(@Nullable Object key) {
    return new IllegalArgumentException("Key " + key + " is outside the range of this view");
  }

  void write(ObjectOutputStream out) throws IOException {
    out.writeObject(lower);
    out.writeObject(upper);
    out.writeBoolean(descending);
  }

  static <K extends @Nullable Object> KeyRange<K> read(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    Bound<K> lower = readBound(in);
    Bound<K> upper = readBound(in);
    return new KeyRange<>(lower, upper, in.readBoolean());
  }

  /** Throws if a bound, which came from a stream, is not one that {@code view} could be given. */
  void validate(NavigableMapView<K, ?> view) throws InvalidObjectException {
    for (Bound<K> bound : List.of(lower, upper)) {
      if (!(bound instanceof Bound.Unbounded<K>)) {
        SerialForm.compareOnceRead(
            keyOf(bound) == null,
            () -> {
              view.store().cursor(bound, Bound.unbounded());
              checkComparable(view.store(), keyOf(bound));
            });
      }
    }
  }

  private static <K extends @Nullable Object> Bound<K> readBound(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    return Casts.cast(SerialForm.required(SerialForm.readNullable(in, Bound.class), "bound"));
  }
}
