package dev.reform.collections.tree;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.tree.node.Anatomy;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a diff costs and refuses. The engine's random families of copies check its answers. */
class DiffTest {
  private final Fuse calls = new Fuse();
  private final Comparator<Integer> counted = calls.watch(Comparator.<Integer>naturalOrder());

  /** Counts its comparisons. */
  private record Value(Fuse fuse, int id) {
    @Override
    public boolean equals(Object other) {
      fuse.tick();
      return other instanceof Value value && value.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  private BTreeMap<Integer, Value> evens(int size) {
    return BTreeMap.fromSortedUnchecked(
        Items.range(0, size).map(id -> new KeyValue<>(2 * id, new Value(calls, id))), counted);
  }

  @Test
  void threeChangesInAMillionCostAFewCalls() {
    BTreeMap<Integer, Value> older = evens(1_000_000);
    BTreeMap<Integer, Value> newer = older.copy();
    Value value = new Value(calls, -1);
    newer.remove(10);
    newer.insert(777_777, value);
    newer.insert(1_500_000, value);
    List<Change<Integer, Value>> changes = new ArrayList<>();
    long count = calls.callsDuring(() -> older.diff(newer.asRef()).forEach(changes::add));
    assertEquals(
        List.of(
            new Change<>(10, older.get(10), none()),
            new Change<>(777_777, none(), some(value)),
            new Change<>(1_500_000, older.get(1_500_000), some(value))),
        changes);
    assertTrue(count < 10, count + " calls");
  }

  /** A shared entry costs no call even if it is visited, so this makes a visit fail instead. */
  @Test
  void diffAndEqualsEnterFewOfTheSharedLeaves() {
    BTreeMap<Integer, Value> older = evens(300_000);
    BTreeMap<Integer, Value> newer = older.copy();
    BTreeMap<Integer, Value> equal = older.copy();
    for (int id : new int[] {5, 100_000, 299_999}) {
      newer.insert(2 * id + 1, new Value(calls, id));
      equal.insert(2 * id, new Value(calls, id));
    }
    int spoiled =
        Anatomy.spoilSharedLeaves(
            TinyTrees.treeOf(older), TinyTrees.treeOf(newer), TinyTrees.treeOf(equal));
    assertTrue(spoiled > 4_000);
    assertEquals(3, older.diff(newer).count());
    assertEquals(3, calls.callsDuring(() -> assertEquals(older.asRef(), equal.asRef())));
  }

  @Test
  void aDiffDoesNothingUntilItIsAsked() {
    BTreeMap<Integer, Value> older = evens(10_000);
    BTreeMap<Integer, Value> unrelated = evens(10_000);
    unrelated.remove(4);
    assertEquals(0, calls.callsDuring(() -> older.diff(unrelated)));
    assertTrue(calls.callsDuring(() -> assertEquals(4, older.diff(unrelated).next().key())) < 10);
  }

  @Test
  void nullIsAValue() {
    assertIterableEquals(
        List.of(new Change<>(1, some(null), none()), new Change<>(2, some("b"), some(null))),
        BTreeMap.of(1, null, 2, "b", 3, null).diff(BTreeMap.of(2, null, 3, null)));
  }

  @Test
  void elementsThatAreTheSameOnlyInTheOrderDifferButTheirSetsAreEqual() {
    BTreeSet<String> lower = BTreeSet.from(List.of("a"), String.CASE_INSENSITIVE_ORDER);
    BTreeSet<String> upper = BTreeSet.from(List.of("A"), String.CASE_INSENSITIVE_ORDER);
    assertIterableEquals(List.of(new Change<>("A", some("a"), some("A"))), lower.diff(upper));
    assertEquals(lower, upper);
  }

  @Test
  void treesInDifferentOrdersHaveNoDiffButMayBeEqual() {
    BTreeMap<Integer, String> natural = BTreeMap.of(1, "a", 2, "b");
    BTreeMap<Integer, String> reversed = BTreeMap.from(natural, Comparator.reverseOrder());
    assertEquals(
        "Cannot compare a tree in natural order with one in the order of "
            + Comparator.reverseOrder(),
        assertThrows(IllegalArgumentException.class, () -> natural.diff(reversed)).getMessage());
    assertEquals(natural, reversed);
    assertNotEquals(BTreeMap.of(1, "a"), BTreeMap.of("1", "a"));
  }

  @Test
  void aDiffSeesNewValuesAndRefusesNewKeys() {
    BTreeMap<Integer, Value> older = evens(1_000);
    BTreeMap<Integer, Value> newer = older.copy();
    newer.remove(0);
    Items<Change<Integer, Value>> changes = older.diff(newer);
    assertEquals(0, changes.next().key());
    older.insert(900, new Value(calls, -1));
    assertEquals(900, changes.next().key());
    assertFalse(changes.hasNext());
    newer.remove(2);
    assertThrows(ConcurrentModificationException.class, changes::hasNext);
    older.intoIter();
    assertThrows(IllegalStateException.class, () -> newer.diff(older));
  }

  @Test
  void aChangeThatWasFoundIsNotYieldedOnceEitherTreeHasLostAKey() {
    for (int side = 0; side < 2; side++) {
      List<BTreeSet<Integer>> trees = List.of(BTreeSet.of(1, 2), BTreeSet.of(2, 3));
      Items<?> changes = trees.get(0).diff(trees.get(1));
      assertTrue(changes.hasNext());
      trees.get(side).remove(2);
      assertThrows(ConcurrentModificationException.class, changes::next);
    }
  }

  @Test
  void aComparisonThatEmptiesEitherTreeIsCaughtAtOnce() {
    for (boolean emptyOlder : new boolean[] {true, false}) {
      Fuse.atEveryCall(
          fuse -> {
            Comparator<Integer> order = fuse.watch(Comparator.<Integer>naturalOrder());
            BTreeMap<Integer, Value> older = new BTreeMap<>(order);
            BTreeMap<Integer, Value> newer = new BTreeMap<>(order);
            older.insert(1_000, new Value(fuse, 1));
            newer.insert(1_000, new Value(fuse, 2));
            Items<?> changes = older.diff(newer);
            try {
              fuse.interfere(
                  () -> assertTrue(changes.hasNext()), (emptyOlder ? older : newer)::clear);
              assertFalse(fuse.isBlown());
            } catch (ConcurrentModificationException expected) {
              assertTrue(fuse.isBlown());
            }
          });
    }
  }

  @Test
  void aConsumedTreeIsRefusedOnEitherSide() {
    BTreeSet<Integer> consumed = BTreeSet.of(1);
    SortedSetRef<Integer> ref = consumed.asRef();
    consumed.intoIter();
    assertThrows(IllegalStateException.class, () -> ref.diff(BTreeSet.of(2)));
    assertThrows(IllegalStateException.class, () -> BTreeSet.of(2).diff(ref));
  }

  @Test
  void aComparisonThatThrowsLosesNoChange() {
    Fuse.atEveryCall(
        fuse -> {
          Comparator<Integer> order = fuse.watch(Comparator.<Integer>naturalOrder());
          BTreeMap<Integer, Value> older = new BTreeMap<>(order);
          BTreeMap<Integer, Value> newer = new BTreeMap<>(order);
          List.of(1, 2, 4).forEach(key -> older.insert(key, new Value(fuse, key)));
          List.of(2, 3, 4).forEach(key -> newer.insert(key, new Value(fuse, 2)));
          Items<Integer> keys = older.diff(newer).map(Change::key);
          List<Integer> seen = new ArrayList<>();
          fuse.blowsDuring(() -> keys.forEachRemaining(seen::add));
          keys.forEachRemaining(seen::add);
          assertEquals(List.of(1, 3, 4), seen);
        });
  }

  @Test
  void aChangeIsSerializable() {
    Change<String, Integer> change = new Change<>("a", none(), some(1));
    assertEquals(change, Serialized.roundTrip(change));
  }
}
