package dev.reform.borrow;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.InputStream;

/**
 * A stream whose reads have the given sizes in turn, 0 among them. It may be asked to its end once.
 */
final class Trickle extends InputStream {
  private final byte[] bytes;
  private final int[] sizes;
  private int reads;
  private boolean ended;

  int position;

  Trickle(byte[] bytes, int... sizes) {
    this.bytes = bytes;
    this.sizes = sizes;
  }

  private boolean atEnd() {
    assertFalse(ended, "A terminal would wait here for a second end of input");
    ended = position == bytes.length;
    return ended;
  }

  @Override
  public int read() {
    return atEnd() ? -1 : Byte.toUnsignedInt(bytes[position++]);
  }

  @Override
  public int read(byte[] target, int from, int most) {
    int size = sizes[reads++ % sizes.length];
    if (size > 0 && atEnd()) {
      return -1;
    }
    int count = Math.min(Math.min(size, most), bytes.length - position);
    System.arraycopy(bytes, position, target, from, count);
    position += count;
    return count;
  }

  @Override
  public void close() {
    throw new AssertionError("The caller closes the stream");
  }
}
