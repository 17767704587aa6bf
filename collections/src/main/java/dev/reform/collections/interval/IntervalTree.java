package dev.reform.collections.interval;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.Expose;
import dev.reform.collections.internal.contents.Shape;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.iter.Collecting;
import dev.reform.collections.internal.iter.CursorSpliterator;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.internal.serial.SerialForm;
import dev.reform.collections.tree.node.Tree;
import dev.reform.collections.tree.node.TreeDrain;
import dev.reform.collections.tree.node.TreeIter;
import dev.reform.core.KeyValue;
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
import java.util.Collection;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, which may overlap or repeat: bookings, genes, leases. A query costs what
 * it finds, however long the other intervals are.
 *
 * <pre>{@code
 * IntervalTree<Integer, String> bookings = new IntervalTree<>();
 * bookings.insert(Interval.closedOpen(9, 17), "Ada");
 * bookings.insert(Interval.closedOpen(10, 11), "Alan");
 * bookings.containing(10);                            // [9, 17)=Ada, [10, 11)=Alan
 * bookings.overlapping(Interval.closedOpen(11, 12));  // [9, 17)=Ada
 * }</pre>
 *
 * <p>The entries are in the order of their lower ends, then of their upper ends, and then oldest
 * first. They are never joined or split. An empty interval is refused, with {@link
 * IllegalArgumentException}. Values may be null.
 *
 * <p>A query skips entries by a note of where the intervals under each node end. A write drops the
 * notes above it, and leaves O(log n) work to later queries. The first query of a new tree
 * therefore costs O(n). Copies share these notes.
 *
 * <p>Every method throws {@link NullPointerException} for a null key or interval, and {@link
 * ClassCastException} for one that cannot be compared with those in the tree. An insertion or
 * removal that fails changes nothing. After any change, older iterators throw {@link
 * java.util.ConcurrentModificationException}; so does a method whose callback makes a change. After
 * {@link #intoIter}, everything but {@code toString} throws {@link IllegalStateException}. Any
 * number of threads may read a tree that none is changing.
 *
 * @param <K> the type of the keys, which the intervals are made of
 * @param <V> the type of the values
 */
public final class IntervalTree<K extends Comparable<?>, V extends @Nullable Object>
    implements Iterable<KeyValue<Interval<K>, V>>, Extend<Map.Entry<Interval<K>, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @Serial
  @SuppressWarnings("unused")
  private static final ObjectStreamField[] serialPersistentFields = {};

  @Expose @JsonProperty private @Nullable NeedsModule needsModule;

  /** Assigned again only when the tree is deserialized. */
  transient Tree<Interval<K>, V> tree;

  /** Creates an empty tree. O(1). */
  public IntervalTree() {
    this(Tree.<Interval<K>, V>forMap(IntervalOrder.<K>overlapping()));
  }

  IntervalTree(Tree<Interval<K>, V> tree) {
    this.tree = tree;
  }

  /** Returns an empty tree. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of() {
    return new IntervalTree<>();
  }

  /** Returns a tree of one entry. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of(
      Interval<K> k1, V v1) {
    return IntervalTree.<K, V>of().with(k1, v1);
  }

  /** Returns a tree of two entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2) {
    return IntervalTree.<K, V>of(k1, v1).with(k2, v2);
  }

  /** Returns a tree of three entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2, Interval<K> k3, V v3) {
    return IntervalTree.<K, V>of(k1, v1, k2, v2).with(k3, v3);
  }

  /** Returns a tree of four entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of(
      Interval<K> k1, V v1, Interval<K> k2, V v2, Interval<K> k3, V v3, Interval<K> k4, V v4) {
    return IntervalTree.<K, V>of(k1, v1, k2, v2, k3, v3).with(k4, v4);
  }

  /** Returns a tree of five entries, inserted in turn. O(1). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> of(
      Interval<K> k1,
      V v1,
      Interval<K> k2,
      V v2,
      Interval<K> k3,
      V v3,
      Interval<K> k4,
      V v4,
      Interval<K> k5,
      V v5) {
    return IntervalTree.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).with(k5, v5);
  }

  private IntervalTree<K, V> with(Interval<K> interval, V value) {
    insert(interval, value);
    return this;
  }

  /** Returns a tree of the entries of {@code source}, inserted in turn. O(n log n). */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> from(
      Map<Interval<K>, ? extends V> source) {
    return IntervalTree.<K, V>from(source.entrySet());
  }

  /**
   * Returns a tree of {@code entries}, inserted in turn. O(n log n), or O(1) from an IntervalTree.
   */
  public static <K extends Comparable<?>, V extends @Nullable Object> IntervalTree<K, V> from(
      Iterable<? extends Map.Entry<Interval<K>, ? extends V>> entries) {
    IntervalTree<K, V> result = new IntervalTree<>();
    result.insertAll(entries);
    return result;
  }

  /** Returns a collector that inserts an entry for each element in turn. O(1). */
  public static <T extends @Nullable Object, K extends Comparable<?>, V extends @Nullable Object>
      Collector<T, ?, IntervalTree<K, V>> collector(
          Function<? super T, ? extends Interval<K>> intervalOf,
          Function<? super T, ? extends V> valueOf) {
    return Collecting.<T, Interval<K>, V, IntervalTree<K, V>>entries(
        IntervalTree::new, IntervalTree::append, intervalOf, valueOf);
  }

  /**
   * Returns a new tree with the same entries. O(1): the two share their nodes, and each copies a
   * node when it first writes there. Values are shared, not cloned. This counts as a read.
   */
  public IntervalTree<K, V> copy() {
    return new IntervalTree<>(live().copy());
  }

  /** Returns the number of intervals. O(1). */
  public int len() {
    return live().size();
  }

  /** Tells whether there are no intervals. O(1). */
  @Transient
  public boolean isEmpty() {
    return len() == 0;
  }

  /** Tells whether any interval has a key in {@code range}. Amortised O(log n). */
  public boolean overlaps(Interval<K> range) {
    return overlapping(range).hasNext();
  }

  /** Returns the entries whose intervals contain {@code key}, as {@link #overlapping} does. */
  public Items<KeyValue<Interval<K>, V>> containing(K key) {
    return Overlaps.<K, V>overlapping(live(), Interval.only(key));
  }

  /**
   * Returns the entries that have a key in {@code range}, whole and in order. The iterator is lazy:
   * amortised O(log n) to start, and for each step.
   */
  public Items<KeyValue<Interval<K>, V>> overlapping(Interval<K> range) {
    return Overlaps.<K, V>overlapping(live(), range);
  }

  /**
   * Adds an entry, even if there is an equal one. O(log n).
   *
   * @throws IllegalArgumentException if {@code interval} is empty
   */
  public void insert(Interval<K> interval, V value) {
    Overlaps.<K, V>insert(live(), interval, value);
  }

  /**
   * Removes the oldest entry that has the same keys as {@code interval} and an equal value, and
   * tells whether there was one. O(log n), and a call of {@code equals} for each older entry with
   * that interval.
   */
  public boolean remove(Interval<K> interval, V value) {
    return Overlaps.<K, V>remove(live(), interval, value);
  }

  /**
   * Moves the m entries of {@code other} into this tree, as its youngest, and leaves it empty.
   * Costs m insertions, or O(1) if this tree is empty.
   *
   * @throws IllegalArgumentException if {@code other} is this tree
   */
  public void append(IntervalTree<K, V> other) {
    inserter().moveAll(live(), other.live());
  }

  /** Does what {@link #insert} does, at its cost. */
  @Override
  public void extendOne(Map.Entry<Interval<K>, V> entry) {
    insert(entry.getKey(), entry.getValue());
  }

  /**
   * Inserts each of {@code entries} in turn, at the cost of {@link #insert}. They are all read
   * before the tree changes, so they may come from a query of it. An empty tree shares the nodes of
   * an IntervalTree, as {@link #copy} does.
   */
  @Override
  public void extend(Iterable<? extends Map.Entry<Interval<K>, V>> entries) {
    insertAll(entries);
  }

  private void insertAll(Iterable<? extends Map.Entry<Interval<K>, ? extends V>> entries) {
    if (entries instanceof IntervalTree<?, ?> other) {
      inserter().copyAll(live(), Casts.<IntervalTree<K, V>>cast(other).live());
    } else {
      inserter().insertAll(live(), entries);
    }
  }

  private Inserter<K, V> inserter() {
    return Overlaps::insert;
  }

  /**
   * Removes the entries that {@code keep} refuses, asking about each once, in order. O(n), and
   * O(log n) for each one removed.
   */
  public void retain(BiPredicate<? super Interval<K>, ? super V> keep) {
    live().retain(keep);
  }

  /** Removes everything. Amortised O(1). */
  public void clear() {
    live().clear();
  }

  /** Removes all entries at once, and returns them in order. O(log n). */
  public Drain<KeyValue<Interval<K>, V>> drain() {
    return TreeDrain.drain(live().cursor(), Part.ENTRY);
  }

  /** Returns the entries, in order. O(log n); a step is amortised O(1). */
  public Iter<KeyValue<Interval<K>, V>> iter() {
    return new TreeIter.Entries<>(live().cursor());
  }

  /** Returns {@link #iter()}. O(log n). */
  @Override
  public Iter<KeyValue<Interval<K>, V>> iterator() {
    return iter();
  }

  /** Consumes the tree, and returns its entries in order. O(1), and O(log n) a step. */
  public IntoIter<KeyValue<Interval<K>, V>> intoIter() {
    return TreeDrain.consume(tree, Part.ENTRY);
  }

  /** Returns a sized spliterator over the entries, which splits into exact halves. O(1). */
  @Override
  public Spliterator<KeyValue<Interval<K>, V>> spliterator() {
    int characteristics = Spliterator.ORDERED | Spliterator.NONNULL;
    return new CursorSpliterator<Interval<K>, V, KeyValue<Interval<K>, V>>(
        tree, tree::cursor, false, Cursors::keyValue, characteristics, null);
  }

  /** Returns a stream of the entries, in order. O(1). */
  public Stream<KeyValue<Interval<K>, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a live view of the entries, in order. It can add and remove entries, but not replace
   * their values. O(1).
   */
  public Collection<Map.Entry<Interval<K>, V>> asCollection() {
    live();
    return new IntervalTreeView<>(this);
  }

  /** Tells whether {@code other} is an IntervalTree with equal entries in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    live();
    return other instanceof IntervalTree<?, ?> that && FixedEntries.equal(tree, that.live());
  }

  /** Returns the hash of a {@link java.util.List} of the entries. O(n). */
  @Override
  public int hashCode() {
    return Shape.sequenceHash(this);
  }

  /** Returns the entries as java.util writes a map: {@code {[1, 3)=a, [5, 8]=b}}. O(n). */
  @Override
  public String toString() {
    return Text.ofMap(this, tree);
  }

  Tree<Interval<K>, V> live() {
    tree.checkLive();
    return tree;
  }

  /**
   * Writes the tree.
   *
   * @serialData a version byte, the length as an {@code int}, and each interval followed by its
   *     value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.writeHeader(out);
    SerialForm.writeMap(out, tree);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    tree = Tree.<Interval<K>, V>forMap(IntervalOrder.<K>overlapping());
    IntervalForm.<K, V>read(in, tree, /* withValues= */ true, inserter());
  }
}
