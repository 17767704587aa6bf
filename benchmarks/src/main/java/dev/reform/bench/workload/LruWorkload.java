package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.key;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.collections.hash.LruCache;
import java.util.LinkedHashMap;
import java.util.Map;

/** LruCache beside an access-ordered LinkedHashMap. In a mixed row, half the look-ups miss. */
public final class LruWorkload implements Workload {
  /** Returns a full cache. */
  static LruCache<Object, Integer> ours(Input input) {
    LruCache<Object, Integer> cache = new LruCache<>(input.size());
    Object[] keys = input.keys();
    for (int i = 0; i < keys.length; i++) {
      cache.insert(key(keys, i), value(i));
    }
    return cache;
  }

  /** Returns a full LinkedHashMap that evicts as a cache does. */
  static Map<Object, Integer> peer(Input input) {
    return Maps.fill(new Evicting(input.size()), input);
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    boolean hit = row.operation().equals("hit");
    Object[] probes = hit ? input.hits() : input.mixed();
    if (contender == Contender.REFORM) {
      LruCache<Object, Integer> cache = ours(input);
      return hit
          ? steps(probes.length, i -> cache.get(key(probes, i)).unwrapOr(MISSING))
          : steps(probes.length, i -> getOrLoad(cache, key(probes, i), i));
    }
    Map<Object, Integer> map = peer(input);
    return hit
        ? Maps.get(map, probes)
        : steps(probes.length, i -> getOrLoad(map, key(probes, i), i));
  }

  private static int getOrLoad(LruCache<Object, Integer> cache, Object key, int step) {
    int found = cache.get(key).unwrapOr(MISSING);
    if (found < 0) {
      cache.insert(key, value(step));
    }
    return found;
  }

  private static int getOrLoad(Map<Object, Integer> cache, Object key, int step) {
    int found = orMissing(cache.get(key));
    if (found < 0) {
      cache.put(key, value(step));
    }
    return found;
  }

  private static final class Evicting extends LinkedHashMap<Object, Integer> {
    private static final long serialVersionUID = 1L;

    private final int capacity;

    Evicting(int capacity) {
      super(16, 0.75f, true);
      this.capacity = capacity;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
      return size() > capacity;
    }
  }
}
