package dev.reform.frameworks;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.frameworks.DropInTest.Descending;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The drop-ins and views whose bytes, as release 0.2.0 gave them, are in kryo-0.2.0.txt. */
final class SecondRelease {
  private static final List<String> ITEMS = List.of("b", "C", "a");

  private SecondRelease() {}

  /** Returns the nine drop-ins, and the sorted ones with each kind of comparator. */
  static Map<String, Object> dropIns() {
    Map<String, Object> values = new java.util.LinkedHashMap<>();
    values.put("ArrayList", new ArrayList<>(ITEMS));
    values.put("ArrayDeque", new ArrayDeque<>(ITEMS));
    values.put("HashSet", new HashSet<>(ITEMS));
    values.put("HashMap", filled(new HashMap<>()));
    values.put("LinkedHashSet", new LinkedHashSet<>(ITEMS));
    values.put("LinkedHashMap", filled(new LinkedHashMap<>()));
    putSorted(values, "", null);
    putSorted(values, ".natural", Comparator.naturalOrder());
    putSorted(values, ".reverse", Comparator.reverseOrder());
    putSorted(values, ".caseless", String.CASE_INSENSITIVE_ORDER);
    putSorted(values, ".own", new Descending());
    putSorted(values, ".reversed", new Descending().reversed());
    return values;
  }

  /** Returns a view of each shape. */
  static Map<String, Object> views() {
    Map<String, Object> values = new java.util.LinkedHashMap<>();
    TreeMap<String, String> tree = filled(new TreeMap<>(new Descending()));
    values.put("asList", Vec.from(ITEMS).asList());
    values.put("asDeque", DList.from(ITEMS).asDeque());
    values.put("asMap", DenseHashMap.from(tree).asMap());
    values.put("sortedAsMap", BTreeMap.from(tree).asMap());
    values.put("slice", Vec.from(ITEMS).slice(0, 2).unwrap());
    values.put("entry", tree.entrySet().iterator().next());
    values.put("subList", new ArrayList<>(ITEMS).subList(0, 2));
    values.put("keySet", new HashMap<>(tree).keySet());
    values.put("values", new HashMap<>(tree).values());
    values.put("entrySet", new HashMap<>(tree).entrySet());
    values.put("headMap", tree.headMap("C"));
    values.put("descendingSet", new TreeSet<>(ITEMS).descendingSet());
    values.put("reversedMap", new LinkedHashMap<>(tree).reversed());
    values.put("reversedSet", new LinkedHashSet<>(ITEMS).reversed());
    return values;
  }

  private static void putSorted(Map<String, Object> values, String name, Comparator<String> order) {
    TreeSet<String> set = new TreeSet<>(order);
    set.addAll(ITEMS);
    PriorityQueue<String> queue = new PriorityQueue<>(order);
    queue.addAll(set);
    values.put("TreeSet" + name, set);
    values.put("PriorityQueue" + name, queue);
    values.put("TreeMap" + name, filled(new TreeMap<>(order)));
  }

  private static <M extends Map<String, String>> M filled(M map) {
    ITEMS.forEach(item -> map.put(item, item + item));
    return map;
  }
}
