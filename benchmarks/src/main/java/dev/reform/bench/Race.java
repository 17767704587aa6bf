package dev.reform.bench;

import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.History;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import dev.reform.bench.suite.Workload;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH benchmark of any one row.
 *
 * <p>Given several contenders, it gives each an iteration in turn, so that they use the very same
 * keys and a slow moment of the machine falls on all of them; {@link Timing} sorts the iterations
 * out again. Given one, it is an ordinary benchmark whose {@code operations} line is the result.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Race {
  private static final int WARMING_BATCHES = 60;

  /** The id of the row. */
  @Param("hash/hit/String/1000")
  public String row = "";

  /** The ids of the contenders, joined by {@code +}. */
  @Param("reform")
  public String contenders = "";

  /** The path of the text, or nothing for the default one. */
  @Param("")
  public String book = "";

  /** Never read: writing here keeps the JIT from removing an allocation. */
  byte[] garbage = {};

  private final List<Batch> batches = new ArrayList<>();
  private int turn = -1;

  /** Lets JMH report the time of an operation beside that of a batch. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Count {
    public long operations;
  }

  /** Builds each contender's collection, and fails unless their first batches agree. */
  @Setup(Level.Trial)
  public void prepare() {
    Row parsed = Row.parse(row);
    Input input = new Input(parsed.keys(), parsed.size(), book);
    for (String id : contenders.split("\\+", -1)) {
      Contender contender = Contender.parse(id);
      ClassLoader library = Isolation.library();
      if (parsed.history() == History.WARMED) {
        warm(parsed, contender, library);
      }
      Workload workload =
          parsed.group().workload(Isolation.workloads(library, parsed.group(), contender));
      batches.add(workload.prepare(parsed, contender, input));
    }
    if (batches.stream().map(Batch::answer).distinct().count() > 1) {
      throw new IllegalStateException(contenders + " disagree on " + row);
    }
    if (parsed.history() == History.COPIED) {
      causeYoungCollection();
    } else {
      // Makes the keys and collections old, so that no contender pays for moving another's.
      System.gc();
    }
  }

  /** Hands the next iteration to the next contender. */
  @Setup(Level.Iteration)
  public void takeTurn() {
    turn = (turn + 1) % batches.size();
  }

  /** Runs one batch of the contender whose turn it is. */
  @Benchmark
  public long batch(Count count) {
    Batch batch = batches.get(turn);
    count.operations += batch.operations();
    return batch.run();
  }

  private void causeYoungCollection() {
    long before = collections();
    while (collections() == before) {
      garbage = new byte[64 * 1024];
    }
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  /** Sends other work through the library, from loops other than the measured one. */
  private static void warm(Row row, Contender contender, ClassLoader library) {
    ClassLoader workloads = Isolation.workloads(library, row.group(), contender);
    List<Batch> others = new ArrayList<>();
    for (Row other : Suite.warmers(row)) {
      Input input = new Input(other.keys(), other.size(), "");
      others.add(other.group().workload(workloads).prepare(other, contender, input));
    }
    for (int i = 0; i < WARMING_BATCHES; i++) {
      others.forEach(Batch::run);
    }
  }
}
