package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.MISSING;
import static dev.reform.bench.workload.Loops.orMissing;
import static dev.reform.bench.workload.Loops.steps;
import static dev.reform.bench.workload.Loops.value;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Looks up each word of a text where it lies, and cleans lines, beside doing so with Strings. */
public final class TextWorkload implements Workload {
  /** With the spaces, at least 79 chars. */
  private static final int WORDS_IN_LINE = 40;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    List<String> words = input.prose().words();
    boolean ours = contender == Contender.REFORM;
    UnaryOperator<String> clean = ours ? TextWorkload::cleanByCow : TextWorkload::cleanByString;
    return switch (row.operation()) {
      case "CowStr-clean" -> clean(words, UnaryOperator.identity(), clean);
      case "CowStr-dirty" -> clean(words, line -> " Note:\t" + line + "\n", clean);
      default -> ours ? borrow(row, words) : buildStrings(row, contender, words);
    };
  }

  private static Batch borrow(Row row, List<String> words) {
    DenseHashMap<String, Integer> map = new DenseHashMap<>();
    index(words, map::insert);
    String text = String.join("", words);
    char[] chars = text.toCharArray();
    byte[] bytes = text.getBytes(UTF_8);
    int[] at = offsets(row, words);
    int count = words.size();
    return switch (row.operation()) {
      case "Str-chars" ->
          steps(count, i -> map.get(Str.of(chars, at[i], at[i + 1])).unwrapOr(MISSING));
      case "Str-String" ->
          steps(count, i -> map.get(Str.of(text, at[i], at[i + 1])).unwrapOr(MISSING));
      case "Utf8" -> steps(count, i -> map.get(Utf8.of(bytes, at[i], at[i + 1])).unwrapOr(MISSING));
      default -> throw row.unsupported(Contender.REFORM);
    };
  }

  private static Batch buildStrings(Row row, Contender contender, List<String> words) {
    Map<String, Integer> map = HashWorkload.emptyPeer(contender);
    index(words, map::put);
    String text = String.join("", words);
    char[] chars = text.toCharArray();
    byte[] bytes = text.getBytes(UTF_8);
    int[] at = offsets(row, words);
    int count = words.size();
    return switch (row.operation()) {
      case "Str-chars" ->
          steps(count, i -> orMissing(map.get(new String(chars, at[i], at[i + 1] - at[i]))));
      case "Str-String" -> steps(count, i -> orMissing(map.get(text.substring(at[i], at[i + 1]))));
      case "Utf8" ->
          steps(count, i -> orMissing(map.get(new String(bytes, at[i], at[i + 1] - at[i], UTF_8))));
      default -> throw row.unsupported(contender);
    };
  }

  private static void index(List<String> words, BiConsumer<String, Integer> insert) {
    words.stream().distinct().forEach(word -> insert.accept(word, value(word.hashCode())));
  }

  /** Returns where each word starts and the last one ends, in the unit that the row reads. */
  private static int[] offsets(Row row, List<String> words) {
    boolean inBytes = row.operation().equals("Utf8");
    int[] offsets = new int[words.size() + 1];
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      offsets[i + 1] = offsets[i] + (inBytes ? word.getBytes(UTF_8).length : word.length());
    }
    return offsets;
  }

  private static Batch clean(
      List<String> words, UnaryOperator<String> soil, UnaryOperator<String> clean) {
    String[] lines = new String[words.size() / WORDS_IN_LINE];
    Arrays.setAll(
        lines,
        i ->
            soil.apply(
                String.join(" ", words.subList(i * WORDS_IN_LINE, (i + 1) * WORDS_IN_LINE))));
    return steps(
        lines.length,
        i -> {
          String line = clean.apply(lines[i]);
          return (long) line.length() + line.charAt(0) + line.charAt(line.length() / 2);
        });
  }

  private static String cleanByCow(String line) {
    return CowStr.borrowed(line).trim().replace("\t", " ").toLowerCase().intoOwned();
  }

  private static String cleanByString(String line) {
    return line.trim().replace("\t", " ").toLowerCase(Locale.ROOT);
  }
}
