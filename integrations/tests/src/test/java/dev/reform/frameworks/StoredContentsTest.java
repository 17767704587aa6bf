package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.reform.collections.hash.Counter;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.iter.Items;
import java.lang.reflect.Type;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Intervals and numbers that their collection would not have written are mended or refused. */
@Tag("kryo")
class StoredContentsTest {
  private static final Type INTERVAL = new TypeReference<Interval<Long>>() {}.getType();
  private static final Type SET = new TypeReference<IntervalSet<Long>>() {}.getType();
  private static final Type MAP = new TypeReference<IntervalMap<Long, String>>() {}.getType();
  private static final Type TREE = new TypeReference<IntervalTree<Long, String>>() {}.getType();

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void unsortedOrOverlappingIntervalsAreInsertedInTurn(Json json) {
    Object set = json.read("[" + closed(8, 9) + "," + closed(1, 4) + "," + closed(3, 7) + "]", SET);
    assertEquals(IntervalSet.of(Interval.closed(1L, 9L)), set);
    String entries = "[" + entry(3, 7, "a") + "," + entry(1, 4, "b") + "]";
    assertEquals(
        IntervalMap.of(Interval.closed(1L, 4L), "b", Interval.closed(5L, 7L), "a"),
        json.read(entries, MAP));
    assertEquals(
        IntervalTree.of(Interval.closed(1L, 4L), "b", Interval.closed(3L, 7L), "a"),
        json.read(entries, TREE));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void theMembersOfAnIntervalMayComeInEitherOrder(Json json) {
    assertEquals(Interval.below(2L), json.read("{'upper':{'excluded':2},'lower':{}}", INTERVAL));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void whatIsNoIntervalIsRefused(Json json) {
    String inverted = Failure.of(() -> json.read(closed(9, 2), INTERVAL));
    assertTrue(inverted.contains("9 is above the upper end 2"), inverted);
    for (String text :
        List.of(
            "{}",
            "[1,2]",
            "{'lower':{}}",
            "{'lower':null,'upper':{}}",
            "{'lower':{},'lower':{}}",
            "{'lower':{'included':null},'upper':{}}",
            "{'lower':{},'upper':{},'step':{}}")) {
      assertThrows(RuntimeException.class, () -> json.read(text, INTERVAL), text);
    }
    for (String text :
        List.of("[null]", "[{'value':'a'}]", "[{'interval':null,'value':'a'}]", "{'a':'b'}")) {
      assertThrows(RuntimeException.class, () -> json.read(text, MAP), text);
      assertThrows(RuntimeException.class, () -> json.read(text, TREE), text);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#withModule")
  void aNullNumberOrANegativeCountIsRefused(Json json) {
    assertThrows(RuntimeException.class, () -> json.read("[1,null]", LongVec.class));
    assertThrows(RuntimeException.class, () -> json.read("[null]", LongSet.class));
    assertThrows(RuntimeException.class, () -> json.read("{'1':null}", LongLongMap.class));
    assertThrows(RuntimeException.class, () -> json.read("{'a':-1}", Counter.class));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void neighboursWhoseValuesHaveBecomeEqualAreJoined(Tool tool) {
    Vec<Long> changed = Vec.of();
    Object map = IntervalMap.of(Interval.point(1L), Vec.of(7L), Interval.point(2L), changed);
    changed.push(7L);
    Type type = new TypeReference<IntervalMap<Long, Vec<Long>>>() {}.getType();
    assertEquals(IntervalMap.of(Interval.closed(1L, 2L), Vec.of(7L)), tool.pass(map, type));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void aLargeTableComesBackWhole(Tool tool) {
    LongLongMap map = new LongLongMap();
    Items.range(-20_000, 20_000).forEachRemaining(i -> map.insert(i * 1_000_003L, i));
    assertEquals(map, tool.pass(map, LongLongMap.class));
  }

  private static String closed(int lower, int upper) {
    return "{'lower':{'included':" + lower + "},'upper':{'included':" + upper + "}}";
  }

  private static String entry(int lower, int upper, String value) {
    return "{'interval':" + closed(lower, upper) + ",'value':'" + value + "'}";
  }
}
