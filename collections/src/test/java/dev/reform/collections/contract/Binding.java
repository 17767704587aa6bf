package dev.reform.collections.contract;

import dev.reform.core.Option;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes a collection implement one of the {@link Verbs}, by calling its public method of the same
 * name. A parameter of type Object also stands for a primitive, and a callback for its primitive
 * counterpart, and an Option for an unboxed one, so that one contract serves boxed and unboxed
 * collections.
 */
final class Binding implements InvocationHandler {
  private static final Map<Class<?>, Map<Method, Method>> RESOLVED = new HashMap<>();

  private final Object target;
  private final Map<Method, Method> resolved;

  private Binding(Object target) {
    this.target = target;
    this.resolved = RESOLVED.computeIfAbsent(target.getClass(), type -> new HashMap<>());
  }

  static <I> I bind(Class<I> verbs, Object collection) {
    return proxy(verbs, new Binding(unbind(collection)));
  }

  /** Returns the collection behind {@code value} if it is bound, and otherwise the value. */
  static Object unbind(Object value) {
    return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof Binding binding
        ? binding.target
        : value;
  }

  /** Calls a method, and lets what it throws through as it is. */
  static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new LinkageError(method + " cannot take " + Arrays.toString(arguments), e);
    }
  }

  /** Calls a public method that has no parameters. */
  static Object call(Object target, String name) {
    try {
      Object collection = unbind(target);
      return call(collection.getClass().getMethod(name), collection);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  /** Implements a functional interface by a function of its arguments. */
  static Object lambda(Class<?> type, Function<Object[], Object> body) {
    return proxy(
        type,
        (self, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(self, method, arguments);
          }
          return method.getDeclaringClass() == Object.class
              ? method.invoke(body, arguments)
              : body.apply(arguments == null ? new Object[0] : arguments);
        });
  }

  /** Returns the one method of a callback's interface, or null if {@code type} is no callback. */
  static Method callbackMethod(Class<?> type) {
    if (!type.isAnnotationPresent(FunctionalInterface.class)) {
      return null;
    }
    return Arrays.stream(type.getMethods())
        .filter(m -> Modifier.isAbstract(m.getModifiers()) && !m.getName().equals("equals"))
        .findFirst()
        .orElseThrow();
  }

  private static <I> I proxy(Class<I> type, InvocationHandler handler) {
    ClassLoader loader = Binding.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }

  @Override
  public Object invoke(Object proxy, Method verb, Object[] arguments) {
    Method method = resolved.computeIfAbsent(verb, this::resolve);
    for (int i = 0; i < method.getParameterCount(); i++) {
      arguments[i] =
          adapt(arguments[i], verb.getParameterTypes()[i], method.getParameterTypes()[i]);
    }
    Object result = call(method, target, arguments);
    if (verb.getReturnType() == Option.class && !(result instanceof Option)) {
      return call(result, "boxed");
    }
    return isVerbs(verb.getReturnType()) ? bind(verb.getReturnType(), result) : result;
  }

  private static Object adapt(Object argument, Class<?> given, Class<?> taken) {
    if (given != taken && callbackMethod(taken) != null) {
      return lambda(taken, arguments -> call(callbackMethod(given), argument, arguments));
    }
    return unbind(argument);
  }

  private Method resolve(Method verb) {
    List<Class<?>> given = List.of(verb.getParameterTypes());
    return Arrays.stream(target.getClass().getMethods())
        .filter(method -> method.getName().equals(verb.getName()) && fits(verb, method))
        .min(Comparator.comparing(method -> !List.of(method.getParameterTypes()).equals(given)))
        .orElseThrow(() -> new AssertionError(target.getClass().getName() + " lacks " + verb));
  }

  private boolean fits(Method verb, Method method) {
    boolean fits = verb.getParameterCount() == method.getParameterCount();
    for (int i = 0; fits && i < verb.getParameterCount(); i++) {
      fits = fits(verb.getParameterTypes()[i], method.getParameterTypes()[i]);
    }
    return fits;
  }

  private boolean fits(Class<?> given, Class<?> taken) {
    if (isVerbs(given)) {
      return taken.isInstance(target);
    }
    Method ours = callbackMethod(given);
    Method theirs = callbackMethod(taken);
    if (ours != null && theirs != null) {
      return ours.getParameterCount() == theirs.getParameterCount();
    }
    return given == taken || (given == Object.class && taken.isPrimitive());
  }

  private static boolean isVerbs(Class<?> type) {
    return Verbs.All.class.isAssignableFrom(type);
  }
}
