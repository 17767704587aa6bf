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
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.internal.engine.Absent;
import dev.reform.collections.internal.engine.Cursor;
import dev.reform.collections.internal.engine.Part;
import dev.reform.collections.internal.engine.Place;
import dev.reform.collections.internal.iter.Cursors;
import dev.reform.collections.ints.keys.NumberStore;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.iter.Drain;
import dev.reform.core.iter.IntoIter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Runs random operations on a keyed collection and on a TreeMap, and compares them and checks the
 * structure after each. A set counts as a map whose values are all null.
 *
 * @param <C> the collection
 * @param <K> its key, boxed
 */
abstract class KeyedModel<C, K extends Number> {
  enum Verb {
    INSERT,
    INSERT_RUN,
    INSERT_SCATTERED,
    REMOVE,
    REMOVE_RUN,
    POP,
    ENTRY,
    RANGE,
    WRITE_RANGE,
    REMOVE_FROM_BOTH_ENDS,
    SPLIT_STREAM,
    DRAIN,
    SPLIT_OFF,
    APPEND,
    COPY,
    SERIALIZE,
    RESIZE
  }

  /** A step acts at {@code key}, or between it and {@code other}. */
  record Step(Verb verb, long key, long other, int count) {}

  private C subject;
  private TreeMap<K, Object> model;

  abstract Arbitrary<Long> keys();

  abstract C empty();

  abstract NumberStore<K, Object> store(C collection);

  abstract C copy(C collection);

  abstract C splitOff(C collection, K key);

  abstract void append(C collection, C other);

  abstract Drain<?> drain(C collection, Bound<K> lower, Bound<K> upper);

  abstract IntoIter<?> intoIter(C collection);

  /** Changes the capacity, if there is one. */
  void resize(C collection, int count) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Verb> inserts = Arbitraries.of(Verb.INSERT_RUN, Verb.INSERT_SCATTERED);
    Arbitrary<Verb> verbs =
        Arbitraries.oneOf(inserts, Arbitraries.of(Verb.class), Arbitraries.of(Verb.class));
    return Combinators.combine(verbs, keys(), keys(), Arbitraries.integers().between(0, 150))
        .as(Step::new)
        .list()
        .ofMinSize(10)
        .ofMaxSize(40);
  }

  @Property(tries = 100, seed = "8")
  void behavesAsATreeMap(@ForAll("steps") List<Step> steps) {
    subject = empty();
    model = new TreeMap<>();
    for (Step step : steps) {
      take(step);
      assertHolds(model, subject);
      assertFinds(step.key());
      assertFinds(step.other());
      assertFinds(present(step.key()));
    }
    assertYields(items(model), intoIter(subject));
    check(subject);
    assertEquals(0, store(subject).size());
    assertRefused(IllegalStateException.class, () -> copy(subject), "intoIter");
  }

  private void take(Step step) {
    int count = step.count();
    K low = box(Math.min(step.key(), step.other()));
    K high = box(Math.max(step.key(), step.other()));
    Bound<K> lower = bound(low, count % 3);
    Bound<K> upper = bound(high, count / 3 % 3);
    NavigableMap<K, Object> between = model;
    if (count % 3 != 2) {
      between = between.tailMap(low, count % 3 == 0);
    }
    if (count / 3 % 3 != 2) {
      between = between.headMap(high, count / 3 % 3 == 0 && !(count % 3 == 1 && low.equals(high)));
    }
    switch (step.verb()) {
      case INSERT -> insert(count % 2 == 0 ? step.key() : present(step.key()), count);
      case INSERT_RUN -> IntStream.range(0, count).forEach(i -> insert(step.key() + i, i));
      case INSERT_SCATTERED ->
          new Random(count).ints(count, 0, 2 << count % 13).forEach(i -> insert(step.key() + i, i));
      case REMOVE -> remove(step.key());
      case REMOVE_RUN -> IntStream.range(0, count).forEach(i -> remove(present(step.key())));
      case POP -> pop(count % 2 == 0);
      case ENTRY -> useEntry(box(count % 2 == 0 ? step.key() : present(step.key())), count);
      case RANGE ->
          assertYields(
              between.entrySet(),
              Cursors.entries(store(subject), store(subject).cursor(lower, upper)));
      case WRITE_RANGE -> write(between, store(subject).cursor(lower, upper));
      case REMOVE_FROM_BOTH_ENDS ->
          sift(between, store(subject).cursor(lower, upper), new Random(count));
      case SPLIT_STREAM ->
          assertSplits(
              list(between.keySet()),
              Cursors.keys(store(subject), store(subject).cursor(lower, upper)).spliterator());
      case DRAIN -> {
        List<?> expected = items(between);
        between.clear();
        Drain<?> drain = drain(subject, lower, upper);
        assertHolds(model, subject);
        assertYields(expected, drain);
      }
      case SPLIT_OFF -> splitAndMaybeRejoin(box(step.key()), count % 4 != 0);
      case APPEND -> appendRun(step.key(), count);
      case COPY -> {
        C original = subject;
        subject = copy(original);
        store(original).retain((key, value) -> false);
        assertHolds(new TreeMap<>(), original);
      }
      case SERIALIZE -> subject = Serialized.roundTrip(subject);
      case RESIZE -> resize(subject, count);
    }
  }

  private void insert(long key, int seed) {
    Object value = value(seed);
    Object old = lookup(key);
    int expected = store(subject).modCount();
    assertEquals(old, store(subject).put(box(key), value));
    assertEquals(Absent.isPresent(old), expected == store(subject).modCount());
    model.put(box(key), value);
  }

  private void remove(long key) {
    Object old = lookup(key);
    int expected = store(subject).modCount();
    assertEquals(old, store(subject).delete(box(key)));
    assertEquals(Absent.isPresent(old), expected != store(subject).modCount());
    model.remove(box(key));
  }

  private void pop(boolean last) {
    Object expected = last ? model.pollLastEntry() : model.pollFirstEntry();
    assertEquals(expected, Absent.toNullable(store(subject).pop(last, Part.ENTRY)));
  }

  private void useEntry(K key, int seed) {
    Place<K, Object> entry = store(subject).place(key);
    assertEquals(key, entry.key());
    assertEquals(lookup(key.longValue()), entry.put(value(seed)));
    assertEquals(value(seed), entry.getMut().unwrap().set(value(seed + 1)));
    assertEquals(some(value(seed + 1)), entry.take());
    assertEquals(none(), entry.getMut());
    assertEquals(Absent.ABSENT, store(subject).lookup(key));
    assertEquals(value(seed + 2), entry.orInsert(value(seed + 2)));
    model.put(key, value(seed + 2));
  }

  private void write(Map<K, Object> expected, Cursor<K, Object> cursor) {
    for (Map.Entry<K, Object> entry : expected.entrySet()) {
      cursor.stepFront();
      assertEquals(entry.getKey(), cursor.handle().key());
      Object value = value(entry.getKey().intValue());
      if (entry.getKey().intValue() % 2 == 0) {
        assertEquals(entry.setValue(value), cursor.handle().set(value));
      } else {
        entry.setValue(value);
        cursor.setValue(value);
      }
    }
  }

  private void sift(Map<K, Object> between, Cursor<K, Object> cursor, Random random) {
    List<K> left = list(between.keySet());
    while (!left.isEmpty()) {
      assertEquals(left.size(), cursor.remaining());
      boolean backwards = random.nextBoolean();
      cursor.step(backwards);
      K key = left.remove(/* index */ backwards ? left.size() - 1 : 0);
      assertEquals(key, cursor.key());
      if (random.nextBoolean()) {
        cursor.remove();
        model.remove(key);
      }
    }
    assertFalse(cursor.hasMore());
  }

  private void assertSplits(List<K> expected, Spliterator<K> keys) {
    assertEquals(expected.size(), keys.estimateSize()); // Exact, even where it is not SIZED.
    if (expected.size() < 12) {
      List<K> actual = new ArrayList<>();
      keys.forEachRemaining(actual::add);
      assertEquals(expected, actual);
      return;
    }
    keys.tryAdvance(key -> assertEquals(expected.get(0), key));
    int middle = 1 + (expected.size() - 1) / 2;
    assertSplits(expected.subList(1, middle), keys.trySplit());
    assertSplits(expected.subList(middle, expected.size()), keys);
  }

  private void splitAndMaybeRejoin(K key, boolean rejoin) {
    int expected = store(subject).modCount();
    C tail = splitOff(subject, key);
    assertEquals(model.tailMap(key).isEmpty(), expected == store(subject).modCount());
    assertHolds(model.tailMap(key), tail);
    assertHolds(model.headMap(key), subject);
    if (rejoin) {
      append(tail, subject);
      subject = tail;
    } else {
      model.tailMap(key).clear();
    }
  }

  private void appendRun(long first, int count) {
    C other = empty();
    for (int i = 0; i < count; i++) {
      store(other).put(box(first + 3L * i), value(count));
      model.put(box(first + 3L * i), value(count));
    }
    append(subject, other);
    assertHolds(new TreeMap<>(), other);
  }

  private void assertFinds(long number) {
    NumberStore<K, Object> store = store(subject);
    K key = box(number);
    assertEquals(lookup(number), store.lookup(key));
    assertEquals(model.floorEntry(key), nearest(key, false, true));
    assertEquals(model.lowerEntry(key), nearest(key, false, false));
    assertEquals(model.ceilingEntry(key), nearest(key, true, true));
    assertEquals(model.higherEntry(key), nearest(key, true, false));
    assertEquals(model.firstEntry(), Absent.toNullable(store.end(false, Part.ENTRY)));
    assertEquals(model.lastEntry(), Absent.toNullable(store.end(true, Part.ENTRY)));
  }

  private Object nearest(K key, boolean above, boolean inclusive) {
    return Absent.toNullable(store(subject).nearest(key, above, inclusive, Part.ENTRY));
  }

  private void assertHolds(Map<K, Object> expected, C collection) {
    check(collection);
    assertEquals(expected.size(), store(collection).size());
    assertEquals(items(expected), list((Iterable<?>) collection));
  }

  private List<Object> items(Map<K, Object> entries) {
    List<Object> items = new ArrayList<>();
    boolean valued = store(subject).valued;
    entries.forEach((key, value) -> items.add(valued ? new KeyValue<>(key, value) : key));
    return items;
  }

  private Object lookup(long key) {
    return model.getOrDefault(box(key), Absent.ABSENT);
  }

  /** Returns the first key in the model from {@code key} on, or else that key. */
  private long present(long key) {
    K found = model.ceilingKey(box(key));
    return found == null ? key : found.longValue();
  }

  private Object value(int seed) {
    return store(subject).valued && seed % 4 != 0 ? Integer.valueOf(seed) : null;
  }

  private K box(long key) {
    return store(subject).box(key);
  }

  private static <K> Bound<K> bound(K key, int kind) {
    return kind == 0 ? included(key) : kind == 1 ? excluded(key) : unbounded();
  }

  /** Any long, but often one near another, near zero or at an end. */
  static Arbitrary<Long> longs() {
    Arbitrary<Long> centres =
        Arbitraries.of(Long.MIN_VALUE, -1L << 33, 0L, 0x7A00L, 1L << 60, Long.MAX_VALUE);
    Arbitrary<Long> near =
        Combinators.combine(centres, Arbitraries.longs().between(-300, 300)).as(Long::sum);
    return Arbitraries.oneOf(near, near, centres, Arbitraries.longs());
  }

  /** Keys in a few words, in a few blocks, and up to {@code greatest}. */
  static Arbitrary<Long> smallInts(int greatest) {
    return Arbitraries.oneOf(
        Arbitraries.longs().between(0, 200),
        Arbitraries.longs().between(0, 5000),
        Arbitraries.longs().between(0, greatest / 64).map(word -> word * 64));
  }
}
