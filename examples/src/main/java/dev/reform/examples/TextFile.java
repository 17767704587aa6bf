package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.borrow.Utf8;
import dev.reform.core.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Reads text as people save it: UTF-8, UTF-16 with a byte-order mark, Windows-1252, or gzipped. */
final class TextFile {
  private static final char GZIP_MARK = 0x1F8B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  private TextFile() {}

  /** Returns the contents of a file, {@linkplain #unpack unpacked}, or why it cannot be read. */
  static Result<ByteBuffer, String> bytes(String name) {
    try {
      return unpack(ByteBuffer.wrap(Files.readAllBytes(Path.of(name))));
    } catch (NoSuchFileException e) {
      return Result.err("no such file");
    } catch (AccessDeniedException e) {
      return Result.err("permission denied");
    } catch (IOException | InvalidPathException e) {
      return Result.err("cannot be read: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return Result.err("too large to hold in memory");
    }
  }

  /** Undoes gzip, and turns UTF-16 into UTF-8. Any other bytes are returned as they are. */
  static Result<ByteBuffer, String> unpack(ByteBuffer bytes) {
    Result<ByteBuffer, String> plain = mark(bytes) == GZIP_MARK ? gunzip(bytes) : Result.ok(bytes);
    return plain.andThen(text -> isUtf16(text) ? fromUtf16(text) : Result.ok(text));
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

  private static char mark(ByteBuffer bytes) {
    return bytes.remaining() >= 2 ? bytes.slice().getChar() : 0;
  }

  private static boolean isUtf16(ByteBuffer bytes) {
    return mark(bytes) == BYTE_ORDER_MARK || mark(bytes) == Character.reverseBytes(BYTE_ORDER_MARK);
  }

  private static Result<ByteBuffer, String> gunzip(ByteBuffer bytes) {
    byte[] packed = new byte[bytes.remaining()];
    bytes.slice().get(packed);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return Result.ok(ByteBuffer.wrap(in.readAllBytes()));
    } catch (IOException e) {
      return Result.err("a damaged or cut-off gzip file");
    }
  }

  private static Result<ByteBuffer, String> fromUtf16(ByteBuffer bytes) {
    ByteBuffer input = bytes.slice();
    try {
      return Result.ok(UTF_8.encode(UTF_16.newDecoder().decode(input)));
    } catch (CharacterCodingException e) {
      return Result.err("not UTF-16 at byte offset " + input.position() + ", despite its mark");
    }
  }
}
