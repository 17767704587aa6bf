package dev.reform.bench.suite;

import java.util.Locale;

/** Rows that one workload serves. */
public enum Group {
  /** Published libraries and everyday routines: timed and weighed. */
  PROGRAMS("program.ProgramWorkload"),
  /** java.util on both sides, which shows the noise. */
  CONTROL("workload.ControlWorkload"),
  /** The whole life of a small collection. */
  SMALL("program.SmallWorkload"),
  /** The weight of a small collection. */
  BYTES("program.SmallWorkload"),
  /** The weight of an entry in a large collection. */
  MEMORY("workload.MemoryWorkload"),
  /** What a small program loads. Its class is run in a JVM of its own, and is no workload. */
  STARTUP("workload.ListAndMap"),
  HASH("workload.HashWorkload"),
  COLLIDE("workload.HashWorkload"),
  TREE("workload.TreeWorkload"),
  RANGE("workload.RangeWorkload"),
  /** ConcurrentBTreeMap, whose peer in java.util is ConcurrentSkipListMap. */
  SHARED("workload.SharedWorkload"),
  SNAPSHOT("workload.SnapshotWorkload"),
  INTERVAL("workload.IntervalWorkload"),
  /** The weight of an interval. */
  INTERVAL_MEMORY("workload.IntervalWorkload"),
  /** The sets and maps of unboxed numbers. */
  UNBOXED("workload.UnboxedTableWorkload"),
  /** The weight of an entry in those. */
  UNBOXED_MEMORY("workload.UnboxedTableWorkload"),
  /** The vectors of unboxed numbers. */
  NUMBERS("workload.UnboxedVecWorkload"),
  COUNTER("workload.CounterWorkload"),
  /** Iterator adaptors, whose peer in java.util is Stream. */
  PIPELINE("workload.PipelineWorkload"),
  /** Text on its way in from a stream, or out to a builder. */
  TEXT("workload.TextWorkload"),
  VEC("workload.VecWorkload"),
  RING("workload.DequeWorkload"),
  HEAP("workload.HeapWorkload"),
  REWRITE("workload.RewriteWorkload"),
  SCAN("workload.ScanWorkload"),
  TRIE("workload.TrieWorkload"),
  VECMAP("workload.VecMapWorkload"),
  BITS("workload.BitsWorkload"),
  LRU("workload.LruWorkload"),
  DLIST("workload.DequeWorkload");

  private final String className;

  Group(String className) {
    this.className = "dev.reform.bench." + className;
  }

  /** Returns the first part of the id of each row in the group. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name of the measured class, which is only text here so that it is not loaded. */
  public String className() {
    return className;
  }

  /** Tells whether JMH runs the rows. */
  public boolean isTimed() {
    return this == PROGRAMS || (!isWeighed() && this != STARTUP);
  }

  /** Tells whether each row has a {@link Specimen}. */
  public boolean isWeighed() {
    return switch (this) {
      case PROGRAMS, BYTES, MEMORY, INTERVAL_MEMORY, UNBOXED_MEMORY -> true;
      default -> false;
    };
  }

  /** Tells whether ours is the code for java.util, with its classes renamed to the drop-ins. */
  public boolean isSwapped() {
    return this == PROGRAMS || this == SMALL || this == BYTES;
  }

  /** Returns the group's workload, as {@code loader} defines it. */
  public Workload workload(ClassLoader loader) {
    try {
      return loader.loadClass(className).asSubclass(Workload.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + className, e);
    }
  }
}
