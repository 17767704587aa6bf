package dev.reform.collections.interval;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.CursorSpliterator;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeDrain;
import dev.reform.collections.tree.node.TreeIter;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.frameworks.NeedsModule;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.beans.Transient;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A set of values that is kept as intervals. Those that overlap or touch are joined.
 *
 * <pre>{@code
 * IntervalSet<Integer> busy = IntervalSet.of(Interval.closedOpen(9, 11), Interval.closedOpen(14, 15));
 * busy.insert(Interval.closedOpen(11, 12));    // [[9, 12), [14, 15)]
 * busy.contains(10);                           // true
 * busy.gaps(Interval.closedOpen(8, 17));       // [8, 9), [12, 14), [15, 17)
 * }</pre>
 *
 * <p>Its elements, for {@link #len} and iteration, are the joined intervals in ascending order, and
 * n in a cost is their number. None is empty. {@link Interval} says which intervals touch.
 *
 * <p>Every method throws {@link NullPointerException} for a null key or interval, and {@link
 * ClassCastException} for one that cannot be compared with those in the set. An insertion or
 * removal that fails changes nothing. After any change, older iterators throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes a change. After
 * {@link #intoIter}, everything but {@code toString} throws {@link IllegalStateException}. Any
 * number of threads may read a set that none is changing.
 *
 * @param <T> the type of the values
 */
public final class IntervalSet<T extends Comparable<?>>
    implements Iterable<Interval<T>>, Extend<Interval<T>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Assigned again only when the set is deserialized. */
  transient Tree<Interval<T>, @Nullable Object> tree;

  /** Creates an empty set. O(1). */
  public IntervalSet() {
    this(Tree.forSet(IntervalOrder.<T>disjoint()));
  }

  IntervalSet(Tree<Interval<T>, @Nullable Object> tree) {
    this.tree = tree;
  }

  /** Returns the set of all values in {@code intervals}. O(n log n). */
  @SafeVarargs
  public static <T extends Comparable<?>> IntervalSet<T> of(Interval<T>... intervals) {
    IntervalSet<T> set = new IntervalSet<>();
    for (Interval<T> interval : intervals) {
      set.insert(interval);
    }
    return set;
  }

  /**
   * Returns the set of all values in {@code intervals}. O(n log n), or O(1) from an IntervalSet.
   */
  public static <T extends Comparable<?>> IntervalSet<T> from(
      Iterable<? extends Interval<T>> intervals) {
    IntervalSet<T> set = new IntervalSet<>();
    set.extend(intervals);
    return set;
  }

  /** Returns a collector of intervals into a set. O(1). */
  public static <T extends Comparable<?>> Collector<Interval<T>, ?, IntervalSet<T>> collector() {
    return Collecting.<Interval<T>, IntervalSet<T>>items(IntervalSet::new, IntervalSet::append);
  }

  /**
   * Returns a new set with the same intervals. O(1): the two share their nodes, and each copies a
   * node when it first writes there. This counts as a read.
   */
  public IntervalSet<T> copy() {
    return new IntervalSet<>(live().copy());
  }

  /** Returns the number of intervals. O(1). */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no values. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Tells whether {@code value} is in the set. O(log n). */
  public boolean contains(T value) {
    return Absent.isPresent(Disjoint.at(live(), value, Part.KEY));
  }

  /** Returns the interval that contains {@code value}. O(log n). */
  public Option<Interval<T>> get(T value) {
    return Absent.toOption(Disjoint.at(live(), value, Part.KEY));
  }

  /** Tells whether all values of {@code range} are in the set, as when it has none. O(log n). */
  public boolean encloses(Interval<T> range) {
    return !gaps(range).hasNext();
  }

  /** Tells whether any value of {@code range} is in the set. O(log n). */
  public boolean overlaps(Interval<T> range) {
    return overlapping(range).hasNext();
  }

  /**
   * Returns the intervals that have a value in {@code range}, whole and in order. The iterator is
   * lazy: O(log n) to start, and amortised O(1) a step.
   */
  public Items<Interval<T>> overlapping(Interval<T> range) {
    return Disjoint.<T, @Nullable Object, Interval<T>>overlapping(live(), range, Part.KEY);
  }

  /**
   * Returns the parts of {@code range} that are not in the set, in order. None is empty. The
   * iterator is lazy: O(log n) to start, and amortised O(1) a step.
   */
  public Items<Interval<T>> gaps(Interval<T> range) {
    return Disjoint.<T, @Nullable Object>gaps(live(), range);
  }

  /** Returns the lowest interval. O(log n). */
  public Option<Interval<T>> first() {
    return Absent.toOption(live().end(FIRST, Part.KEY));
  }

  /** Returns the highest interval. O(log n). */
  public Option<Interval<T>> last() {
    return Absent.toOption(live().end(LAST, Part.KEY));
  }

  /** Returns a new set of all the values that are not in this one. O(n). */
  public IntervalSet<T> complement() {
    Tree<Interval<T>, @Nullable Object> others = live().emptyCopy();
    Loader.<Interval<T>>load(
            others, gaps(Interval.all()), gap -> gap, gap -> null, /* checked= */ false)
        .unwrap();
    return new IntervalSet<>(others);
  }

  /**
   * Adds the values of {@code range}, and tells whether any was new. O(log n), and as much again
   * for each interval that it joins.
   */
  public boolean insert(Interval<T> range) {
    return Disjoint.<T, @Nullable Object>insert(live(), range, null);
  }

  /**
   * Removes the values of {@code range}, and tells whether any was there. This may shorten
   * intervals, or split one in two. O(log n), and as much again for each interval that it meets.
   */
  public boolean remove(Interval<T> range) {
    return Disjoint.<T, @Nullable Object>remove(live(), range);
  }

  /** Adds the values of {@code other}, as {@link #extend} does. */
  public void unionWith(Iterable<? extends Interval<T>> other) {
    extend(other);
  }

  /**
   * Removes the values that are in none of the intervals of {@code other}. Costs a {@link #remove}
   * for each gap that {@code other} has between the two ends of this set. Anything but an
   * IntervalSet is first made into one.
   */
  public void intersectWith(Iterable<? extends Interval<T>> other) {
    live();
    IntervalSet<T> kept = steady(other);
    span().ifSome(span -> kept.gaps(span).forEach(this::remove));
  }

  /**
   * Removes the values of {@code other}. Costs a {@link #remove} for each interval that {@code
   * other} has between the two ends of this set. Anything but an IntervalSet is first made into
   * one.
   */
  public void differenceWith(Iterable<? extends Interval<T>> other) {
    live();
    IntervalSet<T> unwanted = steady(other);
    span().ifSome(span -> unwanted.overlapping(span).forEach(this::remove));
  }

  /** Returns {@code intervals} as a set that stays as it is while this one changes. */
  @SuppressWarnings("ReferenceEquality")
  private IntervalSet<T> steady(Iterable<? extends Interval<T>> intervals) {
    if (intervals instanceof IntervalSet<?> other && other != this) {
      other.live();
      return Casts.cast(other);
    }
    return from(intervals);
  }

  private Option<Interval<T>> span() {
    return first().map(first -> first.through(last().unwrap()));
  }

  /**
   * Moves the m intervals of {@code other} into this set, and leaves it empty. Costs m insertions,
   * or O(1) if this set is empty.
   *
   * @throws IllegalArgumentException if {@code other} is this set
   */
  public void append(IntervalSet<T> other) {
    inserter().moveAll(live(), other.live());
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Interval<T> range) {
    insert(range);
  }

  /**
   * Inserts each of {@code intervals}, at the cost of {@link #insert}. They are all read before the
   * set changes, so they may be its own {@link #gaps}. An empty set shares the nodes of an
   * IntervalSet, as {@link #copy} does.
   */
  @Override
  public void extend(Iterable<? extends Interval<T>> intervals) {
    if (intervals instanceof IntervalSet<?> other) {
      inserter().copyAll(live(), Casts.<IntervalSet<T>>cast(other).live());
    } else {
      inserter().insertAll(live(), Items.<Interval<T>>from(intervals).map(IntervalSet::entryFor));
    }
  }

  private static <E> KeyValue<E, @Nullable Object> entryFor(E element) {
    return new KeyValue<E, @Nullable Object>(element, null);
  }

  private Inserter<T, @Nullable Object> inserter() {
    return Disjoint::<T, @Nullable Object>insert;
  }

  /**
   * Removes the intervals that {@code keep} refuses, asking about each once, in order. O(n), and
   * O(log n) for each one removed.
   */
  public void retain(Predicate<? super Interval<T>> keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    tree.retain((interval, none) -> keep.test(interval));
  }

  /** Removes everything. Amortised O(1). */
  public void clear() {
    live().clear();
  }

  /** Removes all intervals at once, and returns them in order. O(log n). */
  public Drain<Interval<T>> drain() {
    return TreeDrain.drain(live().cursor(), Part.KEY);
  }

  /** Returns the intervals, in order. O(log n); a step is amortised O(1). */
  public Iter<Interval<T>> iter() {
    return new TreeIter.Keys<>(live().cursor());
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<Interval<T>> iterator() {
    return iter();
  }

  /** Consumes the set, and returns its intervals in order. O(1), and O(log n) a step. */
  public IntoIter<Interval<T>> intoIter() {
    return TreeDrain.consume(tree, Part.KEY);
  }

  /** Returns a sized spliterator over the intervals, which splits into exact halves. O(1). */
  @Override
  public Spliterator<Interval<T>> spliterator() {
    int characteristics = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
    return new CursorSpliterator<Interval<T>, @Nullable Object, Interval<T>>(
        tree, tree::cursor, false, Cursor::key, characteristics, null);
  }

  /** Returns a stream of the intervals, in order. O(1). */
  public Stream<Interval<T>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live view of the intervals, in order. It finds and removes whole intervals only. It
   * refuses to add one, since that could change others. O(1).
   */
  public Set<Interval<T>> asSet() {
    live();
    return new IntervalSetView<>(this);
  }

  /** Tells whether {@code other} is an IntervalSet with equal intervals. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    live();
    return other instanceof IntervalSet<?> that && FixedEntries.equal(tree, that.live());
  }

  /** Returns the hash of {@link #asSet}. O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the intervals as java.util writes a set: {@code [[1, 3), [5, 8]]}. O(n). */
  @Override
  public String toString() {
    return Text.ofSet(this, tree);
  }

  Tree<Interval<T>, @Nullable Object> live() {
    tree.checkLive();
    return tree;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the length as an {@code int}, and the intervals in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeSet(out, tree);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.forSet(IntervalOrder.<T>disjoint());
    IntervalForm.<T, @Nullable Object>read(in, tree, /* withValues= */ false, inserter());
  }
}
