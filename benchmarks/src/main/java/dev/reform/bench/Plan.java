package dev.reform.bench;

import dev.reform.bench.suite.Row;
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
  /**
   * Rows that leave large dead arrays or many young objects behind. G1 deals with those later, so
   * in a shared JVM one contender would pay for another's.
   */
  private static final List<String> GARBAGE =
      List.of("hash/build,churn/*/500000,5000000", "dlist/queue/*/500000", "lru/mixed/*/500000");

  /** Rows of which one batch outlasts an iteration. */
  private static final List<String> SLOW =
      List.of("tree,trie/build/*/500000,5000000", "heap/pop/*/500000");

  /** Rows that need little memory at any size. */
  private static final List<String> LIGHT = List.of("*/*/*/10,1000", "collide,bits");

  static Plan of(Row row, Effort effort) {
    Plan quick = quick(row);
    return switch (effort) {
      case BRIEF -> quick.withTurns(Math.max(3, quick.turns / 2));
      case QUICK -> quick;
      case FULL -> new Plan(false, 2, Math.max(1024, quick.heapMegabytes), 500, 3, 5);
    };
  }

  /** Returns a plan that only shows that a row starts. */
  static Plan smoke(int forks) {
    return new Plan(true, forks, 128, 1, 0, 1);
  }

  private static Plan quick(Row row) {
    if (row.matchesAny(List.of("programs/gson,commonmark,jgrapht,jsoup,snakeyaml"))) {
      return new Plan(true, 1, 256, 100, 35, 20);
    }
    if (row.matchesAny(List.of("programs"))) {
      return new Plan(true, 1, 256, 60, 12, 12);
    }
    boolean huge = row.size() > 1_000_000;
    if (row.matchesAny(GARBAGE)) {
      return new Plan(false, 1, huge ? 3072 : 1024, 300, 2, 6);
    }
    if (row.matchesAny(SLOW)) {
      return new Plan(true, 1, huge ? 2048 : 640, 100, 1, 4);
    }
    if (row.matchesAny(LIGHT)) {
      return new Plan(true, 1, 96, 40, 6, 7);
    }
    return new Plan(true, 1, huge ? 2048 : 640, 70, 3, 7);
  }

  private Plan withTurns(int count) {
    return new Plan(shared, forks, heapMegabytes, millis, warmUps, count);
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
