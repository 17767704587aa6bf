package dev.reform.collections.conformance;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEYS;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_VALUES;
import static dev.reform.collections.conformance.Contents.addedAmongOthers;
import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Domain.COLLIDING;
import static dev.reform.collections.conformance.Domain.INTS;
import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.hash.Counter;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.collections.unboxed.table.LongChosenKeys;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The samples are the numbers that a sentinel would be made of. */
class UnboxedTestlibTest {
  private static final List<Integer> EDGE_INTS =
      List.of(0, Integer.MIN_VALUE, -1, Integer.MAX_VALUE, 1);
  private static final List<Long> EDGE_LONGS = List.of(-1L, 0L, Long.MAX_VALUE, Long.MIN_VALUE, 1L);

  @Test
  void intVec() {
    Testlib.numberList("IntVec.asList", EDGE_INTS, items -> IntVec.from(items).asList());
  }

  @Test
  void longVec() {
    Testlib.numberList("LongVec.asList", EDGE_LONGS, items -> LongVec.from(items).asList());
  }

  @Test
  void doubleVec() {
    Testlib.numberList(
        "DoubleVec.asList",
        List.of(0.0, Double.NaN, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE),
        items -> DoubleVec.from(items).asList());
  }

  @Test
  void intSet() {
    Testlib.numberSet("IntSet.asSet", INTS, items -> IntSet.from(items).asSet());
  }

  @Test
  void longSet() {
    Testlib.numberSet(
        "LongSet.asSet", LONGS, items -> addedAmongOthers(new LongSet().asSet(), LONGS, items));
  }

  @Test
  void intMap() {
    Testlib.numberMap(
        "IntMap.asMap",
        EDGE_INTS,
        STRINGS.samples(),
        entries -> put(new IntMap<String>().asMap(), entries),
        ALLOWS_NULL_VALUES);
  }

  @Test
  void longMapInAClusterThatWrapsRound() {
    Testlib.numberMap(
        "LongMap.asMap, wrapping",
        LongStream.of(LongChosenKeys.atTheEnd(5)).boxed().toList(),
        STRINGS.samples(),
        entries -> put(new LongMap<String>().asMap(), entries),
        ALLOWS_NULL_VALUES);
  }

  @Test
  void intIntMap() {
    Testlib.numberMap(
        "IntIntMap.asMap", EDGE_INTS, EDGE_INTS, entries -> put(new IntIntMap().asMap(), entries));
  }

  @Test
  void longLongMap() {
    Testlib.numberMap(
        "LongLongMap.asMap",
        EDGE_LONGS,
        EDGE_LONGS,
        entries -> put(new LongLongMap().asMap(), entries));
  }

  @Test
  void counter() {
    Testlib.numberMap(
        "Counter.asMap",
        COLLIDING.samples(),
        List.of(1L, 5L, 1L << 40, 2L, 300L),
        entries -> put(new Counter<String>().asMap(), entries),
        ALLOWS_NULL_KEYS,
        KNOWN_ORDER);
  }
}
