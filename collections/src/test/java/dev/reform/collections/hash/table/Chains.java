package dev.reform.collections.hash.table;

/** Measures the chains of a table. Walking one compares stored hashes, so no key can observe it. */
public final class Chains {
  private Chains() {}

  /** Returns the number of links that it takes to look up every chained entry once. */
  public static long stepsToFindAll(Table<?, ?> table) {
    Index index = table.index;
    long steps = 0;
    for (int head : index.heads) {
      int depth = 0;
      for (int link = head; link != 0; link = index.nextAt(link & (index.heads.length - 1))) {
        steps += ++depth;
      }
    }
    return steps;
  }
}
