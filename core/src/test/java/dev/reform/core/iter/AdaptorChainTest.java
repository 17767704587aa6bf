package dev.reform.core.iter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Any chain of adaptors yields what the same chain of stream operations does. */
class AdaptorChainTest {
  enum Adaptor {
    MAP,
    FILTER,
    FILTER_MAP,
    FLAT_MAP,
    TAKE,
    SKIP,
    TAKE_WHILE,
    SKIP_WHILE,
    CHAIN,
    ZIP,
    ENUMERATE,
    PEEKABLE;

    Items<Integer> adapt(Items<Integer> items, int n) {
      return switch (this) {
        case MAP -> items.map(x -> x + n);
        case FILTER -> items.filter(x -> x % 3 != 0);
        case FILTER_MAP -> items.filterMap(x -> Option.when(x % 2 == 0, x / 2));
        case FLAT_MAP -> items.flatMap(x -> Collections.nCopies(x % 3, x));
        case TAKE -> items.take(n);
        case SKIP -> items.skip(n);
        case TAKE_WHILE -> items.takeWhile(x -> x != n);
        case SKIP_WHILE -> items.skipWhile(x -> x != n);
        case CHAIN -> items.chain(List.of(n, 1));
        case ZIP -> items.zip(Items.range(0, n)).map(pair -> pair.first() + 2 * pair.second());
        case ENUMERATE -> items.enumerate().map(pair -> pair.second() + 2 * pair.first());
        case PEEKABLE -> items.peekable();
      };
    }

    Stream<Integer> model(List<Integer> list, int n) {
      return switch (this) {
        case MAP -> list.stream().map(x -> x + n);
        case FILTER -> list.stream().filter(x -> x % 3 != 0);
        case FILTER_MAP -> list.stream().filter(x -> x % 2 == 0).map(x -> x / 2);
        case FLAT_MAP -> list.stream().flatMap(x -> Collections.nCopies(x % 3, x).stream());
        case TAKE -> list.stream().limit(n);
        case SKIP -> list.stream().skip(n);
        case TAKE_WHILE -> list.stream().takeWhile(x -> x != n);
        case SKIP_WHILE -> list.stream().dropWhile(x -> x != n);
        case CHAIN -> Stream.concat(list.stream(), Stream.of(n, 1));
        case ZIP -> ENUMERATE.model(list, n).limit(n);
        case ENUMERATE -> IntStream.range(0, list.size()).mapToObj(i -> list.get(i) + 2 * i);
        case PEEKABLE -> list.stream();
      };
    }
  }

  @Property(seed = "235", tries = 1000)
  void agreesWithStreams(
      @ForAll @Size(max = 12) List<@IntRange(max = 9) Integer> source,
      @ForAll @Size(max = 4) List<Adaptor> chain,
      @ForAll @IntRange(max = 9) int n,
      @ForAll boolean asksFirst) {
    Items<Integer> items = Items.from(source);
    List<Integer> expected = source;
    for (Adaptor adaptor : chain) {
      items = adaptor.adapt(items, n);
      expected = adaptor.model(expected, n).toList();
    }
    for (int index = 0; index < expected.size(); index++) {
      assertTrue(!asksFirst || items.hasNext());
      assertTrue(items.sizeHint() <= expected.size() - index, "a hint is a lower bound");
      assertEquals(expected.get(index), items.next());
    }
    assertThrows(NoSuchElementException.class, items::next);
    assertFalse(items.hasNext());
    assertEquals(0, items.sizeHint());
  }
}
