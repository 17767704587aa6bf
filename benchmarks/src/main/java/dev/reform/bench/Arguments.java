package dev.reform.bench;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** What follows the command on the command line. */
final class Arguments {
  private final List<String> patterns = new ArrayList<>();
  private final List<Contender> only = new ArrayList<>();
  private boolean all;
  private Effort effort = Effort.USUAL;
  private String book = "";

  /** Throws IllegalArgumentException for an argument that cannot be right. */
  Arguments(List<String> arguments) {
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--all" -> all = true;
        case "--long" -> effort = Effort.LONG;
        case "--brief" -> effort = Effort.BRIEF;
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
      if (rows().stream().noneMatch(row -> Row.matches(row.id(), pattern))) {
        throw new IllegalArgumentException(
            pattern + " is no option and fits no row; see `list`, or add --all");
      }
    }
  }

  List<Row> rows() {
    return (all ? Suite.all() : Suite.byDefault(Runtime.version().feature()))
        .stream().filter(row -> !namesRows() || row.matchesAny(patterns)).toList();
  }

  boolean namesRows() {
    return !patterns.isEmpty();
  }

  /** Returns ours, and those of the others that were asked for. */
  List<Contender> choose(List<Contender> contenders) {
    return contenders.stream()
        .filter(each -> each == Contender.REFORM || only.isEmpty() || only.contains(each))
        .toList();
  }

  Effort effort() {
    return effort;
  }

  /** Tells whether rows are measured too briefly, or with too few contenders, to be published. */
  boolean isPartial() {
    return effort == Effort.BRIEF || !only.isEmpty();
  }

  /** Returns the path of the prose, or "" for the default. */
  String book() {
    return book;
  }

  private static String valueOf(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }
}
