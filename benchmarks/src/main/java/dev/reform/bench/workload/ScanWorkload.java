package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Searches, looks up and parses pieces of a text where they lie, beside making Strings of them. */
public final class ScanWorkload implements Workload {
  private static final String NEEDLE = "which";
  private static final int PRICE_LINES = 10_000;
  private static final int PRICES_IN_LINE = 8;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    boolean ours = contender == Contender.REFORM;
    return switch (row.operation()) {
      case "find-char" -> findChar(ours, input.lines().toArray(String[]::new));
      case "find-word" -> findWord(ours, input.lines());
      case "find-bytes" -> findInBytes(ours, input.lines());
      case "count-words" -> countWords(ours, input.prose().text(), input.prose().wordBounds());
      case "get-Str" -> getBySlice(ours, input.words());
      case "get-chars" -> getByChars(ours, input.words());
      case "get-Utf8" -> getByBytes(ours, input.words());
      case "prices" -> sumPrices(ours, priceLines());
      default -> throw row.unsupported(contender);
    };
  }

  private static Batch findChar(boolean ours, String[] lines) {
    return ours
        ? steps(lines.length, i -> Str.of(lines[i]).find('.').unwrapOr(MISSING))
        : steps(lines.length, i -> lines[i].indexOf('.'));
  }

  /** On JDK 17 indexOf has no end, so a search that must stay in its line needs a substring. */
  private static Batch findWord(boolean ours, List<String> lines) {
    String text = String.join("", lines);
    int[] at = offsets(lines, String::length);
    return ours
        ? steps(lines.size(), i -> Str.of(text, at[i], at[i + 1]).find(NEEDLE).unwrapOr(MISSING))
        : steps(lines.size(), i -> text.substring(at[i], at[i + 1]).indexOf(NEEDLE));
  }

  /** Reading the bytes as Latin-1 is the JDK's fastest way, and gives the offset in bytes. */
  private static Batch findInBytes(boolean ours, List<String> lines) {
    byte[] bytes = String.join("", lines).getBytes(UTF_8);
    int[] at = offsets(lines, ScanWorkload::utf8Length);
    return ours
        ? steps(lines.size(), i -> Utf8.of(bytes, at[i], at[i + 1]).find(NEEDLE).unwrapOr(MISSING))
        : steps(
            lines.size(),
            i -> new String(bytes, at[i], at[i + 1] - at[i], ISO_8859_1).indexOf(NEEDLE));
  }

  private static Batch countWords(boolean ours, String text, int[] at) {
    if (ours) {
      DenseHashMap<String, int[]> counts = new DenseHashMap<>();
      return steps(
          at.length / 2,
          i -> {
            Str word = Str.of(text, at[2 * i], at[2 * i + 1]);
            return ++counts.entry(word.asLowerCase()).orInsertWith(() -> new int[1])[0];
          });
    }
    Map<String, int[]> counts = new HashMap<>();
    return steps(
        at.length / 2,
        i -> {
          String word = text.substring(at[2 * i], at[2 * i + 1]);
          return ++counts.computeIfAbsent(word.toLowerCase(Locale.ROOT), unused -> new int[1])[0];
        });
  }

  private static Batch getBySlice(boolean ours, List<String> words) {
    String text = String.join("", words);
    int[] at = offsets(words, String::length);
    if (ours) {
      DenseHashMap<String, Integer> map = ourIndex(words);
      return steps(words.size(), i -> map.get(Str.of(text, at[i], at[i + 1])).unwrapOr(MISSING));
    }
    Map<String, Integer> map = theirIndex(words);
    return steps(words.size(), i -> orMissing(map.get(text.substring(at[i], at[i + 1]))));
  }

  private static Batch getByChars(boolean ours, List<String> words) {
    char[] chars = String.join("", words).toCharArray();
    int[] at = offsets(words, String::length);
    if (ours) {
      DenseHashMap<String, Integer> map = ourIndex(words);
      return steps(words.size(), i -> map.get(Str.of(chars, at[i], at[i + 1])).unwrapOr(MISSING));
    }
    Map<String, Integer> map = theirIndex(words);
    return steps(
        words.size(), i -> orMissing(map.get(new String(chars, at[i], at[i + 1] - at[i]))));
  }

  private static Batch getByBytes(boolean ours, List<String> words) {
    byte[] bytes = String.join("", words).getBytes(UTF_8);
    int[] at = offsets(words, ScanWorkload::utf8Length);
    if (ours) {
      DenseHashMap<String, Integer> map = ourIndex(words);
      return steps(words.size(), i -> map.get(Utf8.of(bytes, at[i], at[i + 1])).unwrapOr(MISSING));
    }
    Map<String, Integer> map = theirIndex(words);
    return steps(
        words.size(), i -> orMissing(map.get(new String(bytes, at[i], at[i + 1] - at[i], UTF_8))));
  }

  /** One operation is a line. Its result is the very bits of the sum. */
  private static Batch sumPrices(boolean ours, List<String> lines) {
    byte[] bytes = String.join("", lines).getBytes(UTF_8);
    int[] at = offsets(lines, String::length);
    if (ours) {
      return steps(
          lines.size(),
          i -> {
            double sum = 0;
            for (Utf8 field : Utf8.of(bytes, at[i], at[i + 1]).split(',')) {
              sum += field.parseDouble().unwrap();
            }
            return Double.doubleToRawLongBits(sum);
          });
    }
    return steps(
        lines.size(),
        i -> {
          double sum = 0;
          for (String field : new String(bytes, at[i], at[i + 1] - at[i], UTF_8).split(",", -1)) {
            sum += Double.parseDouble(field);
          }
          return Double.doubleToRawLongBits(sum);
        });
  }

  /** Returns lines of prices from 0.10 to 9999.99, each length as likely as the next. */
  private static List<String> priceLines() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () ->
                random
                    .doubles(PRICES_IN_LINE, 1, 6)
                    .mapToObj(
                        digits -> BigDecimal.valueOf((long) Math.pow(10, digits), 2).toString())
                    .collect(joining(",")))
        .limit(PRICE_LINES)
        .toList();
  }

  private static DenseHashMap<String, Integer> ourIndex(List<String> words) {
    DenseHashMap<String, Integer> map = new DenseHashMap<>();
    index(words, map::insert);
    return map;
  }

  private static Map<String, Integer> theirIndex(List<String> words) {
    Map<String, Integer> map = new HashMap<>();
    index(words, map::put);
    return map;
  }

  private static void index(List<String> words, BiConsumer<String, Integer> insert) {
    words.stream().distinct().forEach(word -> insert.accept(word, value(word.hashCode())));
  }

  /** Returns where each piece starts when they are joined, and where the last one ends. */
  private static int[] offsets(List<String> pieces, ToIntFunction<String> length) {
    int[] offsets = new int[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      offsets[i + 1] = offsets[i] + length.applyAsInt(pieces.get(i));
    }
    return offsets;
  }

  private static int utf8Length(String text) {
    return text.getBytes(UTF_8).length;
  }
}
