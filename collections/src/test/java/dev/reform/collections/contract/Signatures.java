package dev.reform.collections.contract;

import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Finds public methods by reflection, and spells them as {@code vocabulary.txt} does. */
final class Signatures {
  private Signatures() {}

  static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the public methods of a type that are not Object's own, in a fixed order. */
  static List<Method> publicMethods(Class<?> type) {
    List<Method> all = List.of(type.getMethods());
    return all.stream()
        .filter(method -> method.getDeclaringClass() != Object.class)
        .filter(m -> !Modifier.isStatic(m.getModifiers()) || m.getDeclaringClass() == type)
        .filter(method -> !method.isBridge() || all.stream().noneMatch(m -> bridges(method, m)))
        .sorted(Comparator.comparing(method -> method.getName() + method))
        .toList();
  }

  private static boolean bridges(Method bridge, Method target) {
    return !target.isBridge()
        && target.getName().equals(bridge.getName())
        && target.getParameterCount() == bridge.getParameterCount();
  }

  /** Returns the erased type in which a collection takes its keys or elements. */
  static Class<?> keyClass(Subject subject) {
    return switch (subject.domain) {
      case SMALL_INTS, INTS -> int.class;
      case DOUBLES -> double.class;
      case LONGS -> long.class;
      case BITS -> boolean.class;
      default -> Object.class;
    };
  }

  /** Spells a method without packages, wildcards or the names of parameters. */
  static String spell(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + spell(method.getGenericReturnType())
        + " "
        + method.getName()
        + spell(method.getGenericParameterTypes(), "(", ")");
  }

  static String spell(Constructor<?> constructor) {
    return "new" + spell(constructor.getGenericParameterTypes(), "(", ")");
  }

  private static String spell(Type[] types, String open, String close) {
    return Arrays.stream(types)
        .map(Signatures::spell)
        .collect(Collectors.joining(", ", open, close));
  }

  private static String spell(Type type) {
    if (type instanceof Class<?> plain) {
      Class<?> outer = plain.getEnclosingClass();
      return (outer == null ? "" : outer.getSimpleName() + ".") + plain.getSimpleName();
    }
    if (type instanceof ParameterizedType generic) {
      return spell(generic.getRawType()) + spell(generic.getActualTypeArguments(), "<", ">");
    }
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      Type bound = lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
      return bound == Object.class ? "?" : spell(bound);
    }
    return type instanceof GenericArrayType array
        ? spell(array.getGenericComponentType()) + "[]"
        : type.getTypeName();
  }
}
