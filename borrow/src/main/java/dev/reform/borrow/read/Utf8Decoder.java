package dev.reform.borrow.read;

/**
 * Decodes one UTF-8 sequence at a time, with the outcome of {@code new String(bytes, UTF_8)}.
 *
 * <pre>
 * lead     second   length
 * 00..7F            1
 * C2..DF   80..BF   2
 * E0       A0..BF   3        a lower second byte would be overlong
 * E1..EF   80..BF   3
 * F0       90..BF   4        a lower one would be overlong
 * F1..F3   80..BF   4
 * F4       80..8F   4        a higher one would pass U+10FFFF
 * </pre>
 *
 * <p>Third and fourth bytes are 80..BF. A sequence that breaks off gives one U+FFFD for the bytes
 * that did fit, and decoding resumes at the byte that did not. So any byte outside 80..BF starts a
 * sequence, whatever precedes it. An encoded surrogate (ED A0..BF 80..BF) gives one U+FFFD too:
 * there the JDK differs from Unicode's recommended three.
 *
 * <p>The outcome is packed in an int, a <em>step</em>: the code point in bits 0 to 20, the number
 * of bytes in bits 24 to 26, and the sign bit set if they were malformed.
 */
public final class Utf8Decoder {
  static final char REPLACEMENT = 0xFFFD;

  private static final int WIDTH_SHIFT = 24;
  private static final int MAX_WIDTH = 4;

  private Utf8Decoder() {}

  public static int codePoint(int step) {
    return step & ((1 << WIDTH_SHIFT) - 1);
  }

  public static int width(int step) {
    return (step >> WIDTH_SHIFT) & 7;
  }

  static boolean isMalformed(int step) {
    return step < 0;
  }

  /** Decodes the first sequence of a range that is not empty. */
  public static int first(Object source, int from, int to) {
    byte lead = Bytes.at(source, from);
    return lead >= 0 ? step(lead, 1) : multiByte(source, from, to, lead & 0xFF);
  }

  /** Decodes the last sequence of a range that is not empty. */
  static int last(Object source, int from, int to) {
    int start = leadOf(source, from, to - 1);
    int step = first(source, start, to);
    return start + width(step) == to ? step : malformed(1);
  }

  /** Returns the only place where a longer sequence that holds the byte at an index can start. */
  static int leadOf(Object source, int from, int index) {
    int start = index;
    while (start > from
        && index - start < MAX_WIDTH - 1
        && (Bytes.at(source, start) & 0xC0) == 0x80) {
      start--;
    }
    return start;
  }

  private static int multiByte(Object source, int from, int to, int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      return malformed(1);
    }
    int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xF4 ? 0x8F : 0xBF;
    int codePoint = lead & (0x7F >> width);
    for (int taken = 1; taken < width; taken++) {
      int next = taken < to - from ? Bytes.at(source, from + taken) & 0xFF : 0;
      if (next < lowest || next > highest) {
        return malformed(taken);
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
      lowest = 0x80;
      highest = 0xBF;
    }
    boolean surrogate = width == 3 && Character.isSurrogate((char) codePoint);
    return surrogate ? malformed(width) : step(codePoint, width);
  }

  private static int step(int codePoint, int width) {
    return (width << WIDTH_SHIFT) | codePoint;
  }

  private static int malformed(int width) {
    return Integer.MIN_VALUE | step(REPLACEMENT, width);
  }
}
