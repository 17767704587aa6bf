package dev.reform.collections.hash;

import dev.reform.collections.hash.table.Soundness;
import dev.reform.collections.hash.table.Table;

/** Leads from the hash collections to their engine. */
public final class HashTables {
  private HashTables() {}

  /** Throws AssertionError unless a DenseHashMap, DenseHashSet or LruCache is sound. */
  public static void check(Object collection) {
    Soundness.check(tableOf(collection));
  }

  /** Returns the table of a DenseHashMap, DenseHashSet or LruCache. */
  public static Table<?, ?> tableOf(Object collection) {
    if (collection instanceof DenseHashMap<?, ?> map) {
      return map.table;
    }
    if (collection instanceof DenseHashSet<?> set) {
      return set.table;
    }
    return ((LruCache<?, ?>) collection).table;
  }
}
