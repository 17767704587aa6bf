package dev.reform.bench.suite;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Finds a constant by the name that users know it under. */
final class Ids {
  private Ids() {}

  static <T> T find(T[] constants, Function<T, String> idOf, String id) {
    List<String> ids = Arrays.stream(constants).map(idOf).toList();
    if (!ids.contains(id)) {
      throw new IllegalArgumentException(id + " is not one of " + ids);
    }
    return constants[ids.indexOf(id)];
  }
}
