package dev.reform.bench;

import dev.reform.bench.report.Console;
import dev.reform.bench.report.Figure;
import dev.reform.bench.report.Page;
import dev.reform.bench.report.Results;
import dev.reform.bench.report.Run;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.KeyKind;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.bench.workload.Scales;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The command line. */
public final class Main {
  private static final Path RESULTS = Path.of("benchmarks", "results.csv");
  private static final Path PAGE = Path.of("docs", "performance.md");

  private static final String USAGE =
      """
      usage: java -jar benchmarks.jar COMMAND [PATTERN...] [OPTION...]
        run       measure, and print a line for each row
        publish   the same, then update benchmarks/results.csv and docs/performance.md
        report    write docs/performance.md and its chart again from the results
        list      print the id of each row
        smoke     only check that every benchmark starts
      A pattern is GROUP/OPERATION/KEYS/SIZE or a start of it; each part is * or a,b,c.
        --book FILE   take words from this UTF-8 text, not from a generated one
        --full        every row, in several long forks for each contender
        --brief       fewer iterations (run only)
        --with A,B    only these beside ours: jdk, eclipse, fastutil, dropin, btree (run only)""";

  private Main() {}

  /** Runs a command on the JDK that runs this method. */
  public static void main(String[] args) throws RunnerException {
    try {
      Arguments arguments =
          new Arguments(List.of(args).subList(Math.min(1, args.length), args.length));
      switch (args.length == 0 ? "" : args[0]) {
        case "run" -> measure(arguments, new Run(), () -> {});
        case "publish" -> publish(arguments);
        case "report" -> Page.write(Results.read(RESULTS), PAGE);
        case "list" -> arguments.ids().forEach(System.out::println);
        case "smoke" -> smoke();
        default -> throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private interface Checkpoint {
    void reached() throws IOException;
  }

  private static void publish(Arguments arguments) throws IOException, RunnerException {
    if (arguments.isPartial()) {
      throw new IllegalArgumentException("--brief and --with are for `run`, not for `publish`");
    }
    if (!Files.exists(PAGE)) {
      throw new IllegalArgumentException(
          "there is no " + PAGE + ": run this in the project's top folder");
    }
    Results results = Results.read(RESULTS);
    Run run = results.run(Runtime.version().feature());
    run.note("jvm", System.getProperty("java.vendor") + " " + System.getProperty("java.version"));
    run.note("machine", machine());
    measure(arguments, run, () -> results.write(RESULTS));
    // From the file, so that `report` writes the very same page.
    Page.write(Results.read(RESULTS), PAGE);
  }

  private static void measure(Arguments arguments, Run run, Checkpoint checkpoint)
      throws IOException, RunnerException {
    System.out.println(Console.LEGEND);
    String book = arguments.book();
    for (Row row : arguments.rows()) {
      List<Contender> contenders = arguments.choose(Suite.contenders(row));
      run.put(row.id(), Timing.measure(row, contenders, Plan.of(row, arguments.effort()), book));
      if (row.keys() == KeyKind.WORDS) {
        run.note(
            "text", book.isEmpty() ? "generated text" : "text from " + Path.of(book).getFileName());
      }
      System.out.println(
          Console.line(run, row) + (row.group().isSwapped() ? memory(row, book) : ""));
      checkpoint.reached();
    }
    for (Footprint footprint : arguments.footprints()) {
      Map<Contender, Figure> figures = new EnumMap<>(Contender.class);
      for (Contender each : arguments.choose(footprint.contenders())) {
        figures.put(each, new Figure(0, 0, Scales.bytesPerEntry(footprint, each)));
      }
      run.put(footprint.id(), figures);
      System.out.println(Console.line(run, footprint));
      checkpoint.reached();
    }
  }

  private static String memory(Row row, String book) {
    Input input = new Input(row.keys(), row.size(), book);
    long ours = retained(row, Contender.REFORM, input);
    double theirs = (double) retained(row, Contender.JAVA_UTIL, input);
    return String.format("  | retains %d B, jdk %.2f", ours, theirs / ours);
  }

  private static long retained(Row row, Contender contender, Input input) {
    ClassLoader loader = Isolation.workloads(Isolation.library(), row.group(), contender);
    return Scales.retained(row.group().workload(loader).prepare(row, contender, input)::build);
  }

  /** Forks for the first row only, because starting a JVM for each would take minutes. */
  private static void smoke() throws RunnerException {
    // Nothing is timed, so another JMH on the machine is no reason to stop.
    System.setProperty("jmh.ignoreLock", "true");
    int started = 0;
    for (Map.Entry<Row, List<Contender>> row : Suite.shrunk().entrySet()) {
      started +=
          Timing.measure(row.getKey(), row.getValue(), Plan.smoke(started == 0 ? 1 : 0), "").size();
    }
    System.out.println(started + " benchmarks started");
  }

  private static String machine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String processor =
        (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    int cores = Runtime.getRuntime().availableProcessors();
    return cores + " cores of " + processor + ", " + System.getProperty("os.name");
  }
}
