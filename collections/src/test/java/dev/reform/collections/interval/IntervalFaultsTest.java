package dev.reform.collections.interval;

import static dev.reform.collections.interval.Interval.atLeast;
import static dev.reform.collections.interval.Interval.below;
import static dev.reform.collections.interval.Interval.closed;
import static dev.reform.collections.interval.Interval.closedOpen;
import static dev.reform.collections.interval.Intervals.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.fixtures.Fuse;
import dev.reform.collections.fixtures.Garbage;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.internal.contents.Text;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.collections.tree.abbreviation.Abbreviator;
import dev.reform.collections.tree.node.Anatomy;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.Items;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Callbacks that throw, meddle or lie, bad arguments, stale borrows, memory and threads. */
class IntervalFaultsTest {
  private static final List<BiConsumer<IntervalMap<Tick, Tick>, Fuse>> MAP_CALLS =
      List.of(
          (map, fuse) -> map.insert(Tick.from(42, 44, fuse), new Tick(7, fuse)),
          (map, fuse) -> map.insert(Tick.from(42, 44, fuse), new Tick(0, fuse)),
          (map, fuse) -> map.insert(Tick.from(48, 50, fuse), new Tick(0, fuse)),
          (map, fuse) -> map.insert(Tick.from(12, 164, fuse), new Tick(1, fuse)),
          (map, fuse) -> map.remove(Tick.from(42, 44, fuse)),
          (map, fuse) -> map.remove(Tick.from(48, 49, fuse)),
          (map, fuse) -> map.remove(Tick.from(12, 164, fuse)),
          (map, fuse) -> map.merge(Tick.from(12, 69, fuse), new Tick(1, fuse), sum(fuse)),
          (map, fuse) -> map.get(new Tick(43, fuse)),
          (map, fuse) -> map.gaps(Tick.from(12, 69, fuse)).count());

  private static final List<BiConsumer<IntervalTree<Tick, Tick>, Fuse>> TREE_CALLS =
      List.of(
          (tree, fuse) -> tree.insert(Tick.from(42, 44, fuse), new Tick(7, fuse)),
          (tree, fuse) -> tree.remove(Tick.from(40, 48, fuse), new Tick(0, fuse)),
          (tree, fuse) -> tree.remove(Tick.from(40, 48, fuse), new Tick(1, fuse)),
          (tree, fuse) -> tree.overlapping(Tick.from(42, 99, fuse)).count());

  private static BinaryOperator<Tick> sum(Fuse fuse) {
    return (a, b) -> {
      fuse.tick();
      return new Tick(a.number() + b.number(), fuse);
    };
  }

  private static <C extends Extend<Map.Entry<Interval<Tick>, Tick>>> C filled(
      C collection, Fuse fuse) {
    for (int i = 0; i < 20; i++) {
      collection.extendOne(Map.entry(Tick.from(10 * i, 10 * i + 8, fuse), new Tick(i % 2, fuse)));
    }
    return collection;
  }

  @Test
  void aCallbackThatThrowsChangesNothing() {
    MAP_CALLS.forEach(call -> throwAtEveryCall(fuse -> filled(Intervals.map(4), fuse), call));
    TREE_CALLS.forEach(call -> throwAtEveryCall(fuse -> filled(Intervals.tree(4), fuse), call));
    throwAtEveryCall(
        fuse -> IntervalSet.of(Tick.from(2, 3, fuse)),
        (set, fuse) -> set.insert(Tick.from(1, 4, fuse)));
  }

  private static <C> void throwAtEveryCall(Function<Fuse, C> make, BiConsumer<C, Fuse> call) {
    int faults =
        Fuse.atEveryCall(
            fuse -> {
              C collection = make.apply(fuse);
              String before = collection.toString();
              if (fuse.blowsDuring(() -> call.accept(collection, fuse))) {
                assertEquals(before, collection.toString());
                call.accept(collection, fuse);
              }
              Intervals.check(collection);
            });
    assertTrue(faults > 2);
  }

  @Test
  void aCallbackThatMeddlesIsCaughtAndOnlyItsOwnChangeStays() {
    for (BiConsumer<IntervalMap<Tick, Tick>, Fuse> call : MAP_CALLS) {
      meddleAtEveryCall(fuse -> filled(Intervals.map(4), fuse), call, IntervalMap::clear);
      meddleAtEveryCall(
          fuse -> filled(Intervals.map(4), fuse),
          call,
          map -> map.insert(map.iter().nth(4).unwrap().key(), new Tick(5, new Fuse())));
    }
    for (BiConsumer<IntervalTree<Tick, Tick>, Fuse> call : TREE_CALLS) {
      meddleAtEveryCall(fuse -> filled(Intervals.tree(4), fuse), call, IntervalTree::clear);
      meddleAtEveryCall(
          fuse -> filled(Intervals.tree(4), fuse), call, tree -> tree.extend(tree.copy()));
    }
  }

  private static <C> void meddleAtEveryCall(
      Function<Fuse, C> make, BiConsumer<C, Fuse> call, Consumer<C> mischief) {
    C untouched = make.apply(new Fuse());
    mischief.accept(untouched);
    int[] unnoticed = {0};
    Fuse.atEveryCall(
        fuse -> {
          C collection = make.apply(fuse);
          try {
            fuse.interfere(() -> call.accept(collection, fuse), () -> mischief.accept(collection));
            unnoticed[0] += fuse.isBlown() ? 1 : 0;
          } catch (ConcurrentModificationException expected) {
            assertEquals(untouched.toString(), collection.toString());
          }
          Intervals.check(collection);
        });
    // Making the argument, and asking whether it is empty, come before the collection is read.
    assertTrue(unnoticed[0] <= 2, unnoticed[0] + " changes went unnoticed");
  }

  @Test
  void aChangeByTheLastCallbackOfAReadIsCaught() {
    List<BiConsumer<IntervalTree<Tick, Tick>, Fuse>> treeReads =
        List.of(
            (tree, fuse) -> assertTrue(tree.overlaps(Tick.from(42, 43, fuse))),
            (tree, fuse) -> assertFalse(tree.overlaps(Tick.from(500, 501, fuse))),
            (tree, fuse) ->
                assertTrue(
                    tree.asCollection()
                        .contains(Map.entry(Tick.from(40, 48, fuse), new Tick(0, fuse)))));
    for (BiConsumer<IntervalTree<Tick, Tick>, Fuse> read : treeReads) {
      meddleInLastCall(fuse -> filled(Intervals.tree(4), fuse), read, IntervalTree::clear);
    }
    meddleInLastCall(
        fuse -> filled(Intervals.<Tick, Tick>map(4), fuse),
        (map, fuse) -> assertFalse(map.overlapping(Tick.from(48, 49, fuse)).hasNext()),
        IntervalMap::clear);
  }

  private static <C> void meddleInLastCall(
      Function<Fuse, C> make, BiConsumer<C, Fuse> call, Consumer<C> mischief) {
    Fuse counter = new Fuse();
    C rehearsal = make.apply(counter);
    Fuse fuse = new Fuse(counter.callsDuring(() -> call.accept(rehearsal, counter)));
    C collection = make.apply(fuse);
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            fuse.interfere(() -> call.accept(collection, fuse), () -> mischief.accept(collection)));
  }

  @Test
  void anOrderThatLiesHangsNothing() {
    Random random = new Random(1);
    record Liar(Random random) implements Comparable<Liar> {
      @Override
      public int compareTo(Liar other) {
        return random.nextInt(3) - 1;
      }
    }
    IntervalMap<Liar, Integer> map = Intervals.map(4);
    IntervalTree<Liar, Integer> tree = Intervals.tree(5);
    for (int i = 0; i < 1_000; i++) {
      int value = i;
      for (Consumer<Interval<Liar>> call :
          List.<Consumer<Interval<Liar>>>of(
              range -> map.insert(range, value),
              range -> map.merge(range, 1, Integer::sum),
              range -> assertTrue(map.gaps(range).count() <= map.len() + 1),
              range -> map.remove(range),
              range -> tree.insert(range, value),
              range -> assertTrue(tree.overlapping(range).count() <= tree.len()))) {
        try {
          call.accept(closed(new Liar(random), new Liar(random)));
        } catch (IllegalArgumentException invertedOrEmpty) {
          assertTrue(invertedOrEmpty.getMessage().matches(".*(above|empty).*"));
        }
      }
    }
    Anatomy.checkShape(map.tree);
    Anatomy.checkShape(tree.tree);
    assertEquals(map.len(), list(map).size());
    assertEquals(tree.len(), list(tree).size());
  }

  @Test
  void aKeyThatIsNullOrOfAnotherTypeChangesNothing() {
    List<Interval<Long>> many = new ArrayList<>();
    for (long i = 0; i < 200; i += 2) {
      many.add(Interval.point(i));
    }
    for (List<Interval<Long>> stored : List.of(many, List.of(below(5L)), List.of(atLeast(5L)))) {
      IntervalSet<Long> set = IntervalSet.from(stored);
      IntervalMap<Long, Integer> map =
          stored.stream().collect(IntervalMap.collector(i -> i, i -> 1));
      IntervalTree<Long, Integer> tree =
          stored.stream().collect(IntervalTree.collector(i -> i, i -> 1));
      String before = List.of(set, map, tree).toString();
      for (Interval<Integer> alien : List.of(closed(1, 2), below(1), atLeast(1))) {
        refuse(ClassCastException.class, Casts.cast(alien), set, map, tree);
      }
      Interval<Long> query = Casts.cast(Interval.openClosed(1, 5));
      assertThrows(ClassCastException.class, () -> tree.overlapping(query));
      refuse(NullPointerException.class, null, set, map, tree);
      assertThrows(NullPointerException.class, () -> set.contains(null));
      assertThrows(NullPointerException.class, () -> map.get(null));
      assertThrows(NullPointerException.class, () -> tree.containing(null));
      assertThrows(NullPointerException.class, () -> map.merge(closed(-9L, -8L), 1, null));
      IntervalMap<Integer, Integer> mistyped = Casts.cast(map);
      assertThrows(ClassCastException.class, () -> mistyped.get(2));
      assertEquals(before, List.of(set, map, tree).toString());
    }
  }

  private static void refuse(
      Class<? extends Exception> type,
      Interval<Long> range,
      IntervalSet<Long> set,
      IntervalMap<Long, Integer> map,
      IntervalTree<Long, Integer> tree) {
    for (Executable call :
        List.<Executable>of(
            () -> set.insert(range),
            () -> map.insert(range, 1),
            () -> map.insert(range, 2),
            () -> map.merge(range, 2, Integer::sum),
            () -> tree.insert(range, 1))) {
      assertThrows(type, call, () -> range + " in " + set);
    }
  }

  @Test
  void anEndThatHasNoAbbreviationIsStillFound() {
    for (Interval<Long> odd :
        List.of(Interval.point(Abbreviator.NONE), Interval.openClosed(Abbreviator.NONE - 1, -9L))) {
      IntervalSet<Long> set = Intervals.set(4);
      for (long i = 0; i < 40; i += 2) {
        set.insert(Interval.point(i));
      }
      set.insert(Interval.point(Abbreviator.NONE + 1));
      assertTrue(set.insert(odd) && set.contains(Abbreviator.NONE) && set.contains(38L));
      assertFalse(set.contains(Abbreviator.NONE - 1));
      Intervals.check(set);
    }
  }

  @Test
  void anUpperEndThatHasNoAbbreviationHidesNothingAndIsNoHit() {
    IntervalTree<Long, Long> tree = Intervals.tree(4);
    for (long i = 0; i < 40; i++) {
      tree.insert(Interval.point(i), i);
    }
    tree.insert(closedOpen(Long.MIN_VALUE, Abbreviator.NONE), -1L);
    assertEquals(List.of(7L), list(tree.containing(7L).map(KeyValue::value)));
    assertEquals(List.of(-1L), list(tree.containing(Abbreviator.NONE - 1).map(KeyValue::value)));
    assertFalse(tree.overlaps(Interval.point(Abbreviator.NONE)));
    assertEquals(1, tree.overlapping(below(Abbreviator.NONE)).count());
  }

  @Test
  void aTreeRefusesAnotherTypeThatMeetsOnlyMissingEnds() {
    IntervalTree<Long, String> low = IntervalTree.of(below(5L), "a", Interval.all(), "b");
    IntervalTree<Long, String> high = IntervalTree.of(Interval.all(), "a", atLeast(5L), "b");
    assertThrows(ClassCastException.class, () -> low.insert(Casts.cast(atLeast("x")), "c"));
    assertThrows(ClassCastException.class, () -> high.insert(Casts.cast(below("x")), "c"));
    assertThrows(
        ClassCastException.class, () -> high.overlapping(Casts.cast(closed("x", "y"))).count());
    assertThrows(ClassCastException.class, () -> low.overlapping(Casts.cast(closed("x", "y"))));
    assertEquals(4, low.len() + high.len());
  }

  @Test
  void aQueryOfATreeMayGoOnAfterAComparisonHasThrown() {
    Fuse.atEveryCall(
        fuse -> {
          IntervalTree<Tick, Tick> tree = filled(Intervals.tree(4), fuse);
          Iterator<?> hits = tree.overlapping(Tick.from(0, 999, fuse));
          List<Object> seen = new ArrayList<>();
          if (fuse.blowsDuring(() -> hits.forEachRemaining(seen::add))) {
            hits.forEachRemaining(seen::add);
          }
          assertEquals(list(tree), seen);
        });
  }

  @Test
  void aSourceThatIsChangedOrConsumesItsTargetIsCaught() {
    Fuse fuse = new Fuse(2);
    IntervalSet<Tick> target = IntervalSet.of(Tick.from(1, 2, fuse));
    IntervalSet<Tick> source = IntervalSet.of(Tick.from(5, 6, fuse));
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            fuse.interfere(
                () -> target.append(source), () -> source.insert(Tick.from(3, 4, fuse))));
    assertEquals(2, source.len());

    Iterable<Interval<Tick>> consuming = source.iter().map(any -> target.intoIter().next()).take(1);
    assertThrows(IllegalStateException.class, () -> target.extend(consuming));
  }

  @Test
  void aChangeMakesEveryIteratorStaleButACopyOrANoOpDoesNot() {
    IntervalSet<Integer> set = IntervalSet.of(closed(1, 3), closed(7, 9));
    IntervalMap<Integer, String> map = IntervalMap.of(closed(1, 3), "a", closed(7, 9), "b");
    IntervalTree<Integer, String> tree = IntervalTree.from(map);
    List<Iterator<?>> iterators =
        List.of(
            set.iter(),
            set.overlapping(Interval.all()),
            set.gaps(Interval.all()),
            set.asSet().iterator(),
            map.iter(),
            map.overlapping(Interval.all()),
            map.gaps(Interval.all()),
            map.asMap().entrySet().iterator(),
            tree.iter(),
            tree.overlapping(Interval.all()),
            tree.asCollection().iterator());
    set.copy().clear();
    tree.copy().clear();
    assertFalse(set.insert(closed(1, 2)) || set.remove(closed(4, 6)) || map.remove(closed(4, 6)));
    map.insert(closedOpen(2, 2), "empty");
    assertFalse(tree.remove(closed(1, 3), "b"));
    for (Iterator<?> iterator : iterators) {
      iterator.next();
      assertTrue(iterator.hasNext());
    }
    set.insert(closed(3, 4));
    map.insert(closed(1, 3), "c");
    tree.insert(closed(1, 3), "c");
    iterators.forEach(each -> assertThrows(ConcurrentModificationException.class, each::next));
    for (Iterator<?> iterator : iterators) {
      if (iterator instanceof Items<?>) {
        assertThrows(ConcurrentModificationException.class, iterator::hasNext);
      }
    }
  }

  @Test
  void aConsumedCollectionRefusesEverythingButToString() {
    IntervalSet<Integer> set = IntervalSet.of(closed(1, 3));
    IntervalMap<Integer, String> map = IntervalMap.of(closed(1, 3), "a");
    IntervalTree<Integer, String> tree = IntervalTree.from(map);
    List<Iterable<?>> borrowed =
        List.of(set.asSet(), map.asMap().entrySet(), tree.asCollection(), tree.containing(2));
    assertEquals(List.of(closed(1, 3)), list(set.intoIter()));
    assertEquals(list(map.intoIter()), list(tree.intoIter()));

    borrowed.forEach(each -> assertThrows(IllegalStateException.class, () -> list(each)));
    assertThrows(IllegalStateException.class, () -> IntervalSet.from(set));
    assertThrows(IllegalStateException.class, () -> new IntervalSet<Integer>().intersectWith(set));
    assertThrows(IllegalStateException.class, () -> new IntervalMap<Integer, String>().append(map));
    for (Object consumed : List.of(set, map, tree)) {
      assertEquals(Text.CONSUMED, consumed.toString());
      assertThrows(IllegalStateException.class, () -> Serialized.bytes(consumed));
      for (Method method : consumed.getClass().getDeclaredMethods()) {
        if (method.getModifiers() == Modifier.PUBLIC && !method.getName().equals("toString")) {
          Object[] arguments =
              Stream.of(method.getParameterTypes()).map(type -> argument(type, consumed)).toArray();
          Throwable thrown =
              assertThrows(
                  InvocationTargetException.class,
                  () -> method.invoke(consumed, arguments),
                  "" + method);
          assertEquals(IllegalStateException.class, thrown.getCause().getClass(), "" + method);
        }
      }
    }
  }

  @Test
  void theIteratorOfAViewSaysThatItsCollectionWasConsumed() {
    IntervalMap<Integer, String> map = IntervalMap.of(closed(1, 3), "a");
    Iterator<?> entries = map.asMap().entrySet().iterator();
    map.intoIter();
    String consumed = assertThrows(IllegalStateException.class, map::len).getMessage();
    assertEquals(
        consumed, assertThrows(IllegalStateException.class, entries::hasNext).getMessage());
    assertEquals(consumed, assertThrows(IllegalStateException.class, entries::remove).getMessage());
  }

  private static Object argument(Class<?> type, Object self) {
    return Stream.<Object>of(1, closed(1, 2), Map.entry(closed(1, 2), "a"), List.of(), self)
        .filter(type::isInstance)
        .findFirst()
        .orElse(null);
  }

  @Test
  void aSourceThatThrowsLosesNothingThatItGave() {
    IntervalSet<Integer> set = IntervalSet.of(closed(7, 9));
    List<Interval<Integer>> source = new ArrayList<>(List.of(closed(1, 2)));
    source.add(null);
    assertThrows(NullPointerException.class, () -> set.extend(source));
    assertEquals("[[1, 2], [7, 9]]", set.toString());

    Fuse.atEveryCall(
        fuse -> {
          IntervalTree<Tick, Tick> target = IntervalTree.of(Tick.from(5, 6, fuse), null);
          IntervalTree<Tick, Tick> other = filled(Intervals.tree(4), fuse);
          boolean blew = fuse.blowsDuring(() -> target.append(other));
          assertEquals(21, target.len() + other.len());
          assertEquals(blew, !other.isEmpty());
        });
  }

  @Test
  void aCollectionCannotBeAppendedToItself() {
    IntervalSet<Integer> set = IntervalSet.of(closed(1, 3));
    IntervalMap<Integer, String> map = IntervalMap.of(closed(1, 3), "a");
    IntervalTree<Integer, String> tree = IntervalTree.from(map);
    assertThrows(IllegalArgumentException.class, () -> set.append(set));
    assertThrows(IllegalArgumentException.class, () -> map.append(map));
    assertThrows(IllegalArgumentException.class, () -> tree.append(tree));
    assertEquals("[[[1, 3]], {[1, 3]=a}, {[1, 3]=a}]", List.of(set, map, tree).toString());
  }

  @Test
  void whatIsRemovedCanBeCollected() {
    Garbage garbage = new Garbage();
    IntervalTree<String, Object> tree = Intervals.tree(4);
    IntervalMap<String, Object> map = Intervals.map(4);
    for (int i = 10; i < 60; i++) {
      boolean leaves = i >= 30 && i < 40;
      String end = i + "z";
      Object value = new Object();
      Interval<String> interval = closed(i + "a", leaves ? garbage.watch("end", end) : end);
      tree.insert(interval, leaves ? garbage.watch("value", value) : value);
      map.insert(interval, value);
    }
    Interval<String> middle = closedOpen("30", "40");
    list(tree.overlapping(middle)).forEach(hit -> tree.remove(hit.key(), hit.value()));
    map.insert(middle, "new");
    garbage.assertCollected(tree, map);
  }

  @Test
  void threadsMayQueryAndCopyATreeWhoseTotalsAreNotYetKnown() {
    for (int round = 0; round < 10; round++) {
      IntervalTree<Integer, Integer> tree = Intervals.tree(4);
      for (int i = 0; i < 500; i++) {
        tree.insert(closed(i, i + 2), i);
      }
      Phaser start = new Phaser(3);
      Runnable reader =
          () -> {
            start.arriveAndAwaitAdvance();
            for (int i = 2; i < 500; i += 7) {
              IntervalTree<Integer, Integer> copy = tree.copy();
              assertEquals(List.of(i - 2, i - 1, i), list(tree.containing(i).map(KeyValue::value)));
              copy.insert(closed(0, 999), -1);
              assertEquals(4, copy.containing(i).count());
            }
          };
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(reader, r -> new Thread(r).start()))
                  .limit(3)
                  .toArray(CompletableFuture<?>[]::new))
          .orTimeout(2, TimeUnit.MINUTES)
          .join();
      Intervals.check(tree);
    }
  }
}
