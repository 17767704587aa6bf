package dev.reform.borrow;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** A Jazzer target that holds {@link Utf8#readLines} against {@link String#lines}. */
public final class LinesFuzzer {
  private static final int HEADER = 4;

  private LinesFuzzer() {}

  /**
   * Reads the input as a limit, three sizes of reads, and a text. It tries the text as it is, and
   * with each digit stretched so that lines cross blocks.
   */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < HEADER) {
      return;
    }
    byte[] text = Arrays.copyOfRange(input, HEADER, Math.min(input.length, 100));
    int limit = Byte.toUnsignedInt(input[0]);
    Agreement.asLines(text, limit, input[1] & 7, input[2] & 7, input[3] & 7);

    ByteArrayOutputStream stretched = new ByteArrayOutputStream();
    for (byte next : text) {
      stretched.write(next);
      if (next >= '0' && next <= '9') {
        stretched.writeBytes(new byte[LineReader.BLOCK / 2 - (next - '0')]);
      }
    }
    Agreement.asLines(
        stretched.toByteArray(),
        limit << 7,
        input[1] & 7,
        (input[2] & 0xFF) << 6,
        LineReader.BLOCK);
  }
}
