package dev.reform.collections.unboxed.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongTables;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Uses that turn open addressing quadratic. Searches are measured by the slots that they look at.
 * Walks are given a size at which linear takes a moment, and quadratic many minutes.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongTableCliffTest {
  private static final int MANY = 20_000;
  private static final int HUGE = 1 << 18;

  /** Returns how many slots a search for {@code key} goes through before it stops. */
  private static int probes(LongTable<?> table, long key) {
    int found = table.find(key);
    int mask = table.slots() - 1;
    int last = found < 0 ? ~found : found;
    return key == 0 ? 1 : ((last - Probing.home(key, table.seed, mask)) & mask) + 1;
  }

  /** Inserts the keys, and checks that that and all rebuilding took a few slots for each. */
  private static LongTable<?> filledCheaply(long[] keys) {
    LongTable<?> table = LongTable.ofNumbers();
    int work = 0;
    for (long key : keys) {
      int slots = table.slots();
      int seed = table.seed;
      table.findOrAdd(key);
      boolean rebuilt = slots != table.slots() || seed != table.seed;
      work += probes(table, key) + (rebuilt ? table.slots() : 0);
    }
    assertEquals(keys.length, table.size());
    assertAtMost(25 * keys.length, work);
    assertAtMost(
        4 * keys.length + 256, LongStream.of(keys).mapToDouble(key -> probes(table, key)).sum());
    LongSoundness.check(table);
    return table;
  }

  private static void assertAtMost(int limit, double actual) {
    assertTrue(actual <= limit, () -> actual + " is more than " + limit);
  }

  private static long[] range(int count) {
    return LongStream.range(0, count).toArray();
  }

  @Test
  void consecutiveKeysHardlyCollide() {
    LongTable<?> table = filledCheaply(range(MANY));
    assertEquals(Probing.PLAIN, table.seed);
    assertAtMost(2, table.reach);
  }

  @Test
  void randomKeysKeepThePlainHashInAFullTable() {
    long[] keys = new SplittableRandom(1).longs().distinct().limit(3 << 14).toArray();
    assertEquals(Probing.PLAIN, filledCheaply(keys).seed);
  }

  @Test
  void keysWithOneHomeAreScatteredDifferentlyByEachTable() {
    long[] keys = LongChosenKeys.atTheEnd(MANY);
    int seed = filledCheaply(keys).seed;
    assertNotEquals(Probing.PLAIN, seed);
    assertNotEquals(seed, filledCheaply(keys).seed);
  }

  @Test
  void keysThatDifferOnlyInHighBitsOrByAStrideAreCheap() {
    int count = 1 << 11;
    for (int bits = 0; bits <= Long.SIZE - 11; bits++) {
      int shift = bits;
      filledCheaply(LongStream.range(0, count).map(id -> id << shift).toArray());
    }
    // Multiples of a Fibonacci number are the worst case of Fibonacci hashing.
    for (int stride : new int[] {10, 1000, 6765, 46_368, 832_040, 1_000_000}) {
      filledCheaply(LongStream.range(0, count).map(id -> id * stride).toArray());
    }
  }

  @Test
  void aCopyInIterationOrderIsCheapAndEndsWithThePlainHash() {
    for (int count : new int[] {13_000, 24_000}) {
      assertEquals(Probing.PLAIN, filledCheaply(LongSet.of(range(count)).toArray()).seed);
    }
  }

  @Test
  void mergingTwoTablesInTheirOwnOrderIsCheap() {
    long[] first = new SplittableRandom(2).longs().distinct().limit(13_000).toArray();
    LongSet second = LongSet.of(range(24_000));
    filledCheaply(LongStream.concat(LongStream.of(first), second.stream()).distinct().toArray());
  }

  /** Returns a table of which the first half is one run, although no key has had to probe. */
  private static LongTable<?> oneRun(long[] keys) {
    LongTable<?> table = LongTable.ofKeys();
    table.reserve(keys.length);
    LongStream.of(keys).forEach(table::findOrAdd);
    assertEquals(2 * keys.length, table.slots());
    assertEquals(0, table.totalDistance);
    return table;
  }

  @Test
  void aRunOfKeysAtHomeSlowsNoMissRemovalOrWalk() {
    long[] keys = LongChosenKeys.oneForEachSlot(HUGE, 2 * HUGE);
    LongTable<?> table = oneRun(keys);
    assertAtMost(4, probes(table, LongChosenKeys.negativeAt(0, 2 * HUGE)));
    for (int round = 0; round < HUGE; round++) {
      assertTrue(table.remove(keys[0]));
      table.findOrAdd(keys[0]);
      assertEquals(HUGE - 1, table.cursor().nextSlot());
    }
    assertEquals(Probing.PLAIN, table.seed);
  }

  @Test
  void aKeyThatWouldPassAWholeRunEndsIt() {
    LongTable<?> table = oneRun(LongChosenKeys.oneForEachSlot(1 << 12, 1 << 13));
    table.findOrAdd(LongChosenKeys.negativeAt(0, 1 << 13));
    assertNotEquals(Probing.PLAIN, table.seed);
    assertEquals(1 << 13, table.slots());
    LongSoundness.check(table);
  }

  @Test
  void shrinkingDoesNotPileUpKeysThatWereApart() {
    LongTable<?> table = LongTable.ofKeys();
    table.reserve(3 << 14);
    LongStream.of(LongChosenKeys.oneForEachSlot(3000, 1 << 16)).forEach(table::findOrAdd);
    table.shrinkToFit();
    assertAtMost(4 * 3000, (double) table.totalDistance);
    LongSoundness.check(table);
  }

  @Test
  void aTableAtItsLimitRefusesToGrow() {
    LongTable<?> table = LongTable.ofNumbers();
    table.size = LongTable.LIMIT;
    String message =
        assertThrows(IllegalStateException.class, () -> table.findOrAdd(1)).getMessage();
    assertEquals("Cannot hold 805306369 elements: the limit is 805306368", message);
  }

  @Test
  void churnKeepsItsArrayAndItsShortSearches() {
    for (int live : new int[] {1000, 1535}) {
      LongTable<?> table = filledCheaply(range(live));
      long[] array = table.keys;
      int work = 0;
      for (int id = live; id < 100 * live; id++) {
        table.findOrAdd(id);
        work += probes(table, id) + probes(table, id - live);
        assertTrue(table.remove(id - live));
      }
      assertSame(array, table.keys);
      assertAtMost(4 * 100 * live, work);
      LongSoundness.check(table);
    }
  }

  @Test
  void drainingByTheFirstOrLastKeyIsLinear() {
    LongSet set = LongSet.of(range(2 * HUGE));
    while (set.len() > HUGE) {
      Iterator<Long> keys = set.asSet().iterator();
      keys.next();
      keys.remove();
    }
    while (!set.isEmpty()) {
      assertTrue(set.remove(set.iter().next()));
      assertTrue(set.remove(set.iter().tryNextBack().unwrap()));
    }
  }

  @Test
  void aTableThatWasHugeIsWalkedCopiedAndClearedInItsLength() {
    LongLongMap map = new LongLongMap();
    LongStream.range(0, 4 * HUGE).forEach(key -> map.insert(key, key));
    int capacity = map.capacity();
    map.retain((key, value) -> key < 10);
    for (int round = 0; round < HUGE / 32; round++) {
      assertEquals(45, map.values().fold(0, (sum, value) -> sum + value.hashCode()));
      assertEquals(10, map.copy().len());
    }
    for (int round = 0; round < HUGE / 2; round++) {
      map.insert(round, 1);
      assertFalse(map.isEmpty());
      if (round % 2 == 0) {
        map.clear();
      } else {
        assertEquals(1, map.drain().count());
      }
    }
    assertEquals(capacity, map.capacity());
    LongTables.check(map);
  }
}
