package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reform.borrow.Borrow;
import dev.reform.core.Bound;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * One call of one public method, with arguments made up from its parameter types.
 *
 * @param pick the id that its key, element and index arguments are about
 */
record Call(Face face, Method method, int pick) {
  static final int PRESENT = 20;
  static final int ABSENT = 21;

  /** The first key, a key and a gap in the middle, and the gap after the last key. */
  private static final List<Integer> PICKS = List.of(2, PRESENT, ABSENT, 41);

  private static final Map<Class<?>, List<Method>> METHODS = new HashMap<>();

  /** Returns every call that a user can make on a face. */
  static List<Call> on(Face face) {
    List<Call> calls = new ArrayList<>();
    for (Method method : METHODS.computeIfAbsent(face.api(), Call::instanceMethods)) {
      if (method.getName().equals("withPrefix") && !(face.subject().key(0) instanceof String)) {
        continue;
      }
      boolean picks = Arrays.stream(method.getParameterTypes()).anyMatch(Call::dependsOnPick);
      for (int pick : picks ? PICKS : List.of(PRESENT)) {
        calls.add(new Call(face, method, pick));
      }
    }
    return calls;
  }

  /** Returns one test for each face, which reports all the calls that fail {@code check}. */
  static Stream<DynamicTest> sweep(List<Face> faces, Predicate<Call> wanted, Consumer<Call> check) {
    Map<String, List<Call>> byRoot = new LinkedHashMap<>();
    faces.stream()
        .flatMap(face -> on(face).stream())
        .filter(wanted)
        .forEach(call -> byRoot.computeIfAbsent(call.root(), k -> new ArrayList<>()).add(call));
    assertFalse(byRoot.isEmpty(), "There is nothing to sweep");
    return byRoot.entrySet().stream()
        .map(group -> dynamicTest(group.getKey(), () -> checkAll(group.getValue(), check)));
  }

  private static void checkAll(List<Call> calls, Consumer<Call> check) {
    Map<String, Throwable> failures = new LinkedHashMap<>();
    for (Call call : calls) {
      try {
        check.accept(call);
      } catch (AssertionError | RuntimeException failure) {
        failures.putIfAbsent(call.face + " " + Signatures.spell(call.method), failure);
      }
    }
    if (!failures.isEmpty()) {
      StringBuilder report = new StringBuilder();
      failures.forEach((call, failure) -> report.append("\n" + call + ": " + failure));
      throw new AssertionError(report.toString(), failures.values().iterator().next());
    }
  }

  private static List<Method> instanceMethods(Class<?> api) {
    List<Method> methods = new ArrayList<>(Signatures.publicMethods(api));
    methods.removeIf(method -> Modifier.isStatic(method.getModifiers()));
    methods.forEach(Method::trySetAccessible);
    return methods;
  }

  private static boolean dependsOnPick(Class<?> type) {
    return type.isPrimitive()
        || List.of(Object.class, Bound.class, Borrow.class, Map.Entry.class).contains(type);
  }

  private String root() {
    return face.name().replaceFirst("(?<!^dropin)\\..*", "");
  }

  String label() {
    return method.getName() + (pick == ABSENT ? "(absent)" : "");
  }

  /** Tells whether the method's name matches a regular expression. */
  boolean is(String names) {
    return method.getName().matches(names);
  }

  boolean takesCallback() {
    return Arrays.stream(method.getParameterTypes())
        .anyMatch(type -> Binding.callbackMethod(type) != null);
  }

  /** Makes the arguments now, and the call when the result is asked for. */
  Supplier<Object> prepare(Specimen specimen) {
    return prepare(specimen, arguments(specimen));
  }

  Supplier<Object> prepare(Specimen specimen, Object[] arguments) {
    return () -> Binding.call(method, specimen.target, arguments);
  }

  Outcome make(Specimen specimen) {
    return Outcome.settled(prepare(specimen));
  }

  Object[] arguments(Specimen specimen) {
    Arguments arguments = new Arguments(this, specimen);
    return IntStream.range(0, method.getParameterCount()).mapToObj(arguments::at).toArray();
  }
}
