package dev.reform.collections.contract;

import static dev.reform.collections.contract.Refusals.assertRefused;
import static dev.reform.collections.contract.Subject.ids;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.collections.fixtures.Forgery;
import dev.reform.collections.fixtures.Serialized;
import dev.reform.collections.seq.Vec;
import dev.reform.core.KeyValue;
import dev.reform.core.Pair;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A stream that lies gets an IOException or a sound collection, and nothing else. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostileStreamTest {
  static List<Face> wholeFaces() {
    return SerializationTest.wholeFaces();
  }

  private static Stream<DynamicTest> onEverySample(Consumer<Object> check) {
    return Samples.fresh().entrySet().stream()
        .map(each -> dynamicTest(each.getKey(), () -> check.accept(each.getValue())));
  }

  /** Covers lengths, versions, flags, and keys that are repeated, unsorted or of another type. */
  @TestFactory
  Stream<DynamicTest> anyOnePartMayBeForged() {
    return onEverySample(
        sample -> {
          List<Object> parts = Forgery.parts(sample);
          for (int position = 0; position < Math.min(parts.size(), 24); position++) {
            for (Object lie : lies(parts, position)) {
              try {
                ReadFuzzer.assertRefusedOrSound(Forgery.replacing(sample, position, lie), null);
              } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                    lie
                        + " for "
                        + parts.get(position)
                        + " in "
                        + sample.getClass()
                        + ": "
                        + failure,
                    failure);
              }
            }
          }
        });
  }

  private static List<Object> lies(List<Object> parts, int position) {
    Object truth = parts.get(position);
    if (truth instanceof Boolean flag) {
      return List.of(!flag);
    } else if (truth instanceof Double) {
      return List.of(Double.NaN, -0.0);
    } else if (truth instanceof Byte) {
      return List.of((byte) 0, (byte) 2, (byte) -1);
    } else if (truth instanceof Integer number) {
      return List.of(Integer.MIN_VALUE, -1, 0, number - 1, number + 1, Integer.MAX_VALUE);
    }
    List<Object> lies =
        new ArrayList<>(
            truth instanceof Long
                ? List.of(Long.MIN_VALUE, -1L, Long.MAX_VALUE)
                : Stream.of(null, "", 5L, new Vec<>()).map(Forgery.Reference::new).toList());
    // The last few of its kind: later keys and values, which will then be repeated.
    List<Object> alike = parts.stream().filter(truth.getClass()::isInstance).toList();
    lies.addAll(alike.subList(Math.max(0, alike.size() - 2), alike.size()));
    return lies;
  }

  @TestFactory
  Stream<DynamicTest> aStreamThatIsCutShortIsRefused() {
    return onEverySample(
        sample -> {
          byte[] bytes = Serialized.bytes(sample);
          for (int len = bytes.length - 1; len > 0; len -= 1 + (bytes.length - len) / 8) {
            assertFalse(ReadFuzzer.assertRefusedOrSound(Arrays.copyOf(bytes, len), null));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("wholeFaces")
  void aLaterVersionIsRefusedByNumber(Face face) {
    List<Object> parts = Forgery.parts(face.specimen().target);
    Object version = parts.stream().filter(Byte.class::isInstance).findFirst().orElseThrow();
    assertRefusedByNumber(face, version, (byte) 77);
  }

  @ParameterizedTest
  @MethodSource("wholeFaces")
  void aNegativeLengthIsRefusedByNumber(Face face) {
    assertRefusedByNumber(face, Specimen.IDS.size(), -7);
  }

  /** Also as a field, where ObjectInputStream masks a refusal that leaves primitives unread. */
  private static void assertRefusedByNumber(Face face, Object truth, Object lie) {
    Object target = face.specimen().target;
    for (Object root : List.of(target, new Pair<>(target, null))) {
      byte[] bytes = Forgery.bytes(root, part -> part.equals(truth) ? lie : part);
      assertRefused(InvalidObjectException.class, () -> Serialized.read(bytes), lie);
    }
  }

  /** Returns a stream that holds a few elements, and claims to hold {@code len}. */
  static byte[] claiming(int len, Face face) {
    return Forgery.bytes(
        face.specimen().target, part -> part.equals(Specimen.IDS.size()) ? len : part);
  }

  @ParameterizedTest
  @MethodSource("wholeFaces")
  void aFilterOnArrayLengthsLimitsTheSize(Face face) throws Exception {
    ObjectInputFilter filter = ObjectInputFilter.Config.createFilter("maxarray=500");
    Object small = face.specimen().target;
    SerializationTest.assertAlike(small, Serialized.read(Serialized.bytes(small), filter));
    byte[] large =
        Serialized.bytes(
            face.specimen(ids(0, face.subject().domain == Domain.BITS ? 40_000 : 501)).target);
    assertThrows(InvalidClassException.class, () -> Serialized.read(large, filter));
  }

  @ParameterizedTest
  @MethodSource("dev.reform.collections.contract.SerializationTest#holdingObjects")
  void aFilterOnClassesSeesTheElements(Face face) throws Exception {
    Specimen specimen = face.specimen(List.of());
    Object element = TimeUnit.DAYS;
    specimen.backing.extendOne(
        face.subject().isMap() ? new KeyValue<>(specimen.key(1), element) : element);
    byte[] bytes = Serialized.bytes(specimen.target);
    String allowed = "dev.reform.**;java.lang.*;java.util.*;";
    ObjectInputFilter strict = ObjectInputFilter.Config.createFilter(allowed + "!*");
    assertThrows(InvalidClassException.class, () -> Serialized.read(bytes, strict));
    ObjectInputFilter lenient =
        ObjectInputFilter.Config.createFilter(allowed + "java.util.concurrent.*;!*");
    SerializationTest.assertAlike(specimen.target, Serialized.read(bytes, lenient));
  }
}
