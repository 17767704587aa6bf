package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.collections.fixtures.Serialized;
import java.io.ObjectInputFilter;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What an earlier build wrote, in another JVM, can still be read. */
class StoredSampleTest {
  @TestFactory
  Stream<DynamicTest> everyStoredSampleOpens() {
    Map<String, Object> fresh = Samples.fresh();
    Map<String, byte[]> stored = Samples.stored();
    assertEquals(new TreeSet<>(fresh.keySet()), new TreeSet<>(stored.keySet()));
    return stored.keySet().stream()
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        SerializationTest.assertAlike(
                            fresh.get(name), Serialized.read(stored.get(name)))));
  }

  @Test
  void aStoredMapInAccessOrderKeepsThatOrder() throws Exception {
    byte[] bytes = Samples.stored().get("dropin.LinkedHashMap.v2.accessOrder");
    Map<?, ?> map = (Map<?, ?>) Serialized.read(bytes);
    assertEquals("v2", map.get(2));
    assertEquals(List.of(3, 1, 2), List.copyOf(map.keySet()));
  }

  @Test
  void everySerializableClassIsInASample() throws Exception {
    Set<Class<?>> read = new HashSet<>();
    for (byte[] bytes : Samples.stored().values()) {
      Serialized.read(
          bytes,
          info -> {
            read.add(info.serialClass());
            return ObjectInputFilter.Status.ALLOWED;
          });
    }
    assertEquals(
        List.of(),
        Library.classes().stream()
            .filter(type -> !type.getName().contains(".SortedDropIns$")) // Never made.
            .filter(type -> !isWrittenAsAnother(type))
            .filter(type -> Serializable.class.isAssignableFrom(type) && !read.contains(type))
            .filter(type -> !type.isInterface() && !Enum.class.isAssignableFrom(type))
            .toList());
  }

  private static boolean isWrittenAsAnother(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).anyMatch(m -> m.getName().equals("writeReplace"));
  }
}
