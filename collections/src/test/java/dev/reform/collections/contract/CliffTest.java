package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.ids;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.OrderedBorrow;
import dev.reform.borrow.Str;
import dev.reform.collections.fixtures.Chaos;
import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.table.Chains;
import dev.reform.collections.hash.table.Table;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.tree.BTreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Uses that turn some collections quadratic. Where the cost is in comparisons, they are counted. So
 * are the links of a table's chains. Elsewhere the size is such that linear takes a moment and
 * quadratic takes many minutes.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CliffTest {
  private static final int HUGE = 1 << 19;

  private static List<Face> whole(Predicate<Subject> wanted) {
    return Face.wholeViews().stream()
        .filter(face -> Subject.oneOfEachClass().contains(face.subject()))
        .filter(face -> wanted.test(face.subject()))
        .toList();
  }

  /** The unboxed tables call no method of a key, so their own tests count probes instead. */
  static List<Face> tables() {
    return whole(subject -> subject.isKeyed() && !subject.isSorted() && subject.domain.isObjects());
  }

  static List<Face> trees() {
    return whole(subject -> subject.has("rank"));
  }

  static List<Face> keyedByObjects() {
    return whole(subject -> subject.isKeyed() && subject.domain.isObjects());
  }

  /** A map or a set seen as a set of keys that can be added to. */
  private record Keys(Specimen specimen, Set<Object> set, Consumer<Object> adder) {
    @SuppressWarnings("unchecked")
    static Keys empty(Face face) {
      Specimen specimen = face.specimen(List.of());
      if (specimen.target instanceof Map) {
        Map<Object, Object> map = (Map<Object, Object>) specimen.target;
        Object value = face.subject().valueFor("");
        return new Keys(specimen, map.keySet(), key -> map.put(key, value));
      }
      Set<Object> set = (Set<Object>) specimen.target;
      return new Keys(specimen, set, set::add);
    }

    static Keys of(Face face, int count, IntFunction<Object> keys) {
      Keys filled = empty(face);
      IntStream.range(0, count).mapToObj(keys).forEach(filled.adder);
      return filled;
    }
  }

  private static void assertAtMost(long limit, long calls) {
    assertTrue(calls <= limit, () -> calls + " is more than " + limit);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void keysWithOneHashCostALogarithmEach(Face face) {
    Fuse fuse = new Fuse();
    int count = 1 << 13;
    Keys keys = Keys.empty(face);
    List<Key> ascending = ids(0, count).stream().map(id -> new Key(id, 7, fuse)).toList();
    long limit = count * 13L * 6;
    assertAtMost(limit, fuse.callsDuring(() -> ascending.forEach(keys.adder)));
    for (int id : new int[] {-1, 0, count / 2, count - 1, count}) {
      Key probe = new Key(id, 7, fuse);
      assertAtMost(
          13 * 6,
          fuse.callsDuring(() -> assertEquals(id >= 0 && id < count, keys.set.contains(probe))));
    }
    assertEquals(ascending, list(keys.set));
    assertAtMost(limit, fuse.callsDuring(() -> ascending.forEach(keys.set::remove)));
    assertTrue(keys.set.isEmpty());
  }

  /** A borrowed string that counts how many keys it is held against. */
  private record Counting(Str text, Fuse fuse) implements OrderedBorrow<String> {
    @Override
    public String toOwned() {
      return text.toOwned();
    }

    @Override
    public int keyHash() {
      return text.keyHash();
    }

    @Override
    public boolean matches(String key) {
      fuse.tick();
      return text.matches(key);
    }

    @Override
    public int compareToKey(String key) {
      fuse.tick();
      return text.compareToKey(key);
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void collidingStringsKeepTheirOrderAndAreFoundThroughStr(Face face) {
    List<String> strings = Chaos.collidingStrings(16);
    Collections.swap(strings, 5, 50_000);
    Keys keys = Keys.of(face, strings.size(), strings::get);
    assertEquals(strings, list(keys.set));
    Verbs.Keyed keyed = Binding.bind(Verbs.Keyed.class, keys.specimen.backing);
    Fuse fuse = new Fuse();
    for (int i = 0; i < strings.size(); i += 257) {
      Counting probe = new Counting(Str.of(strings.get(i)), fuse);
      assertAtMost(16 * 6, fuse.callsDuring(() -> assertTrue(keyed.remove(probe))));
      BooleanSupplier absent =
          face.subject().isCounter() ? () -> !keyed.remove(probe) : () -> keyed.get(probe).isNone();
      assertAtMost(16 * 6, fuse.callsDuring(() -> assertTrue(absent.getAsBoolean())));
    }
  }

  /** Unequal keys that compare as 0 in fours, like BigDecimals of different scales. */
  private record Coarse(Key key) implements Comparable<Coarse> {
    @Override
    public int compareTo(Coarse other) {
      return key.compareTo(other.key) == 0 ? 0 : Integer.compare(key.id() / 4, other.key.id() / 4);
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void collidingKeysThatTieOrCannotBeComparedStayDistinct(Face face) {
    Fuse fuse = new Fuse();
    IntFunction<Object> coarse = id -> new Coarse(new Key(id, 0, fuse));
    Keys keys = Keys.of(face, 4096, coarse);
    assertEquals(4096, keys.set.size());
    assertAtMost(12 * 8, fuse.callsDuring(() -> assertTrue(keys.set.remove(coarse.apply(2001)))));
    List<Object> strangers = new ArrayList<>(Arrays.asList(null, 0, 0L, "", "\0", Set.of()));
    ids(1, 40).forEach(i -> strangers.addAll(List.of(Set.of(i, -i), (long) i << 32 | i)));
    strangers.forEach(keys.adder);
    assertEquals(4095 + strangers.size(), keys.set.size());
    assertTrue(keys.set.contains(new HashSet<>(List.of(7, -7))), "an equal key of another class");
    strangers.forEach(stranger -> assertTrue(keys.set.remove(stranger)));
    face.subject().assertSound(keys.specimen.backing);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void keysThatDifferOnlyInHighBitsAreLinearAlsoWhenCopied(Face face) {
    for (int bits : new int[] {8, 11, 15}) {
      List<Integer> high = ids(0, 1 << bits).stream().map(id -> id << (32 - bits)).toList();
      Keys source = filledWithShortChains(face, high);
      assertEquals(high, list(filledWithShortChains(face, source.set).set));
    }
  }

  /**
   * Looks at the chains each time that the table has doubled. A good hash takes 1.5 steps a key.
   */
  private static Keys filledWithShortChains(Face face, Collection<?> source) {
    Keys keys = Keys.empty(face);
    for (Object key : source) {
      keys.adder.accept(key);
      int size = keys.set.size();
      if (size >= 64 && Integer.bitCount(size) == 1) {
        long steps = Chains.stepsToFindAll(Snapshot.of(keys.specimen.backing).find(Table.class));
        assertTrue(steps >= size, "Every key is in a chain");
        assertAtMost(8L * size, steps);
      }
    }
    return keys;
  }

  @ParameterizedTest
  @MethodSource("keyedByObjects")
  void aSlidingWindowStaysLevel(Face face) {
    for (int live : new int[] {1000, justUnderGrowth()}) {
      Keys keys = Keys.of(face, live, id -> id);
      long settled = Snapshot.of(keys.specimen.backing).size();
      for (int id = live; id < 60 * live; id++) {
        keys.adder.accept(id);
        keys.set.remove(id - live);
      }
      assertEquals(ids(59 * live, 60 * live), list(keys.set));
      assertAtMost(3 * settled, Snapshot.of(keys.specimen.backing).size());
    }
  }

  private static int justUnderGrowth() {
    DenseHashSet<Integer> set = DenseHashSet.from(ids(0, 1000));
    return set.capacity() - 1;
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aHugeTableSlidesDrainsAndClearsInLinearTime(Face face) {
    Keys keys = Keys.of(face, HUGE, id -> id);
    for (int id = 0; id < HUGE / 2; id++) {
      Iterator<Object> iterator = keys.set.iterator();
      assertEquals(id, iterator.next());
      iterator.remove();
    }
    Verbs.Keyed keyed = Binding.bind(Verbs.Keyed.class, keys.specimen.backing);
    while (keys.set.size() > HUGE / 4) {
      if (face.subject().has("popFirst")) {
        keyed.popFirst();
      } else {
        keys.set.remove(keys.set.iterator().next());
      }
    }
    // The ten that stay are far apart, so that skipping the holes at the ends is not enough.
    keys.set.removeIf(id -> (Integer) id % (HUGE / 40) != 0);
    for (int round = 0; round < HUGE / 4; round++) {
      assertEquals(10, list(keys.set).size());
    }
    for (int round = 0; round < HUGE; round++) {
      keys.adder.accept(round);
      keys.set.clear();
    }
    assertTrue(keys.set.isEmpty());
  }

  static List<Subject> arrays() {
    return List.of(
        Subject.VEC,
        Subject.RING_BUF,
        Subject.BINARY_HEAP,
        Subject.VEC_MAP,
        Subject.LONG_VEC,
        Subject.INT_MAP);
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void clearCostsTheLengthNotTheCapacity(Subject subject) {
    Verbs.Growing growing = subject.empty(Verbs.Growing.class);
    growing.reserve(1 << 23);
    Object item = subject.item(1);
    for (int round = 0; round < HUGE / 2; round++) {
      growing.extendOne(item);
      growing.clear();
    }
    assertTrue(growing.capacity() >= 1 << 23);
  }

  @ParameterizedTest
  @MethodSource("trees")
  void aSubViewIsCountedAndEnteredInLogarithmicTime(Face face) {
    Fuse fuse = new Fuse();
    int count = HUGE / 4;
    Keys keys = Keys.of(face, count, id -> new Key(id, fuse));
    NavigableSet<Object> set = (NavigableSet<Object>) keys.set;
    Key top = new Key(count - 1, fuse);
    for (int id = 0; id < count; id += 4) {
      Key key = new Key(id, fuse);
      int size = count - 1 - id;
      assertAtMost(17 * 6, fuse.callsDuring(() -> assertEquals(size, set.subSet(key, top).size())));
      Supplier<Object> first =
          face.is(Map.class)
              ? () ->
                  Face.asMap(keys.specimen).tailMap(key).entrySet().stream()
                      .findFirst()
                      .orElseThrow()
                      .getKey()
              : () -> set.tailSet(key).stream().findFirst().orElseThrow();
      assertAtMost(17 * 6, fuse.callsDuring(() -> assertEquals(key, first.get())));
    }
  }

  @ParameterizedTest
  @MethodSource("keyedByObjects")
  void removingALargeListIsNotAProduct(Face face) {
    Fuse fuse = new Fuse();
    Keys keys = Keys.of(face, 2000, id -> new Key(id, fuse));
    List<Key> doomed = ids(1000, 5000).stream().map(id -> new Key(id, fuse)).toList();
    assertAtMost(6000 * 20, fuse.callsDuring(() -> keys.set.removeAll(doomed)));
    assertEquals(1000, keys.set.size());
    Collection<Key> values =
        doomed.stream().collect(DenseHashMap.collector(Key::id, key -> key)).asMap().values();
    assertAtMost(6000 * 20, fuse.callsDuring(() -> keys.set.removeAll(values)));
    assertAtMost(6000 * 20, fuse.callsDuring(() -> keys.set.retainAll(doomed)));
    assertTrue(keys.set.isEmpty());
  }

  @Test
  void bulkConstructionAndJoiningCompareLinearlyOrLess() {
    Fuse fuse = new Fuse();
    List<Key> keys = ids(0, 20_000).stream().map(id -> new Key(id, fuse)).toList();
    assertAtMost(3 * 20_000, fuse.callsDuring(() -> BinaryHeap.from(keys)));
    assertAtMost(20_001, fuse.callsDuring(() -> BTreeSet.fromSorted(keys).unwrap()));
    BTreeSet<Key> set = BTreeSet.from(keys);
    assertAtMost(100, fuse.callsDuring(() -> set.append(set.splitOff(keys.get(7777)))));
    BTreeSet<Key> few = BTreeSet.of(keys.get(5), keys.get(15_000));
    assertAtMost(200, fuse.callsDuring(() -> assertEquals(2, set.intersection(few).count())));
    assertAtMost(200, fuse.callsDuring(() -> assertEquals(2, few.intersection(set).count())));
    assertAtMost(200, fuse.callsDuring(() -> assertTrue(few.isSubset(set))));
    assertAtMost(100, fuse.callsDuring(() -> assertEquals(keys.get(0), set.union(few).next())));
  }
}
