package dev.reform.examples;

import dev.reform.borrow.Utf8;
import dev.reform.core.Result;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads text as people save it: UTF-8, UTF-16 with a byte-order mark, Windows-1252, or gzipped. */
final class TextFile {
  private static final char REPLACEMENT = 0xFFFD;

  /** A web server may compress a file that is gzipped already. */
  private static final int MOST_GZIP_LAYERS = 2;

  private TextFile() {}

  /** Makes something of the bytes of a stream. */
  interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  /** Returns the whole of a file, as {@link #read(String, Reading)} gives it. */
  static Result<ByteBuffer, String> bytes(String name) {
    return read(name, in -> ByteBuffer.wrap(in.readAllBytes()));
  }

  /** Opens a file, and does {@link #read(InputStream, Reading)}. */
  static <T> Result<T, String> read(String name, Reading<T> reading) {
    try (InputStream file = Files.newInputStream(Path.of(name))) {
      return read(file, reading);
    } catch (IOException | InvalidPathException e) {
      return Result.err(reason(e));
    }
  }

  /**
   * Returns what {@code reading} makes of a stream, or why that cannot be read. On the way gzip is
   * undone, and UTF-16 turned into UTF-8. Any other bytes are passed on as they are.
   */
  static <T> Result<T, String> read(InputStream packed, Reading<T> reading) {
    try (Marked in = gunzipped(new Marked(packed))) {
      // The mark of little-endian UTF-32 starts with that of UTF-16.
      boolean utf16 =
          in.startsWith("feff") || (in.startsWith("fffe") && !in.startsWith("fffe0000"));
      return Result.ok(reading.from(utf16 ? new Utf16Stream(in) : in));
    } catch (IOException e) {
      return Result.err(reason(e));
    } catch (UncheckedIOException e) {
      return Result.err(reason(Objects.requireNonNull(e.getCause())));
    } catch (OutOfMemoryError e) {
      return Result.err("too large to hold in memory");
    }
  }

  private static Marked gunzipped(Marked packed) throws IOException {
    Marked in = packed;
    for (int layers = 0; layers < MOST_GZIP_LAYERS && in.startsWith("1f8b"); layers++) {
      in = new Marked(new GZIPInputStream(in));
    }
    return in;
  }

  private static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof ZipException || failure instanceof EOFException) {
      return "a damaged or cut-off gzip file";
    }
    return (failure instanceof CharConversionException ? "" : "cannot be read: ")
        + failure.getMessage();
  }

  /**
   * Decodes unpacked bytes. If they are not UTF-8 it has to guess, and tells {@code notes} so: they
   * are damaged UTF-8 if most of what is not ASCII is well-formed, and else Windows-1252.
   */
  static Result<String, String> decode(ByteBuffer buffer, Consumer<String> notes) {
    Utf8 bytes = Utf8.of(buffer);
    // UTF-32 and unmarked UTF-16 can decode without error, as single letters between NULs.
    if (bytes.contains('\0')) {
      return Result.err(
          "holds NUL, so it is binary or in another encoding;"
              + " save it as UTF-8, or as UTF-16 with a byte-order mark");
    }
    for (int offset : bytes.validate().getErr()) {
      long malformed = bytes.codePoints().filter(c -> c == REPLACEMENT).count();
      boolean legacy = 2 * malformed > bytes.codePoints().filter(c -> c >= 0x80).count();
      notes.accept(
          "not UTF-8 at byte offset "
              + offset
              + (legacy ? "; read as Windows-1252" : "; malformed bytes were passed over"));
      if (legacy) {
        return Result.ok(Charset.forName("windows-1252").decode(buffer.duplicate()).toString());
      }
    }
    return Result.ok(bytes.toOwned());
  }

  /** A stream whose first bytes can be seen before it is read. */
  private static final class Marked extends PushbackInputStream {
    private static final int LONGEST_MARK = 4;

    private final String head;

    Marked(InputStream in) throws IOException {
      super(in, LONGEST_MARK);
      byte[] first = in.readNBytes(LONGEST_MARK);
      unread(first);
      head = HexFormat.of().formatHex(first);
    }

    boolean startsWith(String hex) {
      return head.startsWith(hex);
    }

    /**
     * GZIPInputStream looks for a further part only if this is positive, and a pipe cannot tell.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
