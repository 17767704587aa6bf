package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.internal.engine.SortedStore.LAST;
import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one search of a tree ended: on a key, or in the gap where that key belongs. */
public final class TreePlace<K extends @Nullable Object, V extends @Nullable Object>
    extends Place<K, V> {
  private final Tree<K, V> tree;

  /** The Borrow that was given in place of the key, if one was. */
  private final @Nullable Borrow<K> borrow;

  /** The key searched for, or {@link Absent#ABSENT} until the borrow has had to build it. */
  private @Nullable Object key;

  /** The abbreviation of the key, if the search worked it out. */
  private final long abbreviation;

  /** The {@link Positions result} of the search. */
  private long result;

  /** Searches for {@code key}, which {@code borrow} has built unless that is null. */
  TreePlace(Tree<K, V> tree, K key, @Nullable Borrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = key;
    abbreviation = Search.abbreviate(tree, key);
    result = Search.locate(tree, key, tree.comparator, abbreviation);
  }

  /** Searches without building the key. */
  TreePlace(Tree<K, V> tree, OrderedBorrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = ABSENT;
    abbreviation = NONE;
    result = Search.locateBorrowed(tree, borrow);
  }

  @Override
  protected boolean found() {
    return Positions.isFound(result);
  }

  @Override
  protected K readKey() {
    if (found()) {
      return tree.keyAt(result);
    }
    if (borrow != null && !Absent.isPresent(key)) {
      key = borrow.toOwned();
    }
    return Casts.cast(key);
  }

  @Override
  protected V read() {
    return tree.lendValueAt(result);
  }

  @Override
  protected void write(V value) {
    tree.setValueAt(result, value);
  }

  @Override
  protected Mut<V> handle() {
    return new TreeHandle<>(tree, result);
  }

  @Override
  protected void add(V value) {
    int expected = tree.modCount();
    long leafGap = Positions.before(result);
    K owned = readKey();
    if (borrow != null) {
      checkBorrow(tree, expected, borrow, owned, leafGap);
    }
    Node leaf = Positions.leaf(tree.root, leafGap);
    result = Insertion.insert(tree, leaf, leafGap, owned, value, abbreviation);
  }

  @Override
  protected void delete() {
    long gap = Removal.removeAndGetGap(tree, result);
    boolean afterLast = gap == Positions.END && tree.size > 0;
    result = Positions.notFound(afterLast ? Positions.edge(tree.root, LAST) + 1 : gap);
  }

  /** Returns the stored key with its value. */
  public Option<KeyValue<K, V>> entry() {
    return Absent.toOption(found() ? Positions.read(tree.root, result, Part.ENTRY) : ABSENT);
  }

  /** Removes the key, and returns the stored one with its value. */
  public Option<KeyValue<K, V>> takeEntry() {
    Option<KeyValue<K, V>> entry = entry();
    remove();
    return entry;
  }

  /** Refuses a key that its borrow does not stand for, or that does not belong in the gap found. */
  private static <K extends @Nullable Object> void checkBorrow(
      Tree<K, ?> tree, int expected, Borrow<K> borrow, K key, long leafGap) {
    boolean agrees = borrow.keyHash() == Objects.hashCode(key) && borrow.matches(key);
    tree.checkModCount(expected);
    if (agrees && tree.comparator == null && borrow instanceof OrderedBorrow) {
      agrees = Search.belongsAt(tree, leafGap, key);
    }
    if (!agrees) {
      throw Checks.disagrees(borrow, key);
    }
  }
}
