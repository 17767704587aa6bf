package dev.reform.bench.suite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A real text, in pure ASCII or with accents and CJK. */
public record Prose(String text) {
  /** A shorter text is repeated until it has this many chars, which fill several batches. */
  private static final int LEAST_LENGTH = 400_000;

  /** A longer line is broken at a space. */
  private static final int WIDTH = 80;

  /** Of this many different words, one is given accents and one is written in CJK. */
  private static final int FOREIGN = 16;

  private static final String VOWELS = "aeiouAEIOU";
  private static final String ACCENTED = "àéîöüÀÉÎÖÜ";
  private static final int FIRST_CJK = 0x4E00;

  /** Reads a UTF-8 file or, given "", the text of {@link Documents}, and spells it in ASCII. */
  static Prose read(String path) {
    try {
      String text = inAscii(path.isEmpty() ? Documents.text() : Files.readString(Path.of(path)));
      if (text.chars().noneMatch(Character::isLetter)) {
        throw new IllegalArgumentException(path + " holds no words");
      }
      return new Prose((text + "\n").repeat(1 + LEAST_LENGTH / text.length()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " as UTF-8", e);
    }
  }

  /** Returns this text with some words respelled, each in the same way wherever it stands. */
  Prose withAccentsAndCjk() {
    char[] chars = text.toCharArray();
    int[] bounds = wordBounds();
    for (int word = 0; word < bounds.length; word += 2) {
      int hash = 0;
      for (int at = bounds[word]; at < bounds[word + 1]; at++) {
        hash = 31 * hash + Character.toLowerCase(chars[at]);
      }
      int lot = ((hash * 0x9E3779B1) >>> 16) % FOREIGN;
      for (int at = bounds[word]; lot < 2 && at < bounds[word + 1]; at++) {
        int vowel = VOWELS.indexOf(chars[at]);
        if (lot == 0) {
          chars[at] = (char) (FIRST_CJK + 97 * Character.toLowerCase(chars[at]));
        } else if (vowel >= 0) {
          chars[at] = ACCENTED.charAt(vowel);
        }
      }
    }
    return new Prose(new String(chars));
  }

  /** Returns the lines that are not blank. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (String line : text.lines().filter(it -> !it.isBlank()).toList()) {
      int from = 0;
      while (line.length() - from > WIDTH) {
        int space = line.lastIndexOf(' ', from + WIDTH);
        int to = space > from ? space : from + WIDTH;
        lines.add(line.substring(from, to));
        from = to;
      }
      lines.add(line.substring(from));
    }
    return lines;
  }

  /** Returns where each run of letters starts and ends, in pairs. */
  public int[] wordBounds() {
    int[] bounds = new int[text.length() + 1];
    int count = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean inWord = count % 2 == 1;
      if (inWord != (at < text.length() && Character.isLetter(text.charAt(at)))) {
        bounds[count++] = at;
      }
    }
    return Arrays.copyOf(bounds, count);
  }

  /** Returns at most {@code limit} runs of letters, each as a String of its own. */
  public List<String> words(int limit) {
    int[] bounds = wordBounds();
    return IntStream.range(0, Math.min(limit, bounds.length / 2))
        .mapToObj(word -> text.substring(bounds[2 * word], bounds[2 * word + 1]))
        .toList();
  }

  private static String inAscii(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '“', '”' -> ascii.append('"');
        case '‘', '’' -> ascii.append('\'');
        case '—' -> ascii.append("--");
        default -> ascii.append(c < 128 ? c : nearestAscii(c));
      }
    }
    return ascii.toString();
  }

  private static char nearestAscii(char c) {
    char base = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0);
    if (base < 128) {
      return base;
    }
    return Character.isLetter(c) ? (char) ('a' + c % 26) : '?';
  }
}
