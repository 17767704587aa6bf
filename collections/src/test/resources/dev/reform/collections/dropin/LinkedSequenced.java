import java.util.*;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.function.Supplier;

/** Random calls of the methods that JDK 21 gave the linked classes, in both directions. */
public class LinkedSequenced {
  public static Object maps() {
    List<String> log = new LinkedList<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int limit = 2 + seed;
      LinkedHashMap<Integer, Integer> whole =
          new LinkedHashMap<>(4, 1, seed % 2 == 0) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
              return size() > limit / 2;
            }
          };
      for (int step = 0; step < 150; step++) {
        var map = random.nextBoolean() ? whole : whole.reversed();
        int key = random.nextInt(limit);
        int value = step;
        int verb = random.nextInt(random.nextBoolean() ? 4 : 16);
        Supplier<Object> call =
            () ->
                switch (verb) {
                  case 0 -> map.put(key, value);
                  case 1 -> map.putFirst(key, value);
                  case 2 -> map.putLast(key, value);
                  case 3 -> map.merge(key, value, Integer::sum);
                  case 4 -> map.get(key);
                  case 5 -> map.firstEntry() + " " + map.lastEntry();
                  case 6 -> map.pollFirstEntry();
                  case 7 -> map.pollLastEntry();
                  case 8 -> map.sequencedKeySet().reversed();
                  case 9 -> map.sequencedKeySet().removeLast();
                  case 10 -> map.sequencedValues().getLast();
                  case 11 -> map.sequencedValues().reversed().stream().toList();
                  case 12 -> whole.sequencedEntrySet().getLast().setValue(value);
                  case 13 -> map.sequencedEntrySet().reversed().removeFirst();
                  case 14 -> Arrays.toString(map.values().toArray());
                  default -> map.keySet().remove(key);
                };
        log.add(verb + ":" + attempt(call) + map);
      }
    }
    return log;
  }

  public static Object sets() {
    List<String> log = new LinkedList<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      LinkedHashSet<Integer> whole = LinkedHashSet.newLinkedHashSet(seed);
      for (int step = 0; step < 150; step++) {
        var set = random.nextBoolean() ? whole : whole.reversed();
        int element = random.nextInt(2 + seed);
        int verb = random.nextInt(9);
        Supplier<Object> call =
            () -> {
              switch (verb) {
                case 0 -> set.addFirst(element);
                case 1 -> set.addLast(element);
                default -> {}
              }
              return switch (verb) {
                case 2 -> set.add(element);
                case 3 -> set.getFirst() + " " + set.getLast();
                case 4 -> set.removeFirst();
                case 5 -> set.removeLast();
                case 6 -> Arrays.toString(set.toArray(new Integer[0]));
                default -> set.reversed().stream().toList();
              };
            };
        log.add(verb + ":" + attempt(call) + set);
      }
    }
    return log;
  }

  public static Object putFirstAndPutLastGoThroughPut() {
    List<Integer> seen = new LinkedList<>();
    LinkedHashMap<Integer, Integer> map =
        new LinkedHashMap<>(LinkedHashMap.newLinkedHashMap(2)) {
          @Override
          public Integer put(Integer key, Integer value) {
            seen.add(key);
            return super.put(key % 3, value);
          }
        };
    map.putLast(1, 1);
    map.putFirst(2, 2);
    map.putLast(5, 5);
    map.put(4, 4);
    map.reversed().put(6, 6);
    return List.of(seen, map);
  }

  private static Object attempt(Supplier<Object> call) {
    try {
      return String.valueOf(call.get());
    } catch (RuntimeException refusal) {
      return refusal.getClass().getSimpleName();
    }
  }
}
