package dev.reform.bench.report;

import static dev.reform.bench.report.Reading.MEMORY;
import static dev.reform.bench.report.Reading.SPEED;
import static dev.reform.bench.suite.Contender.BTREE;
import static dev.reform.bench.suite.Contender.DROP_IN;
import static dev.reform.bench.suite.Contender.FASTUTIL;
import static dev.reform.bench.suite.Contender.GUAVA;
import static dev.reform.bench.suite.Contender.HTSJDK;

import dev.reform.bench.suite.Measure;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What this release aims for on the main JDK, and the floors that guard its leads. */
final class Targets {
  private static final Reading ALLOCATED = Reading.own(Measure.ALLOCATED);

  private static final List<String> DEFAULT_IDS =
      Suite.byDefault(Suite.MAIN_JDK).stream().map(Row::id).toList();
  private static final List<Target> ALL = new ArrayList<>();

  static {
    area("engines", Targets::engines);
    area("sharing", Targets::sharing);
    area("intervals", Targets::intervals);
    area("streams", Targets::streams);
    area("numbers", Targets::numbers);
    area("floor", Targets::floors);
  }

  private final String area;

  private Targets(String area) {
    this.area = area;
  }

  static List<Target> all() {
    return List.copyOf(ALL);
  }

  private static void area(String name, Consumer<Targets> declare) {
    declare.accept(new Targets(name));
  }

  private void engines() {
    each("programs/in-flight", SPEED, 0.55);
    each("programs/ids", SPEED, 0.9);
    each("range/order-book", SPEED.of(DROP_IN), 0.85);
    each("small/TreeMap/String/3", SPEED, 0.7);
    each("small/TreeMap/String-warmed/20", SPEED, 0.8);
    each("tree/build/Long/1000", SPEED, 0.9);
    each("tree/seek/Long/1000", SPEED, 2);
    mean("heap/push,pop/int/1000", SPEED, 0.95);
    each("bits/churn", SPEED, 0.6);
    each("scan/get-Str/ascii-warmed", SPEED, 1.1);
    each("scan/get-Utf8/ascii-warmed", ALLOCATED, 0);
    each("startup", Reading.own(Measure.CLASSES), 60);
  }

  private void sharing() {
    smallAndLarge("shared/get/Long", SPEED, 1.8, 5);
    each("shared/seek", SPEED, 4);
    each("shared/write/Long/500000", SPEED, 1.5);
    each("shared/update", SPEED, 1.2);
    each("snapshot/write-and-sum", ALLOCATED, 4_000);
    // A third of the 33 microseconds that 0.2.0 took on a faster machine.
    each("snapshot/write-and-sum", Reading.own(Measure.TIME), 11_000);
    each("snapshot/get-by-ref", SPEED.against(BTREE), 0.95);
  }

  private void intervals() {
    smallAndLarge("interval/get/Long", SPEED.against(GUAVA), 1.6, 2);
    smallAndLarge("interval/insert/Long", SPEED.against(GUAVA), 1.2, 2);
    smallAndLarge("interval/overlapping/int", SPEED.against(HTSJDK), 0.6, 0.9);
    each("interval-memory", MEMORY.against(GUAVA), 1.8);
  }

  private void streams() {
    each("text/stations", SPEED, 2.8);
    each("text/stations", ALLOCATED, 64);
    each("text/escape-clean", ALLOCATED, 0);
    each("text/failed-parse", ALLOCATED, 250);
    each("pipeline/*/*/10", SPEED, 1.5);
    each("pipeline/*/*/10000", SPEED, 1);
  }

  private void numbers() {
    Reading speed = SPEED.against(FASTUTIL);
    smallAndLarge("unboxed/hit/Long", speed, 0.95, 1.1);
    each("unboxed/hit/dense", speed, 1.5);
    each("unboxed/miss,build,add", speed, 1);
    each("unboxed-memory", MEMORY.against(FASTUTIL), 1);
    each("numbers/push,get,sum", speed, 0.95);
    smallAndLarge("numbers/sort/Long", SPEED, 1, 1.5);
    each("unboxed/in-flight", SPEED, 1.5);
    each("counter", SPEED, 1.5);
    each("unboxed,numbers/hit,miss,add,get", ALLOCATED, 0);
  }

  /** Each speed is well under its recorded figure, so that a miss is a loss and not noise. */
  private void floors() {
    each("programs/jgrapht,snakeyaml", MEMORY, 1.1);
    each("programs/group,counts,ids,grid,sorted-sets,top-k", MEMORY, 1.2);
    each("bytes/HashMap/*/3", MEMORY, 2);
    each("hash/miss/String-warmed", SPEED, 1.1);
    each("hash/for-each", SPEED, 2);
    smallAndLarge("tree/get/Long", SPEED, 1.2, 3);
    each("tree/build/Long/500000", SPEED, 2);
    each("range/window", SPEED, 1.1);
    each("range/floor", SPEED, 2);
    each("range/page", SPEED, 1000);
    each("range/sum", SPEED, 100);
    each("rewrite/escape", SPEED.against(GUAVA), 1.7);
    each("rewrite/30-words", SPEED, 4);
    each("tree,vec/get", ALLOCATED, 0);
    each("startup", Reading.own(Measure.LAMBDAS), 0);
  }

  private void smallAndLarge(String pattern, Reading reading, double small, double large) {
    each(pattern + "/1000", reading, small);
    each(pattern + "/500000,1000000", reading, large);
  }

  private void each(String pattern, Reading reading, double bound) {
    ids(pattern).forEach(id -> ALL.add(new Target(area, id, reading, bound)));
  }

  private void mean(String pattern, Reading reading, double bound) {
    ids(pattern);
    ALL.add(new Target(area, pattern, reading, bound));
  }

  /** Returns the rows of the default set that fit, of which there must be one. */
  private static List<String> ids(String pattern) {
    List<String> ids = DEFAULT_IDS.stream().filter(id -> Row.matches(id, pattern)).toList();
    if (ids.isEmpty()) {
      throw new IllegalArgumentException("the default set has no row for the target " + pattern);
    }
    return ids;
  }
}
