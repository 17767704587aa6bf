package dev.reform.bench.workload;

import static dev.reform.bench.workload.Loops.keep;
import static dev.reform.bench.workload.Loops.passes;
import static dev.reform.bench.workload.Loops.steps;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.core.Pair;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Text on its way in from a stream, or out to a builder, beside making Strings of it. */
public final class TextWorkload implements Workload {
  private static final int STATIONS = 413;
  private static final int READINGS = 50_000;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    boolean ours = contender == Contender.REFORM;
    return switch (row.operation()) {
      case "stations" -> stations(ours, readings());
      case "escape-clean" -> escapeClean(ours, input.lines());
      case "failed-parse" -> failedParse(ours, input.words().toArray(String[]::new));
      default -> throw row.unsupported(contender);
    };
  }

  /** What is known of one station. */
  private static final class Temperatures {
    private double sum;
    private int count;

    void add(double temperature) {
      sum += temperature;
      count++;
    }

    long digest(String station) {
      return station.hashCode() * Math.round(10 * sum) + count;
    }
  }

  /** Returns lines such as {@code station;12.3}, with names of 3 to 14 letters. */
  private static byte[] readings() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names = Stream.generate(() -> name(random)).distinct().limit(STATIONS).toList();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < READINGS; i++) {
      BigDecimal temperature = BigDecimal.valueOf(random.nextInt(-150, 400), 1);
      text.append(names.get(random.nextInt(STATIONS))).append(';').append(temperature).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String name(SplittableRandom random) {
    int[] letters = random.ints(random.nextInt(3, 15), 'a', 'z' + 1).toArray();
    return new String(letters, 0, letters.length);
  }

  private static Batch stations(boolean ours, byte[] file) {
    return ours
        ? passes(READINGS, () -> digest(byViews(new ByteArrayInputStream(file)).asMap()))
        : passes(READINGS, () -> digest(byStrings(new ByteArrayInputStream(file))));
  }

  private static DenseHashMap<String, Temperatures> byViews(InputStream in) {
    DenseHashMap<String, Temperatures> stations = new DenseHashMap<>();
    for (Utf8 line : Utf8.readLines(in)) {
      Pair<Utf8, Utf8> fields = line.splitOnce(';').unwrap();
      Utf8 name = fields.first();
      double temperature = fields.second().parseDouble().unwrap();
      stations.entry(name).orInsertWith(Temperatures::new).add(temperature);
    }
    return stations;
  }

  private static Map<String, Temperatures> byStrings(InputStream in) {
    Map<String, Temperatures> stations = new HashMap<>();
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        int cut = line.indexOf(';');
        double temperature = Double.parseDouble(line.substring(cut + 1));
        stations
            .computeIfAbsent(line.substring(0, cut), name -> new Temperatures())
            .add(temperature);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stations;
  }

  private static long digest(Map<String, Temperatures> stations) {
    return stations.entrySet().stream()
        .mapToLong(each -> each.getValue().digest(each.getKey()))
        .sum();
  }

  /**
   * Escapes each line of one long text, which holds nothing to escape, into a builder with room.
   */
  private static Batch escapeClean(boolean ours, List<String> lines) {
    String text = String.join("", lines).replaceAll("[&<>\"]", "'");
    int[] at = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      at[i + 1] = at[i] + lines.get(i).length();
    }
    Replacer html = Replacer.of("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;");
    StringBuilder out = new StringBuilder();
    return ours
        ? steps(
            lines.size(),
            i -> {
              html.applyTo(Str.of(text, at[i], at[i + 1]), out);
              return drain(out);
            })
        : steps(lines.size(), i -> drain(out.append(escape(text.substring(at[i], at[i + 1])))));
  }

  private static String escape(String line) {
    return line.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static long drain(StringBuilder out) {
    long digest = out.isEmpty() ? 0 : (long) out.length() + out.charAt(out.length() / 2);
    out.setLength(0);
    return digest;
  }

  /** Parses words as numbers. Each error escapes, so that the JIT must really make it. */
  private static Batch failedParse(boolean ours, String[] words) {
    return ours
        ? steps(words.length, i -> Str.of(words[i]).parseInt().unwrapOrElse(e -> keep(e, 1)))
        : steps(words.length, i -> parseOrOne(words[i]));
  }

  private static int parseOrOne(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      return keep(e, 1);
    }
  }
}
