package dev.reform.collections.internal.algebra;

import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.engine.SortedStore;
import dev.reform.collections.internal.engine.Store;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.core.iter.Items;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra that goes through one set and searches the other, so that it needs no order. Results
 * come in the left set's order, and then the right's. Every method checks that both sets are live.
 */
public final class SetAlgebra {
  private SetAlgebra() {}

  /** Tells whether all of {@code left} is in {@code right}. */
  public static <T extends @Nullable Object> boolean isSubset(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    checkLive(left, right);
    return left.size() <= right.size() && !difference(left, right).hasNext();
  }

  /** Tells whether the sets have nothing in common. Goes through the smaller. */
  public static <T extends @Nullable Object> boolean isDisjoint(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    Items<T> common =
        left.size() <= right.size() ? intersection(left, right) : intersection(right, left);
    return !common.hasNext();
  }

  /** Yields what is in either set. */
  public static <T extends @Nullable Object> Items<T> union(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    checkLive(left, right);
    return watching(left, right, keys(left).chain(difference(right, left)));
  }

  /** Yields what is in both sets. */
  public static <T extends @Nullable Object> Items<T> intersection(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    return select(left, right, key -> contains(right, key));
  }

  /** Yields what is only in {@code left}. */
  public static <T extends @Nullable Object> Items<T> difference(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    return select(left, right, key -> !contains(right, key));
  }

  /** Yields what is in just one of the sets. */
  public static <T extends @Nullable Object> Items<T> symmetricDifference(
      MapStore<T, ?> left, MapStore<T, ?> right) {
    return watching(left, right, difference(left, right).chain(difference(right, left)));
  }

  /** Adds to {@code left} all of {@code right}. */
  public static <T extends @Nullable Object, V extends @Nullable Object> void unionWith(
      MapStore<T, V> left, MapStore<T, V> right) {
    checkLive(left, right);
    if (!same(left, right)) {
      right.forEach(left::put);
    }
  }

  /** Removes from {@code left} what is not in {@code right}. */
  public static <T extends @Nullable Object, V extends @Nullable Object> void intersectWith(
      MapStore<T, V> left, MapStore<T, V> right) {
    checkLive(left, right);
    if (!same(left, right)) {
      left.retain((key, value) -> contains(right, key));
    }
  }

  /** Removes from {@code left} what is in {@code right}. Goes through the smaller. */
  public static <T extends @Nullable Object, V extends @Nullable Object> void differenceWith(
      MapStore<T, V> left, MapStore<T, V> right) {
    checkLive(left, right);
    if (same(left, right)) {
      left.clear();
    } else if (right.size() < left.size() && sameEquality(left, right)) {
      right.forEach((key, value) -> left.delete(key));
    } else {
      left.retain((key, value) -> !contains(right, key));
    }
  }

  /** Removes from {@code left} what both sets have, and adds what only {@code right} has. */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      void symmetricDifferenceWith(MapStore<T, V> left, MapStore<T, V> right) {
    checkLive(left, right);
    if (same(left, right)) {
      left.clear();
      return;
    } else if (!sameEquality(left, right)) {
      // Two keys of the right may be one to the left, and must not cancel each other.
      MixedAlgebra.symmetricDifferenceWith(left, keys(right));
      return;
    }
    right.forEach(
        (key, value) -> {
          Place<T, V> place = left.place(key);
          if (place.isOccupied()) {
            place.remove();
          } else {
            place.put(value);
          }
        });
  }

  /** Tells whether the sets agree on which keys are the same, and on their order if any. */
  static boolean sameEquality(MapStore<?, ?> left, MapStore<?, ?> right) {
    return !(left instanceof SortedStore<?, ?> a && right instanceof SortedStore<?, ?> b)
        || Objects.equals(a.comparator(), b.comparator());
  }

  static void checkLive(Store left, Store right) {
    left.checkLive();
    right.checkLive();
  }

  /** Returns {@code items}, made to fail once either set has changed. */
  static <T extends @Nullable Object> Items<T> watching(Store left, Store right, Items<T> items) {
    int leftModCount = left.modCount();
    int rightModCount = right.modCount();
    return new Items<T>() {
      private Items<T> checked() {
        left.checkModCount(leftModCount);
        right.checkModCount(rightModCount);
        return items;
      }

      @Override
      public boolean hasNext() {
        return checked().hasNext();
      }

      @Override
      public T next() {
        return checked().next();
      }

      @Override
      public int sizeHint() {
        return checked().sizeHint();
      }
    };
  }

  static <T extends @Nullable Object, V extends @Nullable Object> Items<T> keys(
      MapStore<T, V> set) {
    return Cursors.keys(set, set.cursor());
  }

  private static <T extends @Nullable Object> Items<T> select(
      MapStore<T, ?> left, MapStore<T, ?> right, Predicate<T> test) {
    checkLive(left, right);
    return watching(left, right, keys(left).filter(test));
  }

  private static boolean contains(MapStore<?, ?> set, @Nullable Object key) {
    return Absent.isPresent(set.lookup(key));
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean same(Store left, Store right) {
    return left == right;
  }
}
