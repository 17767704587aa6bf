package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_16;

import dev.reform.borrow.Utf8;
import dev.reform.core.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** Reads UTF-8, with or without a byte-order mark, and UTF-16 with one. It guesses nothing. */
final class TextFile {
  private static final String ADVICE = "; save it as UTF-8, or as UTF-16 with a byte-order mark";

  private TextFile() {}

  /**
   * Returns the text of a file, or the reason why it cannot be read. An accent that was stored
   * apart from its letter is joined to it, so that it does not cut a word in two.
   */
  static Result<String, String> read(String name) {
    try {
      byte[] bytes = Files.readAllBytes(Path.of(name));
      return (hasUtf16Mark(bytes) ? utf16(bytes) : utf8(bytes))
          .andThen(TextFile::refuseNul)
          .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC));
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

  private static boolean hasUtf16Mark(byte[] bytes) {
    char first = bytes.length >= 2 ? ByteBuffer.wrap(bytes).getChar() : 0;
    return first == 0xFEFF || first == 0xFFFE;
  }

  private static Result<String, String> utf8(byte[] bytes) {
    return Utf8.of(bytes)
        .validate()
        .map(Utf8::toOwned)
        .mapErr(offset -> "not UTF-8 at byte offset " + offset + ADVICE);
  }

  private static Result<String, String> utf16(byte[] bytes) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return Result.ok(UTF_16.newDecoder().decode(input).toString());
    } catch (CharacterCodingException e) {
      return Result.err("not UTF-16 at byte offset " + input.position() + ", despite its mark");
    }
  }

  /** UTF-32 and unmarked UTF-16 can decode without error, as single letters between NULs. */
  private static Result<String, String> refuseNul(String text) {
    return text.indexOf('\0') < 0
        ? Result.ok(text)
        : Result.err("holds NUL, so it is binary or in another encoding" + ADVICE);
  }
}
