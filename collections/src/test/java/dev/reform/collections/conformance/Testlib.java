package dev.reform.collections.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/**
 * Runs one of Guava's suites, whole, inside the calling test. Each method claims the features that
 * all collections of its shape have; the caller adds the rest. There is no way to suppress a case.
 */
final class Testlib {
  private static final int FAILURES_SHOWN = 5;

  private Testlib() {}

  static void list(String name, Function<List<String>, List<String>> build) {
    run(
        name,
        lists(build)
            .withFeatures(
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  /** A list of unboxed numbers, which may be asked about null but cannot hold it. */
  static <E> void numberList(String name, List<E> samples, Function<List<E>, List<E>> build) {
    run(
        name,
        ListTestSuiteBuilder.using(new Generators.OfNumberList<>(samples, build))
            .withFeatures(
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  static void fixedSizeList(String name, Function<List<String>, List<String>> build) {
    run(name, lists(build).withFeatures(ListFeature.SUPPORTS_SET, CollectionFeature.SERIALIZABLE));
  }

  /** As in java.util, a sub-list is not serializable. */
  static void subList(String name, Function<List<String>, List<String>> build) {
    run(
        name,
        lists(build)
            .withFeatures(
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  private static ListTestSuiteBuilder<String> lists(Function<List<String>, List<String>> build) {
    return ListTestSuiteBuilder.using(new Generators.OfList(build))
        .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES);
  }

  /** The first of the {@code samples} must be the one that the queue gives first. */
  static void queue(
      String name,
      List<String> samples,
      Function<List<String>, Queue<String>> build,
      Feature<?>... more) {
    run(
        name,
        QueueTestSuiteBuilder.using(new Generators.OfQueue(samples, build))
            .withFeatures(
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .withFeatures(more));
  }

  static <E> void set(String name, Domain<E> domain, Function<List<E>, Set<E>> build) {
    run(
        name,
        SetTestSuiteBuilder.using(new Generators.OfSet<>(domain, build))
            .withFeatures(setFeatures())
            .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES));
  }

  /** A set of unboxed numbers, which promises no order. */
  static <E> void numberSet(String name, Domain<E> domain, Function<List<E>, Set<E>> build) {
    run(
        name,
        SetTestSuiteBuilder.using(new Generators.OfSet<>(domain, build))
            .withFeatures(
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  static <E> void navigableSet(
      String name,
      Domain<E> domain,
      Comparator<? super E> order,
      Function<List<E>, NavigableSet<E>> build,
      Feature<?>... more) {
    run(
        name,
        NavigableSetTestSuiteBuilder.using(new Generators.OfSortedSet<>(domain, order, build))
            .withFeatures(setFeatures())
            .withFeatures(more));
  }

  private static List<Feature<?>> setFeatures() {
    return List.of(
        SetFeature.GENERAL_PURPOSE,
        CollectionFeature.KNOWN_ORDER,
        CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS,
        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  }

  static <K> void map(
      String name,
      Domain<K> keys,
      Function<List<Map.Entry<K, String>>, Map<K, String>> build,
      Feature<?>... more) {
    run(
        name,
        MapTestSuiteBuilder.using(new Generators.OfMap<>(keys, build))
            .withFeatures(mapFeatures())
            .withFeatures(MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .withFeatures(more));
  }

  /** A map whose keys or values are unboxed. The caller says which of them may be null. */
  static <K, V> void numberMap(
      String name,
      List<K> keys,
      List<V> values,
      Function<List<Map.Entry<K, V>>, Map<K, V>> build,
      Feature<?>... more) {
    run(
        name,
        MapTestSuiteBuilder.using(new Generators.OfNumberMap<>(keys, values, build))
            .withFeatures(
                mapFeatures().stream()
                    .filter(feature -> feature != MapFeature.ALLOWS_NULL_VALUES)
                    .toList())
            .withFeatures(MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .withFeatures(more));
  }

  static <K> void navigableMap(
      String name,
      Domain<K> keys,
      Comparator<? super K> order,
      Function<List<Map.Entry<K, String>>, NavigableMap<K, String>> build,
      Feature<?>... more) {
    run(
        name,
        NavigableMapTestSuiteBuilder.using(new Generators.OfSortedMap<>(keys, order, build))
            .withFeatures(mapFeatures())
            .withFeatures(CollectionFeature.KNOWN_ORDER)
            .withFeatures(more));
  }

  private static List<Feature<?>> mapFeatures() {
    return List.of(
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
        CollectionFeature.SERIALIZABLE);
  }

  static void run(String name, FeatureSpecificTestSuiteBuilder<?, ?> builder) {
    TestResult result = new TestResult();
    int cases =
        onAShallowStack(
            () -> {
              TestSuite suite =
                  builder.named(name).withFeatures(CollectionSize.ANY).createTestSuite();
              suite.run(result);
              return suite.countTestCases();
            });

    List<TestFailure> failures = Collections.list(result.errors());
    failures.addAll(Collections.list(result.failures()));
    if (!failures.isEmpty()) {
      throw report(name, result.runCount(), failures);
    }
    assertTrue(result.runCount() > 0, "the suite is empty");
    assertEquals(cases, result.runCount());
    System.out.println(name + ": " + result.runCount() + " testlib cases passed");
  }

  /** Testlib throws millions of exceptions, and each would record all of JUnit's frames. */
  private static int onAShallowStack(Supplier<Integer> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start()).join();
  }

  private static AssertionError report(String name, int cases, List<TestFailure> failures) {
    StringBuilder message =
        new StringBuilder(
            name + ": " + failures.size() + " of " + cases + " cases failed, such as");
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(failure -> message.append("\n  ").append(failure));
    return new AssertionError(message.toString(), failures.get(0).thrownException());
  }
}
