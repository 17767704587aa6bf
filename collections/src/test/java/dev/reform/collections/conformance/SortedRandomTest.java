package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.SMALL_INTS;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.TinyTrees;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;

class SortedRandomTest {
  private static final Comparator<String> ORDER = Comparator.nullsLast(Comparator.reverseOrder());

  @Test
  void bTreeMapWithTinyNodes() {
    maps(LONGS).play(() -> TinyTrees.<Long, String>map(null).asMap(), java.util.TreeMap::new);
  }

  @Test
  void bTreeSetWithTinyNodes() {
    sets(STRINGS).play(() -> TinyTrees.set(ORDER).asSet(), () -> new java.util.TreeSet<>(ORDER));
  }

  @Test
  void concurrentBTreeMap() {
    maps(STRINGS)
        .withoutNull()
        .play(
            () -> ConcurrentBTreeMap.from(TinyTrees.<String, String>map(ORDER)).asMap(),
            () -> new ConcurrentSkipListMap<>(ORDER));
  }

  @Test
  void treeMap() {
    maps(STRINGS).play(TreeMap::new, java.util.TreeMap::new);
  }

  @Test
  void treeMapWithComparator() {
    maps(STRINGS).play(() -> new TreeMap<>(ORDER), () -> new java.util.TreeMap<>(ORDER));
  }

  @Test
  void treeSet() {
    sets(LONGS).play(TreeSet::new, java.util.TreeSet::new);
  }

  @Test
  void vecMap() {
    maps(SMALL_INTS).withoutNull().play(() -> new VecMap<String>().asMap(), java.util.TreeMap::new);
  }

  @Test
  void bitvSet() {
    sets(SMALL_INTS).withoutNull().play(() -> new BitvSet().asSet(), java.util.TreeSet::new);
  }

  @Test
  void trieMap() {
    maps(LONGS).withoutNull().play(() -> new TrieMap<String>().asMap(), java.util.TreeMap::new);
  }

  @Test
  void trieSet() {
    sets(LONGS).withoutNull().play(() -> new TrieSet().asSet(), java.util.TreeSet::new);
  }

  private static <K> Duel<NavigableMap<K, String>, K> maps(Domain<K> keys) {
    return new Duel<>(MapMoves.navigableMap(), keys);
  }

  private static <E> Duel<NavigableSet<E>, E> sets(Domain<E> elements) {
    return new Duel<>(CollectionMoves.navigableSet(), elements);
  }
}
