package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Bytes read as chars, one for one. A byte that is not ASCII reads as U+FFFD. */
final class AsciiChars implements CharSequence {
  private final byte[] bytes;

  AsciiChars(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public int length() {
    return bytes.length;
  }

  @Override
  public char charAt(int index) {
    byte unit = bytes[index];
    return unit >= 0 ? (char) unit : Utf8Decoder.REPLACEMENT;
  }

  @Override
  public String subSequence(int from, int to) {
    return new String(bytes, from, to - from, US_ASCII);
  }

  @Override
  public String toString() {
    return subSequence(0, bytes.length);
  }
}
