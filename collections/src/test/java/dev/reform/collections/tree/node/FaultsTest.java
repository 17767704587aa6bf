package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.TinyTrees.treeOf;
import static dev.reform.collections.tree.node.LayoutTest.ids;
import static dev.reform.collections.tree.node.LayoutTest.shuffled;
import static dev.reform.collections.tree.node.LayoutTest.tiny;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.borrow.Str;
import dev.reform.collections.Entry;
import dev.reform.collections.fixtures.Chaos;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys, comparators and Borrows that misbehave. */
class FaultsTest {
  private static final List<Integer> EVENS = ids(0, 64).stream().map(id -> 2 * id).toList();

  private static BTreeSet<Integer> watched(Fuse fuse, List<Integer> keys) {
    BTreeSet<Integer> set = TinyTrees.set(fuse.watch(Comparator.<Integer>naturalOrder()));
    set.extend(keys);
    return set;
  }

  static Stream<Consumer<BTreeSet<Integer>>> searches() {
    return Stream.of(
        set -> set.insert(31),
        set -> set.replace(30),
        set -> set.take(32),
        set -> set.splitOff(40),
        set -> set.cursor(Bound.included(41)).take(),
        set -> set.drainIf(Bound.included(9), Bound.excluded(99), key -> key % 3 == 0),
        set -> set.drain(Bound.included(9), Bound.excluded(99)),
        set -> set.asSet().headSet(50).clear());
  }

  @ParameterizedTest
  @MethodSource("searches")
  void aComparatorThatThrowsChangesNothing(Consumer<BTreeSet<Integer>> operation) {
    int blown =
        Fuse.atEveryCall(
            fuse -> {
              BTreeSet<Integer> set = watched(fuse, EVENS);
              Iter<Integer> older = set.iter();
              BTreeSet<Integer> copy = set.copy();
              if (fuse.blowsDuring(() -> operation.accept(set))) {
                assertEquals(EVENS, older.stream().toList());
              }
              TinyTrees.check(set);
              assertEquals(EVENS, copy.stream().toList());
            });
    assertTrue(blown > 2);
  }

  @ParameterizedTest
  @MethodSource("searches")
  void aComparatorThatChangesTheTreeIsCaught(Consumer<BTreeSet<Integer>> operation) {
    for (int call = 2; call <= 4; call++) {
      Fuse fuse = new Fuse(call);
      BTreeSet<Integer> set = watched(fuse, EVENS);
      assertThrows(
          ConcurrentModificationException.class,
          () -> fuse.interfere(() -> operation.accept(set), () -> set.retain(key -> key < 6)));
      TinyTrees.check(set);
      assertEquals(List.of(0, 2, 4), set.stream().toList());
    }
  }

  @Test
  void anAppendThatFailsLosesNothing() {
    Fuse.atEveryCall(
        fuse -> {
          BTreeSet<Integer> set = watched(fuse, EVENS);
          BTreeSet<Integer> other = TinyTrees.set(set.comparator().unwrap());
          other.extend(List.of(1, 33, 35, 201));
          assertEquals(fuse.blowsDuring(() -> set.append(other)), !other.isEmpty());
          TinyTrees.check(set);
          TinyTrees.check(other);
          assertEquals(68, set.len() + other.len());
          assertTrue(set.isDisjoint(other));
        });
  }

  @Test
  void anAppendWhoseComparatorEmptiesEitherTreeIsCaught() {
    for (int call = 1; call < 12; call++) {
      Fuse fuse = new Fuse(1 + call / 2);
      BTreeSet<Integer> set = watched(fuse, EVENS);
      BTreeSet<Integer> other = TinyTrees.set(set.comparator().unwrap());
      other.extend(call < 2 ? List.of(500, 501) : List.of(1, 33));
      BTreeSet<Integer> victim = call % 2 == 0 ? set : other;
      assertThrows(
          ConcurrentModificationException.class,
          () -> fuse.interfere(() -> set.append(other), victim::clear));
      TinyTrees.check(set);
      TinyTrees.check(other);
    }
  }

  @Test
  void aComparatorThatLiesCannotBreakTheShape() {
    BTreeSet<Integer> set = TinyTrees.set(Chaos.randomOrder(4));
    Random random = new Random(5);
    for (int key = 0; key < 3_000; key++) {
      switch (random.nextInt(40)) {
        case 0 -> set.drain(Bound.included(key), Bound.excluded(key));
        case 1 -> set.append(set.splitOff(key));
        case 2, 3, 4 -> set.remove(key);
        default -> set.insert(key);
      }
      TinyTrees.checkShape(set);
      Iter<Integer> range = set.range(Bound.excluded(key), Bound.included(key));
      assertEquals(range.len(), range.fold(0, (count, any) -> count + 1));
    }
  }

  @Test
  void unsortedInputToTheUncheckedFactoryCannotBreakTheShape() {
    List<Object> urls = shuffled(ids(0, 2_000)).stream().map(Domain.URLS::key).toList();
    BTreeSet<Object> set = BTreeSet.fromSortedUnchecked(urls);
    urls.forEach(set::remove);
    set.extend(urls);
    TinyTrees.checkShape(set);
  }

  @Test
  void keysThatCannotBeComparedAreRefused() {
    BTreeMap<Object, String> empty = new BTreeMap<>();
    assertThrows(ClassCastException.class, () -> empty.insert(new Object(), ""));
    assertThrows(ClassCastException.class, () -> empty.get(new Object()));
    assertThrows(NullPointerException.class, () -> empty.insert(null, ""));
    assertThrows(ClassCastException.class, () -> BTreeSet.fromSorted(List.of(new Object())));
    assertThrows(
        NullPointerException.class, () -> BTreeSet.fromSortedUnchecked(Arrays.asList(1, null)));
    assertTrue(empty.isEmpty());

    BTreeMap<Object, String> longs = TinyTrees.map();
    List.of(1L, 2L, 3L, 4L).forEach(key -> longs.insert(key, "v"));
    for (Executable call :
        List.<Executable>of(
            () -> longs.get(1),
            () -> longs.insert(3, ""),
            () -> longs.floor("1"),
            () -> longs.append(BTreeMap.of(3, "")))) {
      assertThrows(ClassCastException.class, call);
    }
    assertThrows(NullPointerException.class, () -> longs.remove((Object) null));
    assertEquals("{1=v, 2=v, 3=v, 4=v}", longs.toString());
    assertNotNull(treeOf(longs).abbreviator);
  }

  @Test
  void aComparatorSeesAFirstKeyOnlyWhenItIsInserted() {
    BTreeMap<String, Integer> map = new BTreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Entry<String, Integer> entry = map.entry((String) null);
    assertFalse(entry.isOccupied());
    assertThrows(NullPointerException.class, () -> entry.insert(1));
    assertTrue(map.isEmpty());
  }

  @Test
  void aComparatorMayAllowNull() {
    BTreeSet<String> set = new BTreeSet<>(Comparator.nullsFirst(Comparator.<String>naturalOrder()));
    set.extend(Arrays.asList(null, "a"));
    assertEquals(Option.some(null), set.lower("a"));
    assertEquals(Option.some(null), set.take((String) null));
  }

  @Test
  void anEmptiedTreeTakesAnotherClassOfKey() {
    BTreeSet<Object> set = BTreeSet.<Object>from(ids(0, 40));
    ids(0, 40).forEach(set::remove);
    ids(0, 40).forEach(id -> set.insert("a" + id));
    TinyTrees.check(set);
    assertEquals(40, set.len());
    assertNotNull(treeOf(set).abbreviator);
  }

  /** A key that can be compared with Integers, though they cannot with it. */
  @SuppressWarnings("ComparableType")
  private record Near(double value) implements Comparable<Integer> {
    @Override
    public int compareTo(Integer other) {
      return Double.compare(value, other);
    }
  }

  @Test
  void aMarkedTreeJoinedBelowAnUnmarkedOneLosesItsAbbreviations() {
    BTreeSet<Object> high = BTreeSet.of(10, 20, new Near(25));
    BTreeSet<Object> low = BTreeSet.of(1, 2);
    low.append(high);
    assertNull(treeOf(low).abbreviator);
    assertEquals(new Near(25), low.popLast().unwrap());
    TinyTrees.check(low);
    assertEquals(3, low.rank(20));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aForeignKeyThatComparesEndsTheAbbreviations() {
    List<Consumer<BTreeSet<Object>>> intrusions =
        List.of(set -> set.insert(new Near(7.5)), set -> set.replace(new Near(7)));
    for (Consumer<BTreeSet<Object>> intrusion : intrusions) {
      BTreeSet<Object> set = (BTreeSet<Object>) (BTreeSet<?>) tiny(ids(0, 50));
      intrusion.accept(set);
      assertNull(treeOf(set).abbreviator);
      TinyTrees.checkShape(set);

      BTreeSet<Object> abbreviated = (BTreeSet<Object>) (BTreeSet<?>) tiny(ids(50, 99));
      set.append(abbreviated);
      TinyTrees.checkShape(set);
      assertTrue(set.contains(77));
    }
    BTreeSet<Object> loaded =
        BTreeSet.<Object>fromSorted(
                Stream.concat(ids(0, 200).stream(), Stream.of(new Near(300))).toList())
            .unwrap();
    assertNull(treeOf(loaded).abbreviator);
    TinyTrees.checkShape(loaded);
  }

  @Test
  void theStoredKeyStaysUnlessItIsReplaced() {
    BTreeMap<String, Integer> map = new BTreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.insert("Key", 1);
    map.insert("KEY", 2);
    assertEquals("Key", map.entry(Str.of("kEy")).key());
    assertEquals(Option.some(new KeyValue<>("Key", 2)), map.getEntry("key"));
    assertEquals(Option.some(new KeyValue<>("Key", 2)), map.takeEntry(Str.of("key")));
    assertTrue(map.getEntry("key").isNone() && map.takeEntry("key").isNone());
    assertThrows(NoSuchElementException.class, () -> map.at("key"));

    BTreeSet<String> set = TinyTrees.set(String.CASE_INSENSITIVE_ORDER);
    ids(0, 50).forEach(id -> set.insert("k" + id));
    ids(0, 50).forEach(id -> assertEquals(Option.some("k" + id), set.replace("K" + id)));
    TinyTrees.check(set);
    assertEquals(Option.some("K7"), set.get("k7"));
  }

  /** Searches as one number, matches another, and builds a third. */
  private record Probe(int sought, int matched, int built, Runnable onBuild)
      implements OrderedBorrow<Integer> {
    @Override
    public int compareToKey(Integer key) {
      return Integer.compare(sought, key);
    }

    @Override
    public int keyHash() {
      return built;
    }

    @Override
    public boolean matches(Integer key) {
      return key == matched;
    }

    @Override
    public Integer toOwned() {
      onBuild.run();
      return built;
    }
  }

  @Test
  void aBorrowBuildsItsKeyOnceAndOnlyIfItMust() {
    Fuse builds = new Fuse();
    Probe probe = new Probe(5, 5, 5, builds::tick);
    BTreeMap<Integer, String> natural = BTreeMap.of(4, "a", 6, "b");
    BTreeMap<Integer, String> reversed = new BTreeMap<>(Comparator.<Integer>reverseOrder());
    assertEquals(0, builds.callsDuring(() -> natural.entry(probe).take()));
    assertEquals(1, builds.callsDuring(() -> natural.entry(probe).orInsert("c")));
    assertEquals(0, builds.callsDuring(() -> assertSame("c", natural.at(probe))));
    assertEquals(0, builds.callsDuring(() -> assertTrue(natural.remove(probe))));
    assertEquals(1, builds.callsDuring(() -> reversed.entry(probe).orInsert("c")));
    assertEquals(1, builds.callsDuring(() -> assertTrue(reversed.containsKey(probe))));
  }

  @Test
  void aBorrowThatDisagreesWithItsKeyIsRefused() {
    BTreeMap<Integer, String> map = BTreeMap.of(4, "a", 6, "b");
    for (int[] lie : new int[][] {{5, 9, 5}, {5, 4, 4}, {5, 6, 6}, {9, 1, 1}, {1, 9, 9}}) {
      Probe probe = new Probe(lie[0], lie[1], lie[2], () -> {});
      Exception refusal =
          assertThrows(IllegalArgumentException.class, () -> map.entry(probe).insert(""));
      assertTrue(refusal.getMessage().contains("Probe"));
    }
    assertEquals("{4=a, 6=b}", map.toString());
    assertThrows(
        ConcurrentModificationException.class,
        () -> map.entry(new Probe(5, 5, 5, map::clear)).insert(""));
    assertTrue(map.isEmpty());
  }

  @Test
  void staleHandlesThrow() {
    BTreeMap<Integer, String> map = BTreeMap.of(4, "a", 6, "b");
    var handle = map.iterMut().next();
    var values = map.values();
    var entry = map.entry(6);
    map.remove(4);
    for (Executable use :
        List.<Executable>of(
            handle::key,
            handle::get,
            values::hasNext,
            values::next,
            values::len,
            values::spliterator,
            entry::take)) {
      assertThrows(ConcurrentModificationException.class, use);
    }
    assertThrows(ConcurrentModificationException.class, () -> map.forEach((k, v) -> map.clear()));
    assertThrows(NoSuchElementException.class, map.keys()::next);
    assertThrows(NoSuchElementException.class, map.intoKeys()::next);
    assertThrows(IllegalStateException.class, map::len);
  }

  @Test
  void aFullTreeRefusesMore() {
    BTreeSet<Integer> set = BTreeSet.of(1);
    treeOf(set).size = Tree.MAX_SIZE;
    assertThrows(IllegalStateException.class, () -> set.insert(2));
    assertThrows(IllegalStateException.class, () -> set.append(BTreeSet.of(2)));
    assertFalse(set.insert(1) || set.contains(2));
  }
}
