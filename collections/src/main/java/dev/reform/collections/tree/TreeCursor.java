package dev.reform.collections.tree;

import dev.reform.collections.internal.Casts;
import dev.reform.collections.internal.Cursor;
import dev.reform.collections.internal.MapStore;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The run of entries between two gaps. Every range, drain and sub-view turns its bounds into gaps
 * here. A gap is a leaf and an index from 0 to its size, so the gap between two leaves has two
 * names, and either may occur.
 */
final class TreeCursor<K extends @Nullable Object, V extends @Nullable Object>
    implements Cursor<K, V> {
  private final Tree<K, V> tree;
  private Node front;
  private int frontIndex;
  private Node back;
  private int backIndex;

  /** Whether the current entry is the one after the back gap, not the one before the front gap. */
  private boolean steppedBack;

  /** Creates a run of all entries. */
  TreeCursor(Tree<K, V> tree) {
    this.tree = tree;
    front = Navigation.edgeLeaf(tree.root, false);
    back = Navigation.edgeLeaf(tree.root, true);
    backIndex = back.size;
  }

  /** Creates a run of the entries between two bounds. */
  TreeCursor(Tree<K, V> tree, Bound<K> lower, Bound<K> upper) {
    this(tree);
    narrow(Objects.requireNonNull(lower, "lower"), false);
    narrow(Objects.requireNonNull(upper, "upper"), true);
    // Positions, not the comparator, tell whether the bounds are inverted: it may be lying.
    if (front == back ? frontIndex > backIndex : Navigation.precedes(back, front)) {
      back = front;
      backIndex = frontIndex;
    }
  }

  private void narrow(Bound<K> bound, boolean upper) {
    if (bound instanceof Bound.Included<K> included) {
      narrow(included.value(), upper, upper);
    } else if (bound instanceof Bound.Excluded<K> excluded) {
      narrow(excluded.value(), !upper, upper);
    }
  }

  private void narrow(K key, boolean afterKey, boolean upper) {
    long mark = Search.mark(tree, key);
    Node leaf = Search.leaf(tree, key, mark);
    int gap = Search.gap(Search.index(tree, leaf, key, mark), afterKey);
    if (upper) {
      back = leaf;
      backIndex = gap;
    } else {
      front = leaf;
      frontIndex = gap;
    }
  }

  @Override
  public boolean hasMore() {
    if (front == back) {
      return frontIndex < backIndex;
    }
    return frontIndex < front.size || backIndex > 0 || Navigation.neighbour(front, true) != back;
  }

  @Override
  public int remaining() {
    return front == back ? backIndex - frontIndex : backRank() - frontRank();
  }

  /** Returns how many keys of the tree come before the run. */
  int frontRank() {
    return Navigation.rankOf(front) + frontIndex;
  }

  private int backRank() {
    return Navigation.rankOf(back) + backIndex;
  }

  @Override
  public void stepFront() {
    frontLeaf();
    frontIndex++;
    steppedBack = false;
  }

  @Override
  public void stepBack() {
    if (backIndex == 0) {
      back = Casts.cast(Navigation.neighbour(back, false));
      backIndex = back.size;
    }
    backIndex--;
    steppedBack = true;
  }

  @Override
  public K key() {
    return Casts.cast(leaf().key(index()));
  }

  @Override
  public V value() {
    return Casts.cast(leaf().value(index()));
  }

  @Override
  public void setValue(V value) {
    leaf().setValue(index(), value);
  }

  @Override
  public KeyMut<K, V> handle() {
    return new TreeHandle<>(tree, leaf(), index());
  }

  @Override
  public Map.Entry<K, V> liveEntry(MapStore<K, V> store) {
    return TreeEntry.<K, V>at(tree, leaf(), index());
  }

  @Override
  public void remove() {
    Node leaf = leaf();
    int shift = steppedBack ? 0 : 1;
    if (Removal.rebalances(tree, leaf)) {
      int from = frontRank() - shift;
      int to = backRank() - shift;
      Removal.remove(tree, leaf, index());
      seekFront(from);
      seekBack(to);
    } else {
      Removal.remove(tree, leaf, index());
      frontIndex -= shift;
      backIndex -= back == leaf ? shift : 0;
    }
  }

  @Override
  public TreeCursor<K, V> splitFront(int count) {
    TreeCursor<K, V> head = new TreeCursor<>(tree);
    int from = frontRank();
    head.seekFront(from);
    head.seekBack(from + count);
    seekFront(from + count);
    return head;
  }

  /** Returns the leaf of the first entry of a run that has one, and puts the front gap in it. */
  Node frontLeaf() {
    if (frontIndex == front.size) {
      front = Casts.cast(Navigation.neighbour(front, true));
      frontIndex = 0;
    }
    return front;
  }

  /** Returns the index of the front gap in {@link #frontLeaf}. */
  int frontIndex() {
    return frontIndex;
  }

  /** Takes off the run all that it has in {@link #frontLeaf}, and returns the index after that. */
  int skipFrontLeaf() {
    frontIndex = front == back ? backIndex : front.size;
    return frontIndex;
  }

  /** Puts back the last {@code count} entries that {@link #skipFrontLeaf} took. */
  void unskip(int count) {
    frontIndex -= count;
  }

  private void seekFront(int rank) {
    front = Navigation.leafAt(tree.root, rank);
    frontIndex = rank - Navigation.rankOf(front);
  }

  private void seekBack(int rank) {
    back = Navigation.leafAt(tree.root, rank);
    backIndex = rank - Navigation.rankOf(back);
  }

  /** Returns the leaf of the current entry. */
  Node leaf() {
    return steppedBack ? back : front;
  }

  /** Returns the index of the current entry in its leaf. */
  int index() {
    return steppedBack ? backIndex : frontIndex - 1;
  }
}
