package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.SortedMapRef;
import dev.reform.collections.tree.SortedSetRef;
import dev.reform.core.iter.Extend;
import dev.reform.kryo.ReformKryo;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A field that is declared as a ref, and holds either a collection or its {@code asRef()}. */
@Tag("kryo")
class RefFieldsTest {
  private static final BTreeSet<String> DEFAULTS =
      BTreeSet.from(List.of("Bo"), String.CASE_INSENSITIVE_ORDER);

  public static final class Report {
    public SliceRef<Long> slice;
    public SetRef<Long> set;
    public SetRef<Long> treeAsSet;
    public MapRef<Long, Long> map;
    public MapRef<Long, Long> treeAsMap;
    public SortedSetRef<Long> sortedSet;
    public SortedMapRef<Long, Vec<Long>> sortedMap;

    static Report of(boolean lent) {
      Report report = new Report();
      Vec<Long> vec = Vec.of(2L, 1L);
      DenseHashSet<Long> set = DenseHashSet.from(vec);
      BTreeSet<Long> tree = BTreeSet.from(vec);
      DenseHashMap<Long, Long> map = DenseHashMap.of(2L, 3L, 1L, 4L);
      BTreeMap<Long, Vec<Long>> nested = BTreeMap.of(1L, vec);
      report.slice = lent ? vec.asRef() : vec;
      report.set = lent ? set.asRef() : set;
      report.treeAsSet = lent ? tree.asRef() : tree;
      report.map = lent ? map.asRef() : map;
      report.treeAsMap = lent ? BTreeMap.from(map).asRef() : BTreeMap.from(map);
      report.sortedSet = lent ? tree.asRef() : tree;
      report.sortedMap = lent ? nested.asRef() : nested;
      return report;
    }

    List<Object> fields() {
      return List.of(slice, set, treeAsSet, map, treeAsMap, sortedSet, sortedMap);
    }

    void assertComesBackAs(Object read) {
      assertEquals(fields(), ((Report) read).fields());
      assertEquals(fields().toString(), ((Report) read).fields().toString());
    }
  }

  public static final class Merged {
    @JsonMerge public SortedSetRef<String> lent = DEFAULTS.asRef();
    @JsonMerge public SortedSetRef<String> passed = DEFAULTS;
    @JsonMerge public MapRef<String, Long> map = DenseHashMap.of("a", 1L).asRef();
  }

  public static final class Service {
    private Vec<Long> ids = Vec.of(1L);

    public SliceRef<Long> getIds() {
      return ids.asRef();
    }

    @JsonAnyGetter
    public MapRef<String, Long> extras() {
      return BTreeMap.of("a", 2L).asRef();
    }
  }

  public static final class Parent {
    @JsonManagedReference public SetRef<Child> children;
  }

  public static final class Child {
    public int id;
    @JsonBackReference public Parent parent;

    @Override
    public boolean equals(Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return parent == null ? 0 : 12_345;
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Tool#withModule")
  void comesBackAndARefStaysReadOnly(Tool tool) {
    Report.of(false).assertComesBackAs(tool.pass(Report.of(false), Report.class));
    Report read = (Report) tool.pass(Report.of(true), Report.class);
    Report.of(true).assertComesBackAs(read);
    read.fields().forEach(field -> assertFalse(field instanceof Extend, field.getClass()::getName));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#plain")
  void isRefusedWithNoModule(Json json) {
    for (boolean lent : List.of(false, true)) {
      String message = Failure.of(() -> json.pass(Report.of(lent), Report.class));
      // Gson writes a field of a generic interface as {}, and fails only on reading. The manual
      // lists this.
      assertTrue(
          message.contains(
              json.name().equals("Gson")
                  ? "Interfaces can't be instantiated"
                  : "Register the Reform"),
          message);
    }
    for (String text :
        List.of("{'slice':[1]}", "{'set':[1]}", "{'map':{'1':1}}", "{'sortedMap':{}}")) {
      assertThrows(RuntimeException.class, () -> json.read(text, Report.class), text);
    }
  }

  @ParameterizedTest
  @EnumSource(FieldStyle.class)
  void comesBackUnderEachOfKryosFieldSerializers(FieldStyle style) {
    Kryo kryo = Kryos.plain(true);
    ReformKryo.register(kryo);
    style.applyTo(kryo);
    for (boolean lent : List.of(true, false, true, false)) {
      Report.of(lent).assertComesBackAs(Kryos.roundTrip(kryo, Report.of(lent)));
    }
  }

  @Test
  void kryoKeepsARefAndAnUnmodifiableViewTiedToTheirCollection() {
    Kryo kryo = Kryos.plain(true);
    ReformKryo.register(kryo);
    BTreeMap<Integer, Object> map =
        BTreeMap.from(Map.of(1, "a", 2, "b"), Comparator.<Integer>reverseOrder());
    SortedMapRef<Integer, Object> ref = map.asRef();
    map.insert(3, ref);
    Object[] all = {ref, map.asUnmodifiableMap(), map, map.asUnmodifiableMap().tailMap(2)};
    for (Object[] read : List.of(Kryos.roundTrip(kryo, all), kryo.copy(all))) {
      assertEquals("{3=(this Map), 2=b, 1=a}", read[0].toString());
      ((BTreeMap<?, ?>) read[2]).popFirst();
      assertEquals("{2=b, 1=a} {2=b, 1=a} {2=b, 1=a}", read[0] + " " + read[1] + " " + read[3]);
      assertThrows(UnsupportedOperationException.class, ((Map<?, ?>) read[1])::clear);
      assertThrows(UnsupportedOperationException.class, ((Map<?, ?>) read[3])::clear);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void jacksonMergesIntoACopy(Json json) {
    Merged read = json.read("{'lent':['al'],'passed':['cy'],'map':{'b':2}}", Merged.class);
    assertEquals("[al, Bo] [Bo, cy] {a=1, b=2}", read.lent + " " + read.passed + " " + read.map);
    assertEquals(1, DEFAULTS.len());
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void jacksonsAnnotationsApply(Json json) {
    assertEquals("{'ids':[1],'a':2}", json.write(new Service()));
    assertEquals(Vec.of(5L), json.read("{'ids':[5]}", Service.class).getIds());

    Parent parent = json.read("{'children':[{'id':1}]}", Parent.class);
    Child child = parent.children.first().unwrap();
    assertSame(parent, child.parent);
    assertTrue(parent.children.contains(child));
  }

  @Test
  void jacksonsDefaultTypingKeepsTheClassOfEachField() {
    Json jackson2 =
        Json.of(
            Json.jackson2()
                .activateDefaultTyping(
                    BasicPolymorphicTypeValidator.builder().allowIfSubType("dev.reform.").build()));
    Json jackson3 =
        Json.of(
            Json.jackson3()
                .activateDefaultTyping(
                    tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator.builder()
                        .allowIfSubType("dev.reform.")
                        .build())
                .build());
    for (Json json : List.of(jackson2, jackson3)) {
      for (Report report : List.of(Report.of(true), Report.of(false))) {
        Report read = (Report) json.pass(report, Report.class);
        report.assertComesBackAs(read);
        assertEquals(
            report.fields().stream().map(Object::getClass).toList(),
            read.fields().stream().map(Object::getClass).toList());
      }
    }
  }
}
