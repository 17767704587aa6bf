package dev.reform.collections.internal.engine;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * What a drop-in needs of a facade beyond its API. The two are in different packages, and a public
 * member would show the engine to every user.
 */
public final class Facades {
  private Facades() {}

  /**
   * Calls the constructor of {@code facade} that takes an {@code engineType}, whatever its access.
   */
  public static <F, E> F over(Class<F> facade, Class<E> engineType, E engine) {
    try {
      Constructor<F> constructor = facade.getDeclaredConstructor(engineType);
      constructor.setAccessible(true);
      return constructor.newInstance(engine);
    } catch (InvocationTargetException failed) {
      throw failed.getCause() instanceof Error error ? error : new AssertionError(failed);
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError(missing.toString(), missing);
    }
  }

  /** Tells whether {@code facade} has been consumed, by its own method of that name. */
  public static boolean isConsumed(Object facade) {
    try {
      Method method = facade.getClass().getDeclaredMethod("isConsumed");
      method.setAccessible(true);
      return (Boolean) method.invoke(facade);
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError(missing.toString(), missing);
    }
  }
}
