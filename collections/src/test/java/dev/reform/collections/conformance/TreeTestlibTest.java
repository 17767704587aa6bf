package dev.reform.collections.conformance;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_ANY_NULL_QUERIES;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEYS;
import static dev.reform.collections.conformance.Contents.added;
import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Domain.LONGS;
import static dev.reform.collections.conformance.Domain.STRINGS;
import static java.util.Comparator.naturalOrder;

import dev.reform.collections.conformance.Domain.NullAmongSamples;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.TinyTrees;
import java.util.Comparator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The suite for a navigable map is by far the longest, so only one is run by default. */
class TreeTestlibTest {
  private static final Comparator<String> WITH_NULL = NullAmongSamples.INSTANCE;

  @Test
  @Tag("exhaustive")
  void bTreeMap() {
    Testlib.navigableMap(
        "BTreeMap.asMap",
        LONGS,
        naturalOrder(),
        entries -> put(new BTreeMap<Long, String>().asMap(), entries));
  }

  @Test
  @Tag("exhaustive")
  void bTreeMapWithTinyNodes() {
    Testlib.navigableMap(
        "BTreeMap.asMap, tiny nodes",
        STRINGS,
        naturalOrder(),
        entries -> put(TinyTrees.<String, String>map(null).asMap(), entries));
  }

  @Test
  void bTreeSet() {
    Testlib.navigableSet(
        "BTreeSet.asSet",
        LONGS,
        naturalOrder(),
        items -> added(new BTreeSet<Long>().asSet(), items));
  }

  @Test
  void bTreeSetWithTinyNodes() {
    Testlib.navigableSet(
        "BTreeSet.asSet, tiny nodes",
        STRINGS,
        naturalOrder(),
        items -> added(TinyTrees.<String>set(null).asSet(), items));
  }

  @Test
  void treeMap() {
    Testlib.navigableMap(
        "TreeMap", STRINGS, naturalOrder(), entries -> put(new TreeMap<>(), entries));
  }

  @Test
  @Tag("exhaustive")
  void treeMapThatAllowsNull() {
    Testlib.navigableMap(
        "TreeMap, with a comparator",
        STRINGS,
        WITH_NULL,
        entries -> put(new TreeMap<>(WITH_NULL), entries),
        ALLOWS_NULL_KEYS,
        ALLOWS_ANY_NULL_QUERIES);
  }

  @Test
  void treeSet() {
    Testlib.navigableSet("TreeSet", STRINGS, naturalOrder(), TreeSet::new);
  }

  @Test
  void treeSetThatAllowsNull() {
    Testlib.navigableSet(
        "TreeSet, with a comparator",
        STRINGS,
        WITH_NULL,
        items -> added(new TreeSet<>(WITH_NULL), items),
        ALLOWS_NULL_VALUES);
  }
}
