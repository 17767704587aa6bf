package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A Jazzer target that holds the number parsers against the JDK's. */
public final class NumberFuzzer {
  private NumberFuzzer() {}

  /** Parses the input as an int, a long and a double, and then a decimal made of its bits. */
  public static void fuzzerTestOneInput(byte[] input) {
    Agreement.asNumber(Utf8.of(input));
    // Mutated text seldom has the many digits that rounding turns on.
    ByteBuffer bits = ByteBuffer.wrap(Arrays.copyOf(input, 11));
    String significand = Long.toUnsignedString(bits.getLong() >>> bits.get());
    Agreement.asNumber(Utf8.of((significand + "e" + bits.getShort() % 350).getBytes(UTF_8)));
  }
}
