package dev.reform.collections.interval;

import static dev.reform.collections.interval.Intervals.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.reform.collections.interval.Axis.Run;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Random operations on families of copies, against models that know each probe of an axis. */
class IntervalModelTest {
  private static final int REAL_FANOUT = 64;

  @Provide
  Arbitrary<Axis<?>> axes() {
    return Arbitraries.of(Axis.all(14));
  }

  @Provide
  Arbitrary<Integer> fanouts() {
    return Arbitraries.of(4, 5, 9);
  }

  /** Each step is the seed of its own choices, so that a failure shrinks to a few steps. */
  @Provide
  Arbitrary<List<Long>> steps() {
    return Arbitraries.longs()
        .withDistribution(RandomDistribution.uniform())
        .list()
        .ofMaxSize(150)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Property(tries = 90, seed = "1")
  void set(
      @ForAll("axes") Axis<?> axis,
      @ForAll("fanouts") int fanout,
      @ForAll("steps") List<Long> steps) {
    play(SetTwin.of(axis, fanout), steps);
  }

  @Property(tries = 90, seed = "2")
  void map(
      @ForAll("axes") Axis<?> axis,
      @ForAll("fanouts") int fanout,
      @ForAll("steps") List<Long> steps) {
    play(MapTwin.of(axis, fanout), steps);
  }

  @Property(tries = 90, seed = "3")
  void tree(
      @ForAll("axes") Axis<?> axis,
      @ForAll("fanouts") int fanout,
      @ForAll("steps") List<Long> steps) {
    play(TreeTwin.of(axis, fanout), steps);
  }

  @Example
  void realNodes() {
    List<Long> steps = new Random(4).longs(60).boxed().toList();
    for (Axis<?> axis : List.of(Axis.longs(400), Axis.doubles(400))) {
      playFilled(SetTwin.of(axis, REAL_FANOUT), steps);
      playFilled(MapTwin.of(axis, REAL_FANOUT), steps);
      playFilled(TreeTwin.of(axis, REAL_FANOUT), steps);
    }
  }

  @Example
  void theCheckerCanFail() {
    for (Interval<Integer> intruder :
        List.of(Interval.closed(2, 9), Interval.closed(6, 9), Interval.open(8, 9))) {
      IntervalSet<Integer> set = IntervalSet.of(Interval.closed(1, 5));
      Intervals.check(set);
      set.tree.put(intruder, null);
      assertThrows(AssertionError.class, () -> Intervals.check(set));
    }
  }

  private static <W extends Twin<W>> void playFilled(W twin, List<Long> steps) {
    Random random = new Random(5);
    for (int i = 0; i < 450; i++) {
      twin.insert(random);
    }
    assertTrue(twin.len() > REAL_FANOUT, "too few intervals for a branch");
    play(twin, steps);
  }

  private static <W extends Twin<W>> void play(W first, List<Long> steps) {
    List<W> family = new ArrayList<>(List.of(first));
    for (long step : steps) {
      Random random = new Random(step);
      W twin = family.get(random.nextInt(family.size()));
      if (random.nextInt(30) == 0) {
        family.add(twin.copy());
      } else if (random.nextBoolean()) {
        twin.insert(random);
      } else {
        twin.change(random, family.get(random.nextInt(family.size())));
      }
      twin.check(random);
    }
    family.forEach(twin -> twin.check(new Random(0)));
  }

  /** A collection and its model. */
  private interface Twin<W> {
    W copy();

    int len();

    void insert(Random random);

    /** Makes any other change. {@code other} may be this twin. */
    void change(Random random, W other);

    void check(Random random);
  }

  /** Returns the longest runs of probes that have one value, leaving out those that have none. */
  private static <V> List<KeyValue<Run, V>> runs(int probes, IntFunction<Option<V>> valueAt) {
    List<KeyValue<Run, V>> runs = new ArrayList<>();
    for (int from = 0, to; from < probes; from = to) {
      Option<V> value = valueAt.apply(from);
      to = from + 1;
      while (to < probes && valueAt.apply(to).equals(value)) {
        to++;
      }
      if (value.isSome()) {
        runs.add(new KeyValue<>(new Run(from, to), value.unwrap()));
      }
    }
    return runs;
  }

  private static List<Run> runsWhere(int probes, IntPredicate test) {
    return runs(probes, i -> Option.when(test.test(i), 0)).stream().map(KeyValue::key).toList();
  }

  private static <V> List<KeyValue<Run, V>> meeting(List<KeyValue<Run, V>> entries, Run run) {
    return entries.stream().filter(entry -> !entry.key().and(run).isEmpty()).toList();
  }

  private static <K extends Comparable<? super K>, V> List<KeyValue<Run, V>> entries(
      Axis<K> axis, Iterable<KeyValue<Interval<K>, V>> entries) {
    return list(entries).stream().map(e -> new KeyValue<>(axis.run(e.key()), e.value())).toList();
  }

  private static <K extends Comparable<? super K>> List<Run> keys(
      Axis<K> axis, Iterable<Interval<K>> intervals) {
    return list(intervals).stream().map(axis::run).toList();
  }

  /** Returns one of a few values, null among them. */
  private static Integer value(Random random) {
    int value = random.nextInt(4);
    return value == 0 ? null : value;
  }

  @SuppressWarnings("ArrayRecordComponent") // Twins are never compared.
  private record SetTwin<T extends Comparable<? super T>>(
      Axis<T> axis, IntervalSet<T> set, boolean[] model) implements Twin<SetTwin<T>> {
    static <T extends Comparable<? super T>> SetTwin<T> of(Axis<T> axis, int fanout) {
      return new SetTwin<>(axis, Intervals.<T>set(fanout), new boolean[axis.probes().size()]);
    }

    @Override
    public SetTwin<T> copy() {
      return new SetTwin<>(axis, set.copy(), model.clone());
    }

    @Override
    public int len() {
      return set.len();
    }

    @Override
    public void insert(Random random) {
      Interval<T> range = axis.random(random);
      assertEquals(fill(axis.run(range), true), set.insert(range));
    }

    private boolean fill(Run run, boolean present) {
      boolean changed = false;
      for (int i = run.from(); i < run.to(); i++) {
        changed |= model[i] != present;
        model[i] = present;
      }
      return changed;
    }

    @Override
    public void change(Random random, SetTwin<T> other) {
      Interval<T> range = axis.random(random);
      Iterable<Interval<T>> operand = random.nextBoolean() ? other.set : other.set.iter();
      switch (random.nextInt(40)) {
        case 0 -> {
          set.unionWith(operand);
          become(i -> model[i] || other.model[i]);
        }
        case 1 -> {
          set.intersectWith(operand);
          become(i -> model[i] && other.model[i]);
        }
        case 2 -> {
          set.differenceWith(operand);
          become(i -> model[i] && !other.model[i]);
        }
        case 3 -> {
          IntervalSet<T> complement = other.set.complement();
          set.append(complement);
          assertTrue(complement.isEmpty());
          become(i -> model[i] || !other.model[i]);
        }
        case 4 -> {
          set.extend(set.gaps(range));
          fill(axis.run(range), true);
        }
        case 5 -> {
          set.retain(interval -> axis.run(interval).to() % 3 != 0);
          runsWhere(model.length, i -> model[i]).forEach(run -> fill(run, run.to() % 3 != 0));
        }
        default -> assertEquals(fill(axis.run(range), false), set.remove(range));
      }
    }

    private void become(IntPredicate present) {
      for (int i = 0; i < model.length; i++) {
        model[i] = present.test(i);
      }
    }

    @Override
    public void check(Random random) {
      Intervals.check(set);
      List<Run> all = runsWhere(model.length, i -> model[i]);
      assertEquals(all, keys(axis, set));
      assertEquals(all.size(), set.len());
      assertEquals(all.stream().findFirst(), set.first().map(axis::run).iter().stream().findAny());
      assertEquals(set.iter().last(), set.last());

      Interval<T> range = axis.random(random);
      Run run = axis.run(range);
      List<Run> hits = all.stream().filter(each -> !each.and(run).isEmpty()).toList();
      List<Run> gaps = runsWhere(model.length, i -> run.has(i) && !model[i]);
      assertEquals(hits, keys(axis, set.overlapping(range)));
      assertEquals(gaps, keys(axis, set.gaps(range)));
      assertEquals(!hits.isEmpty(), set.overlaps(range));
      assertEquals(gaps.isEmpty(), set.encloses(range));
      assertEquals(all.contains(run), set.asSet().contains(range));

      int probe = random.nextInt(model.length);
      assertEquals(model[probe], set.contains(axis.probes().get(probe)));
      assertEquals(
          all.stream().filter(each -> each.has(probe)).toList(),
          keys(axis, set.get(axis.probes().get(probe)).iter()));

      IntervalSet<T> complement = set.complement();
      Intervals.check(complement);
      assertEquals(runsWhere(model.length, i -> !model[i]), keys(axis, complement));
      assertEquals(set, complement.complement());
      assertEquals(set.hashCode(), complement.complement().hashCode());
      assertFalse(set.equals(complement));
    }
  }

  private record MapTwin<K extends Comparable<? super K>>(
      Axis<K> axis, IntervalMap<K, Integer> map, List<Option<Integer>> model)
      implements Twin<MapTwin<K>> {
    /** It does not commute, and it takes and gives null. */
    private static Integer combine(Integer old, Integer value) {
      if (old == null || value == null) {
        return value;
      }
      return (2 * old + value) % 3;
    }

    static <K extends Comparable<? super K>> MapTwin<K> of(Axis<K> axis, int fanout) {
      List<Option<Integer>> model = Collections.nCopies(axis.probes().size(), Option.none());
      return new MapTwin<>(axis, Intervals.<K, Integer>map(fanout), new ArrayList<>(model));
    }

    @Override
    public MapTwin<K> copy() {
      return new MapTwin<>(axis, map.copy(), new ArrayList<>(model));
    }

    @Override
    public int len() {
      return map.len();
    }

    @Override
    public void insert(Random random) {
      Interval<K> range = axis.random(random);
      Integer value = value(random);
      map.insert(range, value);
      Collections.fill(part(axis.run(range)), Option.some(value));
    }

    private List<Option<Integer>> part(Run run) {
      return model.subList(run.from(), run.to());
    }

    @Override
    public void change(Random random, MapTwin<K> other) {
      Interval<K> range = axis.random(random);
      List<Option<Integer>> part = part(axis.run(range));
      Integer value = value(random);
      int verb = random.nextInt(24);
      if (verb < 3) {
        switch (verb) {
          case 0 -> map.extend(other.map);
          case 1 -> map.extend(other.map.iter());
          default -> map.append(other.map.copy());
        }
        for (int i = 0; i < model.size(); i++) {
          model.set(i, other.model.get(i).or(model.get(i)));
        }
      } else if (verb == 3) {
        map.retain((interval, kept) -> !Objects.equals(kept, value));
        model.replaceAll(old -> old.filter(kept -> !Objects.equals(kept, value)));
      } else if (verb < 12) {
        assertEquals(part.stream().anyMatch(Option::isSome), map.remove(range));
        Collections.fill(part, Option.none());
      } else {
        map.merge(range, value, MapTwin::combine);
        part.replaceAll(old -> old.map(each -> combine(each, value)).or(Option.some(value)));
      }
    }

    @Override
    public void check(Random random) {
      Intervals.check(map);
      List<KeyValue<Run, Integer>> all = runs(model.size(), model::get);
      assertEquals(all, entries(axis, map));
      assertEquals(all.size(), map.len());

      Interval<K> range = axis.random(random);
      Run run = axis.run(range);
      assertEquals(meeting(all, run), entries(axis, map.overlapping(range)));
      assertEquals(
          runsWhere(model.size(), i -> run.has(i) && model.get(i).isNone()),
          keys(axis, map.gaps(range)));

      int probe = random.nextInt(model.size());
      K key = axis.probes().get(probe);
      assertEquals(model.get(probe), map.get(key));
      assertEquals(model.get(probe).isSome(), map.containsKey(key));
      assertEquals(
          meeting(all, new Run(probe, probe + 1)), entries(axis, map.getEntry(key).iter()));
    }
  }

  private record TreeTwin<K extends Comparable<? super K>>(
      Axis<K> axis, IntervalTree<K, Integer> tree, List<KeyValue<Run, Integer>> oldestFirst)
      implements Twin<TreeTwin<K>> {
    static <K extends Comparable<? super K>> TreeTwin<K> of(Axis<K> axis, int fanout) {
      return new TreeTwin<>(axis, Intervals.<K, Integer>tree(fanout), new ArrayList<>());
    }

    @Override
    public TreeTwin<K> copy() {
      return new TreeTwin<>(axis, tree.copy(), new ArrayList<>(oldestFirst));
    }

    @Override
    public int len() {
      return tree.len();
    }

    /** Returns a random interval, or one that is in the tree. */
    private Interval<K> pick(Random random) {
      return tree.isEmpty() || random.nextBoolean()
          ? axis.random(random)
          : tree.iter().nth(random.nextInt(tree.len())).unwrap().key();
    }

    @Override
    public void insert(Random random) {
      Interval<K> interval = random.nextBoolean() ? pick(random) : axis.random(random);
      Integer value = value(random);
      if (axis.run(interval).isEmpty()) {
        assertThrows(IllegalArgumentException.class, () -> tree.insert(interval, value));
      } else {
        tree.insert(interval, value);
        oldestFirst.add(new KeyValue<>(axis.run(interval), value));
      }
    }

    @Override
    public void change(Random random, TreeTwin<K> other) {
      Integer value = value(random);
      int verb = random.nextInt(30);
      if (verb < 3 && other.len() < 60) {
        oldestFirst.addAll(new ArrayList<>(other.oldestFirst));
        switch (verb) {
          case 0 -> tree.extend(other.tree);
          case 1 -> tree.extend(other.tree.iter());
          default -> tree.append(other.tree.copy());
        }
      } else if (verb == 3) {
        tree.retain((interval, kept) -> !Objects.equals(kept, value));
        oldestFirst.removeIf(entry -> Objects.equals(entry.value(), value));
      } else {
        Interval<K> interval = pick(random);
        assertEquals(
            oldestFirst.remove(new KeyValue<>(axis.run(interval), value)),
            tree.remove(interval, value));
      }
    }

    @Override
    public void check(Random random) {
      Intervals.check(tree);
      List<KeyValue<Run, Integer>> all = new ArrayList<>(oldestFirst);
      all.sort(
          Comparator.comparing(
              KeyValue::key, Comparator.comparingInt(Run::from).thenComparingInt(Run::to)));
      assertEquals(all, entries(axis, tree));
      assertEquals(all.size(), tree.len());
      // Some steps have no query after them, so that writes meet both known and unknown totals.
      if (random.nextBoolean()) {
        Interval<K> range = axis.random(random);
        List<KeyValue<Run, Integer>> hits = meeting(all, axis.run(range));
        assertEquals(hits, entries(axis, tree.overlapping(range)));
        assertEquals(!hits.isEmpty(), tree.overlaps(range));
        int probe = random.nextInt(axis.probes().size());
        assertEquals(
            meeting(all, new Run(probe, probe + 1)),
            entries(axis, tree.containing(axis.probes().get(probe))));
      }
    }
  }
}
