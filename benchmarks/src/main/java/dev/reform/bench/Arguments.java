package dev.reform.bench;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** What follows the command on the command line. */
final class Arguments {
  private final List<String> patterns = new ArrayList<>();
  private final List<Contender> only = new ArrayList<>();
  private boolean full;
  private boolean brief;
  private String book = "";

  /** Throws IllegalArgumentException for an argument that cannot be right. */
  Arguments(List<String> arguments) {
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--full" -> full = true;
        case "--brief" -> brief = true;
        case "--book" -> book = valueOf(argument, rest);
        case "--with" ->
            Arrays.stream(valueOf(argument, rest).split(",", -1))
                .map(Contender::parse)
                .forEach(only::add);
        default -> patterns.add(argument);
      }
    }
    if (!book.isEmpty() && !Files.isRegularFile(Path.of(book))) {
      throw new IllegalArgumentException("there is no file " + book);
    }
    for (String pattern : patterns) {
      if (ids().noneMatch(id -> Row.matches(id, pattern))) {
        throw new IllegalArgumentException(pattern + " is no option and fits no row; see `list`");
      }
    }
  }

  List<Row> rows() {
    return (full ? Suite.full() : Suite.quick()).stream().filter(row -> wants(row.id())).toList();
  }

  List<Footprint> footprints() {
    return Footprint.all().stream().filter(footprint -> wants(footprint.id())).toList();
  }

  Stream<String> ids() {
    return Stream.concat(rows().stream().map(Row::id), footprints().stream().map(Footprint::id));
  }

  /** Returns ours, and those of the others that were asked for. */
  List<Contender> choose(List<Contender> contenders) {
    return contenders.stream()
        .filter(each -> each == Contender.REFORM || only.isEmpty() || only.contains(each))
        .toList();
  }

  Effort effort() {
    if (brief) {
      return Effort.BRIEF;
    }
    return full ? Effort.FULL : Effort.QUICK;
  }

  /** Tells whether rows are measured too briefly, or with too few contenders, to be published. */
  boolean isPartial() {
    return brief || !only.isEmpty();
  }

  /** Returns the path of the text, or "" for a generated one. */
  String book() {
    return book;
  }

  private boolean wants(String id) {
    return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> Row.matches(id, pattern));
  }

  private static String valueOf(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }
}
