package dev.reform.collections.contract;

import static dev.reform.collections.contract.Subject.list;
import static dev.reform.core.Option.none;
import static dev.reform.core.Option.some;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.borrow.Cow;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.Order;
import dev.reform.core.Bound;
import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.KeyValue;
import dev.reform.core.LongOption;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** One or more small instances of every serializable class and view, by name. */
final class Samples {
  /** Holds what earlier builds wrote. Lines are added, and never changed. */
  private static final String STORED = "serialized-samples.txt";

  /** Inside, outside and on the edge of the sub-views' bounds. */
  private static final List<Integer> IDS = List.of(38, 2, 20, 3, 40);

  private Samples() {}

  /**
   * A function of every kind that an Order takes, whose name stays the same from build to build.
   */
  private enum Length
      implements
          ToLongFunction<String>, ToIntFunction<String>, ToDoubleFunction<String>,
          Function<String, Integer> {
    OF;

    @Override
    public long applyAsLong(String text) {
      return text.length();
    }

    @Override
    public int applyAsInt(String text) {
      return text.length();
    }

    @Override
    public double applyAsDouble(String text) {
      return text.length();
    }

    @Override
    public Integer apply(String text) {
      return text.length();
    }
  }

  /** Prints the lines that the stored file lacks. */
  public static void main(String[] arguments) {
    Set<String> stored = stored().keySet();
    fresh()
        .forEach(
            (name, sample) -> {
              if (!stored.contains(name)) {
                System.out.println(
                    name + " " + Base64.getEncoder().encodeToString(Serialized.bytes(sample)));
              }
            });
  }

  static Map<String, byte[]> stored() {
    Map<String, byte[]> stored = new LinkedHashMap<>();
    try (InputStream in = Samples.class.getResourceAsStream(STORED)) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", 2))
          .forEach(line -> stored.put(line[0], Base64.getDecoder().decode(line[1])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stored;
  }

  static Map<String, Object> fresh() {
    Map<String, Object> samples = new LinkedHashMap<>();
    for (Face face : Face.collectionsAndViews()) {
      if (Subject.oneOfEachClass().contains(face.subject())) {
        Object target = face.specimen(face.is(List.class) ? Specimen.IDS : IDS).target;
        if (target instanceof Serializable) {
          samples.put(face.name(), target);
        }
      }
    }
    addVariants(samples);
    addSecondForms(samples);
    addRefs(samples);
    addShared(samples);
    addIntervals(samples);
    addValues(samples);
    return samples;
  }

  private static void addVariants(Map<String, Object> samples) {
    BTreeMap<String, Integer> caseless = new BTreeMap<>(String.CASE_INSENSITIVE_ORDER);
    caseless.extend(DenseHashMap.of("b", 1, "C", null, "A", 3));
    samples.put("BTreeMap.comparator", caseless);
    BTreeSet<Integer> reversed = new BTreeSet<>(Collections.reverseOrder());
    reversed.extend(IDS);
    samples.put("BTreeSet.comparator", reversed);
    Order<String> order =
        Order.byLong(Length.OF)
            .thenComparingInt(Length.OF)
            .thenComparingDouble(Length.OF)
            .thenComparing(Length.OF)
            .reversed()
            .thenComparing(String.CASE_INSENSITIVE_ORDER);
    samples.put("BTreeSet.order", BTreeSet.from(List.of("b", "ab", "A"), order));
    samples.put(
        "BTreeSet.pairOrder",
        BTreeSet.from(List.of(new Pair<>(1, "a")), Pair.<Integer, String>order()));
    samples.put(
        "BTreeSet.sliceOrder",
        BTreeSet.<Vec<Integer>>from(List.of(Vec.of(1)), Slice.<Integer>order()));
    samples.put("dropin.TreeMap.headMap", new TreeMap<>(Map.of(1, "a", 3, "c")).headMap(2));
    samples.put("dropin.TreeSet.headSet", new TreeSet<>(IDS).headSet(30));
    samples.put("BinaryHeap.comparator", BinaryHeap.from(IDS, Collections.reverseOrder()));
    // An enum's hash differs from one JVM to the next.
    samples.put(
        "DenseHashMap.enums", DenseHashMap.of(TimeUnit.DAYS, 1, null, 2, TimeUnit.HOURS, 3));
    Slice<String> slice = Vec.of("outside", "a", null).slice(1, 3).unwrap();
    samples.put("Slice", slice);
    samples.put("Slice.asList", slice.asList());
  }

  private static void addRefs(Map<String, Object> samples) {
    Vec<String> vec = Vec.of("outside", "a", null);
    DenseHashMap<String, Integer> hashMap = DenseHashMap.of("b", 1, "C", null, "A", 3);
    BTreeMap<String, Integer> treeMap = BTreeMap.from(hashMap, String.CASE_INSENSITIVE_ORDER);
    BTreeSet<Integer> treeSet = BTreeSet.from(IDS, Collections.reverseOrder());
    samples.put("Vec.asRef", vec.asRef());
    samples.put("Slice.asRef", vec.asRef().slice(1, 3).unwrap());
    samples.put("DenseHashSet.asRef", DenseHashSet.from(IDS).asRef());
    samples.put("DenseHashMap.asRef", hashMap.asRef());
    samples.put("BTreeSet.asRef", treeSet.asRef());
    samples.put("BTreeMap.asRef", treeMap.asRef());
    samples.put("Vec.asUnmodifiableList", vec.asUnmodifiableList());
    samples.put("DenseHashSet.asUnmodifiableSet", DenseHashSet.from(IDS).asUnmodifiableSet());
    samples.put("DenseHashMap.asUnmodifiableMap", hashMap.asUnmodifiableMap());
    samples.put("BTreeSet.asUnmodifiableSet", treeSet.asUnmodifiableSet());
    samples.put("BTreeSet.asUnmodifiableSet.headSet", treeSet.asUnmodifiableSet().headSet(3));
    samples.put("BTreeMap.asUnmodifiableMap", treeMap.asUnmodifiableMap());
    samples.put("BTreeMap.asUnmodifiableMap.tailMap", treeMap.asUnmodifiableMap().tailMap("b"));
  }

  private static void addShared(Map<String, Object> samples) {
    ConcurrentBTreeMap<String, Integer> map =
        new ConcurrentBTreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.extend(DenseHashMap.of("b", 1, "C", 2, "A", 3));
    samples.put("ConcurrentBTreeMap", map);
    samples.put("ConcurrentBTreeMap.snapshot", map.snapshot());
    samples.put("ConcurrentBTreeMap.asMap", map.asMap());
    samples.put("ConcurrentBTreeMap.asMap.tailMap", map.asMap().tailMap("b").descendingMap());
    samples.put("Change", new Change<>("a", none(), some(null)));
  }

  private static void addIntervals(Map<String, Object> samples) {
    // Qualified, since a helper of these tests has the same name.
    var low = dev.reform.collections.interval.Interval.closedOpen(1, 5);
    var high = dev.reform.collections.interval.Interval.above(7);
    IntervalSet<Integer> set = IntervalSet.of(high, low);
    IntervalMap<Integer, String> map = IntervalMap.of(low, "a", high, null);
    IntervalTree<Integer, String> tree = IntervalTree.of(high, "c", low, "b", low, "a");
    samples.put("Interval", low);
    samples.put("Interval.unbounded", high);
    samples.put("IntervalSet", set);
    samples.put("IntervalSet.asSet", set.asSet());
    samples.put("IntervalMap", map);
    samples.put("IntervalMap.asMap", map.asMap());
    samples.put("IntervalTree", tree);
    samples.put("IntervalTree.asCollection", tree.asCollection());
  }

  /** The lines under a drop-in's plain name hold its first form, where it had one. */
  private static void addSecondForms(Map<String, Object> samples) {
    for (Face face : Face.dropIns()) {
      Object backed = face.specimen(IDS).target;
      samples.put(face.name() + ".v2.backed", backed);
      samples.put(face.name() + ".v2", Binding.call(backed, "clone"));
    }
    TreeMap<Integer, String> map = new TreeMap<>(Collections.reverseOrder());
    map.putAll(Map.of(1, "a", 2, "b"));
    samples.put("dropin.TreeMap.v2.comparator", map);
    PriorityQueue<Integer> queue = new PriorityQueue<>(Collections.reverseOrder());
    queue.addAll(IDS);
    samples.put("dropin.PriorityQueue.v2.comparator", queue);
    samples.put("dropin.PriorityQueue.v2.backing", new PriorityQueue<>(queue).backing());
    samples.put("dropin.TreeSet.v2.comparator", new TreeSet<>(map.navigableKeySet()));
    samples.put("dropin.LinkedHashMap.v2.accessOrder", inAccessOrder());
  }

  /** Returns a map of the keys 2, 3 and 1, in that order of use. */
  static Map<Integer, String> inAccessOrder() {
    Map<Integer, String> map = new dev.reform.collections.dropin.LinkedHashMap<>(4, 1, true);
    List.of(1, 2, 3, 1).forEach(key -> map.put(key, "v" + key));
    return map;
  }

  private static void addValues(Map<String, Object> samples) {
    samples.put("Option.some", some("a"));
    samples.put("Option.someNull", some(null));
    samples.put("Option.none", none());
    samples.put("IntOption.some", IntOption.some(-1));
    samples.put("LongOption.some", LongOption.some(Long.MIN_VALUE));
    samples.put("LongOption.none", LongOption.none());
    samples.put("DoubleOption.some", DoubleOption.some(-0.0));
    samples.put("Result.ok", Result.ok("a"));
    samples.put("Result.err", Result.err("b"));
    samples.put("Bound.included", Bound.included(1));
    samples.put("Bound.excluded", Bound.excluded(2));
    samples.put("Bound.unbounded", Bound.unbounded());
    samples.put("Pair", new Pair<>("a", 1));
    samples.put("KeyValue", new KeyValue<>("a", 1));
    Slot<String> slot = new Slot<>();
    slot.replace("a");
    samples.put("Slot.full", slot);
    samples.put("Slot.empty", new Slot<>());
    samples.put("Str", Str.of("<text>", 1, 5));
    samples.put("Utf8", Utf8.of(new byte[] {'<', 'a', (byte) 0xC3, (byte) 0xA9, -1, '>'}, 1, 5));
    samples.put("CowStr", CowStr.borrowed(" text ").trim());
    samples.put("Cow", Cow.<CharSequence, String>borrowed("text", CharSequence::toString));
    samples.put("Replacer", Replacer.of("<", "&lt;", "a", ""));
  }

  /** Checks that a collection or view is in working order, whatever it holds. */
  static void assertSound(Object sample) {
    Object backing = Specimen.backingOf(sample);
    for (Subject subject : Subject.oneOfEachClass()) {
      if (subject.type == backing.getClass()) {
        subject.assertSound(Binding.bind(Verbs.All.class, backing));
      }
    }
    if ((sample instanceof Map<?, ?> map ? map.entrySet() : sample) instanceof Collection<?> view) {
      assertEquals(list(view).size(), view.size());
    }
  }
}
