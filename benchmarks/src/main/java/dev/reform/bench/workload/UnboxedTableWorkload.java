package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.rounds;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/**
 * LongLongMap beside other maps of numbers and, for requests in flight, LongMap beside other maps
 * from numbers to objects. Every map starts empty, with its default settings. Each contender has
 * its own copy of this class, so the JIT sees one lambda at each call, and inlines it.
 */
public final class UnboxedTableWorkload implements Workload {
  /** Gives a key a value. */
  private interface Put<M> {
    void put(M map, long key, long value);
  }

  /** Returns the value of a key, or 0. */
  private interface Get<M> {
    long get(M map, long key);
  }

  /** Adds to the value of a key, and returns the sum. */
  private interface Add<M> {
    long add(M map, long key, long delta);
  }

  /** How one library spells the operations. */
  private record Verbs<M>(Supplier<M> empty, Put<M> put, Get<M> get, Add<M> add) {
    M fill(long[] keys, int from, int size) {
      M map = empty.get();
      Put<M> insert = put;
      for (int i = 0; i < size; i++) {
        insert.put(map, keys[from + i], i);
      }
      return map;
    }

    M fill(Input input) {
      return fill(Input.unbox(input.keys()), 0, input.size());
    }

    Batch build(long[] keys, int size) {
      return rounds(size, keys.length, from -> keep(fill(keys, from, size), size));
    }

    Batch lookUp(M map, long[] probes) {
      Get<M> lookUp = get;
      return steps(probes.length, i -> lookUp.get(map, probes[i]));
    }

    Batch count(M map, long[] probes) {
      Add<M> count = add;
      return steps(probes.length, i -> count.add(map, probes[i], 1));
    }

    Batch prepare(Row row, Contender contender, Input input) {
      return switch (row.operation()) {
        case "hit" -> lookUp(fill(input), input.unboxedHits());
        case "miss" -> lookUp(fill(input), Input.unbox(input.misses()));
        case "add" -> count(fill(input), input.unboxedHits());
        case "build" -> build(Input.unbox(input.builds()), input.size());
        default -> throw row.unsupported(contender);
      };
    }
  }

  private static Verbs<?> verbs(Row row, Contender contender) {
    return switch (contender) {
      case REFORM ->
          new Verbs<>(
              LongLongMap::new,
              LongLongMap::insert,
              (map, key) -> map.get(key).unwrapOr(0),
              LongLongMap::add);
      case FASTUTIL ->
          new Verbs<Long2LongOpenHashMap>(
              Long2LongOpenHashMap::new,
              (map, key, value) -> map.put(key, value),
              (map, key) -> map.get(key),
              (map, key, delta) -> map.addTo(key, delta) + delta);
      case ECLIPSE ->
          new Verbs<LongLongHashMap>(
              LongLongHashMap::new,
              LongLongHashMap::put,
              LongLongHashMap::get,
              LongLongHashMap::addToValue);
      case HPPC ->
          new Verbs<com.carrotsearch.hppc.LongLongHashMap>(
              com.carrotsearch.hppc.LongLongHashMap::new,
              com.carrotsearch.hppc.LongLongHashMap::put,
              com.carrotsearch.hppc.LongLongHashMap::get,
              com.carrotsearch.hppc.LongLongHashMap::addTo);
      case JAVA_UTIL ->
          new Verbs<Map<Long, Long>>(
              HashMap::new,
              Map::put,
              (map, key) -> map.getOrDefault(key, 0L),
              (map, key, delta) -> map.merge(key, delta, Long::sum));
      default -> throw row.unsupported(contender);
    };
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    return row.operation().equals("in-flight")
        ? inFlight(row, contender, input)
        : verbs(row, contender).prepare(row, contender, input);
  }

  @Override
  public Specimen specimen(Row row, Contender contender, Input input) {
    return new Specimen(() -> verbs(row, contender).fill(input), input.size());
  }

  private static Batch inFlight(Row row, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> {
        LongMap<Integer> map = new LongMap<>();
        yield inFlight(
            input,
            (value, id) -> map.insert(id, value),
            id -> map.take(id).unwrapOr(Loops.MISSING));
      }
      case FASTUTIL -> {
        Long2ObjectOpenHashMap<Integer> map = new Long2ObjectOpenHashMap<>();
        yield inFlight(input, (value, id) -> map.put(id, value), id -> orMissing(map.remove(id)));
      }
      case ECLIPSE -> {
        LongObjectHashMap<Integer> map = new LongObjectHashMap<>();
        yield inFlight(input, (value, id) -> map.put(id, value), id -> orMissing(map.remove(id)));
      }
      case HPPC -> {
        var map = new com.carrotsearch.hppc.LongObjectHashMap<Integer>();
        yield inFlight(input, (value, id) -> map.put(id, value), id -> orMissing(map.remove(id)));
      }
      case JAVA_UTIL -> {
        Map<Long, Integer> map = new HashMap<>();
        yield inFlight(input, (value, id) -> map.put(id, value), id -> orMissing(map.remove(id)));
      }
      default -> throw row.unsupported(contender);
    };
  }

  /** Each step finishes a random one of the open requests, and starts one with the next id. */
  private static Batch inFlight(
      Input input, ObjLongConsumer<Integer> start, LongToIntFunction finish) {
    long[] open = Input.unbox(input.keys());
    long[] lastId = {Arrays.stream(open).max().orElse(0)};
    Arrays.stream(open).forEach(id -> start.accept(value(0), id));
    int[] picks = new SplittableRandom(1).ints(200_000, 0, open.length).toArray();
    return steps(
        picks.length,
        i -> {
          int finished = finish.applyAsInt(open[picks[i]]);
          open[picks[i]] = ++lastId[0];
          start.accept(value(i), lastId[0]);
          return finished;
        });
  }
}
