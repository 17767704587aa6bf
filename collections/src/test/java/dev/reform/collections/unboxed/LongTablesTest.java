package dev.reform.collections.unboxed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Garbage;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.unboxed.table.LongChosenKeys;
import dev.reform.core.KeyValue;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import dev.reform.core.iter.Iter;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What the unboxed sets and maps promise beyond the contracts that all collections share. */
class LongTablesTest {
  private static final long[] EDGES = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE};

  private static void assertAlike(Object left, Object right) {
    assertEquals(left, right);
    assertEquals(right, left);
    assertEquals(left.hashCode(), right.hashCode());
  }

  @Test
  void addStartsFromZeroWrapsRoundAndKeepsAZero() {
    LongLongMap map = new LongLongMap();
    assertEquals(Long.MAX_VALUE, map.add(0, Long.MAX_VALUE));
    assertEquals(Long.MIN_VALUE, map.add(0, 1));
    assertEquals(0, map.add(0, Long.MIN_VALUE));
    assertEquals(LongOption.some(0), map.get(0));
    map.add(5, 9);
    map.remove(5);
    assertEquals(2, map.add(5, 2));
  }

  @Test
  void changingAValueLeavesIteratorsValid() {
    LongLongMap map = LongLongMap.of(1, 10, 2, 20, 0, 30);
    for (long key : map.keys()) {
      map.add(key, 1);
    }
    map.forEach((key, value) -> map.insert(key, 2 * value));
    assertEquals(LongLongMap.of(1, 22, 2, 42, 0, 62), map);
  }

  @Test
  void eachEqualsAndHashesAsTheBoxedCollection() {
    LongSet set = LongSet.of(EDGES);
    LongLongMap numbers = new LongLongMap();
    set.forEachLong(key -> numbers.insert(key, ~key));
    assertAlike(set, DenseHashSet.from(set));
    assertAlike(numbers, DenseHashMap.from(numbers));
    assertAlike(numbers, LongMap.from(numbers));
    assertAlike(numbers, DenseHashMap.from(numbers).asRef());
    LongMap<String> nulls = LongMap.of(0, null, -1, "a");
    assertAlike(nulls, DenseHashMap.from(nulls));
  }

  @Test
  void aViewFindsNoKeyOfAnotherClass() {
    for (Map<Long, ?> map : List.of(LongLongMap.of(1, 1).asMap(), LongMap.of(1, "a").asMap())) {
      Object value = map.values().iterator().next();
      for (Object foreign : new Object[] {null, (short) 1, 1.0, "1"}) {
        assertNull(map.get(foreign));
        assertNull(map.remove(foreign));
        assertFalse(map.remove(foreign, value));
        assertFalse(map.entrySet().remove(new KeyValue<>(foreign, value)));
      }
      assertEquals(1, map.size());
    }
  }

  @Test
  void aNullValueIsNotAnAbsentOne() {
    LongMap<String> map = LongMap.of(0, null, 7, null);
    for (long key : new long[] {0, 7}) {
      assertEquals(Option.some(null), map.get(key));
      assertNull(map.at(key));
      assertEquals(Option.some(null), Serialized.roundTrip(map).take(key));
    }
  }

  @Test
  void aKeptEntryFollowsItsKeyRoundTheEndOfTheTable() {
    long[] keys = LongChosenKeys.atTheEnd(6);
    LongLongMap map = new LongLongMap();
    LongStream.of(keys).forEach(key -> map.insert(key, key));
    List<Map.Entry<Long, Long>> entries = new ArrayList<>(map.asMap().entrySet());
    map.remove(keys[0]);
    entries.forEach(entry -> assertEquals(entry.getKey(), entry.setValue(-entry.getKey())));
    assertEquals(5, map.len());
    map.forEach((key, value) -> assertEquals(-key, value));
  }

  /** A table of this capacity is searched by another loop than a small one. */
  @Test
  void aLargeTableFindsEachKeyOfARunThatWrapsRound() {
    LongLongMap map = LongLongMap.withCapacity(100_000);
    long[] keys = LongChosenKeys.atTheEnd(1_100);
    LongStream.of(keys).limit(1_050).forEach(key -> map.insert(key, -key));
    LongTables.check(map);
    for (int i = 0; i < keys.length; i++) {
      assertEquals(LongOption.when(i < 1_050, -keys[i]), map.get(keys[i]));
    }
  }

  @Test
  void aViewsRemoveGivesTheValue() {
    long key = 1;
    assertEquals("a", LongMap.of(key, "a").asMap().remove(key));
  }

  @Test
  void aStreamThatIsRunAfterItsSetWasConsumedThrows() {
    LongSet set = LongSet.of(1);
    LongStream stream = set.stream();
    set.intoIter();
    assertThrows(IllegalStateException.class, stream::sum);
  }

  @Test
  void aStreamBindsLateAndFailsFast() {
    LongSet set = LongSet.of(1, 2);
    LongStream stream = set.stream();
    set.insert(0);
    assertArrayEquals(new long[] {0, 1, 2}, stream.sorted().toArray());
    PrimitiveIterator.OfLong keys = set.stream().iterator();
    keys.nextLong();
    set.insert(3);
    assertThrows(ConcurrentModificationException.class, keys::nextLong);
  }

  @Test
  void aSpliteratorSplitsInHalvesAndEachOfItsMethodsFailsFast() {
    LongSet set = LongSet.of(1, 2, 3, 4);
    Spliterator.OfLong back = set.spliterator();
    Spliterator.OfLong front = back.trySplit();
    assertEquals(2, front.estimateSize());
    assertNull(LongSet.of(1).spliterator().trySplit());

    LongConsumer meddle = set::remove;
    assertThrows(ConcurrentModificationException.class, () -> front.tryAdvance(meddle));
    assertThrows(ConcurrentModificationException.class, back::estimateSize);
    assertThrows(ConcurrentModificationException.class, back::trySplit);
  }

  @Test
  void aCapacityThatAlreadyHoldsLeavesIteratorsValid() {
    LongSet set = LongSet.of(1, 2);
    set.shrinkToFit();
    Iter<Long> keys = set.iter();
    set.reserve(set.capacity() - set.len());
    set.shrinkToFit();
    assertEquals(2, keys.count());
  }

  @Test
  void theViewReplacesEveryValue() {
    LongLongMap map = LongLongMap.of(0, 1, 2, 3);
    map.asMap().replaceAll((key, value) -> key - value);
    assertEquals(LongLongMap.of(0, -1, 2, -1), map);
  }

  @Test
  void aValueThatChangesItsMapWhileBeingSerializedIsCaught() {
    record Meddler(LongMap<Object> map) implements Serializable {
      @Serial
      private Object writeReplace() {
        map.clear();
        return "gone";
      }
    }
    LongMap<Object> map = LongMap.of(2, "later");
    map.insert(1, new Meddler(map));
    assertThrows(ConcurrentModificationException.class, () -> Serialized.bytes(map));
  }

  @Test
  void aConsumedMapHoldsNoValue() {
    Garbage garbage = new Garbage();
    LongMap<Object> map = LongMap.of(1, garbage.watch("value", new Object()));
    map.intoIter();
    garbage.assertCollected(map);
  }

  @Test
  void equalTablesAreSerializedAlikeWhateverTheirHashFunctions() {
    long[] keys = LongChosenKeys.atTheEnd(200);
    assertArrayEquals(Serialized.bytes(LongSet.of(keys)), Serialized.bytes(LongSet.of(keys)));
    assertEquals(LongSet.of(keys), Serialized.roundTrip(LongSet.of(keys)));
  }

  @Test
  void aRefusedCapacityNamesTheDocumentedLimit() {
    Throwable ofKeys = new LongSet().tryReserve(805_306_369).unwrapErr();
    assertTrue(ofKeys.getMessage().contains("limit is 805306368"), ofKeys::toString);
    Throwable ofPairs = LongLongMap.of(1, 1).tryReserve(805_306_368).unwrapErr();
    assertTrue(ofPairs.getMessage().contains("limit is 805306368"), ofPairs::toString);
  }
}
