package dev.reform.collections.frameworks;

import java.util.List;

/**
 * The type arguments with which one of our types was declared.
 *
 * @param <T> the class by which a framework describes a generic type
 */
public interface TypeArguments<T> {
  /** Returns an argument. Those of a raw type are Object. */
  T get(int index);

  /** Returns the type that {@code raw} is with these {@code arguments}, which may be none. */
  T typeOf(Class<?> raw, List<T> arguments);
}
