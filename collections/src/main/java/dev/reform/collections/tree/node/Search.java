package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.Absent.ABSENT;
import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.tree.abbreviation.Abbreviator.NONE;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.abbreviation.TextAbbreviator;
import dev.reform.core.Bound;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys: the only part of the engine that asks for their order. It never writes.
 *
 * <p>A search of a tree returns a {@link Positions result}. A search of one node does the same with
 * an index: it returns that of the key, or the complement of the one where the key belongs.
 *
 * <p>User code, or another thread, may change the tree under a search, which can then go astray or
 * throw. So the outcome counts only if nothing has changed. If something has, {@link #find} starts
 * again, and every other search throws ConcurrentModificationException.
 */
final class Search {
  /** How often a look-up starts again before it takes the key to be absent. */
  private static final int ATTEMPTS = 64;

  /** What a look-up returns when a write has overlapped it. */
  private static final Object RETRY = new Object();

  /** Compares an OrderedBorrow with a key. As a lambda it would slow every program's start. */
  private static final Comparator<@Nullable Object> BY_BORROW =
      new Comparator<>() {
        @Override
        public int compare(@Nullable Object borrow, @Nullable Object key) {
          return Casts.<OrderedBorrow<@Nullable Object>>cast(borrow).compareToKey(key);
        }
      };

  private Search() {}

  /** Returns the abbreviation to search for {@code key} with. */
  static long abbreviate(Tree<?, ?> tree, @Nullable Object key) {
    Abbreviator abbreviator = tree.abbreviator;
    if (abbreviator == null) {
      return NONE;
    }
    int expected = tree.modCount();
    long abbreviation = abbreviator.of(key);
    tree.checkModCount(expected);
    return abbreviation;
  }

  /**
   * Returns the {@link Node#payload} of {@code key}, or ABSENT. Beside a writer it may miss a key
   * that is being moved, but it never returns the payload of another.
   */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable Object find(Tree<?, ?> tree, @Nullable Object key) {
    Object payload = tryFind(tree, key);
    for (int attempt = 1; payload == RETRY && attempt < ATTEMPTS; attempt++) {
      tree.checkLive();
      payload = tryFind(tree, key);
    }
    return payload == RETRY ? ABSENT : payload;
  }

  private static @Nullable Object tryFind(Tree<?, ?> tree, @Nullable Object key) {
    int expected = tree.modCount();
    Abbreviator abbreviator = tree.abbreviator;
    long abbreviation = abbreviator == null ? NONE : abbreviator.of(key);
    for (Node node = tree.root; ; ) {
      int version = node.beginRead();
      try {
        int result = inNode(tree, node, key, tree.comparator, abbreviation);
        if (!(node instanceof Branch branch)) {
          Object payload = result < 0 ? ABSENT : node.payload(result);
          // A hit depends on this leaf alone. After a miss, the key may have moved to another.
          boolean trusted =
              node.isUnchangedSince(version) && (result >= 0 || tree.modCount() == expected);
          return trusted ? payload : RETRY;
        }
        node = branch.child(childFor(result));
      } catch (RuntimeException failure) {
        if (node.isUnchangedSince(version)) {
          throw failure;
        }
        return RETRY;
      }
    }
  }

  /** Returns the result of a search for {@code key}. */
  static long locate(Tree<?, ?> tree, @Nullable Object key) {
    return locate(tree, key, tree.comparator, abbreviate(tree, key));
  }

  /** Returns the result of a search for a probe, which {@code order} compares with the keys. */
  static long locate(
      Tree<?, ?> tree, @Nullable Object probe, @Nullable Comparator<?> order, long abbreviation) {
    int expected = tree.modCount();
    try {
      long path = 0;
      for (Node node = tree.root; ; ) {
        int result = inNode(tree, node, probe, order, abbreviation);
        if (!(node instanceof Branch branch)) {
          return path ^ result; // Complements the path too if the key is absent.
        }
        path |= branch.step(childFor(result));
        node = branch.child(childFor(result));
      }
    } finally {
      tree.checkModCount(expected);
    }
  }

  /** Returns the result of a search, in natural order, for the key that a borrow stands for. */
  static long locateBorrowed(Tree<?, ?> tree, OrderedBorrow<?> borrow) {
    boolean text = tree.abbreviator instanceof TextAbbreviator;
    return locate(tree, borrow, BY_BORROW, text ? TextAbbreviator.ofBorrowed(borrow, "", 0) : NONE);
  }

  /**
   * Implements {@link Tree#floorIf} in one descent. A separator key is the least key of its child,
   * so the floor is in the leaf that the search reaches.
   */
  static <K extends @Nullable Object> @Nullable Object floorIf(
      Tree<K, ?> tree, K key, BiPredicate<? super K, ? super K> test, Part part) {
    long abbreviation = abbreviate(tree, key);
    int expected = tree.modCount();
    try {
      for (Node node = tree.root; ; ) {
        int index = childFor(inNode(tree, node, key, tree.comparator, abbreviation));
        if (!(node instanceof Branch branch)) {
          boolean passes = index >= node.start && test.test(Casts.<K>cast(node.key(index)), key);
          return passes ? node.read(index, part) : ABSENT;
        }
        node = branch.child(index);
      }
    } finally {
      tree.checkModCount(expected);
    }
  }

  /** Returns the gap where a range starts. */
  static long lowerGap(Tree<?, ?> tree, Bound<?> lower) {
    if (lower instanceof Bound.Included<?> included) {
      return gapBefore(tree, locate(tree, included.value()));
    } else if (lower instanceof Bound.Excluded<?> excluded) {
      return gapAfter(tree, locate(tree, excluded.value()));
    }
    Objects.requireNonNull(lower, "lower");
    return Positions.edge(tree.root, FIRST);
  }

  /** Returns the gap where a range ends. */
  static long upperGap(Tree<?, ?> tree, Bound<?> upper) {
    if (upper instanceof Bound.Included<?> included) {
      return gapAfter(tree, locate(tree, included.value()));
    } else if (upper instanceof Bound.Excluded<?> excluded) {
      return gapBefore(tree, locate(tree, excluded.value()));
    }
    Objects.requireNonNull(upper, "upper");
    return Positions.END;
  }

  /** Returns the gap before the first key for which {@code side} gives {@code least} or more. */
  static <K extends @Nullable Object> long partition(
      Tree<K, ?> tree, ToIntFunction<? super K> side, int least) {
    Comparator<K> order = (unused, key) -> side.applyAsInt(key) < least ? 1 : -1;
    return gapBefore(tree, locate(tree, null, order, NONE));
  }

  private static long gapBefore(Tree<?, ?> tree, long result) {
    return Positions.isFound(result) ? result : gapAfter(tree, result);
  }

  private static long gapAfter(Tree<?, ?> tree, long result) {
    return Positions.toGap(tree.root, Positions.after(result));
  }

  /** Tells whether {@code key} lies strictly between the keys on either side of a leaf gap. */
  static boolean belongsAt(Tree<?, ?> tree, long leafGap, @Nullable Object key) {
    int expected = tree.modCount();
    Node root = tree.root;
    Object below = Positions.read(root, Positions.entryBefore(root, leafGap), Part.KEY);
    Object above = Positions.read(root, Positions.toGap(root, leafGap), Part.KEY);
    boolean belongs =
        (!Absent.isPresent(below) || tree.compare(key, below) > 0)
            && (!Absent.isPresent(above) || tree.compare(key, above) < 0);
    tree.checkModCount(expected);
    return belongs;
  }

  // One node

  /** Returns the last child whose separator key is not above the key sought, or else the first. */
  static int childFor(int result) {
    return result >= 0 ? result : ~result - 1;
  }

  /** Searches one node. The caller checks afterwards that user code has changed nothing. */
  static int inNode(
      Tree<?, ?> tree,
      Node node,
      @Nullable Object probe,
      @Nullable Comparator<?> order,
      long abbreviation) {
    Abbreviator abbreviator = tree.abbreviator;
    long[] abbreviations = node.abbreviations;
    if (abbreviation == NONE || abbreviator == null || abbreviations == null) {
      return byKeys(node, probe, order);
    } else if (abbreviator.isExact()) {
      int index = firstNotBelow(abbreviations, node.firstWithKey(), node.end, abbreviation);
      return index < node.end && abbreviations[index] == abbreviation ? index : ~index;
    }
    return node.prefixLength == 0
        ? amongTies(node, probe, order, abbreviation)
        : pastPrefix(node, probe, order, (TextAbbreviator) abbreviator);
  }

  private static int byKeys(Node node, @Nullable Object probe, @Nullable Comparator<?> order) {
    // With nothing to compare it to, refuse what TreeMap would.
    if (node.size() == 0
        && order == null
        && !(Objects.requireNonNull(probe, "key") instanceof Comparable)) {
      throw new ClassCastException(probe.getClass().getName() + " is not Comparable");
    }
    return bisect(node, probe, order, node.firstWithKey(), node.end);
  }

  /** Searches a node whose abbreviations leave out a {@link Prefix}. */
  @SuppressWarnings("ReferenceEquality")
  private static int pastPrefix(
      Node node, @Nullable Object probe, @Nullable Comparator<?> order, TextAbbreviator text) {
    if (order == BY_BORROW) {
      long rest = TextAbbreviator.ofBorrowed(probe, Prefix.sample(node), node.prefixLength);
      return rest == NONE ? byKeys(node, probe, order) : amongTies(node, probe, order, rest);
    }
    // This assumes that the probe has the prefix. A hit proves that, so only a miss is checked.
    int result = amongTies(node, probe, order, text.of(Casts.cast(probe), node.prefixLength));
    if (result >= 0 || Prefix.fits(node, probe, text)) {
      return result;
    }
    return Tree.compare(order, probe, Prefix.sample(node)) < 0 ? ~node.firstWithKey() : ~node.end;
  }

  private static int amongTies(
      Node node, @Nullable Object probe, @Nullable Comparator<?> order, long abbreviation) {
    long[] abbreviations = node.abbreviations();
    int from = firstNotBelow(abbreviations, node.firstWithKey(), node.end, abbreviation);
    int to = from;
    while (to < node.end && abbreviations[to] == abbreviation) {
      to++;
    }
    return bisect(node, probe, order, from, to);
  }

  /**
   * Returns the index of the first abbreviation that is not below the one sought. A scan costs one
   * mispredicted branch, and lets the processor fetch its cache lines at once; bisecting costs more
   * on both counts. Going backwards suits keys that arrive almost in order.
   */
  private static int firstNotBelow(long[] abbreviations, int from, int to, long sought) {
    if (from >= to || abbreviations[from] >= sought) {
      return from;
    }
    int index = to - 1;
    while (index > from && abbreviations[index] >= sought) {
      index--;
    }
    return index + 1;
  }

  private static int bisect(
      Node node, @Nullable Object probe, @Nullable Comparator<?> order, int from, int to) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      int side = Tree.compare(order, probe, node.key(middle));
      if (side == 0) {
        return middle;
      } else if (side > 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return ~from;
  }
}
