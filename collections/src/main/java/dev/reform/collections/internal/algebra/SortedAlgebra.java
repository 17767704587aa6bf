package dev.reform.collections.internal.algebra;

import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.engine.Store;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Peekable;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Lazy set algebra on sorted sets: a merge, or a search where one side is much smaller.
 *
 * <p>Results are in the left set's order, and of two equal elements the left one is yielded. Where
 * the comparators are not equal, each set is searched for the other's elements, and what only the
 * right has is sorted before the first step.
 */
public final class SortedAlgebra {
  /** A search costs about as much as this many steps of a merge. */
  private static final long STEPS_PER_SEARCH = 16;

  private SortedAlgebra() {}

  /** Tells whether all of {@code left} is in {@code right}. */
  public static <T extends @Nullable Object> boolean isSubset(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    // Under another comparator, one key of the right may match several of the left.
    boolean tooLarge = mergeable(left, right) && left.size() > right.size();
    return !tooLarge && !difference(left, right).hasNext();
  }

  /** Tells whether the sets have nothing in common. */
  public static <T extends @Nullable Object> boolean isDisjoint(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    return !intersection(left, right).hasNext();
  }

  /** Yields what is in either set. */
  public static <T extends @Nullable Object> Items<T> union(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    return mergeable(left, right)
        ? merge(left, right, true, true, true)
        : withRestOfRight(left, right, SetAlgebra.keys(left));
  }

  /** Yields what is in both sets. */
  public static <T extends @Nullable Object> Items<T> intersection(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    if (!mergeable(left, right) || muchSmaller(left, right)) {
      return SetAlgebra.intersection(left, right);
    }
    if (muchSmaller(right, left)) {
      Items<T> found = SetAlgebra.keys(right).<T>filterMap(key -> stored(left, key));
      return SetAlgebra.watching(left, right, found);
    }
    return merge(left, right, false, true, false);
  }

  /** Yields what is only in {@code left}. */
  public static <T extends @Nullable Object> Items<T> difference(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    return mergeable(left, right) && !muchSmaller(left, right)
        ? merge(left, right, true, false, false)
        : SetAlgebra.difference(left, right);
  }

  /** Yields what is in just one of the sets. */
  public static <T extends @Nullable Object> Items<T> symmetricDifference(
      SortedStore<T, ?> left, SortedStore<T, ?> right) {
    return mergeable(left, right)
        ? merge(left, right, true, false, true)
        : withRestOfRight(left, right, SetAlgebra.difference(left, right));
  }

  /** Merges some keys of {@code left} with those that only {@code right}, in another order, has. */
  private static <T extends @Nullable Object> Items<T> withRestOfRight(
      SortedStore<T, ?> left, SortedStore<T, ?> right, Items<T> ofLeft) {
    Items<T> rest = SetAlgebra.difference(right, left);
    Items<T> ofRight = Items.<T>from(() -> rest.stream().sorted(left::compare).iterator());
    return wanted(left, right, new Merge<T>(left, ofLeft, ofRight, true, true, true));
  }

  private static boolean mergeable(SortedStore<?, ?> left, SortedStore<?, ?> right) {
    SetAlgebra.checkLive(left, right);
    return SetAlgebra.sameEquality(left, right);
  }

  private static boolean muchSmaller(SortedStore<?, ?> small, SortedStore<?, ?> large) {
    return small.size() * STEPS_PER_SEARCH < large.size();
  }

  private static <T extends @Nullable Object> Option<T> stored(SortedStore<T, ?> set, T key) {
    Place<T, ?> place = set.place(key);
    return Option.when(place.isOccupied(), place.key());
  }

  private static <T extends @Nullable Object> Items<T> merge(
      SortedStore<T, ?> left,
      SortedStore<T, ?> right,
      boolean onlyLeft,
      boolean both,
      boolean onlyRight) {
    Items<T> ofLeft = SetAlgebra.keys(left);
    Items<T> ofRight = SetAlgebra.keys(right);
    return wanted(left, right, new Merge<T>(left, ofLeft, ofRight, onlyLeft, both, onlyRight));
  }

  private static <T extends @Nullable Object> Items<T> wanted(
      Store left, Store right, Merge<T> steps) {
    return SetAlgebra.watching(left, right, steps.<T>filterMap(step -> step));
  }

  /** Takes the least key that is left at each step, and yields Some of it if it is wanted. */
  private static final class Merge<T extends @Nullable Object> implements Items<Option<T>> {
    private final SortedStore<T, ?> order;
    private final Peekable<T> left;
    private final Peekable<T> right;
    private final boolean onlyLeft;
    private final boolean both;
    private final boolean onlyRight;

    Merge(
        SortedStore<T, ?> order,
        Items<T> left,
        Items<T> right,
        boolean onlyLeft,
        boolean both,
        boolean onlyRight) {
      this.order = order;
      this.left = left.peekable();
      this.right = right.peekable();
      this.onlyLeft = onlyLeft;
      this.both = both;
      this.onlyRight = onlyRight;
    }

    @Override
    public boolean hasNext() {
      return left.hasNext() ? onlyLeft || right.hasNext() : onlyRight && right.hasNext();
    }

    @Override
    public Option<T> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int side = leadingSide();
      T key = side <= 0 ? left.next() : right.next();
      if (side == 0) {
        right.next();
      }
      return Option.when(side < 0 ? onlyLeft : side > 0 ? onlyRight : both, key);
    }

    /** Negative if the least key is only on the left, positive if only on the right. */
    private int leadingSide() {
      if (!left.hasNext()) {
        return 1;
      }
      return right.hasNext() ? order.compare(left.peek().unwrap(), right.peek().unwrap()) : -1;
    }
  }
}
