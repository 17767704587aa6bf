package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;

/** A Jazzer target that holds Utf8's decoding, order and case against String's. */
public final class DecoderFuzzer {
  private DecoderFuzzer() {}

  /** Decodes the input, and compares its halves with each other. */
  public static void fuzzerTestOneInput(byte[] input) {
    for (Utf8 view : Texts.views(input)) {
      Agreement.asDecoder(input, view);
    }
    int middle = input.length / 2;
    String left = new String(input, 0, middle, UTF_8);
    byte[] rightBytes = Arrays.copyOfRange(input, middle, input.length);
    String right = new String(rightBytes, UTF_8);
    Utf8 view = Utf8.of(input, 0, middle);
    Agreement.asKey(left, view, right);
    // Cutting the key can leave half of a surrogate pair.
    Agreement.asKey(left, view, right.substring(0, right.length() / 2));
    assertEquals(
        Integer.signum(left.compareTo(right)), Integer.signum(view.compareTo(Utf8.of(rightBytes))));
    assertEquals(left.contains(right), view.contains(right));
    assertEquals(left.contains(right), view.rfind(right).isSome());
    Agreement.asLetters(left + right, right);
  }
}
