package dev.reform.bench.suite;

import java.util.Locale;

/** Rows that share a table and a geometric mean. */
public enum Group {
  PROGRAMS("program.ProgramWorkload", "Programs"),
  HASH("workload.HashWorkload", "DenseHashMap and DenseHashSet"),
  COLLIDE("workload.HashWorkload", "Colliding keys"),
  TREE("workload.TreeWorkload", "BTreeMap and BTreeSet"),
  VEC("workload.VecWorkload", "Vec"),
  RING("workload.DequeWorkload", "RingBuf"),
  HEAP("workload.HeapWorkload", "BinaryHeap"),
  TEXT("workload.TextWorkload", "Borrowed text"),
  TRIE("workload.TrieWorkload", "TrieMap and TrieSet"),
  VECMAP("workload.VecMapWorkload", "VecMap"),
  BITS("workload.BitsWorkload", "Bitv and BitvSet"),
  LRU("workload.LruWorkload", "LruCache"),
  DLIST("workload.DequeWorkload", "DList");

  /** Named only as text, so that it is not loaded here. */
  private final String workload;

  private final String title;

  Group(String workload, String title) {
    this.workload = workload;
    this.title = title;
  }

  /** Returns the first part of the id of each row in the group. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether ours is the code for java.util, with its classes renamed to the drop-ins. */
  public boolean isSwapped() {
    return this == PROGRAMS;
  }

  /** Returns the heading of the group's table. */
  public String title() {
    return title;
  }

  /** Returns the group's workload, as {@code loader} defines it. */
  public Workload workload(ClassLoader loader) {
    try {
      Class<?> type = loader.loadClass("dev.reform.bench." + workload);
      return type.asSubclass(Workload.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + workload, e);
    }
  }
}
