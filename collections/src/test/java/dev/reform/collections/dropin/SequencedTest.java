package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The answers of the methods that JDK 21 gave LinkedHashMap. */
class SequencedTest {
  private final LinkedHashMap<String, Integer> map = new LinkedHashMap<>();

  SequencedTest() {
    List.of("a", "bb", "ccc", "dddd").forEach(word -> map.put(word, word.length()));
  }

  @Test
  void aPutAtEitherEndGivesTheOldValue() {
    assertEquals(4, map.putFirst("dddd", 40));
    assertEquals(1, map.putLast("a", 10));
    assertEquals(2, map.reversed().putFirst("bb", 20));
    assertEquals(3, map.reversed().putLast("ccc", 30));
    assertEquals(10, map.reversed().put("a", 11));
    assertEquals("{ccc=30, dddd=40, a=11, bb=20}", map.toString());
  }

  @Test
  void aReversedMapIsWalkedBackwards() {
    Map<String, Integer> reversed = map.reversed();
    assertEquals("[dddd, ccc, bb, a][4, 3, 2, 1]", "" + reversed.keySet() + reversed.values());
    List<String> seen = new ArrayList<>();
    reversed.replaceAll((key, value) -> seen.add(key) ? seen.size() : 0);
    reversed.forEach((key, value) -> seen.add(key + value));
    assertEquals("[dddd, ccc, bb, a, dddd1, ccc2, bb3, a4]", seen.toString());
  }

  @Test
  void aReversedMapIsStreamedAndSiftedBackwards() {
    Set<String> keys = map.reversed().keySet();
    assertEquals(List.of("dddd", "ccc", "bb", "a"), keys.stream().toList());
    List<String> seen = new ArrayList<>();
    assertTrue(keys.removeIf(key -> seen.add(key) && seen.size() == 1));
    assertFalse(keys.removeIf("dddd"::equals));
    assertEquals("{a=1, bb=2, ccc=3}", map.toString());
  }

  @Test
  @SuppressWarnings("serial")
  void aReversedCacheEvictsAsItsMapDoes() {
    LinkedHashMap<Integer, Integer> cache =
        new LinkedHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > 2;
          }
        };
    List.of(1, 2, 3).forEach(key -> cache.reversed().putIfAbsent(key, key));
    assertEquals("{2=2, 3=3}", cache.toString());
  }

  @Test
  @SuppressWarnings("serial")
  void aSubclassEvictsNothingUnlessItSaysSo() {
    Map<String, Integer> subclass = new LinkedHashMap<>() {};
    map.forEach(subclass::put);
    assertEquals(map, subclass);
  }

  @Test
  @SuppressWarnings("serial")
  void theEldestThatGoesIsTheOneThatWasOffered() {
    Map<Integer, Integer> cache =
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > 2 && get(eldest.getKey()) != null;
          }
        };
    cache.put(0, 0);
    cache.put(1, 1);
    cache.remove(0);
    cache.put(2, 2);
    cache.put(3, 3);
    assertEquals("{2=2, 3=3}", cache.toString());
  }

  @Test
  void aViewTellsWhetherItFoundAnything() {
    SequencedView<Integer> values = map.sequencedValues();
    assertTrue(values.contains(1) && values.remove(1));
    assertFalse(values.contains(1) || values.remove(1));
    assertTrue(values.removeAll(List.of(2)) && values.removeIf(n -> n == 3));
    assertFalse(values.removeAll(List.of(2)) || values.removeIf(n -> n == 3));
    assertFalse(values.retainAll(List.of(4)));
    assertTrue(values.retainAll(List.of()) && map.isEmpty());
  }

  @Test
  void aViewOfTheKeysIsASet() {
    Set<String> keys = map.sequencedKeySet().reversed();
    List<String> seen = new ArrayList<>();
    keys.forEach(seen::add);
    assertEquals(List.of("dddd", "ccc", "bb", "a"), seen);
    assertEquals(keys, Set.copyOf(seen));
    assertEquals(Set.copyOf(seen).hashCode(), keys.hashCode());
    assertNotEquals(keys, Set.of("a"));
  }
}
