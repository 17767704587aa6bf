package dev.reform.bench;

import dev.reform.bench.report.Console;
import dev.reform.bench.report.Publication;
import dev.reform.bench.report.Results;
import dev.reform.bench.report.Run;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The command line. */
public final class Main {
  private static final String USAGE =
      """
      usage: java -jar benchmarks.jar COMMAND [PATTERN...] [OPTION...]
        run       measure, and print a line for each row
        publish   the same, then record the results and report them
        report    from the recorded results, write the targets, the page and the README's figures
        list      print the id of each row
        smoke     only check that the benchmarks start
      A pattern is GROUP/OPERATION/KEYS/SIZE or a start of it; each part is * or a,b,c.
        --book FILE   take the prose from this UTF-8 text
        --all         choose among all the rows, not only those of the default set
        --long        several long forks for each contender
        --brief       one JVM for each row, not three (run only)
        --with A,B    only these beside ours, such as jdk,dropin (run only)""";

  private final Arguments arguments;
  private final Scales scales = new Scales();

  private Main(Arguments arguments) {
    this.arguments = arguments;
  }

  /** Runs a command on the JDK that runs this method. */
  public static void main(String[] args) throws RunnerException {
    try {
      Main main =
          new Main(new Arguments(List.of(args).subList(Math.min(1, args.length), args.length)));
      switch (args.length == 0 ? "" : args[0]) {
        case "run" -> main.run();
        case "publish" -> main.publish(Publication.in(Path.of("")));
        case "report" -> report(Publication.in(Path.of("")));
        case "list" -> main.arguments.rows().forEach(row -> System.out.println(row.id()));
        case "smoke" -> main.smoke();
        default -> throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private void run() throws IOException, RunnerException {
    Run run = new Run();
    System.out.println(Console.LEGEND);
    for (Row row : arguments.rows()) {
      measure(row, run);
    }
    System.out.print(Console.means(run));
  }

  private void publish(Publication publication) throws IOException, RunnerException {
    if (arguments.isPartial()) {
      throw new IllegalArgumentException("--brief and --with are for `run`, not for `publish`");
    }
    Results results = publication.read();
    int jdk = Runtime.version().feature();
    if (!arguments.namesRows()) {
      results.forget(jdk);
    }
    Run run = results.run(jdk);
    String book = arguments.book();
    run.note("jvm", System.getProperty("java.vendor") + " " + System.getProperty("java.version"));
    run.note("machine", machine());
    run.note(
        "prose", "prose from " + (book.isEmpty() ? "D3's notes" : Path.of(book).getFileName()));
    System.out.println(Console.LEGEND);
    for (Row row : arguments.rows()) {
      measure(row, run);
      publication.record(results);
    }
    report(publication);
  }

  private static void report(Publication publication) throws IOException {
    System.out.print(Console.misses(publication.report()));
  }

  private void measure(Row row, Run run) throws IOException, RunnerException {
    List<Contender> contenders = arguments.choose(Suite.contenders(row));
    Map<Contender, Map<Measure, Double>> figures = new EnumMap<>(Contender.class);
    if (row.group().isTimed()) {
      Plan plan = Plan.of(row, arguments.effort());
      figures.putAll(Timing.measure(row, contenders, plan, arguments.book()));
    }
    if (row.group().isWeighed()) {
      Input input = new Input(row.keys(), row.size(), arguments.book());
      for (Contender each : contenders) {
        figures
            .computeIfAbsent(each, unused -> new EnumMap<>(Measure.class))
            .put(Measure.RETAINED, scales.weigh(row, each, input));
      }
    }
    if (row.group() == Group.STARTUP) {
      figures.put(Contender.REFORM, Startup.count(row));
    }
    run.put(row.id(), figures);
    System.out.println(Console.line(run, row.id()));
  }

  /** Forks for the last row only, because starting a JVM for each would take minutes. */
  private void smoke() throws IOException, RunnerException {
    // Nothing is timed, so another JMH on the machine is no reason to stop.
    System.setProperty("jmh.ignoreLock", "true");
    Map<Row, List<Contender>> rows = Suite.shrunk(arguments.rows());
    int left = rows.size();
    for (Map.Entry<Row, List<Contender>> row : rows.entrySet()) {
      Timing.measure(row.getKey(), row.getValue(), Plan.smoke(--left == 0 ? 1 : 0), "");
    }
    System.out.println(rows.size() + " benchmarks started");
    // The jar's manifest must let these work too.
    measure(Row.parse("bytes/HashMap/String/3"), new Run());
    measure(Row.parse("startup/list-and-map"), new Run());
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
