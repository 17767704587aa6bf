package dev.reform.bench.program;

import dev.reform.bench.suite.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Short pieces of everyday code, which do little but use collections. */
final class Routines {
  private static final int WORDS = 50_000;
  private static final int IDS = 100_000;
  private static final int IN_FLIGHT = 100;
  private static final int GRID = 200;
  private static final int CACHED = 1_000;
  private static final int CUSTOMERS = 5_000;
  private static final int TOP = 100;

  private final String[] words;
  private final int[] picks = new SplittableRandom(1).ints(IDS, 0, Integer.MAX_VALUE).toArray();

  private record Cell(int x, int y) {}

  Routines(Prose prose) {
    words = prose.words(WORDS).toArray(String[]::new);
  }

  Map<String, Supplier<Outcome>> byName() {
    Map<String, Supplier<Outcome>> routines = new LinkedHashMap<>();
    routines.put("group", this::groupIntoLists);
    routines.put("counts", this::countPairs);
    routines.put("ids", this::consecutiveIds);
    routines.put("in-flight", this::requestsInFlight);
    routines.put("grid", this::searchGrid);
    routines.put("lru", this::cache);
    routines.put("sorted-sets", this::sortedSets);
    routines.put("top-k", this::commonestWords);
    return routines;
  }

  /** Groups each word under the one before it. */
  private Outcome groupIntoLists() {
    Map<String, List<String>> followers = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      followers.computeIfAbsent(words[i - 1], unused -> new ArrayList<>()).add(words[i]);
    }
    long sum = 0;
    for (Map.Entry<String, List<String>> group : followers.entrySet()) {
      for (String follower : group.getValue()) {
        sum += (long) group.getKey().length() * follower.length();
      }
    }
    return new Outcome(followers, sum);
  }

  /** Counts, for each word, how often each other one follows it. */
  private Outcome countPairs() {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      counts
          .computeIfAbsent(words[i - 1], unused -> new HashMap<>())
          .merge(words[i], 1, Integer::sum);
    }
    long sum = 0;
    for (Map<String, Integer> followers : counts.values()) {
      for (int count : followers.values()) {
        sum += (long) count * count;
      }
    }
    return new Outcome(counts, sum);
  }

  private Outcome consecutiveIds() {
    Map<Integer, String> names = new HashMap<>();
    for (int id = 0; id < IDS; id++) {
      names.put(id, words[id & 1023]);
    }
    long sum = 0;
    for (int id = 0; id < IDS; id++) {
      String name = names.get(id);
      sum += name == null ? 0 : name.length();
    }
    return new Outcome(names, sum);
  }

  /** Each step finishes a random one of the open requests, and starts the next. */
  private Outcome requestsInFlight() {
    Map<Long, String> open = new HashMap<>();
    long[] ids = new long[IN_FLIGHT];
    long next = 1_000_000;
    long sum = 0;
    for (int pick : picks) {
      int connection = pick % IN_FLIGHT;
      String finished = open.remove(ids[connection]);
      sum += finished == null ? 0 : finished.length();
      ids[connection] = next;
      open.put(next++, words[pick & 1023]);
    }
    return new Outcome(open, sum);
  }

  /** Finds the distance from the middle to each cell, in a grid of which a fifth is wall. */
  private Outcome searchGrid() {
    Map<Cell, Integer> distances = new HashMap<>();
    Deque<Cell> frontier = new ArrayDeque<>();
    Cell start = new Cell(GRID / 2, GRID / 2);
    distances.put(start, 0);
    frontier.add(start);
    int[] steps = {0, 1, 0, -1, 0};
    long sum = 0;
    while (!frontier.isEmpty()) {
      Cell cell = frontier.remove();
      int distance = distances.getOrDefault(cell, 0);
      sum += distance;
      for (int side = 0; side < 4; side++) {
        Cell next = new Cell(cell.x + steps[side], cell.y + steps[side + 1]);
        if (isOpen(next) && !distances.containsKey(next)) {
          distances.put(next, distance + 1);
          frontier.add(next);
        }
      }
    }
    return new Outcome(distances, List.of(distances.size(), sum));
  }

  private boolean isOpen(Cell cell) {
    boolean inside = cell.x >= 0 && cell.x < GRID && cell.y >= 0 && cell.y < GRID;
    return inside && picks[cell.x * GRID + cell.y] % 5 != 0;
  }

  private Outcome cache() {
    Map<String, Integer> cache = new Lru();
    long misses = 0;
    for (String word : words) {
      if (cache.get(word) == null) {
        cache.put(word, word.length());
        misses++;
      }
    }
    return new Outcome(cache, List.of(misses, cache.keySet().iterator().next()));
  }

  /** Files four orders for the average customer, by day, and reads them all in order. */
  private Outcome sortedSets() {
    NavigableMap<Integer, NavigableSet<Integer>> days = new TreeMap<>();
    for (int i = 0; i < 4 * CUSTOMERS; i++) {
      int customer = picks[i] % CUSTOMERS;
      days.computeIfAbsent(customer, unused -> new TreeSet<>()).add(picks[i] / CUSTOMERS % 90);
    }
    long digest = 0;
    for (Map.Entry<Integer, NavigableSet<Integer>> customer : days.entrySet()) {
      for (int day : customer.getValue()) {
        digest = 31 * digest + customer.getKey() + day;
      }
    }
    return new Outcome(days, digest);
  }

  private Outcome commonestWords() {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words) {
      counts.merge(word, 1, Integer::sum);
    }
    Queue<Map.Entry<String, Integer>> best =
        new PriorityQueue<>(
            Map.Entry.<String, Integer>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey()));
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      best.add(count);
      if (best.size() > TOP) {
        best.remove();
      }
    }
    List<String> top = new ArrayList<>();
    while (!best.isEmpty()) {
      top.add(best.remove().getKey());
    }
    return new Outcome(List.of(counts, top), top);
  }

  private static final class Lru extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1L;

    Lru() {
      super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > CACHED;
    }
  }
}
