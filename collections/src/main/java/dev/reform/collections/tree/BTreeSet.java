package dev.reform.collections.tree;

import static dev.reform.collections.internal.engine.SortedStore.ABOVE;
import static dev.reform.collections.internal.engine.SortedStore.BELOW;
import static dev.reform.collections.internal.engine.SortedStore.EXCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.INCLUSIVE;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.borrow.Borrow;
import dev.reform.collections.internal.algebra.MixedAlgebra;
import dev.reform.collections.internal.algebra.SetAlgebra;
import dev.reform.collections.internal.algebra.SortedAlgebra;
import dev.reform.collections.internal.contents.Ref;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Access;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.iter.Filling;
import dev.reform.collections.internal.view.UnmodifiableNavigableSet;
import dev.reform.collections.tree.node.Bookmark;
import dev.reform.collections.tree.node.Diff;
import dev.reform.collections.tree.node.Loader;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeDrain;
import dev.reform.collections.tree.node.TreeForm;
import dev.reform.collections.tree.node.TreeIter;
import dev.reform.collections.tree.node.WholeTree;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Result;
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
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A set that keeps its elements in order, and can count those in any range without a walk.
 *
 * <pre>{@code
 * BTreeSet<Integer> scores = BTreeSet.of(70, 95, 40, 85);
 * scores.rank(85);                                            // 2
 * scores.nth(scores.len() / 2);                               // Some(85)
 * scores.range(Bound.excluded(40), Bound.included(85)).len(); // 2
 * }</pre>
 *
 * <p>It is the tree of {@link BTreeMap} without the values, and all that is said there of keys,
 * order, Borrows, limits, failures, stale iterators and threads holds here. In particular, every
 * method that is given an element or a bound throws {@link ClassCastException} if it cannot be
 * compared with the elements, and {@link NullPointerException} if it is null and the order does not
 * allow that.
 *
 * <p>In the costs of set algebra, m is the length of the other set. Sets with equal comparators are
 * merged, or the larger is searched where one is much smaller; results come in order, and of two
 * elements that are the same, this set's is yielded. Where the comparators differ, each element
 * costs a search of the other set, and what only that has is first sorted into this set's order.
 *
 * <p>The subset tests and the in-place set operations also take any {@link
 * dev.reform.collections.SetRef} or {@link Set}, even a view of this set. Any other Iterable counts
 * as the set of its elements. Each set decides by its own rule what it holds, and each method says
 * which set it asks. The two are known to agree if the other has an equal comparator, is a hash set
 * of this library or of java.util, or is a sorted set of Strings or boxed numbers in natural order.
 *
 * @param <T> the type of the elements
 */
public final class BTreeSet<T extends @Nullable Object>
    implements SortedSetRef<T>, Iterable<T>, Extend<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  static {
    Shape.SET.register(BTreeSet.class, set -> set.asSet());
    Access.<BTreeSet<?>>grant(
        BTreeSet.class, set -> set.tree, (set, tree) -> set.tree = Casts.cast(tree));
  }

  /** Assigned again only when the set is deserialized or tied to a drop-in. */
  transient Tree<T, @Nullable Object> tree;

  /** Creates an empty set in natural order. O(1). */
  public BTreeSet() {
    this(Tree.<T>forSet(null));
  }

  /** Creates an empty set in the order of {@code comparator}: natural if that is null. O(1). */
  public BTreeSet(@Nullable Comparator<? super T> comparator) {
    this(Tree.<T>forSet(comparator));
  }

  BTreeSet(Tree<T, @Nullable Object> tree) {
    this.tree = tree;
  }

  /**
   * Returns a set of {@code elements}, in natural order. O(n log n).
   *
   * @throws ClassCastException if the elements cannot be compared with each other
   */
  @SafeVarargs
  public static <T extends @Nullable Object> BTreeSet<T> of(T... elements) {
    BTreeSet<T> set = new BTreeSet<>();
    for (T element : elements) {
      set.insert(element);
    }
    return set;
  }

  /**
   * Returns a set of {@code elements}, in natural order. O(n log n), or O(1) from a BTreeSet in
   * that order.
   *
   * @throws ClassCastException if the elements cannot be compared with each other
   */
  public static <T extends @Nullable Object> BTreeSet<T> from(Iterable<? extends T> elements) {
    return BTreeSet.<T>from(elements, null);
  }

  /**
   * Does what {@link #from(Iterable)} does, in the order of {@code comparator}. Of elements that
   * are the same in that order, the first stays. O(n log n), or O(1) from a BTreeSet in that order.
   *
   * @throws ClassCastException if the elements cannot be compared with each other
   */
  public static <T extends @Nullable Object> BTreeSet<T> from(
      Iterable<? extends T> elements, @Nullable Comparator<? super T> comparator) {
    BTreeSet<T> set = new BTreeSet<>(comparator);
    set.extend(elements);
    return set;
  }

  /** Returns a set with the elements and the comparator of {@code source}. O(n). */
  public static <T extends @Nullable Object> BTreeSet<T> copyOf(SortedSet<T> source) {
    return BTreeSet.<T>fromSortedUnchecked(source, source.comparator());
  }

  /**
   * Returns a set of {@code elements}, which must ascend in natural order; or else the index of the
   * first that is not above the one before it. O(n).
   *
   * @throws ClassCastException if the elements cannot be compared with each other
   */
  public static <T extends @Nullable Object> Result<BTreeSet<T>, Integer> fromSorted(
      Iterable<? extends T> elements) {
    return BTreeSet.<T>fromSorted(elements, null);
  }

  /**
   * Does what {@link #fromSorted(Iterable)} does, in the order of {@code comparator}. O(n).
   *
   * @throws ClassCastException if the elements cannot be compared with each other
   */
  public static <T extends @Nullable Object> Result<BTreeSet<T>, Integer> fromSorted(
      Iterable<? extends T> elements, @Nullable Comparator<? super T> comparator) {
    return new BTreeSet<T>(comparator).load(elements, true);
  }

  /**
   * Returns a set of {@code elements}. The caller guarantees that they ascend in natural order,
   * with none repeated; if they do not, searches may miss them. O(n), and only the first is
   * compared, with itself.
   */
  public static <T extends @Nullable Object> BTreeSet<T> fromSortedUnchecked(
      Iterable<? extends T> elements) {
    return BTreeSet.<T>fromSortedUnchecked(elements, null);
  }

  /**
   * Does what {@link #fromSortedUnchecked(Iterable)} does. The caller guarantees that the elements
   * ascend in the order of {@code comparator}, with none repeated. O(n).
   */
  public static <T extends @Nullable Object> BTreeSet<T> fromSortedUnchecked(
      Iterable<? extends T> elements, @Nullable Comparator<? super T> comparator) {
    return new BTreeSet<T>(comparator).load(elements, false).unwrap();
  }

  private Result<BTreeSet<T>, Integer> load(Iterable<? extends T> elements, boolean checked) {
    return Loader.<T>load(tree, elements, element -> element, element -> null, checked)
        .map(len -> this);
  }

  /** Returns a collector into a set in natural order. O(1). */
  public static <T extends @Nullable Object> Collector<T, ?, BTreeSet<T>> collector() {
    return BTreeSet.<T>collector(null);
  }

  /** Returns a collector into a set in the order of {@code comparator}. O(1). */
  public static <T extends @Nullable Object> Collector<T, ?, BTreeSet<T>> collector(
      @Nullable Comparator<? super T> comparator) {
    return Collecting.<T, BTreeSet<T>>items(() -> new BTreeSet<T>(comparator), BTreeSet::append);
  }

  /**
   * Returns a new set with the same elements and order. O(1), and a read: the two share their
   * nodes, as {@link BTreeMap#copy} tells.
   */
  @Override
  public BTreeSet<T> copy() {
    return new BTreeSet<>(live().copy());
  }

  /** Returns the comparator, or None if the order is natural. O(1). */
  @Override
  public Option<Comparator<? super T>> comparator() {
    return Option.ofNullable(live().comparator());
  }

  /** Returns the number of elements. O(1). */
  @Override
  public int len() {
    return live().size();
  }

  /** Tells whether there are no elements. O(1). */
  @Override
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Tells whether the set holds {@code element}. O(log n). */
  @Override
  public boolean contains(T element) {
    return Absent.isPresent(live().find(element));
  }

  /** Does what {@link #contains(Object)} does, for a borrowed element. O(log n). */
  @Override
  public boolean contains(Borrow<T> element) {
    return Absent.isPresent(live().findBorrowed(element));
  }

  /** Returns the stored element that is the same as {@code element}. O(log n). */
  @Override
  public Option<T> get(T element) {
    return Absent.toOption(live().find(element));
  }

  /** Does what {@link #get(Object)} does, for a borrowed element. O(log n). */
  @Override
  public Option<T> get(Borrow<T> element) {
    return Absent.toOption(live().findBorrowed(element));
  }

  /**
   * Adds {@code element}, and tells whether it is new. A stored element stays. O(log n).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public boolean insert(T element) {
    return !Absent.isPresent(live().put(element, null));
  }

  /**
   * Adds {@code element} in place of a stored one that is the same, and returns that. O(log n).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public Option<T> replace(T element) {
    return Absent.toOption(live().replaceKey(element));
  }

  /** Removes {@code element}, and returns the stored one. O(log n). */
  public Option<T> take(T element) {
    return Absent.toOption(live().take(element));
  }

  /** Does what {@link #take(Object)} does, for a borrowed element. O(log n). */
  public Option<T> take(Borrow<T> element) {
    return Absent.toOption(live().takeBorrowed(element));
  }

  /** Removes {@code element}, and tells whether it was there. O(log n). */
  public boolean remove(T element) {
    return Absent.isPresent(live().take(element));
  }

  /** Does what {@link #remove(Object)} does, for a borrowed element. O(log n). */
  public boolean remove(Borrow<T> element) {
    return Absent.isPresent(live().takeBorrowed(element));
  }

  /** Returns the least element. O(log n). */
  @Override
  public Option<T> first() {
    return Absent.toOption(live().end(FIRST, Part.KEY));
  }

  /** Returns the greatest element. O(log n). */
  @Override
  public Option<T> last() {
    return Absent.toOption(live().end(LAST, Part.KEY));
  }

  /** Removes and returns the least element. O(log n). */
  public Option<T> popFirst() {
    return Absent.toOption(live().pop(FIRST, Part.KEY));
  }

  /** Removes and returns the greatest element. O(log n). */
  public Option<T> popLast() {
    return Absent.toOption(live().pop(LAST, Part.KEY));
  }

  /** Returns the greatest element at or below {@code element}. O(log n). */
  @Override
  public Option<T> floor(T element) {
    return Absent.toOption(live().nearest(element, BELOW, INCLUSIVE, Part.KEY));
  }

  /** Returns the least element at or above {@code element}. O(log n). */
  @Override
  public Option<T> ceiling(T element) {
    return Absent.toOption(live().nearest(element, ABOVE, INCLUSIVE, Part.KEY));
  }

  /** Returns the greatest element below {@code element}. O(log n). */
  @Override
  public Option<T> lower(T element) {
    return Absent.toOption(live().nearest(element, BELOW, EXCLUSIVE, Part.KEY));
  }

  /** Returns the least element above {@code element}. O(log n). */
  @Override
  public Option<T> higher(T element) {
    return Absent.toOption(live().nearest(element, ABOVE, EXCLUSIVE, Part.KEY));
  }

  /**
   * Returns how many elements are below {@code element}, which need not be in the set. O(log n).
   */
  @Override
  public int rank(T element) {
    return live().rank(element);
  }

  /**
   * Returns the element that has {@code index} elements below it, or None if there is none. O(log
   * n).
   */
  @Override
  public Option<T> nth(int index) {
    return Absent.toOption(live().nth(index, Part.KEY));
  }

  /**
   * Returns the elements between two bounds, in order: none if the bounds are inverted. O(log n),
   * as is its {@code len()}; a step is amortised O(1).
   */
  @Override
  public Iter<T> range(Bound<T> lower, Bound<T> upper) {
    return new TreeIter.Keys<>(live().cursor(lower, upper));
  }

  /**
   * Returns the elements for which {@code side} gives 0. It must give a negative number for every
   * element before those, and a positive one for every element after. O(log n) calls of it, and
   * then as {@link #range}.
   */
  @Override
  public Iter<T> rangeBy(ToIntFunction<? super T> side) {
    return new TreeIter.Keys<>(live().cursorBy(side));
  }

  /**
   * Returns the elements that start with {@code prefix}, in order, at the costs of {@link #range}.
   * The elements must be Strings. Under {@link String#CASE_INSENSITIVE_ORDER} and its reverse, case
   * is ignored.
   *
   * @throws IllegalStateException unless the order is natural, {@link
   *     String#CASE_INSENSITIVE_ORDER}, or the reverse of either
   * @throws ClassCastException if the elements are not Strings
   */
  @Override
  public Iter<T> withPrefix(String prefix) {
    return Prefixes.select(live(), prefix, TreeIter.Keys::new);
  }

  /**
   * Returns a cursor at the first element within {@code lower}, or off the set if there is none.
   * O(log n).
   */
  public Cursor<T> cursor(Bound<T> lower) {
    return new Cursor<>(new Bookmark<T, @Nullable Object>(live(), lower, Part.KEY));
  }

  /**
   * Returns a live Summary, which adds up the elements in any range. Its totals are shared with
   * every Summary of the same Measure object on this set and its copies. Each element is both key
   * and value. O(1): the queries do the work.
   */
  @Override
  public <S extends @Nullable Object> Summary<T, T, S> summary(
      Measure<? super T, ? super T, S> measure) {
    return new Summary<T, T, S>(Casts.<Tree<T, T>>cast(live()), measure);
  }

  /**
   * Returns a Summary of a new {@link Measure#of Measure}, whose totals no other Summary shares.
   * {@code combine} must be associative, with {@code identity} as its identity; it need not commute
   * or have an inverse. O(1): the queries do the work.
   */
  @Override
  public <S extends @Nullable Object> Summary<T, T, S> summary(
      S identity, Function<? super T, ? extends S> measure, BinaryOperator<S> combine) {
    live();
    Objects.requireNonNull(measure, "measure");
    return summary(
        Measure.<T, T, S>of(identity, (element, same) -> measure.apply(element), combine));
  }

  /**
   * Returns what has changed from this set to {@code newer}, in order. Each element is its own
   * value, so two that are the same in the order but not equal make a change too. The iterator is
   * lazy, and borrows both sets. It skips the nodes that they share, so d changes between copies
   * cost O(d log n); unrelated sets cost O(n + m).
   *
   * @throws IllegalArgumentException if the comparators are not equal
   */
  @Override
  public Items<Change<T, T>> diff(SortedSetRef<? extends T> newer) {
    return new Changes<>(live(), BTreeSetRef.treeOf(newer));
  }

  /**
   * Removes at once the elements between two bounds, and returns them. O(log n), however many they
   * are.
   */
  public Drain<T> drain(Bound<T> lower, Bound<T> upper) {
    return TreeDrain.<T>drain(live().cursor(lower, upper), Part.KEY);
  }

  /**
   * Removes at once the elements between two bounds that pass {@code test}, and returns them. It
   * asks about each once, in order, before it removes any, so a test that throws removes nothing.
   * O(log n + k) for a range of k, and O(log n) for each one removed.
   *
   * @throws java.util.ConcurrentModificationException if {@code test} adds or removes an element
   */
  public Drain<T> drainIf(Bound<T> lower, Bound<T> upper, Predicate<? super T> test) {
    live();
    Objects.requireNonNull(test, "test");
    return TreeDrain.<T, @Nullable Object, T>drainIf(
        tree.cursor(lower, upper), (element, none) -> test.test(element), Part.KEY);
  }

  /** Removes all elements at once, and returns them. O(log n). */
  public Drain<T> drain() {
    return drain(Bound.unbounded(), Bound.unbounded());
  }

  /** Moves {@code element} and all above it to a new set in the same order. O(log n). */
  public BTreeSet<T> splitOff(T element) {
    BTreeSet<T> upper = new BTreeSet<>(live().emptyCopy());
    WholeTree.splitOff(tree, element, upper.tree);
    return upper;
  }

  /**
   * Moves the m elements of {@code other} into this set, and leaves it empty. O(log(n + m)) if the
   * comparators are equal and all of one set is below the other. Otherwise O(m log(n + m)), and if
   * a comparison throws, the elements not yet moved are still in {@code other}.
   *
   * @throws IllegalArgumentException if {@code other} is this set
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void append(BTreeSet<T> other) {
    WholeTree.append(live(), other.live());
  }

  /**
   * Does what {@link #insert} does. O(log n).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  @Override
  public void extendOne(T element) {
    insert(element);
  }

  /**
   * Inserts each of {@code elements} in turn. O(log n) for each; an empty set shares the nodes of a
   * BTreeSet in the same order, as {@link #copy} does.
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  @Override
  public void extend(Iterable<? extends T> elements) {
    live();
    if (Ref.unwrap(elements) instanceof BTreeSet<? extends T> other) {
      WholeTree.extend(tree, other.live());
    } else {
      Filling.keys(tree, elements.iterator());
    }
  }

  /**
   * Removes the elements that {@code keep} refuses, asking about each once, in order. O(n), and
   * O(log n) for each one removed.
   *
   * @throws java.util.ConcurrentModificationException if {@code keep} adds or removes an element
   */
  public void retain(Predicate<? super T> keep) {
    live();
    Objects.requireNonNull(keep, "keep");
    tree.retain((element, none) -> keep.test(element));
  }

  /** Removes everything. Amortised O(1). */
  public void clear() {
    live().clear();
  }

  /** Tells whether all of this set is in {@code other}. O(n + m). */
  public boolean isSubset(BTreeSet<T> other) {
    return SortedAlgebra.isSubset(tree, other.tree);
  }

  /**
   * Tells whether {@code other} holds every element of this set. Costs up to n searches of {@code
   * other}.
   */
  public boolean isSubset(Iterable<? extends T> other) {
    return MixedAlgebra.isSubset(live(), searchable(other));
  }

  /** Tells whether all of {@code other} is in this set. O(n + m). */
  public boolean isSuperset(BTreeSet<T> other) {
    return SortedAlgebra.isSubset(other.tree, tree);
  }

  /** Tells whether this set holds every element of {@code other}. O(log n) for each of those. */
  public boolean isSuperset(Iterable<? extends T> other) {
    return MixedAlgebra.isSuperset(live(), other);
  }

  /** Tells whether the sets have nothing in common. O(n + m). */
  public boolean isDisjoint(BTreeSet<T> other) {
    return SortedAlgebra.isDisjoint(tree, other.tree);
  }

  /**
   * Tells whether {@code other} holds no element of this set. Costs min(n, m) searches of each if
   * the sets are known to agree, or else n of {@code other}.
   */
  public boolean isDisjoint(Iterable<? extends T> other) {
    return MixedAlgebra.isDisjoint(live(), searchable(other));
  }

  /** Lazily yields what is in either set. O(n + m) in all. */
  public Items<T> union(BTreeSet<T> other) {
    return SortedAlgebra.union(tree, other.tree);
  }

  /** Lazily yields what is in both sets. O(n + m) in all. */
  public Items<T> intersection(BTreeSet<T> other) {
    return SortedAlgebra.intersection(tree, other.tree);
  }

  /** Lazily yields what is in this set but not in {@code other}. O(n + m) in all. */
  public Items<T> difference(BTreeSet<T> other) {
    return SortedAlgebra.difference(tree, other.tree);
  }

  /** Lazily yields what is in just one of the sets. O(n + m) in all. */
  public Items<T> symmetricDifference(BTreeSet<T> other) {
    return SortedAlgebra.symmetricDifference(tree, other.tree);
  }

  /**
   * Adds all of {@code other}. O(m log(n + m)).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void unionWith(BTreeSet<T> other) {
    WholeTree.extend(live(), other.live());
  }

  /**
   * Inserts the elements of {@code other}. O(log n) for each.
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void unionWith(Iterable<? extends T> other) {
    live();
    extend(MixedAlgebra.detached(other));
  }

  /** Removes what is not in {@code other}. O(n log(n + m)). */
  public void intersectWith(BTreeSet<T> other) {
    SetAlgebra.intersectWith(tree, other.tree);
  }

  /**
   * Removes the elements that {@code other} lacks. Costs n searches of {@code other}, and O(log n)
   * for each element removed.
   */
  public void intersectWith(Iterable<? extends T> other) {
    MixedAlgebra.intersectWith(live(), searchable(other));
  }

  /** Removes what is in {@code other}. O(min(n, m) log(n + m)). */
  public void differenceWith(BTreeSet<T> other) {
    SetAlgebra.differenceWith(tree, other.tree);
  }

  /**
   * Removes the elements that {@code other} holds. Costs min(n, m) searches of each if the sets are
   * known to agree, or else n of {@code other}.
   */
  public void differenceWith(Iterable<? extends T> other) {
    MixedAlgebra.differenceWith(live(), searchable(other));
  }

  /**
   * Removes what both sets have, and adds what only {@code other} has. O(m log(n + m)).
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void symmetricDifferenceWith(BTreeSet<T> other) {
    SetAlgebra.symmetricDifferenceWith(tree, other.tree);
  }

  /**
   * Removes the elements of {@code other} that this set holds, and inserts the rest of them. O(log
   * n) for each.
   *
   * @throws IllegalStateException if the set would pass its greatest size
   */
  public void symmetricDifferenceWith(Iterable<? extends T> other) {
    MixedAlgebra.symmetricDifferenceWith(live(), other);
  }

  private Set<?> searchable(Iterable<? extends T> elements) {
    Set<?> set = MixedAlgebra.asSet(elements);
    return set != null ? set : BTreeSet.<T>from(elements, tree.comparator()).asSet();
  }

  /** Returns the elements, in order. O(log n); a step is amortised O(1). */
  @Override
  public Iter<T> iter() {
    return new TreeIter.Keys<>(live().cursor());
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<T> iterator() {
    return iter();
  }

  /**
   * Consumes the set, and returns its elements in order. O(1), and each step costs as {@link
   * #popFirst} does.
   */
  public IntoIter<T> intoIter() {
    return TreeDrain.<T>consume(tree, Part.KEY);
  }

  /**
   * Calls {@code action} with each element, in order. O(n).
   *
   * @throws java.util.ConcurrentModificationException if {@code action} adds or removes an element
   */
  @Override
  public void forEach(Consumer<? super T> action) {
    live();
    Objects.requireNonNull(action, "action");
    tree.forEach((element, none) -> action.accept(element));
  }

  /**
   * Returns a sized, sorted spliterator over the elements, which splits into exact halves. O(1).
   */
  @Override
  public Spliterator<T> spliterator() {
    return Cursors.keySpliterator(tree);
  }

  /** Returns a stream of the elements, in order. O(1). */
  @Override
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** Returns a live, writable view that keeps the whole {@link NavigableSet} contract. O(1). */
  public NavigableSet<T> asSet() {
    live();
    return new BTreeSetView<>(this);
  }

  /**
   * Returns a live view whose writing methods throw {@link UnsupportedOperationException}. O(1).
   */
  @Override
  public NavigableSet<T> asUnmodifiableSet() {
    return new UnmodifiableNavigableSet<>(asSet());
  }

  /**
   * Returns a live view that can only read. No cast of it, and nothing that it returns, can change
   * this set. O(1).
   */
  public SortedSetRef<T> asRef() {
    live();
    return new BTreeSetRef<>(this);
  }

  /**
   * Tells whether {@code other} is a set of this library with the same contents. O(n log n). With a
   * tree in the same order it costs what {@link #diff} does.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return (Ref.unwrap(other) instanceof BTreeSet<?> that && Diff.haveSameOrder(tree, that.tree))
        ? Diff.areEqual(tree, that.tree)
        : Shape.SET.equal(this, other);
  }

  /** Returns the hash that {@link java.util.Set#hashCode} defines. O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the contents as java.util writes them. O(n). */
  @Override
  public String toString() {
    return Text.ofSet(this, tree);
  }

  Tree<T, @Nullable Object> live() {
    tree.checkLive();
    return tree;
  }

  /**
   * Writes the set.
   *
   * @serialData a version byte, the comparator or null, the length as an {@code int}, and each
   *     element, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    TreeForm.write(out, tree, 1);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.forSet(null);
    TreeForm.read(in, tree);
  }

  /**
   * A place in a set that can move either way and remove. It is on an element, or else off the set:
   * after the last element and before the first. Once anything but its own {@link #take} adds or
   * removes an element, every method throws {@link java.util.ConcurrentModificationException}.
   *
   * @param <T> the type of the elements
   */
  public static final class Cursor<T extends @Nullable Object> {
    private final Bookmark<T, ?> place;

    private Cursor(Bookmark<T, ?> place) {
      this.place = place;
    }

    /** Returns how many elements are below the one here, or None if off the set. O(log n). */
    public Option<Integer> index() {
      int index = place.index();
      return Option.when(index >= 0, index);
    }

    /** Returns the element here, or None if off the set. O(1). */
    public Option<T> get() {
      return Absent.toOption(place.get());
    }

    /** Returns what {@link #get} would after {@link #moveNext}. Amortised O(1). */
    public Option<T> peekNext() {
      return Absent.toOption(place.peek(ABOVE));
    }

    /** Returns what {@link #get} would after {@link #movePrev}. Amortised O(1). */
    public Option<T> peekPrev() {
      return Absent.toOption(place.peek(BELOW));
    }

    /** Moves one place up: from the last element off the set, then to the first. Amortised O(1). */
    public void moveNext() {
      place.move(ABOVE);
    }

    /**
     * Moves one place down: from the first element off the set, then to the last. Amortised O(1).
     */
    public void movePrev() {
      place.move(BELOW);
    }

    /**
     * Moves to the first element within {@code lower}, or off the set if there is none. O(log n).
     */
    public void seek(Bound<T> lower) {
      place.seek(lower);
    }

    /**
     * Takes the element here and moves to the next place; None, and no move, if off the set. O(log
     * n).
     */
    public Option<T> take() {
      return Absent.toOption(place.take());
    }
  }
}
