package dev.reform.core.iter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    PEEKABLE,
    INSPECT,
    ACCUMULATE,
    STEP_BY,
    DEDUP,
    CHUNKS,
    CHUNK_BY,
    MERGE;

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
        case INSPECT -> items.inspect(x -> assertTrue(x >= 0));
        case ACCUMULATE -> items.accumulate(n, Integer::sum);
        case STEP_BY -> items.stepBy(n + 1);
        case DEDUP -> items.dedup();
        case CHUNKS -> items.chunks(n + 1).map(Adaptor::digest);
        case CHUNK_BY -> items.chunkBy(x -> x % 2).map(run -> run.first() + digest(run.second()));
        case MERGE ->
            items.accumulate(0, Integer::max).merge(List.of(n, 9), Comparator.naturalOrder());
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
        case PEEKABLE, INSPECT -> list.stream();
        case ACCUMULATE ->
            indexes(list).map(i -> list.stream().limit(i + 1L).reduce(n, Integer::sum));
        case STEP_BY -> indexes(list).filter(i -> i % (n + 1) == 0).map(list::get);
        case DEDUP ->
            indexes(list)
                .filter(i -> i == 0 || !list.get(i).equals(list.get(i - 1)))
                .map(list::get);
        case CHUNKS ->
            indexes(list)
                .filter(i -> i % (n + 1) == 0)
                .map(i -> digest(list.subList(i, Math.min(list.size(), i + n + 1))));
        case CHUNK_BY -> runsByParity(list).stream().map(run -> run.get(0) % 2 + digest(run));
        case MERGE ->
            Stream.concat(
                    indexes(list).map(i -> Collections.max(list.subList(0, i + 1))),
                    Stream.of(n, 9))
                .sorted();
      };
    }

    private static Stream<Integer> indexes(List<Integer> list) {
      return IntStream.range(0, list.size()).boxed();
    }

    private static int digest(List<Integer> chunk) {
      return Math.floorMod(chunk.hashCode(), 1009);
    }

    private static List<List<Integer>> runsByParity(List<Integer> list) {
      List<List<Integer>> runs = new ArrayList<>();
      for (int i = 0; i < list.size(); i++) {
        if (i == 0 || list.get(i) % 2 != list.get(i - 1) % 2) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(list.get(i));
      }
      return runs;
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

  @Property(seed = "236", tries = 1000)
  void aListHoldsWhatIsLeft(
      @ForAll @Size(max = 12) List<@IntRange(max = 9) Integer> source,
      @ForAll @Size(max = 4) List<Adaptor> chain,
      @ForAll @IntRange(max = 9) int n,
      @ForAll boolean asksFirst) {
    Items<Integer> items = Items.from(source);
    List<Integer> expected = source;
    for (Adaptor adaptor : chain) {
      items = adaptor.adapt(items, n);
      expected = adaptor.model(expected, n).toList();
      assertTrue(!asksFirst || items.hasNext() == !expected.isEmpty());
    }
    assertEquals(expected, items.toList());
    assertFalse(items.hasNext());
  }

  @ParameterizedTest
  @EnumSource
  void readsLittleOfAnEndlessSourceAndNothingBeforeItIsAsked(Adaptor adaptor) {
    int[] read = {0};
    Items<Integer> endless =
        Items.repeat(0)
            .map(
                unused -> {
                  assertTrue(read[0] < 20);
                  return read[0]++;
                });
    Items<Integer> adapted = adaptor.adapt(endless, 3);
    assertEquals(0, read[0]);
    assertEquals(
        adaptor.model(Items.range(0, 20).toList(), 3).limit(3).toList(), adapted.take(3).toList());
  }

  @ParameterizedTest
  @EnumSource
  void passesOnAConcurrentModification(Adaptor adaptor) {
    List<Integer> source = new ArrayList<>(Items.range(0, 20).toList());
    Items<Integer> adapted = adaptor.adapt(Items.from(source), 3);
    adapted.next();
    source.add(20);
    assertThrows(ConcurrentModificationException.class, adapted::toList);
  }

  @ParameterizedTest
  @EnumSource
  void anActionMayAskWhetherThereIsMore(Adaptor adaptor) {
    List<Integer> source = Items.range(0, 20).toList();
    Items<Integer> adapted = adaptor.adapt(Items.from(source).filter(x -> true), 3);
    StringBuilder text = new StringBuilder("[");
    adapted.forEachRemaining(item -> text.append(item).append(adapted.hasNext() ? ", " : "]"));
    assertEquals(adaptor.model(source, 3).toList().toString(), text.toString());
  }
}
