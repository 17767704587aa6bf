package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.core.type.TypeReference;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.reform.borrow.CowStr;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import dev.reform.core.iter.Extend;
import dev.reform.core.iter.Items;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With no module, a value comes back right or the tool throws. */
@Tag("kryo")
class NoSetUpTest {
  /** Hashed by identity. */
  static final class Token {}

  @TestFactory
  Stream<DynamicTest> everyValueIsRightOrLoud() {
    return Tool.plain().stream()
        .flatMap(
            tool ->
                Sample.all().stream()
                    .filter(sample -> !isUntyped(tool, sample))
                    .map(
                        sample ->
                            dynamicTest(
                                tool + ": " + sample, () -> assertRightOrLoud(tool, sample))));
  }

  /**
   * The cases in which the tool cannot know the class of the contents, so that a Long comes back as
   * another Number, or an Interval as its text. The manual lists them.
   */
  private static boolean isUntyped(Tool tool, Sample sample) {
    if (tool instanceof Json && sample.type() == Object.class) {
      return true;
    }
    return switch (tool.toString()) {
      case "Gson" -> sample.value() instanceof Result;
      case "SnakeYAML" -> sample.value() instanceof Collection || sample.value() instanceof Map;
      default -> false;
    };
  }

  private static void assertRightOrLoud(Tool tool, Sample sample) {
    Object read;
    try {
      read = tool.pass(sample.value(), sample.type());
    } catch (RuntimeException loud) {
      return;
    }
    sample.assertSameAs(read);
  }

  private static List<Sample> guarded() {
    return Sample.values().stream().filter(sample -> !(sample.value() instanceof Record)).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.reform.frameworks.Json#plain")
  void jsonIsRefusedBothWaysWithTheRemedy(Json json) {
    for (Sample sample : guarded()) {
      Object value = sample.value();
      if (json.name().equals("Gson")
          && value.getClass().getPackageName().equals("dev.reform.core")) {
        continue; // These are right by their fields.
      }
      // An interface has no field to refuse with, so a ref is written by its class.
      Type type = Refs.isRef(value.getClass()) ? value.getClass() : sample.type();
      // Twice, since a tool may keep what it had half made when it threw.
      for (int attempt = 0; attempt < 2; attempt++) {
        String message = Failure.of(() -> json.write(value, type));
        assertTrue(message.contains("Register the Reform"), sample + ": " + message);
        assertThrows(
            RuntimeException.class, () -> json.read("{'a':1}", sample.type()), sample.name());
      }
    }
  }

  @Test
  void yamlIsRefusedOnWriting() {
    for (Sample sample : guarded()) {
      // The JDK gives every CharSequence the bean property "empty". Those fail on reading.
      if (!(sample.value() instanceof CharSequence)) {
        assertThrows(RuntimeException.class, () -> Tool.yaml().dump(sample.value()), sample.name());
      }
    }
  }

  @Test
  void kryoIsRefusedOnWritingWithTheRemedy() {
    for (Sample sample : Stream.concat(guarded().stream(), Sample.views().stream()).toList()) {
      if (!sample.value().getClass().getPackageName().equals("dev.reform.core")) {
        String message = Failure.of(() -> Kryos.write(Kryos.forceful(), sample.value()));
        assertTrue(message.contains("ReformKryo.register"), sample + ": " + message);
      }
    }
  }

  @Test
  void valueTypesAreRightInGson() {
    Json gson = Json.of(new Gson());
    gson.assertRoundTrip(
        Option.some(1L), "{'some':true,'value':1}", new TypeReference<Option<Long>>() {});
    gson.assertRoundTrip(
        Slot.of(1L), "{'full':true,'value':1}", new TypeReference<Slot<Long>>() {});
    gson.assertRoundTrip(
        Result.err("no"),
        "{'ok':false,'contents':'no'}",
        new TypeReference<Result<Long, String>>() {});
  }

  @Test
  void kryoCopiesWhatItHasAlwaysCopied() {
    for (Object value : List.of(Vec.of("a"), RingBuf.of("a"), Bitv.of(true), Slot.of("a"))) {
      assertEquals(value, Kryos.plain(false).copy(value));
    }
    for (Sample sample : guarded()) {
      if (sample.value() instanceof ConcurrentBTreeMap) {
        // A copy of its fields would copy its lock, perhaps while that is held.
        String message = Failure.of(() -> Kryos.forceful().copy(sample.value()));
        assertTrue(message.contains("ReformKryo.register"), message);
      } else {
        sample.assertSameAs(Kryos.forceful().copy(sample.value()));
      }
    }
  }

  @Test
  void aCopyThatHashesByIdentityFindsItsOwnKeys() {
    for (int len : new int[] {3, 100}) {
      DenseHashSet<Token> set = DenseHashSet.from(Items.range(0, len).map(i -> new Token()));
      DenseHashMap<Token, Token> map =
          DenseHashMap.from(set.iter().map(key -> Map.entry(key, key)));
      LruCache<Token, Token> cache = new LruCache<>(len);
      cache.extend(map);
      Kryo kryo = Kryos.forceful();
      for (Set<Token> keys :
          List.of(
              kryo.copy(set).asSet(),
              kryo.copy(map).asMap().keySet(),
              kryo.copy(cache).asMap().keySet())) {
        assertEquals(len, keys.size());
        assertTrue(keys.containsAll(List.copyOf(keys)));
      }
    }
  }

  @Test
  void aCopyOfAWornCollectionIsSoundAndApart() {
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.CONCURRENT_MAP))) {
      Extend<Object> worn = kind.create(20_000);
      for (int i = 0; i < 20_000; i++) {
        worn.extendOne(item(kind, i));
      }
      Random random = new Random(1);
      kind.items(worn).removeIf(item -> random.nextInt(3) == 0);
      String before = worn.toString();
      Extend<Object> copy = Kryos.forceful().copy(worn);
      assertEquals(before, copy.toString(), kind.name());
      if (kind.view(copy) instanceof Set || kind.isMap()) {
        assertTrue(kind.items(copy).containsAll(kind.items(worn)), kind.name());
      }
      copy.extendOne(item(kind, 20_001));
      assertEquals(kind.items(worn).size() + 1, kind.items(copy).size(), kind.name());
      assertEquals(before, worn.toString(), kind.name());
    }
  }

  static Object item(Kind kind, int i) {
    Object key = instanceOf(kind.fixedType(), i);
    Object value =
        kind.fixedValueType() != null
            ? instanceOf(kind.fixedValueType(), i + 1)
            : i % 2 == 0 ? null : "v";
    return kind.isMap() ? new KeyValue<>(key, value) : key;
  }

  /** Returns the instance with this number of a class that a Kind fixes, or else an Integer. */
  static Object instanceOf(Class<?> fixed, int i) {
    return Stream.<Object>of(i, (long) i, (double) i, i % 3 == 0, Interval.point(2 * i))
        .filter(each -> fixed == null || fixed.isInstance(each))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void javaSerializerStillServes() {
    for (Object value :
        List.of(Vec.of("a"), BTreeMap.from(Map.of(1, 2)), CowStr.owned("a"), Option.some(1))) {
      Kryo registered = Kryos.plain(true);
      registered.register(value.getClass(), new JavaSerializer());
      assertEquals(value, Kryos.roundTrip(registered, value));
      Kryo byDefault = Kryos.plain(true);
      byDefault.addDefaultSerializer(value.getClass(), JavaSerializer.class);
      assertEquals(value, Kryos.roundTrip(byDefault, value));
    }
  }

  @Test
  void aGsonThatWritesOnlyExposedFieldsIsRightOrLoudToo() {
    Json gson = Json.of(new GsonBuilder().excludeFieldsWithoutExposeAnnotation().create());
    for (Sample sample : Sample.values()) {
      // The test's own bean exposes nothing.
      if (!isUntyped(gson, sample) && !sample.type().getTypeName().contains("Point")) {
        assertRightOrLoud(gson, sample);
      }
    }
  }
}
