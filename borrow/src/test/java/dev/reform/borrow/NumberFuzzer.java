package dev.reform.borrow;

/**
 * A Jazzer target that holds the number parsers against the JDK's. CI does not run it. Use the
 * command of {@link DecoderFuzzer}, with {@code --target_class=dev.reform.borrow.NumberFuzzer}.
 */
public final class NumberFuzzer {
  private NumberFuzzer() {}

  /** Parses the input as an int and as a long. */
  public static void fuzzerTestOneInput(byte[] input) {
    Agreement.asNumber(Utf8.of(input));
  }
}
