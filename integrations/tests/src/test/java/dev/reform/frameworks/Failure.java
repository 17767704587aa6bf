package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

final class Failure {
  private Failure() {}

  /** Returns the classes and messages of what {@code action} must throw, and of its causes. */
  static String of(Executable action) {
    Throwable thrown = assertThrows(Exception.class, action);
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .map(Throwable::toString)
        .collect(Collectors.joining("\n"));
  }
}
