package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the three JSON modules have in common. */
class JsonCollectionsTest {
  record Point(int x, int y) {}

  enum Size {
    SMALL,
    LARGE
  }

  record Node(String name, Vec<Node> children) {}

  static class Base {}

  static final class Derived extends Base {
    public int y = 2;
  }

  record Bases(Option<Base> option, Slot<Base> slot) {}

  record Page<T>(RingBuf<T> items) {}

  private static final Point POINT = new Point(1, 2);
  private static final String POINT_JSON = "{'x':1,'y':2}";

  @Test
  void theJacksonModulesAreFoundAsServices() {
    assertEquals("[1]", Json.of(new ObjectMapper().findAndRegisterModules()).write(Vec.of(1)));
    assertEquals(
        "[1]",
        Json.of(tools.jackson.databind.json.JsonMapper.builder().findAndAddModules().build())
            .write(Vec.of(1)));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aSliceIsReadAsAVec(Json json) {
    assertEquals("[2,3]", json.write(Vec.of(1L, 2L, 3L).slice(1, 3).unwrap()));
    Slice<Long> read = json.read("[2,3]", new TypeReference<>() {});
    assertEquals(Vec.of(2L, 3L), assertInstanceOf(Vec.class, read));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aHeapIsAnArrayThatWritingLeavesAlone(Json json) {
    BinaryHeap<Long> heap = BinaryHeap.of(2L, 3L, 1L);
    BinaryHeap<Long> read = json.read(json.write(heap), new TypeReference<>() {});
    assertEquals(Vec.of(1L, 2L, 3L), read.intoSortedVec());
    assertEquals(3, heap.len());
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void setsAreArrays(Json json) {
    json.assertRoundTrip(
        DenseHashSet.of(3L, null, 1L), "[3,null,1]", new TypeReference<DenseHashSet<Long>>() {});
    json.assertRoundTrip(
        BTreeSet.of(Size.LARGE, Size.SMALL),
        "['SMALL','LARGE']",
        new TypeReference<BTreeSet<Size>>() {});
    json.assertRoundTrip(BitvSet.of(70, 1), "[1,70]", new TypeReference<BitvSet>() {});
    json.assertRoundTrip(
        TrieSet.of(1L << 40, -1L), "[-1,1099511627776]", new TypeReference<TrieSet>() {});
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void mapsAreObjectsWhateverTheirKeys(Json json) {
    UUID id = new UUID(1, 2);
    json.assertRoundTrip(
        DenseHashMap.from(Map.of(id, POINT)),
        "{'" + id + "':" + POINT_JSON + "}",
        new TypeReference<DenseHashMap<UUID, Point>>() {});
    json.assertRoundTrip(
        BTreeMap.from(Map.of(10L, 1L, 9L, 2L)),
        "{'9':2,'10':1}",
        new TypeReference<BTreeMap<Long, Long>>() {});
    json.assertRoundTrip(
        BTreeMap.from(Map.of(Size.LARGE, 1L)),
        "{'LARGE':1}",
        new TypeReference<BTreeMap<Size, Long>>() {});
    json.assertRoundTrip(
        VecMap.from(Map.of(7, POINT)),
        "{'7':" + POINT_JSON + "}",
        new TypeReference<VecMap<Point>>() {});
    json.assertRoundTrip(
        TrieMap.from(Map.of(-7L, POINT)),
        "{'-7':" + POINT_JSON + "}",
        new TypeReference<TrieMap<Point>>() {});
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aHashMapKeepsTheOrderOfTheTextAndItsNulls(Json json) {
    String text = "{'z':null,'a':1,'m':2}";
    assertEquals(
        text, json.write(json.read(text, new TypeReference<DenseHashMap<String, Long>>() {})));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aCacheKeepsItsRecencyAndIsJustLargeEnough(Json json) {
    LruCache<Integer, String> cache = new LruCache<>(10);
    cache.insert(1, "a");
    cache.insert(2, "b");
    assertEquals(Option.some("a"), cache.get(1));
    json.assertRoundTrip(
        cache, "{'2':'b','1':'a'}", new TypeReference<LruCache<Integer, String>>() {});

    LruCache<Integer, String> read = json.read(json.write(cache), new TypeReference<>() {});
    read.insert(3, "c");
    assertEquals("{'1':'a','3':'c'}", json.write(read));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void typesNest(Json json) {
    json.assertRoundTrip(
        BTreeMap.from(Map.of(1, List.of(Vec.of(Option.some(2L), Option.<Long>none())))),
        "{'1':[[2,null]]}",
        new TypeReference<BTreeMap<Integer, List<Vec<Option<Long>>>>>() {});
    json.assertRoundTrip(
        new Page<>(RingBuf.of(POINT)),
        "{'items':[" + POINT_JSON + "]}",
        new TypeReference<Page<Point>>() {});
    json.assertRoundTrip(
        new Node("a", Vec.of(new Node("b", Vec.of()))),
        "{'name':'a','children':[{'name':'b','children':[]}]}",
        new TypeReference<Node>() {});
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void untypedContentsAreJacksonsOwn(Json json) {
    assertEquals(Vec.<Object>of(true, List.of("a")), json.read("[true,['a']]", Vec.class));
    assertEquals("{'k':[[1],2]}", json.write(Map.of("k", List.of(Vec.of(1), Option.some(2)))));
    assertNull(json.read("null", new TypeReference<Vec<Long>>() {}));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void whatATypeRefusesIsAMappingError(Json json) {
    assertMismatch(json, "[-1]", new TypeReference<BitvSet>() {}, "-1");
    assertMismatch(json, "{'2147483647':1}", new TypeReference<VecMap<Long>>() {}, "2147483647");
    assertMismatch(json, "[null]", new TypeReference<TrieSet>() {}, "NullPointerException");
    assertMismatch(json, "[1,'a']", new TypeReference<BTreeSet<Object>>() {}, "ClassCastException");
    assertMismatch(json, "{'a':1}", new TypeReference<TrieMap<Long>>() {}, "\"a\"");
    assertMismatch(json, "{}", new TypeReference<Vec<Long>>() {}, "_OBJECT");
    assertMismatch(json, "{}", new TypeReference<Result<Long, Long>>() {}, "[]");
    assertMismatch(
        json, "{'ok':1,'err':2}", new TypeReference<Result<Long, Long>>() {}, "[ok, err]");
    assertMismatch(json, "{'ok':1}", new TypeReference<Bound<Long>>() {}, "[ok]");
    assertMismatch(
        json, "{'a':1,'b':2}", new TypeReference<KeyValue<String, Long>>() {}, "KeyValue");
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aNullKeyIsRefused(Json json) {
    DenseHashMap<String, Long> map = new DenseHashMap<>();
    map.insert(null, 1L);
    assertThrows(RuntimeException.class, () -> json.write(map));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void recordsAlsoReadFromTheirPlainForm(Json json) {
    assertEquals(
        new KeyValue<>(1L, 2L),
        json.read("{'key':1,'value':2}", new TypeReference<KeyValue<Long, Long>>() {}));
    assertEquals(
        Bound.excluded(1L), json.read("{'value':1}", new TypeReference<Bound.Excluded<Long>>() {}));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aSubclassIsWrittenWhole(Json json) {
    assertEquals(
        "{'option':@,'slot':{'value':@}}".replace("@", "{'y':2}"),
        json.write(new Bases(Option.some(new Derived()), Slot.of(new Derived()))));
  }

  private static void assertMismatch(Json json, String text, TypeReference<?> type, String detail) {
    String message = Failure.of(() -> json.read(text, type));
    assertTrue(
        message.matches("(?s).*(databind\\.exc\\.(Mism|InvalidFormat)|JsonSyntaxException).*"),
        message);
    assertTrue(message.contains(detail), message);
  }
}
