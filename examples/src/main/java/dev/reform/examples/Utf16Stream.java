package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Reads UTF-16 with a byte-order mark, and gives the same text as UTF-8. */
final class Utf16Stream extends BufferStream {
  private static final int BLOCK = 8192;

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_16.newDecoder();
  private final ByteBuffer undecoded = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK);
  private long offset;

  Utf16Stream(InputStream in) {
    super(ByteBuffer.allocate(0));
    this.in = in;
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray") // The buffer is all of an array of our own.
  ByteBuffer more() throws IOException {
    int count = in.readNBytes(undecoded.array(), undecoded.position(), undecoded.remaining());
    boolean last = count < undecoded.remaining();
    undecoded.position(undecoded.position() + count).flip();
    boolean damaged = decoder.decode(undecoded, chars.clear(), last).isError();
    offset += undecoded.position();
    if (damaged) {
      throw new CharConversionException(
          "not UTF-16 at byte offset " + offset + ", despite its mark");
    }
    undecoded.compact();
    return UTF_8.encode(chars.flip());
  }
}
