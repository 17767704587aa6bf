package dev.reform.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a program in a new JVM, and counts what it loads of the library. */
final class Startup {
  private Startup() {}

  static Map<Measure, Double> count(Row row) throws IOException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load::none",
                "-cp",
                System.getProperty("java.class.path"),
                row.group().className())
            .redirectErrorStream(true)
            .start();
    String log = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    if (jvm.onExit().join().exitValue() != 0) {
      throw new IOException(row.id() + " failed:\n" + log);
    }
    List<String> ours = log.lines().filter(Isolation::isLibrary).toList();
    double lambdas = (double) ours.stream().filter(line -> line.contains("$$Lambda")).count();
    return Map.of(Measure.CLASSES, ours.size() - lambdas, Measure.LAMBDAS, lambdas);
  }
}
