package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code withPrefix} gives what a filter would, in each order that it supports. */
class PrefixTest {
  private static final Comparator<String> CASELESS = String.CASE_INSENSITIVE_ORDER;

  /**
   * The neighbours of the letters, letters whose cases do not pair up, the last char, and pairs of
   * surrogates, of which two differ in case only.
   */
  private static final List<String> LETTERS =
      List.of(
          "\0",
          "@",
          "A",
          "Z",
          "[",
          "`",
          "a",
          "z",
          "{",
          "i",
          "\u0130",
          "\u0131",
          "\u00ff",
          "\u0178",
          "\ue000",
          "\uffff",
          "\ud801\udc00",
          "\ud801\udc28",
          "\ud801\udc01",
          "\ud83d\ude00",
          "\udbff\udfff");

  static Stream<Comparator<String>> orders() {
    return Stream.of(
        null,
        Comparator.naturalOrder(),
        Comparator.reverseOrder(),
        CASELESS,
        CASELESS.reversed(),
        Serialized.roundTrip(CASELESS.reversed()));
  }

  private static List<String> words() {
    List<String> words =
        new ArrayList<>(
            List.of("", "\ud801", "\ud801a", "\ud801\uffff", "a\ud801", "\udc00", "a\udc00"));
    for (String first : LETTERS) {
      words.add(first);
      for (String second : LETTERS) {
        words.add(first + second);
        words.add(first + second + "\uffff");
      }
    }
    return words;
  }

  @ParameterizedTest
  @MethodSource("orders")
  void agreesWithAFilter(Comparator<String> order) {
    boolean caseless = order != null && order.compare("a", "A") == 0;
    Set<String> prefixes = new TreeSet<>(List.of("missing"));
    words()
        .forEach(
            word ->
                IntStream.rangeClosed(0, word.length())
                    .forEach(end -> prefixes.add(word.substring(0, end))));
    assertTrue(prefixes.containsAll(List.of("", "Z", "a@", "\uffff", "\ud801", "a\ud83d")));
    BTreeSet<String> set = BTreeSet.from(words(), order);
    BTreeMap<String, Integer> map = TinyTrees.map(order);
    set.forEach(key -> map.insert(key, key.length()));
    for (String prefix : prefixes) {
      List<String> expected =
          set.stream()
              .filter(key -> key.regionMatches(caseless, 0, prefix, 0, prefix.length()))
              .toList();
      String name = prefix.chars().mapToObj(Integer::toHexString).toList().toString();
      assertEquals(expected, set.withPrefix(prefix).stream().toList(), name);
      assertEquals(expected.size(), map.withPrefix(prefix).len(), name);
      Vec<String> backwards =
          map.asRef().withPrefix(prefix).rev().map(KeyValue::key).collect(Vec::new);
      backwards.reverse();
      assertEquals(expected, backwards.asList(), name);
    }
  }

  @Test
  void anotherComparatorIsRefusedEvenWhenEmpty() {
    BTreeSet<String> byLength = new BTreeSet<>(Comparator.comparingInt(String::length));
    String message =
        assertThrows(IllegalStateException.class, () -> byLength.withPrefix("")).getMessage();
    assertTrue(message.contains("rangeBy"), message);
  }

  @Test
  void keysThatAreNotStringsAndANullPrefixAreRefused() {
    assertThrows(ClassCastException.class, () -> BTreeSet.of(1).withPrefix("1"));
    assertThrows(NullPointerException.class, () -> new BTreeMap<String, String>().withPrefix(null));
  }
}
