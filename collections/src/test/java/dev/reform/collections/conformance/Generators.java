package dev.reform.collections.conformance;

import com.google.common.collect.testing.Helpers;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestQueueGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Adapts a function that builds a collection from its contents to testlib's generators. */
final class Generators {
  private Generators() {}

  /** Its public methods are those that all of testlib's generators declare. */
  abstract static class Base<E, C> {
    private final Class<?> type;
    private final List<E> samples;
    private final Function<List<E>, ? extends C> build;

    Base(Class<?> type, List<E> samples, Function<List<E>, ? extends C> build) {
      this.type = type;
      this.samples = samples;
      this.build = build;
    }

    public SampleElements<E> samples() {
      return new SampleElements<>(
          samples.get(0), samples.get(1), samples.get(2), samples.get(3), samples.get(4));
    }

    @SuppressWarnings("unchecked")
    public C create(Object... elements) {
      List<E> contents = new ArrayList<>();
      for (Object element : elements) {
        contents.add((E) element);
      }
      return build.apply(contents);
    }

    public E[] createArray(int length) {
      return array(type, length);
    }

    public Iterable<E> order(List<E> insertionOrder) {
      return insertionOrder;
    }
  }

  static final class OfList extends Base<String, List<String>>
      implements TestListGenerator<String> {
    OfList(Function<List<String>, List<String>> build) {
      super(String.class, Domain.STRINGS.samples(), build);
    }
  }

  static final class OfNumberList<E> extends Base<E, List<E>> implements TestListGenerator<E> {
    OfNumberList(List<E> samples, Function<List<E>, List<E>> build) {
      super(samples.get(0).getClass(), samples, build);
    }
  }

  static final class OfQueue extends Base<String, Queue<String>>
      implements TestQueueGenerator<String> {
    OfQueue(List<String> samples, Function<List<String>, Queue<String>> build) {
      super(String.class, samples, build);
    }
  }

  static final class OfSet<E> extends Base<E, Set<E>> implements TestSetGenerator<E> {
    OfSet(Domain<E> domain, Function<List<E>, Set<E>> build) {
      super(domain.type(), domain.samples(), build);
    }
  }

  static final class OfSortedSet<E> extends Base<E, SortedSet<E>>
      implements TestSortedSetGenerator<E> {
    private final Domain<E> domain;
    private final Comparator<? super E> order;

    OfSortedSet(
        Domain<E> domain,
        Comparator<? super E> order,
        Function<List<E>, ? extends SortedSet<E>> build) {
      super(domain.type(), domain.samples(), build);
      this.domain = domain;
      this.order = order;
    }

    @Override
    public Iterable<E> order(List<E> insertionOrder) {
      insertionOrder.sort(order);
      return insertionOrder;
    }

    @Override
    public E belowSamplesLesser() {
      return domain.get(0);
    }

    @Override
    public E belowSamplesGreater() {
      return domain.get(1);
    }

    @Override
    public E aboveSamplesLesser() {
      return domain.get(Domain.SIZE - 2);
    }

    @Override
    public E aboveSamplesGreater() {
      return domain.get(Domain.SIZE - 1);
    }
  }

  abstract static class MapBase<K, M> extends Base<Map.Entry<K, String>, M> {
    final Domain<K> keys;

    MapBase(Domain<K> keys, Function<List<Map.Entry<K, String>>, ? extends M> build) {
      super(Map.Entry.class, keys.samples().stream().map(Generators::entry).toList(), build);
      this.keys = keys;
    }

    public K[] createKeyArray(int length) {
      return array(keys.type(), length);
    }

    public String[] createValueArray(int length) {
      return new String[length];
    }
  }

  static final class OfMap<K> extends MapBase<K, Map<K, String>>
      implements TestMapGenerator<K, String> {
    OfMap(Domain<K> keys, Function<List<Map.Entry<K, String>>, Map<K, String>> build) {
      super(keys, build);
    }
  }

  static final class OfNumberMap<K, V> extends Base<Map.Entry<K, V>, Map<K, V>>
      implements TestMapGenerator<K, V> {
    private final Class<?> keyType;
    private final Class<?> valueType;

    OfNumberMap(List<K> keys, List<V> values, Function<List<Map.Entry<K, V>>, Map<K, V>> build) {
      super(
          Map.Entry.class,
          IntStream.range(0, 5)
              .mapToObj(i -> Helpers.mapEntry(keys.get(i), values.get(i)))
              .toList(),
          build);
      keyType = keys.get(0).getClass();
      valueType = values.get(0).getClass();
    }

    @Override
    public K[] createKeyArray(int length) {
      return array(keyType, length);
    }

    @Override
    public V[] createValueArray(int length) {
      return array(valueType, length);
    }
  }

  static final class OfSortedMap<K> extends MapBase<K, SortedMap<K, String>>
      implements TestSortedMapGenerator<K, String> {
    private final Comparator<? super K> order;

    OfSortedMap(
        Domain<K> keys,
        Comparator<? super K> order,
        Function<List<Map.Entry<K, String>>, ? extends SortedMap<K, String>> build) {
      super(keys, build);
      this.order = order;
    }

    @Override
    public Iterable<Map.Entry<K, String>> order(List<Map.Entry<K, String>> insertionOrder) {
      insertionOrder.sort(Map.Entry.comparingByKey(order));
      return insertionOrder;
    }

    @Override
    public Map.Entry<K, String> belowSamplesLesser() {
      return entry(keys.get(0));
    }

    @Override
    public Map.Entry<K, String> belowSamplesGreater() {
      return entry(keys.get(1));
    }

    @Override
    public Map.Entry<K, String> aboveSamplesLesser() {
      return entry(keys.get(Domain.SIZE - 2));
    }

    @Override
    public Map.Entry<K, String> aboveSamplesGreater() {
      return entry(keys.get(Domain.SIZE - 1));
    }
  }

  private static <K> Map.Entry<K, String> entry(K key) {
    return Helpers.mapEntry(key, "value of " + key);
  }

  @SuppressWarnings("unchecked")
  private static <T> T[] array(Class<?> type, int length) {
    return (T[]) Array.newInstance(type, length);
  }
}
