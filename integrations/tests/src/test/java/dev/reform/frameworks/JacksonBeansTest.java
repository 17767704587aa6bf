package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.Change;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** What Jackson does for a bean's List or Map by looking at its class, it does for ours too. */
class JacksonBeansTest {
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static final class Item {
    public int id;
  }

  static final class Shop {
    public Vec<Item> picked;
    public DenseHashSet<Item> liked;
    public LruCache<String, Item> recent;
    @JsonMerge public RingBuf<Item> queued = new RingBuf<>();
    public Vec<Item> all;
  }

  static final class Nested {
    @JsonMerge
    public BTreeMap<String, DenseHashMap<String, Integer>> map =
        BTreeMap.from(Map.of("k", DenseHashMap.from(Map.of("a", 1))));
  }

  static final class Parent {
    @JsonManagedReference public Vec<Child> list;
    @JsonManagedReference public BTreeMap<String, Child> map;
    @JsonManagedReference public DenseHashSet<Child> set;
  }

  static final class Child {
    public int n;
    @JsonBackReference public Object parent;

    @Override
    public boolean equals(Object other) {
      return other instanceof Child child && child.n == n && Objects.equals(child.parent, parent);
    }

    @Override
    public int hashCode() {
      return Objects.hash(n, parent);
    }
  }

  static final class Built {
    @JsonManagedReference public final Vec<Child> ours;

    @JsonCreator
    Built(@JsonProperty("ours") Vec<Child> ours) {
      this.ours = ours;
    }
  }

  static final class OpenField {
    @JsonAnyGetter @JsonAnySetter private BTreeMap<String, Vec<Long>> rest;
    public int id;
  }

  static final class OpenMethods {
    private final DenseHashMap<String, Long> rest = new DenseHashMap<>();

    @JsonAnyGetter
    public DenseHashMap<String, Long> getRest() {
      return rest;
    }

    @JsonAnySetter
    void put(String name, Long value) {
      rest.insert(name, value);
    }
  }

  static final class GetterOnly {
    private final Vec<Long> list = Vec.of(1L);
    private final BTreeMap<String, Long> map = new BTreeMap<>(Comparator.reverseOrder());

    public Vec<Long> getItems() {
      return list;
    }

    public BTreeMap<String, Long> getNames() {
      return map;
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public Vec<Long> getShown() {
      return list;
    }
  }

  static List<Json> jacksons() {
    return List.of(
        Json.of(Json.jackson2()),
        Json.of(Json.jackson3().enable(MapperFeature.USE_GETTERS_AS_SETTERS).build()));
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void anIdMayComeBeforeItsObject(Json json) {
    Shop shop =
        json.read(
            "{'picked':[1,{'id':3},2],'liked':[2],'recent':{'a':1,'b':2},'queued':[1],'all':[{'id':2},{'id':1}]}",
            Shop.class);
    assertEquals(List.of(1, 3, 2), shop.picked.stream().map(item -> item.id).toList());
    assertSame(shop.all.at(1), shop.picked.at(0));
    assertTrue(shop.liked.contains(shop.all.at(0)));
    assertEquals(Map.of("a", shop.all.at(1), "b", shop.all.at(0)), shop.recent.asMap());
    assertEquals(RingBuf.of(shop.all.at(1)), shop.queued);
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void aMergeReachesIntoTheValues(Json json) {
    assertEquals("{k={a=1, b=2}}", json.read("{'map':{'k':{'b':2}}}", Nested.class).map.toString());
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void backReferencesAreSet(Json json) {
    String text = "{'list':[{'n':1},null],'map':{'k':{'n':2}},'set':[{'n':3}]}";
    Parent parent = json.read(text, Parent.class);
    assertSame(parent, parent.list.at(0).parent);
    assertSame(parent, parent.map.at("k").parent);
    assertSame(parent, parent.set.first().unwrap().parent);
    assertTrue(parent.set.contains(parent.set.first().unwrap()));
    assertEquals(text, json.write(parent));
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void backReferencesAreSetAfterAConstructor(Json json) {
    Built built = json.read("{'ours':[{'n':1}]}", Built.class);
    assertSame(built, built.ours.at(0).parent);
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void aMapTakesAnyOtherMembers(Json json) {
    OpenField field = json.read("{'rest':[1],'id':2,'a':null}", OpenField.class);
    assertEquals(Vec.of(1L), field.rest.at("rest"));
    assertEquals("{'id':2,'a':null,'rest':[1]}", json.write(field));
    assertEquals("{'id':0}", json.write(new OpenField()));
    assertEquals("{'rest':1,'a':2}", json.write(json.read("{'rest':1,'a':2}", OpenMethods.class)));
  }

  @ParameterizedTest
  @MethodSource("jacksons")
  void aPropertyWithOnlyAGetterIsFilled(Json json) {
    GetterOnly read =
        json.read("{'items':[2],'names':{'a':1,'b':2},'shown':[3]}", GetterOnly.class);
    assertEquals(Vec.of(1L, 2L), read.list);
    assertEquals("{b=2, a=1}", read.map.toString());
  }

  @Test
  void aMapperThatHasBeenUsedIsSerializable() throws IOException, ClassNotFoundException {
    ObjectMapper two = Json.jackson2();
    exercise(Json.of(two));
    exercise(Json.of((ObjectMapper) javaCopy(two)));
    JsonMapper three = Json.jackson3().enable(MapperFeature.USE_GETTERS_AS_SETTERS).build();
    exercise(Json.of(three));
    exercise(Json.of((JsonMapper) javaCopy(three)));
  }

  /** Leaves out records and lone getters, after which no mapper of Jackson 2 can be written. */
  private void exercise(Json json) {
    for (Sample sample : Sample.values()) {
      if (!(sample.value() instanceof Pair || sample.value() instanceof Change)) {
        sample.assertSameAs(json.pass(sample.value(), sample.type()));
      }
    }
    backReferencesAreSet(json);
    aMapTakesAnyOtherMembers(json);
    assertEquals(Option.none(), json.read("{}", JsonOptionTest.Settings.class).limit);
  }

  private static Object javaCopy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
