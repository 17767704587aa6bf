package dev.reform.collections.tree.node;

import dev.reform.collections.internal.check.Capacity;
import dev.reform.collections.tree.abbreviation.Abbreviator;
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
public final class Loader {
  private final Tree<?, ?> tree;

  /** The leaves before {@link #leaf}. */
  private final List<Node> leaves = new ArrayList<>();

  private Node leaf;
  private int size;

  /** Whether to choose an abbreviator when the first leaf is complete. */
  private final boolean abbreviating;

  private @Nullable Abbreviator abbreviator;

  Loader(Tree<?, ?> tree, boolean abbreviating) {
    this.tree = tree;
    this.abbreviating = abbreviating;
    this.leaf = Insertion.firstLeaf(tree);
  }

  /**
   * Fills an empty tree from ascending items. If {@code checked}, stops with the index of the first
   * key that is not above the one before.
   */
  public static <T extends @Nullable Object> Result<Integer, Integer> load(
      Tree<?, ?> tree,
      Iterable<? extends T> items,
      Function<T, ? extends @Nullable Object> keyOf,
      Function<T, ? extends @Nullable Object> valueOf,
      boolean checked) {
    Loader loader = new Loader(tree, /* abbreviating= */ true);
    Object previous = null;
    for (T item : items) {
      Object key = keyOf.apply(item);
      if (loader.size == 0) {
        tree.checkFirstKey(key);
      } else if (checked && tree.compare(key, previous) <= 0) {
        return Result.err(loader.size);
      }
      loader.add(key, valueOf.apply(item));
      previous = key;
    }
    loader.finish();
    return Result.ok(tree.size);
  }

  /** Adds the next entry, without comparing its key. */
  void add(@Nullable Object key, @Nullable Object value) {
    if (tree.comparator() == null) {
      Objects.requireNonNull(key, "key");
    }
    if (size == Tree.MAX_SIZE) {
      throw Capacity.full(size + 1L, Tree.MAX_SIZE);
    } else if (leaf.size() == tree.fanout()) {
      completeLeaf();
      leaf = leaf.newSibling(null);
    } else if (leaf.isFull()) {
      leaf.widen(Insertion.nextCapacity(tree, size), null);
    }
    leaf.insert(leaf.end, key, value, Abbreviator.NONE, null);
    size++;
  }

  /** Abbreviates the keys of the leaf, while they are still in the cache. */
  private void completeLeaf() {
    if (abbreviating && leaves.isEmpty() && Insertion.isWorthAbbreviating(tree, leaf.capacity())) {
      abbreviator = Abbreviator.choose(tree.comparator(), leaf.key(leaf.end - 1));
    }
    leaf.abbreviations = Insertion.abbreviateAll(tree, leaf, abbreviator, leaf.capacity());
    if (leaf.abbreviations == null) {
      abbreviator = null;
    }
    Prefix.lengthenIfTied(leaf, abbreviator);
    leaves.add(leaf);
  }

  /** Makes the entries added the contents of the tree. */
  void finish() {
    if (size == 0) {
      return;
    }
    completeLeaf();
    List<Node> level = leaves;
    while (level.size() > 1) {
      level = branchesOver(level);
    }
    tree.install(level.get(0), size, abbreviator, null);
  }

  /** Shares {@code children} evenly among the fewest branches that can hold them. */
  private List<Node> branchesOver(List<Node> children) {
    List<Node> branches = new ArrayList<>();
    int next = 0;
    for (int left = (children.size() - 1) / tree.fanout() + 1; left > 0; left--) {
      Branch branch = new Branch(null, tree.fanout(), abbreviator, children.get(next));
      int share = (children.size() - next) / left;
      while (branch.size() < share) {
        branch.insertChild(branch.end, children.get(next++), abbreviator);
      }
      Prefix.lengthenIfTied(branch, abbreviator);
      branches.add(branch);
    }
    return branches;
  }
}
