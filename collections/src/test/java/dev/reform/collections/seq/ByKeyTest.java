package dev.reform.collections.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Items;
import dev.reform.core.iter.Iter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The operations that take a function for a key or an element, and the two ready-made orders. */
class ByKeyTest {
  /** Each calls the supplier once an element or so, on a Vec of 3, 1, 2, 2. */
  private static final List<BiConsumer<Vec<Integer>, Supplier<Integer>>> WITH_CALLBACKS =
      List.of(
          (vec, callback) -> vec.sortByKey(x -> x + callback.get()),
          (vec, callback) -> vec.dedupBy(x -> callback.get()),
          (vec, callback) -> vec.resizeWith(8, callback),
          (vec, callback) -> vec.binarySearchBy(x -> callback.get()),
          (vec, callback) -> vec.isSorted((unusedLeft, unusedRight) -> callback.get()));

  @Property(seed = "1", tries = 300)
  void sortsAndSearchesByKeyAsAListDoes(
      @ForAll @Size(max = 30) List<@IntRange(max = 99) Integer> list,
      @ForAll @IntRange(max = 10) int wanted) {
    Comparator<Integer> byTens = Comparator.comparingInt(x -> x / 10);
    List<Integer> sorted = list.stream().sorted(byTens).toList();
    Vec<Integer> padded = Vec.from(Items.range(100, 101).chain(list).chain(List.of(-1)));
    for (Slice<Integer> slice :
        List.of(Vec.from(list), padded.slice(1, list.size() + 1).unwrap())) {
      assertEquals(list.equals(sorted), slice.asRef().isSorted(byTens));
      assertEquals(list.equals(list.stream().sorted().toList()), slice.asRef().isSorted());
      List<Integer> asked = new ArrayList<>();
      slice.sortByKey(x -> asked.add(x) ? x / 10 : 0);
      assertEquals(list, asked);
      assertEquals(sorted, slice.asList());
      int index = (int) list.stream().filter(x -> x / 10 < wanted).count();
      boolean present = list.stream().anyMatch(x -> x / 10 == wanted);
      assertEquals(
          present ? Result.ok(index) : Result.err(index),
          slice.asRef().binarySearchBy(x -> x / 10 - wanted));
    }
    assertEquals(List.of(100, -1), List.of(padded.at(0), padded.last().unwrap()));
  }

  @Test
  void dedupByKeepsTheFirstOfEachStretch() {
    Vec<String> words = Vec.of("", "", "ant", "ape", "bee", "asp", "");
    words.dedupBy(word -> word.isEmpty() ? null : word.charAt(0));
    assertEquals(Vec.of("", "ant", "bee", "asp", ""), words);
  }

  @Test
  void resizeWithMakesEachNewElement() {
    Vec<Object> vec = Vec.fromRawParts(new String[] {"a", null, null, null}, 1);
    vec.resizeWith(3, Items.range(0, 2)::next);
    assertEquals(Vec.<Object>of("a", 0, 1), vec);
    vec.resizeWith(1, Items.range(0, 0)::next);
    assertThrows(IllegalArgumentException.class, () -> vec.resizeWith(-1, () -> 0));
    assertThrows(IllegalArgumentException.class, () -> vec.resizeWith(Integer.MAX_VALUE, () -> 0));
    assertEquals(Vec.of("a"), vec);
  }

  @Test
  void aCallbackThatThrowsChangesNothing() {
    for (BiConsumer<Vec<Integer>, Supplier<Integer>> call : WITH_CALLBACKS) {
      Vec<Integer> vec = Vec.of(3, 1, 2, 2);
      Supplier<Integer> failsThirdTime = Items.from(List.of(1, 1, 0)).map(x -> 0 / x)::next;
      assertThrows(ArithmeticException.class, () -> call.accept(vec, failsThirdTime));
      assertEquals(Vec.of(3, 1, 2, 2), vec);
    }
  }

  @Test
  void aCallbackThatMeddlesIsCaught() {
    for (BiConsumer<Vec<Integer>, Supplier<Integer>> call : WITH_CALLBACKS) {
      Vec<Integer> vec = Vec.of(3, 1, 2, 2);
      assertThrows(
          ConcurrentModificationException.class, () -> call.accept(vec, () -> vec.pop().unwrap()));
      assertEquals(Vec.of(3, 1, 2), vec);
    }
  }

  @Test
  void sortByKeyIsStructural() {
    Vec<Integer> vec = Vec.of(2, 1);
    Iter<Integer> older = vec.iter();
    vec.sortByKey(x -> x);
    assertThrows(ConcurrentModificationException.class, older::next);
  }

  @Property(seed = "2", tries = 300)
  void ordersAsArraysDo(
      @ForAll @Size(max = 3) List<@IntRange(max = 1) Integer> left,
      @ForAll @Size(max = 3) List<@IntRange(max = 1) Integer> right) {
    int expected =
        Integer.signum(Arrays.compare(left.toArray(Integer[]::new), right.toArray(Integer[]::new)));
    assertEquals(
        expected,
        Integer.signum(Slice.<Integer>order().compare(Vec.from(left), Vec.from(right).asRef())));
    if (left.size() == 2 && right.size() == 2) {
      Comparator<Pair<Integer, Integer>> order = Pair.order();
      assertEquals(
          expected,
          order.compare(
              new Pair<>(left.get(0), left.get(1)), new Pair<>(right.get(0), right.get(1))));
    }
  }

  @Test
  void theOrdersKeyATreeAndSurviveSerialization() throws IOException, ClassNotFoundException {
    BTreeMap<Vec<String>, Integer> paths = new BTreeMap<>(Slice.order());
    paths.insert(Vec.of("a", "b"), 2);
    paths.insert(Vec.of("a"), 1);
    assertEquals("{[a]=1, [a, b]=2}", paths.toString());
    for (Object order : List.of(Slice.<String>order(), Pair.<String, Long>order())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(order);
      }
      assertSame(
          order, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
    assertFalse(Comparable.class.isAssignableFrom(Pair.class));
  }

  @Property(seed = "3", tries = 100)
  void mergingCollectorsAgreeWithTheJdks(
      @ForAll @Size(max = 60) List<@IntRange(max = 99) Integer> list, @ForAll boolean parallel) {
    Supplier<Stream<Integer>> items = parallel ? list::parallelStream : list::stream;
    Map<Integer, String> expected =
        list.stream()
            .collect(
                Collectors.toMap(x -> x % 7, x -> x + ";", String::concat, LinkedHashMap::new));
    DenseHashMap<Integer, String> hashed =
        items
            .get()
            .collect(DenseHashMap.mergingCollector(x -> x % 7, x -> x + ";", String::concat));
    assertEquals(expected.toString(), hashed.toString());
    BTreeMap<Integer, String> sorted =
        items.get().collect(BTreeMap.mergingCollector(x -> x % 7, x -> x + ";", String::concat));
    assertEquals(expected, sorted.asMap());
  }

  @Test
  void aMergedNullIsAValue() {
    BTreeMap<String, String> merged =
        Vec.of("a", "B", "A", "b", "a")
            .iter()
            .collect(
                BTreeMap.mergingCollector(
                    x -> x,
                    x -> x,
                    (a, b) -> a == null ? "again" : null,
                    String.CASE_INSENSITIVE_ORDER));
    assertEquals("{a=again, B=null}", merged.toString());
  }

  @Test
  void toMapFillsAnyMapAndTheLastValueWins() {
    Vec<String> keys = Vec.of("b", "a", "b");
    DenseHashMap<String, Integer> hashed =
        keys.iter().zip(Items.range(0, 9)).toMap(Pair::first, Pair::second, DenseHashMap::new);
    assertEquals("{b=2, a=1}", hashed.toString());
    var sorted = keys.iter().enumerate().toMap(Pair::second, Pair::first, BTreeMap::new);
    assertTrue(sorted.at("b") == 2 && sorted.first().unwrap().key().equals("a"));
  }
}
