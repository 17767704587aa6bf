package dev.reform.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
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
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.core.Option;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  record Point(int x, int y) {}

  enum Size {
    SMALL,
    LARGE
  }

  record Node(String name, Vec<Node> children) {}

  record Page<T>(RingBuf<T> items) {}

  private static final Point POINT = new Point(1, 2);
  private static final String POINT_JSON = "{'x':1,'y':2}";

  private final Json json = new Json();

  @Test
  void theModuleIsFoundAsAService() throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    assertEquals("[1,2]", mapper.writeValueAsString(Vec.of(1, 2)));
  }

  @Test
  void sequencesAreArrays() throws JsonProcessingException {
    String text = "[" + POINT_JSON + ",null]";
    json.assertRoundTrip(Vec.of(POINT, null), text, new TypeReference<Vec<Point>>() {});
    json.assertRoundTrip(RingBuf.of(POINT, null), text, new TypeReference<RingBuf<Point>>() {});
    json.assertRoundTrip(DList.of(POINT, null), text, new TypeReference<DList<Point>>() {});
    json.assertRoundTrip(Bitv.of(true, false), "[true,false]", new TypeReference<Bitv>() {});
    json.assertRoundTrip(new Vec<>(), "[]", new TypeReference<Vec<Point>>() {});
  }

  @Test
  void aSliceIsReadAsAVec() throws JsonProcessingException {
    assertEquals("[2,3]", json.write(Vec.of(1L, 2L, 3L).slice(1, 3).unwrap()));
    Slice<Long> read = json.read("[2,3]", new TypeReference<>() {});
    assertEquals(Vec.of(2L, 3L), assertInstanceOf(Vec.class, read));
  }

  @Test
  void aHeapIsAnArrayThatWritingLeavesAlone() throws JsonProcessingException {
    BinaryHeap<Long> heap = BinaryHeap.of(2L, 3L, 1L);
    BinaryHeap<Long> read = json.read(json.write(heap), new TypeReference<>() {});
    assertEquals(Vec.of(1L, 2L, 3L), read.intoSortedVec());
    assertEquals(3, heap.len());
  }

  @Test
  void setsAreArrays() throws JsonProcessingException {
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

  @Test
  void mapsAreObjectsWhateverTheirKeys() throws JsonProcessingException {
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

  @Test
  void aHashMapKeepsTheOrderOfTheTextAndItsNulls() throws JsonProcessingException {
    String text = "{'z':null,'a':1,'m':2}";
    assertEquals(
        text, json.write(json.read(text, new TypeReference<DenseHashMap<String, Long>>() {})));
  }

  @Test
  void aCacheKeepsItsRecencyAndIsJustLargeEnough() throws JsonProcessingException {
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

  @Test
  void typesNest() throws JsonProcessingException {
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

  @Test
  void untypedContentsAreJacksonsOwn() throws JsonProcessingException {
    assertEquals(Vec.<Object>of(1, List.of("a")), json.mapper.readValue("[1,[\"a\"]]", Vec.class));
    assertEquals("{'k':[[1],2]}", json.write(Map.of("k", List.of(Vec.of(1), Option.some(2)))));
    assertNull(json.read("null", new TypeReference<Vec<Long>>() {}));
  }

  @Test
  void whatACollectionRefusesIsAMappingError() {
    assertMismatch("[-1]", new TypeReference<BitvSet>() {}, "-1");
    assertMismatch("{'2147483647':1}", new TypeReference<VecMap<Long>>() {}, "2147483647");
    assertMismatch("[null]", new TypeReference<TrieSet>() {}, "TrieSet");
    assertMismatch("[1,'a']", new TypeReference<BTreeSet<Object>>() {}, "ClassCastException");
    assertMismatch("{'a':1}", new TypeReference<TrieMap<Long>>() {}, "\"a\"");
    assertMismatch("{}", new TypeReference<Vec<Long>>() {}, "START_OBJECT");
  }

  @Test
  void aConsumedCollectionIsNotWrittenAsEmpty() {
    Vec<Long> vec = Vec.of(1L);
    assertEquals(1, vec.intoIter().len());
    assertTrue(
        assertThrows(JsonMappingException.class, () -> json.write(vec))
            .getMessage()
            .contains("intoIter"));
  }

  private void assertMismatch(String text, TypeReference<?> type, String detail) {
    String message =
        assertThrows(MismatchedInputException.class, () -> json.read(text, type)).getMessage();
    assertTrue(message.contains(detail), message);
  }
}
