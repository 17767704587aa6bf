package dev.reform.bench;

import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Suite;
import java.util.ArrayList;
import java.util.List;

/**
 * How one row is run. The heaps are as small as is fair, because touching a heap before the run can
 * take longer than the run.
 *
 * @param shared whether the contenders take turns in one JVM
 * @param forks the JVMs for each contender, or 0 to stay in this one
 * @param millis the least length of an iteration
 * @param warmUps the unmeasured iterations for each contender and fork
 * @param turns the measured ones
 */
record Plan(boolean shared, int forks, int heapMegabytes, int millis, int warmUps, int turns) {
  /** Rows with thousands of methods. The JIT needs seconds for them. */
  private static final List<String> LIBRARIES = List.of(Suite.LIBRARIES, "control/commonmark");

  /**
   * Rows that leave large dead arrays or many young objects behind. G1 deals with those later, so
   * in a shared JVM one contender would pay for another's.
   */
  private static final List<String> GARBAGE =
      List.of("hash/build,churn/*/500000,5000000", "dlist/queue/*/500000", "lru/mixed/*/500000");

  /** Rows of which one batch outlasts an iteration. */
  private static final List<String> SLOW =
      List.of("tree,trie/build/*/500000,5000000", "heap/pop/*/500000", "interval/insert/*/500000");

  /** Rows whose operation is so long that the JIT needs a second to see enough of them. */
  private static final List<String> LONG_OPERATION =
      List.of("snapshot/write-and-sum,sum-of-copy,diff", "interval/get,overlapping/*/500000");

  /** Rows that need little memory, but of which an operation is much code. */
  private static final List<String> COMPOUND =
      List.of(
          "small,rewrite,scan,text,pipeline,counter",
          "range/window,order-book",
          "tree,shared,interval/*/*/1000");

  /** Rows that need little memory. */
  private static final List<String> LIGHT = List.of("*/*/*/10,100,1000", "collide,bits");

  /** One compilation of a loop can be half as fast again as the next, so no row rests on one. */
  private static final int FORKS = 3;

  static Plan of(Row row, Effort effort) {
    Plan usual = usual(row);
    return switch (effort) {
      case BRIEF -> usual.brief();
      case USUAL -> usual;
      case LONG -> new Plan(false, FORKS, Math.max(1024, usual.heapMegabytes), 1000, 5, 5);
    };
  }

  /** Returns a plan that only shows that a row starts. */
  static Plan smoke(int forks) {
    return new Plan(true, forks, 128, 1, 0, 1);
  }

  private static Plan usual(Row row) {
    if (row.matchesAny(LIBRARIES)) {
      return new Plan(true, FORKS, 256, 40, 130, 20);
    }
    if (row.matchesAny(List.of(Suite.ROUTINES))) {
      return new Plan(true, FORKS, 384, 40, 20, 10);
    }
    if (row.matchesAny(COMPOUND)) {
      return new Plan(true, FORKS, 160, 25, 40, 10);
    }
    if (row.matchesAny(LIGHT)) {
      return new Plan(true, FORKS, 96, 15, 20, 10);
    }
    if (row.matchesAny(LONG_OPERATION)) {
      return new Plan(true, FORKS, 640, 50, 20, 7);
    }
    boolean huge = row.size() > 1_000_000;
    if (row.matchesAny(GARBAGE)) {
      return new Plan(false, FORKS, huge ? 3072 : 1024, 300, 2, 3);
    }
    if (row.matchesAny(SLOW)) {
      return new Plan(true, FORKS, huge ? 2048 : 640, 100, 1, 3);
    }
    return new Plan(true, FORKS, huge ? 2048 : 640, 35, 8, 7);
  }

  private Plan brief() {
    return new Plan(shared, 1, heapMegabytes, millis, warmUps, turns);
  }

  String[] jvmFlags() {
    List<String> flags = new ArrayList<>(List.of("-XX:+UseG1GC", "-XX:+AlwaysPreTouch"));
    flags.add("-Xms" + heapMegabytes + "m");
    flags.add("-Xmx" + heapMegabytes + "m");
    if (shared) {
      // The share that G1 grows to by itself. Starting there keeps collections out of the set-up,
      // where they would rearrange the nodes of some contenders and not of others.
      flags.add("-Xmn" + heapMegabytes * 6 / 10 + "m");
    }
    return flags.toArray(String[]::new);
  }
}
