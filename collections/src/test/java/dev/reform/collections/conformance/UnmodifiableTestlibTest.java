package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Domain.STRINGS;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The suites claim no feature that writes, so they check that every write is refused. */
class UnmodifiableTestlibTest {
  private static void list(String name, Function<List<String>, List<String>> build) {
    Testlib.run(
        name,
        ListTestSuiteBuilder.using(new Generators.OfList(build))
            .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES, CollectionFeature.SERIALIZABLE));
  }

  @Test
  void vec() {
    list("Vec.asUnmodifiableList", items -> Vec.from(items).asRef().asUnmodifiableList());
  }

  @Test
  void slice() {
    list(
        "Slice.asUnmodifiableList",
        items -> Slice.of(items.toArray(new String[0])).asUnmodifiableList());
  }

  @Test
  void denseHashSet() {
    Testlib.run(
        "DenseHashSet.asUnmodifiableSet",
        SetTestSuiteBuilder.using(
                new Generators.OfSet<>(
                    STRINGS, items -> DenseHashSet.from(items).asUnmodifiableSet()))
            .withFeatures(
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE));
  }

  @Test
  void denseHashMap() {
    Testlib.run(
        "DenseHashMap.asUnmodifiableMap",
        MapTestSuiteBuilder.using(
                new Generators.OfMap<>(
                    STRINGS, entries -> DenseHashMap.from(entries).asUnmodifiableMap()))
            .withFeatures(
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE));
  }

  @Test
  void bTreeSet() {
    Testlib.run(
        "BTreeSet.asUnmodifiableSet",
        NavigableSetTestSuiteBuilder.using(
                new Generators.OfSortedSet<String>(
                    STRINGS,
                    Comparator.naturalOrder(),
                    items -> BTreeSet.from(items).asUnmodifiableSet()))
            .withFeatures(
                CollectionFeature.KNOWN_ORDER, CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS));
  }

  @Test
  @Tag("exhaustive")
  void bTreeMap() {
    Testlib.run(
        "BTreeMap.asUnmodifiableMap",
        NavigableMapTestSuiteBuilder.using(
                new Generators.OfSortedMap<String>(
                    STRINGS,
                    Comparator.naturalOrder(),
                    entries -> BTreeMap.from(entries).asUnmodifiableMap()))
            .withFeatures(
                MapFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE));
  }
}
