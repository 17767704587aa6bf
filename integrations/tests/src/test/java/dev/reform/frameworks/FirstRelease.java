package dev.reform.frameworks;

import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** The values whose bytes, as Kryo wrote them with release 0.1.0, are in kryo-0.1.0.txt. */
final class FirstRelease {
  private FirstRelease() {}

  /** Kryo 5 names the class of the elements once, unless they differ. */
  static class Early implements Comparable<Early> {
    @Override
    public int compareTo(Early other) {
      return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
      return getClass().getSimpleName();
    }
  }

  static final class Late extends Early {}

  /** Kryo leaves out the class of an element if a field declares a final one. */
  static final class Fields {
    TreeMap<String, Long> finals = new TreeMap<>(Map.of("a", 1L, "b", 2L));
    TreeMap<Object, ArrayList<String>> nested =
        new TreeMap<>(Map.of(1, new ArrayList<>(List.of("a"))));
    SortedMap<String, TreeSet<String>> sets =
        new TreeMap<>(Map.of("k", new TreeSet<>(List.of("v"))));
    Set<String> names = new TreeSet<>(List.of("a", "b"));
    TreeSet<String> none;
    PriorityQueue<Long> queue = new PriorityQueue<>(List.of(1L, 2L));
    TreeSet<String> vacant = new TreeSet<>();
    List<Object> zeros = new java.util.ArrayList<>(List.of(0, new TreeSet<>(List.of(0L))));

    Fields() {
      finals.put("c", null);
    }

    @Override
    public String toString() {
      return Arrays.asList(finals, nested, sets, names, none, queue, vacant, zeros).toString();
    }
  }

  /** Returns fields that differ from a new instance's, so that one left unread shows. */
  private static Fields fields() {
    Fields fields = new Fields();
    fields.finals.put("d", 4L);
    fields.names.add("c");
    fields.queue.add(3L);
    fields.zeros.add(0);
    return fields;
  }

  static Map<String, Object> values() {
    List<Integer> numbers = List.of(2, 3, 1);
    Map<Integer, String> names = new java.util.TreeMap<>(Map.of(1, "a", 2, "b"));
    Map<String, Object> values = new java.util.LinkedHashMap<>();
    values.put("ArrayList", new ArrayList<>(numbers));
    values.put("ArrayDeque", new ArrayDeque<>(numbers));
    values.put("HashSet", new HashSet<>(numbers));
    values.put("HashMap", new HashMap<>(names));
    values.put("PriorityQueue", new PriorityQueue<>(List.of(1, 2, 3)));
    values.put("TreeSet", new TreeSet<>(numbers));
    values.put("TreeMap", new TreeMap<>(names));
    values.put("emptyTreeSet", new TreeSet<>());
    values.put("emptyTreeMap", new TreeMap<>());
    values.put("longTreeSet", new TreeSet<>(IntStream.range(0, 130).boxed().toList()));
    values.put("mixedTreeSet", new TreeSet<>(List.of(new Early(), new Late())));
    values.put("withNull", new java.util.ArrayList<>(Arrays.asList(new TreeSet<>(numbers), null)));
    values.put("fields", fields());
    values.put(
        "values",
        new java.util.ArrayList<>(
            List.of(Option.some(1), Option.none(), Result.err("e"), Slot.of(1))));
    if (Kryos.VERSION == 5) {
      values.put(
          "records",
          new Pair<>(new KeyValue<>("k", 1), new Pair<>(Bound.included(1), Bound.unbounded())));
    }
    return values;
  }
}
