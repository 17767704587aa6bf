package consumer;

import dev.reform.borrow.Cow;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.hash.Counter;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.Order;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.Bound;
import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.KeyValue;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** An instance of every serializable collection, view, drop-in and value, by name. */
final class Samples {
  private static final List<Integer> ITEMS = List.of(3, 1, 2);
  private static final Map<String, Integer> PAIRS = DenseHashMap.of("b", 2, "a", 1).asMap();

  private final Map<String, Object> samples = new java.util.LinkedHashMap<>();

  private Samples() {}

  static Map<String, Object> all() {
    Samples all = new Samples();
    all.addCollections();
    all.addIntervals();
    all.addNumbers();
    all.addRefs();
    all.addDropIns();
    all.addValues();
    return all.samples;
  }

  private void addCollections() {
    add("Vec", Vec.from(ITEMS), Vec::asList);
    add("Slice", Vec.from(ITEMS).slice(1, 3).unwrap(), Slice::asList);
    add("RingBuf", RingBuf.from(ITEMS), RingBuf::asList);
    add("RingBuf.deque", RingBuf.from(ITEMS), RingBuf::asDeque);
    add("DList", DList.from(ITEMS), DList::asDeque);
    add("BinaryHeap", BinaryHeap.from(ITEMS, Collections.reverseOrder()), BinaryHeap::asQueue);
    add("DenseHashMap", DenseHashMap.from(PAIRS), DenseHashMap::asMap);
    add("DenseHashSet", DenseHashSet.from(ITEMS), DenseHashSet::asSet);
    LruCache<String, Integer> cache = new LruCache<>(5);
    cache.asMap().putAll(PAIRS);
    add("LruCache", cache, LruCache::asMap);
    add("BTreeMap", BTreeMap.from(PAIRS), BTreeMap::asMap);
    add("ConcurrentBTreeMap", ConcurrentBTreeMap.from(PAIRS), ConcurrentBTreeMap::asMap);
    add("BTreeSet", BTreeSet.from(ITEMS), BTreeSet::asSet);
    add("Bitv", Bitv.of(true, false), Bitv::asList);
    add("BitvSet", BitvSet.of(3, 1, 2), BitvSet::asSet);
    add("VecMap", VecMap.from(Map.of(1, "a", 3, "c")), VecMap::asMap);
    add("TrieMap", TrieMap.from(Map.of(1L, "a", -3L, "c")), TrieMap::asMap);
    add("TrieSet", TrieSet.of(3L, -1L), TrieSet::asSet);

    Order<String> order =
        Order.<String>byLong(text -> -text.length())
            .thenComparingInt(String::length)
            .thenComparingDouble(text -> text.indexOf('b'))
            .thenComparing(String::trim);
    samples.put("Pair.order", BTreeSet.from(List.of(new Pair<>(1, "a")), Pair.order()));
    samples.put("Order", BTreeSet.from(List.of("b", "a", "cc"), order));
  }

  private void addIntervals() {
    Interval<Integer> interval = Interval.closedOpen(1, 5);
    add("IntervalSet", IntervalSet.of(interval), IntervalSet::asSet);
    add("IntervalMap", IntervalMap.of(interval, "a"), IntervalMap::asMap);
    add("IntervalTree", IntervalTree.of(interval, "a", interval, "b"), IntervalTree::asCollection);
  }

  private void addNumbers() {
    add("IntVec", IntVec.of(3, 1), IntVec::asList);
    add("LongVec", LongVec.of(3, 1), LongVec::asList);
    add("DoubleVec", DoubleVec.of(3, 1), DoubleVec::asList);
    add("IntSet", IntSet.of(3), IntSet::asSet);
    add("LongSet", LongSet.of(3), LongSet::asSet);
    add("IntMap", IntMap.of(3, "a"), IntMap::asMap);
    add("LongMap", LongMap.of(3, "a"), LongMap::asMap);
    add("IntIntMap", IntIntMap.of(3, 1), IntIntMap::asMap);
    add("LongLongMap", LongLongMap.of(3, 1), LongLongMap::asMap);
    Counter<String> counter = new Counter<>();
    counter.add("a", 2);
    add("Counter", counter, Counter::asMap);
    samples.put("IntOption", IntOption.some(1));
    samples.put("LongOption", LongOption.none());
    samples.put("DoubleOption", DoubleOption.some(1));
  }

  private void addRefs() {
    add("Vec.ref", Vec.from(ITEMS).asRef(), SliceRef::asUnmodifiableList);
    add("DenseHashMap.ref", DenseHashMap.from(PAIRS).asRef(), MapRef::asUnmodifiableMap);
    add("DenseHashSet.ref", DenseHashSet.from(ITEMS).asRef(), SetRef::asUnmodifiableSet);
    add("BTreeMap.ref", BTreeMap.from(PAIRS).asRef(), MapRef::asUnmodifiableMap);
    add("BTreeSet.ref", BTreeSet.from(ITEMS).asRef(), SetRef::asUnmodifiableSet);
  }

  private void addDropIns() {
    addDropIn("ArrayList", () -> new ArrayList<>(ITEMS), ArrayList::backing);
    addDropIn("ArrayDeque", () -> new ArrayDeque<>(ITEMS), ArrayDeque::backing);
    addDropIn("PriorityQueue", () -> new PriorityQueue<>(ITEMS), PriorityQueue::backing);
    addDropIn("HashMap", () -> new HashMap<>(PAIRS), HashMap::backing);
    addDropIn("HashSet", () -> new HashSet<>(ITEMS), HashSet::backing);
    addDropIn("LinkedHashMap", () -> new LinkedHashMap<>(PAIRS), LinkedHashMap::backing);
    addDropIn("LinkedHashSet", () -> new LinkedHashSet<>(ITEMS), LinkedHashSet::backing);
    addDropIn("TreeMap", () -> new TreeMap<>(PAIRS), TreeMap::backing);
    addDropIn("TreeSet", () -> new TreeSet<>(ITEMS), TreeSet::backing);
    samples.put("LinkedHashMap.reversed", new LinkedHashMap<>(PAIRS).reversed());
    samples.put("LinkedHashSet.reversed", new LinkedHashSet<>(ITEMS).reversed());
  }

  private void addValues() {
    samples.put("Option.some", Option.some(new Pair<>("a", 1)));
    samples.put("Option.none", Option.none());
    samples.put("Result.ok", Result.ok(new KeyValue<>("a", 1)));
    samples.put("Result.err", Result.err("b"));
    samples.put("Bound.included", Bound.included(1));
    samples.put("Bound.excluded", Bound.excluded(1));
    samples.put("Bound.unbounded", Bound.unbounded());
    Slot<String> slot = new Slot<>();
    slot.replace("a");
    samples.put("Slot", slot);
    samples.put("Change", new Change<>("a", Option.none(), Option.some(1)));
    samples.put("Str", Str.of("<text>", 1, 5));
    samples.put("Utf8", Utf8.of(new byte[] {'a', 'b'}));
    samples.put("CowStr", CowStr.borrowed(" text ").trim());
    samples.put("Cow", Cow.owned("text"));
    samples.put("Replacer", Replacer.of("<", "&lt;"));
  }

  private <C> void add(String name, C collection, Function<C, Object> view) {
    samples.put(name, collection);
    samples.put(name + ".view", view.apply(collection));
    addParts(name, view.apply(collection));
  }

  /**
   * Adds a drop-in whose backing collection was never asked for, one where it was, and that
   * collection.
   */
  private <C> void addDropIn(String name, Supplier<C> maker, Function<C, Object> backing) {
    samples.put(name, maker.get());
    addParts(name, maker.get());
    C backed = maker.get();
    samples.put(name + ".backed", backed);
    samples.put(name + ".backing", backing.apply(backed));
  }

  private void addParts(String name, Object whole) {
    if (whole instanceof NavigableMap<?, ?> map) {
      samples.put(name + ".part", tail(map).descendingMap());
    } else if (whole instanceof NavigableSet<?> set) {
      samples.put(name + ".part", tail(set).descendingSet());
    }
  }

  private static <K> NavigableMap<K, ?> tail(NavigableMap<K, ?> map) {
    return map.tailMap(map.firstKey(), false);
  }

  private static <T> NavigableSet<T> tail(NavigableSet<T> set) {
    return set.tailSet(set.first(), false);
  }
}
