package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the bulk methods answer on the paths that are a drop-in's own. */
class BulkAnswerTest {
  @Test
  @SuppressWarnings("serial")
  void aSubclassOfASetTellsWhetherItRemovedAnything() {
    for (Set<Integer> set : List.<Set<Integer>>of(new HashSet<>() {}, new TreeSet<>() {})) {
      set.addAll(List.of(1, 2, 3, 4));
      for (List<Integer> other : List.of(List.of(1), List.of(2, 5, 6, 7, 8))) {
        assertTrue(set.removeAll(other));
        assertFalse(set.removeAll(other));
      }
      assertEquals(Set.of(3, 4), set);
    }
  }

  @Test
  @SuppressWarnings("serial")
  void atEqualSizesTheArgumentDecidesWhatIsEqual() {
    Set<String> caseBlind = new java.util.TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    caseBlind.add("A");
    for (Set<String> set : List.<Set<String>>of(new HashSet<>() {}, new TreeSet<>() {})) {
      set.add("a");
      assertTrue(set.removeAll(caseBlind));
    }
  }

  @Test
  void theValuesOfAHashMapTellWhatTheyFound() {
    Collection<Integer> values = new HashMap<>(Map.of("a", 1, "b", 2, "c", 3)).values();
    assertTrue(values.containsAll(List.of(1, 2)) && values.removeAll(List.of(1)));
    assertFalse(values.containsAll(List.of(1, 2)) || values.removeAll(List.of(1)));
    assertTrue(values.retainAll(List.of(2)));
    assertFalse(values.retainAll(List.of(2)));
  }

  @Test
  void aSortedSourceIsAddedToWhatIsThere() {
    TreeSet<Integer> set = new TreeSet<>();
    assertFalse(set.addAll(new TreeSet<>()));
    assertTrue(set.addAll(new TreeSet<>(List.of(1, 3))));
    assertTrue(set.addAll(new TreeSet<>(List.of(2))));
    assertEquals(Set.of(1, 2, 3), set);

    TreeMap<Integer, Integer> map = new TreeMap<>();
    map.putAll(new TreeMap<>(Map.of(1, 1)));
    map.putAll(new TreeMap<>(Map.of(0, 0)));
    assertEquals(Map.of(0, 0, 1, 1), map);
  }

  @Test
  void aListDoesNotKeepTheArrayOfAStranger() {
    String[] kept = {"a"};
    List<Object> list =
        new ArrayList<>(
            new java.util.ArrayList<Object>(List.of("a")) {
              private static final long serialVersionUID = 1L;

              @Override
              public Object[] toArray() {
                return kept;
              }
            });
    list.set(0, 1);
    assertEquals(List.of(1, "a"), List.of(list.get(0), kept[0]));
  }

  @Test
  void listsThatDifferAreNotEqual() {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    for (Object other : List.of(Set.of(1, 2), new ArrayList<>(List.of(1, 3)), new ArrayList<>())) {
      assertNotEquals(list, other);
    }
  }
}
