package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** The exit status of a program, and the lines that it printed. */
record Outcome(int status, List<String> out, List<String> err) {
  interface Program {
    int run(PrintStream out, PrintStream err, String... args);
  }

  static Outcome of(Program program, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        program.run(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), args);
    return new Outcome(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }

  /** Returns a success that printed {@code lines}, which bars separate, and {@code notes}. */
  static Outcome report(String lines, String... notes) {
    return new Outcome(0, List.of(lines.split("\\|", -1)), List.of(notes));
  }

  void assertRefused(int expectedStatus, String cause) {
    assertEquals(expectedStatus, status);
    assertEquals(List.of(), out);
    assertEquals(1, err.size());
    assertTrue(err.get(0).contains(cause), err.get(0));
  }
}
