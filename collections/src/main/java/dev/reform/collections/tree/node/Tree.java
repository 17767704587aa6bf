package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Host;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.core.Bound;
import java.lang.invoke.VarHandle;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The engine of BTreeMap, BTreeSet and their drop-ins: a counted B+tree with abbreviated keys,
 * whose nodes its copies share.
 *
 * <pre>
 *                  keys   [      40   70 ]        A branch has a separator key for each child but
 *                  counts [  3    2    3 ]        the first, and counts the keys below each child.
 *                          /      |      \
 *         [ 10  20  30 ]    [ 40  50 ]    [ 70  80  90 ]       Leaves hold the entries.
 * </pre>
 *
 * <p>All leaves are at one depth. A node has from {@link #minimum} to {@link #fanout} entries, with
 * two exceptions: a root may have fewer, and so may the first and last leaves, so that a queue
 * moves no entries between leaves. A separator key is always a key that is still in the tree. The
 * counts give ranks, and so the length of any range, without a walk. Where the order allows, each
 * node also keeps what an {@link Abbreviator} makes of its keys, and searches that. A small tree is
 * this object, a narrow leaf with no abbreviations, and that leaf's array.
 *
 * <p>{@link Search} turns a key into a {@link Positions position}, and {@link Sharing} copies any
 * shared node on the way there. {@link Insertion}, {@link Removal} and {@link Splice} run any user
 * code first, then allocate, then write. That is why a comparator that throws, or a lack of memory,
 * leaves the tree as it was, and why an inconsistent comparator cannot break its shape. {@link
 * Fold} adds up ranges by the {@link Subtotals} that it leaves in the branches, {@link Sieve} skips
 * entries by those, and {@link Diff} compares two trees without entering the nodes that they share.
 * A {@link Stretch} replaces a few adjacent entries in one step.
 *
 * <p>An insertion or removal slides up to a whole leaf of entries. A binary tree is therefore
 * faster to change while it fits in the nearest cache. The first write after a copy copies about a
 * kilobyte for each level, where a binary tree would copy a few small nodes.
 */
public abstract class Tree<K extends @Nullable Object, V extends @Nullable Object>
    extends SortedStore<K, V> implements Host<Tree<K, V>> {
  static final int MAX_SIZE = Integer.MAX_VALUE;

  /** Wide enough that millions of keys need four levels; narrow enough to slide cheaply. */
  static final int FANOUT = 64;

  /** Assigned again only when the tree is deserialized. */
  @Nullable Comparator<? super K> comparator;

  /** Whether this is a map's tree. A set's keeps no values. */
  final boolean hasValues;

  Node root = Node.EMPTY;
  int size;

  /** What abbreviates the keys, or null if the nodes keep no abbreviations. */
  @Nullable Abbreviator abbreviator;

  /** The token on the nodes that this tree may write: see {@link Sharing}. */
  @Nullable Object owner;

  /**
   * Changes whenever the modCount does, and also when a write claims a shared or sealed node. While
   * it stays the same, a leaf that an iterator has found is still the right one.
   */
  int nodeModCount;

  Tree(@Nullable Comparator<? super K> comparator, boolean hasValues) {
    this.comparator = comparator;
    this.hasValues = hasValues;
  }

  /** Returns an empty tree for a map. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Tree<K, V> forMap(
      @Nullable Comparator<? super K> comparator) {
    return new Plain<>(comparator, /* hasValues= */ true);
  }

  /** Returns an empty tree for a set. */
  public static <K extends @Nullable Object> Tree<K, @Nullable Object> forSet(
      @Nullable Comparator<? super K> comparator) {
    return new Plain<>(comparator, /* hasValues= */ false);
  }

  /** Returns the most entries in a node. A test overrides it with as few as 4, to get depth. */
  int fanout() {
    return FANOUT;
  }

  /** Returns the fewest entries in a node. It is under half, so that a split is not soon undone. */
  final int minimum() {
    return Math.max(2, fanout() * 3 / 8);
  }

  // Order

  @Override
  public final @Nullable Comparator<? super K> comparator() {
    return comparator;
  }

  @Override
  public final int compare(@Nullable Object left, @Nullable Object right) {
    return compare(comparator, left, right);
  }

  /** Returns what abbreviates the keys, or null if nothing does. */
  public final @Nullable Abbreviator abbreviator() {
    return abbreviator;
  }

  /** Tests for String first: the call through Comparable sees every class of key in the program. */
  static int compare(@Nullable Comparator<?> order, @Nullable Object left, @Nullable Object right) {
    if (order != null) {
      return order.compare(Casts.cast(left), Casts.cast(right));
    }
    return left instanceof String text
        ? text.compareTo(Casts.<String>cast(right))
        : Casts.<Comparable<@Nullable Object>>cast(left).compareTo(right);
  }

  /** Compares a first key with itself, so that one that cannot be compared is refused. */
  final void checkFirstKey(@Nullable Object key) {
    int expected = modCount();
    var unused = compare(key, key);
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
    long result = locateBorrowed(borrow);
    return Positions.isFound(result)
        ? Positions.leaf(root, result).payload(Positions.index(result))
        : ABSENT;
  }

  @Override
  public final @Nullable Object end(boolean last, Part part) {
    Node leaf = Positions.edgeLeaf(root, last);
    return size == 0 ? ABSENT : leaf.read(leaf.edge(last), part);
  }

  /** Returns the first or last key, or throws as java.util does if there is none. */
  public final K endKey(boolean last) {
    if (size == 0) {
      throw new NoSuchElementException("The collection is empty");
    }
    return Casts.cast(end(last, Part.KEY));
  }

  @Override
  public final @Nullable Object nearest(K key, boolean above, boolean inclusive, Part part) {
    if (size == 0) {
      return ABSENT;
    }
    long result = Search.locate(this, key);
    long leafGap = above == inclusive ? Positions.before(result) : Positions.after(result);
    Node leaf = Positions.leaf(root, leafGap);
    int index = Positions.index(leafGap) - (above ? 0 : 1);
    return index >= leaf.start && index < leaf.end
        ? leaf.read(index, part)
        : Positions.read(root, Positions.inAdjacentLeaf(root, leafGap, above), part);
  }

  /**
   * Returns {@code part} of the entry with the greatest key at or below {@code key}, if that key
   * and {@code key} pass a test.
   */
  public final @Nullable Object floorIf(K key, BiPredicate<? super K, ? super K> test, Part part) {
    return Search.<K>floorIf(this, key, test, part);
  }

  /** Returns how many keys are below {@code key}. */
  public final int rank(K key) {
    return Positions.rank(this, Positions.before(Search.locate(this, key)));
  }

  /** Returns {@code part} of the entry that has {@code rank} keys below it. */
  public final @Nullable Object nth(int rank, Part part) {
    return rank < 0 ? ABSENT : Positions.read(root, Positions.atRank(this, rank), part);
  }

  @Override
  public final TreeCursor<K, V> cursor() {
    return new TreeCursor<>(this, Positions.edge(root, FIRST), Positions.END);
  }

  @Override
  public final TreeCursor<K, V> cursor(Bound<K> lower, Bound<K> upper) {
    return new TreeCursor<>(this, Search.lowerGap(this, lower), Search.upperGap(this, upper));
  }

  /** Returns a cursor over the keys for which {@code side} gives 0. */
  public final TreeCursor<K, V> cursorBy(ToIntFunction<? super K> side) {
    Objects.requireNonNull(side, "side");
    return new TreeCursor<>(this, Search.partition(this, side, 0), Search.partition(this, side, 1));
  }

  @Override
  public final Iterator<K> keyIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.keyIterator(run, backwards) : new TreeViewIterator.Keys<>(run);
  }

  @Override
  public final Iterator<V> valueIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.valueIterator(run, backwards) : new TreeViewIterator.Values<>(run);
  }

  @Override
  public final Iterator<Map.Entry<K, V>> entryIterator(Cursor<K, V> run, boolean backwards) {
    return backwards ? super.entryIterator(run, backwards) : new TreeViewIterator.Entries<>(run);
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    Walk<K, V> walk = cursor();
    while (walk.hasMore()) {
      int index = walk.advance();
      action.accept(Casts.cast(walk.leaf.key(index)), Casts.cast(walk.leaf.value(index)));
    }
    walk.catchUp();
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
    return new TreePlace<>(this, toOwned(borrow), borrow);
  }

  private long locateBorrowed(Borrow<K> borrow) {
    return comparator == null && borrow instanceof OrderedBorrow<K> ordered
        ? Search.locateBorrowed(this, ordered)
        : Search.locate(this, toOwned(borrow));
  }

  /** Builds a key. A null Borrow is the null key: with Object keys, javac picks that overload. */
  private K toOwned(@Nullable Borrow<K> borrow) {
    int expected = modCount();
    K key = Casts.cast(borrow == null ? null : borrow.toOwned());
    checkModCount(expected);
    return key;
  }

  /** Turns a payload into a value, of which a set has none. */
  private @Nullable Object asValue(@Nullable Object payload) {
    return hasValues || !Absent.isPresent(payload) ? payload : null;
  }

  final K keyAt(long entry) {
    return Casts.cast(Positions.leaf(root, entry).key(Positions.index(entry)));
  }

  /** Returns a value for an Entry or a Mut, which counts as a write to it. */
  final V lendValueAt(long entry) {
    return Casts.cast(Sharing.lendValue(this, entry));
  }

  /**
   * Returns the nodeModCount to keep with a leaf. Call this first and then find the leaf, so that
   * the count is never newer than the leaf if another thread is replacing values.
   */
  final int nodeModCountBeforeDescent() {
    int count = nodeModCount;
    VarHandle.acquireFence();
    return count;
  }

  // Writing

  @Override
  public final @Nullable Object put(K key, V value) {
    return Insertion.put(this, key, value);
  }

  final void setValueAt(long entry, V value) {
    Sharing.setValue(this, Positions.leaf(root, entry), entry, value);
  }

  /** Inserts {@code key} into a set, in place of an equal one, which it returns. */
  public final @Nullable Object replaceKey(K key) {
    long abbreviation = Search.abbreviate(this, key);
    long result = Search.locate(this, key, comparator, abbreviation);
    long position = Positions.before(result);
    if (!Positions.isFound(result)) {
      Insertion.insert(this, Positions.leaf(root, position), position, key, null, abbreviation);
      return ABSENT;
    }
    Node leaf = Sharing.writableLeaf(this, position);
    Object old = leaf.key(Positions.index(position));
    setKeyAt(leaf, position, key, abbreviation);
    return old;
  }

  /** Replaces the key of an entry in {@code leaf}, which the tree owns. */
  final void setKeyAt(Node leaf, long entry, K key, long abbreviation) {
    if (abbreviation == Abbreviator.NONE) {
      abbreviator = null;
    }
    leaf.setKey(Positions.index(entry), key, abbreviation, abbreviator);
    if (Positions.index(entry) == leaf.start) {
      updateSeparator(entry);
    }
  }

  @Override
  public final @Nullable Object delete(@Nullable Object key) {
    return asValue(take(key));
  }

  /** Removes {@code key}, and returns what {@link #find} would have. */
  public final @Nullable Object take(@Nullable Object key) {
    return takeAt(Search.locate(this, key));
  }

  /** Does what {@link #take} does, for a borrowed key. */
  public final @Nullable Object takeBorrowed(Borrow<K> borrow) {
    return takeAt(locateBorrowed(borrow));
  }

  private @Nullable Object takeAt(long result) {
    if (!Positions.isFound(result)) {
      return ABSENT;
    }
    Node leaf = Sharing.writableLeaf(this, result);
    Object payload = leaf.payload(Positions.index(result));
    Removal.remove(this, leaf, result);
    return payload;
  }

  @Override
  public final @Nullable Object pop(boolean last, Part part) {
    if (size == 0) {
      return ABSENT;
    }
    Node leaf = Positions.edgeLeaf(root, last);
    if (leaf.size() <= 0) {
      throw Checks.damaged();
    }
    Object answer = leaf.read(leaf.edge(last), part);
    Removal.removeEdge(this, leaf, last);
    return answer;
  }

  @Override
  public final void deleteRange(Bound<K> lower, Bound<K> upper) {
    WholeTree.extract(cursor(lower, upper), emptyCopy());
  }

  @Override
  public final void clear() {
    Node dropped = root;
    Object token = owner;
    giveUpNodes();
    Sharing.discard(dropped, token);
  }

  /** Records a structural change. */
  final void restructured() {
    changed();
    nodeModCount++;
  }

  /** Records that the leaf at {@code position}, which the tree owns, gains {@code delta} keys. */
  final void addToCounts(long position, int delta) {
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      branch.counts[index] += delta;
      node = branch.child(index);
    }
    size += delta;
    restructured();
  }

  /**
   * Updates the separator key for the leaf at {@code position}, whose first key has changed. It is
   * in the lowest branch where the path does not take the first child, if there is one.
   */
  final void updateSeparator(long position) {
    Branch holder = null;
    for (Node node = root; node instanceof Branch branch; ) {
      int index = branch.indexIn(position);
      holder = index > branch.start ? branch : holder;
      node = branch.child(index);
    }
    if (holder != null) {
      holder.updateSeparator(holder.indexIn(position), abbreviator);
    }
  }

  // Whole trees

  /** Returns an empty tree of the same kind and order. */
  public Tree<K, V> emptyCopy() {
    return new Plain<>(comparator, hasValues);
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

  /** Replaces the contents by the {@code size} keys below {@code root}. */
  final void install(
      Node root, int size, @Nullable Abbreviator abbreviator, @Nullable Object owner) {
    restructured();
    VarHandle.releaseFence();
    this.root = root;
    this.size = size;
    this.abbreviator = abbreviator;
    this.owner = owner;
  }

  /** Replaces the contents by those of {@code other}, which is left empty. */
  final void takeAll(Tree<?, ?> other) {
    install(other.root, other.size, other.abbreviator, other.owner);
    other.giveUpNodes();
  }

  /** Empties this tree, and leaves its nodes as they are, for another tree to use. */
  final void giveUpNodes() {
    emptied();
    install(Node.EMPTY, 0, null, null);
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
    Plain(@Nullable Comparator<? super K> comparator, boolean hasValues) {
      super(comparator, hasValues);
    }
  }
}
