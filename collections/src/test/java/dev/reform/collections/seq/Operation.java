package dev.reform.collections.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.reform.core.Mut;
import dev.reform.core.Option;
import dev.reform.core.iter.Items;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Something to do to one of our sequences, and what it means for a java.util list. */
@SuppressWarnings("JdkObsolete") // The model must be a List and a Deque.
record Operation(
    String name, Function<Object, Object> ours, Function<LinkedList<Integer>, Object> model) {
  private static final Map<List<Object>, Option<Method>> METHODS = new ConcurrentHashMap<>();

  /** Tells whether {@code sequence} has a method of this name and number of parameters. */
  static boolean has(Object sequence, String verb, int arity) {
    return method(sequence.getClass(), verb, arity).isSome();
  }

  /** Calls a method by name, since the sequences share their verbs but no interface. */
  static Object call(Object sequence, String verb, Object... arguments) {
    try {
      return method(sequence.getClass(), verb, arguments.length)
          .expect(verb)
          .invoke(sequence, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(verb, e);
    }
  }

  private static Option<Method> method(Class<?> type, String verb, int arity) {
    return METHODS.computeIfAbsent(
        List.of(type, verb, arity),
        key ->
            Items.from(List.of(type.getMethods()))
                .find(each -> each.getName().equals(verb) && each.getParameterCount() == arity));
  }

  static <T> List<T> list(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    for (T item : items) {
      list.add(item);
    }
    return list;
  }

  /** Does this to both, and checks that they answer or throw alike, and end up alike. */
  void check(Iterable<Integer> sequence, LinkedList<Integer> list) {
    assertEquals(outcome(() -> model.apply(list)), outcome(() -> ours.apply(sequence)), name);
    assertEquals(list, list(sequence), name);
  }

  private static Object outcome(Supplier<Object> action) {
    try {
      return plain(action.get());
    } catch (IndexOutOfBoundsException
        | IllegalArgumentException
        | IllegalStateException
        | NoSuchElementException refusal) {
      return refusal.getClass();
    }
  }

  private static Object plain(Object result) {
    if (result instanceof Option<?> option) {
      return option.map(Operation::plain);
    } else if (result instanceof Iterable<?> items) {
      return list(items).stream().map(Operation::plain).toList();
    } else if (result instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return result instanceof Mut<?> mut ? mut.get() : result;
  }

  @Override
  public String toString() {
    return name;
  }
}
