package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.tree.mark.Abbreviation;
import dev.reform.core.Bound;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The engine of BTreeMap, BTreeSet and their drop-ins: a counted B+tree with abbreviated keys,
 * whose nodes its copies share.
 *
 * <pre>
 *                  keys   [      40   70 ]        A branch names the first key below each later
 *                  counts [  3    2    3 ]        child, and counts the keys below each.
 *                          /      |      \
 *         [ 10  20  30 ]    [ 40  50 ]    [ 70  80  90 ]       Leaves hold the entries.
 * </pre>
 *
 * <p>All leaves are at one depth. A node has from {@link #minimum} to {@link #fanout} entries; but
 * a root branch may have two, and the first and last leaves one, so that a queue moves none between
 * leaves. A branch names only keys that are still in the tree. The counts give ranks, and so the
 * length of any range, without a walk. Where the order allows, nodes also keep an {@link
 * Abbreviation} of each key and search those. A small tree is this object, a narrow leaf with no
 * marks, and that leaf's array.
 *
 * <p>{@link Search} turns a key into a {@link Positions position}, and {@link Sharing} makes the
 * nodes on the way there this tree's own. {@link Insertion}, {@link Removal} and {@link Splice} run
 * any user code first, then allocate, then write. That is why a comparator that throws, or a lack
 * of memory, leaves the tree as it was, and why a comparator that lies cannot break its shape.
 *
 * <p>A change slides up to a leaf of entries, so while a binary tree fits in the nearest cache, and
 * its keys come in an order that the processor can predict, that tree inserts faster. A write after
 * a copy copies about a kilobyte for each level, where a binary tree would copy a few nodes.
 */
public abstract class Tree<K extends @Nullable Object, V extends @Nullable Object>
    extends SortedStore<K, V> implements Host<Tree<K, V>> {
  static final int MAX_SIZE = Integer.MAX_VALUE;

  /** Wide enough that millions of keys need four levels; narrow enough to slide cheaply. */
  static final int FANOUT = 64;

  /** Assigned again only when the tree is deserialized. */
  @Nullable Comparator<? super K> comparator;

  /** Whether this is a map's tree. A set's keeps no values. */
  final boolean valued;

  Node root = Node.EMPTY;
  int size;

  /** What makes the marks of the nodes, or null if they keep none. */
  @Nullable Abbreviation scheme;

  /** The token on the nodes that this tree may write: see {@link Sharing}. */
  @Nullable Object owner;

  /**
   * Moves with the modCount, and also when a node is replaced by its copy. Whoever keeps a leaf
   * checks this alone, and asks the modCount only when it has moved.
   */
  int epoch;

  Tree(@Nullable Comparator<? super K> comparator, boolean valued) {
    this.comparator = comparator;
    this.valued = valued;
  }

  /** Returns an empty tree: of a map if {@code valued}, otherwise of a set. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Tree<K, V> empty(
      @Nullable Comparator<? super K> comparator, boolean valued) {
    return new Plain<>(comparator, valued);
  }

  /** Returns the most entries in a node. A test overrides it with as few as 4, to get depth. */
  int fanout() {
    return FANOUT;
  }

  /** Returns the fewest entries in a node: under half, so that a merge cannot undo a split soon. */
  final int minimum() {
    return Math.max(2, fanout() * 3 / 8);
  }

  // Order

  @Override
  public final @Nullable Comparator<? super K> comparator() {
    return comparator;
  }

  @Override
  public final int compare(K left, K right) {
    return order(left, right);
  }

  /** Compares two objects that should be keys. */
  final int order(@Nullable Object left, @Nullable Object right) {
    return compare(comparator, left, right);
  }

  static int compare(@Nullable Comparator<?> order, @Nullable Object left, @Nullable Object right) {
    return order == null
        ? Casts.<Comparable<@Nullable Object>>cast(left).compareTo(right)
        : order.compare(Casts.cast(left), Casts.cast(right));
  }

  /** Refuses a key that cannot be compared, where there is no other key to show that. */
  final void checkFirstKey(@Nullable Object key) {
    int expected = modCount();
    order(key, key);
    checkModCount(expected);
  }

  // Reading

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final @Nullable Object lookup(@Nullable Object key) {
    return asValue(find(key));
  }

  /** Returns the value of {@code key} in a map, and the stored key in a set. */
  public final @Nullable Object find(@Nullable Object key) {
    return Search.find(this, key);
  }

  /** Does what {@link #find} does, for a borrowed key. */
  public final @Nullable Object findBorrowed(Borrow<K> borrow) {
    return comparator == null && borrow instanceof OrderedBorrow<K> ordered
        ? payloadAt(Search.locateBorrowed(this, ordered))
        : find(own(borrow));
  }

  @Override
  public final @Nullable Object end(boolean last, Part part) {
    Node leaf = Positions.edgeLeaf(root, last);
    return size == 0 ? ABSENT : leaf.read(last ? leaf.end - 1 : leaf.start, part);
  }

  /** Returns the key that {@link #end} names, or throws as java.util does if there is none. */
  public final K endKey(boolean last) {
    if (size == 0) {
      throw new NoSuchElementException("The collection is empty");
    }
    return Casts.cast(end(last, Part.KEY));
  }

  @Override
  public final @Nullable Object nearest(K key, boolean above, boolean inclusive, Part part) {
    return size == 0 ? ABSENT : Search.nearest(this, key, above, inclusive, part);
  }

  /** Returns how many keys are below {@code key}. */
  public final int rank(K key) {
    return Positions.rank(this, Search.gap(locate(key), false));
  }

  /** Returns {@code part} of the entry that has {@code rank} keys below it. */
  public final @Nullable Object nth(int rank, Part part) {
    return rank < 0 ? ABSENT : Positions.read(root, Positions.at(this, rank), part);
  }

  @Override
  public final TreeCursor<K, V> cursor() {
    return new TreeCursor<>(this, Positions.first(root), Positions.END);
  }

  @Override
  public final TreeCursor<K, V> cursor(Bound<K> lower, Bound<K> upper) {
    long front = Search.boundary(this, lower, false);
    long back = Search.boundary(this, upper, true);
    return new TreeCursor<>(this, front, back);
  }

  /** Returns a cursor over the keys for which {@code side} gives 0. */
  public final TreeCursor<K, V> cursorBy(ToIntFunction<? super K> side) {
    Objects.requireNonNull(side, "side");
    return new TreeCursor<>(this, Search.partition(this, side, 0), Search.partition(this, side, 1));
  }

  @Override
  public final Iterator<K> keyIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.keyIterator(run, true) : new TreeViewIterator.Keys<>(run);
  }

  @Override
  public final Iterator<V> valueIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.valueIterator(run, true) : new TreeViewIterator.Values<>(run);
  }

  @Override
  public final Iterator<Map.Entry<K, V>> entryIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.entryIterator(run, true) : new TreeViewIterator.Entries<>(run);
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    int expected = modCount();
    for (long at = Positions.first(root); at != Positions.END; ) {
      Node leaf = Positions.leaf(root, at);
      int seen = epoch;
      for (int i = leaf.start, end = leaf.end; i < end; i++) {
        action.accept(Casts.cast(leaf.key(i)), Casts.cast(leaf.value(i)));
        if (epoch != seen) {
          checkModCount(expected);
          leaf = Positions.leaf(root, at);
          seen = epoch;
        }
      }
      at = Positions.inNextLeaf(root, at);
    }
  }

  @Override
  public final TreePlace<K, V> place(K key) {
    return new TreePlace<>(this, key, null);
  }

  /** Searches once for a borrowed key. */
  public final TreePlace<K, V> placeBorrowed(Borrow<K> borrow) {
    if (comparator == null && borrow instanceof OrderedBorrow<K> ordered) {
      return new TreePlace<>(this, ordered);
    }
    return new TreePlace<>(this, own(borrow), borrow);
  }

  /** Builds a key. Where keys are Objects, a bare null arrives as a Borrow: it is the null key. */
  private K own(@Nullable Borrow<K> borrow) {
    int expected = modCount();
    K key = Casts.cast(borrow == null ? null : borrow.toOwned());
    checkModCount(expected);
    return key;
  }

  private long locate(@Nullable Object key) {
    return Search.locate(this, key, Search.mark(this, key));
  }

  private @Nullable Object payloadAt(long position) {
    return position < 0
        ? ABSENT
        : Positions.leaf(root, position).payload(Positions.index(position));
  }

  /** Turns a payload into a value, of which a set has none. */
  private @Nullable Object asValue(@Nullable Object payload) {
    return valued || !Absent.isPresent(payload) ? payload : null;
  }

  /** Returns the leaf at {@code position}, which was {@code leaf} in the epoch {@code seen}. */
  final Node leafNow(Node leaf, int seen, long position) {
    return seen == epoch ? leaf : Positions.leaf(root, position);
  }

  // Writing

  @Override
  public final @Nullable Object put(K key, V value) {
    return Insertion.put(this, key, value);
  }

  /**
   * Replaces the value at {@code position}. If it has replaced {@code leaf}, it does not own it.
   */
  final void write(Node leaf, long position, @Nullable Object value) {
    if (valued) {
      Node owned = Sharing.owns(this, leaf) ? leaf : Sharing.claim(this, position);
      owned.setValue(Positions.index(position), value);
    }
  }

  /** Inserts {@code key} into a set, in place of an equal one, which it returns. */
  public final @Nullable Object replaceKey(K key) {
    long mark = Search.mark(this, key);
    long position = Search.locate(this, key, mark);
    if (position < 0) {
      Insertion.insert(this, Positions.leaf(root, ~position), ~position, key, null, mark);
      return ABSENT;
    }
    Node leaf = Sharing.claim(this, position);
    int index = Positions.index(position);
    Object old = leaf.key(index);
    if (mark == Abbreviation.NONE) {
      scheme = null;
    }
    leaf.setKey(index, key, mark, scheme);
    if (index == leaf.start) {
      rename(position);
    }
    return old;
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return asValue(take(key));
  }

  /** Removes {@code key}, and returns what {@link #find} would have. */
  public final @Nullable Object take(@Nullable Object key) {
    return takeAt(locate(key));
  }

  /** Does what {@link #take} does, for a borrowed key. */
  public final @Nullable Object takeBorrowed(Borrow<K> borrow) {
    return comparator == null && borrow instanceof OrderedBorrow<K> ordered
        ? takeAt(Search.locateBorrowed(this, ordered))
        : take(own(borrow));
  }

  private @Nullable Object takeAt(long position) {
    if (position < 0) {
      return ABSENT;
    }
    Node leaf = Sharing.claim(this, position);
    Object payload = leaf.payload(Positions.index(position));
    Removal.remove(this, leaf, position);
    return payload;
  }

  @Override
  public final @Nullable Object pop(boolean last, Part part) {
    if (size == 0) {
      return ABSENT;
    }
    Node leaf = Positions.edgeLeaf(root, last);
    Object answer = leaf.read(last ? leaf.end - 1 : leaf.start, part);
    Removal.removeEnd(this, leaf, last);
    return answer;
  }

  @Override
  public final void deleteRange(Bound<K> lower, Bound<K> upper) {
    WholeTree.extract(cursor(lower, upper));
  }

  @Override
  public final void clear() {
    emptied();
    install(Node.EMPTY, 0, null, null);
  }

  /** Records a structural change. */
  final void restructured() {
    changed();
    epoch++;
  }

  /** Records that the leaf at {@code position}, which the tree owns, gains {@code delta} keys. */
  final void resized(long position, int delta) {
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      branch.counts[index] += delta;
      node = branch.child(index);
    }
    size += delta;
    restructured();
  }

  /** Tells the one branch that names the leaf at {@code position}, if any, of its new first key. */
  final void rename(long position) {
    Branch namer = null;
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      namer = index > branch.start ? branch : namer;
      node = branch.child(index);
    }
    if (namer != null) {
      namer.name(namer.indexIn(position), scheme);
    }
  }

  // Whole trees

  /** Returns an empty tree of the same kind and order. */
  public Tree<K, V> emptyCopy() {
    return Tree.empty(comparator, valued);
  }

  /** Returns a tree with the same contents, in O(1). Counts as a read. */
  public final Tree<K, V> copy() {
    Tree<K, V> copy = emptyCopy();
    copy.copyFrom(this);
    return copy;
  }

  @Override
  public final void copyFrom(Tree<K, V> source) {
    comparator = source.comparator;
    Sharing.share(source, this);
  }

  @Override
  public final Tree<K, V> unite(Tree<K, V> facades, boolean filled) {
    return filled ? this : facades;
  }

  /** Makes {@code nodes}, which hold {@code count} keys, the contents. */
  final void install(
      Node nodes, int count, @Nullable Abbreviation marking, @Nullable Object token) {
    restructured();
    root = nodes;
    size = count;
    scheme = marking;
    owner = token;
  }

  /** Replaces the contents by those of {@code other}, which is left empty. */
  final void takeAll(Tree<?, ?> other) {
    install(other.root, other.size, other.scheme, other.owner);
    other.clear();
  }

  /** Consumes this tree, and returns one that has its contents. */
  final Tree<K, V> detach() {
    Tree<K, V> heir = emptyCopy();
    consume();
    heir.takeAll(this);
    return heir;
  }

  /** Carries the annotation where javac never meets it: see EngineCopier. */
  @DefaultSerializer(TreeCopier.class)
  private static final class Plain<K extends @Nullable Object, V extends @Nullable Object>
      extends Tree<K, V> {
    Plain(@Nullable Comparator<? super K> comparator, boolean valued) {
      super(comparator, valued);
    }
  }
}
