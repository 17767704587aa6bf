package dev.reform.bench;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Specimen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jol.info.GraphStats;

/** Weighs specimens with JOL. */
final class Scales {
  static {
    // Plain field offsets are enough, and attaching to this JVM is slow or refused.
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    System.setProperty("jol.magicFieldOffset", "true");
  }

  private final Map<List<Object>, ClassLoader> loaders = new HashMap<>();

  /** Returns the bytes that a second specimen adds to a first, for each of its units. */
  double weigh(Row row, Contender contender, Input input) {
    ClassLoader loader =
        loaders.computeIfAbsent(
            List.of(row.group(), contender),
            unused -> Isolation.workloads(Scales.class.getClassLoader(), row.group(), contender));
    Specimen specimen = row.group().workload(loader).specimen(row, contender, input);
    Object first = specimen.build().get();
    long both = GraphStats.parseInstance(first, specimen.build().get()).totalSize();
    return (double) (both - GraphStats.parseInstance(first).totalSize()) / specimen.units();
  }
}
