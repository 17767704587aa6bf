package dev.reform.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Result;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Counts the words of a text file: {@code java -jar concordance.jar [FILE [FROM TO]]}.
 *
 * <p>A word is a run of Unicode letters with their marks, lower-cased. The report, in UTF-8, gives
 * the totals, the ten commonest words, and then each word from FROM (included) to TO (excluded).
 * The colours and other control sequences of a terminal are passed over.
 */
public final class Concordance {
  private static final int COMMONEST = 10;

  /** A heap gives its greatest first: here the highest count, then the earliest word. */
  private static final Comparator<KeyValue<String, Integer>> BY_RANK =
      Comparator.<KeyValue<String, Integer>>comparingInt(KeyValue::value)
          .thenComparing(KeyValue::key, Comparator.reverseOrder());

  private Concordance() {}

  /** Prints the report, or one line that says why there is none. */
  public static void main(String[] args) {
    System.exit(run(new PrintStream(System.out, true, UTF_8), System.err, args));
  }

  /** Returns the exit status. */
  static int run(PrintStream out, PrintStream err, String... args) {
    if (args.length == 2 || args.length > 3) {
      err.println("concordance: " + args.length + " arguments given; usage: [FILE [FROM TO]]");
      return 2;
    }
    for (String problem : Arguments.garbled(args)) {
      err.println("concordance: " + problem);
      return 2;
    }
    String file = args.length > 0 ? args[0] : "README.md";
    Consumer<String> tell = message -> err.println("concordance: " + file + ": " + message);

    // A failure that a correct program can meet is a value, not an exception.
    Result<DenseHashMap<String, Integer>, String> counted =
        TextFile.bytes(file)
            .andThen(bytes -> TextFile.decode(bytes, tell))
            .map(Terminal::plain)
            .map(Concordance::countWords);
    if (counted.isErr()) {
      tell.accept(counted.unwrapErr());
      return 1;
    }

    DenseHashMap<String, Integer> counts = counted.unwrap();
    out.println("words: " + counts.values().fold(0, Integer::sum));
    out.println("distinct: " + counts.len());
    printCommonest(out, counts);
    if (args.length == 3) {
      printRange(out, counts, asKey(args[1]), asKey(args[2]));
    }
    return 0;
  }

  private static DenseHashMap<String, Integer> countWords(String text) {
    DenseHashMap<String, Integer> counts = new DenseHashMap<>();
    // One search for each word, by a view. The map makes a String only for a word that is new.
    Words.forEach(
        Words.normalize(text),
        word -> counts.entry(word.asLowerCase()).andModify(n -> n + 1).orInsert(1));
    return counts;
  }

  private static String asKey(String word) {
    return Words.normalize(word).toLowerCase(Locale.ROOT);
  }

  private static void printCommonest(PrintStream out, DenseHashMap<String, Integer> counts) {
    BinaryHeap<KeyValue<String, Integer>> ranking = BinaryHeap.from(counts, BY_RANK);
    for (int i = 0; i < COMMONEST; i++) {
      // Absence is an Option, so a text of fewer than ten words needs no special case.
      ranking.pop().ifSome(entry -> print(out, entry));
    }
  }

  private static void printRange(
      PrintStream out, DenseHashMap<String, Integer> counts, String from, String to) {
    BTreeMap<String, Integer> sorted = counts.iter().collect(BTreeMap::new);
    for (KeyValue<String, Integer> entry : sorted.range(Bound.included(from), Bound.excluded(to))) {
      print(out, entry);
    }
  }

  private static void print(PrintStream out, KeyValue<String, Integer> entry) {
    out.println(entry.key() + " " + entry.value());
  }
}
