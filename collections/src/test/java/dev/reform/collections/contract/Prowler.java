package dev.reform.collections.contract;

import dev.reform.borrow.Borrow;
import dev.reform.borrow.Str;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Measure;
import dev.reform.core.Bound;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.iter.Extend;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Looks for a way to write a collection, starting from one object that shows it.
 *
 * <p>It calls every method of every public type to which the object can be cast, and then does the
 * same to whatever those calls return or pass to a callback. Each call is made on a new collection,
 * by replaying the steps that led to it. Keys, elements and values are Strings.
 */
final class Prowler {
  static final String PRESENT = "k3";
  private static final List<String> PICKS = List.of(PRESENT, "k35");

  /** The calls after which the collection had changed. */
  final Set<String> writes = new TreeSet<>();

  /** The methods that were called, and those of them that returned at least once. */
  final Set<Method> called = new HashSet<>();

  final Set<Method> returned = new HashSet<>();

  private final Supplier<Object> collection;
  private final String contents;
  private final Deque<Route> routes = new ArrayDeque<>();
  private final Set<List<Object>> seen = new HashSet<>();

  /**
   * A way from the collection to an object.
   *
   * @param origin the last method on the way that was not an iterator's
   */
  private record Route(String name, String origin, UnaryOperator<Object> follow) {}

  Prowler(Supplier<Object> collection, UnaryOperator<Object> start) {
    this.collection = collection;
    this.contents = collection.get().toString();
    routes.add(new Route("start", "start", start));
    while (!routes.isEmpty()) {
      explore(routes.remove());
    }
  }

  private void explore(Route route) {
    Object sample = route.follow.apply(collection.get());
    for (Method method : methodsOf(sample.getClass())) {
      for (String pick : method.getParameterCount() == 0 ? List.of(PRESENT) : PICKS) {
        Object owner = collection.get();
        String name = route.name + "." + method.getName();
        List<Object> reached = call(method, route.follow.apply(owner), pick);
        if (!contents.equals(owner.toString())) {
          writes.add(name);
        } else if (!isCopy(sample)) {
          String origin = sample instanceof Iterator ? route.origin : method.toString();
          for (int i = 0; i < reached.size(); i++) {
            int index = i;
            if (seen.add(List.of(reached.get(i).getClass(), origin))) {
              routes.add(
                  new Route(
                      name,
                      origin,
                      root -> call(method, route.follow.apply(root), pick).get(index)));
            }
          }
        }
      }
    }
  }

  /** Every method of a writable collection is called, but what they give is left to other tests. */
  private static boolean isCopy(Object object) {
    return object instanceof Extend;
  }

  private static Set<Method> methodsOf(Class<?> type) {
    Set<Method> methods = new LinkedHashSet<>();
    if (type == null || type == Object.class) {
      return methods;
    }
    String home = type.getPackageName();
    if (Modifier.isPublic(type.getModifiers())
        && (Library.isExported(home) || home.startsWith("java.util"))) {
      Stream.of(type.getMethods())
          .filter(
              method ->
                  !Modifier.isStatic(method.getModifiers())
                      && method.getDeclaringClass() != Object.class)
          .sorted(Comparator.comparing(Method::toString))
          .forEach(methods::add);
    }
    methods.addAll(methodsOf(type.getSuperclass()));
    Stream.of(type.getInterfaces()).forEach(each -> methods.addAll(methodsOf(each)));
    return methods;
  }

  /** Returns the objects that the call hands out. */
  private List<Object> call(Method method, Object target, String pick) {
    List<Object> reached = new ArrayList<>();
    Class<?>[] types = method.getParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] =
          argument(method.getName().equals("matches") ? Vec.class : types[i], i, pick, reached);
    }
    called.add(method);
    try {
      if (target instanceof Iterator<?> items
          && method.getName().matches("remove|set")
          && items.hasNext()) {
        items.next();
      }
      open(method.invoke(target, arguments), reached);
      returned.add(method);
    } catch (InvocationTargetException | ClassCastException refused) {
      // A write is refused, and so is some of what a made-up callback returns.
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new AssertionError("Cannot call " + method, e);
    }
    return reached;
  }

  /** Adds {@code object} to {@code reached}, or its contents if it only carries them. */
  private static void open(Object object, List<Object> reached) {
    if (object instanceof Option<?> option) {
      open(option.orNull(), reached);
    } else if (object instanceof Pair<?, ?> pair) {
      open(new Object[] {pair.first(), pair.second()}, reached);
    } else if (object instanceof Stream<?> stream) {
      open(stream.toArray(), reached);
    } else if (object instanceof Object[] array) {
      Stream.of(array).forEach(each -> open(each, reached));
      Arrays.fill(array, null);
    } else if (!(object == null
        || object instanceof Comparable
        || object instanceof Result
        || object instanceof Comparator)) {
      reached.add(object);
    }
  }

  private Object argument(Class<?> type, int position, String pick, List<Object> reached) {
    List<Object> items = List.of(pick, Map.entry(pick, pick));
    Map<Class<?>, Supplier<Object>> known = new HashMap<>();
    known.put(Object.class, () -> position == 0 ? pick : "k7");
    known.put(String.class, () -> pick);
    known.put(int.class, () -> position + 1);
    known.put(boolean.class, () -> true);
    known.put(Bound.class, Bound::unbounded);
    known.put(Borrow.class, () -> Str.of(pick));
    known.put(Object[].class, () -> new Object[0]);
    known.put(Iterable.class, () -> items);
    known.put(Collection.class, () -> items);
    known.put(Map.class, () -> Map.of(pick, "new"));
    known.put(Map.Entry.class, () -> Map.entry(pick, "new"));
    known.put(Measure.class, () -> Measure.of(0, (key, value) -> 1, Integer::sum));
    if (known.containsKey(type)) {
      return known.get(type).get();
    }
    for (Object other :
        List.of(
            Vec.of(pick),
            BTreeSet.of(pick),
            BTreeMap.of(pick, pick),
            DenseHashSet.of(pick),
            DenseHashMap.of(pick, pick))) {
      if (type.isInstance(other)) {
        return other;
      }
    }
    Method callback = Binding.callbackMethod(type);
    return callback == null
        ? null
        : Binding.lambda(
            type,
            given -> {
              open(given == null ? null : given.clone(), reached);
              return answer(type, callback.getReturnType(), given);
            });
  }

  private static Object answer(Class<?> callback, Class<?> type, Object[] given) {
    if (callback == IntFunction.class) {
      return new Object[(Integer) given[0]];
    } else if (callback == Supplier.class) {
      return new Vec<>();
    }
    return Map.<Class<?>, Object>of(boolean.class, true, int.class, 0).getOrDefault(type, "new");
  }
}
