package dev.reform.borrow;

import static dev.reform.borrow.read.CharSearch.NOT_FOUND;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.reform.borrow.read.ByteSearch;
import dev.reform.core.iter.Items;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream, as views of the blocks into which it was read.
 *
 * <pre>
 * block   | lines already yielded | the next line | LF | read ahead |   free   |
 *                                 start           end               filled
 * </pre>
 *
 * <p>No byte of a block is written twice, which is why a line stays valid. When a block is full,
 * the unfinished line moves to a new one, and the old one lives for as long as its lines do. So the
 * input becomes short-lived garbage, which costs less than a copy of each line would.
 *
 * <p>A line that needs more than half a block gets a larger one, of twice its length so far, which
 * keeps the copying linear. What follows that line moves back to a block of the usual size, so that
 * a short line never keeps a large block alive.
 */
final class LineReader implements Items<Utf8> {
  static final int DEFAULT_LIMIT = 16 << 20;

  /** Large enough to spread the cost of a system call, and small enough for one line to keep. */
  static final int BLOCK = 8192;

  /** With the first byte of its end, such a line fills the longest array that a JVM allows. */
  private static final int LONGEST_LINE = Integer.MAX_VALUE - 9;

  // The byte-order marks, with a char for each byte. None holds a line end.
  private static final String UTF_8 = "\u00EF\u00BB\u00BF";
  private static final String UTF_16_BE = "\u00FE\u00FF";
  private static final String UTF_16_LE = "\u00FF\u00FE";
  private static final String UTF_32_BE = "\0\0" + UTF_16_BE;
  private static final String UTF_32_LE = UTF_16_LE + "\0\0";
  private static final List<String> MARKS =
      List.of(UTF_8, UTF_16_BE, UTF_16_LE, UTF_32_BE, UTF_32_LE);

  private final InputStream in;
  private final int limit;

  private byte[] block = {};
  private int start;
  private int filled;

  /** Where the next line ends, once that has been found. */
  private int end = NOT_FOUND;

  /** The number of the next line. */
  long number = 1;

  private boolean pastMark;
  private boolean streamEnded;

  /**
   * Whether the last byte read was a CR that ended a line, so that an LF may still belong to it.
   */
  private boolean afterCr;

  /** Why the rest of the stream will not be read, if it will not. */
  private @Nullable String refusal;

  LineReader(InputStream in, int maxLineBytes) {
    if (maxLineBytes < 0) {
      throw new IllegalArgumentException("maxLineBytes is negative: " + maxLineBytes);
    }
    this.in = Objects.requireNonNull(in, "in");
    this.limit = Math.min(maxLineBytes, LONGEST_LINE);
  }

  @Override
  public boolean hasNext() {
    if (end == NOT_FOUND) {
      int found = search(start);
      end = found != NOT_FOUND && found - start <= limit ? found : readToLineEnd();
    }
    return end != NOT_FOUND;
  }

  @Override
  public Utf8 next() {
    if (!hasNext()) {
      throw new NoSuchElementException("The stream has no further line");
    }
    Utf8 line = new Utf8(block, start, end);
    start = end + 1;
    if (block[end] == '\r') {
      passLf();
    }
    end = NOT_FOUND;
    number++;
    if (block.length > BLOCK) {
      moveToBlockOf(BLOCK);
    }
    return line;
  }

  private int search(int from) {
    return ByteSearch.either(block, from, filled, (byte) '\n', (byte) '\r');
  }

  /** Passes over the LF of a CR LF. It does not wait for a byte that has yet to arrive. */
  private void passLf() {
    afterCr = start == filled;
    if (!afterCr && block[start] == '\n') {
      start++;
    }
  }

  /** Reads until the block holds a whole line, and returns its end; NOT_FOUND if there is none. */
  private int readToLineEnd() {
    if (refusal != null) {
      throw refuse(refusal);
    }
    if (!pastMark) {
      passMark();
    }
    int searched = 0;
    while (true) {
      int found = search(start + searched);
      searched = (found == NOT_FOUND ? filled : found) - start;
      if (searched > limit) {
        throw refuse("Line " + number + " is longer than the limit of " + limit + " bytes");
      }
      if (found != NOT_FOUND || streamEnded) {
        return found;
      }
      fill();
    }
  }

  /** Reads just until it is clear whether the stream starts with a mark, and acts on that. */
  private void passMark() {
    while (!streamEnded && isUnfinishedMark(head())) {
      fill();
    }
    String head = head();
    boolean utf32 = head.equals(UTF_32_BE) || head.equals(UTF_32_LE);
    if (utf32 || head.startsWith(UTF_16_BE) || head.startsWith(UTF_16_LE)) {
      throw refuse(
          "The text is "
              + (utf32 ? "UTF-32" : "UTF-16")
              + ", by its byte-order mark: save it as UTF-8, or decode it with a Reader");
    }
    start = head.startsWith(UTF_8) ? UTF_8.length() : 0;
    pastMark = true;
  }

  private String head() {
    return new String(block, 0, Math.min(filled, UTF_32_BE.length()), ISO_8859_1);
  }

  private static boolean isUnfinishedMark(String head) {
    return Items.from(MARKS).any(mark -> mark.length() > head.length() && mark.startsWith(head));
  }

  /** Reads once. At the end of the stream, it gives an unfinished line the LF that it lacks. */
  private void fill() {
    if (filled == block.length) {
      // One byte past the limit shows whether a line ends there, so no block needs more.
      long doubled = 2L * (filled - start);
      moveToBlockOf(Math.max(BLOCK, doubled < limit ? (int) doubled : limit + 1));
    }
    int count = read(Math.min(BLOCK, block.length - filled));
    if (count < 0) {
      streamEnded = true;
      if (start < filled) {
        block[filled++] = '\n';
      }
    } else {
      filled += count;
      if (afterCr) {
        passLf();
      }
    }
  }

  /** Adds from one to {@code most} bytes to the block, and returns how many; or -1 at the end. */
  private int read(int most) {
    try {
      int count = in.read(block, filled, most);
      if (count != 0) {
        return count;
      }
      // Asking again in the same way could spin for ever. This call has to wait for a byte.
      int next = in.read();
      block[filled] = (byte) next;
      return next < 0 ? -1 : 1;
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot read line " + number + ": " + failure, failure);
    }
  }

  private void moveToBlockOf(int size) {
    byte[] fresh = new byte[size];
    System.arraycopy(block, start, fresh, 0, filled - start);
    block = fresh;
    filled -= start;
    start = 0;
  }

  /** Drops what was read, so that every later call finds no line and meets the same refusal. */
  private UncheckedIOException refuse(String reason) {
    refusal = reason;
    block = new byte[0];
    start = 0;
    filled = 0;
    return new UncheckedIOException(reason, new IOException(reason));
  }
}
