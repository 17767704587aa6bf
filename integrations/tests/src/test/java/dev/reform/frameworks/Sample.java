package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.borrow.Cow;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.hash.Counter;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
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
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.tree.SortedSetRef;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import dev.reform.core.iter.Items;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A value of one of the library's types.
 *
 * @param json what the JSON modules write. This is stored data: never change one
 */
record Sample(String name, Object value, Type type, String json) {
  /** Not Serializable, and a plain bean to every tool. */
  public static final class Point {
    public int x;

    static Point at(int x) {
      Point point = new Point();
      point.x = x;
      return point;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Point point && point.x == x;
    }

    @Override
    public int hashCode() {
      return x;
    }

    @Override
    public String toString() {
      return "x" + x;
    }
  }

  /** Returns a sample of every type that has a JSON form. */
  static List<Sample> values() {
    return Stream.of(general(), IntervalSamples.values(), NumberSamples.values())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Sample> general() {
    Point point = Point.at(1);
    LruCache<Long, Point> cache = new LruCache<>(2);
    cache.insert(2L, point);
    cache.insert(1L, null);
    DenseHashMap<String, Option<Long>> map = new DenseHashMap<>();
    map.insert("z", Option.none());
    map.insert("a", Option.some(1L));
    return List.of(
        of("Vec", Vec.of(point, null), "[{'x':1},null]", new TypeReference<Vec<Point>>() {}),
        of("empty Vec", Vec.of(), "[]", new TypeReference<Vec<Point>>() {}),
        of(
            "Slice",
            Vec.of(1L, 2L, 3L).slice(1, 3).unwrap(),
            "[2,3]",
            new TypeReference<Slice<Long>>() {}),
        of(
            "Slice of an array",
            Slice.of(new Long[] {1L}),
            "[1]",
            new TypeReference<Slice<Long>>() {}),
        of(
            "RingBuf",
            RingBuf.of(point, null),
            "[{'x':1},null]",
            new TypeReference<RingBuf<Point>>() {}),
        of("DList", DList.of(point, null), "[{'x':1},null]", new TypeReference<DList<Point>>() {}),
        of("BinaryHeap", BinaryHeap.of(1L, 2L), "[2,1]", new TypeReference<BinaryHeap<Long>>() {}),
        of(
            "DenseHashSet",
            DenseHashSet.of(3L, null, 1L),
            "[3,null,1]",
            new TypeReference<DenseHashSet<Long>>() {}),
        of(
            "DenseHashMap",
            map,
            "{'z':null,'a':1}",
            new TypeReference<DenseHashMap<String, Option<Long>>>() {}),
        of(
            "LruCache",
            cache,
            "{'2':{'x':1},'1':null}",
            new TypeReference<LruCache<Long, Point>>() {}),
        of(
            "BTreeSet",
            BTreeSet.of("b", "a"),
            "['a','b']",
            new TypeReference<BTreeSet<String>>() {}),
        of(
            "BTreeMap",
            BTreeMap.from(Map.of(10L, Vec.of(1L), 9L, Vec.<Long>of())),
            "{'9':[],'10':[1]}",
            new TypeReference<BTreeMap<Long, Vec<Long>>>() {}),
        of(
            "Bitv",
            Bitv.from(Items.range(0, 9).map(i -> i % 4 == 0)),
            "[true,false,false,false,true,false,false,false,true]",
            new TypeReference<Bitv>() {}),
        of("BitvSet", BitvSet.of(700, 1), "[1,700]", new TypeReference<BitvSet>() {}),
        of(
            "VecMap",
            VecMap.from(Map.of(7, point)),
            "{'7':{'x':1}}",
            new TypeReference<VecMap<Point>>() {}),
        of(
            "TrieSet",
            TrieSet.of(1L << 40, -1L),
            "[-1,1099511627776]",
            new TypeReference<TrieSet>() {}),
        of(
            "TrieMap",
            TrieMap.from(Map.of(-7L, point)),
            "{'-7':{'x':1}}",
            new TypeReference<TrieMap<Point>>() {}),
        of(
            "SliceRef",
            Vec.of(point, null).asRef(),
            "[{'x':1},null]",
            new TypeReference<SliceRef<Point>>() {}),
        of(
            "SliceRef of a window",
            Vec.of(1L, 2L, 3L).asRef().slice(1, 3).unwrap(),
            "[2,3]",
            new TypeReference<SliceRef<Long>>() {}),
        of(
            "SetRef",
            DenseHashSet.of(3L, null, 1L).asRef(),
            "[3,null,1]",
            new TypeReference<SetRef<Long>>() {}),
        of(
            "MapRef",
            map.asRef(),
            "{'z':null,'a':1}",
            new TypeReference<MapRef<String, Option<Long>>>() {}),
        of(
            "SortedSetRef",
            BTreeSet.of(10L, 9L).asRef(),
            "[9,10]",
            new TypeReference<SortedSetRef<Long>>() {}),
        of(
            "SortedMapRef",
            BTreeMap.of(10L, Vec.of(1L).asRef(), 9L, Vec.<Long>of().asRef()).asRef(),
            "{'9':[],'10':[1]}",
            new TypeReference<SortedMapRef<Long, SliceRef<Long>>>() {}),
        of(
            "Cow of a SliceRef",
            Cow.borrowed(Vec.of(1L).asRef()),
            "{'value':[1]}",
            new TypeReference<Cow<SliceRef<Long>, Vec<Long>>>() {}),
        of(
            "ConcurrentBTreeMap",
            ConcurrentBTreeMap.of(10L, point, 9L, null),
            "{'9':null,'10':{'x':1}}",
            new TypeReference<ConcurrentBTreeMap<Long, Point>>() {}),
        of(
            "snapshot",
            ConcurrentBTreeMap.of(1L, point).snapshot(),
            "{'1':{'x':1}}",
            new TypeReference<SortedMapRef<Long, Point>>() {}),
        of(
            "Change",
            new Change<>(1L, Option.some(2L), Option.some(3L)),
            "{'key':1,'before':2,'after':3}",
            new TypeReference<Change<Long, Long>>() {}),
        of(
            "Change that adds",
            new Change<>("a", Option.none(), Option.some(point)),
            "{'key':'a','before':null,'after':{'x':1}}",
            new TypeReference<Change<String, Point>>() {}),
        of("Str", Str.of("[ é ]", 1, 4), "' é '", new TypeReference<Str>() {}),
        of(
            "Utf8",
            Utf8.of("[é]".getBytes(StandardCharsets.UTF_8), 1, 3),
            "'é'",
            new TypeReference<Utf8>() {}),
        of("CowStr", CowStr.borrowed(" a ").trim(), "'a'", new TypeReference<CowStr>() {}),
        of(
            "text keys",
            BTreeMap.from(Map.of(Str.of("k"), CowStr.owned("v"))),
            "{'k':'v'}",
            new TypeReference<BTreeMap<Str, CowStr>>() {}),
        of("Cow", Cow.owned(point), "{'value':{'x':1}}", new TypeReference<Cow<Point, Point>>() {}),
        of(
            "borrowed Cow",
            Cow.borrowed(Slice.of(new Long[] {1L})),
            "{'value':[1]}",
            new TypeReference<Cow<Slice<Long>, Vec<Long>>>() {}),
        of("Some", Option.some(point), "{'x':1}", new TypeReference<Option<Point>>() {}),
        of("None", Option.none(), "null", new TypeReference<Option<Point>>() {}),
        of("Ok", Result.ok(1L), "{'ok':1}", new TypeReference<Result<Long, Point>>() {}),
        of(
            "Ok of null",
            Result.ok(null),
            "{'ok':null}",
            new TypeReference<Result<Long, Point>>() {}),
        of(
            "Err",
            Result.err(point),
            "{'err':{'x':1}}",
            new TypeReference<Result<Long, Point>>() {}),
        of("Slot", Slot.of(1L), "{'value':1}", new TypeReference<Slot<Long>>() {}),
        of("empty Slot", new Slot<>(), "{}", new TypeReference<Slot<Long>>() {}),
        of(
            "Pair",
            new Pair<>(1L, point),
            "{'first':1,'second':{'x':1}}",
            new TypeReference<Pair<Long, Point>>() {}),
        of(
            "KeyValue",
            new KeyValue<>(1L, point),
            "{'1':{'x':1}}",
            new TypeReference<KeyValue<Long, Point>>() {}),
        of("Included", Bound.included(1L), "{'included':1}", new TypeReference<Bound<Long>>() {}),
        of("Excluded", Bound.excluded(1L), "{'excluded':1}", new TypeReference<Bound<Long>>() {}),
        of("Unbounded", Bound.unbounded(), "{}", new TypeReference<Bound<Long>>() {}));
  }

  /** Returns a sample of every kind of view, each also empty. */
  static List<Sample> views() {
    List<Sample> views = new ArrayList<>();
    for (List<Long> items : List.of(List.of(1L), List.<Long>of())) {
      String name = items.isEmpty() ? "empty " : "";
      Map<Long, Long> entries = items.isEmpty() ? Map.of() : Map.of(1L, 1L);
      String array = items.toString();
      String object = items.isEmpty() ? "{}" : "{'1':1}";
      TypeReference<List<Long>> list = new TypeReference<>() {};
      TypeReference<Queue<Long>> queue = new TypeReference<>() {};
      TypeReference<Set<Long>> set = new TypeReference<>() {};
      TypeReference<Map<Long, Long>> map = new TypeReference<>() {};
      NavigableMap<Long, Long> tree = BTreeMap.from(entries).asMap();
      NavigableMap<Long, Long> unmodifiable = BTreeMap.from(entries).asUnmodifiableMap();
      NavigableMap<Long, Long> shared = ConcurrentBTreeMap.from(entries).asMap();
      LruCache<Long, Long> cache = new LruCache<>(2);
      cache.extend(entries.entrySet());
      Counter<Long> counter = new Counter<>();
      items.forEach(counter::add);
      Collections.addAll(
          views,
          of(name + "Vec.asList", Vec.from(items).asList(), array, list),
          of(name + "Slice.asList", Slice.of(items.toArray(new Long[0])).asList(), array, list),
          of(name + "subList", Vec.from(items).asList().subList(0, items.size()), array, list),
          of(name + "RingBuf.asList", RingBuf.from(items).asList(), array, list),
          of(name + "RingBuf.asDeque", RingBuf.from(items).asDeque(), array, queue),
          of(name + "DList.asDeque", DList.from(items).asDeque(), array, queue),
          of(name + "BinaryHeap.asQueue", BinaryHeap.from(items).asQueue(), array, queue),
          of(
              name + "Bitv.asList",
              Bitv.from(Items.from(items).map(i -> true)).asList(),
              array.replace("1", "true"),
              new TypeReference<List<Boolean>>() {}),
          of(name + "DenseHashSet.asSet", DenseHashSet.from(items).asSet(), array, set),
          of(name + "BTreeSet.asSet", BTreeSet.from(items).asSet(), array, set),
          of(name + "headSet", BTreeSet.from(items).asSet().headSet(5L), array, set),
          of(name + "TrieSet.asSet", TrieSet.from(items).asSet(), array, set),
          of(name + "keySet", DenseHashMap.from(entries).asMap().keySet(), array, set),
          of(name + "sorted keySet", tree.descendingKeySet(), array, set),
          of(name + "values", tree.values(), array, new TypeReference<Collection<Long>>() {}),
          of(name + "DenseHashMap.asMap", DenseHashMap.from(entries).asMap(), object, map),
          of(name + "LruCache.asMap", cache.asMap(), object, map),
          of(name + "BTreeMap.asMap", tree, object, map),
          of(name + "tailMap", tree.tailMap(0L), object, map),
          of(name + "asUnmodifiableList", Vec.from(items).asUnmodifiableList(), array, list),
          of(name + "asUnmodifiableSet", DenseHashSet.from(items).asUnmodifiableSet(), array, set),
          of(
              name + "sorted asUnmodifiableSet",
              BTreeSet.from(items).asUnmodifiableSet(),
              array,
              set),
          of(
              name + "asUnmodifiableMap",
              DenseHashMap.from(entries).asUnmodifiableMap(),
              object,
              map),
          of(name + "sorted asUnmodifiableMap", unmodifiable, object, map),
          of(name + "unmodifiable tailMap", unmodifiable.tailMap(0L), object, map),
          of(
              name + "unmodifiable values",
              unmodifiable.values(),
              array,
              new TypeReference<Collection<Long>>() {}),
          of(name + "ConcurrentBTreeMap.asMap", shared, object, map),
          of(name + "concurrent tailMap", shared.tailMap(0L), object, map),
          of(name + "concurrent keySet", shared.keySet(), array, set),
          of(
              name + "concurrent values",
              shared.values(),
              array,
              new TypeReference<Collection<Long>>() {}),
          of(name + "LongVec.asList", LongVec.from(items).asList(), array, list),
          of(name + "LongSet.asSet", LongSet.from(items).asSet(), array, set),
          of(name + "LongMap.asMap", LongMap.from(entries).asMap(), object, map),
          of(name + "LongLongMap.asMap", LongLongMap.from(entries).asMap(), object, map),
          of(name + "unboxed keySet", LongLongMap.from(entries).asMap().keySet(), array, set),
          of(name + "Counter.asMap", counter.asMap(), object, map),
          of(name + "TrieMap.asMap", TrieMap.from(entries).asMap(), object, map));
    }
    return views;
  }

  /** Returns the samples of types that only Kryo can carry. */
  static List<Sample> binary() {
    return List.of(
        new Sample("Replacer", Replacer.of("<", "&lt;"), Replacer.class, null),
        new Sample("Order", Order.<String>byLong(String::length).reversed(), Order.class, null),
        new Sample("Pair.order", Pair.<String, String>order(), Comparator.class, null),
        new Sample("Slice.order", Slice.<String>order(), Comparator.class, null),
        new Sample("invalid Utf8", Utf8.of(new byte[] {'a', (byte) 0xE9}), Utf8.class, null));
  }

  static List<Sample> all() {
    return Stream.of(values(), views(), binary(), IntervalSamples.views())
        .flatMap(List::stream)
        .toList();
  }

  static <T> Sample of(String name, T value, String json, TypeReference<T> type) {
    return new Sample(name, value, type.getType(), json);
  }

  /** Checks the contents, their classes and their order. */
  @SuppressWarnings("unchecked")
  void assertSameAs(Object read) {
    if (value instanceof Order<?>) {
      assertTrue(((Order<String>) read).compare("bb", "a") < 0);
      return;
    }
    assertEquals(value.toString(), read.toString());
    if (value instanceof BinaryHeap<?> heap) {
      assertEquals(heap.copy().intoSortedVec(), ((BinaryHeap<?>) read).intoSortedVec());
    } else if (value instanceof Collection<?> items
        && !(value instanceof List || value instanceof Set)) {
      assertEquals(new ArrayList<>(items), new ArrayList<>((Collection<?>) read));
    } else {
      assertEquals(value, read);
      assertEquals(read, value);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
