package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.Str;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.internal.engine.Casts;
import dev.reform.core.Result;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two threads share a collection with no lock, for a moment. A run can miss a fault, but it cannot
 * report one that is not there.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RacingThreadsTest {
  private static final long RACE_NANOS = Long.getLong("race.millis", 150) * 1_000_000;

  /** A key with an {@code equals} of its own, and a hash that many share. */
  private record Colliding(int id) implements Comparable<Colliding> {
    @Override
    public boolean equals(Object other) {
      return other instanceof Colliding key && key.id == id;
    }

    @Override
    public int hashCode() {
      return id % 3;
    }

    @Override
    public int compareTo(Colliding other) {
      return Integer.compare(id, other.id);
    }
  }

  private static final List<IntFunction<Object>> KEYS =
      List.of(id -> id == 1 ? null : id, id -> "key" + id, Colliding::new);

  /** Runs each step over and over in a thread of its own, and fails if either throws or hangs. */
  private static void race(Consumer<Random> one, Consumer<Random> other) throws Exception {
    long deadline = System.nanoTime() + RACE_NANOS;
    List<FutureTask<Void>> tasks = new java.util.ArrayList<>();
    for (Consumer<Random> step : List.of(one, other)) {
      Random random = new Random(tasks.size());
      FutureTask<Void> task =
          new FutureTask<>(
              () -> {
                while (System.nanoTime() - deadline < 0) {
                  IntStream.range(0, 100).forEach(i -> step.accept(random));
                }
                return null;
              });
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
      tasks.add(task);
    }
    for (FutureTask<Void> task : tasks) {
      task.get();
    }
  }

  static Stream<Arguments> maps() {
    return Stream.of(2, 6, 64, 600)
        .flatMap(size -> KEYS.stream().map(keys -> Arguments.of(size, keys)));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void besideOneWriterALookUpGivesTheKeysOwnValueOrNone(int size, IntFunction<Object> keyOf)
      throws Exception {
    Object[] keys = IntStream.range(0, size).mapToObj(keyOf).toArray();
    LinkedHashMap<Object, Integer> map = new LinkedHashMap<>();
    DenseHashMap<Object, Integer> backing = map.backing();
    race(
        random -> {
          int id = random.nextInt(size);
          int choice = random.nextInt(20 * size);
          if (choice == 0) {
            map.clear();
          } else if (choice == 1) {
            backing.shrinkToFit();
          } else if (choice == 2 && size == 64) {
            map.putFirst(keys[id], id);
          } else if (map.remove(keys[id]) == null) {
            map.put(keys[id], id);
          }
        },
        random -> {
          int id = random.nextInt(size);
          assertEquals(id, map.getOrDefault(keys[id], id));
          assertEquals(id, backing.get(keys[id]).unwrapOr(id));
          backing.getEntry(keys[id]).ifSome(entry -> assertEquals(id, entry.value()));
          if (keys[id] instanceof String text) {
            assertEquals(id, backing.get(Casts.<Borrow<Object>>cast(Str.of(text))).unwrapOr(id));
          }
          assertFalse(map.containsKey(-1));
        });
  }

  @Test
  void threadsThatOnlyReplaceValuesLoseNoWrite() throws Exception {
    Map<Integer, Integer> map = new HashMap<>();
    IntStream.range(0, 100).forEach(key -> map.put(key, 0));
    IntFunction<Consumer<Random>> writerOf =
        parity ->
            random -> {
              int key = 2 * random.nextInt(50) + parity;
              int next = map.get(key) + 1;
              map.put(key, next);
              assertEquals(next, map.get(key));
            };
    race(writerOf.apply(0), writerOf.apply(1));
  }

  @Test
  void aReaderOfAGrowingListSeesEachElementThatTheSizeCounts() throws Exception {
    AtomicReference<List<String>> shared = new AtomicReference<>(new ArrayList<>());
    int[] readsAndNulls = new int[2];
    race(
        random -> {
          shared.get().add("element");
          if (shared.get().size() == 1_000) {
            shared.set(new ArrayList<>());
          }
        },
        random -> {
          List<String> list = shared.get();
          int size = list.size();
          Result<String, ?> last = Result.catching(() -> size == 0 ? "" : list.get(size - 1));
          readsAndNulls[0]++;
          readsAndNulls[1] += last.unwrapOr(null) == null ? 1 : 0;
        });
    // As in java.util there is no fence, so the JIT or the processor may now and then reorder.
    assertTrue(readsAndNulls[1] <= readsAndNulls[0] / 50, Arrays.toString(readsAndNulls));
  }

  static Stream<Named<Supplier<Collection<Object>>>> collections() {
    return Stream.of(
        Named.of("ArrayList", ArrayList::new),
        Named.of("ArrayDeque", ArrayDeque::new),
        Named.of("PriorityQueue", PriorityQueue::new),
        Named.of("TreeSet", TreeSet::new),
        Named.of("TreeMap", () -> Collections.newSetFromMap(new TreeMap<>())));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void twoWritersNeverMakeACallHang(Supplier<Collection<Object>> factory) throws Exception {
    // The tests run with assertions on, and those of the tree may be the first to see the damage.
    assertTrue(raceWriters(factory, Colliding::new, Throwable.class) > 0);
  }

  static Stream<Named<Supplier<Collection<Object>>>> hashCollections() {
    return Stream.of(
        Named.of("HashSet", HashSet::new),
        Named.of("LinkedHashSet", () -> new LinkedHashSet<>().reversed()),
        Named.of("HashMap", () -> Collections.newSetFromMap(new HashMap<>())),
        Named.of("access order", () -> Collections.newSetFromMap(new LinkedHashMap<>(4, 1, true))),
        Named.of(
            "LruCache",
            () -> Collections.newSetFromMap(new LruCache<Object, Boolean>(90).asMap())));
  }

  @ParameterizedTest
  @MethodSource("hashCollections")
  void twoWritersOfATableGetNoOtherFailureThanAConcurrentModification(
      Supplier<Collection<Object>> factory) throws Exception {
    for (IntFunction<Object> keyOf : KEYS) {
      assertTrue(raceWriters(factory, keyOf, ConcurrentModificationException.class) > 0);
    }
  }

  /** Returns how many calls ended without an exception. */
  @SuppressWarnings("ReturnValueIgnored") // Only whether a call ends is of interest.
  private static long raceWriters(
      Supplier<Collection<Object>> factory, IntFunction<Object> keyOf, Class<?> allowed)
      throws Exception {
    AtomicReference<Collection<Object>> shared = new AtomicReference<>(factory.get());
    LongAdder completed = new LongAdder();
    Consumer<Random> writer =
        random -> {
          Collection<Object> collection = shared.get();
          Object key = keyOf.apply(random.nextInt(200));
          try {
            switch (random.nextInt(1_000)) {
              case 0 -> shared.set(factory.get());
              case 1 -> collection.clear();
              case 2, 3 -> collection.toArray();
              case 4, 5 -> collection.removeIf(any -> random.nextInt(8) == 0);
              case 6, 7 -> collection.forEach(any -> {});
              case 8, 9 -> collection.spliterator().forEachRemaining(any -> {});
              default -> {
                boolean unused =
                    random.nextInt(4) == 0 ? collection.remove(key) : collection.add(key);
              }
            }
            completed.increment();
          } catch (RuntimeException | AssertionError failure) {
            if (!allowed.isInstance(failure)) {
              throw failure;
            }
          }
        };
    race(writer, writer);
    return completed.sum();
  }
}
