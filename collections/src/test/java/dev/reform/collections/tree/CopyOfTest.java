package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code copyOf} keeps the order of a java.util sorted map or set, and does not sort again. */
class CopyOfTest {
  @Test
  void keepsTheComparatorAndComparesOnlyTheFirstKey() {
    int[] comparisons = {0};
    Comparator<Integer> descending =
        (a, b) -> {
          comparisons[0]++;
          return b.compareTo(a);
        };
    NavigableMap<Integer, String> source = new ConcurrentSkipListMap<>(descending);
    IntStream.range(0, 1000).forEach(key -> source.put(key, "v" + key));
    comparisons[0] = 0;
    BTreeMap<Integer, CharSequence> map = BTreeMap.copyOf(source);
    BTreeSet<Integer> set = BTreeSet.copyOf(source.navigableKeySet());
    assertEquals(2, comparisons[0]);
    assertSame(descending, map.comparator().unwrap());
    assertSame(descending, set.comparator().unwrap());
    assertEquals(source, map.asMap());
    assertEquals(List.copyOf(source.keySet()), set.stream().toList());
  }

  @Test
  void takesAPartAReversedViewAndAnEmptyOne() {
    BTreeSet<Integer> source = BTreeSet.of(1, 2, 3);
    BTreeSet<Integer> copy = BTreeSet.copyOf(source.asSet().headSet(3, false).descendingSet());
    copy.insert(9);
    assertEquals("[9, 2, 1] [1, 2, 3]", copy + " " + source);
    assertTrue(BTreeMap.copyOf(new TreeMap<String, String>()).comparator().isNone());
  }
}
