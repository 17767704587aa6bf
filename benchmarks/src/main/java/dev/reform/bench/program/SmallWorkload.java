package dev.reform.bench.program;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import dev.reform.bench.suite.Workload;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The whole life of a small collection of Strings, as one operation: it is made and filled, each
 * item is read, and it is looped over.
 */
public final class SmallWorkload implements Workload {
  private static final int LIVES = 200;

  /** Each life takes the next few from a long run of shuffles of this many keys. */
  private static final int KEYS = 1_000;

  private interface Life<C> {
    C fill(String[] keys, int from, int to);

    long readAndLoop(C collection, String[] probes, int from, int to);
  }

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    String[] keys = strings(new Input(row.keys(), KEYS, "").builds());
    Map<String, String> copies = new HashMap<>();
    String[] probes = new String[keys.length];
    Arrays.setAll(
        probes, i -> copies.computeIfAbsent(keys[i], key -> String.valueOf(key.toCharArray())));
    return lives(life(row, contender), row.size(), keys, probes);
  }

  @Override
  public Specimen specimen(Row row, Contender contender, Input input) {
    String[] keys = strings(input.keys());
    return new Specimen(() -> life(row, contender).fill(keys, 0, keys.length), 1);
  }

  private static Life<?> life(Row row, Contender contender) {
    return switch (row.operation()) {
      case "ArrayList" -> new ListLife();
      case "ArrayDeque" -> new CollectionLife(ArrayDeque::new);
      case "PriorityQueue" -> new CollectionLife(PriorityQueue::new);
      case "HashMap" -> new MapLife(HashMap::new);
      case "HashSet" -> new CollectionLife(HashSet::new);
      case "LinkedHashMap" -> new MapLife(LinkedHashMap::new);
      case "LinkedHashSet" -> new CollectionLife(LinkedHashSet::new);
      case "TreeMap" -> new MapLife(TreeMap::new);
      case "TreeSet" -> new CollectionLife(TreeSet::new);
      default -> throw row.unsupported(contender);
    };
  }

  private static String[] strings(Object[] keys) {
    return Arrays.copyOf(keys, keys.length, String[].class);
  }

  private static <C> Batch lives(Life<C> life, int size, String[] keys, String[] probes) {
    return new Batch() {
      private int next;

      @Override
      public int operations() {
        return LIVES;
      }

      @Override
      public long run() {
        long sum = 0;
        for (int i = 0; i < LIVES; i++) {
          int from = next + size <= keys.length ? next : 0;
          next = from + size;
          C collection = life.fill(keys, from, next);
          sum += life.readAndLoop(collection, probes, from, next);
        }
        return sum;
      }
    };
  }

  private record MapLife(Supplier<Map<String, String>> empty) implements Life<Map<String, String>> {
    @Override
    public Map<String, String> fill(String[] keys, int from, int to) {
      Map<String, String> map = empty.get();
      for (int i = from; i < to; i++) {
        map.put(keys[i], keys[i]);
      }
      return map;
    }

    @Override
    public long readAndLoop(Map<String, String> map, String[] probes, int from, int to) {
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += count(map.get(probes[i]));
      }
      for (Map.Entry<String, String> entry : map.entrySet()) {
        sum += count(entry.getKey()) + count(entry.getValue());
      }
      return sum;
    }
  }

  private record CollectionLife(Supplier<Collection<String>> empty)
      implements Life<Collection<String>> {
    @Override
    public Collection<String> fill(String[] keys, int from, int to) {
      return addEach(empty.get(), keys, from, to);
    }

    @Override
    public long readAndLoop(Collection<String> collection, String[] probes, int from, int to) {
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += collection.contains(probes[i]) ? 1 : 0;
      }
      return sum + loop(collection);
    }
  }

  private record ListLife() implements Life<List<String>> {
    @Override
    public List<String> fill(String[] keys, int from, int to) {
      return addEach(new ArrayList<>(), keys, from, to);
    }

    @Override
    public long readAndLoop(List<String> list, String[] probes, int from, int to) {
      long sum = 0;
      for (int i = 0; i < list.size(); i++) {
        sum += count(list.get(i));
      }
      return sum + loop(list);
    }
  }

  private static <C extends Collection<String>> C addEach(
      C items, String[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      items.add(keys[i]);
    }
    return items;
  }

  private static long loop(Collection<String> items) {
    long sum = 0;
    for (String item : items) {
      sum += count(item);
    }
    return sum;
  }

  /** Uses an item as cheaply as can be, so that the time is the collection's. */
  private static long count(@Nullable String item) {
    return item == null ? 0 : 1;
  }
}
