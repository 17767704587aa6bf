package dev.reform.collections.unboxed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.Vec;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random operations give what they give on a Vec of boxes. */
class LongVecModelTest {
  /** The last two are NaN and -0.0 in floating point, and zero otherwise. */
  private static final long[] VALUES = {
    0, 1, -1, 2, 7, Long.MIN_VALUE, Long.MAX_VALUE, (long) Float.NaN, (long) -0.0f
  };

  private static final int OPERATIONS = 25;

  @Property(tries = 60, seed = "24")
  void agreesWithVec(@ForAll int seed) {
    Random random = new Random(seed);
    LongVec vec = new LongVec();
    Vec<Long> model = new Vec<>();
    for (int step = 0; step < 120; step++) {
      step(vec, model, random);
      check(vec, model);
    }
    check(Serialized.roundTrip(vec), model);
  }

  @Example
  void theCheckCanFail() {
    assertThrows(AssertionError.class, () -> check(LongVec.of(1, 2), Vec.from(LongVec.of(2, 1))));
  }

  private static void step(LongVec vec, Vec<Long> model, Random random) {
    long value = VALUES[random.nextInt(VALUES.length)];
    int index = random.nextInt(model.len() + 3) - 1;
    int other = random.nextInt(model.len() + 3) - 1;
    Bound<Integer> lower = Bound.included(index);
    Bound<Integer> upper = Bound.excluded(other);
    List<Long> items = List.of(value, VALUES[random.nextInt(VALUES.length)], value);
    switch (random.nextInt(OPERATIONS)) {
      case 0, 1, 2 -> both(() -> model.push(value), () -> vec.push(value));
      case 3, 4 -> both(() -> model.extend(items), () -> vec.extend(items));
      case 5 -> both(() -> model.append(Vec.from(items)), () -> vec.append(LongVec.from(items)));
      case 6 -> both(() -> model.insert(index, value), () -> vec.insert(index, value));
      case 7 -> both(() -> model.swap(index, other), () -> vec.swap(index, other));
      case 8 -> both(() -> model.resize(2 * index, value), () -> vec.resize(2 * index, value));
      case 9 -> both(() -> model.truncate(index), () -> vec.truncate(index));
      case 10 ->
          both(() -> model.retain(each -> each != value), () -> vec.retain(each -> each != value));
      case 11 -> both(model::dedup, vec::dedup);
      case 12 -> both(model::reverse, vec::reverse);
      case 13 -> both(model::shrinkToFit, vec::shrinkToFit);
      case 14 -> assertEquals(model.pop(), vec.pop().boxed());
      case 15 -> assertEquals(model.take(index), vec.take(index).boxed());
      case 16 -> assertEquals(model.swapTake(index), vec.swapTake(index).boxed());
      case 17 -> assertEquals(model.get(index), vec.get(index).boxed());
      case 18 -> same(() -> model.set(index, value), () -> vec.set(index, value));
      case 19 -> same(() -> model.splitOff(index), () -> vec.splitOff(index));
      case 20 ->
          assertEquals(Vec.from(model.drain(lower, upper)), Vec.from(vec.drain(lower, upper)));
      case 21 ->
          assertEquals(Vec.from(model.range(lower, upper)), Vec.from(vec.range(lower, upper)));
      case 22 ->
          same(() -> model.asList().addAll(index, items), () -> vec.asList().addAll(index, items));
      case 23 -> same(() -> model.asList().remove(index), () -> vec.asList().remove(index));
      default -> {
        both(model::sort, vec::sort);
        for (long sought : VALUES) {
          assertEquals(model.binarySearch(sought), vec.binarySearch(sought));
        }
      }
    }
  }

  private static void both(Runnable onModel, Runnable onVec) {
    same(() -> ran(onModel), () -> ran(onVec));
  }

  private static boolean ran(Runnable operation) {
    operation.run();
    return true;
  }

  private static void same(Supplier<Object> onModel, Supplier<Object> onVec) {
    assertEquals(outcome(onModel), outcome(onVec));
  }

  private static Object outcome(Supplier<Object> operation) {
    try {
      return operation.get();
    } catch (IndexOutOfBoundsException | IllegalArgumentException refusal) {
      return refusal.toString();
    }
  }

  private static void check(LongVec vec, Vec<Long> model) {
    assertEquals(model.asList(), vec.stream().boxed().toList());
    assertEquals(model, (Object) vec);
    assertEquals(model.hashCode(), vec.hashCode());
    assertEquals(model.toString(), vec.toString());
    assertEquals(model.first(), vec.first().boxed());
    assertEquals(model.last(), vec.last().boxed());
    assertEquals(Option.from(model.stream().min(Comparator.naturalOrder())), vec.min().boxed());
    assertEquals(Option.from(model.stream().max(Comparator.naturalOrder())), vec.max().boxed());
    assertTrue(vec.capacity() >= vec.len());
    for (long value : VALUES) {
      assertEquals(model.contains(value), vec.contains(value));
    }
  }
}
