package dev.reform.collections.tree.node;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.tree.mark.Abbreviation;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one search of a tree ended: on a key, or in the gap where that key belongs. */
public final class TreePlace<K extends @Nullable Object, V extends @Nullable Object>
    extends Place<K, V> {
  private final Tree<K, V> tree;

  /** What stood for the key, if anything did. */
  private final @Nullable Borrow<K> borrow;

  /** The key searched for, or {@link Absent#ABSENT} until the borrow has had to build it. */
  private @Nullable Object key;

  /** The mark of the key, if the search worked it out. */
  private final long mark;

  /** As {@link Search} gives it. */
  private long position;

  /** The leaf where the search ended, which holds for as long as the tree's epoch does. */
  private final Node leaf;

  private final int epoch;

  /** Searches for {@code key}, which {@code borrow} has built unless that is null. */
  TreePlace(Tree<K, V> tree, K key, @Nullable Borrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = key;
    mark = Search.mark(tree, key);
    position = Search.locate(tree, key, mark);
    leaf = Positions.leaf(tree.root, Search.gap(position, false));
    epoch = tree.epoch;
  }

  /** Searches without building the key. */
  TreePlace(Tree<K, V> tree, OrderedBorrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = Absent.ABSENT;
    mark = Abbreviation.NONE;
    position = Search.locateBorrowed(tree, borrow);
    leaf = Positions.leaf(tree.root, Search.gap(position, false));
    epoch = tree.epoch;
  }

  private Node leaf() {
    return tree.leafNow(leaf, epoch, Search.gap(position, false));
  }

  @Override
  protected boolean found() {
    return position >= 0;
  }

  @Override
  protected K readKey() {
    if (found()) {
      return Casts.cast(leaf().key(Positions.index(position)));
    }
    if (borrow != null && !Absent.isPresent(key)) {
      key = borrow.toOwned();
    }
    return Casts.cast(key);
  }

  @Override
  protected V read() {
    return Casts.cast(leaf().value(Positions.index(position)));
  }

  @Override
  protected void write(V value) {
    tree.write(leaf(), position, value);
  }

  @Override
  protected Mut<V> handle() {
    return new TreeHandle<>(tree, leaf(), position);
  }

  @Override
  protected void add(V value) {
    int expected = tree.modCount();
    K owned = readKey();
    if (borrow != null) {
      checkBorrow(tree, expected, borrow, owned, ~position);
    }
    position = Insertion.insert(tree, leaf(), ~position, owned, value, mark);
  }

  @Override
  protected void delete() {
    long next = Removal.removeAndFollow(tree, position);
    position = ~(next == Positions.END ? Positions.pastLast(tree.root) : next);
  }

  /** Returns the stored key with its value. */
  public Option<KeyValue<K, V>> entry() {
    return Absent.toOption(
        found() ? leaf().read(Positions.index(position), Part.ENTRY) : Absent.ABSENT);
  }

  /** Removes the key, and returns the stored one with its value. */
  public Option<KeyValue<K, V>> takeEntry() {
    Option<KeyValue<K, V>> entry = entry();
    remove();
    return entry;
  }

  /** Refuses a key that its borrow does not stand for, or that does not belong in the gap found. */
  private static <K extends @Nullable Object> void checkBorrow(
      Tree<K, ?> tree, int expected, Borrow<K> borrow, K key, long gap) {
    boolean agrees = borrow.keyHash() == Objects.hashCode(key) && borrow.matches(key);
    tree.checkModCount(expected);
    if (agrees && tree.comparator() == null && borrow instanceof OrderedBorrow) {
      agrees = Search.belongsAt(tree, gap, key);
    }
    if (!agrees) {
      throw Checks.disagrees(borrow, key);
    }
  }
}
