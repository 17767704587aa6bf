package dev.reform.collections.conformance;

import static dev.reform.collections.conformance.Contents.put;
import static dev.reform.collections.conformance.Domain.STRINGS;
import static java.util.Comparator.naturalOrder;

import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.TinyTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The suite for a concurrent navigable map, on a tree with tiny nodes. */
class ConcurrentTestlibTest {
  @Test
  @Tag("exhaustive")
  void concurrentBTreeMap() {
    Testlib.run(
        "ConcurrentBTreeMap.asMap",
        ConcurrentNavigableMapTestSuiteBuilder.using(
                new Generators.OfSortedMap<>(
                    STRINGS,
                    naturalOrder(),
                    entries ->
                        put(
                            ConcurrentBTreeMap.from(TinyTrees.<String, String>map()).asMap(),
                            entries)))
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE));
  }
}
