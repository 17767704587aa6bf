package dev.reform.collections.conformance;

import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/** The methods of Map and NavigableMap, and of their views, as moves. */
final class MapMoves {
  private MapMoves() {}

  static <K> Moves<Map<K, String>, K> map() {
    return new Moves<Map<K, String>, K>()
        .ask("size", (m, d) -> m.size())
        .ask("isEmpty", (m, d) -> m.isEmpty())
        .ask("get", (m, d) -> m.get(d.item()))
        .ask("getOrDefault", (m, d) -> m.getOrDefault(d.item(), "default"))
        .ask("containsKey", (m, d) -> m.containsKey(d.item()))
        .ask("containsValue", (m, d) -> m.containsValue(d.value()))
        .ask("put", (m, d) -> m.put(d.item(), d.value()))
        .tell("put many", (m, d) -> d.items().forEach(key -> m.put(key, d.value())))
        .tell("putAll", MapMoves::putAll)
        .ask("putIfAbsent", (m, d) -> m.putIfAbsent(d.item(), d.value()))
        .ask("remove", (m, d) -> m.remove(d.item()))
        .ask("remove if equal", (m, d) -> m.remove(d.item(), d.value()))
        .ask("replace", (m, d) -> m.replace(d.item(), d.value()))
        .ask("replace if equal", (m, d) -> m.replace(d.item(), d.value(), d.value()))
        .ask("computeIfAbsent", (m, d) -> m.computeIfAbsent(d.item(), key -> d.value()))
        .ask("computeIfPresent", (m, d) -> m.computeIfPresent(d.item(), (key, old) -> next(old, d)))
        .ask("compute", (m, d) -> m.compute(d.item(), (key, old) -> next(old, d)))
        .ask("merge", (m, d) -> m.merge(d.item(), "v" + d.below(3), (old, value) -> next(old, d)))
        .tell("replaceAll", (m, d) -> m.replaceAll((key, old) -> next(old, d)))
        .ask(
            "forEach",
            (m, d) -> {
              List<Object> seen = new ArrayList<>();
              m.forEach((key, value) -> seen.add(new SimpleEntry<>(key, value)));
              return seen;
            })
        .tell(
            "clear",
            (m, d) -> {
              if (d.oneIn(20)) {
                m.clear();
              }
            })
        .ask("hashCode", (m, d) -> m.hashCode())
        .ask("equals", (m, d) -> m.equals(d.flip() ? new HashMap<>(m) : entries(d)))
        .ask("toString", (m, d) -> m.toString())
        .within("keySet", (m, d) -> m.keySet(), CollectionMoves.<K>set())
        .within("values", (m, d) -> m.values(), MapMoves.<K>values())
        .within("entrySet", (m, d) -> m.entrySet(), MapMoves.<K>entrySet());
  }

  private static <K> Moves<Collection<String>, K> values() {
    return CollectionMoves.<String, K>traversals()
        .and(CollectionMoves.<String, K>removeIfThatReads())
        .ask("contains", (c, d) -> c.contains(d.value()))
        .ask("remove", (c, d) -> c.remove(d.value()));
  }

  private static <K> Moves<Set<Map.Entry<K, String>>, K> entrySet() {
    return new Moves<Set<Map.Entry<K, String>>, K>()
        .and(CollectionMoves.<Map.Entry<K, String>, K>traversals())
        .and(CollectionMoves.<Map.Entry<K, String>, K>removeIfThatReads())
        .ask("contains", (s, d) -> s.contains(new SimpleEntry<>(d.item(), d.value())))
        .ask("remove", (s, d) -> s.remove(new SimpleEntry<>(d.item(), d.value())))
        .ask("removeAll", (s, d) -> s.removeAll(entries(d).entrySet()))
        .ask(
            "setValue",
            (s, d) ->
                d.againstSkipList()
                    ? null
                    : CollectionMoves.walk(
                        s.iterator(), d, e -> e.setValue(next(e.getValue(), d))));
  }

  static <K> Moves<NavigableMap<K, String>, K> navigableMap() {
    Moves<NavigableMap<K, String>, K> moves = new Moves<>();
    return moves
        .and(MapMoves.<K>map())
        .ask("comparator", (m, d) -> m.comparator())
        .ask("firstKey", (m, d) -> m.firstKey())
        .ask("lastKey", (m, d) -> m.lastKey())
        .ask("firstEntry", (m, d) -> m.firstEntry())
        .ask("lastEntry", (m, d) -> m.lastEntry())
        .ask("setValue of a snapshot", (m, d) -> m.firstEntry().setValue("refused"))
        .ask("pollFirstEntry", (m, d) -> m.pollFirstEntry())
        .ask("pollLastEntry", (m, d) -> m.pollLastEntry())
        .ask("lower", (m, d) -> d.flip() ? m.lowerKey(d.item()) : m.lowerEntry(d.item()))
        .ask("floor", (m, d) -> d.flip() ? m.floorKey(d.item()) : m.floorEntry(d.item()))
        .ask("ceiling", (m, d) -> d.flip() ? m.ceilingKey(d.item()) : m.ceilingEntry(d.item()))
        .ask("higher", (m, d) -> d.flip() ? m.higherKey(d.item()) : m.higherEntry(d.item()))
        .tell("clear a range", (m, d) -> m.subMap(d.item(), d.item()).clear())
        .within("navigableKeySet", (m, d) -> m.navigableKeySet(), CollectionMoves.<K>navigableSet())
        .within(
            "descendingKeySet", (m, d) -> m.descendingKeySet(), CollectionMoves.<K>navigableSet())
        .within("descendingMap", (m, d) -> m.descendingMap(), moves)
        .within("subMap", (m, d) -> m.subMap(d.item(), d.flip(), d.item(), d.flip()), moves)
        .within("headMap", (m, d) -> m.headMap(d.item(), d.flip()), moves)
        .within("tailMap", (m, d) -> m.tailMap(d.item(), d.flip()), moves);
  }

  /** A skip list keeps what came before a refused entry, and our concurrent map keeps nothing. */
  private static <K> void putAll(Map<K, String> map, Dice<K> dice) {
    Map<K, String> entries = entries(dice);
    if (dice.againstSkipList()) {
      entries.forEach((key, value) -> map.putAll(Collections.singletonMap(key, value)));
    } else {
      map.putAll(entries);
    }
  }

  private static <K> Map<K, String> entries(Dice<K> dice) {
    Map<K, String> entries = new LinkedHashMap<>();
    dice.items().forEach(key -> entries.put(key, dice.value()));
    return entries;
  }

  /** A new value that depends on the old one, so that a callback's arguments are tested too. */
  private static String next(String old, Dice<?> dice) {
    return dice.flip() ? old : dice.value();
  }
}
