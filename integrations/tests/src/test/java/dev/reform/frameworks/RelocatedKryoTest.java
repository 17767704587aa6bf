package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.serializers.JavaSerializer;
import com.esotericsoftware.kryo.kryo5.serializers.MapSerializer;
import dev.reform.borrow.Str;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeSet;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kryo's relocated jar has no module, so a value comes back right or the tool throws. */
class RelocatedKryoTest {
  private final Kryo kryo = new Kryo();

  RelocatedKryoTest() {
    kryo.setRegistrationRequired(false);
  }

  static List<Object> whatItWouldLose() {
    TreeMap<Integer, String> map = new TreeMap<>(Comparator.reverseOrder());
    map.putAll(Map.of(1, "a", 2, "b"));
    TreeSet<Integer> set = new TreeSet<>(Comparator.reverseOrder());
    set.addAll(List.of(1, 2));
    PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.reverseOrder());
    queue.addAll(List.of(1, 2));
    return List.of(
        Vec.of(1, 2), DenseHashMap.of(1, "a"), BTreeSet.of(1, 2), Str.of("text"), map, set, queue);
  }

  private byte[] write(Object value) {
    Output out = new Output(64, -1);
    kryo.writeObject(out, value);
    return out.toBytes();
  }

  private Object roundTrip(Object value) {
    return kryo.readObject(new Input(write(value)), value.getClass());
  }

  @ParameterizedTest
  @MethodSource("whatItWouldLose")
  void itThrowsAndNamesTheRemedy(Object value) {
    StringWriter trace = new StringWriter();
    assertThrows(RuntimeException.class, () -> write(value))
        .printStackTrace(new PrintWriter(trace));
    assertTrue(
        trace.toString().contains("Register the class with a JavaSerializer"), trace::toString);
  }

  @ParameterizedTest
  @MethodSource("whatItWouldLose")
  void theRemedyWorks(Object value) {
    kryo.register(value.getClass(), new JavaSerializer());
    assertEquals(value.toString(), roundTrip(value).toString());
  }

  @Test
  void aDefaultSerializerOfTheUsersIsKept() {
    kryo.addDefaultSerializer(TreeMap.class, JavaSerializer.class);
    assertEquals("{2=b, 1=a}", roundTrip(whatItWouldLose().get(4)).toString());
  }

  @Test
  void naturalOrderKeepsKryosOwnForm() {
    TreeMap<Integer, String> map = new TreeMap<>(Map.of(1, "a", 2, "b"));
    assertEquals(map, roundTrip(map));
    assertEquals(map, kryo.copy(map));
    byte[] written = write(map);
    kryo.register(TreeMap.class, new MapSerializer<TreeMap<Integer, String>>());
    assertArrayEquals(write(map), written);
  }
}
