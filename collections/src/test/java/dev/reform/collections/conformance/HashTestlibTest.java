package dev.reform.collections.conformance;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static dev.reform.collections.conformance.Contents.addedAmongOthers;
import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Contents.putAmongOthers;
import static dev.reform.collections.conformance.Domain.COLLIDING;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import org.junit.jupiter.api.Test;

class HashTestlibTest {
  @Test
  void denseHashMap() {
    Testlib.map(
        "DenseHashMap.asMap",
        STRINGS,
        entries -> put(new DenseHashMap<String, String>().asMap(), entries),
        KNOWN_ORDER);
  }

  @Test
  void denseHashMapWithCollisions() {
    Testlib.map(
        "DenseHashMap.asMap, colliding",
        COLLIDING,
        entries -> putAmongOthers(new DenseHashMap<String, String>().asMap(), COLLIDING, entries),
        KNOWN_ORDER);
  }

  @Test
  void denseHashSet() {
    Testlib.set("DenseHashSet.asSet", STRINGS, items -> DenseHashSet.from(items).asSet());
  }

  @Test
  void denseHashSetWithCollisions() {
    Testlib.set(
        "DenseHashSet.asSet, colliding",
        COLLIDING,
        items -> addedAmongOthers(new DenseHashSet<String>().asSet(), COLLIDING, items));
  }

  /** Using a key moves it, so the order is not known, as in an access-ordered LinkedHashMap. */
  @Test
  void lruCache() {
    Testlib.map(
        "LruCache.asMap",
        STRINGS,
        entries -> put(new LruCache<String, String>(100).asMap(), entries));
  }

  @Test
  void lruCacheWithCollisions() {
    Testlib.map(
        "LruCache.asMap, colliding",
        COLLIDING,
        entries -> putAmongOthers(new LruCache<String, String>(100).asMap(), COLLIDING, entries));
  }

  @Test
  void hashMap() {
    Testlib.map("HashMap", STRINGS, entries -> put(new HashMap<>(), entries), KNOWN_ORDER);
  }

  @Test
  void hashMapWithCollisions() {
    Testlib.map(
        "HashMap, colliding",
        COLLIDING,
        entries -> putAmongOthers(new HashMap<>(), COLLIDING, entries),
        KNOWN_ORDER);
  }

  @Test
  void linkedHashMap() {
    Testlib.map(
        "LinkedHashMap", STRINGS, entries -> put(new LinkedHashMap<>(), entries), KNOWN_ORDER);
  }

  @Test
  void linkedHashMapInAccessOrder() {
    Testlib.map(
        "LinkedHashMap, access order",
        STRINGS,
        entries -> put(new LinkedHashMap<>(16, 0.75f, true), entries));
  }

  /** A key that is put goes last in the map, and so first in the view. */
  @Test
  void linkedHashMapReversed() {
    Testlib.map(
        "LinkedHashMap.reversed",
        STRINGS,
        entries -> put(new LinkedHashMap<String, String>().reversed(), entries));
  }

  @Test
  void linkedHashSet() {
    Testlib.set("LinkedHashSet", STRINGS, LinkedHashSet::new);
  }

  @Test
  void linkedHashSetReversed() {
    Testlib.set(
        "LinkedHashSet.reversed",
        STRINGS,
        items -> {
          LinkedHashSet<String> reversed = new LinkedHashSet<String>().reversed();
          items.stream().distinct().forEach(reversed::addLast);
          return reversed;
        });
  }

  @Test
  void hashSet() {
    Testlib.set("HashSet", STRINGS, HashSet::new);
  }

  @Test
  void hashSetWithCollisions() {
    Testlib.set(
        "HashSet, colliding",
        COLLIDING,
        items -> addedAmongOthers(new HashSet<>(), COLLIDING, items));
  }
}
