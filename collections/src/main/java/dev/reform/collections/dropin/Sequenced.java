package dev.reform.collections.dropin;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the sequenced interfaces of Java 21, which a class compiled for 17 cannot name.
 *
 * <p>These add nothing. A jar that is built on JDK 21 or later holds a second version of them, from
 * {@code src/java21}, in which each extends its sequenced interface. Every public class has its own
 * interface, so that none of them is ever inferred as the common type of two.
 */
final class Sequenced {
  private Sequenced() {}

  interface OfMap<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V> {}

  interface OfSet<E extends @Nullable Object> extends Set<E> {}

  interface OfView<E extends @Nullable Object> extends Collection<E> {}

  interface OfSetView<E extends @Nullable Object> extends OfView<E>, Set<E> {}
}
