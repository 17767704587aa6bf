package dev.reform.collections.tree;

import dev.reform.core.Bound;
import java.util.Map;
import java.util.TreeMap;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Has Lincheck interleave the operations of two threads step by step. Each outcome must be one that
 * a TreeMap gives for some order of the same operations, and no read may wait for a writer.
 */
@Tag("exhaustive")
class LinearizabilityTest {
  /** With nodes of four entries, these keys fill two leaves, and a write may split or merge. */
  private static final Map<Integer, Integer> START = Map.of(1, 1, 2, 1, 3, 1, 4, 1, 6, 1);

  @Test
  void everyInterleavingIsLinearizable() {
    new ModelCheckingOptions()
        .sequentialSpecification(Model.class)
        .checkObstructionFreedom(true)
        .actorsBefore(1)
        .threads(2)
        .actorsPerThread(3)
        .actorsAfter(1)
        .iterations(10)
        .invocationsPerIteration(40)
        .check(Shared.class);
  }

  /** The map under test. Only an operation that is marked as blocking may wait. */
  @Param(name = "key", gen = IntGen.class, conf = "0:6")
  public static final class Shared {
    private final Measure<Integer, Integer, Integer> sum =
        Measure.of(0, (key, value) -> value, Integer::sum);
    private final ConcurrentBTreeMap<Integer, Integer> map;

    public Shared() {
      BTreeMap<Integer, Integer> tiny = TinyTrees.map();
      tiny.extend(new TreeMap<>(START).entrySet());
      map = ConcurrentBTreeMap.from(tiny);
    }

    @Operation
    public Integer get(@Param(name = "key") int key) {
      return map.get(key).unwrapOr(null);
    }

    @Operation
    public String snapshot() {
      return map.snapshot().toString();
    }

    @Operation
    public Integer floorKey(@Param(name = "key") int key) {
      return map.asMap().floorKey(key);
    }

    /** May wait for another reader, while that adds the first totals to a branch. */
    @Operation(blocking = true)
    public int total() {
      return map.snapshot().summary(sum).over(Bound.unbounded(), Bound.unbounded());
    }

    @Operation(blocking = true)
    public Integer insert(@Param(name = "key") int key) {
      return map.insert(key, 7).unwrapOr(null);
    }

    @Operation(blocking = true)
    public Integer take(@Param(name = "key") int key) {
      return map.take(key).unwrapOr(null);
    }

    @Operation(blocking = true)
    public String popFirst() {
      return String.valueOf(map.popFirst().unwrapOr(null));
    }

    @Operation(blocking = true)
    public int move(@Param(name = "key") int from, @Param(name = "key") int to) {
      return map.updateAndReturn(draft -> Model.move(draft.asMap(), from, to));
    }

    @Operation(blocking = true)
    public Integer merge(@Param(name = "key") int key) {
      return map.asMap().merge(key, 1, Integer::sum);
    }

    @Operation(blocking = true)
    public String pollLastBelow(@Param(name = "key") int key) {
      return String.valueOf(map.asMap().headMap(key).pollLastEntry());
    }
  }

  /** What each operation must do. */
  public static final class Model {
    private final TreeMap<Integer, Integer> map = new TreeMap<>(START);

    public Integer get(int key) {
      return map.get(key);
    }

    public String snapshot() {
      return map.toString();
    }

    public Integer floorKey(int key) {
      return map.floorKey(key);
    }

    public int total() {
      return map.values().stream().mapToInt(value -> value).sum();
    }

    public Integer insert(int key) {
      return map.put(key, 7);
    }

    public Integer take(int key) {
      return map.remove(key);
    }

    public String popFirst() {
      return String.valueOf(map.pollFirstEntry());
    }

    public int move(int from, int to) {
      return move(map, from, to);
    }

    static int move(Map<Integer, Integer> map, int from, int to) {
      Integer amount = map.remove(from);
      return map.merge(to, amount == null ? 0 : amount, Integer::sum);
    }

    public Integer merge(int key) {
      return map.merge(key, 1, Integer::sum);
    }

    public String pollLastBelow(int key) {
      return String.valueOf(map.headMap(key, false).pollLastEntry());
    }
  }
}
