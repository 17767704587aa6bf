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
import dev.reform.bench.suite.KeyKind;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import it.unimi.dsi.fastutil.objects.Object2ObjectAVLTreeMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.collections.impl.map.sorted.mutable.TreeSortedMap;

/** BTreeMap and BTreeSet beside other sorted collections. */
public final class TreeWorkload implements Workload {
  /** The entries read after each seek. */
  private static final int READ = 100;

  /** Returns an empty sorted map of a contender other than ours. */
  static SortedMap<Object, Integer> emptyPeer(Contender contender, KeyKind keys) {
    return switch (contender) {
      case JAVA_UTIL -> new TreeMap<>(keys.comparator());
      case ECLIPSE -> new TreeSortedMap<>(keys.comparator());
      case FASTUTIL -> new Object2ObjectAVLTreeMap<>(keys.comparator());
      case DROP_IN -> new dev.reform.collections.dropin.TreeMap<>(keys.comparator());
      default -> throw new IllegalArgumentException(contender.id() + " has no SortedMap");
    };
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    if (row.operation().equals("contains")) {
      return contains(row, contender, input);
    }
    return contender == Contender.REFORM ? ours(row, input) : peer(row, contender, input);
  }

  static Batch contains(Row row, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> {
        BTreeSet<Object> set = new BTreeSet<>();
        yield Sets.contains(input, set::insert, set::contains);
      }
      case JAVA_UTIL -> Sets.contains(input, new TreeSet<>());
      case DROP_IN -> Sets.contains(input, new dev.reform.collections.dropin.TreeSet<>());
      default -> throw row.unsupported(contender);
    };
  }

  private static Batch ours(Row row, Input input) {
    if (row.operation().equals("build")) {
      return build(row.keys(), input.builds(), input.size());
    }
    BTreeMap<Object, Integer> map = fill(row.keys(), input.keys(), 0, input.size());
    Object[] probes = input.hits();
    int length = probes.length;
    return switch (row.operation()) {
      case "get" -> steps(length, i -> map.get(key(probes, i)).unwrapOr(MISSING));
      case "seek" -> steps(length, i -> seek(map, key(probes, i)));
      case "take" -> steps(length, i -> takeAndPutBack(map, key(probes, i)));
      case "pop" -> steps(length, i -> popAndPutBack(map));
      case "entry" ->
          steps(
              length, i -> map.entry(key(probes, i)).andModify(Loops::changed).orInsert(value(0)));
      case "getMut" ->
          steps(length, i -> map.getMut(key(probes, i)).unwrap().update(Loops::changed));
      case "for-each" -> passes(map.len(), () -> loop(map));
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch peer(Row row, Contender contender, Input input) {
    if (row.operation().equals("build")) {
      return Maps.build(() -> emptyPeer(contender, row.keys()), input);
    }
    SortedMap<Object, Integer> map = Maps.fill(emptyPeer(contender, row.keys()), input);
    Object[] probes = input.hits();
    int length = probes.length;
    return switch (row.operation()) {
      case "get" -> Maps.get(map, probes);
      case "seek" -> steps(length, i -> seek(map, key(probes, i)));
      case "take" -> steps(length, i -> takeAndPutBack(map, key(probes, i)));
      case "pop" -> steps(length, i -> popAndPutBack((NavigableMap<Object, Integer>) map));
      case "entry" -> Maps.merge(map, probes);
      case "getMut" -> Maps.computeIfPresent(map, probes);
      case "for-each" -> Maps.loop(map.entrySet(), map.size());
      default -> throw row.unsupported(contender);
    };
  }

  static BTreeMap<Object, Integer> fill(KeyKind kind, Object[] keys, int from, int size) {
    BTreeMap<Object, Integer> map = new BTreeMap<>(kind.comparator());
    for (int i = 0; i < size; i++) {
      map.insert(key(keys, from + i), value(i));
    }
    return map;
  }

  private static Batch build(KeyKind kind, Object[] keys, int size) {
    return rounds(
        size,
        keys.length,
        from -> {
          BTreeMap<Object, Integer> map = fill(kind, keys, from, size);
          return keep(map, map.len());
        });
  }

  private static long seek(BTreeMap<Object, Integer> map, Object from) {
    long sum = 0;
    int left = READ;
    for (KeyValue<Object, Integer> entry : map.range(Bound.included(from), Bound.unbounded())) {
      sum += weigh(entry.key(), entry.value());
      if (--left == 0) {
        break;
      }
    }
    return sum;
  }

  private static long seek(SortedMap<Object, Integer> map, Object from) {
    long sum = 0;
    int left = READ;
    for (Map.Entry<Object, Integer> entry : map.tailMap(from).entrySet()) {
      sum += weigh(entry.getKey(), entry.getValue());
      if (--left == 0) {
        break;
      }
    }
    return sum;
  }

  private static long takeAndPutBack(BTreeMap<Object, Integer> map, Object key) {
    int taken = map.take(key).unwrapOr(MISSING);
    map.insert(key, value(taken + 1));
    return taken;
  }

  private static long takeAndPutBack(Map<Object, Integer> map, Object key) {
    int taken = orMissing(map.remove(key));
    map.put(key, value(taken + 1));
    return taken;
  }

  private static long popAndPutBack(BTreeMap<Object, Integer> map) {
    KeyValue<Object, Integer> first = map.popFirst().unwrap();
    map.insert(first.key(), Loops.changed(first.value()));
    return first.value();
  }

  private static long popAndPutBack(NavigableMap<Object, Integer> map) {
    Map.Entry<Object, Integer> first = map.pollFirstEntry();
    map.put(first.getKey(), Loops.changed(first.getValue()));
    return first.getValue();
  }

  private static long loop(BTreeMap<Object, Integer> map) {
    long sum = 0;
    for (KeyValue<Object, Integer> entry : map) {
      sum += weigh(entry.key(), entry.value());
    }
    return sum;
  }
}
