package dev.reform.bench.suite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words of a text, in lower case and in their order. */
public record Words(List<String> list) {
  private static final int VOCABULARY = 20_000;

  /** A batch and the lines cut from it need this many; a shorter text is repeated. */
  private static final int MIN_WORDS = 40_000;

  static Words read(String path) {
    try {
      String text = Files.readString(Path.of(path)).toLowerCase(Locale.ROOT);
      List<String> words =
          Pattern.compile("\\p{L}+").matcher(text).results().map(MatchResult::group).toList();
      if (words.isEmpty()) {
        throw new IllegalArgumentException(path + " holds no words");
      }
      IntStream indexes = IntStream.range(0, Math.max(words.size(), MIN_WORDS));
      return new Words(indexes.mapToObj(i -> words.get(i % words.size())).toList());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + " as UTF-8", e);
    }
  }

  /** Draws words by Zipf's law, the common ones being the short ones, as in prose. */
  static Words generate(int count) {
    SplittableRandom random = new SplittableRandom(1);
    String[] words = new String[Math.max(count, MIN_WORDS)];
    for (int i = 0; i < words.length; i++) {
      int rank = (int) Math.pow(VOCABULARY, random.nextDouble());
      int length = 2 + (int) (Math.log(rank) * 0.6);
      words[i] = ((String) KeyKind.WORDS.key(rank)).substring(0, length);
    }
    return new Words(List.of(words));
  }
}
