package dev.reform.collections.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions about what a refused call says. */
final class Refusals {
  private Refusals() {}

  /** Checks that {@code call} throws {@code type} with each of {@code values} in its message. */
  static void assertRefused(Class<? extends Throwable> type, Executable call, Object... values) {
    String message = String.valueOf(assertThrows(type, call).getMessage());
    for (Object value : values) {
      assertTrue(message.contains(value.toString()), () -> '"' + message + "\" lacks " + value);
    }
  }
}
