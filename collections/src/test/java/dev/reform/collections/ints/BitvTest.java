package dev.reform.collections.ints;

import static dev.reform.collections.ints.Expect.assertRefused;
import static dev.reform.collections.ints.Expect.assertYields;
import static dev.reform.collections.ints.Expect.list;
import static dev.reform.collections.ints.IntCollections.check;
import static dev.reform.core.Bound.excluded;
import static dev.reform.core.Bound.included;
import static dev.reform.core.Bound.unbounded;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.ints.bits.BitSequence;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BitvTest {
  enum Verb {
    PUSH,
    POP,
    INSERT,
    TAKE,
    SWAP_TAKE,
    SET,
    SWAP,
    EXTEND,
    APPEND,
    RESIZE,
    TRUNCATE,
    SPLIT_OFF,
    DRAIN,
    RANGE,
    FLIP_RANGE,
    RETAIN,
    DEDUP,
    REVERSE,
    SORT,
    FILL,
    NOT,
    AND,
    OR,
    XOR,
    SHRINK,
    SERIALIZE,
    EDIT_SUB_LIST
  }

  /**
   * Positions are taken modulo the length plus one; {@code seed} makes any bits that are needed.
   */
  record Step(Verb verb, int first, int second, long seed) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Integer> positions =
        Arbitraries.oneOf(
            Arbitraries.integers().between(0, 300), Arbitraries.of(0, 63, 64, 65, 128, 192));
    Arbitrary<Verb> verbs =
        Arbitraries.oneOf(
            Arbitraries.just(Verb.EXTEND),
            Arbitraries.of(Verb.class),
            Arbitraries.of(Verb.class),
            Arbitraries.of(Verb.class));
    return Combinators.combine(verbs, positions, positions, Arbitraries.longs())
        .as(Step::new)
        .list()
        .ofMaxSize(40);
  }

  @Property(tries = 400, seed = "8")
  void behavesAsAList(@ForAll("steps") List<Step> steps) {
    Bitv bitv = new Bitv();
    List<Boolean> model = new ArrayList<>();
    for (Step step : steps) {
      int expected = bitv.bits.modCount();
      int len = bitv.len();
      take(step, bitv, model);
      assertHolds(model, bitv);
      boolean reordered = step.verb() == Verb.SORT || step.verb() == Verb.REVERSE;
      if (step.verb() != Verb.EDIT_SUB_LIST) {
        assertEquals(reordered || len != bitv.len(), expected != bitv.bits.modCount());
      }
    }
    assertYields(model, bitv.intoIter());
    check(bitv);
    assertRefused(IllegalStateException.class, bitv::len, "intoIter");
  }

  private static void take(Step step, Bitv bitv, List<Boolean> model) {
    int len = model.size();
    int at = step.first() % (len + 1);
    int to = Math.max(at, step.second() % (len + 1));
    Random random = new Random(step.seed());
    boolean bit = step.seed() % 2 == 0;
    Option<Boolean> there = at < len ? some(model.get(at)) : none();
    assertEquals(there, bitv.get(at));
    switch (step.verb()) {
      case PUSH -> {
        bitv.push(bit);
        model.add(bit);
      }
      case POP -> assertEquals(len == 0 ? none() : some(model.remove(len - 1)), bitv.pop());
      case INSERT -> {
        bitv.insert(at, bit);
        model.add(at, bit);
      }
      case TAKE -> assertEquals(there.map(unused -> model.remove(at)), bitv.take(at));
      case SWAP_TAKE -> {
        assertEquals(there, bitv.swapTake(at));
        if (at < len) {
          Collections.swap(model, at, len - 1);
          model.remove(len - 1);
        }
      }
      case SET -> there.ifSome(unused -> assertEquals(model.set(at, bit), bitv.set(at, bit)));
      case SWAP -> {
        if (to < len) {
          bitv.swap(at, to);
          Collections.swap(model, at, to);
        }
      }
      case EXTEND -> {
        List<Boolean> more = bits(random, step.first());
        bitv.extend(more);
        model.addAll(more);
      }
      case APPEND -> {
        List<Boolean> more = bits(random, step.first());
        Bitv other = Bitv.from(more);
        bitv.append(other);
        model.addAll(more);
        assertHolds(List.of(), other);
      }
      case RESIZE -> {
        bitv.resize(step.first(), bit);
        model.addAll(Collections.nCopies(step.first(), bit));
        model.subList(step.first(), model.size()).clear();
      }
      case TRUNCATE -> {
        bitv.truncate(step.first());
        model.subList(Math.min(len, step.first()), len).clear();
      }
      case SPLIT_OFF -> {
        assertHolds(model.subList(at, len), bitv.splitOff(at));
        model.subList(at, len).clear();
      }
      case DRAIN -> {
        assertYields(model.subList(at, to), bitv.drain(included(at), excluded(to)));
        model.subList(at, to).clear();
      }
      case RANGE -> {
        assertYields(model.subList(at, to), bitv.range(excluded(at - 1), included(to - 1)));
        assertEquals(
            model.subList(at, to),
            bitv.range(included(at), excluded(to)).stream().parallel().toList());
        assertMatches(model, model.subList(0, at), bitv);
        assertMatches(model, model.subList(at, len), bitv);
        assertMatches(model, bits(random, step.second()), bitv);
      }
      case FLIP_RANGE -> {
        bitv.rangeMut(included(at), excluded(to)).forEach(handle -> handle.update(old -> !old));
        model.subList(at, to).replaceAll(old -> !old);
      }
      case RETAIN -> {
        Random same = new Random(step.seed());
        bitv.retain(each -> each || same.nextBoolean());
        model.removeIf(each -> !(each || random.nextBoolean()));
      }
      case DEDUP -> {
        bitv.dedup();
        for (int index = len - 1; index > 0; index--) {
          if (model.get(index).equals(model.get(index - 1))) {
            model.remove(index);
          }
        }
      }
      case REVERSE -> {
        bitv.reverse();
        Collections.reverse(model);
      }
      case SORT -> {
        bitv.sort();
        Collections.sort(model);
        int zeros = Collections.frequency(model, false);
        assertEquals(zeros, bitv.partitionPoint(each -> !each));
        assertEquals(zeros < len ? Result.ok(zeros) : Result.err(len), bitv.binarySearch(true));
        assertEquals(zeros > 0 ? Result.ok(0) : Result.err(0), bitv.binarySearch(false));
      }
      case FILL -> {
        bitv.fill(bit);
        Collections.fill(model, bit);
      }
      case NOT -> {
        bitv.not();
        model.replaceAll(old -> !old);
      }
      case AND -> bitv.and(combine(model, random, Boolean::logicalAnd));
      case OR -> bitv.or(combine(model, random, Boolean::logicalOr));
      case XOR -> bitv.xor(combine(model, random, Boolean::logicalXor));
      case SHRINK -> {
        bitv.shrinkToFit();
        assertEquals((len + 63) / 64 * 64, bitv.capacity());
      }
      case SERIALIZE -> {
        assertHolds(model, Serialized.roundTrip(bitv));
        assertEquals(model, Serialized.roundTrip(bitv.asList()));
      }
      case EDIT_SUB_LIST -> {
        List<Boolean> more = bits(random, step.second());
        assertEquals(edit(model.subList(at, to), more), edit(bitv.asList().subList(at, to), more));
      }
    }
  }

  private static List<Object> edit(List<Boolean> list, List<Boolean> more) {
    list.add(true);
    list.addAll(1, more);
    list.add(0, false);
    list.subList(list.size() / 2, list.size() * 2 / 3).clear();
    return List.of(list.set(0, true), list.remove(list.size() - 1), List.copyOf(list));
  }

  private static Bitv combine(List<Boolean> model, Random random, BinaryOperator<Boolean> op) {
    List<Boolean> other = bits(random, model.size());
    for (int index = 0; index < model.size(); index++) {
      model.set(index, op.apply(model.get(index), other.get(index)));
    }
    return Bitv.from(other);
  }

  private static List<Boolean> bits(Random random, int count) {
    return Stream.generate(random::nextBoolean).limit(count).toList();
  }

  private static void assertMatches(List<Boolean> model, List<Boolean> part, Bitv bitv) {
    int spare = model.size() - part.size();
    Bitv other = Bitv.from(part);
    assertEquals(spare >= 0 && model.subList(0, part.size()).equals(part), bitv.startsWith(other));
    assertEquals(
        spare >= 0 && model.subList(spare, model.size()).equals(part), bitv.endsWith(other));
    assertEquals(model.equals(part), bitv.equals(other));
  }

  private static void assertHolds(List<Boolean> model, Bitv bitv) {
    check(bitv);
    assertEquals(model, list(bitv));
    assertEquals(model.hashCode(), bitv.hashCode());
    assertEquals(Collections.frequency(model, true), bitv.countOnes());
    assertEquals(Collections.frequency(model, false), bitv.countZeros());
    assertEquals(model.contains(true), bitv.contains(true));
    assertEquals(model.contains(false), bitv.contains(false));
  }

  @Test
  void readsAndWritesItsEnds() {
    Bitv bitv = Bitv.of(true, false, false);
    assertEquals(some(true), bitv.first());
    assertEquals(some(false), bitv.last());
    assertTrue(bitv.firstMut().unwrap().set(false));
    assertFalse(bitv.lastMut().unwrap().set(true));
    assertArrayEquals(new boolean[] {false, false, true}, bitv.toArray());
    assertEquals("[false, false, true]", bitv.toString());
    assertEquals(none(), new Bitv().last());
    assertEquals(none(), new Bitv().lastMut());
  }

  @Test
  void takesOverRawWordsAndExtendsItself() {
    Bitv bitv = Bitv.fromRawParts(new long[] {0b101}, 3);
    bitv.extend(bitv);
    bitv.extend(bitv.range(unbounded(), excluded(2)));
    assertEquals(Bitv.of(true, false, true, true, false, true, true, false), bitv);
    assertRefused(
        IndexOutOfBoundsException.class, () -> Bitv.fromRawParts(new long[1], 65), 65, 64);
  }

  @Test
  void aRefusedCallChangesNothing() {
    Bitv bitv = Bitv.of(true, false, true);
    for (int bad : new int[] {Integer.MIN_VALUE, -1, 4, 64, Integer.MAX_VALUE}) {
      assertEquals(none(), bitv.get(bad));
      assertEquals(none(), bitv.getMut(bad));
      assertEquals(none(), bitv.take(bad));
      assertEquals(none(), bitv.swapTake(bad));
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.at(bad), bad, 3);
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.set(bad, true), bad, 3);
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.insert(bad, true), bad, 3);
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.splitOff(bad), bad, 3);
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.swap(1, bad), bad, 3);
      assertRefused(IndexOutOfBoundsException.class, () -> bitv.swap(bad, 1), bad, 3);
    }
    assertRefused(IllegalArgumentException.class, () -> bitv.xor(Bitv.of(true)), 3, 1);
    assertRefused(IllegalArgumentException.class, () -> bitv.truncate(-2), -2, 3);
    assertRefused(
        IllegalArgumentException.class,
        () -> bitv.resize(Integer.MAX_VALUE, true),
        BitSequence.LIMIT);
    assertThrows(IllegalArgumentException.class, () -> bitv.append(bitv));
    assertThrows(NullPointerException.class, () -> bitv.extend(Arrays.asList(true, null)));
    assertThrows(NullPointerException.class, () -> bitv.asList().addAll(Arrays.asList(true, null)));
    assertHolds(List.of(true, false, true), bitv);
  }

  @Test
  void aCallbackThatChangesTheLengthIsCaught() {
    Bitv bitv = Bitv.of(true, false, true, true, true, true);
    Mut<Boolean> handle = bitv.getMut(0).unwrap();
    assertThrows(
        ConcurrentModificationException.class, () -> bitv.retain(bit -> bitv.pop().isNone()));
    assertThrows(
        ConcurrentModificationException.class,
        () -> bitv.partitionPoint(bit -> bitv.pop().isNone()));
    assertThrows(ConcurrentModificationException.class, () -> bitv.forEach(bit -> bitv.pop()));
    assertThrows(ConcurrentModificationException.class, handle::get);
    assertHolds(List.of(true, false, true), bitv);
  }

  @Test
  void reservesWholeWords() {
    Bitv bitv = Bitv.withCapacity(640);
    bitv.push(true);
    bitv.reserve(639);
    assertEquals(640, bitv.capacity());
    bitv.reserveExact(640);
    assertEquals(704, bitv.capacity());
    assertEquals(Result.ok(1088), bitv.tryReserve(704));
    assertTrue(bitv.tryReserve(Integer.MAX_VALUE).isErr());
    bitv.resize(1088, true);
    assertEquals(1088, bitv.capacity());
  }
}
