package dev.reform.collections.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the signatures of each class with those of its namesake in the running JDK. */
class NamesakeTest {
  /** The interfaces that a class compiled for JDK 17 cannot return, and what it returns instead. */
  private static final Map<String, List<Class<?>>> STAND_INS =
      Map.of(
          "SequencedMap", List.of(LinkedHashMap.class),
          "SequencedSet", List.of(LinkedHashSet.class, SequencedSetView.class),
          "SequencedCollection", List.of(SequencedView.class));

  static List<Class<?>> classes() {
    return List.of(
        ArrayList.class,
        ArrayDeque.class,
        PriorityQueue.class,
        HashMap.class,
        HashSet.class,
        LinkedHashMap.class,
        LinkedHashSet.class,
        TreeMap.class,
        TreeSet.class);
  }

  @ParameterizedTest
  @MethodSource("classes")
  void hasTheSameSupertypes(Class<?> ours) throws ClassNotFoundException {
    Class<?> namesake = namesake(ours);
    assertEquals(namesake.getSuperclass().getName(), asJavaUtil(ours.getSuperclass().getName()));
    assertEquals(namesake.getModifiers(), ours.getModifiers());
    for (Class<?> type : namesake.getInterfaces()) {
      assertTrue(type.isAssignableFrom(ours), type.getName());
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void hasTheSameConstructors(Class<?> ours) throws ClassNotFoundException {
    assertEquals(constructors(namesake(ours)), constructors(ours));
  }

  @ParameterizedTest
  @MethodSource("classes")
  void hasEveryMethod(Class<?> ours) throws ReflectiveOperationException {
    for (Method theirs : namesake(ours).getMethods()) {
      Method mine = ours.getMethod(theirs.getName(), theirs.getParameterTypes());
      String name = theirs.toString();
      Method specific = namesake(ours).getMethod(theirs.getName(), theirs.getParameterTypes());
      List<Class<?>> standIns = STAND_INS.get(specific.getReturnType().getSimpleName());
      if (standIns == null || !standIns.contains(mine.getReturnType())) {
        assertEquals(
            asJavaUtil(specific.getReturnType().getName()),
            asJavaUtil(mine.getReturnType().getName()),
            name);
      }
      assertEquals(List.of(specific.getExceptionTypes()), List.of(mine.getExceptionTypes()), name);
      assertEquals(
          Modifier.isStatic(theirs.getModifiers()), Modifier.isStatic(mine.getModifiers()), name);
      assertFalse(
          Modifier.isFinal(mine.getModifiers()) && !Modifier.isFinal(theirs.getModifiers()), name);
    }
  }

  /**
   * Mockito records the calls of such a method, and then {@code verifyNoMoreInteractions} fails.
   */
  @ParameterizedTest
  @MethodSource("classes")
  void hasNoHelperThatAMockingFrameworkWouldRecord(Class<?> ours) {
    int unrecorded = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE | Modifier.STATIC;
    assertEquals(
        List.of(),
        Stream.of(ours.getDeclaredMethods())
            .filter(method -> (method.getModifiers() & unrecorded) == 0)
            .toList());
  }

  private static Class<?> namesake(Class<?> ours) throws ClassNotFoundException {
    return Class.forName(asJavaUtil(ours.getName()));
  }

  private static Set<String> constructors(Class<?> type) {
    Stream<Constructor<?>> constructors = Arrays.stream(type.getConstructors());
    return constructors.map(c -> asJavaUtil(c.toGenericString())).collect(Collectors.toSet());
  }

  private static String asJavaUtil(String text) {
    return text.replace(ArrayList.class.getPackageName(), "java.util");
  }
}
