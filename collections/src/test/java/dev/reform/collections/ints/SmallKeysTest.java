package dev.reform.collections.ints;

import static dev.reform.collections.ints.Expect.assertRefused;
import static dev.reform.collections.ints.Expect.assertYields;
import static dev.reform.collections.ints.IntCollections.check;
import static dev.reform.core.Bound.excluded;
import static dev.reform.core.Bound.included;
import static dev.reform.core.Bound.unbounded;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.ints.bitmap.Flags;
import dev.reform.collections.ints.bitmap.VecStore;
import dev.reform.collections.ints.bits.Words;
import dev.reform.core.Result;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** The limits and the capacity of VecMap and BitvSet. */
class SmallKeysTest {
  @Test
  void aKeyOutsideTheLimitsIsRefusedOnInsertionAndOtherwiseAbsent() {
    VecMap<String> map = VecMap.of(0, "zero", 63, null);
    BitvSet set = BitvSet.of(0, 63);
    for (int bad : new int[] {Integer.MIN_VALUE, -64, -1, 1 << 30, Integer.MAX_VALUE}) {
      assertRefused(IllegalArgumentException.class, () -> map.insert(bad, "x"), bad, 134_217_727);
      assertRefused(IllegalArgumentException.class, () -> map.entry(bad).orInsert("x"), bad);
      assertRefused(IllegalArgumentException.class, () -> map.asMap().put(bad, "x"), bad);
      assertRefused(IllegalArgumentException.class, () -> set.insert(bad), bad, 1_073_741_823);
      assertRefused(NoSuchElementException.class, () -> map.at(bad), bad);
      assertEquals(none(), map.get(bad));
      assertEquals(none(), map.getMut(bad));
      assertEquals(none(), map.takeEntry(bad));
      assertFalse(map.containsKey(bad) || map.remove(bad));
      assertFalse(set.contains(bad) || set.remove(bad));
      assertEquals(bad < 0 ? none() : some(63), set.floor(bad));
      assertEquals(bad < 0 ? some(0) : none(), set.higher(bad));
      assertEquals(bad < 0 ? 2 : 0, set.copy().splitOff(bad).len());
      assertEquals(bad < 0 ? 2 : 0, map.copy().drain(included(bad), unbounded()).len());
    }
    assertThrows(IllegalArgumentException.class, () -> map.insert(VecStore.LIMIT, "x"));
    assertEquals("{0=zero, 63=null}", map.toString());
    assertEquals("[0, 63]", set.toString());
  }

  @Test
  void reservesAboveTheGreatestKey() {
    VecMap<String> map = VecMap.withCapacity(100);
    map.insert(9, "nine");
    map.reserve(90);
    map.reserveLen(50);
    assertEquals(100, map.capacity());
    map.reserveExact(91);
    assertEquals(101, map.capacity());
    assertEquals(Result.ok(151), map.tryReserve(92));
    map.insert(150, "last");
    assertEquals(151, map.capacity());
    map.insert(151, "one more");
    assertEquals(226, map.capacity());
    map.splitOff(10);
    map.shrinkToFit();
    assertEquals(10, map.capacity());
    assertRefused(IllegalArgumentException.class, () -> map.reserveLen(-1), -1, VecStore.LIMIT);
    assertRefused(
        IllegalArgumentException.class, () -> map.reserve(VecStore.LIMIT), VecStore.LIMIT);
    check(map);
  }

  @Test
  void anEmptyOneHoldsNoArray() {
    BitvSet set = BitvSet.of(5000);
    set.clear();
    assertEquals(5056, set.capacity());
    set.shrinkToFit();
    assertSame(Words.NONE, set.store.words);
    assertSame(Flags.NONE, set.store.blocks);
  }

  @Test
  void findsKeysAcrossEveryLevelOfTheSummary() {
    List<Integer> keys = List.of(3, 1023, 1024, 65_535, 65_536, 4_194_303, 4_194_304, 9_000_000);
    BitvSet set = BitvSet.from(keys);
    assertYields(keys, set.iter());
    assertEquals(6, set.range(excluded(3), excluded(9_000_000)).len());
    assertYields(keys.subList(1, 7), set.drain(included(4), included(8_999_999)));
    check(set);
    assertEquals(some(9_000_000), set.higher(3));
    assertEquals(some(3), set.lower(9_000_000));
  }
}
