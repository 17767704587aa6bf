package dev.reform.collections.tree;

import static dev.reform.collections.internal.Absent.ABSENT;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Capacity;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.Part;
import dev.reform.collections.internal.SortedStore;
import dev.reform.core.Bound;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The engine of {@link BTreeMap} and {@link BTreeSet}: a counted B+tree with abbreviated keys.
 *
 * <pre>
 *                  keys   [ 10   40   70 ]        A branch names the first key below each
 *                  counts [  3    2    3 ]        child, and counts the keys there.
 *                          /      |      \
 *         [ 10  20  30 ]    [ 40  50 ]    [ 70  80  90 ]       Leaves hold the entries.
 * </pre>
 *
 * <p>All leaves are at one depth. Every node but the root has from {@link #minimum} to {@link
 * #fanout} entries, and a root branch has at least two. A branch names only keys that are still in
 * the tree. The counts give ranks, and so the length of any range, without a walk. Under natural
 * order, nodes also keep an {@link Abbreviation} of each key and search those.
 *
 * <p>Each node knows its parent, so a leaf and an index are all that a change needs. {@link Search}
 * finds them first; {@link Insertion}, {@link Removal} and {@link Splice} then call no user code,
 * and allocate before they write. That is why a comparator that throws, or a lack of memory, leaves
 * the tree as it was, and why a comparator that lies cannot break its shape.
 *
 * <p>A change slides up to a leaf of entries, so while a binary tree fits in the nearest cache, and
 * its keys come in an order that the processor can predict, that tree inserts faster.
 */
final class Tree<K extends @Nullable Object, V extends @Nullable Object> extends SortedStore<K, V> {
  static final int MAX_SIZE = Integer.MAX_VALUE;

  /** Wide enough that millions of keys need four levels; narrow enough to slide cheaply. */
  static final int FANOUT = 64;

  /** A lone leaf starts this small and doubles, so that small trees stay small. */
  static final int FIRST_CAPACITY = 4;

  private final @Nullable Comparator<? super K> comparator;

  /** Whether this is a map's tree. A set's keeps no values. */
  final boolean valued;

  /** The most entries in a node: {@link #FANOUT}, or as few as 4 to make a test's tree deep. */
  final int fanout;

  Node root = Node.EMPTY;
  int size;

  /** The class of every key, if the nodes keep marks; otherwise null. */
  @Nullable Class<?> markedClass;

  /** Whether equal marks mean equal keys. */
  boolean exactMarks;

  Tree(@Nullable Comparator<? super K> comparator, boolean valued, int fanout) {
    this.comparator = comparator;
    this.valued = valued;
    this.fanout = fanout;
  }

  /** Returns the fewest entries in a node: under half, so that a merge cannot undo a split soon. */
  int minimum() {
    return Math.max(2, fanout * 3 / 8);
  }

  Node newLeaf(int capacity, boolean marked) {
    return Node.leaf(capacity, valued, marked);
  }

  Node newBranch() {
    return Node.branch(fanout, markedClass != null);
  }

  // Order

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return comparator;
  }

  @Override
  public int compare(K left, K right) {
    return order(left, right);
  }

  /** Compares two objects that should be keys. */
  int order(@Nullable Object left, @Nullable Object right) {
    return comparator == null
        ? Casts.<Comparable<K>>cast(left).compareTo(Casts.cast(right))
        : comparator.compare(Casts.cast(left), Casts.cast(right));
  }

  /** Tells whether {@code key} can be placed among the keys by its mark. */
  boolean abbreviates(@Nullable Object key) {
    return key != null && key.getClass() == markedClass;
  }

  /** Gives up marks for good, because keys of two classes have proved to be comparable. */
  void dropMarks() {
    if (markedClass != null) {
      markedClass = null;
      root.dropMarks();
    }
  }

  // Reading

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable Object lookup(@Nullable Object key) {
    return asValue(find(key));
  }

  /** Returns the {@link Node#payload} of {@code key}. */
  @Nullable Object find(@Nullable Object key) {
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    return payloadAt(leaf, Search.index(this, leaf, key, mark));
  }

  /** Returns the {@link Node#payload} of a borrowed key. */
  @Nullable Object findBorrowed(Borrow<K> borrow) {
    if (comparator == null && borrow instanceof OrderedBorrow<K> ordered) {
      Node leaf = Search.leaf(this, ordered);
      return payloadAt(leaf, Search.index(this, leaf, ordered));
    }
    return find(own(borrow));
  }

  @Override
  public @Nullable Object end(boolean last, Part part) {
    Node leaf = Navigation.edgeLeaf(root, last);
    return size == 0 ? ABSENT : leaf.read(last ? leaf.size - 1 : 0, part);
  }

  @Override
  public @Nullable Object nearest(K key, boolean above, boolean inclusive, Part part) {
    if (size == 0) {
      return ABSENT;
    }
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    int gap = Search.gap(Search.index(this, leaf, key, mark), above != inclusive);
    return Navigation.beside(leaf, gap, above, part);
  }

  /** Returns how many keys are below {@code key}. */
  int rank(K key) {
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    return Search.gap(Search.index(this, leaf, key, mark), false) + Navigation.rankOf(leaf);
  }

  /** Returns {@code part} of the entry that has {@code rank} keys below it. */
  @Nullable Object nth(int rank, Part part) {
    if (rank < 0 || rank >= size) {
      return ABSENT;
    }
    Node leaf = Navigation.leafAt(root, rank);
    return leaf.read(rank - Navigation.rankOf(leaf), part);
  }

  @Override
  public TreeCursor<K, V> cursor() {
    return new TreeCursor<>(this);
  }

  @Override
  public TreeCursor<K, V> cursor(Bound<K> lower, Bound<K> upper) {
    return new TreeCursor<>(this, lower, upper);
  }

  @Override
  public Iterator<K> keyIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.keyIterator(run, true) : new TreeViewIterator.Keys<>(this, run);
  }

  @Override
  public Iterator<V> valueIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.valueIterator(run, true) : new TreeViewIterator.Values<>(this, run);
  }

  @Override
  public Iterator<Map.Entry<K, V>> entryIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.entryIterator(run, true) : new TreeViewIterator.Entries<>(this, run);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    int stamp = stamp();
    Node leaf = Navigation.edgeLeaf(root, false);
    for (; leaf != null; leaf = Navigation.neighbour(leaf, true)) {
      for (int i = 0; i < leaf.size; i++) {
        action.accept(Casts.cast(leaf.key(i)), Casts.cast(leaf.value(i)));
        checkStamp(stamp);
      }
    }
  }

  @Override
  public TreePlace<K, V> place(K key) {
    return new TreePlace<>(this, key, null);
  }

  /** Searches once for a borrowed key. */
  TreePlace<K, V> placeBorrowed(Borrow<K> borrow) {
    if (comparator == null && borrow instanceof OrderedBorrow<K> ordered) {
      return new TreePlace<>(this, ordered);
    }
    return new TreePlace<>(this, own(borrow), borrow);
  }

  /** Builds a key. Where keys are Objects, a bare null arrives as a Borrow: it is the null key. */
  private K own(@Nullable Borrow<K> borrow) {
    int stamp = stamp();
    K key = Casts.cast(borrow == null ? null : borrow.toOwned());
    checkStamp(stamp);
    return key;
  }

  private static @Nullable Object payloadAt(Node leaf, int index) {
    return index < 0 ? ABSENT : leaf.payload(index);
  }

  /** Turns a payload into a value, of which a set has none. */
  private @Nullable Object asValue(@Nullable Object payload) {
    return valued || !Absent.isPresent(payload) ? payload : null;
  }

  // Inserting

  @Override
  public @Nullable Object put(K key, V value) {
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    int index = Search.index(this, leaf, key, mark);
    if (index < 0) {
      insert(leaf, ~index, key, value);
      return ABSENT;
    }
    Object old = leaf.value(index);
    leaf.setValue(index, value);
    return old;
  }

  /** Inserts {@code key} into a set, in place of an equal one, which it returns. */
  @Nullable Object replaceKey(K key) {
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    int index = Search.index(this, leaf, key, mark);
    if (index < 0) {
      insert(leaf, ~index, key, null);
      return ABSENT;
    }
    if (!abbreviates(key)) {
      dropMarks();
    }
    Object old = leaf.key(index);
    leaf.setKey(index, key);
    leaf.publishFirstKey();
    return old;
  }

  private void insert(Node leaf, int index, K key, @Nullable V value) {
    if (needsPreparing(leaf, key)) {
      Insertion.Gap gap = prepare(leaf, index, key);
      leaf = gap.leaf();
      index = gap.index();
    }
    insertPrepared(leaf, index, key, value);
  }

  /** Tells whether {@link #prepare} must be called before {@code key} goes into {@code leaf}. */
  boolean needsPreparing(Node leaf, K key) {
    return leaf.isFull()
        || size == 0
        || size == MAX_SIZE
        || (markedClass != null && !abbreviates(key));
  }

  /** Does all of an insertion that can fail, and returns where the key is to go. */
  Insertion.Gap prepare(Node leaf, int index, K key) {
    if (size == 0) {
      prepareForFirst(key);
      return new Insertion.Gap(root, 0);
    } else if (size == MAX_SIZE) {
      throw Capacity.full(size + 1L, MAX_SIZE);
    } else if (!abbreviates(key)) {
      dropMarks();
    }
    return leaf.isFull() ? Insertion.makeRoom(this, leaf, index) : new Insertion.Gap(leaf, index);
  }

  /** Refuses a key that cannot be compared, where there is no other key to show that. */
  void checkFirstKey(@Nullable Object key) {
    int stamp = stamp();
    order(key, key);
    checkStamp(stamp);
  }

  /** Lets the first key decide about marks. */
  private void prepareForFirst(K key) {
    checkFirstKey(key);
    Class<?> keyClass = markedClassFor(key);
    if (root == Node.EMPTY || keyClass != markedClass) {
      root = newLeaf(FIRST_CAPACITY, keyClass != null);
      markedClass = keyClass;
      exactMarks = Abbreviation.isExact(keyClass);
    }
  }

  /** Returns what {@link #markedClass} is in a tree whose only key is {@code key}. */
  @SuppressWarnings("ReferenceEquality") // The natural order is a singleton.
  @Nullable Class<?> markedClassFor(@Nullable Object key) {
    boolean natural = comparator == null || comparator == Comparator.naturalOrder();
    return natural && key != null && Abbreviation.exists(key.getClass()) ? key.getClass() : null;
  }

  void insertPrepared(Node leaf, int index, K key, @Nullable V value) {
    changed();
    size++;
    leaf.insert(index, key, value);
    leaf.addToCounts(1);
    if (index == 0) {
      leaf.publishFirstKey();
    }
  }

  // Removing

  @Override
  public @Nullable Object delete(@Nullable Object key) {
    return asValue(take(key));
  }

  /** Removes {@code key}, and returns its {@link Node#payload}. */
  @Nullable Object take(@Nullable Object key) {
    long mark = Search.mark(this, key);
    Node leaf = Search.leaf(this, key, mark);
    return takeAt(leaf, Search.index(this, leaf, key, mark));
  }

  /** Removes a borrowed key, and returns its {@link Node#payload}. */
  @Nullable Object takeBorrowed(Borrow<K> borrow) {
    if (comparator == null && borrow instanceof OrderedBorrow<K> ordered) {
      Node leaf = Search.leaf(this, ordered);
      return takeAt(leaf, Search.index(this, leaf, ordered));
    }
    return take(own(borrow));
  }

  private @Nullable Object takeAt(Node leaf, int index) {
    Object payload = payloadAt(leaf, index);
    if (index >= 0) {
      Removal.remove(this, leaf, index);
    }
    return payload;
  }

  @Override
  public @Nullable Object pop(boolean last, Part part) {
    if (size == 0) {
      return ABSENT;
    }
    Node leaf = Navigation.edgeLeaf(root, last);
    int index = last ? leaf.size - 1 : 0;
    Object answer = leaf.read(index, part);
    Removal.remove(this, leaf, index);
    return answer;
  }

  @Override
  public void deleteRange(Bound<K> lower, Bound<K> upper) {
    Bulk.drain(this, cursor(lower, upper));
  }

  @Override
  public void clear() {
    changed();
    root = Node.EMPTY;
    size = 0;
    markedClass = null;
  }

  // Whole trees

  /** Returns an empty tree of the same kind and order. */
  Tree<K, V> emptyCopy() {
    return new Tree<>(comparator, valued, fanout);
  }

  /** Makes {@code nodes}, which hold {@code count} keys and mark those of {@code marked}, ours. */
  void install(Node nodes, int count, @Nullable Class<?> marked) {
    changed();
    root = nodes;
    size = count;
    markedClass = marked;
    exactMarks = Abbreviation.isExact(marked);
  }

  /** Replaces the contents by those of {@code other}, which is left empty. */
  void takeAll(Tree<?, ?> other) {
    install(other.root, other.size, other.markedClass);
    other.clear();
  }

  /** Consumes this tree, and returns one that has its contents. */
  Tree<K, V> detach() {
    Tree<K, V> heir = emptyCopy();
    consume();
    heir.takeAll(this);
    return heir;
  }
}
