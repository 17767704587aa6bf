package dev.reform.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The bytes of a buffer, and then of any more that a subclass supplies. */
class BufferStream extends InputStream {
  private ByteBuffer bytes;

  /** Reads {@code first} from its position to its limit, and moves neither. */
  BufferStream(ByteBuffer first) {
    bytes = first.duplicate();
  }

  /** Returns the next bytes, or an empty buffer at the end. */
  ByteBuffer more() throws IOException {
    return bytes;
  }

  private boolean hasMore() throws IOException {
    if (!bytes.hasRemaining()) {
      bytes = more();
    }
    return bytes.hasRemaining();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? Byte.toUnsignedInt(bytes.get()) : -1;
  }

  @Override
  public int read(byte[] target, int from, int most) throws IOException {
    if (most > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(most, bytes.remaining());
    bytes.get(target, from, count);
    return count;
  }
}
