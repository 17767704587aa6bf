package dev.reform.collections.hash;

import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.Entry;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LruCacheTest {
  @Property(tries = 60, seed = "1")
  void evictsAsAnAccessOrderedLinkedHashMapDoes(@ForAll Domain domain, @ForAll long seed) {
    Random random = new Random(seed);
    List<Object> evicted = new ArrayList<>();
    LruCache<Object, Integer> cache =
        new LruCache<>(20, (key, value) -> evicted.add(new KeyValue<>(key, value)));
    Map<Object, Integer> model = new LinkedHashMap<>(16, 0.75f, true);
    for (int step = 0; step < 400; step++) {
      Object key = domain.key(random.nextInt(50));
      boolean borrowed = random.nextBoolean();
      StandIn borrow = new StandIn(key);
      switch (random.nextInt(12)) {
        case 0 -> assertValue(model.get(key), borrowed ? cache.get(borrow) : cache.get(key));
        case 1 ->
            assertValue(
                model.get(key),
                (borrowed ? cache.getMut(borrow) : cache.getMut(key)).map(Mut::get));
        case 2 ->
            assertValue(
                model.get(key),
                (borrowed ? cache.getEntry(borrow) : cache.getEntry(key)).map(KeyValue::value));
        case 3 ->
            assertValue(
                new LinkedHashMap<>(model).get(key),
                borrowed ? cache.peek(borrow) : cache.peek(key));
        case 4 -> assertValue(model.remove(key), borrowed ? cache.take(borrow) : cache.take(key));
        case 5 ->
            assertEquals(
                model.computeIfAbsent(key, absent -> 7),
                (borrowed ? cache.entry(borrow) : cache.entry(key)).orInsert(7));
        case 6 -> cache.setCapacity(random.nextInt(4) == 0 ? 1 + random.nextInt(8) : 30);
        case 7 -> cache.shrinkToFit();
        default -> assertValue(model.put(key, step), cache.insert(key, step));
      }
      assertEquals(trim(model, cache.capacity()), evicted);
      evicted.clear();
      assertEquals(new ArrayList<>(model.entrySet()), cache.stream().toList());
      HashTables.check(cache);
    }
  }

  private static void assertValue(Integer expected, Option<Integer> actual) {
    assertEquals(Option.ofNullable(expected), actual);
  }

  private static List<Object> trim(Map<Object, Integer> model, int capacity) {
    List<Object> evicted = new ArrayList<>();
    while (model.size() > capacity) {
      Object oldest = model.keySet().iterator().next();
      evicted.add(new KeyValue<>(oldest, model.remove(oldest)));
    }
    return evicted;
  }

  private static LruCache<Integer, Integer> full(int capacity) {
    return LruCache.from(capacity, Items.range(0, capacity).map(n -> Map.entry(n, -n)));
  }

  private static List<Integer> keys(LruCache<Integer, ?> cache) {
    return cache.keys().stream().toList();
  }

  @Test
  void aCapacityIsFromOneToTheLimit() {
    assertEquals(1, new LruCache<>(1).capacity());
    assertEquals(805_306_367, new LruCache<>(805_306_367).capacity());
    for (int capacity : new int[] {0, 805_306_368}) {
      assertThrows(IllegalArgumentException.class, () -> new LruCache<>(capacity));
      assertThrows(IllegalArgumentException.class, () -> full(2).setCapacity(capacity));
    }
  }

  @Test
  void memoryFollowsTheCapacity() {
    LruCache<Integer, Integer> cache = full(100);
    cache.extend(Items.range(100, 1_000).map(n -> Map.entry(n, n)));
    assertEquals(101, cache.table.capacity());
    cache.setCapacity(50);
    assertEquals(101, cache.table.capacity());
    cache.setCapacity(10);
    assertEquals(10, cache.table.capacity());
  }

  @Test
  void raisingTheCapacityByOnesGrowsTheTableInStrides() {
    LruCache<Integer, Integer> cache = new LruCache<>(1);
    long allocated = 0;
    for (int i = 1, last = 0; i <= 30_000; i++) {
      cache.setCapacity(i + 1);
      cache.setCapacity(i);
      cache.insert(i, i);
      allocated += cache.table.capacity() == last ? 0 : cache.table.capacity();
      last = cache.table.capacity();
    }
    assertEquals(30_000, cache.len());
    assertTrue(allocated < 10 * 30_000, allocated + " positions");
  }

  @Test
  void aListenerThatThrowsDoesNotStopTheCapacityFromFalling() {
    List<Integer> evicted = new ArrayList<>();
    LruCache<Integer, Integer> cache =
        new LruCache<>(
            5,
            (key, value) -> {
              evicted.add(key);
              throw new ArithmeticException("at " + key);
            });
    cache.extend(full(5));
    assertEquals(
        "at 0", assertThrows(ArithmeticException.class, () -> cache.setCapacity(2)).getMessage());
    assertEquals(2, cache.capacity());
    assertEquals(List.of(3, 4), keys(cache));
    assertEquals(List.of(0, 1, 2), evicted);
    HashTables.check(cache);
  }

  @Test
  void onlyARefreshThatMovesAKeyEndsAnIterator() {
    LruCache<Integer, Integer> cache = full(3);
    Iter<Integer> keys = cache.keys();
    assertEquals(-2, cache.at(2));
    assertEquals(0, keys.next());
    assertEquals(-1, cache.at(1));
    assertThrows(ConcurrentModificationException.class, keys::next);
    assertEquals(List.of(0, 2, 1), keys(cache));
  }

  @Test
  void comparingRefreshesNothing() {
    LruCache<Integer, Integer> cache = full(3);
    LruCache<Integer, Integer> other = full(3);
    other.get(0);
    assertEquals(cache, other);
    assertEquals(cache.asMap(), other.asMap());
    assertEquals(List.of(0, 1, 2), keys(cache));
    assertEquals(List.of(1, 2, 0), keys(other));
    assertNotEquals(cache.asMap(), full(2).asMap());
  }

  @Test
  void theViewRefreshesAKeyThatItReadsOrWrites() {
    LruCache<Integer, Integer> cache = full(4);
    Map<Integer, Integer> view = cache.asMap();
    assertEquals(-1, view.get(1));
    assertEquals(7, view.getOrDefault(9, 7));
    assertEquals(5, view.merge(0, 5, Integer::sum));
    assertFalse(view.replace(2, 99, 0));
    view.putAll(cache.asMap());
    assertEquals(List.of(2, 3, 1, 0), keys(cache));
    view.putAll(Map.of(3, 3));
    assertEquals(List.of(2, 1, 0, 3), keys(cache));
  }

  @Test
  void aListenerNeverSeesTheCacheOverItsCapacity() {
    AtomicReference<LruCache<Integer, Integer>> cache = new AtomicReference<>();
    List<Integer> spare = new ArrayList<>();
    cache.set(
        new LruCache<>(4, (key, value) -> spare.add(cache.get().capacity() - cache.get().len())));
    cache.get().extend(full(4));
    cache.get().setCapacity(1);
    assertEquals(List.of(0, 0, 0), spare);
  }

  @Test
  void aListenerThatThrowsLeavesTheInsertionAndTheEviction() {
    LruCache<Integer, Integer> cache =
        new LruCache<>(
            1,
            (key, value) -> {
              throw new ArithmeticException();
            });
    cache.insert(1, 1);
    assertThrows(ArithmeticException.class, () -> cache.insert(2, 2));
    assertEquals(List.of(2), keys(cache));
    assertThrows(ArithmeticException.class, () -> cache.copy().insert(3, 3));
  }

  @Test
  void anEntryFollowsItsKeyWhenTheListenerUsesTheCache() {
    AtomicReference<Runnable> reaction = new AtomicReference<>();
    LruCache<Integer, Integer> cache = new LruCache<>(2, (key, value) -> reaction.get().run());
    cache.extend(full(2));

    reaction.set(() -> {});
    Entry<Integer, Integer> kept = cache.entry(9);
    kept.insert(90);
    assertEquals(some(90), kept.get());

    reaction.set(cache::shrinkToFit);
    Entry<Integer, Integer> moved = cache.entry(2);
    moved.insert(20);
    assertEquals(some(20), moved.get());

    reaction.set(cache::clear);
    Entry<Integer, Integer> gone = cache.entry(3);
    gone.insert(30);
    assertFalse(gone.isOccupied());
    HashTables.check(cache);
  }

  @Test
  void appendingAndCollectingKeepTheNewest() {
    LruCache<Integer, Integer> cache = full(2);
    LruCache<Integer, Integer> other = full(5);
    cache.append(other);
    assertEquals(List.of(3, 4), keys(cache));
    assertTrue(other.isEmpty());
    assertEquals(
        List.of(2, 1), keys(Stream.of(1, 3, 2, 1).collect(LruCache.collector(2, n -> n, n -> n))));
  }
}
