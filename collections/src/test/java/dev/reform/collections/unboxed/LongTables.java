package dev.reform.collections.unboxed;

import dev.reform.collections.unboxed.table.LongSoundness;
import dev.reform.collections.unboxed.table.LongTable;

/** Leads from a LongSet, LongMap or LongLongMap to its engine. */
public final class LongTables {
  private LongTables() {}

  /** Throws AssertionError unless the collection is sound. */
  public static void check(Object collection) {
    LongSoundness.check(tableOf(collection));
  }

  /** Returns the table of the collection. */
  public static LongTable<?> tableOf(Object collection) {
    if (collection instanceof LongSet set) {
      return set.table;
    }
    return collection instanceof LongMap<?> map ? map.table : ((LongLongMap) collection).table;
  }
}
