package dev.reform.bench.suite;

import java.util.Locale;

/** Rows that share a table and a geometric mean. */
public enum Group {
  HASH("HashWorkload", "DenseHashMap and DenseHashSet"),
  COLLIDE("HashWorkload", "Colliding keys"),
  TREE("TreeWorkload", "BTreeMap and BTreeSet"),
  VEC("VecWorkload", "Vec"),
  RING("DequeWorkload", "RingBuf"),
  HEAP("HeapWorkload", "BinaryHeap"),
  TEXT("TextWorkload", "Borrowed text"),
  TRIE("TrieWorkload", "TrieMap and TrieSet"),
  VECMAP("VecMapWorkload", "VecMap"),
  BITS("BitsWorkload", "Bitv and BitvSet"),
  LRU("LruWorkload", "LruCache"),
  DLIST("DequeWorkload", "DList");

  /** The package of the workloads, which are named here only as text so that none is loaded. */
  public static final String WORKLOADS = "dev.reform.bench.workload.";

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

  /** Returns the heading of the group's table. */
  public String title() {
    return title;
  }

  /** Returns the group's workload, as {@code loader} defines it. */
  public Workload workload(ClassLoader loader) {
    try {
      Class<?> type = loader.loadClass(WORKLOADS + workload);
      return type.asSubclass(Workload.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + workload, e);
    }
  }
}
