package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.internal.engine.SortedStore.LAST;

import dev.reform.collections.internal.check.Checks;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The operations on many keys at once: each moves or shares nodes where it can. */
@SuppressWarnings("ReferenceEquality")
public final class WholeTree {
  private WholeTree() {}

  /** Inserts the entries of {@code source}, which may be {@code tree} itself. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void extend(
      Tree<K, V> tree, Tree<? extends K, ? extends V> source) {
    if (tree.size == 0 && canShareNodes(tree, source)) {
      Sharing.share(source, tree);
    } else if (tree != source) {
      source.forEach(tree::put);
    }
  }

  /** Moves {@code key} and all above it to {@code target}, which is empty. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void splitOff(
      Tree<K, V> tree, K key, Tree<K, V> target) {
    Splice.extract(tree, tree.rank(key), tree.size, target);
  }

  /** Moves the entries of {@code run} to the empty tree {@code target}. */
  static <K extends @Nullable Object, V extends @Nullable Object> void extract(
      TreeCursor<K, V> run, Tree<K, V> target) {
    int from = Positions.rank(run.tree, run.frontGap());
    Splice.extract(run.tree, from, from + run.remaining(), target);
  }

  /**
   * Moves the entries of {@code run} that pass {@code test} to the empty tree {@code target}. All
   * are asked about before any is removed, so that a test that throws loses none.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> void extractIf(
      TreeCursor<K, V> run, BiPredicate<? super K, ? super V> test, Tree<K, V> target) {
    Objects.requireNonNull(test, "test");
    Loader loader = new Loader(target, /* abbreviating= */ false);
    TreeCursor<K, V> again = new TreeCursor<>(run);
    BitSet passed = new BitSet();
    for (int i = 0; run.hasMore(); i++) {
      run.stepFront();
      if (test.test(run.key(), run.value())) {
        loader.add(run.key(), run.value());
        passed.set(i);
      }
    }
    loader.finish();
    again.catchUp();
    for (int next = 0, i = passed.nextSetBit(0); i >= 0; i = passed.nextSetBit(next)) {
      again.skipFront(i - next);
      again.stepFront();
      again.remove();
      next = i + 1;
    }
  }

  /** Moves the entries of {@code other} into {@code tree}; the values of {@code other} win. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void append(
      Tree<K, V> tree, Tree<K, V> other) {
    if (tree == other) {
      throw Checks.appendedToItself();
    } else if (other.size == 0) {
      return;
    }
    if (!canShareNodes(tree, other)) {
      moveSingly(tree, other);
    } else if (tree.size == 0) {
      tree.takeAll(other);
    } else if (isWhollyBelow(tree, other)) {
      concatenate(tree, other, LAST);
    } else if (isWhollyBelow(other, tree)) {
      concatenate(tree, other, FIRST);
    } else {
      moveSingly(tree, other);
    }
  }

  private static boolean canShareNodes(Tree<?, ?> a, Tree<?, ?> b) {
    return a.fanout() == b.fanout() && Objects.equals(a.comparator(), b.comparator());
  }

  private static boolean isWhollyBelow(Tree<?, ?> low, Tree<?, ?> high) {
    int lowModCount = low.modCount();
    int highModCount = high.modCount();
    int order = low.compare(low.end(LAST, Part.KEY), high.end(FIRST, Part.KEY));
    low.checkModCount(lowModCount);
    high.checkModCount(highModCount);
    return order < 0;
  }

  private static void concatenate(Tree<?, ?> tree, Tree<?, ?> other, boolean atEnd) {
    widenRoot(tree, other);
    widenRoot(other, tree);
    Splice.concatenate(tree, other, atEnd);
  }

  /** Widening may run an Order's functions, which must not change either tree. */
  private static void widenRoot(Tree<?, ?> tree, Tree<?, ?> other) {
    if (tree.root.capacity() < tree.fanout()) {
      int expected = other.modCount();
      Insertion.widen(tree, tree.fanout());
      other.checkModCount(expected);
    }
  }

  /** Each entry leaves {@code other} only once it is in {@code tree}, so a failure loses none. */
  private static <K extends @Nullable Object, V extends @Nullable Object> void moveSingly(
      Tree<K, V> tree, Tree<K, V> other) {
    while (other.size > 0) {
      int expected = other.modCount();
      Node leaf = Positions.edgeLeaf(other.root, FIRST);
      Place<K, V> place = tree.place(Casts.cast(leaf.key(leaf.start)));
      other.checkModCount(expected);
      place.put(Casts.cast(leaf.value(leaf.start)));
      other.checkModCount(expected);
      other.pop(FIRST, Part.KEY);
    }
    other.clear();
  }
}
