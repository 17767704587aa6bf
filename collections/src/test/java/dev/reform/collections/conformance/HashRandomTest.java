package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Domain.COLLIDING;
import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The models are the linked tables, which answer as HashMap and HashSet do but in our order. */
class HashRandomTest {
  private static final int CACHE_CAPACITY = 300;

  @Test
  void denseHashMap() {
    maps(LONGS).play(() -> new DenseHashMap<Long, String>().asMap(), LinkedHashMap::new);
  }

  @Test
  void denseHashSet() {
    sets(LONGS).play(() -> new DenseHashSet<Long>().asSet(), LinkedHashSet::new);
  }

  @Test
  void lruCache() {
    maps(STRINGS).play(() -> new LruCache<String, String>(CACHE_CAPACITY).asMap(), Lru::new);
  }

  @Test
  void hashMap() {
    maps(STRINGS).play(HashMap::new, LinkedHashMap::new);
  }

  @Test
  void hashMapWithCollisions() {
    maps(COLLIDING).play(HashMap::new, LinkedHashMap::new);
  }

  @Test
  void hashSet() {
    sets(STRINGS).play(HashSet::new, LinkedHashSet::new);
  }

  @Test
  void hashSetWithCollisions() {
    sets(COLLIDING).play(HashSet::new, LinkedHashSet::new);
  }

  @Test
  void linkedHashMap() {
    maps(LONGS).play(dev.reform.collections.dropin.LinkedHashMap::new, LinkedHashMap::new);
  }

  @Test
  void linkedHashMapAsACache() {
    maps(STRINGS).play(DropInLru::new, Lru::new);
  }

  @Test
  void linkedHashMapAsACacheWithCollisions() {
    maps(COLLIDING).play(DropInLru::new, Lru::new);
  }

  @Test
  void linkedHashSet() {
    sets(LONGS).play(dev.reform.collections.dropin.LinkedHashSet::new, LinkedHashSet::new);
  }

  private static <K> Duel<Map<K, String>, K> maps(Domain<K> keys) {
    return new Duel<>(MapMoves.map(), keys);
  }

  private static <E> Duel<Set<E>, E> sets(Domain<E> elements) {
    return new Duel<>(CollectionMoves.set(), elements);
  }

  private static final class DropInLru
      extends dev.reform.collections.dropin.LinkedHashMap<String, String> {
    private static final long serialVersionUID = 1L;

    DropInLru() {
      super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
      return size() > CACHE_CAPACITY;
    }
  }

  private static final class Lru extends LinkedHashMap<String, String> {
    private static final long serialVersionUID = 1L;

    Lru() {
      super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
      return size() > CACHE_CAPACITY;
    }
  }
}
