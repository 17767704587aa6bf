import java.io.*;
import java.util.*;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.concurrent.Callable;

/** Access order, eviction and subclassing, as JDK 17 has them. */
public class Linked {
  /** Notes each entry that it is asked about. */
  private static class Cache extends LinkedHashMap<Integer, Integer> {
    private static final long serialVersionUID = 1L;
    final List<String> asked = new LinkedList<>();

    Cache(boolean accessOrder) {
      super(16, 0.75f, accessOrder);
    }

    Cache(Map<Integer, Integer> source) {
      super(source);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      asked.add(eldest + "/" + size());
      return size() > 3;
    }
  }

  public static Object assignments() {
    HashMap<String, Integer> map = new LinkedHashMap<>(Map.of("a", 1));
    HashSet<String> set = new LinkedHashSet<>(List.of("c", "a", "b", "a"));
    return attempts(
        () -> map,
        () -> set,
        () -> set.spliterator().characteristics(),
        () -> new LinkedHashMap<>(-1),
        () -> new LinkedHashMap<>(1, 0, true),
        () -> new LinkedHashMap<>(Integer.MAX_VALUE),
        () -> new LinkedHashSet<>(-1),
        () -> new LinkedHashSet<>(1, Float.NaN));
  }

  public static Object everyInsertionOffersTheEldest() {
    List<Object> seen = new LinkedList<>();
    for (boolean accessOrder : new boolean[] {false, true}) {
      Cache cache = new Cache(accessOrder);
      cache.put(1, 1);
      cache.putIfAbsent(2, 2);
      cache.computeIfAbsent(3, key -> 3);
      cache.put(1, 0);
      cache.compute(4, (key, old) -> 4);
      cache.computeIfAbsent(9, key -> null);
      cache.merge(5, 5, Integer::sum);
      cache.putAll(new TreeMap<>(Map.of(4, 0, 6, 6, 7, 7)));
      seen.add(List.of(cache, cache.asked));
    }
    return seen;
  }

  public static Object copyingEvictsNothing() throws Exception {
    Cache cache = new Cache(new TreeMap<>(Map.of(1, 1, 2, 2, 3, 3, 4, 4, 5, 5)));
    return List.of(cache, cache.clone(), reread(cache), cache.asked);
  }

  public static Object copiesKeepTheAccessOrder() throws Exception {
    Cache cache = new Cache(true);
    List.of(1, 2, 3, 1).forEach(n -> cache.put(n, n));
    List<Map<?, ?>> copies =
        List.of((Map<?, ?>) cache.clone(), (Map<?, ?>) reread(cache), new LinkedHashMap<>(cache));
    copies.forEach(copy -> copy.get(3));
    return List.of(copies, cache);
  }

  public static Object theEldestIsLiveAndMayBeRemovedByHand() {
    Map<Integer, Integer> map =
        new LinkedHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            eldest.setValue(eldest.getValue() + 1);
            if (size() > 2) {
              remove(eldest.getKey());
              put(-eldest.getKey(), eldest.getValue());
            }
            return false;
          }

          @Override
          public Integer put(Integer key, Integer value) {
            return key < 0 ? null : super.put(key, value);
          }
        };
    List.of(1, 2, 3, 4).forEach(n -> map.put(n, 0));
    return map;
  }

  public static Object onlyAGetThatMovesEndsAnIterator() {
    Cache cache = new Cache(true);
    List.of(1, 2, 3).forEach(n -> cache.put(n, n));
    Iterator<Integer> keys = cache.keySet().iterator();
    return attempts(
        () -> cache.get(3),
        () -> cache.containsKey(1) && cache.entrySet().contains(Map.entry(1, 1)),
        keys::next,
        () -> cache.get(1),
        keys::next,
        () -> cache.computeIfAbsent(4, key -> cache.get(2)),
        () -> cache);
  }

  private static Object reread(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /** Returns, as text, what each call gives or the class of what it throws. */
  static List<String> attempts(Callable<?>... calls) {
    List<String> outcomes = new LinkedList<>();
    for (Callable<?> call : calls) {
      try {
        outcomes.add(String.valueOf(call.call()));
      } catch (Exception refusal) {
        outcomes.add(refusal.getClass().getSimpleName());
      }
    }
    return outcomes;
  }
}
