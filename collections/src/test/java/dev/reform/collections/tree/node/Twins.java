package dev.reform.collections.tree.node;

import static dev.reform.collections.tree.TinyTrees.treeOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.Entry;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.Measure;
import dev.reform.collections.tree.Summary;
import dev.reform.collections.tree.TinyTrees;
import dev.reform.core.Bound;
import dev.reform.core.KeyMut;
import dev.reform.core.KeyValue;
import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.DoubleEnded;
import dev.reform.core.iter.Iter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/** A map and a set that take random operations beside a TreeMap, and are checked against it. */
final class Twins {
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
    REBUILD,
    RANGE_BY,
    DRAIN_IF,
    CURSOR,
    SUMMARY,
    OUTLIVE_A_COPY
  }

  /** A verb, and the seed of its arguments. */
  record Step(Verb verb, long seed) {}

  private final Domain domain;
  private final int fanout;
  private final int ids;
  private final TreeMap<Object, Integer> model;
  private BTreeMap<Object, Integer> map;
  private BTreeSet<Object> set;

  /** Two measures of the values, so that branches differ in which totals they have. */
  private static final List<Measure<Object, Integer, Digest>> OF_VALUES =
      List.of(
          Measure.of(Digest.NONE, (key, value) -> Digest.of(value), Digest::then),
          Measure.of(Digest.NONE, (key, value) -> Digest.of(value), Digest::then));

  private static final Measure<Object, Object, Digest> OF_ELEMENTS =
      Measure.of(Digest.NONE, (element, same) -> Digest.of(same.hashCode()), Digest::then);

  private Random random = new Random(0);

  Twins(Domain domain, int fanout, int ids) {
    this.domain = domain;
    this.fanout = fanout;
    this.ids = ids;
    model = new TreeMap<>(domain.comparator);
    map = TinyTrees.map(domain.comparator, fanout);
    set = TinyTrees.set(domain.comparator, fanout);
  }

  Twins copy() {
    Twins copy = new Twins(domain, fanout, ids);
    copy.model.putAll(model);
    copy.map = map.copy();
    copy.set = set.copy();
    return copy;
  }

  /** Exchanges all keys from some key on with {@code other}, which may be this. */
  void swapTails(Twins other) {
    Object key = key();
    Map<Object, Integer> ourModel = new TreeMap<>(model.tailMap(key));
    model.tailMap(key).clear();
    Map<Object, Integer> theirModel = new TreeMap<>(other.model.tailMap(key));
    other.model.tailMap(key).clear();
    model.putAll(theirModel);
    other.model.putAll(ourModel);
    BTreeMap<Object, Integer> ourMap = map.splitOff(key);
    map.append(other.map.splitOff(key));
    other.map.append(ourMap);
    BTreeSet<Object> ourSet = set.splitOff(key);
    set.append(other.set.splitOff(key));
    other.set.append(ourSet);
  }

  void check() {
    assertSame(model, map, set);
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
      case RANGE_BY -> rangeBy(key(), key());
      case DRAIN_IF -> drainIf(bound(), bound());
      case CURSOR -> cursor(bound());
      case SUMMARY -> summary(bound(), bound());
      case OUTLIVE_A_COPY -> outliveACopy(key());
    }
    check();
    // After every other step, so that writes meet totals that are complete, partial and absent.
    if (random.nextBoolean()) {
      summary(Bound.unbounded(), Bound.unbounded());
    }
  }

  /** Checks the differences from {@code newer}, which may be this, and that equals agrees. */
  void checkDiff(Twins newer) {
    TreeSet<Object> keys = new TreeSet<>(model.navigableKeySet());
    keys.addAll(newer.model.keySet());
    List<Change<Object, Integer>> expected = new ArrayList<>();
    List<Change<Object, Object>> ofSets = new ArrayList<>();
    for (Object key : keys) {
      Option<Integer> before = Option.ofNullable(model.get(key));
      Option<Integer> after = Option.ofNullable(newer.model.get(key));
      if (!before.equals(after)) {
        expected.add(new Change<>(key, before, after));
      }
      if (before.isSome() != after.isSome()) {
        ofSets.add(new Change<>(key, before.map(any -> key), after.map(any -> key)));
      }
    }
    assertIterableEquals(expected, map.diff(newer.map));
    assertIterableEquals(ofSets, set.diff(newer.set));
    assertEquals(expected.isEmpty(), map.equals(newer.map));
    assertEquals(ofSets.isEmpty(), set.equals(newer.set));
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
    return kind == 0 ? Bound.unbounded() : kind < 4 ? Bound.included(key()) : Bound.excluded(key());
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
      return upper instanceof Bound.Excluded<Object> to ? slice.headMap(to.value(), false) : slice;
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
    for (int left = random.nextInt(fanout); left >= 0; left--) {
      assertFinds(model.pollFirstEntry(), map.popFirst(), set.popFirst());
      assertFinds(model.pollLastEntry(), map.popLast(), set.popLast());
    }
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
      Utf8 bytes = Utf8.of(text.getBytes(StandardCharsets.UTF_8));
      assertEquals(Option.ofNullable(model.get(bytes.toOwned())), words.get(bytes));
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

  /** Reads from the two ends in random bursts, with a jump now and then. */
  private void assertYields(Iterable<?> items, DoubleEnded<?> actual) {
    Deque<Object> expected = new ArrayDeque<>();
    items.forEach(expected::add);
    for (boolean back = random.nextBoolean(); !expected.isEmpty(); back ^= random.nextInt(5) == 0) {
      assertEquals(expected.size(), actual.len());
      int jump = random.nextInt(9) == 0 ? random.nextInt(3 * fanout) : 0;
      for (int left = jump; left > 0; left--) {
        Object unused = back ? expected.pollLast() : expected.pollFirst();
      }
      assertEquals(
          Option.ofNullable(back ? expected.pollLast() : expected.pollFirst()),
          back ? actual.nthBack(jump) : actual.nth(jump));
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
    BTreeMap<Object, Integer> otherMap = TinyTrees.map(domain.comparator, fanout);
    BTreeSet<Object> otherSet = TinyTrees.set(domain.comparator, fanout);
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

  private void rangeBy(Object from, Object to) {
    ToIntFunction<Object> side =
        key -> treeOf(map).compare(key, from) < 0 ? -5 : Math.max(0, treeOf(map).compare(key, to));
    NavigableMap<Object, Integer> slice = slice(model, Bound.included(from), Bound.included(to));
    assertYields(slice.entrySet(), map.rangeBy(side));
    assertYields(slice.keySet(), set.rangeBy(side));
  }

  private void drainIf(Bound<Object> lower, Bound<Object> upper) {
    int modulus = 1 + random.nextInt(4);
    NavigableMap<Object, Integer> gone = new TreeMap<>(slice(model, lower, upper));
    gone.keySet().removeIf(key -> key.hashCode() % modulus != 0);
    gone.keySet().forEach(model::remove);
    assertYields(
        gone.entrySet(), map.drainIf(lower, upper, (key, value) -> key.hashCode() % modulus == 0));
    assertYields(gone.keySet(), set.drainIf(lower, upper, key -> key.hashCode() % modulus == 0));
  }

  /** The model of a cursor is its key, or null when it is off the map. */
  private void cursor(Bound<Object> lower) {
    BTreeMap.Cursor<Object, Integer> onMap = map.cursor(lower);
    BTreeSet.Cursor<Object> onSet = set.cursor(lower);
    Map.Entry<Object, Integer> here = slice(model, lower, Bound.unbounded()).firstEntry();
    for (int left = 4 * fanout; left > 0; left--) {
      Object key = here == null ? null : here.getKey();
      Map.Entry<Object, Integer> next = key == null ? model.firstEntry() : model.higherEntry(key);
      Map.Entry<Object, Integer> previous = key == null ? model.lastEntry() : model.lowerEntry(key);
      assertFinds(here, onMap.get(), onSet.get());
      assertFinds(next, onMap.peekNext(), onSet.peekNext());
      assertFinds(previous, onMap.peekPrev(), onSet.peekPrev());
      assertEquals(Option.ofNullable(key).map(map::rank), onMap.index());
      assertEquals(onMap.index(), onSet.index());
      int move = random.nextInt(12);
      if (move < 3) {
        onMap.moveNext();
        onSet.moveNext();
        here = next;
      } else if (move < 8) {
        onMap.movePrev();
        onSet.movePrev();
        here = previous;
      } else if (move < 10) {
        assertFinds(here, onMap.take(), onSet.take());
        here = key != null && model.remove(key) != null ? next : null;
      } else if (move < 11) {
        Bound<Object> bound = bound();
        onMap.seek(bound);
        onSet.seek(bound);
        here = slice(model, bound, Bound.unbounded()).firstEntry();
      } else if (key != null) {
        model.put(key, onMap.getMut().unwrap().update(value -> value + 1));
        here = model.floorEntry(key);
      }
    }
  }

  /** A polynomial hash of a run of values: associative, but changed by any other order. */
  private record Digest(int count, int hash, int power) {
    static final Digest NONE = new Digest(0, 0, 1);

    static Digest of(int value) {
      return new Digest(1, value, 31);
    }

    Digest then(Digest next) {
      return new Digest(count + next.count, hash * next.power + next.hash, power * next.power);
    }
  }

  private void summary(Bound<Object> lower, Bound<Object> upper) {
    Summary<Object, Integer, Digest> summary = map.summary(OF_VALUES.get(random.nextInt(2)));
    Digest ofValues = Digest.NONE;
    Digest ofElements = Digest.NONE;
    for (Map.Entry<Object, Integer> entry : slice(model, lower, upper).entrySet()) {
      ofValues = ofValues.then(Digest.of(entry.getValue()));
      ofElements = ofElements.then(Digest.of(entry.getKey().hashCode()));
    }
    assertEquals(ofValues, summary.over(lower, upper));
    assertEquals(ofElements, set.summary(OF_ELEMENTS).over(lower, upper));
    int skipped = random.nextInt(model.size() + 2);
    assertEquals(
        map.range(lower, Bound.unbounded()).nth(skipped),
        summary.firstReaching(lower, digest -> digest.count() > skipped));
  }

  /** What borrows from before a copy writes only to its own map, and sees the others' writes. */
  private void outliveACopy(Object key) {
    insert(key);
    Mut<Integer> handle = map.getMut(key).unwrap();
    Entry<Object, Integer> entry = map.entry(key);
    Map.Entry<Object, Integer> kept = map.asMap().tailMap(key).entrySet().iterator().next();
    BTreeMap.Cursor<Object, Integer> cursor = map.cursor(Bound.included(key));
    DoubleEnded<Integer> values = map.values();
    Iterator<Integer> viewed = map.asMap().values().iterator();
    values.tryNext();
    values.tryNextBack();
    viewed.next();
    List<IntConsumer> writers =
        List.of(
            handle::set,
            entry::insert,
            kept::setValue,
            value -> cursor.getMut().unwrap().set(value),
            value -> map.insert(key, value),
            value -> map.asMap().replaceAll((any, old) -> value));
    for (IntConsumer writer : writers) {
      Twins copy = copy();
      int value = random.nextInt();
      Summary<Object, Integer, Digest> summary = map.summary(OF_VALUES.get(0));
      summary.over(Bound.unbounded(), Bound.unbounded());
      writer.accept(value);
      model.put(key, value);
      copy.check();
      assertEquals(
          map.values().map(Digest::of).fold(Digest.NONE, Digest::then),
          summary.over(Bound.unbounded(), Bound.unbounded()));
      assertEquals(
          Collections.nCopies(5, value),
          List.of(
              map.at(key),
              handle.get(),
              entry.get().unwrap(),
              kept.getValue(),
              cursor.get().unwrap().value()));
    }
    model.replaceAll((any, old) -> handle.get());
    assertYields(Collections.nCopies(Math.max(0, model.size() - 2), handle.get()), values);
    viewed.forEachRemaining(value -> assertEquals(handle.get(), value));
  }

  /** Replaces the map by a copy, and the set by one that is loaded in bulk. */
  private void rebuild() {
    BTreeMap<Object, Integer> original = map;
    map = original.copy();
    assertYields(model.entrySet(), original.intoIter());
    set = TinyTrees.set(domain.comparator, fanout);
    Loader.load(treeOf(set), model.keySet(), key -> key, key -> null, true).unwrap();
  }
}
