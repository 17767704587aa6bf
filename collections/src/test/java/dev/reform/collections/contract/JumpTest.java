package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.evenIds;
import static dev.reform.collections.contract.Subject.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** An iterator that jumps gives what one that steps would. */
@ParameterizedClass
@EnumSource
record JumpTest(Subject subject) {
  private static final List<Integer> IDS = evenIds(150);

  private Verbs.All filled() {
    Verbs.All collection = subject.filled(Verbs.All.class, IDS);
    if (subject.isKeyed()) {
      for (int id : List.of(0, 40, 42, 44, 298)) { // These leave holes in a table.
        Binding.bind(Verbs.Keyed.class, collection).remove(subject.key(id));
      }
    }
    return collection;
  }

  private List<Supplier<DoubleEnded<?>>> iterators() {
    List<Function<Verbs.All, DoubleEnded<?>>> ways =
        new ArrayList<>(List.of(Verbs.All::iter, Verbs.All::intoIter, Verbs.All::drain));
    if (subject.isCounter()) {
      ways.add(all -> Binding.bind(Verbs.Map.class, all).keys());
    } else if (subject.isMap()) {
      List<Function<Verbs.Map, DoubleEnded<?>>> ofMaps =
          List.of(Verbs.Map::keys, Verbs.Map::valuesMut, Verbs.Map::intoValues);
      ofMaps.forEach(way -> ways.add(all -> way.apply(Binding.bind(Verbs.Map.class, all))));
    } else if (subject.has("iterMut") && subject.has("dedup")) {
      ways.add(all -> Binding.bind(Verbs.Sequence.class, all).iterMut());
    }
    List<Supplier<DoubleEnded<?>>> iterators = new ArrayList<>();
    for (Function<Verbs.All, DoubleEnded<?>> way : ways) {
      iterators.add(() -> way.apply(filled()));
      iterators.add(() -> way.apply(filled()).rev());
    }
    return iterators;
  }

  @Test
  void jumpsFromEitherEndAgreeWithSteps() {
    Random random = new Random(235);
    for (Supplier<DoubleEnded<?>> fresh : iterators()) {
      List<Object> all = list(fresh.get().map(JumpTest::plain));
      for (int round = 0; round < 12; round++) {
        DoubleEnded<?> items = fresh.get();
        Deque<Object> left = new ArrayDeque<>(all);
        for (int jump = random.nextInt(6); jump > 0; jump--) {
          int index = random.nextInt(random.nextBoolean() ? 4 : 90);
          boolean back = random.nextBoolean();
          Object expected = null;
          for (int step = 0; step <= index; step++) {
            expected = back ? left.pollLast() : left.pollFirst();
          }
          assertGives(expected, back ? items.nthBack(index) : items.nth(index));
          assertEquals(left.size(), items.len());
        }
        switch (round % 4) {
          case 0 -> assertEquals(left.size(), items.count());
          case 1 -> assertGives(left.peekLast(), items.last());
          case 2 -> assertGives(null, items.nth(Integer.MAX_VALUE));
          default ->
              assertEquals(
                  left.stream().skip(7).toList(), list(items.skip(7).map(JumpTest::plain)));
        }
        assertFalse(items.hasNext());
        assertEquals(0, items.len());
      }
    }
  }

  @Test
  void aNegativeJumpIsRefusedAndAStaleOneToo() {
    Verbs.All collection = filled();
    DoubleEnded<Object> items = collection.iter();
    assertThrows(IllegalArgumentException.class, () -> items.nth(-1));
    assertThrows(IllegalArgumentException.class, () -> items.nthBack(-1));
    assertEquals(collection.len(), items.len());

    collection.extendOne(subject.item(7));
    List<Consumer<DoubleEnded<?>>> jumps =
        List.of(it -> it.nth(9), it -> it.nthBack(9), DoubleEnded::last, DoubleEnded::count);
    for (Consumer<DoubleEnded<?>> jump : jumps) {
      assertThrows(ConcurrentModificationException.class, () -> jump.accept(items));
    }
  }

  private static void assertGives(Object expected, Option<?> actual) {
    assertEquals(Option.ofNullable(expected), actual.map(JumpTest::plain));
  }

  private static Object plain(Object item) {
    return item instanceof Mut<?> handle ? handle.get() : item;
  }
}
