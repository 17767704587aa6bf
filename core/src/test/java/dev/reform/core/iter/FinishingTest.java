package dev.reform.core.iter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Bag;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The methods that turn items into a result, and the edges of the adaptors that group them. */
class FinishingTest {
  private static final List<String> WITH_NULLS = Arrays.asList(null, null, "a", null);

  @Property(seed = "1", tries = 300)
  void agreesWithStreams(@ForAll @Size(max = 40) List<Long> list) {
    assertEquals(list.stream().mapToLong(x -> x).sum(), Items.from(list).sumLong(x -> x));
    assertEquals(
        list.stream().mapToDouble(x -> x / 7.0).sum(), Items.from(list).sumDouble(x -> x / 7.0));
    assertEquals(
        Option.from(list.stream().reduce((a, b) -> 3 * a - b)),
        Items.from(list).foldFirst((a, b) -> 3 * a - b));
    assertEquals(
        list.stream().map(String::valueOf).collect(Collectors.joining(", ")),
        Items.from(list).join(", "));
    assertEquals(
        list.stream().collect(Collectors.groupingBy(x -> x % 3, Collectors.counting())),
        Items.from(list).collect(Collectors.groupingBy(x -> x % 3, Collectors.counting())));
    assertEquals(
        Option.from(list.stream().filter(x -> x % 5 == 0).map(x -> x / 5).findFirst()),
        Items.from(list).findMap(x -> Option.when(x % 5 == 0, x / 5)));
  }

  @Property(seed = "2", tries = 500)
  void theSmallestAreTheStartOfAStableSort(
      @ForAll @Size(max = 60) List<@IntRange(max = 99) Integer> list,
      @ForAll @IntRange(max = 12) int count) {
    Comparator<Integer> byTens = Comparator.comparingInt(x -> x / 10);
    assertEquals(
        list.stream().sorted(byTens).limit(count).toList(),
        Items.from(list).smallest(count, byTens));
  }

  @Test
  void theSmallestCostAboutOneComparisonAnItem() {
    int[] comparisons = {0};
    Comparator<Integer> counted =
        (a, b) -> {
          comparisons[0]++;
          return a.compareTo(b);
        };
    assertEquals(
        List.of(0, 1, 2), Items.range(0, 10_007).map(i -> i * 7919 % 10_007).smallest(3, counted));
    assertTrue(comparisons[0] < 11_000, comparisons[0] + " comparisons");
    assertEquals(List.of(0, 1), Items.range(0, 2).rev().smallest(Integer.MAX_VALUE, counted));
    assertEquals(List.of(), Items.repeat(1).smallest(0, counted));
  }

  @Test
  void nullIsAnItemAKeyAndAResult() {
    assertEquals(WITH_NULLS, Items.from(WITH_NULLS).toList());
    assertTrue(Items.from(WITH_NULLS).toList().contains(null));
    assertEquals("null-null-a-null", Items.from(WITH_NULLS).join("-"));
    assertEquals(Arrays.asList(null, "a", null), Items.from(WITH_NULLS).dedup().toList());
    assertEquals("[[null, null, a], [null]]", Items.from(WITH_NULLS).chunks(3).toList().toString());
    assertEquals(
        "null:2 a:1 null:1",
        Items.from(WITH_NULLS)
            .chunkBy(x -> x)
            .map(run -> run.first() + ":" + run.second().size())
            .join(" "));
    assertEquals(Arrays.asList(null, null), Items.from(WITH_NULLS).stepBy(3).toList());
    assertEquals(
        WITH_NULLS, Items.from(WITH_NULLS).accumulate((String) null, (a, b) -> b).toList());
    assertEquals(Option.some(null), Items.from(WITH_NULLS).foldFirst((a, b) -> a));
    assertEquals(Option.some(null), Items.range(0, 1).findMap(x -> Option.some(null)));
    Comparator<String> nullsFirst = Comparator.nullsFirst(Comparator.naturalOrder());
    assertEquals(Arrays.asList((String) null), Items.from(WITH_NULLS).smallest(1, nullsFirst));
    assertEquals(
        "null null a b",
        Items.from(Arrays.asList(null, "b")).merge(Arrays.asList(null, "a"), nullsFirst).join(" "));
  }

  @Test
  void everyListIsUnmodifiable() {
    for (List<Integer> list :
        List.of(
            Items.range(0, 2).toList(),
            Items.range(0, 2).chunks(2).next(),
            Items.range(0, 2).chunkBy(x -> 0).next().second(),
            Items.range(0, 2).smallest(2, Comparator.naturalOrder()))) {
      assertEquals(List.of(0, 1), list);
      assertThrows(UnsupportedOperationException.class, () -> list.set(0, 1));
      assertThrows(UnsupportedOperationException.class, () -> list.add(1));
    }
  }

  @Test
  void aMergeTakesTiesFromItsReceiverFirst() {
    assertEquals(
        "a A A b B c",
        Items.from(List.of("a", "b", "c"))
            .merge(List.of("A", "A", "B"), String.CASE_INSENSITIVE_ORDER)
            .join(" "));
  }

  @Test
  void aMapGetsAnEntryForEachItemInOrder() {
    Bag<Map.Entry<Integer, String>> entries =
        Items.range(0, 2).zip(WITH_NULLS.subList(1, 3)).toMap(Pair::first, Pair::second, Bag::new);
    assertEquals(List.of(new KeyValue<>(0, null), new KeyValue<>(1, "a")), entries.items);
  }

  @Test
  void readsNoFurtherThanItMust() {
    List<Integer> read = new ArrayList<>();
    assertEquals(List.of(0, 1, 2), Items.range(0, 9).inspect(read::add).chunks(3).next());
    assertEquals(List.of(0, 1, 2), read);
    DoubleEnded<Integer> items = Items.range(0, 12);
    assertEquals(List.of(0, 3), items.stepBy(3).take(2).toList());
    assertEquals(Option.some("5"), items.findMap(x -> Option.when(x > 4, "" + x)));
    assertEquals(Option.some(9), items.rfind(x -> x % 3 == 0));
    assertEquals(3, items.len());
    assertEquals(Option.none(), items.rfind(x -> x > 9));
    assertFalse(items.hasNext());
  }

  @Test
  void aKeyIsMadeOnceAnItem() {
    List<Integer> asked = new ArrayList<>();
    assertEquals(2, Items.range(0, 4).chunkBy(x -> asked.add(x) && x < 2).count());
    assertEquals(List.of(0, 1, 2, 3), asked);
  }

  @Test
  void jumpsWhereTheSourceDoes() {
    Items<Integer> onlyJumps =
        new Items<>() {
          private int next;

          @Override
          public boolean hasNext() {
            return true;
          }

          @Override
          public Integer next() {
            assertTrue(next % 1_000_000 == 0, "stepped at " + next);
            return next++;
          }

          @Override
          public Option<Integer> nth(int index) {
            next += index;
            return Option.some(next++);
          }
        };
    assertEquals(new Pair<>(1_000_000, 1_000_000), onlyJumps.enumerate().skip(1_000_000).next());
    assertEquals(List.of(1_000_001, 2_000_001), onlyJumps.stepBy(1_000_000).take(2).toList());
    Items<Pair<Integer, Integer>> tooMany = Items.range(-2, Integer.MAX_VALUE).enumerate();
    assertEquals(Integer.MAX_VALUE, tooMany.nth(Integer.MAX_VALUE).unwrap().first());
    assertThrows(ArithmeticException.class, tooMany::next);
  }

  @Test
  void takesTheLargestSizes() {
    assertEquals(List.of(List.of(0, 1)), Items.range(0, 2).chunks(Integer.MAX_VALUE).toList());
    assertEquals(List.of(0), Items.range(0, 2).stepBy(Integer.MAX_VALUE).toList());
  }

  @Test
  void aRefusalNamesTheValueAndReadsNothing() {
    DoubleEnded<Integer> items = Items.range(0, 3);
    assertEquals(
        "size is not positive: 0 (the length is 3)",
        assertThrows(IllegalArgumentException.class, () -> items.chunks(0)).getMessage());
    assertEquals(
        "step is not positive: -1 (the length is 3)",
        assertThrows(IllegalArgumentException.class, () -> items.stepBy(-1)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> items.smallest(-1, Integer::compare));
    assertThrows(IllegalArgumentException.class, () -> items.enumerate().nth(-1));
    assertThrows(NullPointerException.class, () -> items.foldFirst(null));
    assertThrows(NullPointerException.class, () -> items.sumLong(null));
    assertThrows(NullPointerException.class, () -> items.chunkBy(null));
    assertThrows(NullPointerException.class, () -> items.merge(List.of(), null));
    assertEquals(3, items.len());
  }

  /** Kotlin prefers a member to its own extension of Iterable, which means something else. */
  @Test
  void noMemberHidesKotlinsReduceOrScan() {
    assertEquals(
        List.of(),
        Stream.<Class<?>>of(Items.class, DoubleEnded.class, Peekable.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .map(Method::getName)
            .filter(List.of("reduce", "scan")::contains)
            .toList());
  }
}
