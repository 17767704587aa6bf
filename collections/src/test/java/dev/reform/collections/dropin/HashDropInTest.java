package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.HashTables;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the hash drop-ins do that no comparison with their namesakes on JDK 17 can test. */
class HashDropInTest {
  private static List<Key> keys(int from, int to, Fuse fuse) {
    return IntStream.range(from, to).mapToObj(id -> new Key(id, fuse)).toList();
  }

  @Test
  @SuppressWarnings("JdkObsolete") // The model is both a List and a Deque.
  void bothEndsFollowAListThatIsMovedTheSameWay() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      LinkedList<Object> model = new LinkedList<>();
      LinkedHashSet<Object> set = new LinkedHashSet<>();
      LinkedHashMap<Object, Integer> map = new LinkedHashMap<>();
      Fuse fuse = new Fuse();
      for (int step = 0; step < 150; step++) {
        int id = random.nextInt(5 + seed);
        Object key = seed % 3 == 0 ? new Key(id, id % 2, fuse) : id;
        boolean reversed = random.nextBoolean();
        LinkedHashSet<Object> setFace = reversed ? set.reversed() : set;
        LinkedHashMap<Object, Integer> mapFace = reversed ? map.reversed() : map;
        switch (step < seed ? 0 : random.nextInt(model.isEmpty() ? 3 : 5)) {
          case 0 -> {
            assertEquals(!model.contains(key) && model.add(key), setFace.add(key));
            mapFace.put(key, id);
          }
          case 1 -> {
            model.remove(key);
            model.add(reversed ? model.size() : 0, key);
            setFace.addFirst(key);
            mapFace.putFirst(key, id);
          }
          case 2 -> {
            model.remove(key);
            model.add(reversed ? 0 : model.size(), key);
            setFace.addLast(key);
            mapFace.putLast(key, id);
          }
          case 3 -> {
            Object first = reversed ? model.removeLast() : model.removeFirst();
            assertEquals(List.of(first, first), List.of(setFace.getFirst(), setFace.removeFirst()));
            assertEquals(mapFace.firstEntry(), mapFace.pollFirstEntry());
          }
          default -> {
            Object last = reversed ? model.removeFirst() : model.removeLast();
            assertEquals(List.of(last, last), List.of(setFace.getLast(), setFace.removeLast()));
            assertEquals(mapFace.lastEntry(), mapFace.pollLastEntry());
          }
        }
        assertEquals(model, List.copyOf(set));
        assertEquals(model, List.copyOf(map.keySet()));
        HashTables.check(set.backing());
        HashTables.check(map.backing());
      }
    }
  }

  @Test
  void movingToEitherEndIsAmortisedConstant() {
    LinkedHashSet<Integer> set = new LinkedHashSet<>();
    int count = 1 << 18;
    for (int n = 1; n <= count; n++) {
      set.addLast(n);
      set.addFirst(-n);
      set.addFirst(set.getLast());
    }
    assertEquals(List.of(2 * count, count), List.of(set.size(), set.getFirst()));
  }

  @Test
  void theSequencedViewsHaveTwoEnds() {
    LinkedHashMap<String, Integer> map = new LinkedHashMap<>();
    List.of("a", "bb", "ccc", "dddd").forEach(word -> map.put(word, word.length()));
    assertEquals("[dddd, ccc, bb, a]", map.sequencedKeySet().reversed().toString());
    assertEquals(map.keySet(), map.reversed().sequencedKeySet());
    assertEquals(4, map.reversed().sequencedValues().getFirst());
    assertEquals(4, map.sequencedValues().removeLast());
    assertEquals("a", map.sequencedKeySet().removeFirst());
    map.sequencedEntrySet().getLast().setValue(0);
    assertEquals(Map.of("bb", 2, "ccc", 0), map);
    assertThrows(UnsupportedOperationException.class, () -> map.sequencedKeySet().addFirst("z"));
    assertThrows(UnsupportedOperationException.class, () -> map.firstEntry().setValue(1));
    map.sequencedValues().clear();
    assertNull(map.pollLastEntry());
    assertThrows(NoSuchElementException.class, map.sequencedEntrySet()::getFirst);
    assertThrows(NoSuchElementException.class, new LinkedHashSet<>()::removeLast);
  }

  @Test
  void aReversedViewIsCopiedInItsOwnOrder() {
    LinkedHashSet<Integer> set = new LinkedHashSet<>(List.of(1, 2, 3));
    LinkedHashMap<Integer, Integer> map = new LinkedHashMap<>();
    set.forEach(n -> map.put(n, n));
    assertSame(set, set.reversed().reversed());
    assertSame(map, map.reversed().reversed());
    assertEquals("[3, 2, 1]", Serialized.roundTrip(set.reversed()).toString());
    assertEquals("{3=3, 2=2, 1=1}", Serialized.roundTrip(map.reversed()).toString());
  }

  @Test
  void theBackingOfACacheNeitherMovesNorEvicts() {
    LinkedHashMap<Integer, Integer> cache =
        new LinkedHashMap<>(4, 1, true) {
          private static final long serialVersionUID = 1L;

          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > 2;
          }
        };
    List.of(1, 2, 1).forEach(n -> cache.put(n, n));
    cache.backing().insert(2, 0);
    cache.backing().insert(3, 3);
    assertEquals("{2=0, 1=1, 3=3}", cache.toString());
  }

  @Test
  void racingReadersGetOneBacking() {
    for (int round = 0; round < 200; round++) {
      HashMap<Integer, Integer> map = new HashMap<>(Map.of(1, 1));
      Set<Object> backings = Collections.newSetFromMap(new IdentityHashMap<>());
      backings.addAll(IntStream.range(0, 4).parallel().mapToObj(n -> map.backing()).toList());
      assertEquals(1, backings.size());
    }
  }

  @Test
  void aMapMadeWithoutAConstructorIsEmpty() throws ReflectiveOperationException {
    Field table = HashMap.class.getDeclaredField("table");
    table.setAccessible(true);
    LinkedHashMap<String, Integer> map = new LinkedHashMap<>();
    table.set(map, null);
    assertNull(map.put("a", 1));
    assertEquals(Map.of("a", 1), map);
  }

  @Test
  void aCopyFilesChangedKeysAfresh() {
    for (int size : new int[] {3, 30}) {
      List<Key> keys = keys(0, size, new Fuse());
      HashMap<Key, Integer> map = new HashMap<>();
      keys.forEach(key -> map.put(key, 0));
      keys.forEach(key -> key.become(key.id() + 1000));
      assertTrue(new HashMap<>(map).keySet().containsAll(keys));
      assertTrue(new HashSet<>(map.keySet()).containsAll(keys));
    }
  }

  @Test
  void elementsThatHaveBecomeEqualAreReadAsOne() {
    List<Integer> changed = new java.util.ArrayList<>();
    HashSet<List<Integer>> set = new HashSet<>(List.of(List.of(1), changed, List.of(2)));
    changed.add(1);
    assertEquals("[[1], [2]]", Serialized.roundTrip(set).toString());
  }

  @Test
  void aSubclassRemovesALongListInLinearTime() {
    Fuse fuse = new Fuse();
    HashSet<Key> set =
        new HashSet<>(keys(0, 2000, fuse)) {
          private static final long serialVersionUID = 1L;
        };
    assertTrue(fuse.callsDuring(() -> set.removeAll(keys(1000, 5000, fuse))) < 50_000);
    assertTrue(fuse.callsDuring(() -> set.retainAll(keys(500, 5000, fuse))) < 50_000);
    assertEquals(keys(500, 1000, fuse), List.copyOf(set));
  }

  @Test
  void theValuesOfAnyMapAreRemovedInLinearTime() {
    List<Supplier<Map<Integer, Key>>> maps =
        List.of(
            HashMap::new,
            java.util.HashMap::new,
            java.util.LinkedHashMap::new,
            java.util.TreeMap::new,
            ConcurrentHashMap::new);
    for (Supplier<Map<Integer, Key>> empty : maps) {
      Fuse fuse = new Fuse();
      Map<Integer, Key> map = empty.get();
      keys(1000, 5000, fuse).forEach(key -> map.put(key.id(), key));
      for (Set<Key> set : List.<Set<Key>>of(new HashSet<>(), new TreeSet<>())) {
        set.addAll(keys(0, 2000, fuse));
        assertTrue(fuse.callsDuring(() -> set.removeAll(map.values())) < 100_000);
        assertEquals(1000, set.size());
      }
    }
  }

  @Test
  void removingSequencedValuesIsLinear() {
    Fuse fuse = new Fuse();
    LinkedHashMap<Integer, Key> map = new LinkedHashMap<>();
    keys(1000, 5000, fuse).forEach(key -> map.put(key.id(), key));
    Set<Key> set = new HashSet<>(keys(0, 2000, fuse));
    assertTrue(fuse.callsDuring(() -> set.removeAll(map.sequencedValues().reversed())) < 100_000);
    assertEquals(1000, set.size());
  }

  @Test
  @SuppressWarnings("UndefinedEquals") // In java.util they are one object.
  void theValuesOfOneMapAreEqualAndThoseOfTwoAreNot() {
    for (Map<Integer, Integer> map :
        List.<Map<Integer, Integer>>of(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>())) {
      assertTrue(map.values().equals(map.values()));
      assertEquals(map.values().hashCode(), map.values().hashCode());
      assertFalse(map.values().equals(new TreeMap<>(map).values()));
    }
    TreeMap<Integer, Integer> sorted = new TreeMap<>(Map.of(1, 1, 2, 2));
    assertFalse(sorted.headMap(2).values().equals(sorted.tailMap(2).values()));
  }

  @Test
  @SuppressWarnings("serial")
  void anEvictedEntryKeepsItsValueWhenItsKeyReturns() {
    List<Map.Entry<String, Integer>> evicted = new ArrayList<>();
    Map<String, Integer> cache =
        new LinkedHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > 1 && evicted.add(eldest);
          }
        };
    cache.put("a", 1);
    cache.put("b", 2);
    cache.put("a", 3);
    assertEquals(1, evicted.get(0).setValue(0));
    assertEquals(Map.of("a", 3), cache);
  }

  @Test
  @SuppressWarnings({"IdentityHashMapUsage", "IdentityHashMapBoxing"}) // Only its values are used.
  void valuesThatGoByIdentityKeepTheirMeaning() {
    Map<Integer, Key> map = new IdentityHashMap<>();
    keys(0, 100, new Fuse()).forEach(key -> map.put(key.id(), key));
    Collection<Key> set = new HashSet<>(keys(0, 100, new Fuse()));
    assertFalse(set.removeAll(map.values()));
  }
}
