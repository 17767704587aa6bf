import java.util.*;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;

/** The linked classes and their views, used through the interfaces of JDK 21. */
public class SequencedInterfaces {
  public static Object map() {
    SequencedMap<String, Integer> map = new LinkedHashMap<>();
    map.put("b", 2);
    map.putFirst("a", 1);
    map.reversed().putFirst("c", 3);
    SequencedSet<String> keys = map.sequencedKeySet();
    SequencedCollection<Integer> values = map.sequencedValues();
    return List.of(
        map.reversed().toString(),
        keys.reversed().toString(),
        values.reversed().getFirst(),
        map.sequencedEntrySet().reversed().removeLast(),
        Collections.unmodifiableSequencedMap(map).reversed().sequencedKeySet());
  }

  public static Object set() {
    SequencedSet<Integer> set = new LinkedHashSet<>(List.of(1, 2, 3));
    SequencedCollection<Integer> collection = set;
    collection.reversed().addLast(0);
    return List.of(set.reversed(), Collections.unmodifiableSequencedSet(set).reversed().getFirst());
  }

  public static Object subclass() {
    SequencedMap<Integer, Boolean> recent =
        new LinkedHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Boolean> eldest) {
            return size() > 2;
          }
        };
    SequencedSet<Integer> set = Collections.newSequencedSetFromMap(recent);
    set.addAll(List.of(1, 2, 3));
    return set.reversed();
  }
}
