package dev.reform.collections.ints;

import static dev.reform.collections.ints.Expect.assertYields;
import static dev.reform.collections.ints.IntCollections.check;
import static dev.reform.core.Bound.excluded;
import static dev.reform.core.Bound.unbounded;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.collections.fixtures.Garbage;
import dev.reform.collections.ints.trie.TrieBranch;
import dev.reform.collections.ints.trie.TrieNode;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Items;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What TrieMap and VecMap promise beyond agreeing with a TreeMap. */
class MapsTest {
  @Test
  void aValueIsLetGoHoweverItLeaves() {
    Garbage garbage = new Garbage();
    TrieMap<Object> trie = new TrieMap<>();
    VecMap<Object> vec = new VecMap<>();
    for (int key = 0; key < 300; key++) {
      Object value = key < 250 ? garbage.watch("value " + key, new Object()) : "stays";
      trie.insert(key, value);
      vec.insert(key, value);
    }
    trie.retain((key, value) -> key % 100 > 9 || key > 250);
    vec.retain((key, value) -> key % 100 > 9 || key > 250);
    List<Items<?>> drains =
        List.of(trie.drain(excluded(99L), excluded(200L)), vec.drain(excluded(99), excluded(200)));
    List<Items<?>> rests = List.of(trie.intoValues(), vec.intoKeys());
    drains.forEach(drain -> assertEquals(90, drain.count()));
    rests.forEach(rest -> assertEquals(130, rest.take(130).count()));
    garbage.assertCollected(trie, vec, drains, rests);
  }

  @Test
  void aHandleFailsOnceAKeyIsAdded() {
    TrieMap<String> trie = TrieMap.of(5, "five");
    VecMap<String> vec = VecMap.of(5, "five");
    List<KeyMut<?, String>> handles = List.of(trie.iterMut().next(), vec.iterMut().next());
    trie.insert(1, "one");
    vec.insert(1, "one");
    for (KeyMut<?, String> handle : handles) {
      assertThrows(ConcurrentModificationException.class, handle::key);
      assertThrows(ConcurrentModificationException.class, () -> handle.set("lost"));
    }
    assertEquals(some(new KeyValue<>(1L, "one")), trie.getEntry(1));
    assertEquals("five", vec.at(5));
  }

  @Test
  void aMapCannotBeAppendedToItself() {
    TrieMap<String> trie = TrieMap.of(5, "five");
    VecMap<String> vec = VecMap.of(5, "five");
    assertThrows(IllegalArgumentException.class, () -> trie.append(trie));
    assertThrows(IllegalArgumentException.class, () -> vec.append(vec));
    trie.extend(trie);
    vec.extend(vec);
    assertEquals(Map.of(5L, "five"), trie.asMap());
    assertEquals(Map.of(5, "five"), vec.asMap());
  }

  @Test
  void aViewTreatsKeysAsTreeMapDoes() {
    NavigableMap<Long, String> view = TrieMap.of(-1, "a", 1, "b", 2, "c").asMap();
    Map<?, ?> untyped = view;
    assertThrows(ClassCastException.class, () -> untyped.get(1));
    assertThrows(NullPointerException.class, () -> view.get(null));
    assertNull(view.comparator());
    assertThrows(IllegalArgumentException.class, () -> view.subMap(1L, -1L));
    view.headMap(2L).clear();
    assertEquals(Map.of(2L, "c"), view);
    assertNotEquals(TrieMap.of(1, "a"), VecMap.of(1, "a"));
  }

  @Test
  void theDeepestTrieHoldsItsKeysInSignedOrder() {
    TreeSet<Long> keys = new TreeSet<>(LongStream.range(0, 100).boxed().toList());
    IntStream.range(0, Long.SIZE).forEach(bit -> keys.add(1L << bit));
    TrieMap<Long> map =
        keys.descendingSet().stream().collect(TrieMap.collector(key -> key, key -> -key));
    check(map);
    assertYields(keys, map.keys());
    assertEquals(0, map.range(excluded(Long.MAX_VALUE), unbounded()).len());
    assertEquals(0, map.drain(unbounded(), excluded(Long.MIN_VALUE)).len());
    for (long key : keys) {
      assertEquals(some(-key), map.take(key));
      check(map);
    }
  }

  @Test
  void splittingATrieMovesItsSubtrees() {
    TrieMap<String> map = new TrieMap<>();
    LongStream.range(0, 0x1000).forEach(key -> map.insert(key, "value"));
    TrieBranch root = (TrieBranch) map.store.root;
    TrieNode first = root.children[0];
    TrieNode last = root.children[15];
    TrieMap<String> tail = map.splitOff(0x888);
    assertSame(first, ((TrieBranch) map.store.root).children[0]);
    assertSame(last, ((TrieBranch) tail.store.root).children[15]);
  }
}
