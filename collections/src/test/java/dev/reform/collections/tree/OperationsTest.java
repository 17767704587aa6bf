package dev.reform.collections.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.collections.Entry;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Iter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Runs random operations on a map, a set and a TreeMap, and checks both trees after each. */
class OperationsTest {
  enum Verb {
    INSERT,
    INSERT_RUN,
    TAKE,
    TAKE_RUN,
    POP,
    ENTRY,
    BORROW,
    NAVIGATE,
    RANGE,
    RANGE_MUT,
    DRAIN,
    SPLIT_AND_JOIN,
    APPEND,
    RETAIN,
    ITERATOR_REMOVE,
    REBUILD
  }

  /** A verb, and the seed of its arguments. */
  record Step(Verb verb, long seed) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Long> seeds = Arbitraries.longs().withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(Verb.class), seeds)
        .as(Step::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(120)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Provide
  Arbitrary<Integer> tinyFanouts() {
    return Arbitraries.of(4, 5, 6, 9);
  }

  @Property(tries = 250, seed = "1")
  void tinyNodes(
      @ForAll Domain domain, @ForAll("tinyFanouts") int fanout, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Run(domain, fanout, 300)::perform);
  }

  @Property(tries = 18, seed = "2")
  void realNodes(@ForAll Domain domain, @ForAll("steps") List<Step> steps) {
    steps.forEach(new Run(domain, Tree.FANOUT, 9_000)::perform);
  }

  private static final class Run {
    private final Domain domain;
    private final int ids;
    private final TreeMap<Object, Integer> model;
    private BTreeMap<Object, Integer> map;
    private BTreeSet<Object> set;
    private Random random = new Random(0);

    Run(Domain domain, int fanout, int ids) {
      this.domain = domain;
      this.ids = ids;
      model = new TreeMap<>(domain.comparator);
      map = new BTreeMap<>(domain.comparator, fanout);
      set = new BTreeSet<>(domain.comparator, fanout);
    }

    void perform(Step step) {
      random = new Random(step.seed());
      switch (step.verb()) {
        case INSERT -> insert(key());
        case INSERT_RUN -> run().forEach(this::insert);
        case TAKE -> take(key());
        case TAKE_RUN -> run().forEach(this::take);
        case POP -> pop();
        case ENTRY -> entry(key());
        case BORROW -> borrow(key());
        case NAVIGATE -> navigate(key());
        case RANGE -> range(bound(), bound());
        case RANGE_MUT -> rangeMut(bound(), bound());
        case DRAIN -> drain(bound(), bound());
        case SPLIT_AND_JOIN -> splitAndJoin(key());
        case APPEND -> append();
        case RETAIN -> retain();
        case ITERATOR_REMOVE -> iteratorRemove(bound(), bound());
        case REBUILD -> rebuild();
      }
      assertSame(model, map, set);
    }

    private static void assertSame(
        Map<Object, Integer> model, BTreeMap<Object, Integer> map, BTreeSet<Object> set) {
      TinyTrees.checkShape(map);
      TinyTrees.checkShape(set);
      Iterator<KeyValue<Object, Integer>> entries = map.iter();
      Iterator<Object> keys = set.iter();
      for (Map.Entry<Object, Integer> expected : model.entrySet()) {
        assertEquals(expected, entries.next());
        assertEquals(expected.getKey(), keys.next());
      }
      assertFalse(entries.hasNext() || keys.hasNext());
    }

    private Object key() {
      return domain.key(random.nextInt(ids));
    }

    /** Returns keys with ascending, descending or random ids. */
    private List<Object> run() {
      int stride = new int[] {1, ids - 1, 7_919}[random.nextInt(3)];
      List<Object> keys = new ArrayList<>();
      for (int left = random.nextInt(ids), id = random.nextInt(ids); left > 0; left--) {
        id = (id + stride) % ids;
        keys.add(domain.key(id));
      }
      return keys;
    }

    private Bound<Object> bound() {
      int kind = random.nextInt(7);
      return kind == 0
          ? Bound.unbounded()
          : kind < 4 ? Bound.included(key()) : Bound.excluded(key());
    }

    private NavigableMap<Object, Integer> slice(
        NavigableMap<Object, Integer> whole, Bound<Object> lower, Bound<Object> upper) {
      NavigableMap<Object, Integer> slice = whole;
      if (lower instanceof Bound.Included<Object> from) {
        slice = slice.tailMap(from.value(), true);
      } else if (lower instanceof Bound.Excluded<Object> from) {
        slice = slice.tailMap(from.value(), false);
      }
      try {
        if (upper instanceof Bound.Included<Object> to) {
          return slice.headMap(to.value(), true);
        }
        return upper instanceof Bound.Excluded<Object> to
            ? slice.headMap(to.value(), false)
            : slice;
      } catch (IllegalArgumentException inverted) {
        return new TreeMap<>();
      }
    }

    private void insert(Object key) {
      int value = random.nextInt();
      Integer old = model.put(key, value);
      assertEquals(Option.ofNullable(old), map.insert(key, value));
      assertEquals(old == null, value % 2 == 0 ? set.insert(key) : set.replace(key).isNone());
    }

    private void take(Object key) {
      Integer old = model.remove(key);
      assertEquals(Option.ofNullable(old), map.take(key));
      assertEquals(Option.when(old != null, key), set.take(key));
    }

    private void pop() {
      assertFinds(model.pollFirstEntry(), map.popFirst(), set.popFirst());
      assertFinds(model.pollLastEntry(), map.popLast(), set.popLast());
    }

    /** One entry inserts and takes in turn, through the splits and merges that it causes. */
    private void entry(Object key) {
      Entry<Object, Integer> entry = map.entry(key);
      for (int left = random.nextInt(4); left >= 0; left--) {
        assertEquals(key, entry.key());
        assertEquals(Option.ofNullable(model.get(key)), entry.get());
        if (set.insert(key)) {
          model.put(key, entry.orInsert(left));
          model.put(key, entry.getMut().unwrap().update(value -> value + 1));
        } else {
          assertEquals(Option.some(model.remove(key)), entry.take());
          assertTrue(set.remove(key));
        }
      }
    }

    @SuppressWarnings("unchecked")
    private void borrow(Object key) {
      if (key instanceof String text) {
        BTreeMap<String, Integer> words = (BTreeMap<String, Integer>) (BTreeMap<?, ?>) map;
        BTreeSet<String> wordSet = (BTreeSet<String>) (BTreeSet<?>) set;
        Str word = Str.of(text);
        Option<Integer> value = Option.ofNullable(model.get(key));
        assertEquals(value, words.get(word));
        assertEquals(value.map(any -> text), wordSet.get(word));
        assertEquals(value, words.take(word));
        model.put(key, words.entry(word).orInsert(7));
        set.insert(key);
      }
    }

    private void navigate(Object key) {
      assertEquals(Option.ofNullable(model.get(key)), map.get(key));
      assertEquals(model.containsKey(key), set.contains(key));
      assertFinds(model.firstEntry(), map.first(), set.first());
      assertFinds(model.lastEntry(), map.last(), set.last());
      assertFinds(model.floorEntry(key), map.floor(key), set.floor(key));
      assertFinds(model.ceilingEntry(key), map.ceiling(key), set.ceiling(key));
      assertFinds(model.lowerEntry(key), map.lower(key), set.lower(key));
      assertFinds(model.higherEntry(key), map.higher(key), set.higher(key));
      int rank = model.headMap(key).size();
      assertEquals(rank, map.rank(key));
      assertEquals(rank, set.rank(key));
      assertFinds(model.ceilingEntry(key), map.nth(rank), set.nth(rank));
      assertFinds(model.lowerEntry(key), map.nth(rank - 1), set.nth(rank - 1));
    }

    private static void assertFinds(
        Map.Entry<Object, Integer> expected, Option<?> entry, Option<?> key) {
      assertEquals(Option.ofNullable(expected), entry);
      assertEquals(Option.ofNullable(expected).map(Map.Entry::getKey), key);
    }

    private void range(Bound<Object> lower, Bound<Object> upper) {
      NavigableMap<Object, Integer> slice = slice(model, lower, upper);
      assertYields(slice.entrySet(), map.range(lower, upper));
      assertYields(slice.keySet(), set.range(lower, upper));
      Iter<Object> begun = set.range(lower, upper);
      int skipped = begun.tryNext().isSome() ? 1 : 0;
      assertEquals(
          slice.keySet().stream().skip(skipped).toList(), begun.stream().parallel().toList());
    }

    /** Reads from the two ends in random bursts. */
    private void assertYields(Iterable<?> items, DoubleEnded<?> actual) {
      Deque<Object> expected = new ArrayDeque<>();
      items.forEach(expected::add);
      for (boolean back = random.nextBoolean();
          !expected.isEmpty();
          back ^= random.nextInt(5) == 0) {
        assertEquals(expected.size(), actual.len());
        assertEquals(
            back ? expected.pollLast() : expected.pollFirst(),
            (back ? actual.tryNextBack() : actual.tryNext()).unwrap());
      }
      assertEquals(0, actual.len());
      assertTrue(actual.tryNext().isNone() && actual.tryNextBack().isNone());
    }

    private void rangeMut(Bound<Object> lower, Bound<Object> upper) {
      slice(model, lower, upper).replaceAll((key, value) -> key.hashCode() - value);
      for (KeyMut<Object, Integer> handle : map.rangeMut(lower, upper)) {
        handle.set(handle.key().hashCode() - handle.get());
      }
    }

    private void drain(Bound<Object> lower, Bound<Object> upper) {
      NavigableMap<Object, Integer> slice = slice(model, lower, upper);
      assertYields(slice.entrySet(), map.drain(lower, upper));
      assertYields(slice.keySet(), set.drain(lower, upper));
      slice.clear();
    }

    private void splitAndJoin(Object key) {
      BTreeMap<Object, Integer> upperMap = map.splitOff(key);
      BTreeSet<Object> upperSet = set.splitOff(key);
      assertSame(model.headMap(key), map, set);
      assertSame(model.tailMap(key), upperMap, upperSet);
      map.append(upperMap);
      upperSet.append(set);
      assertSame(Map.of(), upperMap, set);
      set = upperSet;
    }

    private void append() {
      BTreeMap<Object, Integer> otherMap = new BTreeMap<>(domain.comparator, map.tree.fanout);
      BTreeSet<Object> otherSet = new BTreeSet<>(domain.comparator, map.tree.fanout);
      for (Object key : run()) {
        model.put(key, 3);
        otherMap.insert(key, 3);
        otherSet.insert(key);
      }
      map.append(otherMap);
      set.append(otherSet);
      assertSame(Map.of(), otherMap, otherSet);
    }

    private void retain() {
      int modulus = 2 + random.nextInt(4);
      model.keySet().removeIf(key -> key.hashCode() % modulus == 0);
      map.retain((key, value) -> key.hashCode() % modulus != 0);
      set.retain(key -> key.hashCode() % modulus != 0);
    }

    private void iteratorRemove(Bound<Object> lower, Bound<Object> upper) {
      NavigableMap<Object, Integer> theirs = slice(model, lower, upper);
      NavigableMap<Object, Integer> ours = slice(map.asMap(), lower, upper);
      boolean back = random.nextBoolean();
      Iterator<Object> expected = (back ? theirs.descendingMap() : theirs).keySet().iterator();
      Iterator<Object> actual = (back ? ours.descendingMap() : ours).keySet().iterator();
      while (expected.hasNext()) {
        Object key = expected.next();
        assertEquals(key, actual.next());
        if (random.nextInt(4) > 0) {
          expected.remove();
          actual.remove();
          set.remove(key);
        }
      }
      assertFalse(actual.hasNext());
    }

    /** Replaces the map by a copy, and the set by one that is loaded in bulk. */
    private void rebuild() {
      BTreeMap<Object, Integer> original = map;
      map = original.copy();
      assertYields(model.entrySet(), original.intoIter());
      set = new BTreeSet<>(domain.comparator, set.tree.fanout);
      Loader.load(set.tree, model.keySet(), key -> key, key -> null, true).unwrap();
    }
  }
}
