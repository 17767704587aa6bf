package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.reform.borrow.CowStr;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jackson's annotations and features reach our collections as they reach those of java.util. */
class JacksonAnnotationsTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  interface Shape {}

  record Circle(int r) implements Shape {}

  record Drawing(
      Vec<Shape> all, BTreeMap<Integer, Shape> byId, Option<Shape> top, Slot<Shape> held) {}

  record Tagged(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
          @JsonSubTypes(@JsonSubTypes.Type(value = Box.class, name = "box"))
          Vec<Object> things) {}

  record Box(Object content) {}

  record Contents(
      @JsonSerialize(contentUsing = ToStringSerializer.class)
          @tools.jackson.databind.annotation.JsonSerialize(
              contentUsing = tools.jackson.databind.ser.std.ToStringSerializer.class)
          Vec<Long> quoted,
      Vec<Long> plain,
      @JsonDeserialize(keyUsing = Lengths.class, contentAs = Long.class)
          @tools.jackson.databind.annotation.JsonDeserialize(
              keyUsing = Lengths3.class,
              contentAs = Long.class)
          DenseHashMap<Integer, Object> lengths) {}

  static final class Lengths extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return key.length();
    }
  }

  static final class Lengths3 extends tools.jackson.databind.KeyDeserializer {
    @Override
    public Object deserializeKey(
        String key, tools.jackson.databind.DeserializationContext context) {
      return key.length();
    }
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Lenient(
      @JsonSetter(nulls = Nulls.AS_EMPTY) BTreeMap<String, Long> map,
      @JsonSetter(contentNulls = Nulls.SKIP)
          @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          Vec<Long> list) {}

  static final class Ordered {
    @JsonMerge public BTreeMap<String, Long> names = new BTreeMap<>(String.CASE_INSENSITIVE_ORDER);
    @JsonMerge public BinaryHeap<Long> least = new BinaryHeap<>(Comparator.reverseOrder());
    @JsonMerge public LruCache<String, Long> cache = new LruCache<>(50);

    @JsonMerge
    public Set<String> dropIn =
        new dev.reform.collections.dropin.TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void polymorphicElements(Json json) {
    Shape shape = new Circle(1);
    json.assertRoundTrip(
        new Drawing(
            Vec.of(shape), BTreeMap.from(Map.of(1, shape)), Option.some(shape), Slot.of(shape)),
        "{'all':[@],'byId':{'1':@},'top':@,'held':{'value':@}}"
            .replace("@", "{'is':'circle','r':1}"),
        new TypeReference<Drawing>() {});
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void typeInformationOnAPropertyIsAboutItsElements(Json json) {
    json.assertRoundTrip(
        new Tagged(Vec.of(new Box(1))),
        "{'things':[{'t':'box','content':1}]}",
        new TypeReference<Tagged>() {});
  }

  static List<Json> withDefaultTyping() {
    return List.of(
        Json.of(
            Json.jackson2()
                .activateDefaultTyping(
                    BasicPolymorphicTypeValidator.builder().allowIfSubType("dev.reform.").build(),
                    DefaultTyping.JAVA_LANG_OBJECT)),
        Json.of(
            Json.jackson3()
                .activateDefaultTyping(
                    tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator.builder()
                        .allowIfSubType("dev.reform.")
                        .build(),
                    tools.jackson.databind.DefaultTyping.JAVA_LANG_OBJECT)
                .build()));
  }

  @ParameterizedTest
  @MethodSource("withDefaultTyping")
  void aTypeIdNamesTheCollectionAndNotItsView(Json json) {
    Slice<String> window = Vec.of("a", "b").slice(0, 1).unwrap();
    for (Object content :
        new Object[] {
          Vec.of("a"),
          window,
          BTreeMap.from(Map.of("k", Vec.of("v"))),
          Result.ok(Vec.of("a")),
          CowStr.owned("a"),
          new KeyValue<>("k", "v")
        }) {
      String text = json.write(new Box(content));
      assertTrue(text.contains(content.getClass().getName()), text);
      assertEquals(new Box(content), json.read(text, Box.class));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void handlersForKeysAndContentsStayWithTheirProperty(Json json) {
    Contents read = json.read("{'quoted':[1],'plain':[2],'lengths':{'abc':4}}", Contents.class);
    assertEquals(Option.some(4L), read.lengths().get(3));
    assertEquals("{'quoted':['1'],'plain':[2],'lengths':{'3':4}}", json.write(read));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void emptinessNullsAndSingleValues(Json json) {
    Lenient empty = new Lenient(new BTreeMap<>(), new Vec<>());
    assertEquals("{}", json.write(empty));
    assertEquals(empty, json.read("{'map':null,'list':[null]}", Lenient.class));
    assertEquals("{'list':[1]}", json.write(json.read("{'list':1}", Lenient.class)));
  }

  static List<Json> withFeatures() {
    return List.of(
        Json.of(
            Json.jackson2()
                .enable(
                    SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS,
                    SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)),
        Json.of(
            Json.jackson3()
                .enable(
                    tools.jackson.databind.SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS,
                    tools.jackson.databind.SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
                .build()));
  }

  @ParameterizedTest
  @MethodSource("withFeatures")
  void features(Json json) {
    DenseHashMap<String, Vec<Long>> map = new DenseHashMap<>();
    map.insert("b", Vec.of(1L));
    map.insert("a", Vec.of(1L, 2L));
    assertEquals("{'a':[1,2],'b':1}", json.write(map));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#jacksons")
  void mergingKeepsAComparatorOrACapacity(Json json) {
    Ordered read =
        json.read(
            "{'names':{'B':1,'a':2},'least':[2,1,3],'cache':{'a':1},'dropIn':['B','a']}",
            Ordered.class);
    assertEquals("{'a':2,'B':1}", json.write(read.names));
    assertEquals(Option.some(1L), read.least.peek());
    assertEquals("[a, B]", read.dropIn.toString());
    assertEquals(50, read.cache.capacity());
    assertEquals(Option.some(1L), read.cache.peek("a"));
  }

  @Test
  void aRootValueCanBeReadIntoAnExistingTree() throws IOException {
    BTreeMap<Long, Long> tree = new BTreeMap<>(Comparator.reverseOrder());
    Json.jackson2()
        .readerFor(new TypeReference<BTreeMap<Long, Long>>() {})
        .withValueToUpdate(tree)
        .readValue("{\"1\":1}");
    Json.jackson3()
        .build()
        .readerFor(new tools.jackson.core.type.TypeReference<BTreeMap<Long, Long>>() {})
        .withValueToUpdate(tree)
        .readValue("{\"2\":2}");
    assertEquals("{2=2, 1=1}", tree.toString());
  }
}
