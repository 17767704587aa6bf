package dev.reform.collections.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The only way for hidden code to reach the engine inside a public class of another package.
 *
 * <p>A public accessor would show the engine to every user, and reflection breaks under a shrinker.
 * So the class grants access from its static initializer, which has run by the time that anyone
 * holds an instance.
 */
public final class Access {
  private static final Map<Class<?>, Function<Object, Object>> GETTERS = new ConcurrentHashMap<>();
  private static final Map<Class<?>, BiConsumer<Object, Object>> SETTERS =
      new ConcurrentHashMap<>();

  private Access() {}

  /** Lets hidden code read the engine of a final class. */
  public static <F> void grant(Class<? super F> type, Function<F, Object> getter) {
    GETTERS.put(type, Casts.cast(getter));
  }

  /** Lets hidden code read the engine of a final class, and replace it. */
  public static <F> void grant(
      Class<? super F> type, Function<F, Object> getter, BiConsumer<F, Object> setter) {
    grant(type, getter);
    SETTERS.put(type, Casts.cast(setter));
  }

  /** Returns the engine of {@code object}, or null if its class has granted no access. */
  public static @Nullable Object engineOf(@Nullable Object object) {
    Function<Object, Object> getter = object == null ? null : GETTERS.get(object.getClass());
    return getter == null ? null : getter.apply(Casts.cast(object));
  }

  /** Makes {@code facade} work on {@code engine} from now on. */
  public static void attach(Object facade, Object engine) {
    Casts.<BiConsumer<Object, Object>>cast(SETTERS.get(facade.getClass())).accept(facade, engine);
  }
}
