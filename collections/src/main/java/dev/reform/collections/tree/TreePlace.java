package dev.reform.collections.tree;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.Absent;
import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Checks;
import dev.reform.collections.internal.Part;
import dev.reform.collections.internal.Place;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one search of a tree ended: on a key, or in the gap where that key belongs. */
final class TreePlace<K extends @Nullable Object, V extends @Nullable Object> extends Place<K, V> {
  private final Tree<K, V> tree;

  /** What stood for the key, if anything did. */
  private final @Nullable Borrow<K> borrow;

  /** The key searched for, or {@link Absent#ABSENT} until the borrow has had to build it. */
  private @Nullable Object key;

  private Node leaf;

  /** An index into the leaf, as {@link Search} gives it. */
  private int index;

  /** Searches for {@code key}, which {@code borrow} has built unless that is null. */
  TreePlace(Tree<K, V> tree, K key, @Nullable Borrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = key;
    long mark = Search.mark(tree, key);
    leaf = Search.leaf(tree, key, mark);
    index = Search.index(tree, leaf, key, mark);
  }

  /** Searches without building the key. */
  TreePlace(Tree<K, V> tree, OrderedBorrow<K> borrow) {
    super(tree);
    this.tree = tree;
    this.borrow = borrow;
    this.key = Absent.ABSENT;
    leaf = Search.leaf(tree, borrow);
    index = Search.index(tree, leaf, borrow);
  }

  @Override
  protected boolean found() {
    return index >= 0;
  }

  @Override
  protected K readKey() {
    if (found()) {
      return Casts.cast(leaf.key(index));
    }
    if (borrow != null && !Absent.isPresent(key)) {
      key = borrow.toOwned();
    }
    return Casts.cast(key);
  }

  @Override
  protected V read() {
    return Casts.cast(leaf.value(index));
  }

  @Override
  protected void write(V value) {
    leaf.setValue(index, value);
  }

  @Override
  protected Mut<V> handle() {
    return new TreeHandle<>(tree, leaf, index);
  }

  @Override
  protected void add(V value) {
    int stamp = tree.stamp();
    K owned = readKey();
    int gap = ~index;
    if (borrow != null) {
      checkBorrow(tree, stamp, borrow, owned, leaf, gap);
    }
    if (tree.needsPreparing(leaf, owned)) {
      Insertion.Gap room = tree.prepare(leaf, gap, owned);
      leaf = room.leaf();
      gap = room.index();
    }
    tree.insertPrepared(leaf, gap, owned, value);
    index = gap;
  }

  @Override
  protected void delete() {
    if (Removal.rebalances(tree, leaf)) {
      int rank = Navigation.rankOf(leaf) + index;
      Removal.remove(tree, leaf, index);
      leaf = Navigation.leafAt(tree.root, rank);
      index = rank - Navigation.rankOf(leaf);
    } else {
      Removal.remove(tree, leaf, index);
    }
    index = ~index;
  }

  /** Returns the stored key with its value. */
  Option<KeyValue<K, V>> entry() {
    return Absent.toOption(found() ? leaf.read(index, Part.ENTRY) : Absent.ABSENT);
  }

  /** Removes the key, and returns the stored one with its value. */
  Option<KeyValue<K, V>> takeEntry() {
    Option<KeyValue<K, V>> entry = entry();
    remove();
    return entry;
  }

  /** Refuses a key that its borrow does not stand for, or that does not belong in the gap found. */
  private static <K extends @Nullable Object> void checkBorrow(
      Tree<K, ?> tree, int stamp, Borrow<K> borrow, K key, Node leaf, int gap) {
    boolean agrees = borrow.keyHash() == Objects.hashCode(key) && borrow.matches(key);
    tree.checkStamp(stamp);
    if (agrees && tree.comparator() == null && borrow instanceof OrderedBorrow) {
      agrees = Search.belongsAt(tree, leaf, gap, key);
    }
    if (!agrees) {
      throw Checks.disagrees(borrow, key);
    }
  }
}
