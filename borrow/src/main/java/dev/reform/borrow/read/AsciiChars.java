package dev.reform.borrow.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Bytes read as chars, one for one. A byte that is not ASCII reads as U+FFFD. */
public final class AsciiChars implements CharSequence {
  private final Object bytes;

  /** Reads a source of {@link Bytes}. */
  public AsciiChars(Object bytes) {
    this.bytes = bytes;
  }

  @Override
  public int length() {
    return Bytes.limit(bytes);
  }

  @Override
  public char charAt(int index) {
    byte unit = Bytes.at(bytes, index);
    return unit >= 0 ? (char) unit : Utf8Decoder.REPLACEMENT;
  }

  @Override
  public String subSequence(int from, int to) {
    return Bytes.decode(bytes, from, to, US_ASCII);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }
}
