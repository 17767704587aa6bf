package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.google.gson.reflect.TypeToken;
import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.core.Pair;
import dev.reform.kryo.ReformKryo;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Wherever its namesake survives with no set-up, a drop-in does. */
@Tag("kryo")
@SuppressWarnings("serial")
class DropInTest {
  /** Not Serializable. */
  static final class Descending implements Comparator<String> {
    @Override
    public int compare(String left, String right) {
      return right.compareTo(left);
    }
  }

  public static class OurList<T> extends ArrayList<T> {}

  public static class TheirList<T> extends java.util.ArrayList<T> {}

  /** Spark's and Flink's Kryos make these without running any constructor. */
  public static class OurMap<K, V> extends LinkedHashMap<K, V> {
    OurMap(int capacity) {
      super(capacity);
    }
  }

  public static class TheirMap<K, V> extends java.util.LinkedHashMap<K, V> {
    TheirMap(int capacity) {
      super(capacity);
    }
  }

  public static class SelfOrdered extends TreeSet<String> {
    public SelfOrdered() {
      super(new Descending());
    }
  }

  public static class GivenOrder extends TreeMap<String, String> {
    public GivenOrder(Comparator<String> order) {
      super(order);
    }
  }

  private static List<Pair<Object, Object>> pairs() {
    Descending order = new Descending();
    return List.of(
        new Pair<>(new ArrayList<>(), new java.util.ArrayList<>()),
        new Pair<>(new ArrayDeque<>(), new java.util.ArrayDeque<>()),
        new Pair<>(new PriorityQueue<>(), new java.util.PriorityQueue<>()),
        new Pair<>(new PriorityQueue<>(order), new java.util.PriorityQueue<>(order)),
        new Pair<>(new HashSet<>(), new java.util.HashSet<>()),
        new Pair<>(new HashMap<>(), new java.util.HashMap<>()),
        new Pair<>(new LinkedHashSet<>(), new java.util.LinkedHashSet<>()),
        new Pair<>(new LinkedHashMap<>(), new java.util.LinkedHashMap<>()),
        new Pair<>(new TreeSet<>(), new java.util.TreeSet<>()),
        new Pair<>(new TreeSet<>(order), new java.util.TreeSet<>(order)),
        new Pair<>(new TreeMap<>(), new java.util.TreeMap<>()),
        new Pair<>(new TreeMap<>(order), new java.util.TreeMap<>(order)),
        new Pair<>(new OurList<>(), new TheirList<>()),
        new Pair<>(new OurMap<>(4), new TheirMap<>(4)));
  }

  @TestFactory
  Stream<DynamicTest> aDropInSurvivesWhereItsNamesakeDoes() {
    return Stream.concat(Tool.plain().stream(), Tool.withModule().stream())
        .map(tool -> dynamicTest(tool.toString(), () -> assertAsNamesakes(tool)));
  }

  private static void assertAsNamesakes(Tool tool) {
    int survivors = 0;
    for (Pair<Object, Object> pair : pairs()) {
      for (List<String> items : List.of(List.<String>of(), List.of("b", "c", "a"))) {
        Object ours = filled(pair.first(), items);
        if (namesakeSurvives(tool, filled(pair.second(), items))) {
          assertEquals(describe(ours), describe(tool.pass(ours, typeOf(ours))));
          survivors++;
        }
      }
    }
    assertTrue(survivors >= 10, "Only " + survivors + " namesakes survived");
  }

  private static boolean namesakeSurvives(Tool tool, Object theirs) {
    try {
      return describe(theirs).equals(describe(tool.pass(theirs, typeOf(theirs))));
    } catch (RuntimeException refused) {
      return false;
    }
  }

  @Test
  void kryoKeepsEveryComparator() {
    List<Comparator<String>> orders =
        List.of(
            new Descending(),
            Comparator.naturalOrder(),
            Comparator.reverseOrder(),
            String.CASE_INSENSITIVE_ORDER,
            String.CASE_INSENSITIVE_ORDER.reversed(),
            new Descending().reversed());
    for (Tool tool : Kryos.tools(kryo -> {})) {
      for (Comparator<String> order : orders) {
        for (Object sorted :
            List.of(new TreeMap<>(order), new TreeSet<>(order), new PriorityQueue<>(order))) {
          assertSurvives(tool, sorted);
        }
      }
      assertSurvives(tool, new SelfOrdered());
    }
  }

  @Test
  void theModuleKeepsTheComparatorOfASubclass() {
    for (Tool tool : Kryos.tools(ReformKryo::register)) {
      assertSurvives(tool, new GivenOrder(new Descending()));
      assertSurvives(tool, new SelfOrdered());
    }
  }

  @Test
  void withoutItASubclassThatCannotBeGivenItsComparatorIsRefused() {
    Object map = filled(new GivenOrder(new Descending()), List.of("a", "b"));
    for (Tool tool : Kryos.tools(kryo -> {})) {
      assertThrows(RuntimeException.class, () -> tool.pass(map, GivenOrder.class));
    }
  }

  @Test
  void aValueMayReferToItsMap() {
    TreeMap<String, Object> map = new TreeMap<>(new Descending());
    map.put("self", map);
    for (TreeMap<String, Object> read :
        List.of(Kryos.roundTrip(Kryos.plain(true), map), Kryos.plain(true).copy(map))) {
      assertSame(read, read.get("self"));
    }
  }

  @Test
  void aSerializerThatTheUserChoseIsStillUsed() {
    Kryo kryo = Kryos.plain(false);
    kryo.addDefaultSerializer(TreeSet.class, JavaSerializer.class);
    Object set = filled(new TreeSet<>(Comparator.<String>reverseOrder()), List.of("a", "b"));
    assertEquals(describe(set), describe(Kryos.roundTrip(kryo, set)));
    assertThrows(KryoException.class, () -> Kryos.write(kryo, new TreeSet<>(new Descending())));
  }

  private static void assertSurvives(Tool tool, Object empty) {
    Object sorted = filled(empty, List.of("b", "C", "a"));
    assertEquals(describe(sorted), describe(tool.pass(sorted, sorted.getClass())), tool.toString());
  }

  private static Type typeOf(Object value) {
    Type[] arguments = new Type[value.getClass().getTypeParameters().length];
    Arrays.fill(arguments, String.class);
    return TypeToken.getParameterized(value.getClass(), arguments).getType();
  }

  @SuppressWarnings("unchecked")
  private static Object filled(Object target, List<String> items) {
    if (target instanceof Map) {
      items.forEach(item -> ((Map<String, String>) target).put(item, item));
    } else {
      ((Collection<String>) target).addAll(items);
    }
    return target;
  }

  /** Gives the class, the contents in order, and the class of any comparator. */
  static String describe(Object value) {
    Object order = null;
    if (value instanceof SortedMap<?, ?> map) {
      order = map.comparator();
    } else if (value instanceof SortedSet<?> set) {
      order = set.comparator();
    } else if (value instanceof PriorityQueue<?> queue) {
      order = queue.comparator();
    } else if (value instanceof java.util.PriorityQueue<?> queue) {
      order = queue.comparator();
    }
    return value.getClass() + " " + value + " " + (order == null ? null : order.getClass());
  }
}
