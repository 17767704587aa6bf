package dev.reform.collections.seq;

import static dev.reform.collections.seq.Operation.call;
import static dev.reform.collections.seq.Operation.has;
import static dev.reform.collections.seq.Operation.list;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Garbage;
import dev.reform.collections.fixtures.Key;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.core.Mut;
import dev.reform.core.Result;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.IntoIter;
import dev.reform.core.iter.Items;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds beyond the contents: staleness, capacity, splitting, and callbacks that misbehave. */
@SuppressWarnings({"JdkObsolete", "unchecked"}) // The model is a LinkedList; verbs go by name.
class GuaranteesTest {
  private static final List<Integer> ELEMENTS = List.of(3, 0, 0, 8, 6, 1, 5);

  static List<Supplier<Iterable<Integer>>> sequences() {
    return List.of(
        () -> Vec.from(ELEMENTS),
        GuaranteesTest::wrapped,
        () -> DList.from(ELEMENTS),
        () -> new dev.reform.collections.dropin.ArrayList<>(ELEMENTS).backing(),
        () -> new dev.reform.collections.dropin.ArrayDeque<>(ELEMENTS).backing());
  }

  static List<Supplier<Iterable<Integer>>> collections() {
    return list(Items.from(sequences()).chain(List.of(() -> BinaryHeap.from(ELEMENTS))));
  }

  static List<Object> arrays() {
    return List.of(new Vec<>(), new RingBuf<>(), new BinaryHeap<>());
  }

  private static RingBuf<Integer> wrapped() {
    RingBuf<Integer> ring = Sequences.emptyRing(9, 6);
    ring.extend(ELEMENTS);
    return ring;
  }

  private static List<Collection<Integer>> views(Object collection) {
    return Stream.of("asList", "asDeque", "asQueue")
        .filter(verb -> has(collection, verb, 0))
        .map(verb -> (Collection<Integer>) call(collection, verb))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void whatWasBorrowedIsStaleOnceElementsMove(Supplier<Iterable<Integer>> factory) {
    for (Operation operation : Operations.of(factory.get(), 2, 5, 99)) {
      Iterable<Integer> sequence = factory.get();
      Mut<Integer> handle = ((Items<Mut<Integer>>) call(sequence, "iterMut")).next();
      Spliterator<Integer> spliterator = sequence.spliterator().trySplit();
      List<Iterator<Integer>> iterators = new ArrayList<>(List.of(sequence.iterator()));
      views(sequence).forEach(view -> iterators.add(view.iterator()));
      LinkedList<Integer> model = new LinkedList<>(ELEMENTS);
      operation.check(sequence, model);
      if (model.size() != ELEMENTS.size() || operation.name().matches("(sort|reverse|rotate).*")) {
        List<Executable> uses = new ArrayList<>();
        iterators.forEach(iterator -> uses.add(iterator::next));
        uses.add(handle::get);
        uses.add(() -> spliterator.tryAdvance(element -> {}));
        uses.add(() -> spliterator.forEachRemaining(element -> {}));
        uses.forEach(
            use -> assertThrows(ConcurrentModificationException.class, use, operation.name()));
      } else if (operation.name().matches("(set|swap|fill|get|copy)\\[.*")) {
        assertEquals(model.getFirst(), handle.get());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void nothingWorksAfterIntoIter(Supplier<Iterable<Integer>> factory) {
    Iterable<Integer> sequence = factory.get();
    List<Collection<Integer>> views = views(sequence);
    List<Iterator<Integer>> iterators = views.stream().map(Collection::iterator).toList();
    IntoIter<Integer> elements = (IntoIter<Integer>) call(sequence, "intoIter");
    assertEquals(some(5), elements.tryNextBack());
    assertEquals(ELEMENTS.subList(0, 6), list(elements));
    assertThrows(NoSuchElementException.class, elements::next);
    List<Executable> uses = new ArrayList<>(List.of(sequence::spliterator));
    for (Operation operation : Operations.of(sequence, 0, 1, 99)) {
      if (!operation.name().startsWith("toString")) {
        uses.add(() -> operation.ours().apply(sequence));
      }
    }
    iterators.forEach(each -> uses.addAll(List.of(each::hasNext, each::next, each::remove)));
    for (Collection<Integer> view : views) {
      uses.addAll(List.of(view::iterator, view::spliterator, () -> view.containsAll(List.of())));
      assertEquals(sequence.toString(), view.toString());
    }
    for (Executable use : uses) {
      assertTrue(assertThrows(IllegalStateException.class, use).getMessage().contains("intoIter"));
    }
  }

  private static List<BiConsumer<Iterable<Integer>, Fuse>> callbacks(Object sample) {
    List<BiConsumer<Iterable<Integer>, Fuse>> all = new ArrayList<>();
    all.add((self, fuse) -> self.forEach(element -> fuse.tick()));
    all.add((self, fuse) -> self.spliterator().forEachRemaining(element -> fuse.tick()));
    all.add((self, fuse) -> self.spliterator().tryAdvance(element -> fuse.tick()));
    all.add((self, fuse) -> call(self, "contains", new Key(0, fuse)));
    all.add((self, fuse) -> call(self, "retain", ticking(fuse)));
    all.add((self, fuse) -> views(self).get(0).removeIf(ticking(fuse)));
    if (has(sample, "sort", 1)) {
      all.add((self, fuse) -> call(self, "sort", fuse.watch(Integer::compare)));
      all.add((self, fuse) -> call(self, "binarySearch", 4, fuse.watch(Integer::compare)));
      all.add((self, fuse) -> asList(self).lastIndexOf((Object) new Key(0, fuse)));
      all.add((self, fuse) -> asList(self).replaceAll(n -> ticking(fuse).test(n) ? n : 0));
    }
    return all;
  }

  private static List<Integer> asList(Object sequence) {
    return (List<Integer>) call(sequence, "asList");
  }

  private static Predicate<Integer> ticking(Fuse fuse) {
    return element -> {
      fuse.tick();
      return element > 0;
    };
  }

  @ParameterizedTest
  @MethodSource("collections")
  void aCallbackThatThrowsChangesNothing(Supplier<Iterable<Integer>> factory) {
    for (var callback : callbacks(factory.get())) {
      Fuse.atEveryCall(
          fuse -> {
            Iterable<Integer> collection = factory.get();
            if (fuse.blowsDuring(() -> callback.accept(collection, fuse))) {
              assertEquals(list(factory.get()), list(collection));
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource("collections")
  void aCallbackThatGrowsItIsReported(Supplier<Iterable<Integer>> factory) {
    for (var callback : callbacks(factory.get())) {
      Fuse.atEveryCall(
          fuse -> {
            Iterable<Integer> collection = factory.get();
            try {
              fuse.interfere(
                  () -> callback.accept(collection, fuse),
                  () -> call(collection, "extend", ELEMENTS));
              assertFalse(fuse.isBlown());
            } catch (ConcurrentModificationException reported) {
              assertEquals(2 * ELEMENTS.size(), list(collection).size());
              Sequences.check(collection);
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void extendKeepsWhatCameBeforeAFailure(Supplier<Iterable<Integer>> factory) {
    Iterable<Integer> sequence = factory.get();
    Items<Integer> failing = Items.range(-2, 2).map(n -> 2 / n);
    assertThrows(ArithmeticException.class, () -> call(sequence, "extend", failing));
    assertEquals(list(Items.from(ELEMENTS).chain(List.of(-1, -2))), list(sequence));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void appendEmptiesTheOtherAndRefusesItself(Supplier<Iterable<Integer>> factory) {
    Iterable<Integer> collection = factory.get();
    Iterable<Integer> other = factory.get();
    assertThrows(IllegalArgumentException.class, () -> call(collection, "append", collection));
    call(collection, "append", other);
    assertEquals(List.of(14, 0), List.of(call(collection, "len"), call(other, "len")));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void aSpliteratorBindsLateAndSplitsInHalves(Supplier<Iterable<Integer>> factory) {
    Iterable<Integer> collection = factory.get();
    Spliterator<Integer> back = collection.spliterator();
    call(collection, "extend", List.of(4, 2));
    List<Integer> seen = new ArrayList<>();
    assertTrue(back.tryAdvance(seen::add));
    Spliterator<Integer> front = back.trySplit();
    assertEquals(List.of(4L, 4L), List.of(front.getExactSizeIfKnown(), back.estimateSize()));
    front.forEachRemaining(seen::add);
    back.forEachRemaining(seen::add);
    assertEquals(list(collection), seen);
    assertFalse(back.tryAdvance(seen::add));
    assertNull(back.trySplit());
  }

  @ParameterizedTest
  @MethodSource("collections")
  void everyCollectionAndViewIsCopiedAndSerializedInOrder(Supplier<Iterable<Integer>> factory) {
    List<Iterable<Integer>> sources = new ArrayList<>(views(factory.get()));
    sources.add(factory.get());
    for (Iterable<Integer> source : sources) {
      assertEquals(list(source), Vec.from(source).asList());
      assertEquals(list(source), list(Serialized.roundTrip(source)));
    }
  }

  @Test
  void parallelCollectorsKeepTheOrder() {
    List<Integer> numbers = list(Items.range(0, 1000));
    assertEquals(numbers, list(numbers.parallelStream().collect(Vec.collector())));
    assertEquals(numbers, list(numbers.parallelStream().collect(RingBuf.collector())));
    assertEquals(numbers, list(numbers.parallelStream().collect(DList.collector())));
  }

  @Test
  void sequencesAreEqualWhateverTheirClasses() {
    List<Object> equal = List.of(Vec.of(1, 2), Slice.of(1, 2), RingBuf.of(1, 2), DList.of(1, 2));
    List<Object> others = List.of(Vec.of(1), Vec.of(1, 3), DList.of(1, 2, 3), List.of(1, 2));
    for (Object sequence : equal) {
      equal.forEach(other -> assertEquals(sequence, other));
      others.forEach(other -> assertNotEquals(sequence, other));
    }
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void capacityChangesOnlyAsAsked(Object collection) {
    assertEquals(0, call(collection, "capacity"));
    call(collection, "reserveExact", 20);
    call(collection, "extend", ELEMENTS);
    Iterator<?> iterator = ((Iterable<?>) collection).iterator();
    call(collection, "reserve", 13);
    call(collection, "reserveExact", 13);
    assertEquals(20, call(collection, "capacity"));
    assertTrue(iterator.hasNext());
    assertEquals(Result.ok(30), call(collection, "tryReserve", 14));
    assertThrows(ConcurrentModificationException.class, iterator::next);
    assertTrue(((Result<?, ?>) call(collection, "tryReserve", Integer.MAX_VALUE)).isErr());
    call(collection, "shrinkToFit");
    call(collection, "drain");
    assertEquals(7, call(collection, "capacity"));
    call(collection, "shrinkToFit");
    assertEquals(0, call(collection, "capacity"));
    assertThrows(IllegalArgumentException.class, () -> call(collection, "withCapacity", -1));
  }

  @Test
  void retainWorksAcrossManyWordsOfAnswers() {
    for (int len : new int[] {64, 65, 66, 200}) {
      Vec<Integer> vec = Vec.from(Items.range(0, len));
      vec.retain(n -> n % 3 != 0);
      assertEquals(list(Items.range(0, len).filter(n -> n % 3 != 0)), vec.asList());
    }
  }

  @Test
  void sortingIsStableAtEveryShortLength() {
    Random random = new Random(1);
    Comparator<Integer> byTens = Comparator.comparingInt(n -> n / 10);
    for (int round = 0; round < 2000; round++) {
      List<Integer> numbers = random.ints(round % 11, 0, 50).boxed().toList();
      Vec<Integer> vec = Vec.from(numbers);
      vec.sort(byTens);
      assertEquals(numbers.stream().sorted(byTens).toList(), vec.asList());
    }
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void aStaleSubListFailsOnlyWhereThatOfJavaUtilDoes(Supplier<Iterable<Integer>> factory) {
    for (Collection<Integer> view : views(factory.get())) {
      if (view instanceof List<Integer> list) {
        List<Integer> stale = list.subList(1, 4);
        ListIterator<Integer> walk = stale.listIterator(1);
        list.add(9);
        List<Integer> inner = stale.subList(0, 2);
        assertTrue(walk.hasNext() && walk.hasPrevious());
        assertThrows(IndexOutOfBoundsException.class, () -> stale.subList(0, 4));
        List.<Executable>of(
                walk::next, inner::size, inner::iterator, inner::clear, () -> inner.add(1))
            .forEach(use -> assertThrows(ConcurrentModificationException.class, use));
      }
    }
  }

  @Test
  void anOwningIteratorLetsGoOfAShortJumpAtOnceAndOfALongOneAtTheEnd() {
    Garbage early = new Garbage();
    Garbage late = new Garbage();
    Vec<Object> vec = Vec.of(early.watch("near", new Object()));
    IntStream.range(1, 2000).forEach(n -> vec.push(n == 500 ? late.watch("far", new Object()) : n));
    IntoIter<Object> owner = vec.intoIter();
    assertEquals(some(10), owner.nth(10));
    early.assertCollected(owner);
    assertEquals(some(1997), owner.nth(1986));
    assertEquals(List.of(1998, 1999), list(owner));
    late.assertCollected(owner);
  }

  @Test
  void aRingBufCountsEveryChangeEvenIfItEndsWhereItBegan() {
    RingBuf<Integer> ring = RingBuf.of(1, 2);
    Iterator<Integer> older = ring.iterator();
    ring.pushBack(ring.popBack().unwrap());
    assertThrows(ConcurrentModificationException.class, older::next);
  }

  @Test
  void aListNeverHasMoreRoomThanThatOfJavaUtil() {
    Vec<Integer> vec = new Vec<>();
    List<Integer> capacities =
        IntStream.range(0, 50)
            .mapToObj(
                n -> {
                  vec.push(n);
                  return vec.capacity();
                })
            .distinct()
            .toList();
    assertEquals(List.of(4, 10, 15, 22, 33, 49, 73), capacities);
  }

  @Test
  void removeAllOfALongListIsLinear() {
    Fuse fuse = new Fuse();
    List<Key> keys = list(Items.range(0, 1000).map(id -> new Key(id, fuse)));
    List<Key> view = Vec.from(keys).asList();
    assertTrue(fuse.callsDuring(() -> view.removeAll(keys.subList(1, 1000))) < 4000);
    assertEquals(keys.subList(0, 1), view);
  }

  @Test
  void anOwningIteratorLetsGoOfWhatItYieldsAndAStaleOneHoldsNothing() {
    Garbage garbage = new Garbage();
    List<Object> survivors = new ArrayList<>();
    for (Extend<Object> sequence :
        List.<Extend<Object>>of(new Vec<>(), new RingBuf<>(), new DList<>())) {
      sequence.extendOne(garbage.watch("cleared", new Object()));
      survivors.add(call(sequence, "iter"));
      call(sequence, "clear");
      sequence.extend(List.of(garbage.watch("yielded", new Object()), "kept"));
      Iterator<?> owner = (Iterator<?>) call(sequence, "intoIter");
      owner.next();
      survivors.add(owner);
    }
    garbage.assertCollected(survivors);
  }

  @Test
  void theCheckerSeesDamage() {
    Vec<Integer> vec = Vec.withCapacity(1);
    vec.array[0] = 1;
    DList<Integer> list = DList.of(1, 2);
    list.chain.last.prev = null;
    assertThrows(AssertionError.class, () -> Sequences.check(vec));
    assertThrows(AssertionError.class, () -> Sequences.check(list));
  }
}
