package dev.reform.collections.tree.node;

import static dev.reform.collections.internal.engine.SortedStore.FIRST;
import static dev.reform.collections.tree.TinyTrees.treeOf;
import static dev.reform.collections.tree.node.LayoutTest.ids;
import static dev.reform.collections.tree.node.LayoutTest.shuffled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.tree.TinyTrees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Threads that share a tree without a lock. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private static final long RACE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

  private static TreeMap<Integer, Integer> zeros(int size) {
    TreeMap<Integer, Integer> map = new TreeMap<>();
    ids(0, size).forEach(key -> map.put(key, 0));
    return map;
  }

  /** Starts the tasks at once, each in its own thread, and throws what any of them threw. */
  private static void together(Runnable... tasks) throws Exception {
    CyclicBarrier start = new CyclicBarrier(tasks.length);
    List<FutureTask<?>> running = new ArrayList<>();
    for (Runnable task : tasks) {
      FutureTask<?> future =
          new FutureTask<>(
              () -> {
                start.await();
                task.run();
                return null;
              });
      Thread thread = new Thread(future);
      thread.setDaemon(true);
      thread.start();
      running.add(future);
    }
    for (FutureTask<?> future : running) {
      future.get();
    }
  }

  /** Returns a task that runs {@code step} again and again for a short time. */
  private static Runnable repeatedly(Runnable step) {
    return () -> {
      long start = System.nanoTime();
      do {
        step.run();
      } while (System.nanoTime() - start < RACE_NANOS);
    };
  }

  // Threads that only replace values

  /** Each sets the value 1 for all the even keys or all the odd ones. */
  static Stream<ObjIntConsumer<NavigableMap<Integer, Integer>>> waysToReplace() {
    return Stream.of(
        (map, parity) -> eachKey(map, parity, key -> map.put(key, 1)),
        (map, parity) -> eachKey(map, parity, key -> map.replace(key, 1)),
        (map, parity) -> eachKey(map, parity, key -> map.replace(key, 0, 1)),
        (map, parity) -> eachKey(map, parity, key -> map.merge(key, 1, Integer::sum)),
        (map, parity) -> eachKey(map, parity, key -> map.tailMap(key, true).put(key, 1)),
        (map, parity) -> map.entrySet().forEach(entry -> setIfOwn(entry, parity)),
        (map, parity) -> {
          for (var entry : (parity == 0 ? map : map.descendingMap()).entrySet()) {
            setIfOwn(entry, parity);
          }
        },
        (map, parity) -> {
          int middle = map.size() / 2 + 1;
          (parity == 0 ? map.headMap(middle) : map.tailMap(middle)).replaceAll((key, old) -> 1);
        });
  }

  private static void eachKey(Map<Integer, Integer> map, int parity, Consumer<Integer> action) {
    for (int key = parity; key < map.size(); key += 2) {
      action.accept(key);
    }
  }

  private static void setIfOwn(Map.Entry<Integer, Integer> entry, int parity) {
    if (entry.getKey() % 2 == parity) {
      assertEquals(0, entry.setValue(1));
      assertEquals(1, entry.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("waysToReplace")
  void noValueIsLostInACloneOrItsOriginal(ObjIntConsumer<NavigableMap<Integer, Integer>> replace)
      throws Exception {
    for (int round = 0; round < 40; round++) {
      TreeMap<Integer, Integer> original = zeros(5_000);
      @SuppressWarnings("unchecked")
      TreeMap<Integer, Integer> clone = (TreeMap<Integer, Integer>) original.clone();
      TreeMap<Integer, Integer> written = round % 2 == 0 ? clone : original;
      together(() -> replace.accept(written, 0), () -> replace.accept(written, 1));
      assertEquals(List.of(1), written.values().stream().distinct().toList());
      assertEquals(zeros(5_000), round % 2 == 0 ? original : clone);
      TinyTrees.check(written.backing());
    }
  }

  @Test
  void anIteratorSeesItsOwnThreadsWritesWhileAnotherThreadCopiesLeaves() throws Exception {
    for (int round = 0; round < 100; round++) {
      TreeMap<Integer, Integer> map = zeros(2_000);
      assertEquals(map, map.clone());
      together(
          () -> eachKey(map, 1, key -> map.put(key, 1)),
          () -> {
            var values = map.values().iterator();
            for (int key = 0; key < 2_000; key += 2) {
              map.put(key, 2);
              assertEquals(2, values.next());
              assertTrue(values.next() < 2);
            }
          });
    }
  }

  @Test
  void aCloneThatIsTakenMeanwhileIsSoundAndDoesNotFollowLaterWrites() throws Exception {
    TreeMap<Integer, Integer> map = zeros(500);
    List<TreeMap<?, ?>> clones = new ArrayList<>();
    together(
        repeatedly(() -> map.replaceAll((key, old) -> old + 1)),
        repeatedly(
            () -> {
              TreeMap<?, ?> clone = (TreeMap<?, ?>) map.clone();
              if (clones.size() < 5_000) {
                clones.add(clone);
              }
            }));
    assertEquals(1, map.values().stream().distinct().count());
    map.replaceAll((key, old) -> -1);
    for (TreeMap<?, ?> clone : clones) {
      assertTrue(clone.size() == 500 && !clone.containsValue(-1));
    }
  }

  // A reader beside one writer

  private static Runnable reader(Map<Object, Integer> map, List<Object> keys) {
    return repeatedly(
        () -> {
          for (int id = 0; id < keys.size(); id++) {
            Integer value = map.get(keys.get(id));
            if (value != null) {
              assertEquals(id, value);
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void besideAWriterThatFillsAndClearsAKeyGivesItsOwnValueOrNull(Domain domain) throws Exception {
    TreeMap<Object, Integer> map = new TreeMap<>(domain.comparator);
    List<Object> keys = ids(0, 300).stream().map(domain::key).toList();
    List<Integer> order = shuffled(ids(0, 300));
    together(
        reader(map, keys),
        repeatedly(
            () -> {
              map.clear();
              order.forEach(id -> map.put(keys.get(id), id));
            }));
    TinyTrees.check(map.backing());
  }

  @ParameterizedTest
  @EnumSource
  void besideAWriterThatSplitsAndMergesAKeyGivesItsOwnValueOrNull(Domain domain) throws Exception {
    NavigableMap<Object, Integer> map = TinyTrees.<Object, Integer>map(domain.comparator).asMap();
    List<Object> keys = ids(0, 64).stream().map(domain::key).toList();
    Random random = new Random(1);
    together(
        reader(map, keys),
        repeatedly(
            () -> {
              int id = random.nextInt(keys.size());
              switch (random.nextInt(100)) {
                case 0 -> map.tailMap(keys.get(id)).clear();
                case 1, 2 -> map.pollFirstEntry();
                default -> map.compute(keys.get(id), (key, old) -> old == null ? id : null);
              }
            }));
  }

  @Test
  void aLeafThatIsHalfWrittenHidesOnlyItsOwnKeys() {
    TreeMap<Integer, Integer> map = new TreeMap<>();
    ids(0, 200).forEach(key -> map.put(key, key));
    Node leaf = Positions.edgeLeaf(treeOf(map.backing()).root, FIRST);
    leaf.beginWrite();
    leaf.setValue(5, 4);
    assertNull(map.get(5));
    assertEquals(199, map.get(199));
    leaf.setValue(5, 5);
    leaf.endWrite();
    assertEquals(5, map.get(5));
  }

  /** The comparator stands in for a thread that writes at each point of the search in turn. */
  @Test
  void aLookUpThatAWriteOverlapsStartsAgain() {
    List<Consumer<Map<Integer, Integer>>> writes =
        List.of(
            map -> ids(-200, 0).forEach(key -> map.put(key, key)),
            map -> map.keySet().removeIf(key -> key != 77),
            map -> {
              map.clear();
              map.put(77, 77);
            });
    for (Consumer<Map<Integer, Integer>> write : writes) {
      int overlaps =
          Fuse.atEveryCall(
              fuse -> {
                TreeMap<Integer, Integer> map =
                    new TreeMap<>(fuse.watch(Comparator.<Integer>naturalOrder()));
                ids(0, 200).forEach(key -> map.put(key, key));
                fuse.interfere(() -> assertEquals(77, map.get(77)), () -> write.accept(map));
                TinyTrees.check(map.backing());
              });
      assertTrue(overlaps > 3);
    }
  }

  @Test
  void aLookUpEndsEvenIfEveryComparisonChangesTheTree() {
    AtomicBoolean meddling = new AtomicBoolean();
    List<TreeMap<Integer, Integer>> self = new ArrayList<>();
    TreeMap<Integer, Integer> map =
        new TreeMap<>(
            (a, b) -> {
              if (meddling.getAndSet(false)) {
                self.get(0).put(self.get(0).pollLastEntry().getKey(), 0);
                meddling.set(true);
              }
              return a.compareTo(b);
            });
    self.add(map);
    map.putAll(zeros(10));
    meddling.set(true);
    assertNull(map.get(-1));
    meddling.set(false);
    assertEquals(zeros(10), map);
  }

  // Racing writers

  @SuppressWarnings("ReturnValueIgnored") // Only whether a call ends is of interest.
  static Stream<Consumer<TreeMap<Integer, Integer>>> calls() {
    return Stream.of(
        map -> map.get(0),
        map -> map.put(0, 0),
        map -> map.remove(0),
        map -> map.merge(0, 1, Integer::sum),
        map -> map.floorKey(0),
        TreeMap::firstKey,
        TreeMap::pollFirstEntry,
        TreeMap::toString,
        map -> map.forEach((key, value) -> {}),
        map -> map.descendingMap().forEach((key, value) -> {}),
        map -> map.headMap(100).size(),
        map -> map.headMap(100).clear(),
        map -> map.values().removeIf(value -> true),
        map -> map.keySet().parallelStream().toList());
  }

  private static void assertDamaged(Runnable call) {
    Exception refusal = assertThrows(ConcurrentModificationException.class, call::run);
    assertTrue(refusal.getMessage().contains("threads"), refusal.getMessage());
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aBranchThatIsItsOwnChildIsReported(Consumer<TreeMap<Integer, Integer>> call) {
    TreeMap<Integer, Integer> map = zeros(200);
    Node root = treeOf(map.backing()).root;
    root.setValue(root.start, root);
    assertDamaged(() -> call.accept(map));
  }

  @Test
  void countsThatWouldSplitAStreamForEverAreReported() {
    TreeMap<Integer, Integer> map = zeros(200);
    Branch root = (Branch) treeOf(map.backing()).root;
    root.counts[root.start] = 1_000;
    assertDamaged(map.headMap(150).keySet().spliterator()::trySplit);
  }

  @Test
  void aSizeThatIsTooLargeCannotBePolledForEver() {
    TreeMap<Integer, Integer> map = zeros(3);
    treeOf(map.backing()).size++;
    ids(0, 3).forEach(key -> assertEquals(key, map.pollFirstEntry().getKey()));
    assertDamaged(map::pollFirstEntry);
    map.clear();
    assertEquals(Map.of(), map);
  }

  /** A call on a damaged tree may throw anything, or give a wrong answer, but it has to end. */
  @Test
  void afterTwoWritersHaveRacedEveryCallEnds() throws Exception {
    long start = System.nanoTime();
    for (int round = 0; System.nanoTime() - start < 5 * RACE_NANOS; round++) {
      TreeMap<Integer, Integer> map = new TreeMap<>();
      together(churn(map, 2 * round), churn(map, 2 * round + 1));
      calls().forEach(call -> ignoringFailure(() -> call.accept(map)));
      ignoringFailure(map::clear);
      map.put(1, 1);
      assertEquals(Map.of(1, 1), map);
    }
  }

  private static Runnable churn(Map<Integer, Integer> map, int seed) {
    return () ->
        new Random(seed)
            .ints(3_000, 0, 400)
            .forEach(
                key -> ignoringFailure(() -> map.compute(key, (k, old) -> old == null ? k : null)));
  }

  private static void ignoringFailure(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException | AssertionError expected) {
      // With assertions on, the engine's own may be the first to notice the damage.
    }
  }
}
