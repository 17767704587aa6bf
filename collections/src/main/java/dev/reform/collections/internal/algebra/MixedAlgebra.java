package dev.reform.collections.internal.algebra;

import dev.reform.collections.SetRef;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.internal.engine.MapStore;
import dev.reform.collections.internal.engine.Place;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra between one of our sets and a set of any kind.
 *
 * <p>The other set may have its own idea of which elements are the same, so which set is asked
 * about an element never depends on their sizes. It may also be a view of ours, so every method has
 * finished reading it before it writes. The caller checks that our set is live.
 *
 * <p>The public methods that come here take an Iterable. An overload for Set would have no order of
 * precedence with the one for the set's own class, and {@code
 * a.unionWith(items.collect(BTreeSet::new))} would be ambiguous.
 */
public final class MixedAlgebra {
  private MixedAlgebra() {}

  /** Returns {@code elements} as a Set to be read, or null if they are not a set. */
  public static @Nullable Set<?> asSet(Iterable<?> elements) {
    if (elements instanceof SetRef<?> ref) {
      return ref.asUnmodifiableSet();
    }
    return elements instanceof Set<?> set ? set : null;
  }

  /**
   * Returns {@code elements} in a form that a set can be extended with, even if they are a view of
   * it.
   */
  public static <T extends @Nullable Object> Iterable<? extends T> detached(
      Iterable<? extends T> elements) {
    return elements instanceof Set<? extends T> set ? new ArrayList<T>(set) : elements;
  }

  /** Tells whether {@code other} holds all of {@code set}. */
  public static <T extends @Nullable Object> boolean isSubset(MapStore<T, ?> set, Set<?> other) {
    return SetAlgebra.keys(set).all(key -> holds(other, key));
  }

  /** Tells whether {@code set} holds all of {@code other}. */
  public static <T extends @Nullable Object> boolean isSuperset(
      MapStore<T, ?> set, Iterable<? extends T> other) {
    return Items.<T>from(other).all(element -> stored(set, element).isSome());
  }

  /** Tells whether {@code other} holds none of {@code set}. */
  public static <T extends @Nullable Object> boolean isDisjoint(MapStore<T, ?> set, Set<?> other) {
    return !candidates(set, other).any(key -> holds(other, key));
  }

  /** Removes from {@code set} what {@code other} lacks. */
  public static <T extends @Nullable Object> void intersectWith(MapStore<T, ?> set, Set<?> other) {
    BitSet kept = new BitSet();
    Items<T> keys = SetAlgebra.keys(set);
    for (int i = 0; keys.hasNext(); i++) {
      kept.set(i, holds(other, keys.next()));
    }
    int[] index = {0};
    set.retain((key, none) -> kept.get(index[0]++));
  }

  /** Removes from {@code set} what {@code other} holds. */
  public static <T extends @Nullable Object> void differenceWith(MapStore<T, ?> set, Set<?> other) {
    int expected = set.modCount();
    List<T> shared = new ArrayList<>();
    candidates(set, other).filter(key -> holds(other, key)).forEachRemaining(shared::add);
    set.checkModCount(expected);
    shared.forEach(set::delete);
  }

  /** Removes the elements of {@code other} that {@code set} holds, and inserts the rest. */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      void symmetricDifferenceWith(MapStore<T, V> set, Iterable<? extends T> other) {
    int expected = set.modCount();
    List<T> shared = new ArrayList<>();
    List<T> missing = new ArrayList<>();
    for (T element : other) {
      (Absent.isPresent(set.lookup(element)) ? shared : missing).add(element);
    }
    set.checkModCount(expected);
    missing.forEach(element -> set.put(element, Casts.<V>cast(null)));
    shared.forEach(set::delete);
  }

  /**
   * Yields the keys of {@code set} that {@code other} may hold: few, if that is small and can be
   * trusted.
   */
  private static <T extends @Nullable Object> Items<T> candidates(
      MapStore<T, ?> set, Set<?> other) {
    if (other.isEmpty()) {
      return Items.from(List.<T>of());
    }
    return isSmaller(other, set.size()) && Membership.isAtLeastAsStrict(other, set)
        ? Items.from(other).<T>filterMap(element -> stored(set, Casts.<T>cast(element)))
        : SetAlgebra.keys(set);
  }

  /**
   * Takes no more than {@code size} steps, although a part of a java.util sorted set counts itself
   * by a walk.
   */
  private static boolean isSmaller(Set<?> other, int size) {
    return other instanceof SortedSet<?>
        ? Items.from(other).take(size).count() < size
        : other.size() < size;
  }

  private static boolean holds(Set<?> other, @Nullable Object key) {
    try {
      return other.contains(key);
    } catch (ClassCastException | NullPointerException refusal) {
      rethrowUnlessAbout(key, refusal);
      return false;
    }
  }

  private static <T extends @Nullable Object> Option<T> stored(MapStore<T, ?> set, T element) {
    try {
      Place<T, ?> place = set.place(element);
      return Option.when(place.isOccupied(), place.key());
    } catch (ClassCastException | NullPointerException refusal) {
      rethrowUnlessAbout(element, refusal);
      return Option.none();
    }
  }

  /**
   * A set may refuse to look for null, or for an object of the wrong class. It then does not hold
   * it.
   */
  private static void rethrowUnlessAbout(@Nullable Object element, RuntimeException refusal) {
    if (refusal instanceof NullPointerException && element != null) {
      throw refusal;
    }
  }
}
