package dev.reform.bench.suite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A real text, as lines and as words. */
public record Prose(String text) {
  /** The chars that are used. A shorter text is repeated, and a longer one cut. */
  private static final int LENGTH = 600_000;

  /** Reads a UTF-8 file or, given "", takes the text of {@link Documents}. */
  static Prose read(String path) {
    try {
      String text = path.isEmpty() ? Documents.text() : Files.readString(Path.of(path));
      if (text.chars().noneMatch(Character::isLetter)) {
        throw new IllegalArgumentException(path + " holds no words");
      }
      return new Prose((text + "\n").repeat(1 + LENGTH / text.length()).substring(0, LENGTH));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " as UTF-8", e);
    }
  }

  /** Returns the runs of letters in lower case, each as a String of its own. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (int from = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || !Character.isLetter(text.charAt(at))) {
        if (from < at) {
          words.add(text.substring(from, at).toLowerCase(Locale.ROOT));
        }
        from = at + 1;
      }
    }
    return words;
  }
}
