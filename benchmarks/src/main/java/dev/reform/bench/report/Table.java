package dev.reform.bench.report;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A Markdown table with a line for each item. A column with nothing in it is left out. */
final class Table<T> {
  private final List<T> items;
  private final Map<String, Function<T, String>> columns = new LinkedHashMap<>();

  Table(List<T> items) {
    this.items = items;
  }

  Table<T> column(String title, Function<T, String> cell) {
    if (items.stream().map(cell).anyMatch(text -> !text.isEmpty())) {
      columns.put(title, cell);
    }
    return this;
  }

  String markdown() {
    if (items.isEmpty()) {
      return "None.\n";
    }
    StringBuilder text = new StringBuilder(line(columns.keySet().stream()));
    text.append("|---".repeat(columns.size())).append("|\n");
    items.forEach(
        item -> text.append(line(columns.values().stream().map(cell -> cell.apply(item)))));
    return text.toString();
  }

  static String boldIf(boolean bold, String text) {
    return bold ? "**" + text + "**" : text;
  }

  private static String line(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |\n"));
  }
}
