package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.key;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;
import static dev.reform.bench.workload.Loops.weigh;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.core.KeyValue;
import it.unimi.dsi.fastutil.objects.Object2ObjectMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectMaps;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;

/** DenseHashMap and DenseHashSet beside other hash tables. */
public final class HashWorkload implements Workload {
  /** Returns an empty hash map of a contender other than ours. */
  static <K> Map<K, Integer> emptyPeer(Contender contender) {
    return switch (contender) {
      case JAVA_UTIL -> new HashMap<>();
      case ECLIPSE -> new UnifiedMap<>();
      case FASTUTIL -> new Object2ObjectOpenHashMap<>();
      case DROP_IN -> new dev.reform.collections.dropin.HashMap<>();
      default -> throw new IllegalArgumentException(contender.id() + " has no java.util.Map");
    };
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (row.operation().equals("contains")) {
      return contains(row, contender, input);
    }
    return contender == Contender.REFORM ? ours(row, input) : peer(row, contender, input);
  }

  private static Batch contains(Row row, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> {
        DenseHashSet<Object> set = new DenseHashSet<>();
        yield Sets.contains(input, set::insert, set::contains);
      }
      case JAVA_UTIL -> Sets.contains(input, new HashSet<>());
      case DROP_IN -> Sets.contains(input, new dev.reform.collections.dropin.HashSet<>());
      default -> throw row.unsupported(contender);
    };
  }

  private static Batch ours(Row row, Input input) {
    if (row.operation().equals("build")) {
      return build(input.builds(), input.size());
    }
    DenseHashMap<Object, Integer> map = fill(input.keys(), 0, input.size());
    return switch (row.operation()) {
      case "hit" -> get(map, input.hits());
      case "miss" -> get(map, input.misses());
      case "churn" -> churn(map, input.churn());
      case "pop" -> steps(Loops.ENDLESS, i -> popAndPutBack(map));
      case "entry" -> entry(map, input.hits());
      case "getMut" -> getMut(map, input.hits());
      case "for-each" -> passes(map.len(), () -> loop(map));
      case "forEach" -> callBack(map.len(), map::forEach);
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch peer(Row row, Contender contender, Input input) {
    if (row.operation().equals("build")) {
      return Maps.build(() -> emptyPeer(contender), input);
    }
    if (row.operation().equals("pop")) {
      // Of the peers, only this one knows which entry is the oldest.
      Map<Object, Integer> linked = Maps.fill(new LinkedHashMap<>(), input);
      return steps(Loops.ENDLESS, i -> popAndPutBack(linked));
    }
    Map<Object, Integer> map = Maps.fill(emptyPeer(contender), input);
    return switch (row.operation()) {
      case "hit" -> Maps.get(map, input.hits());
      case "miss" -> Maps.get(map, input.misses());
      case "churn" -> churn(map, input.churn());
      case "entry" -> Maps.merge(map, input.hits());
      case "getMut" -> Maps.computeIfPresent(map, input.hits());
      case "for-each" -> Maps.loop(entries(map), map.size());
      case "forEach" -> callBack(map.size(), map::forEach);
      default -> throw row.unsupported(contender);
    };
  }

  static DenseHashMap<Object, Integer> fill(Object[] keys, int from, int size) {
    DenseHashMap<Object, Integer> map = new DenseHashMap<>();
    for (int i = 0; i < size; i++) {
      map.insert(key(keys, from + i), value(i));
    }
    return map;
  }

  private static Batch build(Object[] keys, int size) {
    return rounds(
        size,
        keys.length,
        from -> {
          DenseHashMap<Object, Integer> map = fill(keys, from, size);
          return keep(map, map.len());
        });
  }

  private static Batch get(DenseHashMap<Object, Integer> map, Object[] probes) {
    return steps(probes.length, i -> map.get(key(probes, i)).unwrapOr(MISSING));
  }

  private static Batch entry(DenseHashMap<Object, Integer> map, Object[] probes) {
    return steps(
        probes.length, i -> map.entry(key(probes, i)).andModify(Loops::changed).orInsert(value(0)));
  }

  private static Batch getMut(DenseHashMap<Object, Integer> map, Object[] probes) {
    return steps(probes.length, i -> map.getMut(key(probes, i)).unwrap().update(Loops::changed));
  }

  private static Batch churn(DenseHashMap<Object, Integer> map, Object[] pairs) {
    return steps(
        pairs.length / 2,
        i -> {
          int taken = map.take(key(pairs, 2 * i)).unwrapOr(MISSING);
          map.insert(key(pairs, 2 * i + 1), value(i));
          return taken;
        });
  }

  private static Batch churn(Map<Object, Integer> map, Object[] pairs) {
    return steps(
        pairs.length / 2,
        i -> {
          int taken = orMissing(map.remove(key(pairs, 2 * i)));
          map.put(key(pairs, 2 * i + 1), value(i));
          return taken;
        });
  }

  private static long popAndPutBack(DenseHashMap<Object, Integer> map) {
    KeyValue<Object, Integer> first = map.popFirst().unwrap();
    map.insert(first.key(), first.value());
    return first.value();
  }

  private static long popAndPutBack(Map<Object, Integer> map) {
    Iterator<Map.Entry<Object, Integer>> entries = map.entrySet().iterator();
    Map.Entry<Object, Integer> first = entries.next();
    Object key = first.getKey();
    Integer value = first.getValue();
    entries.remove();
    map.put(key, value);
    return value;
  }

  private static long loop(DenseHashMap<Object, Integer> map) {
    long sum = 0;
    for (KeyValue<Object, Integer> entry : map) {
      sum += weigh(entry.key(), entry.value());
    }
    return sum;
  }

  /** Gives fastutil the iterator that it recommends, which reuses one entry. */
  private static Iterable<? extends Map.Entry<Object, Integer>> entries(Map<Object, Integer> map) {
    return map instanceof Object2ObjectMap<Object, Integer> fast
        ? Object2ObjectMaps.fastIterable(fast)
        : map.entrySet();
  }

  private static Batch callBack(int size, Consumer<BiConsumer<Object, Integer>> forEach) {
    return passes(
        size,
        () -> {
          long[] sum = {0};
          forEach.accept((key, value) -> sum[0] += weigh(key, value));
          return sum[0];
        });
  }
}
