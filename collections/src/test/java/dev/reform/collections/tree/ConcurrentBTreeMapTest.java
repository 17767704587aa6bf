package dev.reform.collections.tree;

import static dev.reform.core.Bound.unbounded;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.collections.Entry;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Garbage;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConcurrentBTreeMapTest {
  private static final int SIZE = 200;
  private static final Measure<Integer, Integer, Integer> TOTAL =
      Measure.of(0, (key, value) -> value, Integer::sum);

  private final ConcurrentBTreeMap<Integer, Integer> map = tens();

  private static ConcurrentBTreeMap<Integer, Integer> tens() {
    BTreeMap<Integer, Integer> tiny = TinyTrees.map();
    IntStream.range(0, SIZE).forEach(key -> tiny.insert(key, 10));
    return ConcurrentBTreeMap.from(tiny);
  }

  private void assertUnchanged() {
    TinyTrees.check(map.snapshot().copy());
    assertEquals(tens(), map);
    assertEquals(10 * SIZE, map.snapshot().summary(TOTAL).over(unbounded(), unbounded()));
  }

  @Test
  void everySnapshotKeepsWhatTheMapHadThen() {
    Random random = new Random(1);
    TreeMap<Integer, Integer> model = new TreeMap<>(map.asMap());
    List<Map.Entry<SortedMapRef<Integer, Integer>, Map<Integer, Integer>>> kept = new ArrayList<>();
    for (int step = 0; step < 2_000; step++) {
      int key = random.nextInt(2 * SIZE);
      switch (random.nextInt(9)) {
        case 0 -> assertEquals(model.remove(key), map.take(key).unwrapOr(null));
        case 1 -> assertEquals(model.remove(key) != null, map.remove(key));
        case 2 -> assertEquals(model.pollFirstEntry(), map.popFirst().unwrapOr(null));
        case 3 -> assertEquals(model.pollLastEntry(), map.popLast().unwrapOr(null));
        default -> assertEquals(model.put(key, step), map.insert(key, step).unwrapOr(null));
      }
      assertEquals(model.get(key), map.get(key).unwrapOr(null));
      assertEquals(model.containsKey(key), map.containsKey(key));
      assertEquals(model.firstEntry(), map.first().unwrapOr(null));
      assertEquals(model.lastEntry(), map.last().unwrapOr(null));
      assertEquals(model.size(), map.len());
      if (step % 20 == 0) {
        kept.add(Map.entry(map.snapshot(), new TreeMap<>(model)));
      }
    }
    map.clear();
    assertTrue(map.isEmpty());
    for (Map.Entry<SortedMapRef<Integer, Integer>, Map<Integer, Integer>> each : kept) {
      TinyTrees.check(each.getKey().copy());
      assertIterableEquals(each.getValue().entrySet(), each.getKey());
    }
  }

  @Test
  void itHasTheVocabularyOfTheOtherMaps() {
    ConcurrentBTreeMap<String, Integer> words = ConcurrentBTreeMap.of("b", 2, "a", null);
    assertEquals("{a=null, b=2}", words.toString());
    assertEquals(some(null), words.get(Str.of("a")));
    assertFalse(words.containsKey(Str.of("c")));
    assertEquals(DenseHashMap.of("a", null, "b", 2), words);
    assertEquals(words, words.snapshot());
    assertEquals(words.snapshot().hashCode(), words.hashCode());

    ConcurrentBTreeMap<String, Integer> copy = words.copy();
    assertTrue(words.remove(Str.of("a")));
    words.extend(Map.of("c", 3, "dd", 4).entrySet());
    words.retain((key, value) -> value != 3);
    assertEquals(ConcurrentBTreeMap.from(Map.of("b", 2, "dd", 4)), words);
    assertEquals(
        words,
        Stream.of("dd", "b").collect(ConcurrentBTreeMap.collector(w -> w, w -> 2 * w.length())));
    assertEquals(List.of("b", "dd"), words.stream().map(KeyValue::key).toList());
    assertEquals(2, words.drain().len());
    assertEquals(none(), words.first());
    assertEquals(ConcurrentBTreeMap.of("a", null, "b", 2), copy);
  }

  @Test
  void itsQuestionsHaveBothAnswers() {
    ConcurrentBTreeMap<String, Integer> words = ConcurrentBTreeMap.of("a", 1);
    assertFalse(words.isEmpty());
    assertTrue(words.containsKey(Str.of("a")));
    assertFalse(words.remove(Str.of("b")));
    assertNotEquals(words, ConcurrentBTreeMap.of("a", 2));
    assertNotEquals(words, BTreeMap.of("b", 1));
  }

  @Test
  void fromKeepsTheOrderOfATreeAndLeavesItItsOwn() {
    BTreeMap<Integer, Integer> source = BTreeMap.from(map, Comparator.reverseOrder());
    ConcurrentBTreeMap<Integer, Integer> reversed = ConcurrentBTreeMap.from(source);
    source.insert(SIZE - 1, 0);
    reversed.insert(0, 0);
    assertEquals(some(new KeyValue<>(SIZE - 1, 10)), reversed.first());
    assertEquals(10, source.at(0));
  }

  @Test
  void readersAlwaysSeeTheSameTotalWhileAmountsMove() {
    AtomicInteger writing = new AtomicInteger(2);
    Threads.together(
        4,
        thread -> {
          if (thread < 2) {
            try {
              moveAmounts(new Random(thread));
            } finally {
              writing.decrementAndGet();
            }
          }
          do {
            SortedMapRef<Integer, Integer> snapshot = map.snapshot();
            assertEquals(10 * SIZE, snapshot.summary(TOTAL).over(unbounded(), unbounded()));
            assertEquals(10 * SIZE, snapshot.values().fold(0, Integer::sum));
            assertEquals(10 * SIZE, map.asMap().values().stream().mapToInt(each -> each).sum());
          } while (writing.get() > 0);
        });
    assertTrue(map.len() < SIZE);
    TinyTrees.check(map.snapshot().copy());
  }

  /** Moves all that one key has to another, which may be new, and so reshapes the tree. */
  private void moveAmounts(Random random) {
    for (int move = 0; move < 10_000; move++) {
      map.update(
          draft -> {
            int amount = draft.take(random.nextInt(SIZE)).unwrapOr(0);
            draft.entry(random.nextInt(SIZE)).andModify(old -> old + amount).orInsert(amount);
          });
    }
  }

  @Test
  void noWriteOfRacingThreadsIsLost() {
    Threads.together(
        3,
        thread -> {
          for (int step = 0; step < 3_000; step++) {
            map.asMap().merge(step % 3, 1, Integer::sum);
          }
        });
    assertEquals(List.of(3_010, 3_010, 3_010), List.copyOf(map.asMap().headMap(3).values()));
  }

  @Test
  void anUpdateInProgressNeitherShowsNorHoldsUpAReader() {
    map.update(
        draft -> {
          draft.clear();
          assertUnchanged();
          Threads.together(1, reader -> assertUnchanged());
        });
    assertTrue(map.isEmpty());
  }

  @Test
  void anUpdateThatFailsChangesNothing() {
    List<Consumer<BTreeMap<Integer, Integer>>> starts =
        List.of(
            draft -> draft.insert(-1, 1),
            draft -> draft.asMap().replaceAll((key, value) -> 0),
            draft -> draft.retain((key, value) -> key % 7 == 0),
            draft -> draft.splitOff(50).clear(),
            draft -> draft.intoIter().forEach(entry -> {}),
            BTreeMap::clear);
    for (Consumer<BTreeMap<Integer, Integer>> start : starts) {
      List<BTreeMap<Integer, Integer>> leaked = new ArrayList<>();
      Consumer<BTreeMap<Integer, Integer>> failing =
          start
              .andThen(leaked::add)
              .andThen(
                  draft -> {
                    throw new Fuse.Blown();
                  });
      assertThrows(Fuse.Blown.class, () -> map.update(failing));
      assertThrows(IllegalStateException.class, leaked.get(0)::len);
      assertUnchanged();
    }
    assertThrows(IllegalStateException.class, () -> map.update(BTreeMap::intoIter));
    assertUnchanged();
    Threads.together(1, writer -> assertTrue(map.remove(0)));
  }

  @Test
  void nothingThatLeaksFromAnUpdateCanWriteThePublishedMap() {
    for (boolean rebuilt : new boolean[] {false, true}) {
      List<Executable> refused = new ArrayList<>();
      List<BTreeMap<Integer, Integer>> relatives = new ArrayList<>();
      map.update(
          draft -> {
            if (rebuilt) {
              draft.clear(); // Its new nodes then carry no token.
            }
            IntStream.range(0, 2 * SIZE).forEach(key -> draft.insert(key, 10));
            relatives.add(draft.splitOff(SIZE));
            Mut<Integer> handle = draft.getMut(5).unwrap();
            Entry<Integer, Integer> place = draft.entry(-1);
            NavigableMap<Integer, Integer> view = draft.asMap();
            Iterator<Map.Entry<Integer, Integer>> entries = view.entrySet().iterator();
            Map.Entry<Integer, Integer> entry = entries.next();
            BTreeMap.Cursor<Integer, Integer> cursor = draft.cursor(unbounded());
            refused.addAll(
                List.of(
                    () -> draft.insert(5, 0),
                    draft::clear,
                    () -> handle.set(0),
                    () -> place.insert(0),
                    () -> view.put(5, 0),
                    entries::remove,
                    () -> entry.setValue(0),
                    cursor::take));
          });
      refused.forEach(write -> assertThrows(IllegalStateException.class, write));
      relatives.get(0).append(map.snapshot().copy());
      relatives.add(map.updateAndReturn(BTreeMap::copy));
      for (BTreeMap<Integer, Integer> relative : relatives) {
        relative.asMap().replaceAll((key, value) -> 0);
        relative.clear();
      }
      assertUnchanged();
    }
  }

  @Test
  void aWriteFromInsideAnUpdateIsRefused() {
    List<Executable> writes =
        List.of(
            () -> map.insert(1, 1),
            () -> map.remove(-1),
            map::popLast,
            map::clear,
            () -> map.update(inner -> {}),
            () -> map.asMap().headMap(9).put(1, 1),
            () -> map.asMap().keySet().pollFirst());
    map.update(draft -> writes.forEach(write -> assertThrows(IllegalStateException.class, write)));
    assertUnchanged();
  }

  @Test
  void aRemovedValueGoesWithTheLastSnapshotThatHasIt() {
    Garbage garbage = new Garbage();
    ConcurrentBTreeMap<Integer, Object> values = new ConcurrentBTreeMap<>();
    for (int key = 0; key < 1_000; key++) {
      values.insert(key, key % 2 == 0 ? "kept" : garbage.watch("value", new Object()));
    }
    values
        .snapshot()
        .summary("", (k, v) -> v, (Object a, Object b) -> b)
        .over(unbounded(), unbounded());
    IntStream.range(0, 500).forEach(half -> values.remove(2 * half + 1));
    garbage.assertCollected(values);
  }

  @Test
  void itIsSerializedWithItsOrderAndItsCycles() {
    ConcurrentBTreeMap<String, Object> original =
        new ConcurrentBTreeMap<>(Comparator.reverseOrder());
    original.insert("a", original);
    original.insert("b", original.asMap().headMap("b"));
    ConcurrentBTreeMap<String, Object> read = Serialized.roundTrip(original);
    assertSame(read, read.last().unwrap().value());
    read.insert("c", 3);
    assertEquals(Map.of("c", 3), read.get("b").unwrap());
  }

  // The view

  @Test
  void anIteratorReadsASnapshotAndWritesTheLiveMap() {
    Iterator<Map.Entry<Integer, Integer>> entries = map.asMap().entrySet().iterator();
    map.clear();
    map.insert(0, 1);
    map.insert(1, 1);
    assertEquals(Map.entry(0, 10), entries.next());
    entries.remove();
    entries.next().setValue(2);
    entries.next().setValue(3); // Its key has gone, and stays away.
    assertEquals(Map.of(1, 2), map.asMap());
    List<Object> rest = new ArrayList<>();
    entries.forEachRemaining(rest::add);
    assertEquals(SIZE - 3, rest.size());
  }

  @Test
  void anEntryIsEqualToAnyWithItsKeyAndValue() {
    Map.Entry<Integer, Integer> entry = map.asMap().tailMap(3).entrySet().iterator().next();
    assertEquals(entry, Map.entry(3, 10));
    assertEquals(Map.entry(3, 10).hashCode(), entry.hashCode());
    assertEquals("3=10", entry.toString());
    for (Object other : List.of(Map.entry(4, 10), Map.entry(3, 11), "3=10")) {
      assertNotEquals(entry, other);
    }
  }

  @Test
  @SuppressWarnings("UndefinedEquals")
  void theValuesOfAViewEqualOnlyItsOwn() {
    Map<Integer, Integer> view = map.asMap();
    assertEquals(view.values(), view.values());
    assertEquals(view.values().hashCode(), view.values().hashCode());
    assertNotEquals(view.values(), tens().asMap().values());
    assertNotEquals(view.values(), List.copyOf(view.values()));
  }

  @Test
  void aSubMapWhoseBoundCannotBeComparedIsNotRead() {
    ConcurrentBTreeMap<Object, String> whole = new ConcurrentBTreeMap<>();
    Map<Object, String> part = whole.asMap().headMap("bound");
    whole.insert(1, "one");
    byte[] stream = Serialized.bytes(part);
    assertThrows(InvalidObjectException.class, () -> Serialized.read(stream));
  }

  @Test
  void aRangeThatEndsOnItsOwnExcludedStartIsEmptyAsInASkipList() {
    assertEquals(Map.of(), map.asMap().tailMap(5, false).headMap(5, true));
    assertEquals(Map.of(), map.asMap().headMap(5).tailMap(5));
    assertEquals(Set.of(), map.asMap().descendingKeySet().headSet(5).tailSet(5));
    assertThrows(IllegalArgumentException.class, () -> map.asMap().headMap(5).headMap(5, true));
  }

  @Test
  void clearingThePartsOfASubMapClearsItsRange() {
    map.asMap().headMap(1).keySet().clear();
    map.asMap().subMap(2, 4).values().clear();
    map.asMap().tailMap(5).entrySet().clear();
    assertEquals(Set.of(1, 4), map.asMap().keySet());
  }

  @Test
  void removeIfSparesAValueThatWasReplacedAfterTheTest() {
    assertFalse(map.asMap().headMap(1).values().removeIf(value -> map.insert(0, 11).isSome()));
    assertEquals(some(11), map.get(0));
  }

  @Test
  void theFunctionOfAComputeMayWriteTheMapAsInASkipList() {
    assertEquals(6_765, fibonacci(new ConcurrentBTreeMap<Integer, Integer>().asMap(), 20));
  }

  private static int fibonacci(Map<Integer, Integer> known, int n) {
    return n < 2
        ? n
        : known.computeIfAbsent(n, k -> fibonacci(known, k - 1) + fibonacci(known, k - 2));
  }

  @Test
  void aRefusedPutAllChangesNothing() {
    Map<Integer, Integer> source = new HashMap<>(Map.of(1, 1, 9, 9));
    assertThrows(IllegalArgumentException.class, () -> map.asMap().headMap(5).putAll(source));
    source.put(9, null);
    assertThrows(NullPointerException.class, () -> map.asMap().putAll(source));
    assertUnchanged();
  }

  @Test
  void theViewRefusesWhatASkipListDoes() {
    List<Function<ConcurrentNavigableMap<Integer, Integer>, ?>> calls =
        List.of(
            view -> view.get(null),
            view -> view.containsKey(null),
            view -> view.containsValue(null),
            view -> view.put(null, 1),
            view -> view.put(1, null),
            view -> view.putIfAbsent(1, null),
            view -> view.replace(1, null),
            view -> view.replace(1, null, 1),
            view -> view.replace(1, 1, null),
            view -> view.remove(null),
            view -> view.remove(null, 1),
            view -> view.merge(1, null, Integer::sum),
            view -> view.computeIfAbsent(null, key -> 1),
            view -> view.floorKey(null),
            view -> view.higherEntry(null),
            view -> view.headMap(null),
            view -> view.keySet().contains(null),
            view -> view.keySet().ceiling(null),
            view -> view.keySet().tailSet(null),
            view -> view.values().contains(null),
            view -> view.entrySet().contains(new KeyValue<>(null, 1)),
            view -> view.subMap(2, 1),
            view -> view.headMap(5).put(7, 1),
            view -> view.headMap(5).replace(7, 1),
            view -> view.headMap(5).tailMap(7));
    Comparator<Integer> lenient = Comparator.nullsFirst(Comparator.naturalOrder());
    for (Function<ConcurrentNavigableMap<Integer, Integer>, ?> call : calls) {
      RuntimeException expected =
          assertThrows(
              RuntimeException.class, () -> call.apply(new ConcurrentSkipListMap<>(lenient)));
      ConcurrentNavigableMap<Integer, Integer> view =
          new ConcurrentBTreeMap<Integer, Integer>(lenient).asMap();
      assertThrows(expected.getClass(), () -> call.apply(view), "call " + calls.indexOf(call));
      assertNull(view.firstEntry());
    }
  }
}
