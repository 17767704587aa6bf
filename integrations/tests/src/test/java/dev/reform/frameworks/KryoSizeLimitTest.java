package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import dev.reform.borrow.Utf8;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.frameworks.Kind;
import dev.reform.core.iter.Extend;
import dev.reform.kryo.ReformKryo;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code Input.setMaxArraySize} bounds our collections as it does java.util's. Kryo 4 lacks it. */
class KryoSizeLimitTest {
  private static final int LENGTH = 100;
  private static final List<Integer> ITEMS = IntStream.range(0, LENGTH).boxed().toList();
  private static final Map<Integer, Integer> ENTRIES =
      ITEMS.stream().collect(Collectors.toMap(item -> item, item -> item));

  @Test
  void theModuleKeepsToTheLimit() {
    Kryo kryo = Kryos.plain(false);
    ReformKryo.register(kryo);
    for (Kind kind : Kind.values()) {
      Extend<Object> collection = kind.create(LENGTH);
      ITEMS.forEach(item -> collection.extendOne(NoSetUpTest.item(kind, item)));
      assertLimited(kryo, kryo, collection);
      assertLimited(kryo, kryo, kind.view(collection));
    }
    assertLimited(kryo, kryo, Utf8.of(new byte[LENGTH]));
  }

  @Test
  void theDropInsKeepToItInBothTheirForms() {
    Kryo kryo = Kryos.plain(false);
    for (Object dropIn :
        List.of(
            new java.util.ArrayList<>(ITEMS),
            new ArrayList<>(ITEMS),
            new HashMap<>(ENTRIES),
            new TreeMap<>(ENTRIES),
            new TreeSet<>(ITEMS),
            new PriorityQueue<>(ITEMS))) {
      assertLimited(kryo, kryo, dropIn);
      Kryo firstRelease = Kryos.plain(false);
      firstRelease.addDefaultSerializer(
          dropIn.getClass(),
          dropIn instanceof Map ? new MapSerializer<>() {} : new CollectionSerializer<>() {});
      assertLimited(firstRelease, kryo, dropIn);
    }
  }

  private static void assertLimited(Kryo writer, Kryo reader, Object value) {
    byte[] bytes = Kryos.write(writer, value);
    assertEquals(value.toString(), read(reader, bytes, LENGTH).toString());
    String message = Failure.of(() -> read(reader, bytes, LENGTH - 1));
    assertTrue(message.contains("maxArraySize"), value.getClass() + ": " + message);
  }

  private static Object read(Kryo kryo, byte[] bytes, int limit) {
    Input in = new Input(bytes);
    in.setMaxArraySize(limit);
    return kryo.readClassAndObject(in);
  }
}
