package dev.reform.core.iter;

import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Bag;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ItemsTest {
  @Test
  void anAdaptorReadsNothingUntilItIsReadAndThenNoMoreThanItMust() {
    assertReads(1, items -> items.map(n -> -n));
    assertReads(4, items -> items.filter(n -> n == 3));
    assertReads(3, items -> items.filterMap(n -> Option.when(n == 2, n)));
    assertReads(2, items -> items.flatMap(n -> Items.range(0, n)));
    assertReads(1, items -> items.take(5));
    assertReads(0, items -> items.take(0));
    assertReads(6, items -> items.skip(5));
    assertReads(1, items -> items.takeWhile(n -> n < 5));
    assertReads(6, items -> items.skipWhile(n -> n < 5));
    assertReads(1, items -> items.chain(List.of(1)));
    assertReads(0, items -> items.zip(List.of()));
    assertReads(1, Items::enumerate);
    assertReads(1, Items::peekable);
  }

  private static void assertReads(int reads, Function<Items<Integer>, Items<?>> adaptor) {
    DoubleEnded<Integer> source = Items.range(0, 100);
    Items<?> adapted = adaptor.apply(source);
    assertEquals(100, source.len());
    adapted.tryNext();
    assertEquals(100 - reads, source.len());
  }

  @Test
  void aSearchStopsAtItsAnswer() {
    DoubleEnded<Integer> items = Items.range(0, 20);
    assertEquals(some(2), items.find(n -> n > 1));
    assertEquals(some(2), items.position(n -> n == 5));
    assertTrue(items.any(n -> n == 7));
    assertFalse(items.all(n -> n < 9));
    assertEquals(some(12), items.nth(2));
    assertEquals(7, items.count());
    assertEquals(none(), items.find(n -> true));
    assertEquals(none(), items.position(n -> true));
    assertEquals(none(), items.nth(0));
    assertEquals(none(), items.last());
    assertTrue(items.all(n -> false));
  }

  @Test
  void nullIsAnItem() {
    List<String> list = Arrays.asList("a", null);
    assertEquals(some(null), Items.from(list).find(item -> item == null));
    assertEquals(some(null), Items.from(list).last());
    assertEquals(some(null), Items.from(list).skip(1).peekable().peek());
    assertEquals(list, Items.from(list).filter(item -> true).stream().toList());
    assertEquals(list, Items.from(list).filterMap(Option::some).stream().toList());
  }

  @Test
  void aTieGoesToTheFirstLeastAndTheLastGreatest() {
    List<String> words = List.of("bb", "a", "c", "dd");
    Comparator<String> byLength = Comparator.comparingInt(String::length);
    assertEquals(some("a"), Items.from(words).minBy(byLength));
    assertEquals(some("dd"), Items.from(words).maxBy(byLength));
    assertEquals(none(), Items.from(List.<String>of()).minBy(byLength));
  }

  @Test
  void gathersIntoCollections() {
    assertEquals("012", Items.range(0, 3).fold("", (text, n) -> text + n));
    assertEquals(List.of(0, 1, 2), Items.range(0, 3).collect(Bag::new).items);
    Pair<Bag<Integer>, Bag<Integer>> halves =
        Items.range(0, 5).partition(n -> n % 2 == 0, Bag::new, Bag::new);
    assertEquals(List.of(0, 2, 4), halves.first().items);
    assertEquals(List.of(1, 3), halves.second().items);
  }

  @Test
  void peekingTakesNothing() {
    Peekable<Integer> items = Items.range(0, 2).peekable();
    assertEquals(some(0), items.peek());
    assertEquals(2, items.sizeHint());
    assertEquals(none(), items.nextIf(n -> n == 1));
    assertEquals(some(0), items.nextIf(n -> n == 0));
    assertEquals(1, items.next());
    assertEquals(none(), items.peek());
  }

  @Test
  void theEndsStopWhereTheyMeet() {
    DoubleEnded<Integer> items = Items.range(0, 4).map(n -> n * 10);
    DoubleEnded<Integer> reversed = items.rev();
    assertSame(items, reversed.rev());
    assertEquals(30, reversed.next());
    assertEquals(some(0), reversed.tryNextBack());
    assertEquals(2, reversed.len());
    assertEquals(2, reversed.spliterator().getExactSizeIfKnown());
    assertEquals(List.of(20, 10), reversed.stream().toList());
    assertEquals(none(), items.tryNextBack());
    assertThrows(NoSuchElementException.class, reversed::next);
    assertThrows(NoSuchElementException.class, items::next);
  }

  @Test
  void aRangeMaySpanAllInts() {
    DoubleEnded<Integer> all = Items.range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    assertEquals(Integer.MAX_VALUE, all.sizeHint());
    assertThrows(ArithmeticException.class, all::len);
    assertEquals(some(Integer.MAX_VALUE - 1), all.tryNextBack());
    assertEquals(Integer.MIN_VALUE, all.next());
    assertEquals(0, Items.range(5, 2).len());
    assertEquals(4950, Items.range(0, 100).stream().parallel().mapToInt(n -> n).sum());
  }

  @Test
  void sizeHintsCarryThroughAdaptors() {
    assertEquals(3, Items.repeat("a").take(3).sizeHint());
    assertEquals(List.of("a", "a"), Items.repeat("a").take(2).stream().toList());
    assertEquals(Integer.MAX_VALUE, Items.repeat("a").chain(List.of("b")).sizeHint());
    assertEquals(7, Items.range(0, 10).skip(3).enumerate().sizeHint());
    assertEquals(2, Items.range(0, 10).zip(List.of("a", "b")).sizeHint());
    assertEquals(12, Items.range(0, 10).chain(new ArrayList<>(List.of(1, 2))).sizeHint());
  }

  @Test
  void aNegativeCountIsRefusedWithTheLength() {
    DoubleEnded<Integer> items = Items.range(0, 7);
    List<Function<Integer, Object>> calls = List.of(items::take, items::skip, items::nth);
    for (Function<Integer, Object> call : calls) {
      assertEquals(
          "count is negative: -2 (the length is 7)",
          assertThrows(IllegalArgumentException.class, () -> call.apply(-2)).getMessage());
    }
    assertEquals(7, items.len());
  }
}
