package dev.reform.collections.conformance;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static dev.reform.collections.conformance.Contents.addedAmongOthers;
import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Contents.putAmongOthers;
import static dev.reform.collections.conformance.Domain.COLLIDING;
import static dev.reform.collections.conformance.Domain.STRINGS;

import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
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
