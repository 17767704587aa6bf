package dev.reform.collections.ints;

import static dev.reform.collections.ints.Expect.list;
import static dev.reform.collections.ints.IntCollections.check;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.ints.bitmap.BitStore;
import dev.reform.core.iter.Items;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Every operation on two sets, against TreeSet. */
class SetAlgebraTest {
  /** Runs of keys, so that sets overlap, nest and lie apart in words, blocks and subtrees. */
  @Provide
  Arbitrary<NavigableSet<Integer>> sets() {
    Arbitrary<List<Integer>> runs =
        Combinators.combine(
                Arbitraries.of(0, 60, 1000, 1024, 3000, 70_000),
                Arbitraries.integers().between(1, 100),
                Arbitraries.of(1, 2, 64))
            .as(
                (first, count, gap) ->
                    IntStream.range(0, count).mapToObj(i -> first + i * gap).toList());
    return runs.list()
        .ofMaxSize(3)
        .map(lists -> new TreeSet<>(lists.stream().flatMap(List::stream).toList()));
  }

  private static List<Integer> expected(
      Set<Integer> left, Set<Integer> right, BinaryOperator<Boolean> rule) {
    return Stream.concat(left.stream(), right.stream())
        .distinct()
        .sorted()
        .filter(key -> rule.apply(left.contains(key), right.contains(key)))
        .toList();
  }

  @Property(tries = 400, seed = "8")
  void bitvSets(
      @ForAll("sets") NavigableSet<Integer> left, @ForAll("sets") NavigableSet<Integer> right) {
    BitvSet mine = BitvSet.from(left);
    BitvSet theirs = BitvSet.from(right);
    assertEquals(right.containsAll(left), mine.isSubset(theirs));
    assertEquals(left.containsAll(right), mine.isSuperset(theirs));
    assertEquals(Collections.disjoint(left, right), mine.isDisjoint(theirs));
    assertEquals(left.equals(right), mine.equals(theirs));
    assertCombines(
        expected(left, right, (a, b) -> true), mine, theirs, BitvSet::union, BitvSet::unionWith);
    assertCombines(
        expected(left, right, (a, b) -> a && b),
        mine,
        theirs,
        BitvSet::intersection,
        BitvSet::intersectWith);
    assertCombines(
        expected(left, right, (a, b) -> !b),
        mine,
        theirs,
        BitvSet::difference,
        BitvSet::differenceWith);
    assertCombines(
        expected(left, right, (a, b) -> a ^ b),
        mine,
        theirs,
        BitvSet::symmetricDifference,
        BitvSet::symmetricDifferenceWith);
    assertEquals(list(right), list(theirs));
  }

  private static void assertCombines(
      List<Integer> expected,
      BitvSet left,
      BitvSet right,
      BiFunction<BitvSet, BitvSet, Items<Integer>> lazy,
      BiConsumer<BitvSet, BitvSet> inPlace) {
    Items<Integer> items = lazy.apply(left, right);
    assertEquals(expected, list(items));
    assertThrows(NoSuchElementException.class, items::next);
    BitvSet result = left.copy();
    int before = result.store.modCount();
    inPlace.accept(result, right);
    check(result);
    assertEquals(expected, list(result));
    assertTrue(expected.equals(list(left)) || before != result.store.modCount());
    assertEquals(expected.isEmpty(), result.isEmpty());
    result.insert(2000);
    assertNotEquals(BitStore.UNCOUNTED, result.store.size);
    check(result);
  }

  @Property(tries = 100, seed = "8")
  void trieSets(
      @ForAll("sets") NavigableSet<Integer> left, @ForAll("sets") NavigableSet<Integer> right) {
    TrieSet mine = trie(left);
    TrieSet theirs = trie(right);
    assertEquals(right.containsAll(left), mine.isSubset(theirs));
    assertEquals(left.containsAll(right), mine.isSuperset(theirs));
    assertEquals(Collections.disjoint(left, right), mine.isDisjoint(theirs));
    assertCombines(
        expected(left, right, (a, b) -> true), mine, theirs, TrieSet::union, TrieSet::unionWith);
    assertCombines(
        expected(left, right, (a, b) -> a && b),
        mine,
        theirs,
        TrieSet::intersection,
        TrieSet::intersectWith);
    assertCombines(
        expected(left, right, (a, b) -> !b),
        mine,
        theirs,
        TrieSet::difference,
        TrieSet::differenceWith);
    assertCombines(
        expected(left, right, (a, b) -> a ^ b),
        mine,
        theirs,
        TrieSet::symmetricDifference,
        TrieSet::symmetricDifferenceWith);
    assertEquals(trie(right), theirs);
  }

  private static void assertCombines(
      List<Integer> expected,
      TrieSet left,
      TrieSet right,
      BiFunction<TrieSet, TrieSet, Items<Long>> lazy,
      BiConsumer<TrieSet, TrieSet> inPlace) {
    assertEquals(list(trie(expected)), list(lazy.apply(left, right)));
    TrieSet result = left.copy();
    inPlace.accept(result, right);
    check(result);
    assertEquals(trie(expected), result);
    result.retain(key -> false);
  }

  private static TrieSet trie(Collection<Integer> keys) {
    return keys.stream().map(key -> key - 1010L).collect(TrieSet.collector());
  }

  @Test
  void onlyALargeOperationPutsOffTheCounting() {
    BitvSet set = BitvSet.of(10_000, 10_001, 20_000);
    set.symmetricDifferenceWith(BitvSet.of(10_001, 10_002, 10_003));
    assertEquals(4, set.store.size);
    set.unionWith(BitvSet.of(10_004, 15_000));
    assertEquals(6, set.len());
    assertEquals(BitStore.UNCOUNTED, set.store.size);
    set.differenceWith(BitvSet.of(15_000));
    set.remove(20_000);
    assertEquals(4, set.store.size);
  }

  @Test
  void aBitvSetCombinesWithItself() {
    BitvSet set = BitvSet.of(1, 64, 5000);
    set.unionWith(set);
    set.intersectWith(set);
    set.extend(set);
    assertThrows(IllegalArgumentException.class, () -> set.append(set));
    assertEquals(List.of(1, 64, 5000), list(set));
    set.symmetricDifferenceWith(set);
    check(set);
    assertTrue(set.isEmpty());
  }

  @Test
  void aLazyCombinationFailsOnceEitherSetChanges() {
    BitvSet left = BitvSet.of(1, 2);
    BitvSet right = BitvSet.of(3);
    Items<Integer> union = left.union(right);
    Items<Integer> reversed = right.union(left);
    left.remove(2);
    assertThrows(ConcurrentModificationException.class, union::next);
    assertThrows(ConcurrentModificationException.class, reversed::next);
  }
}
