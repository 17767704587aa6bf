package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.TinyTrees.treeOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.Measure;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.core.Bound;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs each change that allocates nodes in a full heap, with a little more room each time. */
class SmallHeapTest {
  @Test
  void aChangeThatRunsOutOfMemoryChangesNothing() throws Exception {
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx4m",
                "-XX:+UseSerialGC",
                "-XX:-UseTLAB",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Starved.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, child.waitFor(), output);
  }

  static final class Starved {
    private static final int KEYS = Tree.FANOUT * Tree.FANOUT;
    private static final Integer NEW_KEY = -1;
    private static Object[] ballast;

    private Starved() {}

    public static void main(String[] arguments) {
      List<Integer> keys = IntStream.range(0, KEYS).boxed().toList();
      BTreeSet<Integer> above = new BTreeSet<>();
      List<Consumer<BTreeSet<Integer>>> changes =
          List.of(
              set -> set.insert(NEW_KEY),
              set -> set.splitOff(keys.get(1_000)),
              set -> set.drain(Bound.included(keys.get(100)), Bound.included(keys.get(900))),
              set -> set.drain(Bound.included(keys.get(100)), Bound.included(keys.get(160))),
              set -> set.append(above),
              set -> set.remove(keys.get(7)));
      for (int run = 0; run < 2 * changes.size() - 1; run++) {
        // Each change is made to a tree that has been copied, and all but removal to one that has
        // not.
        Consumer<BTreeSet<Integer>> change = changes.get(run / 2);
        above.insert(KEYS);
        change.accept(BTreeSet.fromSortedUnchecked(keys)); // Loads the classes.
        above.insert(KEYS);
        BTreeSet<Integer> set = BTreeSet.fromSortedUnchecked(keys);
        BTreeSet<Integer> copy = run % 2 == 0 ? set.copy() : BTreeSet.from(keys);
        int expected = treeOf(set).modCount();
        int failures = 0;
        fillHeap();
        while (!succeeds(change, set)) {
          failures++;
          if (treeOf(set).modCount() != expected || set.len() != KEYS) {
            ballast = null;
            throw new AssertionError(
                "Failure " + failures + " of run " + run + " changed the tree");
          }
          ballast = (Object[]) ballast[0];
        }
        ballast = null;
        TinyTrees.check(set);
        TinyTrees.check(copy);
        if (failures == 0) {
          throw new AssertionError("Memory never ran out");
        }
      }
      starveAnUpdate(keys);
    }

    private static void starveAnUpdate(List<Integer> keys) {
      BTreeMap<Integer, Integer> start =
          BTreeMap.fromSortedUnchecked(keys.stream().map(key -> Map.entry(key, key)).toList());
      Measure<Integer, Integer, Integer> count = Measure.of(0, (key, value) -> 1, Integer::sum);
      start.summary(count).over(Bound.unbounded(), Bound.unbounded());
      Consumer<BTreeMap<Integer, Integer>> transaction =
          draft -> {
            draft.remove(keys.get(1_000));
            draft.insert(NEW_KEY, NEW_KEY);
            draft.insert(keys.get(3_000), NEW_KEY);
          };
      Consumer<ConcurrentBTreeMap<Integer, Integer>> update = map -> map.update(transaction);
      ConcurrentBTreeMap<Integer, Integer> expected = ConcurrentBTreeMap.from(start);
      update.accept(expected); // Loads the classes.
      ConcurrentBTreeMap<Integer, Integer> map = ConcurrentBTreeMap.from(start);
      int failures = 0;
      fillHeap();
      while (!succeeds(update, map)) {
        failures++;
        if (map.len() != KEYS || map.containsKey(NEW_KEY)) {
          ballast = null;
          throw new AssertionError("Failure " + failures + " was published");
        }
        ballast = (Object[]) ballast[0];
      }
      ballast = null;
      // A failure that had written a node would show in the start, which shares them all.
      TinyTrees.check(start);
      TinyTrees.check(map.snapshot().copy());
      boolean sound =
          start.len() == KEYS
              && start.iter().all(entry -> entry.key().equals(entry.value()))
              && map.equals(expected)
              && map.snapshot().summary(count).over(Bound.unbounded(), Bound.unbounded()) == KEYS;
      if (failures == 0 || !sound) {
        throw new AssertionError("After " + failures + " failures, sound: " + sound);
      }
    }

    private static void fillHeap() {
      for (int width : new int[] {1_000, 30}) {
        try {
          while (true) {
            Object[] link = new Object[width];
            link[0] = ballast;
            ballast = link;
          }
        } catch (OutOfMemoryError full) {
          // Narrower links fill what is left.
        }
      }
    }

    private static <T> boolean succeeds(Consumer<T> change, T collection) {
      try {
        change.accept(collection);
        return true;
      } catch (OutOfMemoryError expected) {
        return false;
      }
    }
  }
}
