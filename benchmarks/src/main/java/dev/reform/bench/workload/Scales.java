package dev.reform.bench.workload;

import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Footprint;
import dev.reform.bench.suite.Group;
import dev.reform.bench.suite.Input;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jol.info.GraphLayout;
import org.openjdk.jol.info.GraphStats;

/** Weighs, with JOL, the collections that the workloads build. */
public final class Scales {
  static {
    // Plain field offsets are enough, and attaching to this JVM is slow or refused.
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    System.setProperty("jol.magicFieldOffset", "true");
  }

  private Scales() {}

  /** Returns the bytes that a second one of something adds: all that it shares with no other. */
  public static long retained(Supplier<Object> build) {
    Object first = build.get();
    return GraphStats.parseInstance(first, build.get()).totalSize()
        - GraphStats.parseInstance(first).totalSize();
  }

  /** Returns the bytes that each entry takes, averaged over the footprint's sizes. */
  public static double bytesPerEntry(Footprint footprint, Contender contender) {
    double sum = 0;
    for (int size : footprint.sizes()) {
      Input input = new Input(footprint.keys(), size, "");
      Object values = IntStream.range(0, size).mapToObj(Loops::value).distinct().toArray();
      // A trie holds its keys unboxed, so the boxes that others need are part of their cost.
      Object keys = footprint.group() == Group.TRIE ? new Object[0] : input.keys();
      Object collection = build(footprint, contender, input);
      long with = GraphLayout.parseInstance(keys, values, collection).totalSize();
      sum += (double) (with - GraphLayout.parseInstance(keys, values).totalSize()) / size;
    }
    return sum / footprint.sizes().size();
  }

  private static Object build(Footprint footprint, Contender contender, Input input) {
    boolean ours = contender == Contender.REFORM;
    return switch (footprint.group()) {
      case HASH ->
          ours
              ? HashWorkload.fill(input.keys(), 0, input.size())
              : Maps.fill(HashWorkload.emptyPeer(contender), input);
      case TREE -> tree(footprint, contender, input);
      case LRU -> ours ? LruWorkload.ours(input) : LruWorkload.peer(input);
      case TRIE -> trie(footprint, contender, input);
      default -> throw new IllegalArgumentException("nothing to weigh for " + footprint);
    };
  }

  private static Object tree(Footprint footprint, Contender contender, Input input) {
    return contender == Contender.REFORM
        ? TreeWorkload.fill(footprint.keys(), input.keys(), 0, input.size())
        : Maps.fill(TreeWorkload.emptyPeer(contender, footprint.keys()), input);
  }

  private static Object trie(Footprint footprint, Contender contender, Input input) {
    return switch (contender) {
      case REFORM -> TrieWorkload.trie(Input.unbox(input.keys()), 0, input.size());
      case FASTUTIL -> TrieWorkload.avlTree(Input.unbox(input.keys()), 0, input.size());
      case BTREE -> tree(footprint, Contender.REFORM, input);
      default -> tree(footprint, contender, input);
    };
  }
}
