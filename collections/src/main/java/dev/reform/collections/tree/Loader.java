package dev.reform.collections.tree;

import dev.reform.collections.internal.Capacity;
import dev.reform.core.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree from ascending keys in O(n): full leaves from left to right, then each level of
 * branches over the one below. The tree is untouched until {@link #finish}.
 */
final class Loader {
  private final Tree<?, ?> tree;
  private final List<Node> leaves = new ArrayList<>();

  /** The last of the leaves. */
  private Node leaf = Node.EMPTY;

  private int size;
  private @Nullable Class<?> markedClass;

  Loader(Tree<?, ?> tree) {
    this.tree = tree;
  }

  /**
   * Fills an empty tree from ascending items. If {@code checked}, stops with the index of the first
   * key that is not above the one before.
   */
  static <T extends @Nullable Object> Result<Integer, Integer> load(
      Tree<?, ?> tree,
      Iterable<? extends T> items,
      Function<T, ? extends @Nullable Object> keyOf,
      Function<T, ? extends @Nullable Object> valueOf,
      boolean checked) {
    Loader loader = new Loader(tree);
    Object previous = null;
    for (T item : items) {
      Object key = keyOf.apply(item);
      if (loader.size == 0) {
        tree.checkFirstKey(key);
      } else if (checked && tree.order(key, previous) <= 0) {
        return Result.err(loader.size);
      }
      loader.add(key, valueOf.apply(item));
      previous = key;
    }
    loader.finish();
    return Result.ok(tree.size);
  }

  /** Adds the next entry, without a call to its key or to the comparator. */
  void add(@Nullable Object key, @Nullable Object value) {
    if (tree.comparator() == null) {
      Objects.requireNonNull(key, "key");
    }
    if (size == 0) {
      markedClass = tree.markedClassFor(key);
    } else if (size == Tree.MAX_SIZE) {
      throw Capacity.full(size + 1L, Tree.MAX_SIZE);
    } else if (markedClass != null && (key == null || key.getClass() != markedClass)) {
      markedClass = null;
      leaves.forEach(Node::dropMarks);
    }
    if (leaf.isFull()) {
      makeRoom();
    }
    leaf.insert(leaf.size, key, value);
    size++;
  }

  private void makeRoom() {
    if (size > 0 && size < tree.fanout) {
      leaf.grow(Math.min(tree.fanout, 2 * size));
    } else {
      leaf = tree.newLeaf(size == 0 ? Tree.FIRST_CAPACITY : tree.fanout, markedClass != null);
      leaves.add(leaf);
    }
  }

  /** Makes the entries added the contents of the tree. */
  void finish() {
    if (size == 0) {
      return;
    }
    int lacking = tree.minimum() - leaf.size;
    if (leaves.size() > 1 && lacking > 0) {
      leaves.get(leaves.size() - 2).move(tree.fanout - lacking, lacking, leaf, 0);
    }
    List<Node> level = leaves;
    level.forEach(Prefix::sharpen);
    while (level.size() > 1) {
      level = branchesOver(level);
    }
    tree.install(level.get(0), size, markedClass);
  }

  /** Shares {@code children} evenly among the fewest branches that can hold them. */
  private List<Node> branchesOver(List<Node> children) {
    List<Node> branches = new ArrayList<>();
    int next = 0;
    for (int left = (children.size() - 1) / tree.fanout + 1; left > 0; left--) {
      Node branch = Node.branch(tree.fanout, markedClass != null);
      int share = (children.size() - next) / left;
      while (branch.size < share) {
        branch.insertChild(branch.size, children.get(next++));
      }
      Prefix.sharpen(branch);
      branches.add(branch);
    }
    return branches;
  }
}
